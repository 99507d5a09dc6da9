//! Reads an interval: the one way to part a text that leaves a quantity on each side.

use alloc::format;
use alloc::vec::Vec;

use super::piece::{Pieces, Read};
use crate::number::Real;
use crate::parser::evaluate::Unrounded;
use crate::parser::fault::Span;
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_blank, is_dash, is_sign};
use crate::parser::{Bases, Parsed};
use crate::{Error, ErrorKind, catalogue};

type Ends = (Vec<Parsed<Unrounded>>, Bases);

/// Bounds the work on a text of dashes.
const MAX_MARKS: usize = 16;

const BOTH_UNITS: &str = "write each end with its unit, and `to` between them";

pub(super) fn read(pieces: Pieces<'_>) -> Result<Ends, Error> {
    let (text, marks) = (pieces.text(), pieces.marks(syntax::interval)?);
    let whole = pieces.trimmed(0..text.len());
    let start = match marks.first() {
        Some((Marker::PlusMinus, sign)) => {
            return both_ways(pieces, pieces.trimmed(sign.end..text.len()));
        }
        Some((Marker::From, word)) => word.end,
        _ => 0,
    };
    let splits = marks.iter().filter(|(mark, _)| *mark == Marker::Separator).map(|(_, between)| {
        (pieces.trimmed(start..between.start), between, pieces.trimmed(between.end..text.len()))
    });
    let splits: Vec<_> =
        splits.filter(|(left, _, right)| !left.is_empty() && !right.is_empty()).collect();
    let two_ways = || {
        pieces.error(
            ErrorKind::Ambiguous,
            whole.clone(),
            "the text can be read in two ways",
            BOTH_UNITS,
        )
    };
    if splits.len() > MAX_MARKS {
        return Err(two_ways());
    }
    let (mut found, mut refusal) = (None::<Ends>, None::<Error>);
    for (left, between, right) in splits {
        match ends(pieces, &left, between, &right) {
            Ok(_) if found.is_some() => return Err(two_ways()),
            Ok(ends) => found = Some(ends),
            Err(error) if refusal.as_ref().is_none_or(|kept| nearness(kept) < nearness(&error)) => {
                refusal = Some(error)
            }
            Err(_) => {}
        }
    }
    // `1-1/2 in` and `10'-6"` are also one value.
    let is_one_value = pieces.read(&text[whole.clone()], &whole).is_ok();
    match (found, refusal) {
        (Some(_), _) if is_one_value => Err(two_ways()),
        (Some(ends), _) => Ok(ends),
        _ if text.contains('±') || text.contains("+/-") => Err(pieces.error(
            ErrorKind::Syntax,
            whole,
            "found a tolerance",
            "read it as a `PlusMinus`, which gives its `interval()`",
        )),
        (None, Some(error)) if !is_one_value => Err(error),
        _ => Err(pieces.error(
            ErrorKind::Syntax,
            whole,
            "the text is no interval",
            "expected two ends, as in `4 to 20 mA`, or `±10 V`",
        )),
    }
}

/// How likely it is that an error is that of the split that was meant.
fn nearness(error: &Error) -> u8 {
    match error.kind() {
        ErrorKind::Syntax | ErrorKind::MissingNumber => 0,
        _ => 1,
    }
}

fn both_ways(pieces: Pieces<'_>, size: Span) -> Result<Ends, Error> {
    let text = &pieces.text()[size.clone()];
    if text.starts_with(is_sign) {
        return Err(pieces.error(
            ErrorKind::Syntax,
            size,
            "a sign follows `±`",
            "write the size alone",
        ));
    }
    let (end, start) = (pieces.read(text, &size)?, pieces.read(&format!("-{text}"), &size)?);
    Ok((Vec::from([start.0, end.0]), end.1))
}

fn size((parsed, _): &Read) -> f64 {
    parsed.value.0.as_real().map_or(f64::NAN, Real::to_f64)
}

