//! Learns from each try at a row which key and which offer each column needs.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem::replace;
use core::ops::Range;

use super::keys::Keys;
use super::offer::Offer;
use crate::cell::context::{self, Feedback};
use crate::cell::error::{Error, MISSING, RetryHint};
use crate::serde::introspection::Wanted;
use crate::table::bridge::cell_deserializer::{Cell, LentRow};
use crate::table::column::{Column, Shape};

/// After this many tries at one row, the columns of a flattened map are no longer learned one by one.
const MANY_TRIES: usize = 32;

/// What has been learned about a type that reads rows as maps.
pub(in crate::table::bridge) struct MapPlan {
    pub(super) keys: Keys,
    /// Set when a wrapper has failed at the probe of bytes.
    pub(super) has_integer_probe: bool,
    offers: Vec<Offer>,
    map_columns: MapColumns,
    /// A type that refuses `None` does not say which column that was in. It is among these. The
    /// missing values in their first half are offered as `()`, and the error shows if it is there.
    suspects: Option<Range<usize>>,
    /// The columns that are offered as what they look like in the current row only, because no
    /// variant of an untagged enum took their token.
    inferred_in_row: Vec<usize>,
    /// How often the current row has been tried.
    tries: usize,
}

/// Which columns go to a flattened map, and not to a struct that is flattened before it.
///
/// The values of a map all have one type, so what is learned about one column holds for the others.
/// Learning it for each would take time in the square of their number.
enum MapColumns {
    Unknown,
    /// These may go to the map. They are offered as tokens after a key that the map refuses, so
    /// any token that is read or refused has gone to a struct.
    Candidates(Vec<bool>),
    Known(Vec<bool>),
}

impl MapPlan {
    pub(in crate::table::bridge) fn new(columns: &[Column]) -> MapPlan {
        let first_guess = |column: &Column| {
            if column.shape == Shape::Text { Offer::LikelyText } else { Offer::LikelyQuantity }
        };
        MapPlan {
            keys: Keys::new(columns),
            has_integer_probe: false,
            offers: columns.iter().map(first_guess).collect(),
            map_columns: MapColumns::Unknown,
            suspects: None,
            inferred_in_row: Vec::new(),
            tries: 0,
        }
    }

    /// Whether the next try starts with a key that only a map refuses.
    pub(super) fn needs_probe(&self) -> bool {
        !self.keys.is_map || matches!(self.map_columns, MapColumns::Candidates(_))
    }

    /// Whether a missing value in this column is offered as `()` in the next try.
    pub(super) fn is_suspect(&self, column: usize) -> bool {
        self.suspects.as_ref().is_some_and(|suspects| first_half(suspects).contains(&column))
    }

    /// Whether a row that was read without an error has to be tried again all the same. A flattened
    /// `Option` turns any error into `None`, so a type inside it may have refused something unseen.
    pub(in crate::table::bridge) fn learn_from_success(&mut self, row: LentRow<'_>) -> bool {
        let feedback: Feedback = context::take_feedback();
        let has_learnt: bool = self.learn_about_map(&feedback)
            || self.learn_about_missing(&feedback, row)
            || self.learn_from_refused_tokens(&feedback)
            || self.learn_about_empty_strings(&feedback, row)
            || self.keys.is_map && self.learn_from_unread_tokens(row);
        if has_learnt {
            self.count_try()
        } else {
            self.end_row()
        }
        has_learnt
    }

    /// Returns `Ok` if something was learned, so that the row should be tried again.
    pub(in crate::table::bridge) fn learn_from_error(
        &mut self,
        error: Error,
        row: LentRow<'_>,
    ) -> Result<(), Error> {
        let feedback: Feedback = context::take_feedback();
        if !self.learn_about_map(&feedback) && !self.learn_about_missing(&feedback, row) {
            self.learn(error, feedback, row).inspect_err(|_| self.end_row())?;
        }
        self.count_try();
        Ok(())
    }

    fn count_try(&mut self) {
        self.tries += 1;
        let is_slow: bool = self.tries > MANY_TRIES && self.suspects.is_none();
        if is_slow && self.keys.is_map && matches!(self.map_columns, MapColumns::Unknown) {
            self.map_columns = MapColumns::Candidates(alloc::vec![true; self.offers.len()]);
        }
    }

    fn end_row(&mut self) {
        (self.suspects, self.tries) = (None, 0);
        self.inferred_in_row.clear();
    }

