//! Checks that the spellings of a user's definitions are free.
//!
//! A spelling may not be defined twice. It may take a spelling of the released catalogue only if
//! its line says `hides`. It may always take one that has been added to the catalogue since, so
//! that a new unit breaks nobody: `catalogue/additions.rs` says which those are. For the same
//! reason, no check here may become stricter.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::line::Line;
use crate::catalogue::{self, Context, Effect, SpellingKind};
use crate::error::quoted;
use crate::parser::custom_units::spellings_in;
use crate::parser::evaluate;
use crate::parser::expected::Expected;
use crate::parser::options::{Options, Request};
use crate::parser::resolve::{lookup_word, split_label};
use crate::parser::text::class::{is_digit, is_letter};
use crate::parser::unit_table::{Definitions, as_name};
use crate::{Base, Dimension, Error, ErrorKind, Factor, UnitDef};

/// The words that the grammar keeps for itself. A keyword that is added to the grammar later does
/// not belong here, since a user may already have defined it.
const KEYWORDS: &str = "per and base pi π inf infinity nan sqrt square sq squared cubic cu cubed \
    reciprocal inverse to";

/// A name is read in any letter case, so it also takes the symbols that have its letters. That is
/// an error only for names of up to this many bytes.
const MAX_NAME_LIKE_SYMBOL: usize = 4;

