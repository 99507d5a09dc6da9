//! Reads a user's definitions into a table. They may come in any order.

mod clashes;
mod line;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use line::Line;

use super::expected::Expected;
use super::options::{Options, Request};
use super::resolve::{Atom, Term};
use super::text::Folded;
use super::unit_table::{Definitions, MAX_BASES};
use super::{custom_units, evaluate, read};
use crate::error::quoted;
use crate::{Dimension, Error, ErrorKind, Factor, UnitDef};

/// The longest text of definitions, in bytes.
const MAX_TEXT: usize = 1 << 20;

const MAX_DEFINITIONS: usize = 10_000;

/// The most symbols and names, with each prefix that they take.
const MAX_SPELLINGS: usize = 250_000;

/// Reads definitions, which may use the mapped symbols and the tables of `options`.
///
/// ```
/// # use units_grammar::{Options, read_definitions};
/// let error = read_definitions("a1 = 2 a2\na2 = 3 a1", false, &Options::new()).unwrap_err();
/// assert!(error.to_string().starts_with("line 1: "));
/// ```
pub fn read_definitions(
    text: &str,
    may_add_bases: bool,
    options: &Options<'_>,
) -> Result<Definitions, Error> {
    // Neither a decimal mark nor a letter case changes what a definition means.
    let plain = Options { grammar: options.grammar, ..Options::new() };
    let options = &Options { mapped: options.mapped, definitions: options.definitions, ..plain };
    let lines = lines(text, &plain)?;
    let mut table = unsized_table(&lines, may_add_bases)?;
    clashes::check_twice(&table, &lines, options)?;
    for unit in order(&table, &lines)? {
        table = with_size(table, unit, &lines[unit], options)?;
    }
    Ok(Definitions { hides: clashes::check_hidden(&table, &lines, &plain)?, ..table })
}

