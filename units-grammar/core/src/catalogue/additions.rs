//! Tells the spellings that were added to the catalogue from those that were released.
//!
//! A user who defines a spelling that the catalogue has gets an error. If that held for every unit ever
//! added, each new unit would break the users who had already defined it themselves. So it holds
//! only for the catalogue of one release, of which `released/` has a frozen copy. Everything else
//! is an *addition*, and a user's definition wins over it.
//!
//! The build script finds the additions by comparing the text files with that copy. The copy is not
//! renewed at later releases, because their users may have defined the additions too.

use super::key::folded;
use super::{in_other_case, is_label, is_unit};

include!(concat!(env!("OUT_DIR"), "/additions.rs"));

/// Whether a whole spelling means something to the catalogue only since the frozen release. It may
/// be a symbol, a name, a label or any other listed spelling, with a prefix, in any letter case. It
/// may also be a unit with `Δ` or with a label, of which either part is new.
///
/// ```
/// use units_grammar::catalogue::is_added;
///
/// assert!(is_added("Ry") && is_added("Millirydbergs"));
/// assert!(!is_added("eV") && !is_added("bale"));
/// ```
pub fn is_added(spelling: &str) -> bool {
    let is_added_pair = |(unit, label): (&str, &str)| {
        let unit: &str = unit.trim_end_matches([' ', '_']);
        is_label(label)
            && (is_in_additions(unit) || is_in_additions(label))
            && (is_unit(unit) || in_other_case(unit).next().is_some())
    };
    let is_compound: bool = spelling.strip_prefix(['Δ', 'δ']).is_some_and(is_in_additions)
        || spelling.char_indices().map(|(at, _)| spelling.split_at(at)).any(is_added_pair);
    is_in_additions(spelling) || is_compound && !is_unit(spelling)
}

/// Whether a spelling is in the tables of additions.
fn is_in_additions(spelling: &str) -> bool {
    // A released symbol is no addition even if one has the same letters in another case.
    if super::symbol(spelling).is_some() {
        return ADDED_SYMBOLS.binary_search(&spelling).is_ok();
    }
    ADDED_FOLDED.binary_search_by(|added| added.chars().cmp(folded(spelling))).is_ok()
}

/// Whether a user's spelling has the letters of an addition, or of a word in one, in any case. Such
/// a word would be `board` in `board foot`.
///
/// ```
/// use units_grammar::catalogue::overlaps_addition;
///
/// assert!(overlaps_addition("RY") && !overlaps_addition("bale"));
/// ```
pub fn overlaps_addition(spelling: &str) -> bool {
    let is_spelling = |word: &str| word.chars().eq(folded(spelling));
    let has_word = |added: &str| added.split(|c: char| !c.is_alphabetic()).any(is_spelling);
    is_added(spelling) || ADDED_FOLDED.iter().any(|added| is_spelling(added) || has_word(added))
}
