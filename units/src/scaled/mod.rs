//! Integer quantities. A [`Scaled`] holds an integer, its `count`, and has its unit in its type, so
//! that firmware can compute with millivolts or timer ticks without floating point.
//!
//! This file has the type and its basic methods. `integer` and `step` define the traits for its
//! type parameters. `convert`, `float`, `constant` and `literal` convert it: to another `Scaled`,
//! to and from a float quantity, in a `const`, and from `scaled!`.

mod constant;
mod convert;
mod float;
mod integer;
mod literal;
mod ops;
mod step;
mod symbol;

use core::marker::PhantomData;

pub use convert::Rounding;
#[cfg(feature = "alloc")]
pub(crate) use convert::to_integer;
pub use integer::Integer;
pub use literal::scaled;
pub use step::{Scale, Step};

/// An integer quantity: a count of type `T`, of a unit that has the dimension `D` and the size `S`
/// in SI units. It has the layout of `T`. Name the type with [`Scaled!`](crate::Scaled!).
///
/// It always prints in its own unit: the installed `Formats` sets the style, but its output units
/// do not apply. Its operators overflow as those of `T` do. Only a conversion to or from a
/// [`Quantity`](crate::Quantity) uses floating point.
///
/// ```
/// use units::{Scaled, scaled};
///
/// type Millivolts = Scaled!["mV", i32];
/// const VREF: Millivolts = scaled!(3.3 V);
/// let fine: Scaled!["uV", i64] = (VREF / 2).convert();
/// assert_eq!(fine.to_string(), "1650000 μV");
/// ```
#[must_use]
#[repr(transparent)]
pub struct Scaled<D, S, T> {
    count: T,
    unit: PhantomData<fn() -> (D, S)>,
}

/// Declares the `checked_` methods, each with an example in which it returns `None`.
macro_rules! checked {
    ($($name:ident($operand:ident: $Operand:ty) $count:expr, $doc:literal $example:literal;)*) => {$(
        #[doc = concat!($doc, "\n\n```\n# use units::{Scaled, scaled};")]
        #[doc = concat!("let x: Scaled![\"mm\", u8] = scaled!(20 cm);\nassert_eq!(x.", stringify!($name), $example, ", None);\n```")]
        #[inline]
        pub fn $name(self, $operand: $Operand) -> Option<Self> {
            self.count.$name($count).map(Self::new)
        }
    )*};
}

impl<D, S, T: Integer> Scaled<D, S, T> {
    /// A count of zero.
    ///
    /// ```
    /// assert_eq!(<units::Scaled!["mV", i32]>::ZERO.count(), 0);
    /// ```
    pub const ZERO: Self = Scaled::new(T::ZERO);

    /// The lowest count.
    ///
    /// ```
    /// assert_eq!(<units::Scaled!["mV", i8]>::MIN.to_string(), "-128 mV");
    /// ```
    pub const MIN: Self = Scaled::new(T::MIN);

    /// The highest count.
    ///
    /// ```
    /// assert_eq!(<units::Scaled!["mV", i8]>::MAX.to_string(), "127 mV");
    /// ```
    pub const MAX: Self = Scaled::new(T::MAX);

    /// This many of the type's unit.
    ///
    /// ```
    /// assert_eq!(<units::Scaled!["ms", u32]>::new(250).to_string(), "250 ms");
    /// ```
    #[inline]
    pub const fn new(count: T) -> Self {
        Scaled { count, unit: PhantomData }
    }

    /// The number of the type's unit.
    ///
    /// ```
    /// let tick: units::Scaled!["ms", u32] = units::scaled!(2 s);
    /// assert_eq!(tick.count(), 2000);
    /// ```
    #[inline]
    pub const fn count(self) -> T {
        self.count
    }

    checked! {
        checked_add(other: Self) other.count, "The sum, unless it overflows." "(x)";
        checked_sub(other: Self) other.count, "The difference, unless it overflows." "(scaled!(21 cm))";
        checked_mul(count: T) count, "The product with an integer, unless it overflows." "(2)";
        checked_div(count: T) count, "The quotient by an integer, rounded toward zero, unless it overflows or the divisor is zero." "(0)";
    }

    /// The sum, or `MIN` or `MAX` if it overflows.
    ///
    /// ```
    /// let x: units::Scaled!["mm", u8] = units::scaled!(20 cm);
    /// assert_eq!(x.saturating_add(x).count(), 255);
    /// ```
    #[inline]
    pub fn saturating_add(self, other: Self) -> Self {
        Scaled::new(self.count.saturating_add(other.count))
    }

    /// The difference, or `MIN` or `MAX` if it overflows.
    ///
    /// ```
    /// let x: units::Scaled!["mm", u8] = units::scaled!(20 cm);
    /// assert_eq!(x.saturating_sub(units::scaled!(21 cm)).count(), 0);
    /// ```
    #[inline]
    pub fn saturating_sub(self, other: Self) -> Self {
        Scaled::new(self.count.saturating_sub(other.count))
    }

    /// The difference, wrapping around on overflow. This gives the time between two readings of a
    /// counter that has rolled over.
    ///
    /// ```
    /// type Ticks = units::Scaled!["ms", u8];
    /// assert_eq!(Ticks::new(4).wrapping_sub(Ticks::new(250)).count(), 10);
    /// ```
    #[inline]
    pub fn wrapping_sub(self, other: Self) -> Self {
        Scaled::new(self.count.wrapping_sub(other.count))
    }

    /// The absolute value. It overflows for the `MIN` of a signed type.
    ///
    /// ```
    /// assert_eq!(<units::Scaled!["mV", i32]>::new(-5).abs().count(), 5);
    /// ```
    #[inline]
    pub fn abs(self) -> Self {
        if self.count < T::ZERO { Scaled::new(T::ZERO - self.count) } else { self }
    }
}
