//! Finds a column by a name.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use units_grammar::quoted;

use super::describe::Column;
use crate::cell::Confidence;
use crate::table::error::{Error, ErrorKind};

/// A column that fits a name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Match {
    /// The closest fit has the lowest.
    pub(crate) rank: u8,
    pub(crate) column: usize,
    /// Where the name ends in the header. Zero for the whole of it.
    pub(crate) name_end: usize,
}

/// Without letter case, spaces and what stands for them.
pub(crate) fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_').flat_map(char::to_lowercase)
}

fn fit(name: &str, column: &Column, place: usize) -> Option<Match> {
    let header = column.header();
    let ends = column.candidates.iter().filter(|part| (1..header.len()).contains(&part.name_end));
    let names = ends.map(|part| {
        (
            part.name_end,
            part.confidence <= Confidence::Recognized || part.name_end == column.name().len(),
        )
    });
    let rank = |(end, is_sure): (usize, bool)| {
        let own = if end == 0 { header } else { &header[..end] };
        let is_loose =
            || !is_negated(own) && folded(own).filter(|c| c.is_alphanumeric()).eq(folded(name));
        let rank = match own == name {
            true if end == 0 && column.name() != header => 0,
            true if is_sure => 1,
            _ if folded(own).eq(folded(name)) => {
                if is_sure {
                    2
                } else {
                    3
                }
            }
            _ if !name.is_empty() && (end > 0 || column.name() == header) && is_loose() => 4,
            _ => return None,
        };
        Some(Match { rank, column: place, name_end: end })
    };
    [(0, true)].into_iter().chain(names).filter_map(rank).min()
}

/// The column that fits a name best, if any does.
pub(crate) fn find(columns: &[Column], name: &str) -> Result<Option<Match>, Error> {
    let mut fits: Vec<Match> =
        columns.iter().enumerate().filter_map(|(place, column)| fit(name, column, place)).collect();
    fits.sort();
    match fits[..] {
        [first, second, ..] if first.rank == second.rank => {
            Err(ambiguous(name, [&columns[first.column], &columns[second.column]]))
        }
        _ => Ok(fits.first().copied()),
    }
}

pub(crate) fn require(columns: &[Column], name: &str) -> Result<Match, Error> {
    find(columns, name)?.ok_or_else(|| absent(columns, name))
}

pub(crate) fn ambiguous(name: &str, [first, second]: [&Column; 2]) -> Error {
    let advice = if first.header() == second.header() {
        "read them by their places"
    } else {
        "ask for one by its whole header"
    };
    let [name, first, second] = [name, first.header(), second.header()].map(quoted);
    Error::new(
        ErrorKind::Column,
        format!("the name {name} is ambiguous: it fits the columns {first} and {second}; {advice}"),
    )
}

pub(crate) fn absent(columns: &[Column], name: &str) -> Error {
    let listed: Vec<String> =
        columns.iter().take(24).map(|column| quoted(column.header())).collect();
    let more = if columns.len() > listed.len() {
        format!(" and {} more", columns.len() - listed.len())
    } else {
        String::new()
    };
    Error::new(
        ErrorKind::Column,
        format!("no column is named {}: there are {}{more}", quoted(name), listed.join(", ")),
    )
}

/// The column `-Im(Z)` is not `im_z`.
pub(crate) fn is_negated(name: &str) -> bool {
    name.starts_with(['-', '−', '–'])
}
