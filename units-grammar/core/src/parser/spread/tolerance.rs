//! Reads a nominal value and its deviations.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::piece::{Pieces, Read};
use crate::number::{Complex, Real};
use crate::parser::evaluate::Unrounded;
use crate::parser::expected::Expected;
use crate::parser::fault::Span;
use crate::parser::options::{BareUnit, Options};
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_blank, is_dash, is_digit, is_letter, is_sign};
use crate::parser::{Bases, Parsed};
use crate::{Dimension, Error, ErrorKind, Exact, Factor, Kind};

/// Where the parts of a tolerance stand.
struct Layout {
    nominal: Span,
    /// One for both sides, or each side with its sign.
    deviations: Vec<Span>,
    /// Whether no `±` or sign stands before the deviation.
    is_loose: bool,
    /// What follows parentheses around the numbers, and is the unit of each.
    after: Span,
}

pub(super) fn read(
    pieces: Pieces<'_>,
    has_origin: bool,
) -> Result<(Vec<Parsed<Unrounded>>, Bases), Error> {
    let marks = pieces.marks(syntax::tolerance)?;
    let ((nominal, bases), mut sides) = match &marks[..] {
        [(Marker::Concise, number), (Marker::LastDigits, digits)] => {
            concise(pieces, number, digits)?
        }
        _ => written_out(pieces, has_origin, layout(pieces, &marks)?)?,
    };
    if let [both] = &sides[..] {
        let mut lower = both.clone();
        lower.negate();
        sides.insert(0, lower);
    }
    let size = |side: &Complex| side.as_real().map_or(f64::NAN, Real::to_f64);
    sides.sort_by(|a, b| size(a).total_cmp(&size(b)));
    let (dimension, kind) = match nominal.kind.is_decibels() {
        true => (Dimension::NONE, Kind::Gain),
        false => (nominal.dimension, Kind::Plain),
    };
    let sides = sides.into_iter().map(|side| Parsed { value: Unrounded(side), dimension, kind });
    Ok(([nominal].into_iter().chain(sides).collect(), bases))
}

fn layout(pieces: Pieces<'_>, marks: &[(Marker, Span)]) -> Result<Layout, Error> {
    let (text, whole) = (pieces.text(), pieces.trimmed(0..pieces.text().len()));
    let of = |kind: Marker| {
        marks.iter().filter(move |(mark, _)| *mark == kind).map(|(_, span)| span.clone())
    };
    // The nominal's own sign is no limit, nor is the exponent of `s-1`.
    let is_limit = |sign: &Span| {
        let (before, is_minus) = (&text[..sign.start], text[sign.clone()].starts_with(is_dash));
        before.contains(|c: char| is_digit(c) || is_letter(c))
            && !(is_minus && before.ends_with(is_letter))
    };
    let (signs, limits): (Vec<Span>, Vec<Span>) =
        (of(Marker::PlusMinus).collect(), of(Marker::Deviation).filter(is_limit).collect());
    let (cut, starts, is_loose) = match (&signs[..], &limits[..], of(Marker::Relative).next()) {
        ([sign], ..) => (sign.start, Vec::from([sign.end]), false),
        ([], [first, second], _) => (first.start, Vec::from([first.start, second.start]), false),
        ([], [], Some(relative)) => (relative.start, Vec::from([relative.start]), true),
        _ => {
            let advice = "expected a value and its tolerance, as `5 ± 0.1 mm`, `10 kΩ 5%` or `20 mm +0.2/-0.1 mm`";
            return Err(pieces.error(ErrorKind::Syntax, whole, "found no tolerance", advice));
        }
    };
    let (mut start, mut end, mut after) = (whole.start, whole.end, whole.end..whole.end);
    let before = text[..cut].trim_end_matches(|c: char| is_blank(c) || c == ',');
    let before = match (before.strip_suffix('('), text[cut..].find(')')) {
        (Some(outside), _) if text[..end].ends_with(')') => {
            end -= 1;
            outside
        }
        (None, Some(close)) if text[start..].starts_with('(') && !before.contains(')') => {
            (start, end, after) = (start + 1, cut + close, cut + close + 1..whole.end);
            before
        }
        _ => before,
    };
    if before.len() <= start || starts.iter().any(|&from| from > end) {
        return Err(pieces.error(
            ErrorKind::MissingNumber,
            whole,
            "the nominal value is missing",
            "write it first; `±10 V` alone is an `Interval`",
        ));
    }
    let deviation = |(at, &from): (usize, &usize)| {
        let piece = text[from..starts.get(at + 1).copied().unwrap_or(end)]
            .trim_end_matches(|c: char| is_blank(c) || "/,".contains(c));
        pieces.trimmed(from..from + piece.len())
    };
    let deviations = starts.iter().enumerate().map(deviation).collect();
    Ok(Layout { nominal: pieces.trimmed(start..before.len()), deviations, is_loose, after })
}

