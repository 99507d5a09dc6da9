//! [`FormattedQuantity`], which holds a number and the symbol of its unit separately, and the
//! `format` methods that make one. It has the digits that `display_in` prints.

use core::fmt::{self, Formatter};

use units_grammar::UnitDef;

use super::numeral::Numeral;
use super::{Label, Notation, Text, TextLayout, notations};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::{SiBuffer, Symbol, si_symbol};
use crate::unit::ErasedUnit;
use crate::{AnyQuantity, AnyUnit, Float, Quantity, Temperature, TemperatureScale, Unit};

/// A number and the symbol of its unit, for an attribute, a table's columns or a label.
///
/// A unit's `format` makes one from a quantity, `scan` finds one in text, and `convert` turns one
/// into a quantity.
///
/// ```
/// # use units::{qty, unit};
/// let depth = unit!("mm").format(qty!(1.2 m));
/// let tag = format!(r#"<depth unit="{}">{}</depth>"#, depth.symbol(), depth.value());
/// assert_eq!(tag, r#"<depth unit="mm">1200</depth>"#);
/// ```
#[derive(Clone, Copy)]
pub struct FormattedQuantity<'a> {
    number: Numeral,
    symbol: StoredSymbol<'a>,
}

/// The symbol of a chosen unit, or an SI symbol, which can be too long for a [`Symbol`].
#[derive(Clone, Copy)]
enum StoredSymbol<'a> {
    Unit(Symbol<'a>),
    Si(SiBuffer),
}

impl<'a> FormattedQuantity<'a> {
    /// A number and a symbol, which is not checked.
    ///
    /// ```
    /// assert_eq!(units::FormattedQuantity::new(2.5, "fur").to_string(), "2.5 fur");
    /// ```
    #[inline]
    pub const fn new(value: f64, symbol: &'a str) -> Self {
        let symbol = StoredSymbol::Unit(Symbol::Borrowed(symbol));
        FormattedQuantity { number: Numeral::F64(value), symbol }
    }

    /// A real quantity in a unit, or in SI units if that unit has no symbol for it.
    #[inline]
    pub(crate) fn of(quantity: &ErasedQuantity, unit: UnitDef, symbol: Option<Symbol<'a>>) -> Self {
        match quantity.symbol_in(unit, symbol) {
            Some(symbol) => {
                let number =
                    Text::for_display(quantity, &ErasedUnit::of(unit), Label::Verbatim("")).real;
                FormattedQuantity { number, symbol: StoredSymbol::Unit(symbol) }
            }
            None => FormattedQuantity::si(quantity, TextLayout::default()),
        }
    }

    /// A real quantity in its coherent unit.
    #[inline]
    pub(crate) fn si(quantity: &ErasedQuantity, layout: TextLayout) -> Self {
        let symbol = match quantity.symbol {
            Some(symbol) => StoredSymbol::Unit(Symbol::Borrowed(symbol)),
            None => StoredSymbol::Si(si_symbol(quantity.dimension, "", layout.separator())),
        };
        FormattedQuantity { number: Text::si(quantity).real, symbol }
    }

    /// The number.
    ///
    /// ```
    /// assert_eq!(units::unit!("mm").format(units::qty!(1 in)).value(), 25.4);
    /// ```
    #[inline]
    pub fn value(&self) -> f64 {
        self.number.to_f64()
    }

    /// The symbol; empty for a pure number.
    ///
    /// ```
    /// assert_eq!(units::unit!("mm").format(units::qty!(1 in)).symbol(), "mm");
    /// ```
    #[inline]
    pub fn symbol(&self) -> &str {
        match &self.symbol {
            StoredSymbol::Unit(symbol) => symbol.as_str(),
            StoredSymbol::Si(symbol) => symbol.as_str(),
        }
    }

    /// The number with all its digits, unless it is not finite.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn exact(&self) -> Option<units_grammar::Exact> {
        self.number.exact()
    }

    #[inline]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        Text::real(self.number, Label::Verbatim(self.symbol())).write(
            TextLayout::current(),
            notation,
            f,
        )
    }
}

impl<D: Dim> Unit<D> {
    /// The quantity as a number of this unit: the shortest that reads back to the same value.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// let cell = unit!("in").format(qty!(0.07 in));
    /// assert_eq!((cell.value(), cell.symbol()), (0.07, "in"));
    /// ```
    pub fn format<T: Float>(self, quantity: Quantity<D, T>) -> FormattedQuantity<'static> {
        FormattedQuantity::of(&quantity.erased(), self.erased().scale, self.symbol)
    }
}

impl TemperatureScale {
    /// The point as a number on this scale: the shortest that reads back to the same value.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(unit!("°F").format(qty!(37 degC)).value(), 98.6);
    /// ```
    pub fn format<T: Float>(self, point: Temperature<T>) -> FormattedQuantity<'static> {
        FormattedQuantity::of(&point.erased(), self.erased().scale, self.degree.symbol)
    }
}

notations!([] FormattedQuantity<'_>);

impl fmt::Debug for FormattedQuantity<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormattedQuantity")
            .field("value", &self.value())
            .field("symbol", &self.symbol())
            .finish()
    }
}

/// Equal in number and in symbol: `1 km` is not `1000 m`.
impl PartialEq for FormattedQuantity<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value() && self.symbol() == other.symbol()
    }
}