fn lines<'a>(text: &'a str, options: &Options<'_>) -> Result<Vec<Line<'a>>, Error> {
    if text.len() > MAX_TEXT {
        return Err(Error::new(ErrorKind::Limit, "the definitions are too long")
            .advise("the limit is 1 MiB"));
    }
    let (mut lines, mut spellings) = (Vec::<Line<'_>>::new(), 0);
    let (mut start, mut number) = (0, 1);
    for ended in text.split_inclusive(['\n', '\r']) {
        if let Some(line) =
            Line::read(number, start, ended.trim_end_matches(['\n', '\r']), options)?
        {
            spellings +=
                (line.symbols.len() + line.names.len()) * line.prefixes.count_ones() as usize;
            if lines.len() == MAX_DEFINITIONS || spellings > MAX_SPELLINGS {
                let limit = format!(
                    "the limit is {MAX_DEFINITIONS}, and {MAX_SPELLINGS} spellings with their prefixes"
                );
                return Err(line.error(
                    ErrorKind::Limit,
                    "there are too many definitions".into(),
                    &limit,
                ));
            }
            lines.push(line);
        }
        start += ended.len();
        number += usize::from(!ended.ends_with('\r') || !text[start..].starts_with('\n'));
    }
    Ok(lines)
}

/// The table with every spelling and base, in which each other unit is still 1.
fn unsized_table(lines: &[Line<'_>], may_add_bases: bool) -> Result<Definitions, Error> {
    let (mut bases, mut units) = (Vec::<Cow<'static, str>>::new(), Vec::<(UnitDef, u64)>::new());
    for line in lines {
        let mut scale = UnitDef::linear(Factor::ONE, Dimension::NONE);
        if line.is_base() && !may_add_bases {
            let advice = "declare it in `define!`; at run time, a unit is a multiple of others";
            return Err(line.error(
                ErrorKind::Syntax,
                "a new base needs the compiler".into(),
                advice,
            ));
        }
        if line.is_base() {
            scale.custom = in_slots(&mut bases, &[(line.symbols[0].clone(), 2)], line)?;
        }
        units.push((scale, line.prefixes));
    }
    let sorted = |of: fn(&Line<'_>) -> Vec<String>| {
        let rows = lines
            .iter()
            .zip(0..)
            .flat_map(|(line, unit)| of(line).into_iter().map(move |own| (own.into(), unit)));
        let mut rows: Vec<(Cow<'static, str>, u16)> = rows.collect();
        rows.sort();
        rows.dedup();
        rows.into()
    };
    let (symbols, names) = (sorted(|line| line.symbols.clone()), sorted(|line| line.names.clone()));
    Ok(Definitions { bases: bases.into(), units: units.into(), symbols, names, hides: false })
}

/// Exponents in the slots of a table, which gains those that it lacks.
fn in_slots(
    slots: &mut Vec<Cow<'static, str>>,
    bases: &[(String, i8)],
    line: &Line<'_>,
) -> Result<Dimension, Error> {
    let too_many = || {
        line.error(
            ErrorKind::Limit,
            "there are too many bases".into(),
            &format!("the limit is {MAX_BASES}"),
        )
    };
    let mut halves = [0; MAX_BASES];
    for (base, exponent) in bases {
        let slot = slots.iter().position(|slot| slot == base).unwrap_or(slots.len());
        *halves.get_mut(slot).ok_or_else(too_many)? = *exponent;
        slots.extend((slot == slots.len()).then(|| base.clone().into()));
    }
    Dimension::from_halves(halves).ok_or_else(too_many)
}

/// The units that are no bases, each after those that it is made of.
fn order(table: &Definitions, lines: &[Line<'_>]) -> Result<Vec<usize>, Error> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        New,
        Open,
        Done,
    }
    let parts = |unit: usize| -> Vec<usize> {
        let folded = Folded::new(lines[unit].meaning());
        custom_units::spellings_in(folded.text(), |spelling| table.find(spelling))
            .into_iter()
            .map(|(_, found)| found.0)
            .collect()
    };
    let mut states: Vec<State> =
        lines.iter().map(|line| if line.is_base() { State::Done } else { State::New }).collect();
    // A stack of its own, since a chain of definitions may be thousands deep.
    let (mut order, mut open) =
        (Vec::new(), Vec::from([(None, (0..lines.len()).rev().collect::<Vec<usize>>())]));
    while let Some((user, waiting)) = open.last_mut() {
        match waiting.pop().map(|part| (part, states[part])) {
            Some((_, State::Done)) => {}
            Some((part, State::New)) => {
                states[part] = State::Open;
                open.push((Some(part), parts(part)));
            }
            Some((part, State::Open)) => {
                let (line, through) = (&lines[part], &lines[user.unwrap_or(part)]);
                let cause = format!("{} is defined by itself", quoted(&line.symbols[0]));
                return Err(line.error(
                    ErrorKind::Syntax,
                    cause,
                    &format!("the cycle closes in line {}", through.number),
                ));
            }
            None => {
                order.extend(user.inspect(|&unit| states[unit] = State::Done));
                open.pop();
            }
        }
    }
    Ok(order)
}

/// The table with the size of one more unit.
fn with_size(
    mut table: Definitions,
    unit: usize,
    line: &Line<'_>,
    given: &Options<'_>,
) -> Result<Definitions, Error> {
    let options = Options { first_table: Some(&table), ..*given };
    let folded = Folded::new(line.meaning());
    let is_sum = custom_units::with_units(folded.text(), &[], Expected::ANY, &options, |options| {
        let request = Request::unit(folded.text(), Expected::ANY_WITH_CUSTOM, options);
        evaluate::tree(request).is_ok_and(|tree| has_sum_of_units(&tree.terms))
    });
    if is_sum {
        let advice = "a unit only multiplies; for a pressure above the atmosphere use `GaugePressure`, and for another origin, `Point`";
        return Err(line.error(ErrorKind::Syntax, "a sum is no unit".into(), advice));
    }
    let (scale, bases) = read::parse_unit_with_bases(
        line.meaning(),
        Expected::ANY_WITH_CUSTOM,
        &options,
    )
    .map_err(|error| {
        let span = error.span();
        line.locate(error.spanning(line.meaning.start + span.start..line.meaning.start + span.end))
    })?;
    if scale.has_points() && line.prefixes != 1 {
        return Err(line.error(
            ErrorKind::Syntax,
            "a temperature scale takes no prefix".into(),
            "define each multiple on a line of its own",
        ));
    }
    let own = in_slots(table.bases.to_mut(), &bases, line)?;
    table.units.to_mut()[unit].0 = UnitDef { custom: own, ..scale };
    Ok(table)
}

/// Mixed units are no such sum.
fn has_sum_of_units(terms: &[Term]) -> bool {
    let holds_one = |term: &Term| {
        term.items
            .iter()
            .any(|item| matches!(&item.atom, Atom::Group(inner) if has_sum_of_units(inner)))
    };
    terms.len() > 1 && terms.iter().any(Term::has_unit)
        || terms.iter().any(|term| !term.is_mixed && holds_one(term))
}