/// Refuses a spelling that is defined twice, in this text or in an earlier table. That includes a
/// spelling that a prefix makes, and a symbol that is another unit's name in some letter case.
pub(super) fn check_duplicates(
    table: &Definitions,
    lines: &[Line<'_>],
    earlier: &[Definitions],
) -> Result<(), Error> {
    let duplicate = |spelling: &str, unit: usize, advice: &str| {
        let cause = format!("{} is defined twice", quoted(spelling));
        lines[unit].error(ErrorKind::Ambiguous, cause, advice)
    };
    // The error is about the later of two lines.
    let check = |spelling: &str, unit: usize, other: Option<usize>| match other {
        Some(other) if other != unit => {
            let advice = format!("line {} has it too", lines[unit.min(other)].number);
            Err(duplicate(spelling, unit.max(other), &advice))
        }
        _ => Ok(()),
    };
    let [mut symbols, mut names]: [BTreeMap<String, usize>; 2] = Default::default();
    for (text, unit, is_name) in table.spellings() {
        if earlier.iter().any(|other| other.find(&text).is_some()) {
            return Err(duplicate(&text, unit, "earlier definitions have it"));
        }
        let seen = if is_name { &mut names } else { &mut symbols };
        check(&text, unit, seen.insert(text.clone(), unit))?;
    }
    symbols
        .iter()
        .try_for_each(|(symbol, &unit)| check(symbol, unit, names.get(&as_name(symbol)).copied()))
}

/// Checks each spelling against the language without custom units, which `plain` stands for.
/// Returns whether the table takes any spelling from the catalogue, with `hides` or as an addition.
pub(super) fn check_catalogue(
    table: &Definitions,
    lines: &[Line<'_>],
    plain: &Options<'_>,
) -> Result<bool, Error> {
    let reduced = |unit: UnitDef| UnitDef { factor: unit.factor.reduced(), ..unit };
    let is_redefined = |spelling: &str, built_in: UnitDef| {
        table.find(spelling).map(|found| reduced(table.unit_def(found))) != Some(reduced(built_in))
    };
    let mut hides: bool = false;
    for (text, unit, is_name) in table.spellings() {
        let line: &Line<'_> = &lines[unit];
        check_reserved(&text, is_name, table.units[unit].0, line, plain)?;
        let built_in: Option<UnitDef> = built_in_meaning(&text, plain);
        // `RY` means nothing to the catalogue, but it takes `Ry` from it in `custom_units`.
        hides |= built_in.is_none() && catalogue::overlaps_addition(&text);
        let mut taken: Vec<(String, UnitDef)> =
            Vec::from_iter(built_in.map(|unit| (text.clone(), unit)));
        if is_name && text.len() <= MAX_NAME_LIKE_SYMBOL {
            taken.extend(catalogue::in_other_case(&text));
        }
        taken.retain(|(spelling, unit)| is_redefined(spelling, *unit));
        hides |= !taken.is_empty();
        if let Some((spelling, unit)) = taken.iter().find(|(spelling, _)| !needs_addition(spelling))
        {
            check_hiding(spelling, *unit, line)?;
        }
    }
    Ok(hides)
}

/// Refuses a keyword, and a pressure that looks like a gauge pressure, as in `psig = psi`.
fn check_reserved(
    spelling: &str,
    is_name: bool,
    unit: UnitDef,
    line: &Line<'_>,
    plain: &Options<'_>,
) -> Result<(), Error> {
    let lower: String = spelling.to_lowercase();
    // A symbol is case-sensitive, so `PER` is free as a symbol.
    if KEYWORDS.split(' ').any(|keyword| keyword == lower)
        && (is_name || !spelling.contains(char::is_uppercase))
    {
        let cause = format!("{} is a word of the language", quoted(spelling));
        return Err(line.error(ErrorKind::Ambiguous, cause, "choose another"));
    }
    let labelled = split_label(&Request::new(spelling, Expected::ANY, plain), spelling);
    let is_gauge: bool =
        matches!(labelled, Some((pressure, Effect::Gauge)) if pressure.dimension == unit.dimension);
    if is_gauge && !line.hides && !needs_addition(spelling) {
        let cause = format!("{} would hide a gauge pressure", quoted(spelling));
        return Err(line.error(ErrorKind::Ambiguous, cause, "`GaugePressure` reads it as it is"));
    }
    Ok(())
}

/// Decides whether a line may take a released spelling, which the catalogue reads as `built_in`.
fn check_hiding(spelling: &str, built_in: UnitDef, line: &Line<'_>) -> Result<(), Error> {
    let is_coherent: bool = catalogue::symbol(spelling).is_some() && built_in.factor == Factor::ONE;
    let advice: &str = match is_coherent {
        true => "quantities are printed in that unit, so choose another",
        false if line.hides || is_unusual_power(spelling) => return Ok(()),
        false => "choose another, or add `; hides`",
    };
    let name: String =
        catalogue::in_words(spelling).map_or(String::new(), |name| format!(" ({name})"));
    let cause = format!("{} would hide a unit of the catalogue{name}", quoted(spelling));
    Err(line.error(ErrorKind::Ambiguous, cause, advice))
}

/// Whether the language reads a spelling only thanks to an addition to the catalogue, which may be
/// the whole spelling or a factor in it, as in `Ry_m` and `Ry2`.
#[doc(hidden)]
pub fn needs_addition(spelling: &str) -> bool {
    // Released spellings are looked for too, so that a word within one is not taken for an
    // addition.
    let is_known = |part: &str| catalogue::is_added(part) || catalogue::is_unit(part);
    spellings_in(spelling, is_known).into_iter().any(catalogue::is_added)
}

/// Whether a spelling reads as a power that nobody writes so, such as `b1` or `u2`. Those are free,
/// whereas `m2`, `ft3` and `s2` are in daily use.
fn is_unusual_power(spelling: &str) -> bool {
    let word: &str = spelling.trim_end_matches(is_digit);
    let is_usual = |unit: UnitDef| {
        unit.dimension == Dimension::of(Base::Length) && spelling.ends_with(['2', '3'])
            || spelling == "s2"
    };
    word != spelling
        && catalogue::symbol(spelling).is_none()
        && lookup_word(word).is_some_and(|unit| !is_usual(unit))
}

/// What the language reads a spelling as when there are no custom units. For a word with several
/// equal meanings, this is the first.
fn built_in_meaning(spelling: &str, plain: &Options<'_>) -> Option<UnitDef> {
    if spelling.chars().all(is_letter) {
        let mut equal = catalogue::senses(spelling, SpellingKind::Equal, Context::default());
        return lookup_word(spelling).or_else(|| equal.next().map(|sense| sense.unit));
    }
    // Parsing is slow, and most spellings can be ruled out by their first word.
    let first: &str = spelling.split(|c: char| !is_letter(c)).next().unwrap_or("");
    let may_be_unit: bool = first.is_empty()
        || lookup_word(first).is_some()
        || catalogue::starts_name(&first.to_lowercase())
        || catalogue::symbol(spelling).is_some();
    let value =
        may_be_unit.then(|| evaluate::read(Request::unit(spelling, Expected::ANY, plain)))?.ok()?;
    let factor: Factor = value.number.as_exact()?.magnitude()?;
    Some(UnitDef { origin: value.origin, ..UnitDef::linear(factor, value.dimension) })
}
