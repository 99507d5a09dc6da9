//! Writes rows as CSV, under a header that names each column's unit.
//!
//! The first row decides the columns and their units. Each row is put together in memory and
//! checked, so a row that is refused leaves nothing in the output.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use std::io::{self, BufWriter, Write};

use serde::Serialize;
use units_grammar::quoted;

use super::bridge::{Content, RowSerializer, RowSink, fill, is_optional_number};
use super::detect::is_summary;
use super::source::{is_formula, push_quoted};
use crate::cell::context::{ChosenUnit, Slot};
use crate::cell::error::{Error, ErrorKind};
use crate::{AnyUnit, Dimension};

/// Writes structs or maps as CSV in UTF-8, with each unit in the header and bare numbers under it.
///
/// Text that a spreadsheet would run as a formula gets an apostrophe before it, which
/// [`Table`](super::Table) takes off. Output is buffered: call [`flush`](Self::flush) or
/// [`into_inner`](Self::into_inner) to see whether the last of it was written.
///
/// ```
/// use units::si::{Time, Velocity};
/// use units::{qty, table::Writer, unit};
///
/// #[derive(serde::Serialize)]
/// struct Sample {
///     time: Time,
///     speed: Velocity,
/// }
///
/// let mut out = Writer::new(Vec::new()).unit("speed", unit!("km/h"));
/// out.write(&Sample { time: qty!(20 ms), speed: qty!(10 m/s) })?;
/// out.flush()?;
/// assert_eq!(out.into_inner()?, b"time [s],speed [km/h]\n0.02,36\n");
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Writer<W: Write> {
    sheet: Sheet,
    out: BufWriter<W>,
}

impl<W: Write> Writer<W> {
    /// The first row gives the header.
    pub fn new(out: W) -> Writer<W> {
        Writer { sheet: Sheet::default(), out: BufWriter::new(out) }
    }

    /// Sets the unit of the field with this name. Without it, a column is in the unit that its field
    /// declares, or else in SI units.
    #[must_use]
    pub fn unit(mut self, name: &str, unit: impl AnyUnit) -> Writer<W> {
        let unit = unit.erased();
        let choice = ChosenUnit {
            symbol: unit.symbol.unwrap_or("").into(),
            unit: unit.scale,
            is_checked: false,
        };
        self.sheet.choices.retain(|(other, _)| other != name);
        self.sheet.choices.push((name.into(), choice));
        self
    }

    /// Writes one row, or nothing if it is refused.
    ///
    /// # Errors
    ///
    /// If a value would not be read back, or if a unit was named for a field that it does not fit
    /// or that the row does not have.
    pub fn write<T: Serialize + ?Sized>(&mut self, row: &T) -> Result<(), Error> {
        self.sheet.start();
        row.serialize(RowSerializer { sink: &mut self.sheet, key: Slot::EMPTY })?;
        Ok(self.out.write_all(self.sheet.finish()?)?)
    }

    /// Writes what is buffered.
    pub fn flush(&mut self) -> Result<(), Error> {
        Ok(self.out.flush()?)
    }

    /// Flushes, and gives the stream back.
    pub fn into_inner(mut self) -> Result<W, Error> {
        self.flush()?;
        Ok(self.out.into_inner().map_err(io::Error::from)?)
    }
}

impl<W: Write> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = self.sheet.columns.iter().map(|column| &*column.name).collect();
        f.debug_struct("Writer").field("columns", &names).finish_non_exhaustive()
    }
}

struct Column {
    name: String,
    /// The unit in the header, and its dimension. It is `None` for other columns than those of
    /// quantities, and where the first value was missing. Each cell then has its own unit.
    unit: Option<(String, Dimension)>,
    /// Whether it is known to hold plain numbers.
    has_numbers: bool,
    slot: Slot,
    /// What the current row has in it.
    content: Option<Content>,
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

impl Column {
    /// Checks a value against the column. The first value sets the column's unit.
    fn check(&mut self, content: Content, is_first: bool) -> Result<(), String> {
        let chosen =
            self.slot.chosen.as_ref().map(|choice| (choice.symbol.clone(), choice.unit.dimension));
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
            (Content::Missing, None, _) if is_first => self.unit = chosen,
            (Content::Number | Content::Text, unit, _) if unit.is_some() || chosen.is_some() => {
                return Err("the column has a unit, and the value is no quantity".into());
            }
            _ => {}
        }
        Ok(())
    }

    fn is_empty(&self) -> bool {
        self.content.is_none() || self.slot.text.is_empty()
    }

    fn push_cell(&self, line: &mut Vec<u8>) {
        let text = &self.slot.text;
        match (self.content, &self.unit) {
            (Some(Content::Quantity), Some((unit, _))) if split_unit(text).1 == unit => {
                line.extend(split_unit(text).0.bytes())
            }
            (Some(Content::Number), _) => line.extend(text.bytes()),
            (Some(Content::Text | Content::Quantity), _) => {
                push_text(text, matches!(line[..], [] | [.., b'\n']), line)
            }
            _ => {}
        }
    }
}

