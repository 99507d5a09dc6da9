//! Printing by a `Formats`.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::Kind;

use super::Formats;
use crate::dynamic::IntoDyn;
use crate::output::{Layout, Notation, Shown, Text};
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
        let (formats, sample) = (self.clone(), quantity.erased());
        Shown(move |notation: Notation, f: &mut Formatter<'_>| formats.write(&sample, notation, f))
    }

    /// The number and the symbol that [`display`](Self::display) shows, apart.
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

    #[inline]
    fn unit_for(&self, sample: &ErasedQuantity) -> Option<&DynUnit> {
        let fits = |unit: &&DynUnit| {
            unit.dimension() == sample.dimension
                && sample.symbol.is_none()
                && [Kind::Plain, sample.kind].contains(&unit.scale.kind())
        };
        self.0.outputs.iter().filter(fits).max_by_key(|unit| unit.scale.kind() != Kind::Plain)
    }

    #[inline]
    pub(super) fn layout(&self) -> Layout {
        Layout { style: self.0.style, comma: self.0.decimal_mark == Some(DecimalMark::Comma) }
    }

    #[inline]
    pub(super) fn write(
        &self,
        sample: &ErasedQuantity,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match self.unit_for(sample) {
            Some(unit) => sample.show_in(unit.measure(), self.layout(), notation, f),
            None => Text::si(sample).write(self.layout(), notation, f),
        }
    }
}
