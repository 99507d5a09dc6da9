//! A row as a map, which is also how serde reads a struct with `flatten`.
//!
//! There, serde names no fields and buffers each value before its type is known. So a column is
//! offered under each name that a field could have, and as a token that only a quantity takes. What
//! serde objects to teaches the rest, and the row is tried again.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use std::collections::HashMap;

use serde::de::value::{I64Deserializer, StrDeserializer};
use serde::de::{DeserializeSeed, Deserializer, MapAccess, Visitor};

use super::cell_deserializer::{MISSING, Value, fault, is_buffer, read_cell, refusal};
use crate::cell::{self, with_reader};
use crate::table::column::{
    Column, Shape,
    lookup::{self, folded},
};
use crate::table::detect::RowCursor;
use crate::table::error::{Error, PROBE, Slip};
use crate::table::source::text_of;

/// How a buffered cell is handed over.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Offer {
    Token,
    /// As text, since the column looks like it.
    LikelyText,
    Text,
    /// As text, even if it is empty.
    AnyText,
    Inferred,
    Number,
    Truth,
}

pub(super) struct Keys {
    /// One for each column.
    own: Vec<String>,
    aliases: Vec<(String, usize)>,
    /// Whether every key is kept, in a map. Then there can be no aliases.
    is_map: bool,
    offers: Vec<Offer>,
    /// The missing value that is handed over as `()`, to see whether it is the one that is refused.
    suspect: Option<usize>,
    tries: usize,
}

/// `Oil Temp` and `OilTemp` as `oil_temp`.
fn snake_case(name: &str) -> String {
    let (mut snake, mut before) = (String::new(), ' ');
    for character in name.chars() {
        let starts_word =
            !before.is_alphanumeric() || before.is_lowercase() && character.is_uppercase();
        if character.is_alphanumeric() {
            snake.extend(
                (starts_word && !snake.is_empty())
                    .then_some('_')
                    .into_iter()
                    .chain(character.to_lowercase()),
            );
        }
        before = character;
    }
    snake
}

fn aliases(column: &Column) -> Vec<String> {
    let ends = column
        .candidates
        .iter()
        .filter(|part| part.is_suffix)
        .map(|part| &column.header()[..part.name_end]);
    let names = [column.name(), column.header()].into_iter().chain(ends);
    let snake = |name: &str| if lookup::is_negated(name) { name.into() } else { snake_case(name) };
    let mut aliases: Vec<String> =
        names.flat_map(|name| [name.into(), snake(name), folded(name).collect()]).collect();
    aliases.sort();
    aliases.dedup();
    aliases
}

impl Keys {
    pub(super) fn new(columns: &[Column]) -> Keys {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        columns.iter().for_each(|column| *counts.entry(column.name()).or_default() += 1);
        let key = |column: &Column| {
            String::from(if counts[column.name()] == 1 { column.name() } else { column.header() })
        };
        let own: Vec<String> = columns.iter().map(key).collect();
        let all = columns.iter().enumerate().flat_map(|(place, column)| {
            aliases(column).into_iter().map(move |alias| (alias, place))
        });
        // A name that is some column's own is no alias of another.
        let is_free = |(alias, place): &(String, usize)| {
            *alias != own[*place]
                && (!counts.contains_key(&**alias) || alias == columns[*place].name())
        };
        let aliases = all.filter(is_free).collect();
        let offer = |column: &Column| {
            if column.shape == Shape::Text { Offer::LikelyText } else { Offer::Token }
        };
        Keys {
            own,
            aliases,
            is_map: false,
            offers: columns.iter().map(offer).collect(),
            suspect: None,
            tries: 0,
        }
    }

    pub(super) fn entries<'a, 'b>(&'b mut self, cursor: &'a RowCursor) -> Entries<'a, 'b> {
        Entries { cursor, keys: self, next: 0, column: None }
    }

    pub(super) fn end_row(&mut self) {
        (self.suspect, self.tries) = (None, 0);
    }

