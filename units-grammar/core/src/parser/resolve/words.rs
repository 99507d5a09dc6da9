//! What a word can mean where it stands.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use super::names::{degree_of, lookup_word};
use super::tree::{Doubt, Meaning, Word};
use super::{case, splits};
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Request;
use crate::{Base, Dimension, UnitDef};

/// Which meanings of a word are looked for. Each has those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::parser) enum Meanings {
    /// Those of the word as it is written, that hold with no target.
    Plain,
    /// Those in another letter case, for a word that has no other.
    Recased,
    /// Those that only a target can choose.
    All,
}

// The ranks of meanings, in the order in which they are taken.
const BEHIND_MAPPED: u8 = 1;
const SECOND_MEANING: u8 = 2;
const SPLIT: u8 = 4;
pub(in crate::parser) const OTHER_CASE: u8 = 8;

pub(super) struct Words<'a> {
    pub(super) request: Request<'a>,
    meanings: Meanings,
    pub(super) doubts: Vec<Doubt>,
    /// Whether a word has been read in another letter case than it is written in.
    pub(super) has_recased: bool,
    /// Whether one will be, so that a capital letter may stand for a small one.
    doubts_capitals: bool,
}

impl<'a> Words<'a> {
    pub(super) fn new(request: Request<'a>, meanings: Meanings) -> Words<'a> {
        let doubts_capitals = meanings == Meanings::All && case::is_untrusted(request.text);
        Words { request, meanings, doubts: Vec::new(), has_recased: false, doubts_capitals }
    }

    pub(super) fn is_mapped(&self, word: &str) -> bool {
        self.request.options.mapped.iter().any(|entry| entry.symbol == word)
    }

    /// The unit that a word stands for. `plain` is its meaning in the catalogue.
    pub(super) fn unit(
        &mut self,
        span: Span,
        plain: Option<UnitDef>,
        context: Context,
    ) -> Result<Word, Fault> {
        let word = &self.request.text[span.clone()];
        let fits = |scale: &UnitDef| {
            !context.is_alone || context.target.is_none_or(|of| of == scale.dimension)
        };
        if let Some(scale) =
            plain.filter(fits).filter(|_| self.meanings < Meanings::All && !self.is_mapped(word))
        {
            return Ok(Word { scale, doubt: None });
        }
        let is_same =
            |doubt: &Doubt| doubt.word == word && self.is_alike(word, doubt.context, context);
        if let Some(known) = self.doubts.iter().position(is_same) {
            self.doubts[known].spans.push(span);
            return Ok(Word { scale: self.doubts[known].meanings[0].scale, doubt: Some(known) });
        }
        let meanings = self.meanings_of(word, plain, context);
        self.has_recased |= meanings.first().is_some_and(|first| first.rank == OTHER_CASE);
        match meanings[..] {
            [] | [Meaning { is_read: false, .. }] => Err(Cause::UnknownWord.at(span)),
            [Meaning { scale, lead: None, .. }] => Ok(Word { scale, doubt: None }),
            [Meaning { scale, .. }, ..] => {
                self.doubts.push(Doubt {
                    word: word.into(),
                    context,
                    spans: [span].into(),
                    meanings,
                });
                Ok(Word { scale, doubt: Some(self.doubts.len() - 1) })
            }
        }
    }

    /// Whether the same is known of a word in two places.
    fn is_alike(&self, word: &str, first: Context, second: Context) -> bool {
        [SpellingKind::Second, SpellingKind::Only, SpellingKind::Part, SpellingKind::Splits]
            .into_iter()
            .all(|standing| {
                catalogue::is_listed_as(word, standing, first)
                    == catalogue::is_listed_as(word, standing, second)
            })
    }

    fn meanings_of(&self, word: &str, plain: Option<UnitDef>, context: Context) -> Vec<Meaning> {
        let (options, all) = (self.request.options, self.meanings == Meanings::All);
        let listed = |standing: SpellingKind, rank: u8| {
            let senses = catalogue::senses(word, standing, context);
            senses.map(move |sense| Meaning::new(sense.unit, rank, sense.spelling.into()))
        };
        let mut meanings = self.mapped(word);
        let rank = if meanings.is_empty() { 0 } else { BEHIND_MAPPED };
        if meanings.is_empty() || all {
            let only =
                listed(SpellingKind::Only, rank).chain(listed(SpellingKind::Part, rank)).next();
            meanings
                .extend(only.or_else(|| plain.map(|scale| Meaning::new(scale, rank, word.into()))));
            meanings.extend(listed(SpellingKind::Equal, rank));
        }
        let is_unknown = meanings.is_empty();
        if all {
            meanings.extend(listed(SpellingKind::Second, SECOND_MEANING));
        }
        if catalogue::refusal(word).is_some() {
            return meanings;
        }
        if all && (is_unknown || catalogue::is_listed_as(word, SpellingKind::Splits, context)) {
            // What `ignore_case` reads comes before a split.
            meanings.extend(splits::meanings(
                word,
                if options.ignore_case { OTHER_CASE + 1 } else { SPLIT },
            ));
        }
        if options.ignore_case && (meanings.is_empty() || all) {
            meanings.extend(case::in_any_case(word, &self.request, OTHER_CASE));
        } else if is_unknown && (all || self.meanings == Meanings::Recased && !needs_target(word)) {
            meanings.extend(case::unhidden(word, OTHER_CASE, &self.request));
        }
        if self.doubts_capitals && case::is_capital(word) && !options.ignore_case {
            let small = word.to_lowercase();
            meanings
                .extend(lookup_word(&small).map(|scale| Meaning::new(scale, OTHER_CASE, small)));
        }
        meanings
    }

    /// The meanings that the input map gives a word, or the scale after its `Δ`.
    fn mapped(&self, word: &str) -> Vec<Meaning> {
        let own = |word: &str| -> Vec<UnitDef> {
            let entries = self.request.options.mapped.iter().filter(|entry| entry.symbol == word);
            entries.map(|entry| entry.unit).collect()
        };
        let scales = match word.strip_prefix('Δ').filter(|_| !self.is_mapped(word)) {
            Some(scale) => own(scale).into_iter().filter_map(degree_of).collect(),
            None => own(word),
        };
        scales.into_iter().map(spelled_out).collect()
    }
}

/// Whether the only word of a text has no meaning that a target could choose, so that it need not
/// be read again for those.
pub(in crate::parser) fn is_hopeless(request: &Request<'_>, span: &Span) -> bool {
    let (word, before) = (&request.text[span.clone()], &request.text[..span.start]);
    let context = Context {
        is_alone: true,
        is_glued: true,
        is_under: false,
        target: request.expected.dimension,
    };
    let words = Words {
        request: *request,
        meanings: Meanings::All,
        doubts: Vec::new(),
        has_recased: false,
        doubts_capitals: false,
    };
    let may_fit = |meaning: &Meaning| {
        let product =
            meaning.lead.and_then(|lead| lead.dimension.checked_mul(meaning.scale.dimension));
        // An angle may be left unsaid.
        let is_near = |(found, wanted): (Dimension, Dimension)| {
            let (found, wanted) = (found.halves(), wanted.halves());
            Base::ALL
                .iter()
                .all(|&base| base == Base::Angle || found[base as usize] == wanted[base as usize])
        };
        product.zip(context.target).is_none_or(is_near)
    };
    span.end == request.text.len()
        && before.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b' '))
        && !words.meanings_of(word, None, context).iter().any(may_fit)
}

/// Whether a word has a meaning as it is written, for some target.
fn needs_target(word: &str) -> bool {
    catalogue::senses_anywhere(word).next().is_some()
}

/// A meaning that has no symbol of its own, in a spelling that parses.
fn spelled_out(scale: UnitDef) -> Meaning {
    let size = crate::Exact::from(scale.factor).to_f64();
    let unit = match catalogue::quantity(scale.dimension) {
        Some(named) => named.unit.to_string(),
        None => scale.dimension.to_string(),
    };
    Meaning::new(scale, 0, format!("({size:?} {unit})"))
}
