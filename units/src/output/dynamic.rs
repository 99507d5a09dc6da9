//! The printing methods of `DynQuantity` and `DynUnit`. They check the dimension at run time, and
//! then print as the static types do.

use core::fmt::{Display, Formatter, LowerExp, UpperExp};

use super::{AutoDisplay, FormattedQuantity, Notation, NotationFn, TextLayout};
use crate::symbol::Symbol;
use crate::{AnyQuantity, AnyUnit, DynQuantity, DynUnit, Error, ErrorKind, Scalar};

impl<T: Scalar> DynQuantity<T> {
    /// Shows the quantity in a unit, with the shortest number that reads back to the same value.
    ///
    /// # Errors
    ///
    /// `Mismatch` if the unit has another dimension.
    ///
    /// ```
    /// # use units::{DynQuantity, unit};
    /// let speed: DynQuantity = units::parse("60 mph")?;
    /// assert_eq!(speed.display_in(unit!("km/h"))?.to_string(), "96.56064 km/h");
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn display_in(
        self,
        unit: impl AnyUnit,
    ) -> Result<impl Display + LowerExp + UpperExp, Error> {
        self.checked_unit(unit.erased())?;
        let quantity = self.erased();
        Ok(NotationFn(move |notation: Notation, f: &mut Formatter<'_>| {
            quantity.write_in(unit.erased(), TextLayout::current(), notation, f)
        }))
    }

    /// Shows the quantity with the prefix that suits it.
    ///
    /// ```
    /// assert_eq!(units::parse::<units::DynQuantity>("4700 Ω").unwrap().display_auto().to_string(), "4.7 kΩ");
    /// ```
    pub fn display_auto(self) -> AutoDisplay {
        AutoDisplay::new(self.erased())
    }
}

impl DynUnit {
    /// The quantity as a number of this unit: the shortest that reads back to the same value.
    ///
    /// # Errors
    ///
    /// `Mismatch` if the quantity has another dimension, or an imaginary part.
    ///
    /// ```
    /// let unit: units::DynUnit = "in".parse()?;
    /// assert_eq!(unit.format(units::qty!(0.07 in))?.value(), 0.07);
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn format(&self, quantity: impl AnyQuantity) -> Result<FormattedQuantity<'_>, Error> {
        let quantity = quantity.erased();
        if !quantity.is_plain_si() {
            let cause = "a dynamic unit has no base of your own and no gauge's label";
            return Err(
                Error::new(ErrorKind::Mismatch, cause).advise("use the quantity's `display_in`")
            );
        }
        self.erased().check(quantity.dimension, quantity.kind)?;
        if quantity.imaginary.is_some_and(|part| part != 0.0) {
            return Err(Error::imaginary_part());
        }
        Ok(FormattedQuantity::of(
            &quantity,
            self.unit_def,
            self.erased().symbol.map(Symbol::Borrowed),
        ))
    }
}
