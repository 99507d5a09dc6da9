//! Macros for what the vectors of `glam` and `nalgebra` have in common: products with scalar
//! quantities and with transforms, parsing, and serde. Each of the two modules calls them for its
//! own types.

/// Implements the product of a scalar quantity and a plain vector, in both orders.
macro_rules! directions {
    ([$($generics:tt)*] $Vector:ty, $float:ty) => {
        $crate::quantity::operator_table! {
            /// A magnitude times a direction.
            [D, $($generics)*] Mul mul(magnitude: Quantity<D, $float>, direction: $Vector)
                -> Quantity<D, $Vector> = Quantity::from_si(direction * magnitude.value);
        }

        /// A direction times a magnitude.
        impl<D, $($generics)*> Mul<Quantity<D, $float>> for $Vector {
            type Output = Quantity<D, $Vector>;

            #[inline]
            fn mul(self, magnitude: Quantity<D, $float>) -> Self::Output {
                magnitude * self
            }
        }
    };
}

/// Implements `transform * quantity` for a matrix or a rotation, by value and by reference. The
/// transform has no unit, so the dimension stays the same.
macro_rules! transforms {
    ($([$($generics:tt)*] $Transform:ty: $From:ty => $To:ty;)*) => {$(
        $crate::interop::vector::transforms!(@ [$($generics)*] $Transform: $From => $To);
        $crate::interop::vector::transforms!(@ ['a, $($generics)*] &'a $Transform: $From => $To);
    )*};
    (@ [$($generics:tt)*] $Transform:ty: $From:ty => $To:ty) => {
        impl<$($generics)* D> core::ops::Mul<$crate::Quantity<D, $From>> for $Transform
        where
            Self: core::ops::Mul<$From, Output = $To>,
        {
            type Output = $crate::Quantity<D, $To>;

            #[inline]
            fn mul(self, vector: $crate::Quantity<D, $From>) -> $crate::Quantity<D, $To> {
                $crate::Quantity::from_si(<Self as core::ops::Mul<$From>>::mul(self, vector.value))
            }
        }
    };
}

/// Implements parsing and serde for a vector quantity, by way of the array of its components.
macro_rules! as_components {
    ([$($generics:tt)*] $Vector:ty, $float:ty, $count:tt) => {
        #[cfg(feature = "alloc")]
        const _: () = {
            use $crate::{Error, Parse, Quantity, dim::Dim};

            /// From a list with one unit, as `[1, 2, 3] m`.
            impl<D: Dim, $($generics)*> Parse for Quantity<D, $Vector> {
                fn read(text: &str, options: &units_grammar::Options<'_>) -> Result<Self, Error> {
                    <[Quantity<D, $float>; $count]>::read(text, options).map(Self::from)
                }
            }

            $crate::input::from_str!([D: Dim, $($generics)*] Quantity<D, $Vector>);
        };

        #[cfg(feature = "serde")]
        const _: () = {
            use serde::{Deserialize, Deserializer, Serialize, Serializer};
            use $crate::serde::{Form, vector};
            use $crate::{Field, Quantity, dim::Dim};

            impl<D: Dim, $($generics)*> Field for Quantity<D, $Vector> {
                const EXPECTED: units_grammar::Expected = <Quantity<D, $float> as Field>::EXPECTED;
                const IS_TEXT: bool = false;

                #[cfg(feature = "schemars")]
                fn schema(form: Form<'_>) -> schemars::Schema {
                    vector::schema::<Quantity<D, $float>, $count>(form)
                }

                fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
                    vector::write(&self.components(), form, to)
                }

                fn read<'de, From: Deserializer<'de>>(form: Form<'_>, from: From) -> Result<Self, From::Error> {
                    vector::read::<Quantity<D, $float>, $count, From>(form, from).map(Self::from)
                }
            }

            impl<D: Dim, $($generics)*> Serialize for Quantity<D, $Vector> {
                fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                    Field::write(self, Form::PLAIN, to)
                }
            }

            impl<'de, D: Dim, $($generics)*> Deserialize<'de> for Quantity<D, $Vector> {
                fn deserialize<From: Deserializer<'de>>(from: From) -> Result<Self, From::Error> {
                    Field::read(Form::PLAIN, from)
                }
            }

            #[cfg(feature = "schemars")]
            $crate::serde::schemas! {
                [D: Dim, $($generics)*] Quantity<D, $Vector>:
                    alloc::format!("{}Vector{}", Quantity::<D, $float>::schema_name(), $count),
                    <Self as Field>::schema(Form::PLAIN);
            }
        };
    };
}

pub(super) use {as_components, directions, transforms};
