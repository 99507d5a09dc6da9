//! How a field is stored: as text or as a number, and in which unit.
//!
//! A field's `with` attribute makes a [`Form`], which is passed down to every quantity in the field.

use units_grammar::{BareUnit, Definitions, Dimension, Options, UnitDef};

use super::Stored;
use crate::formats::with_options;
use crate::output::Label;
use crate::unit::ErasedUnit;

/// Whether a quantity is stored as text or as a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// Text in a human-readable format, and the number that the type holds in a binary one.
    ByFormat,
    /// Text in every format.
    Text,
    /// A number in every format.
    Number,
}

/// The unit of a bare number.
#[derive(Clone, Copy)]
pub enum Bare<'a> {
    /// The field names no unit, so a bare number has to be a pure number or zero.
    Unstated,
    /// The unit of the float that the type holds, which is SI for all of this crate's types.
    Held,
    /// The unit of a `serde_unit!`.
    Declared(ErasedUnit<'a>),
}

#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub(super) shape: Shape,
    pub(super) bare: Bare<'a>,
    /// The custom units of the module whose `serde_unit!` declared it.
    pub(super) table: Option<&'a Definitions>,
}

impl<'a> Form<'a> {
    /// The form of a field with no attribute.
    pub(crate) const PLAIN: Form<'static> =
        Form { shape: Shape::ByFormat, bare: Bare::Unstated, table: None };

    /// The form for a type. Decibels and custom bases are text even in a binary format: a bare
    /// number would lose the reference, or change from euros to dollars with the field's type.
    pub(super) fn of<Q: Stored>(self) -> Form<'a> {
        match self.shape {
            Shape::ByFormat if Q::CUSTOM_SYMBOL.is_some() || Q::IS_DECIBELS => {
                Form { shape: Shape::Text, ..self }
            }
            _ => self,
        }
    }

    /// The unit of a bare number in a field of this type, if the field names one.
    pub(super) fn bare_unit<Q: Stored>(self) -> Option<UnitDef> {
        // The field's dimension is used, because a torque may be declared in `N*m`, without `/rad`.
        let dimension = Q::EXPECTED.dimension.unwrap_or(Dimension::NONE);
        match self.bare {
            Bare::Unstated => None,
            Bare::Held => Some(UnitDef::linear(Q::STORED_UNIT, dimension)),
            Bare::Declared(unit) => Some(UnitDef { dimension, ..unit.scale }),
        }
    }

    /// Calls `read` with the options for a text that a person has typed into this field.
    pub(super) fn with_options<Q: Stored, R>(
        self,
        text: &str,
        read: impl FnOnce(&Options<'_>) -> R,
    ) -> R {
        with_options(text, |installed| {
            let declared: Option<UnitDef> = self.bare_unit::<Q>();
            let bare_unit: BareUnit<'_> = match &declared {
                Some(unit) => BareUnit::Declared(unit),
                // A pure number is stored with no unit, so it must not be read with an assumed one.
                None if Q::EXPECTED.takes_pure_number() => BareUnit::NONE,
                None => installed.bare_unit,
            };
            read(&Options { bare_unit, first_table: self.table, ..*installed })
        })
    }

    /// The declared unit, if text is written in it. A scale like `0.01 °C` is not used, because
    /// `2000 (0.01 °C)` would be read as arithmetic on a temperature, and refused.
    #[inline]
    pub(super) fn unit_of_text(self) -> Option<ErasedUnit<'a>> {
        let Bare::Declared(unit) = self.bare else { return None };
        let is_unreadable = unit.scale.has_points() && Label::needs_parentheses(unit.symbol?);
        (!is_unreadable).then_some(unit)
    }
}
