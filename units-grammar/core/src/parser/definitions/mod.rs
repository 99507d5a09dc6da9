//! Reads a user's definitions into a table of custom units, for `define!` and
//! `Formats::definitions`.
//!
//! A line may use units that later lines define. So all lines are read first (`line`), and give a
//! table in which every spelling is known but no size is. The sizes are then evaluated, each after
//! those that it uses. `clashes` checks that the spellings are free.

mod clashes;
mod line;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

pub use clashes::needs_addition;
use line::Line;

use super::expected::Expected;
use super::options::{Options, Request};
use super::resolve::{Atom, Item, Term};
use super::text::Folded;
use super::unit_table::{Definitions, MAX_BASES, Spellings, pack_bases};
use super::{custom_units, evaluate, read};
use crate::catalogue::NO_PREFIX;
use crate::error::quoted;
use crate::{Dimension, Error, ErrorKind, Factor, UnitDef};

// Definitions may come from an untrusted file, so these limits bound the time and memory they take.

/// The longest text of definitions, in bytes.
const MAX_TEXT: usize = 1 << 20;

/// The most units. A table holds the index of a unit in a `u16`.
const MAX_DEFINITIONS: usize = 10_000;

/// The most symbols and names, counted once with each prefix that they take.
const MAX_SPELLINGS: usize = 250_000;

/// Reads definitions, which may use the mapped symbols and the tables of `options`. Only `define!`
/// may add bases, because a base is a type.
///
/// # Errors
///
/// For the first bad line. The message starts with its number, and the span is in `text`.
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
    // Only the caller's units carry over. Its decimal mark, for example, must not change a
    // definition.
    let plain = Options { grammar: options.grammar, ..Options::new() };
    let options = &Options { mapped: options.mapped, definitions: options.definitions, ..plain };
    let lines: Vec<Line<'_>> = read_lines(text, &plain)?;
    let mut table: Definitions = table_without_sizes(&lines, may_add_bases)?;
    clashes::check_duplicates(&table, &lines, options.definitions)?;
    for unit in evaluation_order(&table, &lines)? {
        table.units.to_mut()[unit].0 = evaluate_line(&lines[unit], &mut table, options)?;
    }
    Ok(Definitions { hides: clashes::check_catalogue(&table, &lines, &plain)?, ..table })
}

