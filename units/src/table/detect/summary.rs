//! Recognises the first cell of a line that sums a table up or gives a setting.
//!
//! `footer.rs` sets such a line aside, and `Writer` puts such a text in quotes to keep its row.

use alloc::vec::Vec;

use crate::table::column::is_one_of;

/// Words that start a summary, whatever follows them.
#[rustfmt::skip]
const CLEAR_WORDS: [&str; 11] = [
    "total", "totals", "sum", "summe", "mean", "average", "avg", "mittelwert", "median", "stdev", "eof",
];

/// Words that may start a summary or a name, such as `End cap` or `Standard bolt`.
#[rustfmt::skip]
const UNCLEAR_WORDS: [&str; 11] = [
    "min", "minimum", "max", "maximum", "std", "standard", "count", "rows", "samples", "records", "end",
];

/// Second words that make the first one clear, as in `End of test` or `Standard deviation`.
const SECOND_WORDS: [&str; 7] = ["of", "dev", "deviation", "error", "value", "values", "data"];

/// How well a cell shows that its line is no row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SummaryEvidence {
    /// As in `Total mass`, `Max`, `End of test` or `Operator:`.
    Strong,
    /// As in `End cap`, `Max force` or `Bolt: long`, any of which may be the name of a row.
    Weak,
}

impl SummaryEvidence {
    /// `has_values` says whether the line has a value where the rows do.
    pub(super) fn of(cell: &str, has_values: bool) -> Option<SummaryEvidence> {
        // Digits count as part of a word, because `MAX232` is a chip.
        let words: Vec<&str> = words(cell, char::is_alphanumeric).take(2).collect();
        let is_strong: bool = match words[..] {
            _ if cell.ends_with(':') => true,
            [first, ..] if is_one_of(first, &CLEAR_WORDS) => true,
            _ if is_setting(cell) => !has_values,
            [first, ..] if is_one_of(first, &UNCLEAR_WORDS) => {
                words.get(1).is_none_or(|second| is_one_of(second, &SECOND_WORDS))
            }
            _ => return None,
        };
        Some(if is_strong { SummaryEvidence::Strong } else { SummaryEvidence::Weak })
    }
}

/// Whether a cell may start a summary or give a setting: `Total`, `Operator:`, `Rate = 10`.
///
/// Every release of `Writer` has quoted exactly these texts, and its files are recognised by that.
/// So a word that is added to the lists above must not count here.
pub(super) fn is_summary(cell: &str) -> bool {
    let word: &str = words(cell, char::is_alphabetic).next().unwrap_or("");
    is_setting(cell) || is_one_of(word, &CLEAR_WORDS) || is_one_of(word, &UNCLEAR_WORDS)
}

fn is_setting(cell: &str) -> bool {
    cell.ends_with(':') || cell.contains(": ") || cell.contains(" = ")
}

fn words(cell: &str, is_in_word: fn(char) -> bool) -> impl Iterator<Item = &str> {
    cell.split(move |c: char| !is_in_word(c)).filter(|word| !word.is_empty())
}
