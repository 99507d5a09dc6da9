//! Quantities of num-dual's dual numbers, which carry derivatives through a computation. This
//! module uses the public traits [`Value`] and [`Number`], just as a user's own number type would.

use num_dual::{Dual, Dual2, Dual3, DualNum, DualStruct, HyperDual, HyperHyperDual};

use crate::number::Number;
use crate::{Float, Value};

macro_rules! forward {
    ($($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            DualNum::$name(&self)
        }
    )*};
}

/// Implements `Number` for one type of dual number.
macro_rules! number {
    ([$($generics:tt)*] $Dual:ty, $float:ident) => {
        impl<$($generics)*> Number for $Dual {
            #[inline]
            fn of(value: f64) -> Self {
                Self::from(<$float as Float>::of(value))
            }

            // num-dual differentiates `atan(y / x)`, which fails near the y axis. There, this uses
            // `±π/2 - atan(x / y)`.
            #[inline]
            fn atan2(self, x: Self) -> Self {
                match $float::abs(self.re()) > $float::abs(x.re()) {
                    true => -DualNum::atan(&(x / &self)) + core::$float::consts::FRAC_PI_2.copysign(self.re()),
                    false => DualNum::atan2(&self, x),
                }
            }

            // num-dual's `powd` takes the logarithm of the base. For a base of zero or below, the
            // exponent is therefore treated as a constant. At zero, a power above the order of the
            // highest derivative (`NDERIV`) makes the value and every derivative zero.
            #[inline]
            fn powf(self, exponent: Self) -> Self {
                match (self.re(), exponent.re()) {
                    (base, _) if base > 0.0 => self.powd(exponent),
                    (_, power) if power == power as i32 as $float => self.powi(power as i32),
                    (0.0, power) if power > Self::NDERIV as $float => Number::of(0.0),
                    (_, power) => DualNum::powf(&self, power),
                }
            }

            // Divide by the result first, so that the squares cannot overflow.
            #[inline]
            fn hypot(self, other: Self) -> Self {
                let norm = $float::hypot(self.re(), other.re());
                let norm = if norm.is_normal() { norm } else { 1.0 };
                DualNum::sqrt(&((self / norm).powi(2) + (other / norm).powi(2))) * norm
            }

            // num-dual's `tanh` overflows, so that function keeps `Number`'s default.
            forward!(sqrt cbrt exp exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan sinh cosh);
        }

        super::scale_by_float!([$($generics)*] $Dual, $float);
    };
}

/// Implements `Value` and `Number` for the dual numbers with scalar derivatives.
macro_rules! scalars {
    ($float:ident: $($Dual:ty = $zero:expr;)*) => {$(
        impl Value for $Dual {
            type Real = $float;

            const ZERO: Self = $zero;
        }

        number!([] $Dual, $float);
    )*};
    ($($float:ident)*) => {$(
        scalars! { $float:
            Dual<$float> = Dual { re: 0.0, eps: 0.0 };
            Dual<Dual<$float>> = Dual { re: Value::ZERO, eps: Value::ZERO };
            Dual2<$float> = Dual2 { re: 0.0, v1: 0.0, v2: 0.0 };
            Dual3<$float> = Dual3 { re: 0.0, v1: 0.0, v2: 0.0, v3: 0.0 };
            HyperDual<$float> = HyperDual { re: 0.0, eps1: 0.0, eps2: 0.0, eps1eps2: 0.0 };
            HyperHyperDual<$float> = HyperHyperDual {
                re: 0.0, eps1: 0.0, eps2: 0.0, eps3: 0.0, eps1eps2: 0.0, eps1eps3: 0.0, eps2eps3: 0.0, eps1eps2eps3: 0.0,
            };
        }
    )*};
}

scalars!(f64 f32);

/// Implements `Linear` and `Number` for gradients and Hessians, which num-dual has only with
/// nalgebra. They cannot be a `Value`, which needs `Copy` and a `const` zero.
#[cfg(feature = "nalgebra")]
macro_rules! vectors {
    ($float:ident: $([$($generics:tt)*] $Dual:ty;)*) => {$(
        impl<$($generics)*> crate::number::Linear for $Dual {
            type Real = $float;

            #[inline]
            fn zero() -> Self {
                Self::from_re(0.0)
            }
        }

        number!([$($generics)*] $Dual, $float);
    )*};
    ($($float:ident)*) => {$(
        vectors! { $float:
            [const N: usize] num_dual::DualVec<$float, nalgebra::Const<N>>;
            [const N: usize] num_dual::Dual2Vec<$float, nalgebra::Const<N>>;
            [] num_dual::DualVec<$float, nalgebra::Dyn>;
            [] num_dual::Dual2Vec<$float, nalgebra::Dyn>;
        }
    )*};
}

#[cfg(feature = "nalgebra")]
vectors!(f64 f32);