/// The lines that define a unit. The index of a line in the result is that of its unit in the
/// table.
fn read_lines<'a>(text: &'a str, options: &Options<'_>) -> Result<Vec<Line<'a>>, Error> {
    if text.len() > MAX_TEXT {
        let error = Error::new(ErrorKind::Limit, "the definitions are too long");
        return Err(error.advise("the limit is 1 MiB"));
    }
    let (mut lines, mut spellings) = (Vec::<Line<'_>>::new(), 0);
    let (mut start, mut number) = (0, 1);
    for with_ending in text.split_inclusive(['\n', '\r']) {
        let content: &str = with_ending.trim_end_matches(['\n', '\r']);
        if let Some(line) = Line::read(number, start, content, options)? {
            spellings +=
                (line.symbols.len() + line.names.len()) * line.prefixes.count_ones() as usize;
            if lines.len() == MAX_DEFINITIONS || spellings > MAX_SPELLINGS {
                let limit = format!(
                    "the limit is {MAX_DEFINITIONS}, and {MAX_SPELLINGS} spellings with their prefixes"
                );
                return Err(line.error(ErrorKind::Limit, "there are too many definitions", &limit));
            }
            lines.push(line);
        }
        start += with_ending.len();
        // `\r\n` ends one line, not two.
        number += usize::from(!(with_ending.ends_with('\r') && text[start..].starts_with('\n')));
    }
    Ok(lines)
}

/// The table with every spelling and every base. All other units still have the size 1.
fn table_without_sizes(lines: &[Line<'_>], may_add_bases: bool) -> Result<Definitions, Error> {
    let (mut bases, mut units) = (Vec::<Cow<'static, str>>::new(), Vec::<(UnitDef, u64)>::new());
    for line in lines {
        let mut unit = UnitDef::linear(Factor::ONE, Dimension::NONE);
        if line.is_base() {
            if !may_add_bases {
                let advice = "declare it in `define!`; at run time, a unit is a multiple of others";
                return Err(line.error(ErrorKind::Syntax, "a new base needs the compiler", advice));
            }
            // The base to the power 1, which is two halves.
            let base = pack_bases([(line.symbols[0].clone().into(), 2)], &mut bases);
            unit.custom = base.ok_or_else(|| too_many_bases(line))?;
        }
        units.push((unit, line.prefixes));
    }
    let symbols: Spellings = sorted_spellings(lines.iter().map(|line| &line.symbols));
    let names: Spellings = sorted_spellings(lines.iter().map(|line| &line.names));
    Ok(Definitions { bases: bases.into(), units: units.into(), symbols, names, hides: false })
}

fn sorted_spellings<'a>(of_each_unit: impl Iterator<Item = &'a Vec<String>>) -> Spellings {
    let mut rows: Vec<(Cow<'static, str>, u16)> = Vec::new();
    for (spellings, unit) in of_each_unit.zip(0..) {
        rows.extend(spellings.iter().map(|spelling| (spelling.clone().into(), unit)));
    }
    rows.sort();
    rows.dedup();
    rows.into()
}

fn too_many_bases(line: &Line<'_>) -> Error {
    line.error(ErrorKind::Limit, "there are too many bases", &format!("the limit is {MAX_BASES}"))
}

/// The units other than bases, each after the units that its definition uses. This is a topological
/// sort by depth-first search. It has its own stack, since a chain of definitions may be thousands
/// deep.
fn evaluation_order(table: &Definitions, lines: &[Line<'_>]) -> Result<Vec<usize>, Error> {
    #[derive(Clone, Copy)]
    enum State {
        Unvisited,
        OnStack,
        Done,
    }
    let units_used_by = |unit: usize| -> Vec<usize> {
        let folded = Folded::new(lines[unit].expression());
        let used = custom_units::spellings_in(folded.text(), |word| table.find(word).is_some());
        used.into_iter().filter_map(|word| Some(table.find(word)?.0)).collect()
    };
    let first_state = |line: &Line<'_>| if line.is_base() { State::Done } else { State::Unvisited };
    let (mut states, mut order) = (Vec::from_iter(lines.iter().map(first_state)), Vec::new());
    // Each frame is a unit and the units that it still waits for. The first has no unit, and waits
    // for all.
    let mut stack = Vec::from([(None, Vec::from_iter((0..lines.len()).rev()))]);
    while let Some((current, awaited)) = stack.last_mut() {
        match awaited.pop().map(|next| (next, states[next])) {
            Some((_, State::Done)) => {}
            Some((next, State::Unvisited)) => {
                states[next] = State::OnStack;
                stack.push((Some(next), units_used_by(next)));
            }
            Some((next, State::OnStack)) => {
                let cause = format!("{} is defined by itself", quoted(&lines[next].symbols[0]));
                let closing: usize = lines[current.unwrap_or(next)].number;
                let advice = format!("the cycle closes in line {closing}");
                return Err(lines[next].error(ErrorKind::Syntax, cause, &advice));
            }
            None => {
                order.extend(current.inspect(|&unit| states[unit] = State::Done));
                stack.pop();
            }
        }
    }
    Ok(order)
}

/// The unit that a line defines. The table gains any bases that the line takes from earlier tables.
fn evaluate_line(
    line: &Line<'_>,
    table: &mut Definitions,
    options: &Options<'_>,
) -> Result<UnitDef, Error> {
    let options = Options { first_table: Some(table), ..*options };
    let (expected, folded) = (Expected::ANY_WITH_CUSTOM, Folded::new(line.expression()));
    let request = Request::unit(folded.text(), expected, &options);
    let tree = custom_units::with_units(request, &[], |options| {
        evaluate::tree(Request { options, ..request })
    });
    // With `psig = 1 psi + 1 atm`, `2 psig` would count the atmosphere twice.
    if tree.is_ok_and(|tree| has_sum_of_units(&tree.terms)) {
        let advice = "a unit only multiplies; for a pressure above the atmosphere use `GaugePressure`, and for another origin, `Point`";
        return Err(line.error(ErrorKind::Syntax, "a sum is no unit", advice));
    }
    let parsed = read::parse_unit_with_bases(line.expression(), expected, &options);
    let (unit, powers) = parsed.map_err(|error| line.expression_error(error))?;
    if unit.has_points() && line.prefixes != NO_PREFIX {
        let advice = "define each multiple on a line of its own";
        return Err(line.error(ErrorKind::Syntax, "a temperature scale takes no prefix", advice));
    }
    let powers = powers.into_iter().map(|(base, halves)| (base.into(), halves));
    let custom = pack_bases(powers, table.bases.to_mut()).ok_or_else(|| too_many_bases(line))?;
    Ok(UnitDef { custom, ..unit })
}

/// Whether quantities with units are added anywhere in an expression. Mixed units, such as
/// `7 h 30 min`, do not count.
fn has_sum_of_units(terms: &[Term]) -> bool {
    let is_sum = |item: &Item| matches!(&item.atom, Atom::Group(inner) if has_sum_of_units(inner));
    terms.len() > 1 && terms.iter().any(Term::has_unit)
        || terms.iter().any(|term| !term.is_mixed && term.items.iter().any(is_sum))
}