    /// Learns whether the type has a map, or which columns go to it. Returns whether it has.
    fn learn_about_map(&mut self, feedback: &Feedback) -> bool {
        if feedback.has_refused_probe && !self.keys.is_map {
            self.keys.make_map();
            return true;
        }
        let MapColumns::Candidates(candidates) = &mut self.map_columns else { return false };
        let before: Vec<bool> = candidates.clone();
        for (column, is_candidate) in candidates.iter_mut().enumerate() {
            *is_candidate &= !context::with_reader(column, |reader| reader.has_been_read)
                && feedback.refused_tokens.iter().all(|(refused, _)| *refused != column);
        }
        if *candidates == before {
            // If the try did not get as far as the map, nothing is known about the other columns.
            let known = before.into_iter().map(|it| it && feedback.has_refused_probe);
            self.map_columns = MapColumns::Known(known.collect());
        }
        true
    }

    /// Returns whether a quantity was given a token for a missing value, which it will get as `None`.
    fn learn_about_missing(&mut self, feedback: &Feedback, row: LentRow<'_>) -> bool {
        let is_missing = |&column: &usize| {
            self.offers[column].is_first_guess() && row.cell(column).is_ok_and(Cell::is_missing)
        };
        let column = feedback.bad_quantity.as_ref().map(|(column, _)| *column).filter(is_missing);
        column.inspect(|&column| self.change_offer(column, Offer::Quantity)).is_some()
    }

    fn learn_from_refused_tokens(&mut self, feedback: &Feedback) -> bool {
        let mut has_learnt: bool = false;
        for (column, expecting) in &feedback.refused_tokens {
            if self.offers.get(*column).is_some_and(|offer| offer.is_first_guess()) {
                self.change_offer(*column, Offer::after_refusal(expecting));
                has_learnt = true;
            }
        }
        has_learnt
    }

    /// An empty cell is a value for a `String`, so it must not turn the struct around it into `None`.
    fn learn_about_empty_strings(&mut self, feedback: &Feedback, row: LentRow<'_>) -> bool {
        let is_string =
            |(_, words): &&(bool, String)| Wanted::from_wording(words) == Wanted::String;
        let refusal = feedback.refused_missing.iter().filter(is_string).max();
        refusal
            .is_some_and(|refusal| self.search_missing(refusal, row).is_ok_and(|goes_on| goes_on))
    }

    /// A map keeps every value. So a token that no quantity has read is in the map as bytes, which a
    /// type for any value may accept.
    fn learn_from_unread_tokens(&mut self, row: LentRow<'_>) -> bool {
        let mut has_learnt: bool = false;
        for (column, offer) in self.offers.iter_mut().enumerate() {
            if row.cell(column).is_ok_and(|cell| offer.is_guessed_token(cell)) {
                let is_read: bool = context::with_reader(column, |reader| reader.has_been_read);
                *offer = if is_read { Offer::Quantity } else { Offer::Inferred };
                has_learnt |= !is_read;
            }
        }
        has_learnt
    }

    /// Whether a column is known to go to a flattened map.
    fn is_in_map(&self, column: usize) -> bool {
        matches!(&self.map_columns, MapColumns::Known(in_map) if in_map[column])
    }

    /// Changes the offer of a column, and of all the others that go to the same map.
    fn change_offer(&mut self, column: usize, offer: Offer) {
        self.offers[column] = offer;
        if self.is_in_map(column) {
            for other in 0..self.offers.len() {
                if self.is_in_map(other) {
                    self.offers[other] = offer;
                }
            }
        }
    }

    /// A bound on the tries for one row, in case a type's errors lead in a circle. A column changes
    /// its offer only a few times, but each time a search for a missing value may come first.
    fn max_tries(&self) -> usize {
        64 * (1 + self.offers.len())
    }

