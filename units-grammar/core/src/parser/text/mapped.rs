//! Users' own symbols, which need not be words of the grammar.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use super::Folded;
use super::class::{is_blank, is_decimal_mark, is_digit, is_letter, is_sign};
use crate::UnitDef;

/// A user's own symbol.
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

    /// Adds this to a map, in place of an entry with the same symbol and dimension.
    pub fn insert_into(self, map: &mut Vec<Mapped>) {
        map.retain(|old| old.symbol != self.symbol || old.unit.dimension != self.unit.dimension);
        if !self.symbol.is_empty() {
            map.push(self);
        }
    }

    /// Whether the symbol stands whole at this place in the text.
    pub(in crate::parser) fn occurs_at(&self, text: &str, at: usize) -> bool {
        let (before, symbol) = (&text[..at], self.symbol.as_str());
        let Some(after) = text[at..].strip_prefix(symbol) else { return false };
        if before.ends_with(is_letter) || before.ends_with('°') || after.starts_with(is_letter) {
            return false;
        }
        if symbol.ends_with(is_digit) && after.starts_with(is_digit) {
            return false;
        }
        // Whatever `e` and `x` are mapped to, `1e3` and `1 x 10^3` are numbers.
        let is_scale = match symbol {
            "e" | "E" => after.trim_start_matches(is_sign).starts_with(is_digit),
            "x" | "X" => after.trim_start().starts_with("10"),
            _ => false,
        };
        if is_scale && before.trim_end().ends_with(|c: char| is_digit(c) || c == '.') {
            return false;
        }
        if symbol.starts_with(|c: char| is_digit(c) || is_decimal_mark(c) || is_sign(c)) {
            let follows_number = before.ends_with([' ', '(', '[']) && before.contains(is_digit);
            if !follows_number {
                return false;
            }
        }
        // A symbol with an operator in it is only ever the whole unit: `m/s^2` holds no `m/s`.
        !symbol.contains(['/', '*', '^', '·', '+', '²', '³', '¹'])
            || (after.trim_matches(|c: char| is_blank(c) || matches!(c, ']' | ')')).is_empty()
                && !before
                    .contains(|c: char| "/^".contains(c) || is_letter(c) && !"eE".contains(c)))
    }

    /// Every place where the symbol stands.
    pub(in crate::parser) fn occurrences<'a>(
        &'a self,
        text: &'a str,
    ) -> impl Iterator<Item = usize> + 'a {
        let first = self.symbol.bytes().next();
        let starts = text.bytes().enumerate().filter(move |&(_, byte)| Some(byte) == first);
        starts.map(|(at, _)| at).filter(move |&at| self.occurs_at(text, at))
    }
}

/// The text with letters in place of each mapped symbol, so that the grammar sees one word there.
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
