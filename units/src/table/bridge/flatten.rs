//! Hands a row to serde as a map, which is also how serde reads a struct with `#[serde(flatten)]`.
//!
//! Such a struct does not tell us its fields, and serde buffers each value before the type that
//! wants it is known. So the fields are learned by trial. Each column is offered under every name
//! that a field could have, and as a token that only a quantity accepts. When serde objects, the
//! error says what to change, and the row is tried again. What has been learned holds for the whole
//! table, so later rows take one try.

use alloc::string::String;
use alloc::vec::Vec;
use std::collections::HashMap;

use serde::de::value::{I64Deserializer, StrDeserializer};
use serde::de::{DeserializeSeed, Deserializer, MapAccess, Visitor};

use super::cell_deserializer::{Cell, LentRow, MISSING};
use crate::cell::error::{Error, PROBE_KEY, RetryHint};
use crate::cell::{self, context};
use crate::serde::introspection::{Wanted, is_buffer};
use crate::table::column::{
    Column, Shape,
    lookup::{self, folded},
};

/// How the cells of a column are put into serde's buffer.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Offer {
    /// As a token for a quantity. This is the first guess for most columns.
    Token,
    /// As text. This is the first guess for a column that looks like text.
    LikelyText,
    /// As text, and as `None` if the cell is empty.
    Text,
    /// As text even if the cell is empty, for a `String` that is no `Option`.
    TextOrEmpty,
    /// As whatever the cell looks like.
    Inferred,
    Number,
    Boolean,
}

impl Offer {
    fn is_first_guess(self) -> bool {
        matches!(self, Offer::Token | Offer::LikelyText)
    }

    /// The offer for a type that has refused a token with these words.
    fn after_refusal(expecting: &str) -> Offer {
        match Wanted::from_wording(expecting) {
            Wanted::Number => Offer::Number,
            Wanted::Boolean => Offer::Boolean,
            Wanted::Anything => Offer::Inferred,
            Wanted::String | Wanted::Other => Offer::Text,
        }
    }
}

/// What has been learned about a type that reads rows as maps.
pub(super) struct MapPlan {
    /// The main key of each column.
    keys: Vec<String>,
    /// The other names that a field may have, each with its column.
    aliases: Vec<(String, usize)>,
    /// Whether the type is a real map. That keeps every key, so it is offered no aliases.
    is_map: bool,
    offers: Vec<Offer>,
    /// A type that refuses `None` does not say which column that was in. So the missing values of
    /// the row are offered as `()` in turn, until the error changes. This is the column on trial.
    suspect: Option<usize>,
    /// The columns that are offered as what they look like in the current row only, because no
    /// variant of an untagged enum took their token.
    inferred_in_row: Vec<usize>,
    /// The first column of a map whose key an earlier column has too, and that earlier column.
    duplicate: Option<[usize; 2]>,
    /// How often the current row has been tried.
    tries: usize,
}

/// Turns `Oil Temp` and `OilTemp` into `oil_temp`.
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

/// The names that a field for this column could have: with and without the unit, in several cases.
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

impl MapPlan {
    pub(super) fn new(columns: &[Column]) -> MapPlan {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        columns.iter().for_each(|column| *counts.entry(column.name()).or_default() += 1);
        let key = |column: &Column| {
            String::from(if counts[column.name()] == 1 { column.name() } else { column.header() })
        };
        let keys: Vec<String> = columns.iter().map(key).collect();
        let all = columns.iter().enumerate().flat_map(|(place, column)| {
            aliases(column).into_iter().map(move |alias| (alias, place))
        });
        // A name that one column has is never an alias of another.
        let is_free = |(alias, place): &(String, usize)| {
            *alias != keys[*place]
                && (!counts.contains_key(&**alias) || alias == columns[*place].name())
        };
        let aliases = all.filter(is_free).collect();
        let offer = |column: &Column| {
            if column.shape == Shape::Text { Offer::LikelyText } else { Offer::Token }
        };
        MapPlan {
            keys,
            aliases,
            is_map: false,
            offers: columns.iter().map(offer).collect(),
            suspect: None,
            inferred_in_row: Vec::new(),
            duplicate: None,
            tries: 0,
        }
    }

    pub(super) fn entries<'a, 'b>(&'b self, row: LentRow<'a>) -> Entries<'a, 'b> {
        Entries { row, plan: self, next: 0, column: None }
    }

    fn end_row(&mut self) {
        (self.suspect, self.tries) = (None, 0);
        self.inferred_in_row.clear();
    }

    /// Whether a row that was read without an error has to be tried again all the same. A flattened
    /// `Option` turns any error into `None`, so a type inside it may have refused a token unseen.
    pub(super) fn learn_from_success(&mut self) -> bool {
        let mut has_learnt: bool = false;
        for (column, expecting) in context::take_feedback().refused_tokens {
            if let Some(offer) = self.offers.get_mut(column).filter(|offer| offer.is_first_guess())
            {
                (*offer, has_learnt) = (Offer::after_refusal(&expecting), true);
            }
        }
        if !has_learnt {
            self.end_row();
        }
        has_learnt
    }

