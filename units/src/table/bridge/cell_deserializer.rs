//! One cell, as any type that serde reads.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::any::type_name;
use core::fmt::Display;
use core::str::FromStr;

use serde::de::{self, DeserializeSeed, IntoDeserializer, Visitor};
use units_grammar::Numeric;

use crate::cell::{self, Fault};
use crate::table::detect::RowCursor;
use crate::table::error::{Error, ErrorKind};
use crate::table::source::text_of;

pub(super) const MISSING: &str = "the value is missing; read the column as an `Option`";

/// The readers of its row must have been lent.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub(super) cursor: &'a RowCursor,
    pub(super) column: usize,
    pub(super) bytes: &'a [u8],
}

impl<'a> Value<'a> {
    #[inline]
    pub(super) fn at(cursor: &'a RowCursor, column: usize) -> Result<Value<'a>, Error> {
        let value = cursor.cell(column).map(|bytes| Value { cursor, column, bytes });
        value.ok_or_else(|| absent(cursor, column))
    }

    /// Adds the place to an error.
    #[cold]
    pub(super) fn locate(self, error: Error) -> Error {
        let error = error.in_column(self.cursor.columns[self.column].header());
        match error.kind() {
            ErrorKind::Row => error.on_line(self.cursor.line).with_text(&text_of(self.bytes)),
            _ => error,
        }
    }

    #[inline]
    pub(super) fn is_missing(self) -> bool {
        self.cursor.missing.contains(self.bytes)
    }

    /// `NA` and `-` may be texts.
    pub(super) fn is_no_text(self) -> bool {
        self.bytes.is_empty() || self.cursor.missing.is_user_defined(self.bytes)
    }

    pub(super) fn text(self) -> Result<Cow<'a, str>, Error> {
        let (cells, width) = (&self.cursor.splitter.cells, self.cursor.columns.len());
        if self.column + 1 == width
            && cells.iter().skip(width).any(|cell| !cell.trim_ascii().is_empty())
        {
            return Err(refusal("the text goes on past the last column; put it in quotes"));
        }
        let allows_windows_1252 = !self.bytes.is_ascii()
            && cell::with_reader(self.column, |reader| reader.allows_windows_1252);
        cell::text(self.bytes, allows_windows_1252).map_err(refusal)
    }

    /// The cell as Rust writes its number, or else as it is.
    fn numeral(self) -> Result<String, Error> {
        let text = self.text()?;
        if self.is_no_text() || self.is_missing() && !text.eq_ignore_ascii_case("nan") {
            return Err(refusal(MISSING));
        }
        let number =
            cell::with_reader(self.column, |reader| reader.marks.number(text.trim_ascii()));
        Ok(number.map_err(refusal)?.unwrap_or_else(|| text.into()))
    }

    #[inline]
    fn float<F: Numeric + FromStr>(self) -> Result<F, Error> {
        let plain = cell::with_reader(self.column, |reader| reader.marks.plain(self.bytes));
        match plain.filter(|_| !self.is_missing()).and_then(F::from_exact) {
            Some(float) => Ok(float),
            None => self.numeral()?.parse().map_err(|_| refusal("expected a number")),
        }
    }

    #[inline]
    fn integer<I: FromStr<Err: Display>>(self) -> Result<I, Error> {
        match str::from_utf8(self.bytes).ok().and_then(|text| text.parse().ok()) {
            Some(integer) if !self.is_missing() => Ok(integer),
            _ => whole(&self.numeral()?).parse().map_err(|error| {
                refusal(&format!("expected an integer of the type `{}`: {error}", type_name::<I>()))
            }),
        }
    }

    fn truth(self) -> Option<bool> {
        [false, true]
            .into_iter()
            .find(|&truth| self.bytes.eq_ignore_ascii_case(if truth { b"true" } else { b"false" }))
    }