    /// Whether a row that was read should be tried again, since a type refused a token unheard.
    /// A flattened `Option` makes `None` of any error.
    pub(super) fn learn_unheard(&mut self) -> bool {
        let mut has_learnt = false;
        for (column, expected) in cell::take_refused() {
            if let Some(offer @ (Offer::Token | Offer::LikelyText)) = self.offers.get_mut(column) {
                (*offer, has_learnt) = (offer_for(&expected), true);
            }
        }
        has_learnt
    }

    /// Ok if the row should be tried again.
    pub(super) fn learn(&mut self, error: Error, cursor: &RowCursor) -> Result<(), Error> {
        let locate = |column: usize, error: Error| {
            Value::at(cursor, column).map_or_else(|absent| absent, |value| value.locate(error))
        };
        self.tries += 1;
        cell::take_refused();
        if let Some((column, fault)) = fault().filter(|_| *error.slip() == Slip::Fault) {
            return Err(locate(column, fault));
        }
        match error.slip().clone() {
            _ if error.column().is_some()
                || self.tries > 64 + 4 * self.own.len() * self.own.len().min(64) =>
            {
                return Err(error);
            }
            Slip::Probe if !self.is_map => self.is_map = true,
            Slip::MissingField(field) => self.rename(field, error, cursor)?,
            Slip::DuplicateField(field) => self.narrow(field, error, cursor)?,
            Slip::Token(column, expected)
                if matches!(self.offers.get(column), Some(Offer::Token | Offer::LikelyText)) =>
            {
                self.offers[column] = offer_for(&expected)
            }
            Slip::Token(column, _) => {
                return Err(locate(
                    column,
                    Value::at(cursor, column)?.text().err().unwrap_or(error),
                ));
            }
            Slip::Absent => {
                let is_missing =
                    |&column: &usize| Value::at(cursor, column).map_or(true, Value::is_missing);
                self.suspect = Some(
                    (self.suspect.map_or(0, |last| last + 1)..self.own.len())
                        .find(is_missing)
                        .ok_or(error)?,
                );
            }
            Slip::Suspect(expected) => match self.suspect.take() {
                Some(column) if expected == "a string" && self.offers[column] != Offer::AnyText => {
                    self.offers[column] = Offer::AnyText
                }
                Some(column) => return Err(locate(column, refusal(MISSING))),
                None => return Err(error),
            },
            Slip::Found(text) => {
                let has_it = |&column: &usize| cursor.cell(column) == Some(text.as_bytes());
                let Some(column) = (0..self.own.len()).find(has_it) else { return Err(error) };
                match self.offers[column] {
                    Offer::LikelyText => self.offers[column] = Offer::Inferred,
                    _ => return Err(locate(column, error)),
                }
            }
            _ => self.distrust_text(error, cursor)?,
        }
        Ok(())
    }

    /// A quantity that refuses a text quotes it. From a token, it also learns the column.
    fn distrust_text(&mut self, error: Error, cursor: &RowCursor) -> Result<(), Error> {
        let message = error.to_string();
        let is_quoted = |&column: &usize| {
            self.offers[column] == Offer::LikelyText
                && cursor
                    .cell(column)
                    .is_some_and(|cell| message.contains(&format!("{:?}", text_of(cell))))
        };
        let column = (0..self.own.len()).find(is_quoted).ok_or(error)?;
        self.offers[column] = Offer::Token;
        Ok(())
    }

    /// Offers the column that fits a field under that name.
    fn rename(
        &mut self,
        field: &'static str,
        error: Error,
        cursor: &RowCursor,
    ) -> Result<(), Error> {
        let fit = lookup::find(&cursor.columns, field)?
            .filter(|fit| self.own[fit.column] != field)
            .ok_or(error)?;
        self.own[fit.column] = field.into();
        with_reader(fit.column, |reader| reader.ask_by(fit.name_end));
        Ok(())
    }

    /// Leaves a name that came twice to the column that fits it best.
    fn narrow(
        &mut self,
        field: &'static str,
        error: Error,
        cursor: &RowCursor,
    ) -> Result<(), Error> {
        let (fit, count) = (lookup::find(&cursor.columns, field)?, self.aliases.len());
        self.aliases.retain(|(alias, column)| {
            alias != field
                || fit.is_some_and(|fit| fit.column == *column && self.own[*column] != field)
        });
        if self.aliases.len() < count { Ok(()) } else { Err(error) }
    }
}

