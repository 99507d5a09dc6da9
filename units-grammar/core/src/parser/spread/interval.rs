//! Reads an interval, such as `4–20 mA`, `from -40 to 85 °C` or `±10 V`.
//!
//! A dash may be a separator, a sign or part of an exponent, so every separator is tried. The text
//! is an interval if exactly one of them leaves a quantity on each side, and the whole is not also
//! a single quantity.

use alloc::format;
use alloc::vec::Vec;

use super::source::{Part, Source, to_f64};
use crate::parser::evaluate::Value;
use crate::parser::fault::Span;
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_blank, is_dash, is_sign};
use crate::{Error, ErrorKind, catalogue};

/// Each split is parsed, so this bounds the work on a text that is full of dashes.
const MAX_SPLITS: usize = 16;

/// An end that is less than the start divided by this looks like a tolerance, as in `20-0.05 mm`.
const TOLERANCE_DIVISOR: f64 = 20.0;

/// One way to cut the text in two.
struct Split {
    start: Span,
    separator: Span,
    end: Span,
}

pub(super) fn read(source: Source<'_>) -> Result<[Value; 2], Error> {
    let (text, markers) = (source.text(), source.markers(syntax::interval)?);
    let after = |marker: &Span| source.trimmed(marker.end..text.len());
    let from: usize = match markers.first() {
        Some((Marker::PlusMinus, sign)) => return symmetric(source, &after(sign)),
        Some((Marker::From, word)) => word.end,
        _ => 0,
    };
    let separators = markers.into_iter().filter(|(marker, _)| *marker == Marker::Separator);
    let splits: Vec<Split> = separators
        .map(|(_, at)| Split {
            start: source.trimmed(from..at.start),
            end: after(&at),
            separator: at,
        })
        .filter(|split| !split.start.is_empty() && !split.end.is_empty())
        .collect();
    let whole: Span = source.trimmed(0..text.len());
    let two_ways = || ambiguous(source, &whole, "the text can be read in two ways");
    if splits.len() > MAX_SPLITS {
        return Err(two_ways());
    }
    let (mut found, mut errors) = (None::<[Value; 2]>, Vec::<Error>::new());
    for split in &splits {
        match read_split(source, split) {
            Ok(_) if found.is_some() => return Err(two_ways()),
            Ok(ends) => found = Some(ends),
            Err(error) => errors.push(error),
        }
    }
    // `1-1/2 in` and `10'-6"` are also one value.
    let is_one_value: bool = source.read(&text[whole.clone()], &whole).is_ok();
    let (cause, advice) = match (found, errors.into_iter().min_by_key(suggests_wrong_split)) {
        (Some(_), _) if is_one_value => return Err(two_ways()),
        (Some(ends), _) => return Ok(ends),
        _ if text.contains('±') || text.contains("+/-") => {
            ("found a tolerance", "read it as a `PlusMinus`, which gives its `interval()`")
        }
        (None, Some(error)) if !is_one_value => return Err(error),
        _ => ("the text is no interval", "expected two ends, as in `4 to 20 mA`, or `±10 V`"),
    };
    Err(source.error(ErrorKind::Syntax, &whole, cause, advice))
}

/// A cut in the wrong place leaves fragments. Any other error is more likely to be the one to show.
fn suggests_wrong_split(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Syntax | ErrorKind::MissingNumber)
}

fn ambiguous(source: Source<'_>, span: &Span, cause: &str) -> Error {
    let advice: &str = "write each end with its unit, and `to` between them";
    source.error(ErrorKind::Ambiguous, span, cause, advice)
}

/// Reads `±10 V`, where `size` is what follows the sign.
fn symmetric(source: Source<'_>, size: &Span) -> Result<[Value; 2], Error> {
    source.check_unsigned(size)?;
    let text: &str = &source.text()[size.clone()];
    let (end, start) = (source.read(text, size)?, source.read(&format!("-{text}"), size)?);
    Ok([start, end])
}