    /// Returns `Ok` if something was learned, so that the row should be tried again.
    pub(super) fn learn_from_error(&mut self, error: Error, row: LentRow<'_>) -> Result<(), Error> {
        self.tries += 1;
        self.learn(error, row).inspect_err(|_| self.end_row())
    }

    fn find_duplicate(&mut self) {
        let mut seen: HashMap<&str, usize> = HashMap::new();
        let mut keys = self.keys.iter().enumerate();
        self.duplicate = keys.find_map(|(column, key)| Some([seen.insert(key, column)?, column]));
    }

    /// Changes the offer of a column. A flattened map would refuse each of its columns in turn, which
    /// takes time in the square of their number. So after many tries, the other columns that are
    /// in the same state change too. The structs before the map have been read in each of those
    /// tries, so the columns of their quantities are known, and stay as they are.
    fn change_offer(&mut self, column: usize, offer: Offer, row: LentRow<'_>) {
        const MANY_TRIES: usize = 32;
        let is_missing = |column: usize| row.cell(column).map_or(true, Cell::is_missing);
        let old: Offer = core::mem::replace(&mut self.offers[column], offer);
        if self.is_map && self.tries > MANY_TRIES && !is_missing(column) {
            for (other, state) in self.offers.iter_mut().enumerate().filter(|(_, it)| **it == old) {
                if !is_missing(other) && !context::with_reader(other, |reader| reader.has_been_read)
                {
                    *state = offer;
                }
            }
        }
    }

    /// A bound on the tries for one row, in case a type's errors lead in a circle. A column changes
    /// its offer only a few times, but each time the search for a missing value may start again.
    fn max_tries(&self) -> usize {
        64 + 4 * self.keys.len() * self.keys.len().min(64)
    }

    fn learn(&mut self, error: Error, row: LentRow<'_>) -> Result<(), Error> {
        let feedback = context::take_feedback();
        let column_with = |text: &str| {
            (0..self.keys.len()).find(|&column| row.cursor.cell(column) == Some(text.as_bytes()))
        };
        let untried_column: Option<usize> = feedback
            .refused_tokens
            .last()
            .map(|(column, _)| *column)
            .filter(|column| !self.inferred_in_row.contains(column));
        match error.retry_hint().cloned() {
            Some(RetryHint::BadQuantity) => {
                return Err(feedback
                    .bad_quantity
                    .map_or(error, |(column, cause)| row.locate(column, cause)));
            }
            // An error that has a column came from a cell that was read directly, and is final.
            _ if error.column().is_some() || self.tries > self.max_tries() => return Err(error),
            Some(RetryHint::RefusedProbe) if !self.is_map => {
                self.is_map = true;
                self.find_duplicate();
            }
            Some(RetryHint::MissingField(field)) => self.rename(field, error, row)?,
            Some(RetryHint::DuplicateField(field)) => self.drop_aliases(field, error, row)?,
            Some(RetryHint::RefusedToken(column, expecting)) => match self.offers.get(column) {
                Some(offer) if offer.is_first_guess() => {
                    self.change_offer(column, Offer::after_refusal(&expecting), row)
                }
                // A column of text falls back to a token for a cell that cannot be decoded.
                _ => {
                    return Err(row.locate(column, row.cell(column)?.text().err().unwrap_or(error)));
                }
            },
            Some(RetryHint::RefusedNone) => {
                let is_missing = |&column: &usize| {
                    self.offers[column] != Offer::TextOrEmpty
                        && row.cell(column).map_or(true, Cell::is_missing)
                };
                let first: usize = self.suspect.map_or(0, |last| last + 1);
                self.suspect = Some((first..self.keys.len()).find(is_missing).ok_or(error)?);
            }
            Some(RetryHint::RefusedUnit(expecting)) => {
                let column: usize = self.suspect.take().ok_or(error)?;
                let is_string: bool = Wanted::from_wording(&expecting) == Wanted::String;
                if !is_string {
                    return Err(row.locate(column, Error::in_cell(MISSING)));
                }
                self.offers[column] = Offer::TextOrEmpty;
            }
            Some(RetryHint::RefusedValue(text)) => match column_with(&text) {
                Some(column) if self.offers[column] == Offer::LikelyText => {
                    self.offers[column] = Offer::Inferred
                }
                Some(column) => return Err(row.locate(column, error)),
                None => return Err(error),
            },
            // An untagged enum keeps the errors of its variants to itself.
            _ if untried_column.is_some() => self.inferred_in_row.extend(untried_column),
            // A quantity may have refused a column that looked like text. With a token it may read
            // the cell, and if not, its error names the column.
            _ => {
                let has_refused_text = |&column: &usize| {
                    let text = row.cell(column).and_then(Cell::text).ok();
                    self.offers[column] == Offer::LikelyText
                        && text.is_some()
                        && text.as_deref() == feedback.refused_text.as_deref()
                };
                let column: usize = (0..self.keys.len()).find(has_refused_text).ok_or(error)?;
                self.offers[column] = Offer::Token;
            }
        }
        Ok(())
    }

