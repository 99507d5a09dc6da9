//! [`Level`], a quantity in decibels relative to a reference, and [`LevelUnit`], which names that
//! reference: 1 mW for `dBm`. The references are the lines of the catalogue's `levels.txt`, and
//! both types hold the index of a line.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use units_grammar::Dimension;
use units_grammar::catalogue::Reference;

use super::gain::decibels;
use crate::dim::{A, Dim, kg, m, s};
use crate::value::Primitive;
use crate::{Float, Quantity};

/// A quantity that has levels: a power, a voltage or a pressure, of `f64` or `f32`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no levels in decibels",
    note = "a `Level` is of a `Power`, a `Voltage` or a `Pressure`; a ratio in decibels is a `Gain`"
)]
pub trait Measured: Copy {
    type Dimension: Dim;
    type Float: Float;

    fn number(self) -> Self::Float;
    fn from_number(si: Self::Float) -> Self;
}

/// The dimensions that `levels.txt` has references for: power, voltage and pressure.
pub trait HasLevels: Dim {}

impl HasLevels for (kg, m<2>, s<-3>) {}
impl HasLevels for (kg, m<2>, A<-1>, s<-3>) {}
impl HasLevels for (kg, m<-1>, s<-2>) {}

#[diagnostic::do_not_recommend]
impl<D: HasLevels, T: Float> Measured for Quantity<D, T> {
    type Dimension = D;
    type Float = T;

    #[inline]
    fn number(self) -> T {
        self.value
    }

    #[inline]
    fn from_number(si: T) -> Self {
        Quantity::from_si(si)
    }
}

/// A power, a voltage or a sound pressure in decibels.
///
/// It keeps the number and the unit that it was given, so it prints as it was typed. Comparing or
/// subtracting levels in different units converts them first. A [`Gain`](crate::Gain) can be added
/// to a level, but another level cannot: add their [`linear`](Level::linear) quantities instead.
///
/// ```
/// use units::{Gain, Level, qty, si::Power, unit};
///
/// let sent: Level<Power> = qty!(14 dBm);
/// let margin: Gain = (sent - qty!(100 dB)) - qty!(-120 dBm);
/// assert_eq!((margin.decibels(), sent.value_in(unit!("dBW"))), (34.0, -16.0));
/// assert_eq!(Level::from(qty!(1 W)).to_string(), "30 dBm");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Level<Q: Measured> {
    pub(crate) decibels: Q::Float,
    /// The index of its reference in the catalogue.
    pub(crate) reference: u8,
}

/// A unit of levels of the dimension `D`, as `unit!("dBm")` gives it.
///
/// ```
/// # use units::{qty, unit};
/// assert_eq!(unit!("dBW").quantity(0.0), qty!(30 dBm));
/// ```
pub struct LevelUnit<D> {
    reference: u8,
    dimension: PhantomData<fn() -> D>,
}

/// The constructor that `unit!` and `qty!` expand to.
#[doc(hidden)]
#[inline]
pub const fn new_level_unit<D>(reference: u8) -> LevelUnit<D> {
    LevelUnit { reference, dimension: PhantomData }
}

impl<D: HasLevels> LevelUnit<D> {
    /// The level of this many decibels. `qty!({ x } dBm)` is the same.
    ///
    /// ```
    /// assert_eq!(units::unit!("dBV").quantity(-6_f32).to_string(), "-6 dBV");
    /// ```
    #[inline]
    pub const fn quantity<T: Float>(self, decibels: T) -> Level<Quantity<D, T>> {
        Level { decibels, reference: self.reference }
    }
}

impl<D> Clone for LevelUnit<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for LevelUnit<D> {}

impl<D> Debug for LevelUnit<D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(Reference::at(self.reference).spellings[0])
    }
}

impl<Q: Measured> Level<Q> {
    pub(crate) const DIMENSION: Dimension = <Q::Dimension as Dim>::DIMENSION;

    /// The index of the reference that a level gets when it is made from a linear quantity.
    pub(crate) const DEFAULT_REFERENCE: u8 =
        Reference::default_for(Self::DIMENSION).expect("levels.txt has a line for it");

    /// The linear quantity. It is exact where the level is a power of ten times its reference, and
    /// otherwise within a few ulps.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(20 dBm).linear(), qty!(100 mW));
    /// ```
    #[inline]
    pub fn linear(self) -> Q {
        Q::from_number(Q::Float::of(Reference::at(self.reference).linear(self.decibels.widen())))
    }

    /// The number of decibels in a unit.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(0 dBmV).value_in(unit!("dBμV")), 60.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: LevelUnit<Q::Dimension>) -> Q::Float {
        self.decibels_above(unit.reference)
    }

    /// The same level, to print in another unit.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(14 dBm).in_unit(unit!("dBW")).to_string(), "-16 dBW");
    /// ```
    #[inline]
    pub fn in_unit(self, unit: LevelUnit<Q::Dimension>) -> Self {
        Level { decibels: self.decibels_above(unit.reference), reference: unit.reference }
    }

    /// The decibels relative to the reference with this index.
    #[inline]
    pub(crate) fn decibels_above(self, reference: u8) -> Q::Float {
        if reference == self.reference {
            return self.decibels;
        }
        let shift = Reference::at(self.reference).offset() - Reference::at(reference).offset();
        self.decibels + Q::Float::of(shift)
    }
}

/// The level in `dBm`, `dBV` or `dB SPL`. Zero gives -∞ dB, and a negative quantity gives NaN.
impl<Q: Measured> From<Q> for Level<Q> {
    #[inline]
    fn from(linear: Q) -> Self {
        let decibels = decibels(Reference::at(Self::DEFAULT_REFERENCE), linear.number());
        Level { decibels, reference: Self::DEFAULT_REFERENCE }
    }
}

// Both sides are converted to the default reference, and not one to that of the other, so that
// rounding cannot make `a == b` differ from `b == a`.
impl<Q: Measured> PartialEq for Level<Q> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.decibels_above(Self::DEFAULT_REFERENCE)
            == other.decibels_above(Self::DEFAULT_REFERENCE)
    }
}

impl<Q: Measured> PartialOrd for Level<Q> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.decibels_above(Self::DEFAULT_REFERENCE)
            .partial_cmp(&other.decibels_above(Self::DEFAULT_REFERENCE))
    }
}