/// Whether what follows a number makes it a part of the nominal value.
fn is_relative(unit: &str) -> bool {
    ["%", "‰", "ppm", "ppb", "percent"].iter().any(|own| unit.trim().eq_ignore_ascii_case(own))
}

fn written_out(
    pieces: Pieces<'_>,
    has_origin: bool,
    layout: Layout,
) -> Result<(Read, Vec<Complex>), Error> {
    let (text, after) = (pieces.text(), &pieces.text()[layout.after.clone()]);
    let (written, last) = (
        &text[layout.nominal.clone()],
        &text[layout.deviations[layout.deviations.len() - 1].clone()],
    );
    let all = layout.nominal.start..layout.after.end;
    let doubt =
        |cause: &str, advice: &str| pieces.error(ErrorKind::Ambiguous, all.clone(), cause, advice);
    let (each_unit, last_unit) =
        ("write each number with its unit", pieces.after_number(last).unwrap_or(""));
    let is_pure = !pieces.expected.is_any() && pieces.expected.takes_pure_number();
    let number = &last[..last.len() - last_unit.len()];
    let nominal_text = match () {
        _ if !after.is_empty() && !pieces.is_bare(written) => {
            return Err(doubt("a unit stands in the parentheses and after them", each_unit));
        }
        _ if !after.is_empty() || !pieces.is_bare(written) || pieces.is_bare(last) => {
            [written, after].concat()
        }
        _ if is_relative(last_unit) && is_pure => {
            return Err(doubt(
                "the percentage may be the unit of both numbers, or a part of the first",
                "write `(50 ± 2) %`, or `1.5 ± 0.03`",
            ));
        }
        _ if is_relative(last_unit) => written.into(),
        _ if number.contains(['×', 'x', 'X', '·']) => {
            return Err(doubt(
                "the power of ten may cover both numbers",
                "write `(5 ± 0.1) × 10^3`",
            ));
        }
        _ => [
            written,
            pieces
                .shared_unit(last)
                .ok_or_else(|| doubt("the nominal value has no unit", each_unit))?,
        ]
        .concat(),
    };
    let nominal = pieces.read(&nominal_text, &layout.nominal)?;
    let own_unit = pieces.after_number(&nominal_text).unwrap_or("");
    let side = |span: &Span| {
        let piece = &text[span.clone()];
        if layout.deviations.len() == 1 && piece.starts_with(is_sign) {
            return Err(pieces.error(
                ErrorKind::Syntax,
                span.clone(),
                "a sign follows `±`",
                "write the size alone",
            ));
        }
        let piece: String = match () {
            _ if !pieces.is_bare(piece) => piece.into(),
            _ if !pieces.is_bare(last) => [piece, last_unit].concat(),
            _ if pieces.is_bare(&nominal_text) || !after.is_empty() => [piece, after].concat(),
            _ => [
                piece,
                pieces
                    .shared_unit(&nominal_text)
                    .ok_or_else(|| doubt("the tolerance has no unit", each_unit))?,
            ]
            .concat(),
        };
        let unit = pieces.after_number(&piece).unwrap_or("");
        // Of a value in percent, percent are points.
        let is_own_unit =
            is_pure && own_unit.trim().to_lowercase().starts_with(&unit.trim().to_lowercase());
        match is_relative(unit) {
            true if is_own_unit && layout.is_loose => {
                Err(doubt("two values stand side by side", "write `±` between them"))
            }
            true if !is_own_unit
                && (has_origin
                    || nominal.0.kind == Kind::Point
                    || nominal.0.kind.is_decibels()) =>
            {
                Err(doubt(
                    "a percentage of a temperature, a point or decibels depends on where their zero is",
                    "write the tolerance with a unit",
                ))
            }
            true if !is_own_unit && is_pure && is_relative(own_unit) && unit.trim() != "%" => {
                Err(doubt(
                    "the tolerance may be a part of the value or of the whole",
                    "write both in one unit",
                ))
            }
            true if !is_own_unit
                && layout.deviations.len() == 2
                && written.starts_with(is_dash) =>
            {
                Err(doubt(
                    "the signs may be those of the value or of its size",
                    "write the limits with a unit",
                ))
            }
            true if !is_own_unit => part_of(pieces, &nominal, &piece, span),
            _ => difference(pieces, &nominal, &piece, span),
        }
    };
    let sides = layout.deviations.iter().map(side).collect::<Result<_, Error>>()?;
    Ok((nominal, sides))
}

