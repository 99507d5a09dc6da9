//! A user's custom symbols, and where they occur in a text.
//!
//! A custom symbol need not be a word of the grammar: it may be `€` or `m3/h`. So `syntax` parses a
//! copy of the text in which [`masked`] has turned each into letters, and `resolve` then looks up
//! the same span in the real text.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use super::Folded;
use super::class::{is_blank, is_decimal_mark, is_digit, is_letter, is_sign};
use crate::UnitDef;

/// A custom symbol and the unit that it stands for. It takes precedence over the catalogue.
///
/// ```
/// # use units_grammar::{Mapped, Options, Expected, catalogue, parse};
/// let mapped = [Mapped::new("nm", catalogue::symbol("nmi").unwrap())];
/// let options = Options { mapped: &mapped, ..Options::new() };
/// assert_eq!(parse::<f64>("1 nm", Expected::ANY, &options).unwrap().value, 1852.0);
/// ```
#[derive(Clone, Debug)]
pub struct Mapped {
    pub(in crate::parser) symbol: String,
    pub(in crate::parser) unit: UnitDef,
}

impl Mapped {
    /// Gives `symbol` a meaning. Its look-alike characters are folded as the input's are.
    pub fn new(symbol: &str, unit: UnitDef) -> Mapped {
        Mapped { symbol: Folded::new(symbol).text().trim().into(), unit }
    }

    /// Adds this symbol to `map`, in place of an entry with the same symbol and dimension. One
    /// symbol may so have a meaning for each dimension. An empty symbol is not added.
    pub fn insert_into(self, map: &mut Vec<Mapped>) {
        map.retain(|old| old.symbol != self.symbol || old.unit.dimension != self.unit.dimension);
        if !self.symbol.is_empty() {
            map.push(self);
        }
    }

    /// Whether the symbol is written at offset `at`, and is not part of something longer.
    pub(in crate::parser) fn occurs_at(&self, text: &str, at: usize) -> bool {
        let (before, symbol) = (&text[..at], self.symbol.as_str());
        let Some(after) = text[at..].strip_prefix(symbol) else { return false };
        !is_within_word(before, symbol, after)
            && !is_within_number(before, symbol, after)
            && !is_within_compound_unit(before, symbol, after)
    }

    /// Every offset at which the symbol occurs.
    pub(in crate::parser) fn occurrences<'a>(
        &'a self,
        text: &'a str,
    ) -> impl Iterator<Item = usize> + 'a {
        // Only a character's first byte can equal this byte, so each start is a character boundary.
        let first = self.symbol.bytes().next();
        let starts = text.bytes().enumerate().filter(move |&(_, byte)| Some(byte) == first);
        starts.map(|(at, _)| at).filter(move |&at| self.occurs_at(text, at))
    }
}

/// For example, `m` in `km`, `C` in `°C`, or `m3` in `m30`.
fn is_within_word(before: &str, symbol: &str, after: &str) -> bool {
    before.ends_with(|c: char| is_letter(c) || c == '°')
        || after.starts_with(is_letter)
        || symbol.ends_with(is_digit) && after.starts_with(is_digit)
}

/// Whatever `e` and `x` are mapped to, `1e3` and `1 x 10^3` are numbers. A symbol that starts as a
/// number does, such as `1/min`, is a unit only after a number and a space or an opening bracket.
fn is_within_number(before: &str, symbol: &str, after: &str) -> bool {
    let follows_digits = || before.trim_end().ends_with(|c: char| is_digit(c) || c == '.');
    match symbol {
        "e" | "E" => after.trim_start_matches(is_sign).starts_with(is_digit) && follows_digits(),
        "x" | "X" => after.trim_start().starts_with("10") && follows_digits(),
        _ if symbol.starts_with(|c: char| is_digit(c) || is_decimal_mark(c) || is_sign(c)) => {
            !(before.ends_with([' ', '(', '[']) && before.contains(is_digit))
        }
        _ => false,
    }
}

/// A symbol with an operator in it can only be the whole unit, so `m/s^2` does not hold `m/s`.
fn is_within_compound_unit(before: &str, symbol: &str, after: &str) -> bool {
    // An `e` before the symbol may be the exponent of the number, as in `1e3 m/s`.
    let is_unit_before = |c: char| "/^".contains(c) || is_letter(c) && !"eE".contains(c);
    let is_unit_after = |c: char| !is_blank(c) && !matches!(c, ']' | ')');
    symbol.contains(['/', '*', '^', '·', '+', '²', '³', '¹'])
        && (after.contains(is_unit_after) || before.contains(is_unit_before))
}

/// The text with letters in place of each custom symbol, so that the grammar sees one word there.
/// Each byte becomes one `z`, so a span in the result is the same span in `text`.
pub(in crate::parser) fn masked<'a>(text: &'a str, mapped: &[Mapped]) -> Cow<'a, str> {
    let mut masked = Cow::Borrowed(text);
    for entry in mapped {
        for at in entry.occurrences(text) {
            let length = entry.symbol.len();
            masked.to_mut().replace_range(at..at + length, &"z".repeat(length));
        }
    }
    masked
}
