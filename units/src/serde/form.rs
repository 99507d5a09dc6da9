//! How a field is stored.

use units_grammar::{Definitions, Dimension, UnitDef};

use super::Stored;
use crate::output::Label;
use crate::unit::Measure;

/// Text, a number, or whichever suits the format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// Text where the format is for people, and else what the type holds.
    ByFormat,
    /// Text in every format.
    Text,
    /// A number in every format.
    Number,
}

/// The unit of a bare number.
#[derive(Clone, Copy)]
pub enum Bare<'a> {
    /// None is stated, so only a pure number or zero can do without one.
    Unstated,
    /// That of the float which the type holds.
    Held,
    Declared(Measure<'a>),
}

#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub(super) shape: Shape,
    pub(super) bare: Bare<'a>,
    /// The units of the module whose `serde_unit!` declared it.
    pub(super) table: Option<&'a Definitions>,
}

impl<'a> Form<'a> {
    /// That of a field with no attribute.
    pub(crate) const PLAIN: Form<'static> =
        Form { shape: Shape::ByFormat, bare: Bare::Unstated, table: None };

    /// The form for a type. A user's base is named in every format, since the same field may have
    /// another in a later version of the program.
    pub(super) fn of<Q: Stored>(self) -> Form<'a> {
        match self.shape {
            Shape::ByFormat if Q::CUSTOM_SYMBOL.is_some() || Q::IS_DECIBELS => {
                Form { shape: Shape::Text, ..self }
            }
            _ => self,
        }
    }

    /// What a bare number means in a field of this type, if the field says.
    pub(super) fn scale<Q: Stored>(self) -> Option<UnitDef> {
        // A declared unit may have left "per radian" unsaid.
        let dimension = Q::EXPECTED.dimension.unwrap_or(Dimension::NONE);
        match self.bare {
            Bare::Unstated => None,
            Bare::Held => Some(UnitDef::linear(Q::STORED_UNIT, dimension)),
            Bare::Declared(unit) => Some(UnitDef { dimension, ..unit.scale }),
        }
    }

    /// The declared unit, if text is written in it. `2000 (0.01 °C)` would be arithmetic on a point.
    #[inline]
    pub(super) fn unit_of_text(self) -> Option<Measure<'a>> {
        let Bare::Declared(unit) = self.bare else { return None };
        let is_unreadable = unit.scale.has_points() && Label::needs_parentheses(unit.symbol?);
        (!is_unreadable).then_some(unit)
    }
}
