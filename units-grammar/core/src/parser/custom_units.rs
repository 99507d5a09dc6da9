//! Finds a user's own units in a text, and hands them to the other rooms as mapped symbols.
//!
//! So a table of any size costs a few look-ups for each word, and the few bases that one text uses
//! fit the slots of a `Dimension`.

use alloc::string::String;
use alloc::vec::Vec;

use super::expected::Expected;
use super::options::Options;
use super::text::class::{is_blank, is_digit, is_letter, is_operator};
use super::text::{Folded, Mapped};
use super::unit_table::{Definitions, MAX_BASES, MAX_PREFIXED};
use crate::catalogue::Prefix;
use crate::{Dimension, UnitDef};

/// The tables in which a text is looked up, in order: the type's, then the program's.
pub(super) fn tables<'a>(
    expected: Expected,
    options: &Options<'a>,
) -> impl Iterator<Item = &'a Definitions> + use<'a> {
    let of_type = expected.custom_powers().map(|power| -> &'a Definitions { power.definitions });
    options.first_table.into_iter().chain(of_type).chain(options.definitions)
}

/// The longest spelling at each place in a folded text that `find` knows, with what it finds.
pub(super) fn spellings_in<T>(text: &str, find: impl Fn(&str) -> Option<T>) -> Vec<(&str, T)> {
    let (mut found, mut next) = (Vec::new(), 0);
    let is_barrier = |c: char| is_operator(c) || "()[]+,;".contains(c);
    for (start, first) in text.char_indices() {
        let is_inside = start < next || text[..start].ends_with(is_letter);
        if is_inside || is_digit(first) || is_blank(first) || is_barrier(first) {
            continue;
        }
        let reach =
            text[start..].char_indices().take_while(|&(at, c)| at < MAX_PREFIXED && !is_barrier(c));
        let ends: Vec<usize> = reach.map(|(at, c)| start + at + c.len_utf8()).collect();
        let is_whole = |&end: &usize| {
            let (spelling, after) = (&text[start..end], &text[end..]);
            let splits_digits = spelling.ends_with(is_digit) && after.starts_with(is_digit);
            !spelling.ends_with(is_blank) && !after.starts_with(is_letter) && !splits_digits
        };
        let mut spellings = ends.into_iter().rev().filter(is_whole).map(|end| &text[start..end]);
        if let Some(longest) = spellings.find_map(|spelling| Some((spelling, find(spelling)?))) {
            next = start + longest.0.len();
            found.push(longest);
        }
    }
    found
}

/// The scale of a table's unit with a prefix, with its bases in `slots`. None if they do not fit.
fn in_slots<'a>(
    table: &'a Definitions,
    (unit, prefix): (usize, &Prefix),
    slots: &mut Vec<&'a str>,
) -> Option<UnitDef> {
    let (scale, mut halves) = (table.units[unit].0, [0; MAX_BASES]);
    for (base, exponent) in table.bases.iter().zip(scale.custom.halves()).filter(|pair| pair.1 != 0)
    {
        if !slots.contains(&&**base) && slots.len() < MAX_BASES {
            slots.push(base);
        }
        halves[slots.iter().position(|slot| slot == base)?] = exponent;
    }
    Some(UnitDef {
        factor: scale.factor.times(prefix.factor()),
        custom: Dimension::from_halves(halves)?,
        ..scale
    })
}

/// Calls `read` with options in which the own units of `text`, and those spelled as `more`, are mapped.
#[inline]
pub(super) fn with_units<R>(
    text: &str,
    more: &[&str],
    expected: Expected,
    options: &Options<'_>,
    read: impl FnOnce(&Options<'_>) -> R,
) -> R {
    if options.slots.is_some() || tables(expected, options).next().is_none() {
        return read(options);
    }
    let (mapped, slots) = mapped(text, more, expected, options);
    read(&Options { mapped: &mapped, slots: Some(&slots), ..*options })
}

fn mapped<'a>(
    text: &str,
    more: &[&str],
    expected: Expected,
    options: &Options<'a>,
) -> (Vec<Mapped>, Vec<&'a str>) {
    let (mut mapped, mut slots) = (options.mapped.to_vec(), Vec::<&str>::new());
    for power in expected.custom_powers() {
        slots.extend(Some(power.base).filter(|base| !slots.contains(base)));
    }
    let is_known =
        |spelling: &str| tables(expected, options).any(|table| table.find(spelling).is_some());
    let folded = Folded::new(text);
    let mut found: Vec<&str> = more.to_vec();
    let in_text = spellings_in(folded.text(), |spelling| is_known(spelling).then_some(()));
    found.extend(in_text.into_iter().map(|(spelling, ())| spelling));
    found.sort_unstable();
    found.dedup();
    for spelling in found {
        let other_case = in_other_case(spelling).filter(|_| !is_known(spelling));
        let meant = other_case.as_deref().unwrap_or(spelling);
        let first = options.first_table.filter(|table| table.find(meant).is_some());
        // Where two tables disagree, the text is ambiguous.
        let mut scales: Vec<UnitDef> = Vec::new();
        for table in tables(expected, options).take(if first.is_some() { 1 } else { usize::MAX }) {
            let unit =
                table.find(meant).filter(|unit| other_case.is_none() || unit.1.symbol.is_empty());
            let scale = unit.and_then(|unit| in_slots(table, unit, &mut slots));
            scales.extend(scale.filter(|scale| !scales.contains(scale)));
        }
        // A symbol that a program has mapped for one purpose keeps that meaning too.
        mapped.extend(scales.into_iter().map(|scale| Mapped::new(spelling, scale)));
    }
    (mapped, slots)
}

/// `EUR` for `eur`, and `dpi` for `DPI`. Mixed case shows that the writer minded it.
fn in_other_case(word: &str) -> Option<String> {
    let (small, capital) = (word.to_lowercase(), word.to_uppercase());
    let other = if word == small { Some(capital) } else { (word == capital).then_some(small) };
    other.filter(|_| word.chars().count() > 1)
}
