//! Looks a spelling up in `spellings.txt`, whose header describes it.

use super::key::bucket;
use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/spellings.rs"));

/// One line of the table.
pub(crate) struct Spelling {
    written: &'static [&'static str],
    pub(crate) standing: Standing,
    place: Place,
    target: Option<Dimension>,
    pub(crate) senses: &'static [Sense],
    pub(crate) reason: &'static str,
}

/// A meaning, and a spelling that has it alone.
pub(crate) struct Sense {
    pub(crate) spelling: &'static str,
    pub(crate) scale: UnitDef,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Standing {
    Second,
    Equal,
    Only,
    Part,
    Splits,
    Recased,
    Cased,
    Several,
    Refused,
    Habit,
}

/// Where a word has to stand for a line to hold.
#[derive(Clone, Copy)]
enum Place {
    Anywhere,
    Alone,
    Glued,
    Under,
    Above,
}

/// Where a word stands, and what its text is read as.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Context {
    pub(crate) is_alone: bool,
    pub(crate) is_glued: bool,
    pub(crate) is_under: bool,
    pub(crate) target: Option<Dimension>,
}

impl Spelling {
    fn holds(&self, context: Context) -> bool {
        let is_in_place = match self.place {
            Place::Anywhere => true,
            Place::Alone => context.is_alone,
            Place::Glued => context.is_alone && context.is_glued,
            Place::Under => context.is_under,
            Place::Above => !context.is_under,
        };
        is_in_place && (self.target.is_none() || self.target == context.target)
    }
}

fn lines(word: &str, standing: Standing) -> impl Iterator<Item = &'static Spelling> {
    let is_written = move |line: &Spelling| line.written.iter().any(|written| fits(written, word));
    let near = BUCKETS[bucket(word.as_bytes())].iter().map(|&line| &SPELLINGS[usize::from(line)]);
    near.filter(move |line| line.standing == standing && is_written(line))
}

/// Whether a word has this standing here.
pub(crate) fn stands(word: &str, standing: Standing, context: Context) -> bool {
    lines(word, standing).any(|line| line.holds(context))
}

pub(crate) fn senses(
    word: &str,
    standing: Standing,
    context: Context,
) -> impl Iterator<Item = &'static Sense> {
    lines(word, standing).filter(move |line| line.holds(context)).flat_map(|line| line.senses)
}

/// The meanings that a word has for some target, wherever it stands.
pub(crate) fn senses_anywhere(word: &str) -> impl Iterator<Item = &'static Sense> {
    let all = [Standing::Second, Standing::Only]
        .into_iter()
        .flat_map(move |standing| lines(word, standing));
    all.flat_map(|line| line.senses)
}

/// Why a well-known spelling is not read.
pub(crate) fn refusal(word: &str) -> Option<&'static Spelling> {
    lines(word, Standing::Several).chain(lines(word, Standing::Refused)).next()
}

pub(super) fn fits(written: &str, word: &str) -> bool {
    let plain =
        |byte: u8| if matches!(byte, b'_' | b'-') { b' ' } else { byte.to_ascii_lowercase() };
    match (written.strip_prefix('~'), written.strip_suffix('*')) {
        (Some(name), _) => {
            name.len() == word.len() && word.bytes().map(plain).eq(name.bytes().map(plain))
        }
        (_, Some(start)) => {
            word.starts_with(start) && super::symbol(word.trim_end_matches('3')).is_none()
        }
        _ => written == word,
    }
}

/// The targets that some line asks for.
pub(crate) fn targets() -> impl Iterator<Item = Dimension> {
    SPELLINGS
        .iter()
        .filter_map(|line| line.target)
        .chain(super::Reference::all().iter().map(|level| level.dimension))
}
