//! Finds where the nominal value and the deviations of a tolerance stand, for `tolerance` to read.

use alloc::vec::Vec;

use super::source::Source;
use crate::parser::fault::Span;
use crate::parser::syntax::Marker;
use crate::parser::text::class::{is_blank, is_dash, is_digit, is_letter};
use crate::{Error, ErrorKind};

pub(super) struct Layout {
    pub(super) nominal: Span,
    /// One deviation for both sides, or two that each have their sign.
    pub(super) deviations: Vec<Span>,
    /// Whether neither `±` nor a sign stands before the deviation, as in `10 kΩ 5%`.
    pub(super) has_no_sign: bool,
    /// The ` mm` of `(5 ± 0.1) mm`. In other forms it is empty, and at the end of the text.
    pub(super) outer_unit: Span,
}

pub(super) fn find(source: Source<'_>, markers: &[(Marker, Span)]) -> Result<Layout, Error> {
    let (text, whole) = (source.text(), source.trimmed(0..source.text().len()));
    let all = |kind: Marker| markers.iter().filter(move |it| it.0 == kind).map(|(_, span)| span);
    let plus_minus: Vec<&Span> = all(Marker::PlusMinus).collect();
    let signs: Vec<&Span> =
        all(Marker::Deviation).filter(|at| starts_deviation(text, at)).collect();
    // The nominal value ends at `cut`, and a deviation begins at each of `starts`.
    let (cut, starts) = match (&plus_minus[..], &signs[..], all(Marker::Relative).next()) {
        ([sign], ..) => (sign.start, Vec::from([sign.end])),
        ([], [first, second], _) => (first.start, Vec::from([first.start, second.start])),
        ([], [], Some(percentage)) => (percentage.start, Vec::from([percentage.start])),
        _ => {
            let advice = "expected a value and its tolerance, as `5 ± 0.1 mm`, `10 kΩ 5%` or `20 mm +0.2/-0.1 mm`";
            return Err(source.error(ErrorKind::Syntax, &whole, "found no tolerance", advice));
        }
    };
    let (mut start, mut end, mut outer_unit) = (whole.start, whole.end, whole.end..whole.end);
    let mut before: &str = text[..cut].trim_end_matches(|c: char| is_blank(c) || c == ',');
    match (before.strip_suffix('('), text[cut..].find(')')) {
        // `5 mm (±0.1 mm)`
        (Some(outside), _) if text[..end].ends_with(')') => (before, end) = (outside, end - 1),
        // `(5 ± 0.1) mm`
        (None, Some(close)) if text[start..].starts_with('(') && !before.contains(')') => {
            (start, end, outer_unit) = (start + 1, cut + close, cut + close + 1..whole.end);
        }
        _ => {}
    }
    if before.len() <= start || starts.iter().any(|&from| from > end) {
        let cause: &str = "the nominal value is missing";
        let advice: &str = "write it first; `±10 V` alone is an `Interval`";
        return Err(source.error(ErrorKind::MissingNumber, &whole, cause, advice));
    }
    // Each deviation runs up to the next, without the slash or comma between them.
    let deviations = starts.iter().zip(starts[1..].iter().chain([&end])).map(|(&from, &to)| {
        let written = text[from..to].trim_end_matches(|c: char| is_blank(c) || "/,".contains(c));
        source.trimmed(from..from + written.len())
    });
    let nominal: Span = source.trimmed(start..before.len());
    let has_no_sign: bool = plus_minus.is_empty() && signs.is_empty();
    Ok(Layout { nominal, deviations: deviations.collect(), has_no_sign, outer_unit })
}

/// Whether a sign is neither that of the nominal value nor that of an exponent, as in `s-1`.
fn starts_deviation(text: &str, sign: &Span) -> bool {
    let (before, is_minus) = (&text[..sign.start], text[sign.clone()].starts_with(is_dash));
    before.contains(|c: char| is_digit(c) || is_letter(c))
        && !(is_minus && before.ends_with(is_letter))
}
