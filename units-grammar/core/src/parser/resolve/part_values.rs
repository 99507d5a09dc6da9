//! Reads the values that are printed on electronic parts, as in `10k`, `4k7`, `R47` and `2u2F`.
//!
//! One letter stands for the unit with its prefix, and also for the decimal mark. The grammar takes
//! `4k7` for a number and a word with a glued exponent, and `words` has already given the letter its
//! unit for the expected dimension. What is left is to move the digits back into the number.

use alloc::format;
use alloc::vec::Vec;

use super::numeral;
use super::tree::{Item, Power, span_of};
use crate::Factor;
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::fault::{Fault, Span};
use crate::parser::options::{DecimalMark, Request};
use crate::parser::text::class::is_digit;

/// If a product is a part value, replaces its items with a number and a unit.
pub(super) fn rewrite(request: &Request<'_>, items: &mut Vec<Item>) -> Result<(), Fault> {
    let (text, all) = (request.text, span_of(items));
    let letter_index = usize::from(items[0].is_bare_numeral());
    if !is_part_value(request, items, letter_index) {
        return Ok(());
    }
    let letter: &Item = &items[letter_index];
    let before: Span = all.start..letter.span.start;
    let (whole, fraction) = (&text[before.clone()], &text[letter.span.end..letter.end]);
    match letter.power {
        Power::None if letter_index == 1 => {}
        Power::Glued(_) if whole.chars().chain(fraction.chars()).all(is_digit) => {
            let number =
                numeral::decimal(&format!("0{whole}.{fraction}"), Some(DecimalMark::Point));
            let number = number.map_err(|cause| cause.at(before.clone()))?;
            items.splice(..letter_index, [Item::of_number(number, before)]);
        }
        _ => return Ok(()),
    }
    items.truncate(2);
    (items[1].power, items[1].end) = (Power::None, all.end);
    Ok(())
}

/// Whether `items[letter_index]` is the letter of a part value, with at most its unit after it.
fn is_part_value(request: &Request<'_>, items: &[Item], letter_index: usize) -> bool {
    let expected = request.expected.dimension;
    let [letter, after @ ..] = &items[letter_index..] else { return false };
    let written: &str = &request.text[letter.span.clone()];
    // Only an `R` may come first, as in `R47`.
    let is_placed = items[0].end == letter.span.start || letter_index == 0 && written == "R";
    let context = Context { is_alone: true, is_glued: true, is_under: false, target: expected };
    // The `F` of `2u2F` repeats the unit that the `u` already has.
    let repeats_unit = |item: &Item| {
        let unit = item.simple_unit().filter(|_| item.is_adjacent());
        unit.is_some_and(|unit| Some(unit.dimension) == expected && unit.factor == Factor::ONE)
    };
    (expected.is_some() && !request.is_unit && is_placed)
        && catalogue::is_listed_as(written, SpellingKind::Part, context)
        && !request.is_mapped(written)
        && (after.len() <= 1 && after.iter().all(repeats_unit))
}
