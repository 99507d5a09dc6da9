//! The traits for what a quantity can hold: floats, complex numbers, vectors and users' own types.
//!
//! | Trait | What it describes | Implemented for |
//! |---|---|---|
//! | [`Linear`] | adds, and scales by a float | every `Value`, and users' types |
//! | [`Value`] | the same, and `Copy` | floats, complex numbers, vectors, users' types |
//! | [`Number`] | a `Linear` real number with maths functions | every `Float`, and users' types |
//! | [`Scalar`] | a `Value` that can be written as text | floats and complex numbers (sealed) |
//! | [`Float`] | a real `Scalar` | `f64` and `f32` (sealed) |
//!
//! `Linear` and `Number` are the wider traits, but they have blanket impls and are not supertraits
//! of `Value` and `Float`. As supertraits, their method names would clash with those of other
//! bounds in users' generic code. [`Parts`], [`Multiplies`] and [`Primitive`] are `pub` because
//! they appear in public bounds, but users cannot name them, and so cannot implement them.

mod linear;
mod number;
mod primitive;

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

pub use linear::Linear;
pub use number::Number;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) use primitive::Functions;
pub(crate) use primitive::Primitive;

/// The number or vector in a quantity: anything that is `Copy`, adds, and scales by a float.
/// For a type of your own, see [`number`](crate::number).
///
/// ```
/// use units::{Quantity, Value, qty};
///
/// fn total<D, T: Value>(parts: [Quantity<D, T>; 2]) -> Quantity<D, T> {
///     parts[0] + parts[1]
/// }
///
/// assert_eq!(total([qty!(1 m), qty!(2 m)]), qty!(3 m));
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity cannot hold `{Self}`",
    note = "write a float such as `2.0`; for an integer count, use `Scaled`",
    note = "if it is a quantity already, use it without `qty!`"
)]
pub trait Value:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<Self::Real, Output = Self>
    + Div<Self::Real, Output = Self>
{
    /// The float type of its components: `f32` for a `Complex<f32>` or a vector of `f32`.
    type Real: Float;

    /// Zero.
    const ZERO: Self;
}

/// A value that is one number, real or complex, and so can be written and read as text.
///
/// ```
/// use units::{Scalar, qty, si::Current};
///
/// fn label<T: Scalar>(current: Current<T>) -> String {
///     current.to_string()
/// }
///
/// assert_eq!(label(qty!(2 A)), "2 A");
/// ```
pub trait Scalar: Value + PartialEq + Debug + Parts {}

/// `f64` or `f32`.
///
/// With the feature `num-traits`, this trait implies `num_traits::Float`, so generic code can have
/// both bounds. If a third bound has a method of the same name as one in `num_traits::Float`, as
/// `From<f32>` and nalgebra's `RealField` do, name the trait in the call: `From::from(x)`.
///
/// ```
/// use units::si::{Area, Length};
/// use units::{Float, qty};
///
/// fn square<T: Float>(side: Length<T>) -> Area<T> {
///     side * side
/// }
///
/// assert_eq!(square(qty!(3f32 m)), qty!(9f32 m^2));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a quantity of `f64` or `f32`, found one of `{Self}`"
)]
pub trait Float:
    Scalar<Real = Self>
    + PartialOrd
    + Rem<Output = Self>
    + Default
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
    + 'static
    + Primitive
{
    /// The float nearest to `value`. Use it for a plain constant in generic code, and
    /// `qty!(2 m, T)` for a constant with a unit.
    ///
    /// ```
    /// fn half<T: units::Float>(number: T) -> T {
    ///     number * T::of(0.5)
    /// }
    ///
    /// assert_eq!(half(3_f32), 1.5);
    /// ```
    #[inline(always)]
    fn of(value: f64) -> Self {
        Self::narrow(value)
    }
}

/// A scalar as its real and imaginary parts, which is how parsing and printing handle it. This
/// trait seals [`Scalar`].
pub trait Parts: Multiplies {
    /// The type that the parser produces for this scalar: a float, or a pair of floats.
    #[cfg(feature = "alloc")]
    type Read: units_grammar::Numeric;

    /// Whether the type has an imaginary part.
    const IS_COMPLEX: bool;

    #[cfg(feature = "alloc")]
    fn from_read(read: Self::Read) -> Self;
    /// A real type ignores `imaginary`.
    fn from_parts(real: f64, imaginary: f64) -> Self;
    /// The real and the imaginary part.
    fn parts(self) -> (f64, f64);
}

/// Whether two floats differ by no more than the few roundings of a unit conversion: two epsilons,
/// relative to `magnitude`.
#[inline]
pub(crate) fn is_near<T: Float>(a: T, b: T, magnitude: T) -> bool {
    (a - b).abs() <= magnitude.abs() * (T::EPSILON + T::EPSILON)
}

/// A value that can be multiplied and divided by another of its type: a [`Number`] or a complex
/// number, but not a vector. Powers and reciprocals need this trait.
pub trait Multiplies: Clone {
    fn of_real(value: f64) -> Self;
    fn times(self, other: Self) -> Self;
    fn over(self, other: Self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Number> Multiplies for T {
    #[inline(always)]
    fn of_real(value: f64) -> T {
        T::of(value)
    }

    #[inline(always)]
    fn times(self, other: T) -> T {
        self * other
    }

    #[inline(always)]
    fn over(self, other: T) -> T {
        self / other
    }
}

/// An integer power by repeated squaring. The optimiser unrolls the loop for a constant exponent.
#[inline]
pub(crate) fn powi<T: Multiplies>(base: T, exponent: i32) -> T {
    // The product starts as `None` and not as 1, because a multiplication by 1 is not free for a
    // complex or a dual number.
    let (mut square, mut bits, mut power) = (base, exponent.unsigned_abs(), None::<T>);
    while bits > 0 {
        if bits & 1 == 1 {
            power = Some(match power {
                Some(power) => power.times(square.clone()),
                None => square.clone(),
            });
        }
        bits >>= 1;
        if bits > 0 {
            square = square.clone().times(square);
        }
    }
    match power {
        Some(power) if exponent < 0 => T::of_real(1.0).over(power),
        Some(power) => power,
        None => T::of_real(1.0),
    }
}
