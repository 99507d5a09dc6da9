//! Looks up what is known about a spelling beyond its plain meaning: that `C` may be `°C`, that
//! `kt` has two meanings, or that `ton` is refused.
//!
//! The table is `spellings.txt`, whose header describes each kind of row with an example. The
//! parser uses it to find the meanings of a word, and to explain a word that it refuses.

use super::key::bucket;
use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/spellings.rs"));

/// One row of `spellings.txt`.
pub(crate) struct Spelling {
    written: &'static [&'static str],
    pub(crate) kind: SpellingKind,
    position: Position,
    /// The row applies only where a quantity of this dimension is expected.
    target: Option<Dimension>,
    pub(crate) senses: &'static [Sense],
    /// Why the spelling is refused, in a row of the kind `Refused`.
    pub(crate) reason: &'static str,
}

/// One meaning of a word.
pub(crate) struct Sense {
    /// A spelling that has only this meaning, for messages to offer.
    pub(crate) spelling: &'static str,
    pub(crate) unit: UnitDef,
}

/// What a row says about its spellings. The variants are the keywords of `spellings.txt`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SpellingKind {
    /// It has a second meaning, for where the plain one has the wrong dimension: `C` for `°C`.
    Second,
    /// It has equally likely meanings, and the expected dimension decides: `kt`.
    Equal,
    /// It has this meaning in place of the plain one: `a` is a year in `t/a`.
    Only,
    /// It is a letter of an electronic part's value, and may replace the decimal mark: `4k7`.
    Part,
    /// It is a unit, but may also be two symbols run together: `mK` in `W/mK`.
    Splits,
    /// It has a prefix, and is still read in another letter case: `KG`.
    Recased,
    /// It has no prefix, and is still read only as it is written: `Wb`.
    Cased,
    /// It has several sizes of one dimension, and so is refused: `ton`.
    Several,
    /// It is refused, for a reason that the row gives: `dBA`.
    Refused,
    /// People use it for another unit, which a hint offers: `nm` for `N*m`.
    Habit,
}

/// Where a word must be for a row to apply. The fields of [`Context`] explain each.
#[derive(Clone, Copy)]
enum Position {
    Anywhere,
    Alone,
    Glued,
    Under,
    Above,
}

/// Where a word is in its text, and what the text is expected to be.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Context {
    /// The word is the whole unit of a number, as `m` is in `5 m` and not in `5 m/s`.
    pub(crate) is_alone: bool,
    /// The word touches the number before it, as in `5m`.
    pub(crate) is_glued: bool,
    /// The word is in a denominator: after a slash, or with a negative exponent.
    pub(crate) is_under: bool,
    /// The expected dimension, if there is one.
    pub(crate) target: Option<Dimension>,
}

impl Spelling {
    fn applies(&self, context: Context) -> bool {
        let is_in_position = match self.position {
            Position::Anywhere => true,
            Position::Alone => context.is_alone,
            Position::Glued => context.is_alone && context.is_glued,
            Position::Under => context.is_under,
            Position::Above => !context.is_under,
        };
        is_in_position && (self.target.is_none() || self.target == context.target)
    }
}

/// The rows of one kind that list a word.
fn rows(word: &str, kind: SpellingKind) -> impl Iterator<Item = &'static Spelling> {
    let lists_word =
        move |row: &Spelling| row.written.iter().any(|pattern| matches_pattern(pattern, word));
    let bucket = BUCKETS[bucket(word.as_bytes())].iter().map(|&row| &SPELLINGS[usize::from(row)]);
    bucket.filter(move |row| row.kind == kind && lists_word(row))
}

/// Whether a row of this kind applies to a word.
pub(crate) fn is_listed_as(word: &str, kind: SpellingKind, context: Context) -> bool {
    rows(word, kind).any(|row| row.applies(context))
}

/// The meanings that the applicable rows of this kind give a word.
pub(crate) fn senses(
    word: &str,
    kind: SpellingKind,
    context: Context,
) -> impl Iterator<Item = &'static Sense> {
    rows(word, kind).filter(move |row| row.applies(context)).flat_map(|row| row.senses)
}

/// The `Second` and `Only` meanings of a word, whatever its context.
pub(crate) fn senses_anywhere(word: &str) -> impl Iterator<Item = &'static Sense> {
    rows(word, SpellingKind::Second)
        .chain(rows(word, SpellingKind::Only))
        .flat_map(|row| row.senses)
}

/// The row that says why a well-known spelling is not read, if there is one.
pub(crate) fn refusal(word: &str) -> Option<&'static Spelling> {
    rows(word, SpellingKind::Several).chain(rows(word, SpellingKind::Refused)).next()
}

/// Whether a word matches a spelling as the text files write it, perhaps with `~` or `*`.
pub(super) fn matches_pattern(pattern: &str, word: &str) -> bool {
    let fold =
        |byte: u8| if matches!(byte, b'_' | b'-') { b' ' } else { byte.to_ascii_lowercase() };
    match (pattern.strip_prefix('~'), pattern.strip_suffix('*')) {
        (Some(name), _) => {
            name.len() == word.len() && word.bytes().map(fold).eq(name.bytes().map(fold))
        }
        // `dB*` must not cover the decibecquerel `dBq`, nor its cube, which is looked up as `dBq3`.
        (_, Some(start)) => {
            word.starts_with(start) && super::symbol(word.trim_end_matches('3')).is_none()
        }
        _ => pattern == word,
    }
}

/// Each dimension that gives some spelling a meaning when it is expected: those after `for` in
/// `spellings.txt`, and those of the decibel units.
pub(crate) fn targets() -> impl Iterator<Item = Dimension> {
    let of_levels = super::Reference::all().iter().map(|level| level.dimension);
    SPELLINGS.iter().filter_map(|row| row.target).chain(of_levels)
}
