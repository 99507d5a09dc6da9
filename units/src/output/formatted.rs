//! A number and a symbol, apart.

use core::fmt::{self, Formatter};

use units_grammar::UnitDef;

use super::numeral::Numeral;
use super::{Label, Layout, Notation, Text, notations};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::{SiBuffer, Symbol, si_symbol};
use crate::unit::Measure;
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
    symbol: Kept<'a>,
}

#[derive(Clone, Copy)]
enum Kept<'a> {
    Given(Symbol<'a>),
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
        FormattedQuantity {
            number: Numeral::F64(value),
            symbol: Kept::Given(Symbol::Borrowed(symbol)),
        }
    }

    /// A real sample on a scale, or in SI units if that has no symbol.
    #[inline]
    pub(crate) fn of(sample: &ErasedQuantity, scale: UnitDef, symbol: Option<Symbol<'a>>) -> Self {
        match sample.symbol_on(scale, symbol) {
            Some(symbol) => {
                let number = Text::shown(sample, &Measure::of(scale), Label::Given("")).real;
                FormattedQuantity { number, symbol: Kept::Given(symbol) }
            }
            None => FormattedQuantity::si(sample, Layout::default()),
        }
    }

    #[inline]
    pub(crate) fn si(sample: &ErasedQuantity, layout: Layout) -> Self {
        let symbol = match sample.symbol {
            Some(symbol) => Kept::Given(Symbol::Borrowed(symbol)),
            None => Kept::Si(si_symbol(sample.dimension, "", layout.joint())),
        };
        FormattedQuantity { number: Text::si(sample).real, symbol }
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
            Kept::Given(symbol) => symbol.as_str(),
            Kept::Si(symbol) => symbol.as_str(),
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
        let text = Text {
            real: self.number,
            imaginary: None,
            label: Label::Given(self.symbol()),
            tail: "",
        };
        text.write(Layout::current(), notation, f)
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
        FormattedQuantity::of(&quantity.erased(), self.measure().scale, self.symbol)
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
        FormattedQuantity::of(&point.erased(), self.measure().scale, self.degree.symbol)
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
