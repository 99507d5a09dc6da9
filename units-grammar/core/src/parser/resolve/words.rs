//! Finds what each word of a text can mean where it stands.
//!
//! Most words have one meaning. `lb` may also be a force, `Ncm` may be two symbols, and `KG` may be
//! `kg`. [`Words`] collects such meanings with their ranks while `builder` walks the text, and
//! `evaluate` chooses among them. It also notes the few facts that words tell about the whole text.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::names::{as_difference, has_dimension_of, lookup_word};
use super::tree::{Ambiguity, Meaning, Tree, Word, rank};
use super::{case, gigaradian, splits};
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::full_dimension::same_apart_from_angle;
use crate::parser::options::Request;
use crate::{Exact, UnitDef};

/// Which meanings of a word are looked up. Each variant includes those before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Lookup {
    /// The meanings of the word as it is written.
    AsWritten,
    /// For a word that has no such meaning, those in another letter case: `KG`.
    OtherCase,
    /// Also those that only an expected dimension can choose: `lb` as a force, `Ncm` as `N*cm`.
    All,
}

/// The words of one text, as far as it has been resolved.
pub(super) struct Words<'a> {
    pub(super) request: Request<'a>,
    lookup: Lookup,
    /// Whether a capital letter also has the meaning of the small letter, as the `H` of `KM/H` has.
    capitals_may_be_small: bool,
    /// Whether some word has been resolved only in another letter case.
    has_wrong_case: bool,
    /// The first word that is one capital letter.
    first_capital: Option<Span>,
    /// The tree that is being built. The words fill in its ambiguities, and what they say of the text.
    pub(super) tree: Tree,
}