fn read_split(source: Source<'_>, split: &Split) -> Result<[Value; 2], Error> {
    let refuse = |cause: &str| Err(ambiguous(source, &(split.start.start..split.end.end), cause));
    let (mut first, second) = (source.part(&split.start), source.part(&split.end));
    let end: Value = source.read(second.text, &split.end)?;
    // In `0°-50°C`, the first degree sign is short for the whole unit.
    if let Some(number) = first.text.strip_suffix('°')
        && second.unit().trim_start().starts_with('°')
    {
        first = Part::new(number, source.options);
    }
    let shares_unit: bool = first.is_bare() && !second.is_bare();
    let unit: &str = match if shares_unit { source.shared_unit(second) } else { Some("") } {
        Some(unit) => unit,
        None if first.text == "0" => "",
        None => return refuse("the start has no unit, and cannot have that of the end"),
    };
    let start: Value = source.read(&[first.text, unit].concat(), &split.start)?;
    if start.full_dimension() != end.full_dimension() {
        let error = Error::mismatch(start.dimension, end.dimension);
        return Err(error.advise("the ends have one dimension").about(source.given));
    }
    let values: [f64; 2] = [&start, &end].map(|value| to_f64(&value.number));
    match other_reading(source, split, [first, second], values) {
        Some(cause) => refuse(cause),
        None => Ok([start, end]),
    }
}

/// Why a split with two good ends may not be what the author meant. The first reason is reported.
fn other_reading(
    source: Source<'_>,
    split: &Split,
    [first, second]: [Part<'_>; 2],
    [from, to]: [f64; 2],
) -> Option<&'static str> {
    let separator: &str = &source.text()[split.separator.clone()];
    let (is_negative, shares_unit) =
        (first.text.starts_with(is_dash), first.is_bare() && !second.is_bare());
    let is_only_dash: bool = separator.starts_with(is_dash) && !second.text.starts_with(is_sign);
    let dash_leans_right: bool = source.text()[..split.separator.start].ends_with(is_blank)
        && split.separator.end == split.end.start;
    let has_two_units: bool =
        !first.is_bare() && first.after_number.map(str::trim) != second.after_number.map(str::trim);
    let is_like_tolerance: bool = 0.0 < to && to < from / TOLERANCE_DIVISOR;
    let may_group: bool = source.options.decimal_mark.is_none() && !first.text.contains('.');

    if second.is_bare() && !first.is_bare() && to != 0.0 {
        // `5 % to 20`
        Some("the end has no unit")
    } else if is_only_dash && dash_leans_right && (is_negative || from > to) {
        // `-10 -5 V`
        Some("the dash may be the sign of the end")
    } else if separator == "/" && !is_negative {
        // `20/+70 °C`, unlike `-20/+70 °C`
        Some("a slash parts only a negative start from an end with its sign")
    } else if shares_unit && from != 0.0 && second.has_power_of_ten() && !first.has_power_of_ten() {
        // `1 to 5 × 10^3 V`
        Some("the power of ten may cover both numbers")
    } else if is_only_dash && from > to && (has_two_units || is_like_tolerance) {
        // `5 ft-3 in` is one length, and `20-0.05 mm` is one with its tolerance.
        Some("the dash may join the parts of one value")
    } else if shares_unit && may_group && has_round_thousands(second.number()) {
        // `20-20.000 Hz`
        Some("the point of the end may group thousands")
    } else if shares_unit && from >= to && to > 0.0 && has_large_prefix(second.unit()) {
        // `20-20 kHz` is how 20 Hz to 20 kHz is written.
        Some("the prefix may be that of the end alone")
    } else {
        None
    }
}

/// Whether a number is like `20.000` or `12.500`.
fn has_round_thousands(number: &str) -> bool {
    let is_round =
        |(whole, last): (&str, &str)| whole != "0" && last.len() == 3 && last.ends_with("00");
    number.split_once('.').is_some_and(is_round)
}

/// Whether a unit starts with kilo, mega or giga. Grams are exempt: `20-5 kg` is in kilograms.
fn has_large_prefix(unit: &str) -> bool {
    let word: &str = unit.trim_start().split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    let rest = word.strip_prefix(['k', 'K', 'M', 'G']).filter(|&rest| rest != "g");
    rest.is_some_and(|rest| {
        catalogue::symbol(rest).is_some() || catalogue::in_other_case(rest).next().is_some()
    })
}
