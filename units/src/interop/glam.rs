//! Quantities of glam's float vectors, such as `Velocity<Vec3>`. All components share one
//! dimension. glam has a separate type for each length and float, so a macro declares the methods
//! for each.

use core::fmt;
use core::ops::Mul;

use glam::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec3A, Vec4};

use crate::dim::{Dim, Product, Times};
use crate::output::write_components;
use crate::symbol::SiSymbol;
use crate::{Quantity, Value};

/// A doctest that runs `$line`, where `x` is 1 m along the first axis and `y` is 2 m along the
/// second.
macro_rules! example {
    ($Vector:ident, $line:literal) => {
        concat!(
            "\n```\n# use {glam::",
            stringify!($Vector),
            " as V, units::qty};\n",
            "let (x, y) = (qty!({ V::X } m), qty!({ V::Y * 2.0 } m));\n",
            $line,
            "\n```"
        )
    };
}

macro_rules! vectors {
    ($($Vector:ident $float:ident $count:literal,)*) => {$(
        impl Value for $Vector {
            type Real = $float;

            const ZERO: Self = $Vector::ZERO;
        }

        super::scale_by_float!([] $Vector, $float);
        super::vector::as_components!([] $Vector, $float, $count);
        super::vector::directions!([] $Vector, $float);

        impl<D> From<[Quantity<D, $float>; $count]> for Quantity<D, $Vector> {
            #[inline]
            fn from(components: [Quantity<D, $float>; $count]) -> Self {
                Quantity::from_si($Vector::from_array(components.map(Quantity::si_value)))
            }
        }

        impl<D> Quantity<D, $Vector> {
            /// The components. `Quantity::from` turns such an array back into a vector.
            #[doc = example!($Vector, "assert_eq!((x + y).components()[1].to_string(), \"2 m\");")]
            #[inline]
            pub fn components(self) -> [Quantity<D, $float>; $count] {
                self.value.to_array().map(Quantity::from_si)
            }

            /// The dot product.
            #[doc = example!($Vector, "assert_eq!((x + y).dot(y).to_string(), \"4 m^2\");")]
            #[inline]
            pub fn dot<E>(self, other: Quantity<E, $Vector>) -> Quantity<Product<D, E>, $float>
            where
                D: Times<E>,
            {
                Quantity::from_si(self.value.dot(other.value))
            }

            /// The square of the length.
            #[doc = example!($Vector, "assert_eq!((x + y).norm_squared().to_string(), \"5 m^2\");")]
            #[inline]
            pub fn norm_squared(self) -> Quantity<Product<D, D>, $float>
            where
                D: Times<D>,
            {
                self.dot(self)
            }

            /// The length.
            #[doc = example!($Vector, "assert_eq!(y.norm(), 2.0 * x.norm());")]
            #[inline]
            pub fn norm(self) -> Quantity<D, $float> {
                Quantity::from_si(self.value.length())
            }

            /// The plain vector of length 1 that points the same way.
            #[doc = example!($Vector, "assert_eq!([x.direction(), y.direction()], [V::X, V::Y]);")]
            #[inline]
            pub fn direction(self) -> $Vector {
                self.value / self.value.length()
            }
        }

        /// The components in SI units, each formatted as a float is.
        impl<D: Dim> fmt::Display for Quantity<D, $Vector> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_components(&self.value.to_array(), SiSymbol::<D>::SUFFIX, f)
            }
        }
    )*};
}

vectors! {
    Vec2 f32 2,
    Vec3 f32 3,
    Vec3A f32 3,
    Vec4 f32 4,
    DVec2 f64 2,
    DVec3 f64 3,
    DVec4 f64 4,
}

macro_rules! cross {
    ($($Vector:ident)*) => {$(
        impl<D> Quantity<D, $Vector> {
            /// The cross product. For a torque, add [`with_radians::<-1>`](Quantity::with_radians).
            #[doc = example!($Vector, "assert_eq!(x.cross(y).to_string(), \"[0, 0, 2] m^2\");")]
            #[inline]
            pub fn cross<E>(self, other: Quantity<E, $Vector>) -> Quantity<Product<D, E>, $Vector>
            where
                D: Times<E>,
            {
                Quantity::from_si(self.value.cross(other.value))
            }
        }
    )*};
}

cross!(Vec3 Vec3A DVec3);

super::vector::transforms! {
    [] glam::Quat: Vec3 => Vec3;
    [] glam::Quat: Vec3A => Vec3A;
    [] glam::DQuat: DVec3 => DVec3;
    [] glam::Mat2: Vec2 => Vec2;
    [] glam::Mat3: Vec3 => Vec3;
    [] glam::Mat3: Vec3A => Vec3A;
    [] glam::Mat3A: Vec3 => Vec3;
    [] glam::Mat3A: Vec3A => Vec3A;
    [] glam::Mat4: Vec4 => Vec4;
    [] glam::DMat2: DVec2 => DVec2;
    [] glam::DMat3: DVec3 => DVec3;
    [] glam::DMat4: DVec4 => DVec4;
}
