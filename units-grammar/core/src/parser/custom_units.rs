//! Finds a user's custom units in a text, before the text is parsed.
//!
//! Each custom spelling that occurs in the text is added to `Options::mapped`, whose symbols the
//! later stages read ahead of the catalogue's. So those stages need not search any table, a table
//! of any size costs a few look-ups for each word, and the few bases that one text uses fit the
//! slots of a `Dimension`, however many tables they come from.

use alloc::string::String;
use alloc::vec::Vec;

use super::options::{Options, Request};
use super::text::class::{is_blank, is_digit, is_letter, is_operator};
use super::text::{Folded, Mapped};
use super::unit_table::{Definitions, MAX_PREFIXED, pack_bases};
use crate::{UnitDef, catalogue};

/// The spellings in a folded text that `is_known` accepts, from left to right. A spelling may hold
/// spaces and digits, as `US dollar` and `t_CO2` do, so the longest one at each word is taken.
pub(super) fn spellings_in(text: &str, is_known: impl Fn(&str) -> bool) -> Vec<&str> {
    let (mut found, mut last_end) = (Vec::new(), 0);
    let is_separator = |c: char| is_operator(c) || "()[]+,;".contains(c);
    for (start, first) in text.char_indices() {
        let is_within_word: bool = start < last_end || text[..start].ends_with(is_letter);
        if is_within_word || is_digit(first) || is_blank(first) || is_separator(first) {
            continue;
        }
        let rest: &str = &text[start..];
        let characters =
            rest.char_indices().take_while(|&(at, c)| at < MAX_PREFIXED && !is_separator(c));
        let lengths: Vec<usize> = characters.map(|(at, c)| at + c.len_utf8()).collect();
        let longest = lengths.into_iter().rev().map(|length| rest.split_at(length)).find(
            |&(spelling, after)| {
                let splits_digits: bool =
                    spelling.ends_with(is_digit) && after.starts_with(is_digit);
                let ends_word: bool =
                    !spelling.ends_with(is_blank) && !after.starts_with(is_letter);
                ends_word && !splits_digits && is_known(spelling)
            },
        );
        if let Some((spelling, _)) = longest {
            last_end = start + spelling.len();
            found.push(spelling);
        }
    }
    found
}

/// Calls `read` with options in which the custom units of `request.text` are mapped, and those
/// spelled as in `extra` too. Options that have already been through here are passed on unchanged.
#[inline]
pub(super) fn with_units<R>(request: Request, extra: &[&str], read: impl Fn(&Options) -> R) -> R {
    if request.options.slots.is_some() || !needs_mapping(&request) {
        return read(request.options);
    }
    let (mapped, slots) = map_units(request, extra);
    read(&Options { mapped: &mapped, slots: Some(&slots), ..*request.options })
}

fn needs_mapping(request: &Request<'_>) -> bool {
    request.tables().next().is_some()
        || request.options.mapped.iter().any(|entry| catalogue::overlaps_addition(&entry.symbol))
}

/// The mapped symbols for a text, and the custom base that each slot stands for in them.
fn map_units<'a>(request: Request<'a>, extra: &[&str]) -> (Vec<Mapped>, Vec<&'a str>) {
    let Request { text, expected, options, .. } = request;
    let (mut mapped, mut slots) = (options.mapped.to_vec(), Vec::<&str>::new());
    for power in expected.custom_powers() {
        slots.extend(Some(power.base).filter(|base| !slots.contains(base)));
    }
    let is_custom = |spelling: &str| request.tables().any(|table| table.find(spelling).is_some());
    let mut meanings_of = |spelling: &str| {
        let other_case: Option<String> = in_other_case(spelling).filter(|_| !is_custom(spelling));
        let meant: &str = other_case.as_deref().unwrap_or(spelling);
        let is_in_first: bool =
            options.first_table.is_some_and(|table| table.find(meant).is_some());
        // Where two tables disagree, both meanings are mapped, which makes the text ambiguous.
        let mut meanings: Vec<UnitDef> = Vec::new();
        for table in request.tables().take(if is_in_first { 1 } else { usize::MAX }) {
            // The case of a prefix matters, so only a symbol without one is read in the other case.
            let found = table
                .find(meant)
                .filter(|(_, prefix)| other_case.is_none() || prefix.symbol.is_empty());
            let Some(unit) = found.map(|found| table.unit_def(found)) else { continue };
            // The exponents move from the slots of the table to those of the text.
            let powers = table.bases.iter().map(|base| &**base).zip(unit.custom.halves());
            let custom = pack_bases(powers.filter(|&(_, halves)| halves != 0), &mut slots);
            let unit: Option<UnitDef> = custom.map(|custom| UnitDef { custom, ..unit });
            meanings.extend(unit.filter(|unit| !meanings.contains(unit)));
        }
        meanings
    };
    let folded = Folded::new(text);
    let additions: Vec<&str> = additions_in(folded.text());
    let mut spellings: Vec<&str> =
        [extra, &additions, &spellings_in(folded.text(), is_custom)].concat();
    spellings.sort_unstable();
    spellings.dedup();
    for spelling in spellings {
        // A symbol that is mapped already keeps that meaning too.
        mapped.extend(meanings_of(spelling).into_iter().map(|unit| Mapped::new(spelling, unit)));
    }
    // A user's unit is read in another letter case only where the word is unknown. An addition to
    // the catalogue makes the word known, and would so take `Ry` away from a user who has defined
    // `RY`. So a word with the letters of an addition is given the user's meaning here.
    for addition in additions {
        if mapped.iter().any(|entry| entry.symbol == addition) {
            continue;
        }
        let inputs = options
            .mapped
            .iter()
            .filter(|entry| is_recased(&entry.symbol, addition, options.ignore_case));
        mapped.extend(inputs.map(|entry| Mapped::new(addition, entry.unit)));
        let defined =
            request.tables().flat_map(Definitions::spellings).map(|(spelling, ..)| spelling);
        for spelling in defined.filter(|spelling| is_recased(spelling, addition, false)) {
            mapped
                .extend(meanings_of(&spelling).into_iter().map(|unit| Mapped::new(addition, unit)));
        }
    }
    (mapped, slots)
}

/// The spellings in a folded text that the released catalogue did not know and the present one
/// does, and the words in them that are no units alone, such as `board` in `board foot`.
fn additions_in(text: &str) -> Vec<&str> {
    let additions: Vec<&str> = spellings_in(text, catalogue::is_added);
    let words = additions.iter().flat_map(|addition| addition.split(|c: char| !is_letter(c)));
    let unknown = words.filter(|word| !word.is_empty() && !catalogue::is_unit(word));
    unknown.chain(additions.iter().copied()).collect()
}

/// `EUR` for `eur`, and `dpi` for `DPI`. `None` for a single letter and for a word in mixed case,
/// whose writer evidently chose the case on purpose.
fn in_other_case(word: &str) -> Option<String> {
    let (lower, upper) = (word.to_lowercase(), word.to_uppercase());
    let other = if word == lower { Some(upper) } else { (word == upper).then_some(lower) };
    other.filter(|_| word.chars().count() > 1)
}

/// Whether two spellings have the same letters. Two that differ just as milli does from mega count
/// only with `may_swap_prefix`: `ignore_case` allows that for a single symbol, but never in a
/// table.
fn is_recased(a: &str, b: &str, may_swap_prefix: bool) -> bool {
    let swaps_prefix: bool = a.starts_with(['m', 'M']) && a.get(1..) == b.get(1..);
    a.to_lowercase() == b.to_lowercase() && (may_swap_prefix || !swaps_prefix)
}
