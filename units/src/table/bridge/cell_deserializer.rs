//! Hands one cell to serde, as whichever type the field asks for.
//!
//! Numbers, booleans and text are read here. A quantity gets the cell with the id of its column,
//! and reads it for itself, as `cell::context` describes.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::fmt::Display;
use core::str::FromStr;

use serde::de::value::{BorrowedBytesDeserializer, MapAccessDeserializer, MapDeserializer};
use serde::de::{self, DeserializeSeed, IntoDeserializer, Visitor};
use units_grammar::Numeric;

use crate::cell::context::{self, CELL_REQUEST, CellScope, ColumnId, with_reader};
use crate::cell::error::{Error, ErrorKind, MISSING};
use crate::cell::{self, PlainCell};
use crate::table::detect::RowCursor;
use crate::table::source::text_of;

/// The row that is being read, while the readers of its columns are lent.
#[derive(Clone, Copy)]
pub(super) struct LentRow<'a> {
    pub(super) cursor: &'a RowCursor,
    pub(super) first_id: ColumnId,
}

impl<'a> LentRow<'a> {
    /// An error if the row ends before the column.
    #[inline]
    pub(super) fn cell(self, column: usize) -> Result<Cell<'a>, Error> {
        let cell = self.cursor.cell(column).map(|bytes| Cell { row: self, column, bytes });
        cell.ok_or_else(|| too_short(self.cursor, column))
    }

    #[inline]
    pub(super) fn read<S: DeserializeSeed<'a>>(
        self,
        column: usize,
        seed: S,
    ) -> Result<S::Value, Error> {
        let (cell, _scope) = (self.cell(column)?, CellScope);
        seed.deserialize(cell).map_err(|error| cell.locate(error))
    }

    /// Adds the place of a cell to an error.
    #[cold]
    pub(super) fn locate(self, column: usize, error: Error) -> Error {
        self.cell(column).map_or_else(|too_short| too_short, |cell| cell.locate(error))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) row: LentRow<'a>,
    pub(super) column: usize,
    pub(super) bytes: &'a [u8],
}

impl<'a> Cell<'a> {
    #[inline]
    pub(super) fn column_id(self) -> ColumnId {
        self.row.first_id + self.column as u64
    }

    #[cold]
    fn locate(self, error: Error) -> Error {
        let error = error.in_column(self.row.cursor.columns[self.column].header());
        match error.kind() {
            ErrorKind::Row => error.on_line(self.row.cursor.line).with_text(&text_of(self.bytes)),
            _ => error,
        }
    }

    #[inline]
    pub(super) fn is_missing(self) -> bool {
        self.row.cursor.missing.contains(self.bytes)
    }

    /// Whether the value is missing even for a text field, in which `NA` and `-` may be meant.
    pub(super) fn is_missing_text(self) -> bool {
        self.bytes.is_empty() || self.row.cursor.missing.is_user_defined(self.bytes)
    }

    pub(super) fn text(self) -> Result<Cow<'a, str>, Error> {
        let (cells, width) = (&self.row.cursor.splitter.cells, self.row.cursor.columns.len());
        if self.column + 1 == width
            && cells.iter().skip(width).any(|cell| !cell.trim_ascii().is_empty())
        {
            return Err(Error::in_cell("the text goes on past the last column; put it in quotes"));
        }
        let allows_windows_1252 =
            !self.bytes.is_ascii() && with_reader(self.column, |reader| reader.allows_windows_1252);
        cell::text(self.bytes, allows_windows_1252).map_err(Error::in_cell)
    }

    /// The cell as Rust would parse it if it is a number, and otherwise as it is written.
    fn numeral(self) -> Result<String, Error> {
        let text = self.text()?;
        if self.is_missing_text() || self.is_missing() && !text.eq_ignore_ascii_case("nan") {
            return Err(Error::in_cell(MISSING));
        }
        let number = with_reader(self.column, |reader| reader.marks.number(text.trim_ascii()));
        Ok(number.map_err(Error::in_cell)?.unwrap_or_else(|| text.into()))
    }

    #[inline]
    fn float<F: Numeric + FromStr>(self) -> Result<F, Error> {
        let plain = with_reader(self.column, |reader| reader.marks.plain(self.bytes));
        match plain.filter(|_| !self.is_missing()).and_then(F::from_exact) {
            Some(float) => Ok(float),
            None => self.numeral()?.parse().map_err(|_| Error::in_cell("expected a number")),
        }
    }

    #[inline]
    pub(super) fn integer<I: FromStr<Err: Display>>(self, name: &str) -> Result<I, Error> {
        match str::from_utf8(self.bytes).ok().and_then(|text| text.parse().ok()) {
            Some(integer) if !self.is_missing() => Ok(integer),
            _ => without_point(&self.numeral()?).parse().map_err(|error| {
                Error::in_cell(&format!("expected an integer of the type `{name}`: {error}"))
            }),
        }
    }

    pub(super) fn boolean(self) -> Option<bool> {
        [false, true]
            .into_iter()
            .find(|&truth| self.bytes.eq_ignore_ascii_case(if truth { b"true" } else { b"false" }))
    }

    /// Lets a quantity find this cell, if it is later given the cell's text or, with `as_number`, its
    /// number. `is_open` says that the cell goes straight to its field.
    pub(super) fn note_as_plain(self, as_number: bool, is_open: bool) {
        let number =
            (as_number && cell::is_number(self.bytes)).then(|| self.float().ok()).flatten();
        if let Ok(text) = self.text() {
            context::note_plain_cell(self.as_plain(&text, number), is_open);
        }
    }

    #[inline]
    fn as_plain(self, text: &str, number: Option<f64>) -> PlainCell<&str> {
        PlainCell { column: self.column, text, number, is_missing: self.is_missing() }
    }

    /// Gives the cell as what it looks like: a boolean, an integer, a float or a string.
    pub(super) fn inferred<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        if let Some(truth) = self.boolean() {
            return visitor.visit_bool(truth);
        }
        if !cell::is_number(self.bytes) {
            return visit_text(self.text()?, visitor);
        }
        let numeral = self.numeral()?;
        match (numeral.parse::<u64>(), numeral.parse::<i64>()) {
            (Ok(unsigned), _) => visitor.visit_u64(unsigned),
            (_, Ok(signed)) if signed != 0 => visitor.visit_i64(signed),
            _ => visitor.visit_f64(self.float()?),
        }
    }
}

