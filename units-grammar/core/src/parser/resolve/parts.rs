//! Part values, in which a letter stands for the unit and the decimal mark: `4k7`, `R47`, `2u2F`.

use alloc::format;
use alloc::vec::Vec;

use super::numeral;
use super::tree::{Atom, Item, Join, Power};
use super::words::Words;
use crate::Factor;
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::fault::Fault;
use crate::parser::options::DecimalMark;
use crate::parser::text::class::is_digit;

/// Makes a number and a unit of a product that is a part value.
pub(super) fn rewrite(words: &Words<'_>, items: &mut Vec<Item>) -> Result<(), Fault> {
    let (text, expected) = (words.request.text, words.request.expected.dimension);
    let at = usize::from(items[0].is_bare_numeral());
    let Some(letter) = items.get(at).filter(|_| expected.is_some() && !words.request.is_unit)
    else {
        return Ok(());
    };
    let (written, whole) =
        (&text[letter.span.clone()], &text[items[0].span.start..letter.span.start]);
    let context = Context { is_alone: true, is_glued: true, is_under: false, target: expected };
    // The unit may be spelled out after its prefix.
    let repeats_unit = |unit: &Item| {
        unit.is_adjacent()
            && unit
                .simple_unit()
                .is_some_and(|unit| Some(unit.dimension) == expected && unit.factor == Factor::ONE)
    };
    let is_part = catalogue::is_listed_as(written, SpellingKind::Part, context)
        && !words.is_mapped(written)
        && (items[0].end == letter.span.start || at == 0 && written == "R")
        && matches!(&items[at + 1..], [] | [_] if items[at + 1..].iter().all(repeats_unit));
    let (digits, end) = (&text[letter.span.end..letter.end], items[items.len() - 1].end);
    match letter.power {
        Power::None if is_part && at == 1 => {}
        Power::Glued(_) if is_part && whole.chars().chain(digits.chars()).all(is_digit) => {
            let span = items[0].span.start..letter.span.start;
            let number = numeral::decimal(&format!("0{whole}.{digits}"), Some(DecimalMark::Point));
            let number = Atom::Numeral(number.map_err(|cause| cause.at(span.clone()))?.into());
            items.splice(..at, [Item::new(Join::Beside, number, span)]);
        }
        _ => return Ok(()),
    }
    items.truncate(2);
    (items[1].power, items[1].end) = (Power::None, end);
    Ok(())
}