    fn learn(&mut self, error: Error, feedback: Feedback, row: LentRow<'_>) -> Result<(), Error> {
        let columns: &[Column] = &row.cursor.columns;
        let has_learnt: bool = match error.retry_hint() {
            Some(RetryHint::BadQuantity) => {
                let cause = feedback.bad_quantity;
                return Err(cause.map_or(error, |(column, cause)| row.locate(column, cause)));
            }
            // An error that has a column came from a cell that was read directly, and is final.
            _ if error.column().is_some() || self.tries > self.max_tries() => false,
            Some(RetryHint::MissingField(field)) => self.keys.rename(field, columns)?,
            Some(RetryHint::DuplicateField(field)) => self.keys.drop_aliases(field, columns)?,
            Some(&RetryHint::RefusedToken(column, ref expecting)) => {
                // A column of text falls back to a token for a cell that cannot be decoded.
                if !self.offers.get(column).is_some_and(|offer| offer.is_first_guess()) {
                    return Err(row.locate(column, row.cell(column)?.text().err().unwrap_or(error)));
                }
                self.change_offer(column, Offer::after_refusal(expecting));
                true
            }
            Some(RetryHint::RefusedMissing) => match feedback.refused_missing.last() {
                Some(refusal) => self.search_missing(refusal, row)?,
                None => false,
            },
            Some(RetryHint::RefusedValue(text)) => {
                let has_text = |&column: &usize| row.cursor.cell(column) == Some(text.as_bytes());
                let Some(column) = (0..columns.len()).find(has_text) else { return Err(error) };
                return Err(row.locate(column, error));
            }
            None if !feedback.has_reached_columns => !replace(&mut self.has_integer_probe, true),
            None => self.learn_from_unexplained(&feedback, row),
        };
        if has_learnt { Ok(()) } else { Err(error) }
    }

    /// Takes one step in the search for the missing value that a type has refused. Returns whether
    /// the row should be tried again.
    fn search_missing(
        &mut self,
        (was_unit, expecting): &(bool, String),
        row: LentRow<'_>,
    ) -> Result<bool, Error> {
        let suspects: Range<usize> = match self.suspects.take() {
            Some(suspects) if *was_unit => first_half(&suspects),
            Some(suspects) => first_half(&suspects).end..suspects.end,
            None => 0..self.offers.len(),
        };
        let column: usize = suspects.start;
        if suspects.len() != 1 || !was_unit {
            self.suspects = Some(suspects.clone());
            return Ok(!suspects.is_empty());
        }
        let cell: &[u8] = row.cursor.cell(column).unwrap_or_default();
        let offer: Offer = match Wanted::from_wording(expecting) {
            Wanted::String => Offer::AlwaysText,
            // `NA` may be the name of an enum's variant.
            Wanted::Other if self.offers[column] == Offer::Text && !cell.is_empty() => {
                Offer::AlwaysText
            }
            Wanted::F32 | Wanted::F64 if cell.eq_ignore_ascii_case(b"nan") => Offer::AlwaysFloat,
            _ => return Err(row.locate(column, Error::in_cell(MISSING))),
        };
        let is_new: bool = self.offers[column] != offer;
        self.change_offer(column, offer);
        Ok(is_new)
    }

    /// Learns from an error that holds only a message, by what else happened during the try.
    fn learn_from_unexplained(&mut self, feedback: &Feedback, row: LentRow<'_>) -> bool {
        // An untagged enum keeps the errors of its variants to itself.
        if let Some(&(column, _)) = feedback.refused_tokens.last()
            && column < self.offers.len()
            && !self.inferred_in_row.contains(&column)
        {
            let has_quantity: bool = context::with_reader(column, |reader| reader.has_been_read);
            let offer = if has_quantity { Offer::QuantityOrInferred } else { Offer::Inferred };
            match self.is_in_map(column) && self.offers[column] != offer {
                true => self.change_offer(column, offer),
                false => self.inferred_in_row.push(column),
            }
            return true;
        }
        // A quantity may have refused a column that looked like text. With a token it may read the
        // cell, and if not, its error names the column.
        let has_refused_text = |&column: &usize| {
            let text = row.cell(column).and_then(Cell::text).ok();
            self.offers[column] == Offer::LikelyText
                && text.is_some()
                && text.as_deref() == feedback.refused_text.as_deref()
        };
        let column: Option<usize> = (0..self.offers.len()).find(has_refused_text);
        column.inspect(|&column| self.change_offer(column, Offer::Quantity)).is_some()
    }

    pub(super) fn offer_for(&self, column: usize) -> Offer {
        match &self.map_columns {
            MapColumns::Candidates(candidates) if candidates[column] => Offer::AlwaysToken,
            _ if self.inferred_in_row.contains(&column) => Offer::Inferred,
            _ => self.offers[column],
        }
    }
}

fn first_half(columns: &Range<usize>) -> Range<usize> {
    columns.start..columns.start + columns.len().div_ceil(2)
}