#[inline]
pub(super) fn visit_text<'a, V: Visitor<'a>>(
    text: Cow<'a, str>,
    visitor: V,
) -> Result<V::Value, Error> {
    match text {
        Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
        Cow::Owned(text) => visitor.visit_string(text),
    }
}

/// Rewrites `5.0` as `5` and `1.5e3` as `1500`. A number that is not whole stays as it is.
fn without_point(numeral: &str) -> String {
    let (digits, exponent) = numeral
        .split_once('e')
        .map_or((numeral, Some(0)), |(digits, exponent)| (digits, exponent.parse::<u8>().ok()));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let fraction = fraction.trim_end_matches('0');
    let zeros = exponent.and_then(|exponent| usize::from(exponent).checked_sub(fraction.len()));
    zeros.map_or(numeral.into(), |zeros| [whole, fraction, &"0".repeat(zeros)].concat())
}

#[cold]
fn too_short(cursor: &RowCursor, column: usize) -> Error {
    let cause =
        format!("the row ends before this column, after {} cells", cursor.splitter.cells.len());
    Error::in_cell(&cause).on_line(cursor.line).in_column(cursor.columns[column].header())
}

macro_rules! integers {
    ($($method:ident $visit:ident $integer:ty,)*) => {$(
        #[inline]
        fn $method<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit(self.integer(stringify!($integer))?)
        }
    )*};
}

impl<'a> de::Deserializer<'a> for Cell<'a> {
    type Error = Error;

    /// The caller may be a buffer, which passes the value on to a quantity later.
    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        self.note_as_plain(true, true);
        self.inferred(visitor)
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        if name != CELL_REQUEST {
            return visitor.visit_newtype_struct(self);
        }
        if self.is_missing() {
            return Err(Error::in_cell(MISSING));
        }
        // The answer is an enum whose variant is the column's id, and whose content is the cell.
        let entry = (self.column_id(), BorrowedBytesDeserializer::new(self.bytes));
        visitor
            .visit_enum(MapAccessDeserializer::new(MapDeserializer::new(core::iter::once(entry))))
            .map_err(|error| {
                context::take_feedback().bad_quantity.map_or(error, |(_, cause)| cause)
            })
    }

    integers! {
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32,
        deserialize_i64 visit_i64 i64, deserialize_i128 visit_i128 i128,
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_u64 visit_u64 u64, deserialize_u128 visit_u128 u128,
    }

    #[inline]
    fn deserialize_f32<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_f32(self.float()?)
    }

    #[inline]
    fn deserialize_f64<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_f64(self.float()?)
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let digit = matches!(self.bytes, b"0" | b"1").then(|| self.bytes == b"1");
        visitor.visit_bool(
            self.boolean()
                .or(digit)
                .ok_or_else(|| Error::in_cell("expected `true`, `false`, `1` or `0`"))?,
        )
    }

    /// The caller may hand the text to a quantity's `Deserialize`.
    fn deserialize_str<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let text: Cow<'a, str> = self.text()?;
        if cell::starts_number(self.bytes) {
            context::note_plain_cell(self.as_plain(&text, None), true);
        }
        visit_text(text, visitor)
    }

    fn deserialize_string<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_char<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_identifier<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_bytes<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_borrowed_bytes(self.bytes)
    }

    fn deserialize_byte_buf<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_bytes(visitor)
    }

    #[inline]
    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let is_text = || typeid::of::<V::Value>() == typeid::of::<Option<String>>();
        match self.is_missing() && (!is_text() || self.is_missing_text()) {
            true => visitor.visit_none(),
            false => visitor.visit_some(self),
        }
    }

    fn deserialize_unit<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    fn deserialize_ignored_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    fn deserialize_enum<V: Visitor<'a>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(self.text()?.into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        unit_struct seq tuple tuple_struct map struct
    }
}
