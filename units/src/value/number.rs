//! [`Number`], the maths functions of a real number. A quantity's `sqrt`, `sin` and so on call
//! this trait. Floats forward each function to `std` or `libm`; a user's type implements seven
//! functions and gets the rest from identities.

use core::cmp::Ordering;
use core::ops::{Div, Mul};

use super::{Float, Linear};

/// A real number with maths: `f64`, `f32`, a dual number, or a type of your own.
///
/// A quantity of such a number has constants, powers, roots, `abs`, `min`, `max`, `clamp` and the
/// functions of angles and ratios. The [module](crate::number) has an example.
///
/// The provided methods follow from the required ones by textbook identities, which lose digits
/// near zero and can overflow in an intermediate result. Override those that your type does better.
/// The provided methods and a quantity's `clamp` also assume that any two numbers are ordered,
/// which is not so in interval arithmetic.
///
/// ```
/// use units::si::{Length, Time};
/// use units::{number::Number, qty};
///
/// fn time_to_fall<T: Number>(height: Length<T>) -> Time<T> {
///     (height * T::of(2.0) / qty!(8 m/s^2, T)).sqrt()
/// }
///
/// assert_eq!(time_to_fall(qty!(36 m)), qty!(3 s));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a quantity of a real number, found one of `{Self}`",
    note = "`f64` and `f32` are such numbers; for a type of your own, see `units::number`"
)]
pub trait Number: Linear + Mul<Output = Self> + Div<Output = Self> + PartialOrd {
    /// The nearest number to a constant.
    fn of(value: f64) -> Self;

    /// The square root.
    fn sqrt(self) -> Self;

    /// e to this power.
    fn exp(self) -> Self;

    /// The natural logarithm.
    fn ln(self) -> Self;

    /// The sine of radians.
    fn sin(self) -> Self;

    /// The cosine of radians.
    fn cos(self) -> Self;

    /// The angle of the point `(x, self)`, in radians.
    fn atan2(self, x: Self) -> Self;

    /// The absolute value.
    fn abs(self) -> Self {
        if self < Self::zero() { -self } else { self }
    }

    /// The smaller of two.
    fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// The larger of two.
    fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    /// The cube root.
    fn cbrt(self) -> Self {
        match self.partial_cmp(&Self::zero()) {
            Some(Ordering::Equal) => self,
            Some(Ordering::Less) => -(-self).powf(Self::of(1.0) / Self::of(3.0)),
            _ => self.powf(Self::of(1.0) / Self::of(3.0)),
        }
    }

    /// The root of the sum of two squares.
    fn hypot(self, other: Self) -> Self {
        (self.clone() * self + other.clone() * other).sqrt()
    }

    /// `self * factor + addend`.
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// A positive number to any power.
    fn powf(self, exponent: Self) -> Self {
        (self.ln() * exponent).exp()
    }

    /// The tangent of radians.
    fn tan(self) -> Self {
        self.clone().sin() / self.cos()
    }

    /// The arcsine, in radians.
    fn asin(self) -> Self {
        self.clone().atan2(other_leg(self))
    }

    /// The arccosine, in radians.
    fn acos(self) -> Self {
        other_leg(self.clone()).atan2(self)
    }

    /// The arctangent, in radians.
    fn atan(self) -> Self {
        self.atan2(Self::of(1.0))
    }

    /// The hyperbolic sine.
    fn sinh(self) -> Self {
        (self.clone().exp_m1() - (-self).exp_m1()) * Self::of(0.5)
    }

    /// The hyperbolic cosine.
    fn cosh(self) -> Self {
        (self.clone().exp() + (-self).exp()) * Self::of(0.5)
    }

    /// The hyperbolic tangent.
    fn tanh(self) -> Self {
        // Use e^(-2|x|), which cannot overflow as e^(2|x|) can.
        let sign = Self::of(if self < Self::zero() { -1.0 } else { 1.0 });
        let decay = (self * sign.clone() * Self::of(-2.0)).exp_m1();
        -sign * decay.clone() / (decay + Self::of(2.0))
    }

    /// `exp() - 1`.
    fn exp_m1(self) -> Self {
        self.exp() - Self::of(1.0)
    }

    /// `(1 + self).ln()`.
    fn ln_1p(self) -> Self {
        (Self::of(1.0) + self).ln()
    }

    /// The logarithm to base 2.
    fn log2(self) -> Self {
        self.ln() / Self::of(2.0).ln()
    }

    /// The logarithm to base 10.
    fn log10(self) -> Self {
        self.ln() / Self::of(10.0).ln()
    }
}

/// `sqrt(1 - leg²)`: the cosine for a sine, or the sine for a cosine. The factored form keeps its
/// digits when `leg` is near 1.
fn other_leg<T: Number>(leg: T) -> T {
    ((T::of(1.0) - leg.clone()) * (T::of(1.0) + leg)).sqrt()
}

/// Forwards each function to the float's function of the same name. The `maths` functions need
/// `std` or `libm`. Without either, a float is still a `Number`, and the panic in a `const` block
/// fails the build of only those programs that call such a function.
macro_rules! forward {
    (core $($name:ident($($argument:ident),*))*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: T),*) -> T {
            T::$name(self, $($argument),*)
        }
    )*};
    (maths $($name:ident($($argument:ident),*))*) => {
        #[cfg(any(feature = "std", feature = "libm"))]
        forward!(core $($name($($argument),*))*);
        $(
            #[cfg(not(any(feature = "std", feature = "libm")))]
            fn $name(self, $($argument: T),*) -> T {
                let _ = ($($argument,)*);
                const { panic!("the maths of a float needs the feature `std` or `libm`") }
            }
        )*
    };
}

#[diagnostic::do_not_recommend]
impl<T: Float> Number for T {
    #[inline(always)]
    fn of(value: f64) -> T {
        T::narrow(value)
    }

    forward!(core abs() min(other) max(other));
    forward! {
        maths sqrt() cbrt() hypot(other) mul_add(factor, addend) powf(exponent) exp() exp_m1() ln()
        ln_1p() log2() log10() sin() cos() tan() asin() acos() atan() atan2(x) sinh() cosh() tanh()
    }
}
