//! Finds the column that a name asks for. The name is a struct's field, or one that the user gave
//! to `Table::column` or to a setting.
//!
//! The name is compared with each column's whole header, and with each part of the header that
//! comes before a possible unit. The closest match wins, and a tie is an error.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use units_grammar::quoted;

use super::describe::Column;
use super::header_unit::is_recognized;
use crate::cell::Origin;
use crate::table::error::{Error, ErrorKind};

/// The most headers that an error lists, so that the message stays readable for a wide table.
const MAX_LISTED_COLUMNS: usize = 24;

/// How closely a name matches a column. The closest comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    /// `Speed (mph)` for `Speed (mph)`. This is how to ask for one of two columns named `Speed`.
    HeaderWithUnit,
    /// `T` for `T (K)`. It comes before the next, so that `t` and `T` can be different columns.
    ExactName,
    /// `size` for `size_mm` in a file that `Writer` may have written, where each is a field's name.
    BeforeWrittenSuffix,
    /// `oil_temp` for `Oil Temp (K)`: letter case, spaces and underscores are ignored.
    FoldedName,
    /// `temp` for `temp_min`, where the rest of the header may not be a unit at all.
    BeforeDoubtfulUnit,
    /// `qqo` for `(Q-Qo)/mA.h`: all punctuation in the header is ignored.
    WithoutPunctuation,
}

/// A column that matches a name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Match {
    pub(crate) rank: Rank,
    pub(crate) column: usize,
    /// Where the name ends in the header, or zero if the name matched the whole header.
    pub(crate) name_end: usize,
}

/// The column that matches a name best, if any does.
pub(crate) fn find(columns: &[Column], name: &str) -> Result<Option<Match>, Error> {
    let best = |(index, column)| best_match(name, column, index);
    let mut matches: Vec<Match> = columns.iter().enumerate().filter_map(best).collect();
    matches.sort();
    match matches[..] {
        [first, second, ..] if first.rank == second.rank => {
            Err(ambiguous(name, [&columns[first.column], &columns[second.column]]))
        }
        _ => Ok(matches.first().copied()),
    }
}

/// As [`find`], but it is an error if no column matches.
pub(crate) fn require(columns: &[Column], name: &str) -> Result<Match, Error> {
    find(columns, name)?.ok_or_else(|| absent(columns, name))
}

fn best_match(name: &str, column: &Column, index: usize) -> Option<Match> {
    let (header, has_unit) = (column.header(), column.name() != column.header());
    let may_be_one_name: bool = column.origin != Origin::Other && !header.ends_with([']', ')']);
    let match_up_to = |name_end: usize, is_doubtful: bool| {
        let is_whole = name_end == 0;
        let text = if is_whole { header } else { &header[..name_end] };
        // Without this, `us` would match `U (s)`.
        let may_drop_punctuation = !(name.is_empty() || is_whole && has_unit || is_negated(text));
        let letters = folded(text).filter(|c| c.is_alphanumeric());
        let rank = match folded(text).eq(folded(name)) {
            true if is_doubtful => Rank::BeforeDoubtfulUnit,
            true if text != name => Rank::FoldedName,
            true if is_whole && has_unit => Rank::HeaderWithUnit,
            true if !is_whole && may_be_one_name => Rank::BeforeWrittenSuffix,
            true => Rank::ExactName,
            false if may_drop_punctuation && letters.eq(folded(name)) => Rank::WithoutPunctuation,
            false => return None,
        };
        Some(Match { rank, column: index, name_end })
    };
    let units = column.candidates.iter().filter(|unit| (1..header.len()).contains(&unit.name_end));
    let before_units = units.filter_map(|unit| {
        match_up_to(unit.name_end, !is_recognized(unit) && unit.name_end != column.name().len())
    });
    before_units.chain(match_up_to(0, false)).min()
}

/// A name in lower case, without its spaces and underscores.
pub(crate) fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_').flat_map(char::to_lowercase)
}

/// Whether a name starts with a minus sign, which must never be ignored as punctuation: a field
/// `im_z` would get the wrong sign from the column `-Im(Z)`.
pub(crate) fn is_negated(name: &str) -> bool {
    name.starts_with(['-', '−', '–'])
}

/// The error for a name that matches two columns equally well.
pub(crate) fn ambiguous(name: &str, [first, second]: [&Column; 2]) -> Error {
    let advice = match first.header() == second.header() {
        true => "read them by their places",
        false => "ask for one by its whole header",
    };
    let [name, first, second] = [name, first.header(), second.header()].map(quoted);
    let cause =
        format!("the name {name} is ambiguous: it fits the columns {first} and {second}; {advice}");
    Error::new(ErrorKind::Column, cause)
}

/// The error for a name that matches no column.
pub(crate) fn absent(columns: &[Column], name: &str) -> Error {
    let listed: Vec<String> =
        columns.iter().take(MAX_LISTED_COLUMNS).map(|column| quoted(column.header())).collect();
    let mut cause = format!("no column is named {}: there are {}", quoted(name), listed.join(", "));
    if columns.len() > listed.len() {
        cause += &format!(" and {} more", columns.len() - listed.len());
    }
    Error::new(ErrorKind::Column, cause)
}
