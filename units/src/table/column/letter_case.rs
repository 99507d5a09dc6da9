//! Headers whose letter case has been lost.
//!
//! Some programs write a whole header in capitals or in title case. `MV` may then be millivolts and
//! `S` seconds, so reading the units as they are written could be wrong by a factor of 10⁹. When
//! the columns are described, such units are marked as doubtful.

use alloc::string::String;

use super::unit_text::UnitRecognizer;
use crate::cell::{Confidence, UnitCandidate};

/// Common units as title case spells them. Title case alone is no evidence, since `Load (N)` has it.
const TITLE_CASE_UNITS: [&str; 12] =
    ["S", "Km", "Kg", "Ms", "Ma", "Mv", "Kpa", "Kw", "Kn", "Cm", "Min", "H"];

/// A header with no longer word may be all symbols, whose capitals are meant: `U (V), P (MW)`.
const MAX_SYMBOL_BYTES: usize = 3;

/// Whether the cells of a header are all in capitals or all in title case, their units included.
pub(super) fn has_lost_case<'a>(cells: impl Iterator<Item = &'a String> + Clone) -> bool {
    let words = || cells.clone().flat_map(|cell| cell.split(|c: char| !c.is_alphabetic()));
    // Programs that write in capitals often leave `µ` as it is.
    let is_upper = |word: &str| !word.contains(|c: char| c.is_lowercase() && c != 'µ');
    let is_title = |word: &str| {
        !word.starts_with(char::is_lowercase) && !word.chars().skip(1).any(char::is_uppercase)
    };
    let has_title_case_unit = || words().any(|word| TITLE_CASE_UNITS.contains(&word));
    words().any(|word| word.len() > MAX_SYMBOL_BYTES)
        && (words().all(is_upper) || words().all(is_title) && has_title_case_unit())
}

/// Marks a unit as doubtful if it would be another unit with a small first letter, or in lower case.
pub(super) fn doubt_capitals(candidate: &mut UnitCandidate, recognizer: &UnitRecognizer) {
    let Some(as_written) = recognizer.exact_unit(&candidate.unit) else { return };
    let first = candidate.unit.chars().take(1).flat_map(char::to_lowercase);
    let with_small_first: String = first.chain(candidate.unit.chars().skip(1)).collect();
    for spelling in [with_small_first, candidate.unit.to_lowercase()] {
        let other = recognizer.exact_unit(&spelling).filter(|other| *other != as_written);
        let Some(other) = other else { continue };
        if other.dimension == as_written.dimension {
            // No type can tell `MV` from `mV`, so reading the column will be an error.
            candidate.alternative = Some(spelling);
        } else if candidate.unit != "A" && candidate.confidence != Confidence::Explicit {
            // A type can tell `S` from `s`. `A` needs no type, since amperes are far likelier.
            candidate.confidence = Confidence::MaybeWord;
        }
    }
}
