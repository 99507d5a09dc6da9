//! Reads the `Grad` that the first release printed for gigaradians.
//!
//! To people, `Grad` is German for degrees, so the catalogue refuses it. But `display_auto` once
//! printed texts such as `6.507_Grad^-1_kg_m^2_s^-2`, and what a release printed has to be read. So
//! `Grad` is a gigaradian where the text has a shape that a program writes and a person does not.

use crate::parser::fault::Span;
use crate::parser::options::Request;
use crate::{UnitDef, catalogue};

/// People give degrees with fewer decimals than this, or else with a decimal comma.
const PRINTED_DECIMALS: usize = 3;

/// The gigaradian, if that is what the word at `span` stands for.
pub(super) fn as_printed(request: &Request<'_>, span: &Span) -> Option<UnitDef> {
    // A number that the user's own parser has read is in the text with other digits than it had.
    let (text, is_as_typed) = (request.text, request.options.leading_number.is_none());
    let is_gigaradian: bool = &text[span.clone()] == "Grad"
        && is_printed(&text[..span.start], &text[span.end..], is_as_typed);
    is_gigaradian.then(|| catalogue::name("gigaradian")).flatten()
}

fn is_printed(before: &str, after: &str, is_as_typed: bool) -> bool {
    if before.ends_with('_') {
        return true;
    }
    // The prefix went on the first symbol, and made the number 1 or more. So neither `5 Nm/Grad` nor
    // `1.2e-5 Grad^-1` was printed.
    let number: &str = before.trim_end_matches([' ', '[']).trim_start_matches([' ', '-', '+']);
    if !number.replace(',', ".").parse::<f64>().is_ok_and(|number| number >= 1.0) {
        return false;
    }
    let unit: &str = after.trim_end_matches([']', ' ']);
    // Only base units followed the radian. `2 Grad*h` is degree-hours.
    let words = || unit.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let is_base = |word: &str| ["kg", "m", "K", "mol", "A", "cd", "bit", "s"].contains(&word);
    let has_product: bool = unit.contains(['*', '·']) && words().next().is_some();
    let is_square_degree: bool = matches!(unit, "^2" | "²");
    let has_exponent: bool = unit.starts_with(|c: char| "^⁻²³⁴⁵⁶⁷⁸⁹¹".contains(c));
    let decimals: usize =
        number.split_once('.').filter(|_| is_as_typed).map_or(0, |(_, fraction)| fraction.len());
    !unit.contains(' ')
        && words().all(is_base)
        && (has_product
            || has_exponent && !is_square_degree
            || decimals >= if before.ends_with('[') { 1 } else { PRINTED_DECIMALS })
}