fn exact(pieces: Pieces<'_>, (parsed, _): &Read) -> Result<Exact, Error> {
    let advice = "write the tolerance with a unit";
    parsed.value.0.as_exact().ok_or_else(|| {
        pieces.error(ErrorKind::Range, 0..pieces.text().len(), "the value is not finite", advice)
    })
}

/// A percentage of the nominal value's size.
fn part_of(pieces: Pieces<'_>, nominal: &Read, piece: &str, span: &Span) -> Result<Complex, Error> {
    let options = Options { bare_unit: BareUnit::NONE, ..*pieces.options };
    let share =
        Pieces { expected: Expected::NUMBER, options: &options, ..pieces }.read(piece, span)?;
    Ok(Exact { negative: false, ..exact(pieces, nominal)? }.times(exact(pieces, &share)?).into())
}

/// A deviation with a unit. Degrees are a difference, and the decibels of any level a gain.
fn difference(
    pieces: Pieces<'_>,
    (nominal, bases): &Read,
    piece: &str,
    span: &Span,
) -> Result<Complex, Error> {
    let is_level = nominal.kind.is_decibels();
    let dimension = Some(nominal.dimension);
    let expected: Expected = match nominal.kind {
        _ if is_level => pieces.expected.with_any_dimension(),
        Kind::Gauge => pieces.expected,
        _ => Expected { dimension, kind: Kind::Difference, ..pieces.expected },
    };
    let (side, own) = Pieces { expected, ..pieces }.read(piece, span)?;
    let is_decibels = pieces.after_number(piece).is_some_and(|unit| {
        unit.trim_start_matches([' ', '_', '[']).to_lowercase().starts_with('d')
    });
    let fits = match is_level {
        true => is_decibels && (side.kind == nominal.kind || side.dimension == Dimension::NONE),
        false => own == *bases,
    };
    let advice = "write it in the unit of the value, and that of a level in `dB`";
    fits.then_some(side.value.0).ok_or_else(|| {
        pieces.error(
            ErrorKind::Mismatch,
            span.clone(),
            "the tolerance does not fit the value",
            advice,
        )
    })
}

/// `9.81(2)`, whose digits count in the last place, or `23.4(1.2)`.
fn concise(
    pieces: Pieces<'_>,
    number: &Span,
    digits: &Span,
) -> Result<(Read, Vec<Complex>), Error> {
    let text = pieces.text();
    let (written, count, after) =
        (&text[number.clone()], &text[digits.clone()], &text[digits.end + 1..]);
    let (whole, nominal) = (number.start..text.len(), |number: &str| [number, after].concat());
    let value = pieces.read(&nominal(written), &whole)?;
    // `12(24) V` and `3.3(5.0) V` are two ratings.
    let plain =
        |digits: &str| digits.trim_start_matches(is_sign).replace(',', ".").parse::<f64>().ok();
    let has_same_scale = count.contains(['.', ',']) || !written.contains(['.', ',']);
    if has_same_scale
        && plain(written).zip(plain(count)).is_some_and(|(value, side)| side >= value / 10.0)
    {
        let cause = "the parentheses may hold a second rating";
        return Err(pieces.error(ErrorKind::Ambiguous, whole, cause, "write a tolerance with `±`"));
    }
    let Ok(count) = count.parse::<u64>() else {
        let side = difference(pieces, &value, &nominal(count), digits)?;
        return Ok((value, Vec::from([side])));
    };
    // What a step of the last digit comes to, whatever the marks, the power of ten and the unit.
    let (head, last) = written.split_at(written.len() - 1);
    let next = u32::from(last.as_bytes()[0] - b'0') ^ 1;
    let neighbour = pieces.read(&nominal(&format!("{head}{next}")), &whole)?;
    let is_linear =
        value.0.kind.is_decibels() == after.trim_start().to_lowercase().starts_with("db");
    if !is_linear {
        return Err(pieces.error(
            ErrorKind::Mismatch,
            whole,
            "the tolerance does not fit the value",
            "write decibels for a level, and a linear unit for any other",
        ));
    }
    let step = exact(pieces, &neighbour)?.plus(exact(pieces, &value)?.negated());
    let side =
        Exact { negative: false, ..step }.times(Exact::new(false, count.into(), Factor::ONE));
    Ok((value, Vec::from([side.into()])))
}