impl<'a> Words<'a> {
    pub(super) fn new(request: Request<'a>, lookup: Lookup) -> Words<'a> {
        Words {
            request,
            lookup,
            capitals_may_be_small: lookup == Lookup::All
                && case::has_word_in_wrong_case(request.text),
            has_wrong_case: false,
            first_capital: None,
            tree: Tree::default(),
        }
    }

    /// Resolves the word at `span`. `plain` is the unit that `names` has found for it, if any.
    pub(super) fn resolve(
        &mut self,
        span: &Span,
        plain: Option<UnitDef>,
        context: Context,
    ) -> Result<Word, Fault> {
        let written: &str = &self.request.text[span.clone()];
        let is_mapped: bool = self.request.is_mapped(written);
        let plain: Option<UnitDef> = plain.or_else(|| gigaradian::as_printed(&self.request, span));
        // A lone unit of the wrong dimension may have another meaning here: `5m` as a time.
        let fits =
            |unit: UnitDef| !context.is_alone || self.request.expected.allows(unit.dimension);
        let word: Word = match plain {
            Some(unit) if self.lookup != Lookup::All && !is_mapped && fits(unit) => unit.into(),
            _ => self.look_up(span, plain, context)?,
        };
        self.tree.has_hertz |=
            ends_with_in_any_case(written, "Hz") || ends_with_in_any_case(written, "hertz");
        self.tree.has_energy_unit |= self.is_energy_unit(written, word);
        if case::is_capital(written) && !is_mapped {
            self.first_capital.get_or_insert(span.clone());
        }
        Ok(word)
    }

    /// All the meanings of an ambiguous word, and none for any other word.
    pub(super) fn meanings(&self, word: Word) -> &[Meaning] {
        word.ambiguity.map_or(&[], |index| &self.tree.ambiguities[index].meanings)
    }

    /// Rejects `5 KM/H` where no dimension is expected. `KM` shows that the letter case cannot be
    /// trusted, so the `H` may be an hour as well as a henry.
    pub(super) fn check_capitals(&self) -> Result<(), Fault> {
        let Request { expected, options, .. } = self.request;
        match &self.first_capital {
            Some(capital) if self.has_wrong_case && expected.is_any() && !options.ignore_case => {
                Err(Cause::AmbiguousCapital.at(capital.clone()))
            }
            _ => Ok(()),
        }
    }

    /// Whether a word is a unit of energy or power, or starts with one, as `Jm` does. The newton
    /// metre has the dimension of an energy, but is the unit of torque.
    fn is_energy_unit(&self, written: &str, word: Word) -> bool {
        let splits = self.meanings(word).iter().filter(|meaning| !meaning.spelling.contains("Nm*"));
        let mut units = splits.filter_map(|meaning| meaning.first_symbol).chain([word.unit]);
        !ends_with_in_any_case(written, "Nm")
            && units.any(|unit| ["J", "W"].iter().any(|it| has_dimension_of(it, unit.dimension)))
    }

    /// Resolves a word that may have other meanings than `plain`, and records any ambiguity.
    fn look_up(
        &mut self,
        span: &Span,
        plain: Option<UnitDef>,
        context: Context,
    ) -> Result<Word, Fault> {
        let word: &str = &self.request.text[span.clone()];
        let is_same = |earlier: &Ambiguity| {
            earlier.word == word && has_same_meanings(word, earlier.context, context)
        };
        if let Some(index) = self.tree.ambiguities.iter().position(is_same) {
            let earlier: &mut Ambiguity = &mut self.tree.ambiguities[index];
            earlier.spans.push(span.clone());
            return Ok(Word { unit: earlier.meanings[0].unit, ambiguity: Some(index) });
        }
        let meanings: Vec<Meaning> = self.find_meanings(word, plain, context);
        self.has_wrong_case |= meanings.first().is_some_and(|first| first.rank == rank::OTHER_CASE);
        match meanings[..] {
            [] | [Meaning { is_accepted: false, .. }] => Err(Cause::UnknownWord.at(span.clone())),
            [Meaning { unit, first_symbol: None, .. }] => Ok(unit.into()),
            [Meaning { unit, .. }, ..] => {
                let (word, spans) = (word.into(), Vec::from([span.clone()]));
                self.tree.ambiguities.push(Ambiguity { word, context, spans, meanings });
                Ok(Word { unit, ambiguity: Some(self.tree.ambiguities.len() - 1) })
            }
        }
    }

    /// The meanings of a word that `lookup` asks for: the user's, the catalogue's, and then guesses.
    fn find_meanings(&self, word: &str, plain: Option<UnitDef>, context: Context) -> Vec<Meaning> {
        let wants_all: bool = self.lookup == Lookup::All;
        let listed = |kind: SpellingKind, rank: u8| {
            catalogue::senses(word, kind, context)
                .map(move |listed| Meaning::new(listed.unit, rank, listed.spelling.into()))
        };
        let mut meanings: Vec<Meaning> = self.mapped_meanings(word);
        if meanings.is_empty() || wants_all {
            let rank: u8 = if meanings.is_empty() { rank::PLAIN } else { rank::BEHIND_MAPPED };
            // In some contexts another meaning replaces the plain one: the `k` of `10k` is `kΩ`.
            let instead =
                listed(SpellingKind::Only, rank).chain(listed(SpellingKind::Part, rank)).next();
            meanings.extend(instead.or_else(|| Some(Meaning::new(plain?, rank, word.into()))));
            meanings.extend(listed(SpellingKind::Equal, rank));
        }
        let is_unknown: bool = meanings.is_empty();
        if wants_all {
            meanings.extend(listed(SpellingKind::Second, rank::SECOND_MEANING));
        }
        // No guess is made for a spelling that the catalogue rejects, such as `ton`.
        if catalogue::refusal(word).is_none() {
            meanings.extend(self.guesses(word, context, is_unknown));
        }
        meanings
    }

    /// The meanings of a word as two symbols, and in another letter case.
    fn guesses(&self, word: &str, context: Context, is_unknown: bool) -> Vec<Meaning> {
        let mut meanings: Vec<Meaning> = Vec::new();
        let wants_all: bool = self.lookup == Lookup::All;
        let ignore_case: bool = self.request.options.ignore_case;
        if wants_all && (is_unknown || catalogue::is_listed_as(word, SpellingKind::Splits, context))
        {
            // Under `ignore_case`, another case is more likely than a split.
            let rank: u8 = if ignore_case { rank::OTHER_CASE + 1 } else { rank::SPLIT };
            meanings.extend(splits::meanings(word, rank));
        }
        if ignore_case {
            if is_unknown || wants_all {
                meanings.extend(case::in_any_case(&self.request, word));
            }
            return meanings;
        }
        // A word with a meaning for some expected type is not guessed at: `Mi` is no mile.
        let has_no_meaning = || catalogue::senses_anywhere(word).next().is_none();
        if is_unknown && (wants_all || self.lookup == Lookup::OtherCase && has_no_meaning()) {
            meanings.extend(case::in_other_case(&self.request, word));
        }
        if self.capitals_may_be_small && case::is_capital(word) {
            let small: String = word.to_lowercase();
            let unit: Option<UnitDef> = lookup_word(&small);
            meanings.extend(unit.map(|unit| Meaning::new(unit, rank::OTHER_CASE, small)));
        }
        meanings
    }

    /// The meanings that the user has given a word, or has given the symbol after its `Δ`.
    fn mapped_meanings(&self, word: &str) -> Vec<Meaning> {
        let units = |symbol| self.request.mapped_units(symbol);
        match word.strip_prefix('Δ').filter(|_| !self.request.is_mapped(word)) {
            Some(symbol) => units(symbol).filter_map(as_difference).map(spelled_in_si).collect(),
            None => units(word).map(spelled_in_si).collect(),
        }
    }
}

/// Whether the same lines of `spellings.txt` apply to a word in both contexts.
fn has_same_meanings(word: &str, first: Context, second: Context) -> bool {
    use SpellingKind::{Only, Part, Second, Splits};
    let is_listed = |kind, context| catalogue::is_listed_as(word, kind, context);
    [Second, Only, Part, Splits]
        .iter()
        .all(|&kind| is_listed(kind, first) == is_listed(kind, second))
}

fn ends_with_in_any_case(word: &str, suffix: &str) -> bool {
    let start: usize = word.len().saturating_sub(suffix.len());
    word.as_bytes()[start..].eq_ignore_ascii_case(suffix.as_bytes())
}

/// The meaning of a user's symbol. No other symbol has it, so it is spelled as `(1852.0 m)`.
fn spelled_in_si(unit: UnitDef) -> Meaning {
    let size: f64 = Exact::from(unit.factor).to_f64();
    let named = catalogue::quantity(unit.dimension).map(|named| named.unit.to_string());
    let coherent: String = named.unwrap_or_else(|| unit.dimension.to_string());
    Meaning::new(unit, rank::PLAIN, format!("({size:?} {coherent})"))
}

/// Whether a text is a number and the unknown word at `span`, and [`Lookup::All`] would find no
/// meaning for the word that could fit. That spares the commonest error a second pass.
pub(in crate::parser) fn no_meaning_can_fit(request: &Request<'_>, span: &Span) -> bool {
    let (word, before) = (&request.text[span.clone()], &request.text[..span.start]);
    let expected = request.expected.dimension;
    // This context allows every meaning that a lone unit can have.
    let context = Context { is_alone: true, is_glued: true, is_under: false, target: expected };
    let words = Words { lookup: Lookup::All, ..Words::new(*request, Lookup::AsWritten) };
    // Only splits are ruled out by their dimension, in which "per radian" may be implied.
    let may_fit = |meaning: &Meaning| {
        let first = meaning.first_symbol;
        let product = first.and_then(|first| first.dimension.checked_mul(meaning.unit.dimension));
        product.zip(expected).is_none_or(|(found, expected)| same_apart_from_angle(found, expected))
    };
    span.end == request.text.len()
        && before.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b' '))
        && !words.find_meanings(word, None, context).iter().any(may_fit)
}