fn ends(pieces: Pieces<'_>, left: &Span, between: &Span, right: &Span) -> Result<Ends, Error> {
    let text = pieces.text();
    let (first, second) = (&text[left.clone()], &text[right.clone()]);
    let doubt =
        |cause: &str| pieces.error(ErrorKind::Ambiguous, left.start..right.end, cause, BOTH_UNITS);
    let end = pieces.read(second, right)?;
    // In `0°-50°C`, the degree sign is the start of the unit.
    let first = first
        .strip_suffix('°')
        .filter(|_| {
            pieces.after_number(second).is_some_and(|unit| unit.trim_start().starts_with('°'))
        })
        .unwrap_or(first);
    let shares_unit = pieces.is_bare(first) && !pieces.is_bare(second);
    let start = match shares_unit.then(|| pieces.shared_unit(second)) {
        Some(Some(unit)) => pieces.read(&[first, unit].concat(), left)?,
        Some(None) if first != "0" => {
            return Err(doubt("the start has no unit, and cannot have that of the end"));
        }
        _ => pieces.read(first, left)?,
    };
    let is_sign_of_end = text[between.clone()].starts_with(is_dash)
        && text[..between.start].ends_with(is_blank)
        && between.end == right.start;
    let number = &second[..second.len() - pieces.after_number(second).map_or(0, str::len)];
    let (from, to) = (size(&start), size(&end));
    let falls_by_dash = text[between.clone()].starts_with(is_dash) && from > to;
    let has_two_units = !pieces.is_bare(first)
        && pieces.after_number(first).map(str::trim) != pieces.after_number(second).map(str::trim);
    match () {
        _ if (start.0.dimension, &start.1) != (end.0.dimension, &end.1) => {
            let error = Error::mismatch(start.0.dimension, end.0.dimension)
                .advise("the ends have one dimension");
            Err(error.about(pieces.given))
        }
        _ if pieces.is_bare(second) && !pieces.is_bare(first) && to != 0.0 => {
            Err(doubt("the end has no unit"))
        }
        _ if is_sign_of_end
            && (first.starts_with(is_dash) || from > to)
            && !second.starts_with(is_sign) =>
        {
            Err(doubt("the dash may be the sign of the end"))
        }
        _ if &text[between.clone()] == "/" && !first.starts_with(is_dash) => {
            Err(doubt("a slash parts only a negative start from an end with its sign"))
        }
        _ if shares_unit
            && from != 0.0
            && number.contains(['×', 'x', 'X', '·'])
            && !first.contains(['×', 'x', 'X', '·']) =>
        {
            Err(doubt("the power of ten may cover both numbers"))
        }
        // `5 ft-3 in` is one length, and `20-0.05 mm` one with its tolerance.
        _ if falls_by_dash
            && !second.starts_with(is_sign)
            && (has_two_units || 0.0 < to && to < from / 20.0) =>
        {
            Err(doubt("the dash may join the parts of one value"))
        }
        _ if shares_unit
            && pieces.options.decimal_mark.is_none()
            && has_round_thousands(number)
            && !first.contains('.') =>
        {
            Err(doubt("the point of the end may group thousands"))
        }
        // `20-20 kHz` is how 20 Hz to 20 kHz is written.
        _ if shares_unit
            && from >= to
            && to > 0.0
            && pieces.after_number(second).is_some_and(has_large_prefix) =>
        {
            Err(doubt("the prefix may be that of the end alone"))
        }
        _ => Ok((Vec::from([start.0, end.0]), end.1)),
    }
}

/// `20.000` or `12.500`.
fn has_round_thousands(number: &str) -> bool {
    number
        .split_once('.')
        .is_some_and(|(whole, last)| whole != "0" && last.len() == 3 && last.ends_with("00"))
}

fn has_large_prefix(unit: &str) -> bool {
    let word = unit.trim_start().split(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    let rest = word.strip_prefix(['k', 'K', 'M', 'G']).filter(|&rest| rest != "g");
    rest.is_some_and(|rest| {
        catalogue::symbol(rest).is_some() || catalogue::in_other_case(rest).next().is_some()
    })
}
