//! The printing methods of `Formats`. They look up the unit in the output map, and leave the
//! writing to `output`.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::Kind;

use super::Formats;
use crate::dynamic::IntoDyn;
use crate::output::{Notation, NotationFn, Text, TextLayout};
use crate::repr::ErasedQuantity;
use crate::{AnyQuantity, AnyUnit, DecimalMark, DynUnit, Float, FormattedQuantity};

impl Formats {
    /// Shows a quantity in the unit of the output map, or else in SI units.
    ///
    /// ```
    /// # use units::{Formats, qty, unit};
    /// assert_eq!(format!("{:.1}", Formats::new().output(unit!("kn")).display(qty!(10 m/s))), "19.4 kn");
    /// ```
    pub fn display<Q: AnyQuantity>(
        &self,
        quantity: Q,
    ) -> impl Display + LowerExp + UpperExp + use<Q> {
        let (formats, quantity) = (self.clone(), quantity.erased());
        NotationFn(move |notation: Notation, f: &mut Formatter<'_>| {
            formats.write(&quantity, notation, f)
        })
    }

    /// The number and the symbol that [`display`](Self::display) shows, as separate values.
    ///
    /// ```
    /// # use units::{Formats, qty, unit};
    /// assert_eq!(Formats::new().output(unit!("mm")).format(qty!(1 in)).value(), 25.4);
    ///
    /// let any: units::DynQuantity = "2 km".parse().unwrap();
    /// assert_eq!(Formats::new().format(any).symbol(), "m");
    /// ```
    pub fn format<T: Float>(&self, quantity: impl IntoDyn<T>) -> FormattedQuantity<'_> {
        let quantity = quantity.into();
        let mapped = self.unit_for(&quantity.erased()).and_then(|unit| unit.format(quantity).ok());
        mapped.unwrap_or_else(|| FormattedQuantity::si(&quantity.erased(), self.layout()))
    }

    /// The unit in the output map for this quantity. A unit that is only for temperature points or
    /// only for differences wins over one that is for both.
    #[inline]
    fn unit_for(&self, quantity: &ErasedQuantity) -> Option<&DynUnit> {
        let fits = |unit: &&DynUnit| {
            unit.dimension() == quantity.dimension
                && quantity.symbol.is_none()
                && [Kind::Plain, quantity.kind].contains(&unit.unit_def.kind())
        };
        self.0.outputs.iter().filter(fits).max_by_key(|unit| unit.unit_def.kind() != Kind::Plain)
    }

    #[inline]
    pub(super) fn layout(&self) -> TextLayout {
        let decimal_comma: bool = self.0.decimal_mark == Some(DecimalMark::Comma);
        TextLayout { style: self.0.style, decimal_comma }
    }

    #[inline]
    pub(super) fn write(
        &self,
        quantity: &ErasedQuantity,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match self.unit_for(quantity) {
            Some(unit) => quantity.write_in(unit.erased(), self.layout(), notation, f),
            None => Text::si(quantity).write(self.layout(), notation, f),
        }
    }
}