    /// Offers the column that fits a missing field under that field's name.
    fn rename(&mut self, field: &'static str, error: Error, row: LentRow<'_>) -> Result<(), Error> {
        let found = lookup::find(&row.cursor.columns, field)?
            .filter(|found| self.keys[found.column] != field)
            .ok_or(error)?;
        self.keys[found.column] = field.into();
        if self.is_map {
            self.find_duplicate();
        }
        context::with_reader(found.column, |reader| reader.ask_by(found.name_end));
        Ok(())
    }

    /// Leaves a name that was offered twice only to the column that fits it best.
    fn drop_aliases(
        &mut self,
        field: &'static str,
        error: Error,
        row: LentRow<'_>,
    ) -> Result<(), Error> {
        let best: Option<usize> =
            lookup::find(&row.cursor.columns, field)?.map(|found| found.column);
        let count: usize = self.aliases.len();
        self.aliases.retain(|(alias, column)| {
            alias != field || best == Some(*column) && self.keys[*column] != field
        });
        if self.aliases.len() < count { Ok(()) } else { Err(error) }
    }
}

/// The entries of one try at a row: the probe, each column under its key, and then the aliases.
pub(super) struct Entries<'a, 'b> {
    row: LentRow<'a>,
    plan: &'b MapPlan,
    next: usize,
    /// The column of the last key, or `None` if that was the probe.
    column: Option<usize>,
}

impl<'a> MapAccess<'a> for Entries<'a, '_> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'a>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        let MapPlan { keys, aliases, is_map, .. } = self.plan;
        self.next += 1;
        // A type that is not yet known to be a map gets the probe before the columns.
        let Some(index) = self.next.checked_sub(if *is_map { 1 } else { 2 }) else {
            return seed.deserialize(I64Deserializer::new(PROBE_KEY)).map(Some);
        };
        let (key, column) = match keys.get(index) {
            Some(key) => (key, index),
            None => match aliases.get(index - keys.len()).filter(|_| !is_map) {
                Some((alias, column)) => (alias, *column),
                None => return Ok(None),
            },
        };
        // In a map, a second column of the same name would replace the first without an error.
        if let Some(both) = self.plan.duplicate.filter(|&[_, second]| second == column) {
            return Err(lookup::ambiguous(
                key,
                both.map(|column| &self.row.cursor.columns[column]),
            ));
        }
        self.column = Some(column);
        seed.deserialize(StrDeserializer::new(key)).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let Some(column) = self.column else {
            return seed.deserialize(I64Deserializer::new(PROBE_KEY));
        };
        if !is_buffer::<S::Value>() {
            return self.row.read(column, seed);
        }
        // serde buffers every column, even those that no field wants, so a short row is no error yet.
        let cell =
            Cell { row: self.row, column, bytes: self.row.cursor.cell(column).unwrap_or(&[]) };
        let is_suspect: bool = self.plan.suspect == Some(column);
        let is_inferred: bool = self.plan.inferred_in_row.contains(&column);
        let offer: Offer = if is_inferred { Offer::Inferred } else { self.plan.offers[column] };
        seed.deserialize(BufferedCell { cell, offer, is_suspect })
            .map_err(|error| self.row.locate(column, error))
    }
}

fn has_number(cell: Cell<'_>) -> bool {
    let is_infinite = |text: &str| {
        text.contains('∞') || text.trim_start_matches(['+', '-']).to_lowercase().starts_with("inf")
    };
    cell.text().is_ok_and(|text| text.contains(char::is_numeric) || is_infinite(&text))
}

/// A cell on its way into serde's buffer.
struct BufferedCell<'a> {
    cell: Cell<'a>,
    offer: Offer,
    is_suspect: bool,
}

impl<'a> Deserializer<'a> for BufferedCell<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let BufferedCell { cell, offer, is_suspect } = self;
        // A quantity would accept a number as text, and then read it without its column's unit.
        let needs_token: bool = offer == Offer::LikelyText && has_number(cell);
        let offer: Offer = if needs_token { Offer::Token } else { offer };
        let is_missing: bool = match offer {
            Offer::TextOrEmpty => false,
            Offer::Text | Offer::LikelyText => cell.is_missing_text(),
            _ => cell.is_missing(),
        };
        match offer {
            _ if is_missing && is_suspect => visitor.visit_unit(),
            _ if is_missing => visitor.visit_none(),
            Offer::Text | Offer::TextOrEmpty | Offer::LikelyText if cell.text().is_ok() => {
                cell.deserialize_str(visitor)
            }
            Offer::Number if !cell::is_number(cell.bytes) => cell.deserialize_f64(visitor),
            Offer::Boolean if matches!(cell.bytes, b"0" | b"1") => cell.deserialize_bool(visitor),
            Offer::Number | Offer::Inferred | Offer::Boolean => cell.inferred(visitor),
            _ => visitor.visit_byte_buf(context::token(cell.column_id(), cell.bytes)),
        }
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
