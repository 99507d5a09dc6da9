//! One column that is being written: its unit, and its cell in the current row.

use alloc::format;
use alloc::string::String;

use serde::Serialize;
use units_grammar::quoted;

use crate::cell::context::{ChosenUnit, Slot};
use crate::cell::error::{Error, ErrorKind};
use crate::table::bridge::{Content, fill, is_optional_number};
use crate::table::column::UnitRecognizer;
use crate::table::detect::split_unit;
use crate::{Dimension, Formats};

pub(super) struct Column {
    pub(super) name: String,
    /// The unit in the header, and its dimension. It is `None` for other columns than those of
    /// quantities, and where the first value was missing. Each cell then has its own unit.
    unit: Option<(String, Dimension)>,
    /// Whether a reader could find a unit in the name, as in `duty_pct`. It is worked out on demand.
    has_unit_in_name: Option<bool>,
    /// Whether it is known to hold plain numbers.
    has_numbers: bool,
    /// Whether a row with no number has had a word here, which a reader could take for the name or
    /// the unit of any numbers under it.
    pub(super) has_word_above: bool,
    slot: Slot,
    /// What the current row has in it.
    pub(super) content: Option<Content>,
}

/// A cell of the current row, without its quotes.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    /// False for a bare number and for a missing value, which need neither quotes nor an apostrophe.
    pub(super) is_text: bool,
}

impl Column {
    pub(super) fn new(name: &str, chosen: Option<ChosenUnit>) -> Column {
        Column {
            name: name.into(),
            unit: None,
            has_unit_in_name: None,
            has_numbers: false,
            has_word_above: false,
            slot: Slot { chosen, ..Slot::EMPTY },
            content: None,
        }
    }

    pub(super) fn has_unit(&self) -> bool {
        self.unit.is_some()
    }

    /// Whether `NA` is sure to be read as a missing value here, and not as a text.
    pub(super) fn is_numeric(&self) -> bool {
        self.has_unit() || self.has_numbers
    }

    pub(super) fn header(&self) -> String {
        match &self.unit {
            Some((unit, _)) => format!("{} [{unit}]", self.name),
            None => self.name.clone(),
        }
    }

    pub(super) fn cell(&self) -> Cell<'_> {
        let text: &str = &self.slot.text;
        match (self.content, &self.unit) {
            (Some(Content::Quantity), Some((unit, _))) if split_unit(text).1 == unit => {
                Cell { text: split_unit(text).0, is_text: false }
            }
            (Some(Content::Number), _) => Cell { text, is_text: false },
            (Some(Content::Text | Content::Quantity), _) => Cell { text, is_text: true },
            (Some(Content::Missing) | None, _) => Cell { text: "", is_text: false },
        }
    }

    /// Takes the value of the current row. That of the first row sets the column's unit.
    pub(super) fn put<T: Serialize + ?Sized>(
        &mut self,
        value: &T,
        is_first: bool,
    ) -> Result<(), Error> {
        let content: Content = fill(value, &mut self.slot)?;
        self.check(content, is_first).map_err(|cause| Error::new(ErrorKind::Column, cause))?;
        if self.unit.is_none() && self.slot.has_pure_numbers && self.would_lend_unit() {
            self.slot.text.push_str(" m/m");
        }
        self.has_numbers |= content == Content::Number || is_optional_number::<T>();
        self.content = Some(content);
        Ok(())
    }

    /// Whether a pure number has to say that it is one. Under `duty_pct`, `0.5` would be read as
    /// half a percent. Among quantities of any dimension, it would be refused for lack of a unit.
    fn would_lend_unit(&mut self) -> bool {
        let has_unit = || UnitRecognizer::new(Formats::current()).may_have_unit(&self.name);
        self.slot.is_dynamic || *self.has_unit_in_name.get_or_insert_with(has_unit)
    }

    fn check(&mut self, content: Content, is_first: bool) -> Result<(), String> {
        let chosen: Option<&ChosenUnit> = self.slot.chosen.as_ref();
        match (content, &self.unit, self.slot.dimension) {
            (_, None, Some(dimension)) if is_first => {
                self.unit = Some((split_unit(&self.slot.text).1.into(), dimension))
            }
            (_, Some((unit, other)), Some(dimension))
                if *other != dimension && chosen.is_none() =>
            {
                return Err(format!(
                    "the column is in {}, and {} has another dimension",
                    quoted(unit),
                    quoted(&self.slot.text)
                ));
            }
            (Content::Missing, None, _) if is_first => {
                self.unit = chosen.map(|chosen| (chosen.symbol.clone(), chosen.unit.dimension))
            }
            (Content::Number | Content::Text, unit, _) if unit.is_some() || chosen.is_some() => {
                return Err("the column has a unit, and the value is no quantity".into());
            }
            _ => {}
        }
        Ok(())
    }
}
