//! Conversions to and from uom's `f64` and `f32` quantities, and parsing and serde for them, so
//! that a program can move from uom a part at a time.
//!
//! Both crates store SI values, so a conversion copies the number, except that uom stores
//! information in bytes. `kinds` matches the dimensions as types, and `runtime` as values.

mod kinds;
#[cfg(feature = "alloc")]
mod runtime;

use core::marker::PhantomData;

use kinds::Twin;
use uom::si::{self, SI};

use crate::dim::Dim;
#[cfg(feature = "serde")]
use crate::repr::{QuantityRepr, Repr, StoredScalar};
use crate::{Quantity, Temperature};

macro_rules! conversions {
    ($($float:ident)*) => {$(
        impl<U: Twin<D> + ?Sized, D: Dim> From<si::Quantity<U, SI<$float>, $float>> for Quantity<D, $float> {
            #[inline]
            fn from(quantity: si::Quantity<U, SI<$float>, $float>) -> Self {
                Quantity::from_si(quantity.value * U::SCALE as $float)
            }
        }

        impl<U: Twin<D> + ?Sized, D: Dim> From<Quantity<D, $float>> for si::Quantity<U, SI<$float>, $float> {
            #[inline]
            fn from(quantity: Quantity<D, $float>) -> Self {
                si::Quantity { dimension: PhantomData, units: PhantomData, value: quantity.value / U::SCALE as $float }
            }
        }

        impl From<si::$float::ThermodynamicTemperature> for Temperature<$float> {
            #[inline]
            fn from(point: si::$float::ThermodynamicTemperature) -> Self {
                Temperature::from_si(point.value)
            }
        }

        impl From<Temperature<$float>> for si::$float::ThermodynamicTemperature {
            #[inline]
            fn from(point: Temperature<$float>) -> Self {
                si::Quantity { dimension: PhantomData, units: PhantomData, value: point.si_value() }
            }
        }

        #[cfg(feature = "alloc")]
        impl<U: Known + ?Sized> From<si::Quantity<U, SI<$float>, $float>> for crate::DynQuantity<$float> {
            fn from(quantity: si::Quantity<U, SI<$float>, $float>) -> Self {
                crate::DynQuantity { value: quantity.value * U::Kind::SCALE as $float, dimension: U::DIMENSION, kind: U::KIND }
            }
        }

        #[cfg(all(feature = "alloc", feature = "complex"))]
        impl<U: Known + ?Sized> crate::dynamic::IntoDyn<$float> for si::Quantity<U, SI<$float>, $float> {}

        /// Fails with `Mismatch` for another dimension, or if a temperature point meets a
        /// difference.
        #[cfg(feature = "alloc")]
        impl<U: Known + ?Sized> TryFrom<crate::DynQuantity<$float>> for si::Quantity<U, SI<$float>, $float> {
            type Error = crate::Error;

            fn try_from(quantity: crate::DynQuantity<$float>) -> Result<Self, crate::Error> {
                if U::KIND == Kind::Point {
                    let _ = Temperature::try_from(quantity)?;
                } else if quantity.dimension == U::DIMENSION || quantity.dimension != U::AS_WRITTEN {
                    // This skips only a moment of inertia per square radian, which is accepted too.
                    Expected::of(U::DIMENSION).check(quantity.dimension, quantity.kind)?;
                }
                Ok(si::Quantity { dimension: PhantomData, units: PhantomData, value: quantity.value / U::Kind::SCALE as $float })
            }
        }

        #[cfg(feature = "alloc")]
        impl<U: Known + ?Sized> crate::ParseQuantity for si::Quantity<U, SI<$float>, $float> {
            const EXPECTED: Expected = match U::KIND {
                Kind::Point => Expected::TEMPERATURE,
                _ => Expected::of(U::AS_WRITTEN),
            };
            type Number = $float;

            fn from_parsed(parsed: units_grammar::Parsed<$float>) -> Result<Self, crate::Error> {
                Ok(si::Quantity { dimension: PhantomData, units: PhantomData, value: parsed.value / U::Kind::SCALE as $float })
            }
        }

        #[cfg(feature = "serde")]
        impl<U: Known + ?Sized> QuantityRepr for si::Quantity<U, SI<$float>, $float> {
            type Scalar = $float;
            type Stored = StoredScalar<$float>;

            const STORED_UNIT: units_grammar::Factor = units_grammar::Factor::integer(U::Kind::SCALE as u128);

            fn repr(&self) -> Repr {
                crate::DynQuantity::<$float>::from(*self).repr()
            }

            fn stored(&self) -> StoredScalar<$float> {
                StoredScalar(self.value)
            }

            fn from_stored(StoredScalar(value): StoredScalar<$float>) -> Result<Self, &'static str> {
                Ok(si::Quantity { dimension: PhantomData, units: PhantomData, value })
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
use {
    kinds::UomKind,
    runtime::Known,
    units_grammar::{Expected, Kind},
};

conversions!(f64 f32);
