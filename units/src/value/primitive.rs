//! The implementations for `f64` and `f32`, and the private supertraits of [`Float`] that let this
//! crate's generic code convert, round and compare them.

use units_grammar::Exact;

use super::{Float, Parts, Scalar, Value};

/// The operations on a float that are not public API. This trait seals [`Float`].
///
/// A bound `T: Float` brings these items into scope in users' code too. Most have unusual names
/// (`widen` for `to_f64`, `order` for `total_cmp`) so that they do not clash with a second bound.
pub trait Primitive: Copy + Functions {
    const IS_F32: bool;
    const EPSILON: Self;
    const GREATEST: Self;
    const LEAST: Self;
    const ABOVE_ALL: Self;
    const BELOW_ALL: Self;

    /// `value as Self`.
    fn narrow(value: f64) -> Self;
    /// `self as f64`.
    fn widen(self) -> f64;
    /// Rounds an exact number once, straight to this type.
    fn nearest(exact: Exact) -> Self;
    /// `total_cmp`.
    fn order(self, other: Self) -> core::cmp::Ordering;
    fn midpoint(self, other: Self) -> Self;
}

macro_rules! floats {
    ($($float:ident $nearest:ident,)*) => {$(
        impl Primitive for $float {
            const IS_F32: bool = size_of::<$float>() == 4;
            const EPSILON: $float = $float::EPSILON;
            const GREATEST: $float = $float::MAX;
            const LEAST: $float = $float::MIN;
            const ABOVE_ALL: $float = $float::INFINITY;
            const BELOW_ALL: $float = $float::NEG_INFINITY;

            #[inline(always)]
            fn narrow(value: f64) -> $float {
                value as $float
            }

            #[inline(always)]
            fn widen(self) -> f64 {
                self.into()
            }

            #[inline]
            fn nearest(exact: Exact) -> $float {
                exact.$nearest()
            }

            #[inline]
            fn order(self, other: $float) -> core::cmp::Ordering {
                self.total_cmp(&other)
            }

            #[inline(always)]
            fn midpoint(self, other: $float) -> $float {
                $float::midpoint(self, other)
            }
        }

        impl Parts for $float {
            #[cfg(feature = "alloc")]
            type Read = $float;

            const IS_COMPLEX: bool = false;

            #[cfg(feature = "alloc")]
            #[inline(always)]
            fn from_read(read: $float) -> $float {
                read
            }

            #[inline(always)]
            fn from_parts(real: f64, _: f64) -> $float {
                real as $float
            }

            #[inline(always)]
            fn parts(self) -> (f64, f64) {
                (self.into(), 0.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Value for $float {
            type Real = $float;

            const ZERO: $float = 0.0;
        }

        impl Scalar for $float {}
        impl Float for $float {}
    )*};
}

floats!(f64 to_f64, f32 to_f32,);

// Users' generic code calls `sqrt`, `abs` and so on through `T: Float`. If it also has the bound
// `num_traits::Float`, two traits with these names would make each call ambiguous. So with that
// feature, `num_traits::Float` takes the place of our own `Functions`.
#[cfg(feature = "num-traits")]
pub(crate) use num_traits::Float as Functions;

/// Declares the trait `Functions` (the first rule), and implements it for one float (the second).
/// The `core` functions always exist. The `maths` functions come from `std`, or else from `libm`
/// under the name after the `=`.
#[cfg(not(feature = "num-traits"))]
macro_rules! functions {
    (
        core { $($core:ident($($a:ident),*) -> $output:ty;)* }
        maths { $($maths:ident($($b:ident),*) = $libm:ident;)* }
    ) => {
        pub trait Functions: Copy {
            $(fn $core(self, $($a: Self),*) -> $output;)*
            $(
                #[cfg(any(feature = "std", feature = "libm"))]
                fn $maths(self, $($b: Self),*) -> Self;
            )*
        }

        functions!(f64 { $($core($($a),*) -> $output;)* } { $($maths($($b),*) = $libm;)* });
        functions!(f32 { $($core($($a),*) -> $output;)* } { $($maths($($b),*) = $libm;)* });
    };
    (
        $float:ident
        { $($core:ident($($a:ident),*) -> $output:ty;)* }
        { $($maths:ident($($b:ident),*) = $libm:ident;)* }
    ) => {
        impl Functions for $float {
            $(
                #[inline(always)]
                fn $core(self, $($a: Self),*) -> $output {
                    $float::$core(self, $($a),*)
                }
            )*
            $(
                #[cfg(feature = "std")]
                #[inline(always)]
                fn $maths(self, $($b: Self),*) -> Self {
                    $float::$maths(self, $($b),*)
                }

                #[cfg(all(feature = "libm", not(feature = "std")))]
                #[inline(always)]
                fn $maths(self, $($b: Self),*) -> Self {
                    libm::Libm::<$float>::$libm(self, $($b),*)
                }
            )*
        }
    };
}

#[cfg(not(feature = "num-traits"))]
functions! {
    core {
        abs() -> Self;
        signum() -> Self;
        copysign(sign) -> Self;
        min(other) -> Self;
        max(other) -> Self;
        clamp(min, max) -> Self;
        is_finite() -> bool;
        is_infinite() -> bool;
        is_nan() -> bool;
        is_normal() -> bool;
        is_sign_positive() -> bool;
        is_sign_negative() -> bool;
    }
    maths {
        sqrt() = sqrt;
        cbrt() = cbrt;
        hypot(other) = hypot;
        mul_add(factor, addend) = fma;
        powf(exponent) = pow;
        floor() = floor;
        ceil() = ceil;
        round() = round;
        trunc() = trunc;
        sin() = sin;
        cos() = cos;
        tan() = tan;
        asin() = asin;
        acos() = acos;
        atan() = atan;
        atan2(x) = atan2;
        sinh() = sinh;
        cosh() = cosh;
        tanh() = tanh;
        exp() = exp;
        exp_m1() = expm1;
        ln() = log;
        ln_1p() = log1p;
        log2() = log2;
        log10() = log10;
    }
}
