//! Units as values: [`Unit`] for a unit with a dimension in its type, and [`TemperatureScale`] for
//! a unit with a zero point.
//!
//! A quantity does not remember a unit. A unit is needed only at the edges, to turn a number into a
//! quantity or back. Functions take one as [`UnitOf`] or [`AnyUnit`], and work on its
//! [`ErasedUnit`].

mod erased;
mod expression;
mod ops;
mod temperature_scale;

use core::fmt;
use core::marker::PhantomData;

pub(crate) use erased::{ErasedUnit, Size};
pub use expression::{AnyValue, Expression};
pub use temperature_scale::{TemperatureScale, new_scale};
use units_grammar::{Factor, UnitDef};

use crate::Quantity;
use crate::dim::Dim;
use crate::symbol::Symbol;
use crate::value::Linear;

/// A unit of dimension `D`: a symbol and an exact size.
///
/// [`unit!`](crate::unit!) makes one, and [`si`](crate::si) has the common ones. A unit turns
/// a number into a quantity, and prints a quantity as a number with its symbol.
///
/// ```
/// use units::{Unit, qty, unit};
///
/// const FURLONG: Unit!["m"] = unit!("220 yd").named("fur");
/// assert_eq!(8.0 * FURLONG, qty!(1 mi));
/// assert_eq!(FURLONG.format(qty!(1 mi)).to_string(), "8 fur");
/// ```
pub struct Unit<D> {
    /// The exact size in SI units.
    factor: Factor,
    /// The same size as a float, so that a conversion does not have to round it.
    pub(crate) size: Size,
    /// `None` if a built symbol was too long to keep, or for an unnamed scale's degree.
    pub(crate) symbol: Option<Symbol<'static>>,
    dimension: PhantomData<fn() -> D>,
}

/// The constructor that `unit!` expands to. The macro has already rounded `factor` to `float`.
#[inline]
#[doc(hidden)]
pub const fn new_unit<D>(
    symbol: &'static str,
    factor: Factor,
    float: f64,
    divides: bool,
) -> Unit<D> {
    let symbol = Some(Symbol::Borrowed(symbol));
    Unit { factor, size: Size { float, divides }, symbol, dimension: PhantomData }
}

impl<D> Unit<D> {
    #[inline]
    pub(crate) fn new(factor: Factor, symbol: Option<Symbol<'static>>) -> Unit<D> {
        Unit { factor, size: Size::of(factor), symbol, dimension: PhantomData }
    }

    /// The same unit with another symbol.
    ///
    /// ```
    /// assert_eq!(units::unit!("nmi").named("nm").symbol(), "nm");
    /// ```
    pub const fn named(self, symbol: &'static str) -> Self {
        Unit { symbol: Some(Symbol::Borrowed(symbol)), ..self }
    }

    /// The symbol. It is empty for a product of units whose symbol would exceed 46 bytes. Until
    /// such a unit is [`named`](Unit::named), quantities that are shown in it appear in SI units.
    ///
    /// ```
    /// # use units::si::{HOUR, MILE};
    /// assert_eq!((MILE / HOUR).symbol(), "mi/h");
    /// ```
    pub fn symbol(&self) -> &str {
        self.symbol.as_ref().map_or("", Symbol::as_str)
    }

    /// This many of the unit. `2.0 * unit` is the same, for `f64`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(unit!("km").quantity(1.5_f32), qty!(1500f32 m));
    /// ```
    #[inline]
    pub fn quantity<T: Linear>(self, number: T) -> Quantity<D, T> {
        Quantity::from_si(self.size.times(number))
    }
}

impl<D> Clone for Unit<D> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Unit<D> {}

/// Units are equal if their sizes are, whatever their symbols.
impl<D> PartialEq for Unit<D> {
    fn eq(&self, other: &Self) -> bool {
        self.factor.reduced() == other.factor.reduced()
    }
}

impl<D> Eq for Unit<D> {}

impl<D> fmt::Display for Unit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

impl<D: Dim> fmt::Debug for Unit<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} = {:?}", self.quantity(1.0))
    }
}

/// Any unit: a [`Unit`](struct@Unit), a [`TemperatureScale`] or a `DynUnit`.
///
/// ```
/// # use units::{AnyUnit, DynQuantity, DynUnit, unit};
/// fn metres_in(unit: impl AnyUnit) -> f64 {
///     units::parse::<DynQuantity>("1 m").unwrap().value_in(unit).unwrap()
/// }
///
/// assert_eq!(metres_in(unit!("cm")), metres_in("cm".parse::<DynUnit>().unwrap()));
/// ```
pub trait AnyUnit {
    #[doc(hidden)]
    fn erased(&self) -> ErasedUnit<'_>;
}

/// A unit that is known at compile time to have the dimension `D`.
///
/// ```
/// # use units::{UnitOf, dim, qty, unit};
/// fn marathon_in(unit: impl UnitOf<dim::m>) -> f64 {
///     qty!(42195 m).value_in(unit)
/// }
///
/// assert_eq!(marathon_in(unit!("km")), 42.195);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of `Quantity<{D}>`",
    label = "expected a unit of dimension `{D}`",
    note = "write the unit as `unit!(\"...\")`, a step too: `unit!(\"5 mm\")`, not `qty!(5 mm)`",
    note = "for one read at run time, use `DynUnit::value_of`"
)]
pub trait UnitOf<D>: AnyUnit {}

impl<D: Dim> AnyUnit for Unit<D> {
    #[inline]
    fn erased(&self) -> ErasedUnit<'_> {
        ErasedUnit {
            scale: UnitDef::linear(self.factor, D::SI),
            has_custom_bases: D::OWN_SUFFIX.is_some(),
            size: self.size,
            zero: 0.0,
            symbol: self.symbol.as_ref().map(Symbol::as_str),
        }
    }
}

impl<U: AnyUnit> AnyUnit for &U {
    #[inline]
    fn erased(&self) -> ErasedUnit<'_> {
        U::erased(self)
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dim> UnitOf<D> for Unit<D> {}

#[diagnostic::do_not_recommend]
impl<D, U: UnitOf<D>> UnitOf<D> for &U {}