/// By the words in which serde's own types say what they expect.
fn offer_for(expected: &str) -> Offer {
    let is_primitive = expected
        .strip_prefix(['f', 'i', 'u'])
        .is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok());
    match expected {
        _ if is_primitive || expected.starts_with("a nonzero") => Offer::Number,
        "a boolean" => Offer::Truth,
        _ if expected.starts_with("any ") => Offer::Inferred,
        _ => Offer::Text,
    }
}

pub(super) struct Entries<'a, 'b> {
    cursor: &'a RowCursor,
    keys: &'b mut Keys,
    next: usize,
    /// None after the probe.
    column: Option<usize>,
}

impl<'a> MapAccess<'a> for Entries<'a, '_> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'a>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        let Keys { own, aliases, is_map, .. } = &*self.keys;
        cell::hold(None);
        // A map of strings refuses a number as a key, and a struct passes over it.
        let entry = match (self.next, *is_map) {
            (0, false) => None,
            (next, true) if next >= own.len() => return Ok(None),
            (next, true) => Some((&own[next], next)),
            (next, false) if next <= own.len() => Some((&own[next - 1], next - 1)),
            (next, false) => match aliases.get(next - 1 - own.len()) {
                Some((alias, column)) => Some((alias, *column)),
                None => return Ok(None),
            },
        };
        (self.next, self.column) = (self.next + 1, entry.map(|(_, column)| column));
        match entry {
            Some((key, column))
                if *is_map && own[..column].iter().rev().take(256).any(|other| other == key) =>
            {
                let first = own.iter().position(|other| other == key).unwrap_or(column);
                Err(lookup::ambiguous(
                    key,
                    [&self.cursor.columns[first], &self.cursor.columns[column]],
                ))
            }
            Some((key, _)) => seed.deserialize(StrDeserializer::new(key)).map(Some),
            None => seed.deserialize(I64Deserializer::new(PROBE)).map(Some),
        }
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let Some(column) = self.column else {
            return seed.deserialize(I64Deserializer::new(PROBE));
        };
        if !is_buffer::<S::Value>() {
            return read_cell(seed, self.cursor, column);
        }
        let value =
            Value { cursor: self.cursor, column, bytes: self.cursor.cell(column).unwrap_or(&[]) };
        let buffered = Buffered {
            value,
            offer: self.keys.offers[column],
            is_suspect: self.keys.suspect == Some(column),
        };
        // Only a column that a field has asked for may fail here.
        seed.deserialize(buffered).map_err(|error| {
            Value::at(self.cursor, column).map_or_else(|absent| absent, |value| value.locate(error))
        })
    }
}

/// A cell on its way into serde's buffer.
struct Buffered<'a> {
    value: Value<'a>,
    offer: Offer,
    is_suspect: bool,
}

impl<'a> Deserializer<'a> for Buffered<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let Buffered { value, offer, is_suspect } = self;
        // A quantity would take it as text, and without its column's unit.
        let is_doubtful = offer == Offer::LikelyText && cell::starts_number(value.bytes);
        let offer = if is_doubtful { Offer::Token } else { offer };
        let is_missing = match offer {
            Offer::AnyText => false,
            Offer::Text | Offer::LikelyText => value.is_no_text(),
            _ => value.is_missing(),
        };
        match offer {
            _ if is_missing && is_suspect => visitor.visit_unit(),
            _ if is_missing => visitor.visit_none(),
            Offer::Text | Offer::AnyText | Offer::LikelyText if value.text().is_ok() => {
                value.deserialize_str(visitor)
            }
            Offer::Number if !cell::is_number(value.bytes) => value.deserialize_f64(visitor),
            Offer::Truth if matches!(value.bytes, b"0" | b"1") => value.deserialize_bool(visitor),
            Offer::Number | Offer::Inferred | Offer::Truth => value.inferred(visitor),
            _ => visitor.visit_byte_buf(cell::token(value.column, value.bytes)),
        }
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
