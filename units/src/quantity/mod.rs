//! [`Quantity`], the central type: a value in SI units, with its dimension in its type.
//!
//! The dimension is a `PhantomData`, so all checks happen at compile time and the arithmetic is
//! that of the bare value. This file has the constructors, conversions and standard traits. The
//! submodules add the operators and the maths, grouped by what they need. Printing, parsing and
//! serde are in later layers.

mod angle;
mod arithmetic;
mod constant;
mod functions;
mod mistakes;
mod operator_tables;
mod ratio;
#[cfg(any(feature = "std", feature = "libm"))]
mod roots;
#[cfg(any(feature = "std", feature = "libm"))]
mod rounding;
#[cfg(any(feature = "std", feature = "libm"))]
mod transcendental;

use core::cmp::Ordering;
use core::marker::PhantomData;

pub(crate) use mistakes::never;
pub(crate) use operator_tables::{operator_table, references};
use units_grammar::Kind;

use crate::dim::{Dim, K};
use crate::value::{Linear, Number};
use crate::{Dimension, Float, UnitOf, Value};

/// A value of dimension `D`, stored in coherent SI units. It has the layout of `T`.
///
/// Make one with [`qty!`](crate::qty), and name its type by an alias in [`si`](crate::si) or with
/// [`Qty!`](crate::Qty). To get a bare number out, name the unit that you want it in.
///
/// ```
/// use units::si::Velocity;
/// use units::{qty, unit};
///
/// let speed: Velocity = qty!(100 m) / qty!(8 s);
/// assert_eq!(speed.value_in(unit!("cm/s")), 1250.0);
/// assert_eq!(speed.to_string(), "12.5 m/s");
/// ```
#[must_use]
#[repr(transparent)]
pub struct Quantity<D, T = f64> {
    pub(crate) value: T,
    dimension: PhantomData<fn() -> D>,
}

impl<D, T> Quantity<D, T> {
    /// The quantity with this value in coherent SI units.
    ///
    /// ```
    /// # use units::{qty, si::Force};
    /// assert_eq!(Force::from_si(2000.0), qty!(2 kN));
    /// ```
    #[inline(always)]
    pub const fn from_si(value: T) -> Self {
        Quantity { value, dimension: PhantomData }
    }

    /// The value in coherent SI units.
    ///
    /// ```
    /// assert_eq!(units::qty!(2 kN).si_value(), 2000.0);
    /// ```
    #[inline(always)]
    pub const fn si_value(self) -> T
    where
        T: Copy,
    {
        self.value
    }

    /// The value in coherent SI units, also of a type that is not `Copy`.
    ///
    /// ```
    /// assert_eq!(units::si::Length::from_si(vec![1.0, 2.0]).into_si_value(), [1.0, 2.0]);
    /// ```
    #[inline(always)]
    pub fn into_si_value(self) -> T {
        self.value
    }
}

impl<D, T: Value> Quantity<D, T> {
    /// Zero, in any unit.
    ///
    /// ```
    /// # use units::{qty, si::Length};
    /// assert!(qty!(1 nm) > Length::ZERO);
    /// ```
    pub const ZERO: Self = Quantity::from_si(T::ZERO);
}

impl<D, T: Linear> Quantity<D, T> {
    /// The number of this unit in the quantity, by one multiplication or division.
    ///
    /// **Kelvins in a `Quantity` are a temperature difference,** and that includes the result of a
    /// formula such as `p * v / (n * R)`. So 293.15 K in `°C` is 293.15, not 20. For what a
    /// thermometer shows, call [`to_point`](Quantity::to_point) first. If you do mean a difference,
    /// write `Δ°C` or `Δ°F`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(1.5 km).value_in(unit!("m")), 1500.0);
    /// assert_eq!(qty!(5 K).value_in(unit!("Δ°F")), 9.0);
    /// assert_eq!(qty!(273.15 K).to_point().value_in(unit!("°C")), 0.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl UnitOf<D>) -> T {
        unit.erased().size.units_in(self.value)
    }

    /// The quantity that lies the fraction `t` of the way to `end`. It is exact at both ends.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2 m).lerp(qty!(6 m), 0.25), qty!(3 m));
    /// ```
    #[inline]
    pub fn lerp(self, end: Self, t: T::Real) -> Self {
        Quantity::from_si(self.value * (<T::Real as Float>::of(1.0) - t) + end.value * t)
    }
}

impl<D: Dim, T> Quantity<D, T> {
    pub(crate) const KIND: Kind = if D::SI.same(<K>::DIMENSION) && D::OWN_SUFFIX.is_none() {
        Kind::Difference
    } else {
        Kind::Plain
    };

    /// The dimension as a value. With [a base of your own](crate::define), this does not build.
    ///
    /// ```
    /// assert_eq!(units::qty!(1 N).dimension().to_string(), "kg m s^-2");
    /// ```
    #[inline]
    pub const fn dimension(&self) -> Dimension {
        D::DIMENSION
    }
}

impl<D, T: Float> Quantity<D, T> {
    /// The nearest quantity in `f32`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(0.5 m).to_f32(), qty!(0.5f32 m));
    /// ```
    #[inline]
    pub fn to_f32(self) -> Quantity<D, f32> {
        Quantity::from_si(self.value.widen() as f32)
    }

    /// The same quantity in `f64`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(0.5f32 m).to_f64(), qty!(0.5 m));
    /// ```
    #[inline]
    pub fn to_f64(self) -> Quantity<D, f64> {
        Quantity::from_si(self.value.widen())
    }

    /// The nearest quantity in any number type: the way to use a constant in generic code.
    ///
    /// ```
    /// use units::si::{Force, Mass};
    /// use units::{Float, constants::STANDARD_GRAVITY, qty};
    ///
    /// fn weight<T: Float>(mass: Mass<T>) -> Force<T> {
    ///     mass * STANDARD_GRAVITY.cast::<T>()
    /// }
    ///
    /// assert_eq!(weight(qty!(1f32 kg)), qty!(9.80665f32 N));
    /// ```
    #[inline]
    pub fn cast<U: Number>(self) -> Quantity<D, U> {
        Quantity::from_si(U::of(self.value.widen()))
    }
}

// These are written out because a derive would require each trait of `D` too.

impl<D, T: Clone> Clone for Quantity<D, T> {
    #[inline]
    fn clone(&self) -> Self {
        Quantity::from_si(self.value.clone())
    }
}

impl<D, T: Copy> Copy for Quantity<D, T> {}

impl<D, T: Linear> Default for Quantity<D, T> {
    #[inline]
    fn default() -> Self {
        Quantity::from_si(T::zero())
    }
}

impl<D, T: PartialEq> PartialEq for Quantity<D, T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<D, T: PartialOrd> PartialOrd for Quantity<D, T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }

    // Each comparison below is one instruction. The default methods go through `partial_cmp`, which
    // the optimiser does not always reduce to that instruction.
    #[inline]
    fn lt(&self, other: &Self) -> bool {
        self.value < other.value
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        self.value <= other.value
    }

    #[inline]
    fn gt(&self, other: &Self) -> bool {
        self.value > other.value
    }

    #[inline]
    fn ge(&self, other: &Self) -> bool {
        self.value >= other.value
    }
}
