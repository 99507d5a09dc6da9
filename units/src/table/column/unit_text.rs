//! Says whether a text from a header is a unit, and finds the brackets around such texts.
//!
//! No field's type is known yet, so the question is only whether the text could be a unit. Which
//! unit it is, such as grams or gravity for `g`, is decided when the column is read.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::ops::Range;
use std::collections::HashMap;

use units_grammar::{Expected, UnitDef, looks_like_unit, parse_unit};

use super::missing::is_one_of;
use crate::{Formats, ParseQuantity, si::Pressure};

/// A longer text is not worth parsing: it is a sentence, or a line that was not split.
const MAX_UNIT_BYTES: usize = 64;

/// The cache is emptied at this size, so that it cannot grow with the file.
const MAX_CACHED_TEXTS: usize = 1 << 16;

/// The ways in which a header says that its numbers have no unit.
const NO_UNIT: [&str; 6] = ["", "-", "–", "none", "unitless", "dimensionless"];

/// Recognises the units of the catalogue and of the user's [`Formats`].
#[derive(Clone)]
pub(crate) struct UnitRecognizer {
    formats: Formats,
    /// Detection asks about the same texts for each separator and each candidate header.
    cache: RefCell<HashMap<String, bool>>,
}

impl UnitRecognizer {
    pub(crate) fn new(formats: Formats) -> UnitRecognizer {
        UnitRecognizer { formats, cache: RefCell::default() }
    }

    /// Whether a text could be a unit, in any letter case and for some type.
    pub(crate) fn is_unit(&self, text: &str) -> bool {
        if text.is_empty() || text.len() > MAX_UNIT_BYTES || is_channel_name(text) {
            return false;
        }
        let mut cache = self.cache.borrow_mut();
        if cache.len() > MAX_CACHED_TEXTS {
            cache.clear();
        }
        *cache
            .entry(text.into())
            .or_insert_with(|| looks_like_unit(text, &self.formats.options("")))
    }

    /// The unit that a text means in exactly its letter case, with no type to help.
    pub(crate) fn exact_unit(&self, text: &str) -> Option<UnitDef> {
        parse_unit(text, Expected::ANY, &self.formats.options("")).ok()
    }

    pub(super) fn is_pressure_unit(&self, text: &str) -> bool {
        parse_unit(text, Pressure::<f64>::EXPECTED, &self.formats.options("")).is_ok()
    }
}

/// `T1` and `CH2` name channels, although the grammar could read them as powers of units.
fn is_channel_name(text: &str) -> bool {
    let letters = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = &text[letters.len()..];
    let is_word = !letters.is_empty() && letters.chars().all(char::is_alphabetic);
    is_word && (number == "1" || !number.is_empty() && letters.eq_ignore_ascii_case("ch"))
}

/// The unit as it is written, or `1` if the text says that there is no unit, as `-` does.
pub(crate) fn unit_or_one(unit: &str) -> &str {
    if is_one_of(unit, &NO_UNIT) { "1" } else { unit }
}

/// The outermost pairs of brackets of any kind. Each range includes its brackets.
pub(crate) fn bracket_groups(text: &str) -> Vec<Range<usize>> {
    let (mut groups, mut depth, mut start) = (Vec::new(), 0_usize, 0);
    for (at, bracket) in text.match_indices(['(', '[', '{', ')', ']', '}']) {
        match (matches!(bracket, "(" | "[" | "{"), depth) {
            (true, 0) => (start, depth) = (at, 1),
            (true, _) => depth += 1,
            (false, 1) => {
                groups.push(start..at + 1);
                depth = 0;
            }
            (false, _) => depth = depth.saturating_sub(1),
        }
    }
    groups
}

/// The offsets at which a character stands outside all brackets.
pub(crate) fn outside_brackets(text: &str, sign: char) -> impl Iterator<Item = usize> {
    let groups = bracket_groups(text);
    let offsets = text.match_indices(sign).map(|(at, _)| at);
    offsets.filter(move |at| !groups.iter().any(|group| group.contains(at)))
}

/// A cell from a row of units without the brackets around it: `[km/h]` gives `km/h`.
pub(crate) fn unbracketed(cell: &str) -> &str {
    match &bracket_groups(cell)[..] {
        [whole] if whole.len() == cell.len() => cell[1..cell.len() - 1].trim(),
        _ => cell,
    }
}
