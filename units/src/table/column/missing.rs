//! The texts that stand for a missing value: the usual ones, and those that the user adds.
//!
//! Detection counts such a cell neither as a number nor as a word, and the bridge to serde reads it
//! as `None`.

use alloc::string::String;
use alloc::vec::Vec;

use units_grammar::plain_number;

/// These match in any letter case, except that `nA` is nanoamperes. None may end in a digit,
/// because [`MissingValues::contains`] relies on that.
const USUAL: [&str; 11] = ["", "-", "--", "---", "–", "—", "NA", "N/A", "#N/A", "NaN", "null"];

#[derive(Clone, Debug, Default)]
pub(crate) struct MissingValues {
    /// The texts from `Settings::missing`.
    pub(crate) user_defined: Vec<String>,
}

impl MissingValues {
    /// This runs for every cell that is read, so an ordinary number is let through at once.
    #[inline(always)]
    pub(crate) fn contains(&self, cell: &[u8]) -> bool {
        let ends_in_digit = cell.last().is_some_and(u8::is_ascii_digit);
        !(ends_in_digit && self.user_defined.is_empty()) && self.is_listed(cell)
    }

    fn is_listed(&self, cell: &[u8]) -> bool {
        is_one_of(cell, &USUAL) && cell != b"nA" || self.is_user_defined(cell)
    }

    /// Numbers are compared by value, so `-9999` also matches `-9999.0`.
    pub(crate) fn is_user_defined(&self, cell: &[u8]) -> bool {
        let value = |text: &[u8]| plain_number(text).map(|(number, _)| number.to_f64());
        let has_value = |listed: f64| value(cell) == Some(listed);
        let mut texts = self.user_defined.iter().map(String::as_bytes);
        texts.any(|text| text == cell || value(text).is_some_and(has_value))
    }
}

/// Whether a text is one of some words, in any letter case.
pub(crate) fn is_one_of(text: impl AsRef<[u8]>, words: &[impl AsRef<[u8]>]) -> bool {
    words.iter().any(|word| text.as_ref().eq_ignore_ascii_case(word.as_ref()))
}
