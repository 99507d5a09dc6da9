//! One column that is being written: its unit, and its cell in the current row.

use alloc::format;
use alloc::string::String;

use serde::Serialize;
use units_grammar::quoted;

use crate::cell::context::{ChosenUnit, Slot};
use crate::cell::error::{Error, ErrorKind};
use crate::cell::starts_number;
use crate::table::bridge::{Content, fill, is_optional_number};
use crate::table::column::UnitRecognizer;
use crate::table::source::{is_formula, unguarded};
use crate::{Dimension, Formats};

pub(super) struct Column {
    pub(super) name: String,
    /// The unit in the header, and its dimension. It is `None` for other columns than those of
    /// quantities, and where the first value was missing. Each cell then has its own unit.
    unit: Option<(String, Dimension)>,
    /// Whether a reader could find a unit in the name, as in `drift_ppm`. It is worked out on demand.
    has_unit_in_name: Option<bool>,
    /// Whether it is known to hold plain numbers.
    has_numbers: bool,
    slot: Slot,
    /// What the current row has in it.
    pub(super) content: Option<Content>,
}

impl Column {
    pub(super) fn new(name: &str, chosen: Option<ChosenUnit>) -> Column {
        Column {
            name: name.into(),
            unit: None,
            has_unit_in_name: None,
            has_numbers: false,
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
        let mut header: String = match &self.unit {
            Some((unit, _)) => format!("{} [{unit}]", self.name),
            None => self.name.clone(),
        };
        guard(&mut header);
        header
    }

    /// The current cell without its quotes. A text has an apostrophe if it looks like a formula.
    pub(super) fn cell(&self) -> &str {
        if self.content.is_some() { &self.slot.text } else { "" }
    }

    /// Whether the cell is the column's header again, as it is where two files were joined.
    pub(super) fn repeats_header(&self) -> bool {
        self.unit.is_none() && unguarded(self.cell().as_bytes()) == self.name.as_bytes()
    }

    /// Whether the cell is a text. A quantity under its column's unit is a number.
    pub(super) fn has_text(&self) -> bool {
        matches!(self.content, Some(Content::Text | Content::Quantity))
    }

    /// Whether the cell is a word under a name such as `size_mm`, where a reader expects a number.
    pub(super) fn has_word_under_unit(&self) -> bool {
        self.content == Some(Content::Text)
            && self.has_unit_in_name == Some(true)
            && !self.cell().is_empty()
            && !starts_number(unguarded(self.cell().as_bytes()))
    }

    /// Takes the value of the current row. That of the first row sets the column's unit.
    pub(super) fn put<T: Serialize + ?Sized>(
        &mut self,
        value: &T,
        is_first: bool,
    ) -> Result<(), Error> {
        let content: Content = fill(value, &mut self.slot)?;
        self.check(content, is_first).map_err(|cause| Error::new(ErrorKind::Column, cause))?;
        self.has_numbers |= content == Content::Number || is_optional_number::<T>();
        self.content = Some(content);
        match (content, &self.unit) {
            (Content::Quantity, Some((unit, _))) if split_unit(&self.slot.text).1 == unit => {
                self.slot.text.truncate(split_unit(&self.slot.text).0.len());
                self.content = Some(Content::Number);
            }
            (Content::Quantity | Content::Text, _) => self.finish_text(),
            (Content::Number | Content::Missing, _) => {}
        }
        Ok(())
    }

    fn finish_text(&mut self) {
        let has_unit = || UnitRecognizer::new(Formats::current()).may_have_unit(&self.name);
        let has_unit_in_name: bool = *self.has_unit_in_name.get_or_insert_with(has_unit);
        // Under `drift_ppm`, a bare `0.5` would be read as 0.5 ppm. Among quantities of any
        // dimension, it would be refused for lack of a unit.
        if self.slot.has_pure_numbers
            && (has_unit_in_name || self.slot.is_dynamic || self.has_unit())
        {
            self.slot.text.push_str(" m/m");
        }
        guard(&mut self.slot.text);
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

/// Puts an apostrophe before a text that a spreadsheet would run as a formula.
fn guard(text: &mut String) {
    if is_formula(text.as_bytes()) {
        text.insert(0, '\'');
    }
}

/// Splits `12.5 km` or `25.0*(1/100)` into the number and the unit.
fn split_unit(text: &str) -> (&str, &str) {
    let product =
        text.split_once("*(").and_then(|(number, unit)| Some((number, unit.strip_suffix(')')?)));
    product
        .filter(|(number, _)| !number.contains(' '))
        .or_else(|| text.split_once(' '))
        .unwrap_or((text, "1"))
}