    /// For a type that takes whatever a cell looks like.
    pub(super) fn inferred<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        if let Some(truth) = self.truth() {
            return visitor.visit_bool(truth);
        }
        if !cell::is_number(self.bytes) {
            return de::Deserializer::deserialize_str(self, visitor);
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
pub(super) fn read_cell<'a, S: DeserializeSeed<'a>>(
    seed: S,
    cursor: &'a RowCursor,
    column: usize,
) -> Result<S::Value, Error> {
    let value = Value::at(cursor, column)?;
    seed.deserialize(value).map_err(|error| value.locate(error))
}

/// Whether a type is serde's buffer, for `flatten` or an untagged enum.
pub(super) fn is_buffer<T>() -> bool {
    type_name::<T>().split('<').next().is_some_and(|name| name.ends_with("::content::Content"))
}

/// `5.0` and `1.5e3` without their points, where nothing is lost.
fn whole(numeral: &str) -> String {
    let (digits, exponent) = numeral
        .split_once('e')
        .map_or((numeral, Some(0)), |(digits, exponent)| (digits, exponent.parse::<u8>().ok()));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let fraction = fraction.trim_end_matches('0');
    let zeros = exponent.and_then(|exponent| usize::from(exponent).checked_sub(fraction.len()));
    zeros.map_or(numeral.into(), |zeros| [whole, fraction, &"0".repeat(zeros)].concat())
}

#[cold]
pub(super) fn refusal(cause: &str) -> Error {
    Error::new(ErrorKind::Row, cause)
}

#[cold]
fn absent(cursor: &RowCursor, column: usize) -> Error {
    let cause =
        format!("the row ends before this column, after {} cells", cursor.splitter.cells.len());
    refusal(&cause).on_line(cursor.line).in_column(cursor.columns[column].header())
}

/// What a quantity has left as its reason, and its column.
#[cold]
pub(super) fn fault() -> Option<(usize, Error)> {
    cell::take_fault().map(|(column, fault)| match fault {
        Fault::Cell(cause) => (column, Error::new(ErrorKind::Row, cause)),
        Fault::Column(cause) => (column, Error::new(ErrorKind::Column, cause)),
    })
}

macro_rules! numbers {
    ($($method:ident $visit:ident $read:ident,)*) => {$(
        #[inline]
        fn $method<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit(self.$read()?)
        }
    )*};
}

impl<'a> de::Deserializer<'a> for Value<'a> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        if !crate::serde::is_quantity::<V>() {
            if is_buffer::<V::Value>() {
                cell::hold(Some(cell::token(self.column, self.bytes)));
            }
            return self.inferred(visitor);
        }
        if self.is_missing() {
            return Err(refusal(MISSING));
        }
        cell::point_at(self.column);
        visitor.visit_bytes(self.bytes).map_err(|error| fault().map_or(error, |(_, fault)| fault))
    }

    numbers! {
        deserialize_i8 visit_i8 integer, deserialize_i16 visit_i16 integer, deserialize_i32 visit_i32 integer,
        deserialize_i64 visit_i64 integer, deserialize_i128 visit_i128 integer,
        deserialize_u8 visit_u8 integer, deserialize_u16 visit_u16 integer, deserialize_u32 visit_u32 integer,
        deserialize_u64 visit_u64 integer, deserialize_u128 visit_u128 integer,
        deserialize_f32 visit_f32 float, deserialize_f64 visit_f64 float,
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let digit = matches!(self.bytes, b"0" | b"1").then(|| self.bytes == b"1");
        visitor.visit_bool(
            self.truth()
                .or(digit)
                .ok_or_else(|| refusal("expected `true`, `false`, `1` or `0`"))?,
        )
    }

    fn deserialize_str<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.text()? {
            Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
            Cow::Owned(text) => visitor.visit_string(text),
        }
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
        let is_text = || type_name::<V::Value>() == type_name::<Option<String>>();
        match self.is_missing() && (!is_text() || self.is_no_text()) {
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

    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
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
