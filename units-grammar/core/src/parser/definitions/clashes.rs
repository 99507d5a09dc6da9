//! Refuses a spelling that has a meaning already: in the same text, an earlier one or the catalogue.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;

use super::line::Line;
use crate::catalogue::{self, Context, Effect, SpellingKind};
use crate::error::quoted;
use crate::parser::expected::Expected;
use crate::parser::options::{Options, Request};
use crate::parser::resolve::{lookup_word, split_label};
use crate::parser::text::class::{is_digit, is_letter};
use crate::parser::unit_table::{Definitions, as_name};
use crate::parser::{custom_units, evaluate};
use crate::{Base, Dimension, Error, ErrorKind, Factor, UnitDef};

/// The words that the grammar keeps for itself.
const KEYWORDS: [&str; 18] = [
    "per",
    "and",
    "base",
    "pi",
    "π",
    "inf",
    "infinity",
    "nan",
    "sqrt",
    "square",
    "sq",
    "squared",
    "cubic",
    "cu",
    "cubed",
    "reciprocal",
    "inverse",
    "to",
];

/// Refuses a spelling that is defined twice, also by way of a prefix or in a name's other case.
pub(super) fn check_twice(
    table: &Definitions,
    lines: &[Line<'_>],
    options: &Options<'_>,
) -> Result<(), Error> {
    let twice = |spelling: &str, unit: usize, other: Option<usize>| {
        let (first, second) = (other.map(|other| other.min(unit)), unit.max(other.unwrap_or(0)));
        let advice = first.map_or("earlier definitions have it".into(), |first| {
            format!("line {} has it too", lines[first].number)
        });
        lines[second].error(
            ErrorKind::Ambiguous,
            format!("{} is defined twice", quoted(spelling)),
            &advice,
        )
    };
    let (mut symbols, mut names) =
        (BTreeMap::<String, usize>::new(), BTreeMap::<String, usize>::new());
    for (spelling, unit, is_name) in table.spellings() {
        if custom_units::tables(Expected::ANY, options)
            .any(|earlier| earlier.find(&spelling).is_some())
        {
            return Err(twice(&spelling, unit, None));
        }
        let seen = if is_name { &mut names } else { &mut symbols };
        if let Some(other) = seen.insert(spelling.clone(), unit).filter(|&other| other != unit) {
            return Err(twice(&spelling, unit, Some(other)));
        }
    }
    let as_other_name = |(symbol, &unit): (&String, &usize)| {
        names
            .get(&as_name(symbol))
            .filter(|&&other| other != unit)
            .map(|&other| twice(symbol, unit, Some(other)))
    };
    symbols.iter().find_map(as_other_name).map_or(Ok(()), Err)
}

/// Whether a spelling takes another meaning than the catalogue's, which its line has to allow.
pub(super) fn check_hidden(
    table: &Definitions,
    lines: &[Line<'_>],
    plain: &Options<'_>,
) -> Result<bool, Error> {
    let mut hides = false;
    for (spelling, unit, is_name) in table.spellings() {
        let line = &lines[unit];
        if KEYWORDS.contains(&spelling.to_lowercase().as_str())
            && (is_name || !spelling.contains(char::is_uppercase))
        {
            let cause = format!("{} is a word of the language", quoted(&spelling));
            return Err(line.error(ErrorKind::Ambiguous, cause, "choose another"));
        }
        let request = Request::new(&spelling, Expected::ANY, plain);
        if let Some((labelled, Effect::Gauge)) = split_label(&request, &spelling)
            && labelled.dimension == table.units[unit].0.dimension
            && !line.hides
        {
            let cause = format!("{} would hide a gauge pressure", quoted(&spelling));
            return Err(line.error(
                ErrorKind::Ambiguous,
                cause,
                "`GaugePressure` reads it as it is",
            ));
        }
        // A name is read in any case, and so a short one covers the symbols with its letters.
        let cased = (is_name && spelling.len() <= 4)
            .then(|| catalogue::in_other_case(&spelling))
            .into_iter()
            .flatten();
        let own = |spelling: &str| {
            let (unit, prefix) = table.find(spelling)?;
            Some(UnitDef {
                factor: table.units[unit].0.factor.times(prefix.factor()).reduced(),
                ..table.units[unit].0
            })
        };
        let mut meanings = built_in(&spelling, plain)
            .map(|scale| (spelling.clone(), scale))
            .into_iter()
            .chain(cased);
        let differs = |(spelling, scale): &(String, UnitDef)| {
            own(spelling) != Some(UnitDef { factor: scale.factor.reduced(), ..*scale })
        };
        let Some((hidden, scale)) = meanings.find(differs) else { continue };
        hides = true;
        if is_odd_power(&hidden) {
            continue;
        }
        let words =
            catalogue::in_words(&hidden).map_or(String::new(), |words| format!(" ({words})"));
        let cause = format!("{} would hide a unit of the catalogue{words}", quoted(&hidden));
        if catalogue::symbol(&hidden).is_some() && scale.factor == Factor::ONE {
            return Err(line.error(
                ErrorKind::Ambiguous,
                cause,
                "quantities are printed in that unit, so choose another",
            ));
        }
        if !line.hides {
            return Err(line.error(
                ErrorKind::Ambiguous,
                cause,
                "choose another, or add `; hides`",
            ));
        }
    }
    Ok(hides)
}

/// `b1` or `u2`, which nobody writes for a power. `m2`, `ft3` and `s2` are in daily use.
fn is_odd_power(spelling: &str) -> bool {
    let unit = spelling.trim_end_matches(is_digit);
    let is_length = |unit: UnitDef| unit.dimension == Dimension::of(Base::Length);
    let is_usual =
        |unit: UnitDef| is_length(unit) && spelling.ends_with(['2', '3']) || spelling == "s2";
    unit != spelling
        && catalogue::symbol(spelling).is_none()
        && lookup_word(unit).is_some_and(|unit| !is_usual(unit))
}

/// What the language alone reads a spelling as, in its own letter case.
fn built_in(spelling: &str, plain: &Options<'_>) -> Option<UnitDef> {
    if spelling.chars().all(is_letter) {
        let mut several = catalogue::senses(spelling, SpellingKind::Equal, Context::default());
        return lookup_word(spelling).or_else(|| several.next().map(|sense| sense.unit));
    }
    let first = spelling.split(|c: char| !is_letter(c)).next().unwrap_or("");
    // Most spellings start with no unit, and need not go through pest.
    if !first.is_empty()
        && lookup_word(first).is_none()
        && !catalogue::starts_name(&first.to_lowercase())
        && catalogue::symbol(spelling).is_none()
    {
        return None;
    }
    let request = Request { is_unit: true, ..Request::new(spelling, Expected::ANY, plain) };
    let value = evaluate::read(request).ok()?;
    Some(UnitDef {
        origin: value.origin,
        ..UnitDef::linear(value.number.as_exact()?.magnitude()?, value.dimension)
    })
}