/// Appends a text, in quotes if a reader could split it, trim it or take it for a comment.
fn push_text(text: &str, is_row_start: bool, line: &mut Vec<u8>) {
    let guard = if is_formula(text.as_bytes()) { "'" } else { "" };
    let has_edge = text.trim().len() < text.len() || text.starts_with(['#', '%', '\u{feff}']);
    // Without quotes, a line that starts with a word like `Total` may be taken for a footer.
    let starts_footer = is_row_start && is_summary(text);
    match has_edge || starts_footer || text.contains([',', ';', '|', '\t', '"', '\r', '\n']) {
        true => push_quoted([guard, text].concat().as_bytes(), line),
        false => line.extend(guard.bytes().chain(text.bytes())),
    }
}

/// The columns, and the row that is being put together.
#[derive(Default)]
struct Sheet {
    choices: Vec<(String, ChosenUnit)>,
    columns: Vec<Column>,
    has_header: bool,
    /// The column after the last one filled, which is nearly always the next field's.
    next: usize,
    text: Vec<u8>,
}

impl Sheet {
    fn start(&mut self) {
        if !self.has_header {
            self.columns.clear();
        }
        self.columns.iter_mut().for_each(|column| column.content = None);
        self.next = 0;
    }

    fn column_for(&mut self, name: &str) -> Result<usize, &'static str> {
        let is_it = |column: &Column| column.name == name;
        let found = self.columns.get(self.next).filter(|next| is_it(next)).map(|_| self.next);
        match found.or_else(|| self.columns.iter().position(is_it)) {
            Some(place) if self.columns[place].content.is_none() => Ok(place),
            Some(_) => Err("the row has two fields of this name"),
            None if self.has_header => {
                Err("the first row had no such field, so the header has none")
            }
            None => {
                let choice = self
                    .choices
                    .iter()
                    .find(|(other, _)| other == name)
                    .map(|(_, choice)| choice.clone());
                self.columns.push(Column {
                    name: name.into(),
                    unit: None,
                    has_numbers: false,
                    slot: Slot { chosen: choice, ..Slot::EMPTY },
                    content: None,
                });
                Ok(self.columns.len() - 1)
            }
        }
    }

    /// The text of the row, after the header if it is the first.
    fn finish(&mut self) -> Result<&[u8], Error> {
        self.text.clear();
        let is_unused = |name: &&String| {
            !self.columns.iter().any(|column| column.name == **name && column.slot.chosen.is_some())
        };
        if let Some(name) = self.choices.iter().map(|(name, _)| name).find(is_unused) {
            let cause = if self.has_header {
                "its unit was named after the header was written"
            } else {
                "a unit was named for it, but the row has no such field"
            };
            return Err(Error::new(ErrorKind::Column, cause).in_column(name));
        }
        if self.columns.is_empty() {
            return Err(Error::new(ErrorKind::Row, "the row has no fields"));
        }
        // A row of empty cells would be skipped as a blank line, so one of them gets an `NA`.
        let mark =
            self.columns.iter().all(Column::is_empty).then(|| self.column_for_na()).transpose()?;
        if !core::mem::replace(&mut self.has_header, true) {
            self.push_line(|column, line| match &column.unit {
                Some((unit, _)) => push_text(&format!("{} [{unit}]", column.name), false, line),
                None => push_text(&column.name, false, line),
            });
        }
        let start = self.text.len();
        self.push_line(Column::push_cell);
        if let Some(place) = mark {
            self.text.splice(start + place..start + place, *b"NA");
        }
        Ok(&self.text)
    }

    /// A column in which `NA` is sure to be read as a missing value, and not as a text.
    fn column_for_na(&self) -> Result<usize, Error> {
        let cause = "the row has only empty texts, and would be read as a blank line";
        let place =
            self.columns.iter().position(|column| column.unit.is_some() || column.has_numbers);
        place.ok_or_else(|| Error::new(ErrorKind::Row, cause))
    }

    fn push_line(&mut self, push: impl Fn(&Column, &mut Vec<u8>)) {
        for column in &self.columns {
            push(column, &mut self.text);
            self.text.push(b',');
        }
        self.text.pop();
        self.text.push(b'\n');
    }
}

impl RowSink for Sheet {
    fn put<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Result<(), Error> {
        let refusal = |cause: &str| Error::new(ErrorKind::Column, cause).in_column(name);
        let place = self.column_for(name).map_err(refusal)?;
        let column = &mut self.columns[place];
        let content = fill(value, &mut column.slot).map_err(|error| error.in_column(name))?;
        column.check(content, !self.has_header).map_err(|cause| refusal(&cause))?;
        column.has_numbers |= content == Content::Number || is_optional_number::<T>();
        (column.content, self.next) = (Some(content), place + 1);
        Ok(())
    }
}
