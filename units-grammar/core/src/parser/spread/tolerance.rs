//! Reads a nominal value and its deviations.
//!
//! A tolerance is either written out (`5 ± 0.1 mm`, `10 kΩ 5%`, `20 mm +0.2/-0.1 mm`), or in the
//! concise notation of metrology (`9.81(2) m/s^2`). Both give the nominal value, the lower deviation
//! and the upper deviation, with any percentage turned into the unit of the value.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::layout::{self, Layout};
use super::source::{Part, Source, to_f64};
use crate::number::Complex;
use crate::parser::evaluate::Value;
use crate::parser::fault::Span;
use crate::parser::full_dimension::FullDimension;
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_dash, is_decimal_mark, is_sign};
use crate::parser::{BareUnit, Expected, Options};
use crate::{Dimension, Error, ErrorKind, Exact, Factor, Kind};

const EACH_UNIT: &str = "write each number with its unit";
const WITH_UNIT: &str = "write the tolerance with a unit";
const MISFIT: &str = "the tolerance does not fit the value";

/// The nominal value, and one deviation for both sides or one for each.
type Tolerance = (Value, Vec<Complex>);

pub(super) fn read(source: Source<'_>, has_origin: bool) -> Result<Vec<Value>, Error> {
    let (nominal, mut deviations) = match &source.markers(syntax::tolerance)?[..] {
        [(Marker::Concise, number), (Marker::LastDigits, last)] => concise(source, number, last)?,
        markers => {
            WrittenOut { source, layout: layout::find(source, markers)?, has_origin }.read()?
        }
    };
    if let [both] = &deviations[..] {
        deviations.insert(0, both.clone());
        deviations[0].negate();
    }
    deviations.sort_by(|a, b| to_f64(a).total_cmp(&to_f64(b)));
    let (dimension, kind) = match nominal.kind.is_decibels() {
        true => (FullDimension::NONE, Kind::Gain),
        false => (nominal.full_dimension(), Kind::Plain),
    };
    let sides = deviations.into_iter().map(|side| Value::new(side, dimension, kind));
    Ok([nominal].into_iter().chain(sides).collect())
}

/// Whether a unit makes a deviation a share of the nominal value.
fn is_relative(unit: &str) -> bool {
    ["%", "‰", "ppm", "ppb", "percent"].iter().any(|it| unit.trim().eq_ignore_ascii_case(it))
}

/// A tolerance whose deviations are numbers of their own.
struct WrittenOut<'a> {
    source: Source<'a>,
    layout: Layout,
    has_origin: bool,
}

impl WrittenOut<'_> {
    fn read(&self) -> Result<Tolerance, Error> {
        let (source, spans) = (self.source, &self.layout.deviations);
        let last: Part<'_> = source.part(&spans[spans.len() - 1]);
        let nominal_text: String = self.nominal_with_unit(last)?;
        let nominal: Value = source.read(&nominal_text, &self.layout.nominal)?;
        let written = Part::new(&nominal_text, source.options);
        let deviations = spans.iter().map(|span| {
            if spans.len() == 1 {
                source.check_unsigned(span)?;
            }
            let text: String = self.deviation_with_unit(source.part(span), last, written)?;
            let deviation = Part::new(&text, source.options);
            match self.is_share(deviation.unit(), written, nominal.kind)? {
                true => share(source, &nominal, &text, span),
                false => difference(source, &nominal, &text, span),
            }
        });
        deviations.collect::<Result<_, Error>>().map(|deviations| (nominal, deviations))
    }

    fn ambiguous<T>(&self, cause: &str, advice: &str) -> Result<T, Error> {
        let whole: Span = self.layout.nominal.start..self.layout.outer_unit.end;
        Err(self.source.error(ErrorKind::Ambiguous, &whole, cause, advice))
    }

    fn outer_unit(&self) -> &str {
        &self.source.text()[self.layout.outer_unit.clone()]
    }

    /// Whether the type is a ratio, for which a percentage is also an ordinary value.
    fn expects_ratio(&self) -> bool {
        !self.source.expected.is_any() && self.source.expected.takes_pure_number()
    }

    /// The text of the nominal value. A bare number gets the outer unit, or that of the `last`
    /// deviation.
    fn nominal_with_unit(&self, last: Part<'_>) -> Result<String, Error> {
        let (nominal, outer) = (self.source.part(&self.layout.nominal), self.outer_unit());
        if !outer.is_empty() && !nominal.is_bare() {
            // `(5 mm ± 0.1) mm`
            self.ambiguous("a unit stands in the parentheses and after them", EACH_UNIT)
        } else if !outer.is_empty() || !nominal.is_bare() || last.is_bare() {
            // `(5 ± 0.1) mm`, `5 mm ± 0.1` and `5 ± 0.1`
            Ok([nominal.text, outer].concat())
        } else if is_relative(last.unit()) && self.expects_ratio() {
            // `50 ± 2 %`
            let cause = "the percentage may be the unit of both numbers, or a part of the first";
            self.ambiguous(cause, "write `(50 ± 2) %`, or `1.5 ± 0.03`")
        } else if is_relative(last.unit()) {
            Ok(nominal.text.into())
        } else if last.has_power_of_ten() {
            // `5 ± 0.1 × 10^3 V`
            self.ambiguous("the power of ten may cover both numbers", "write `(5 ± 0.1) × 10^3`")
        } else {
            // `5 ± 0.1 mm`
            self.with_unit_of(nominal, last, "the nominal value has no unit")
        }
    }

    /// The text of a deviation. A bare number gets the unit of the `last` deviation
    /// (`+0.2/-0.1 mm`), or else the outer unit, or else that of the nominal value (`10 kΩ ±5`).
    fn deviation_with_unit(&self, part: Part, last: Part, nominal: Part) -> Result<String, Error> {
        if !part.is_bare() {
            Ok(part.text.into())
        } else if !last.is_bare() {
            Ok([part.text, last.unit()].concat())
        } else if nominal.is_bare() || !self.outer_unit().is_empty() {
            Ok([part.text, self.outer_unit()].concat())
        } else {
            self.with_unit_of(part, nominal, "the tolerance has no unit")
        }
    }

    /// A bare number with the unit of another part. `cause` is the error if that cannot be shared.
    fn with_unit_of(&self, bare: Part, other: Part, cause: &str) -> Result<String, Error> {
        let joined = self.source.shared_unit(other).map(|unit| [bare.text, unit].concat());
        joined.map_or_else(|| self.ambiguous(cause, EACH_UNIT), Ok)
    }

    /// Whether a deviation in `unit` is a share of the nominal value, and not an amount to add.
    fn is_share(&self, unit: &str, nominal: Part<'_>, kind: Kind) -> Result<bool, Error> {
        // Of a value in percent, percent are points: `50 % ± 2 %` runs from 48 % to 52 %.
        let is_points: bool = self.expects_ratio()
            && nominal.unit().trim().to_lowercase().starts_with(&unit.trim().to_lowercase());
        let (cause, advice) = if !is_relative(unit) || is_points && !self.layout.has_no_sign {
            return Ok(false);
        } else if is_points {
            // `50 % 2 %`
            ("two values stand side by side", "write `±` between them")
        } else if self.has_origin || kind == Kind::Point || kind.is_decibels() {
            // `20 °C ±5%`
            let cause =
                "a percentage of a temperature, a point or decibels depends on where their zero is";
            (cause, WITH_UNIT)
        } else if self.expects_ratio() && is_relative(nominal.unit()) && unit.trim() != "%" {
            // `21 % ± 500 ppm`
            ("the tolerance may be a part of the value or of the whole", "write both in one unit")
        } else if self.layout.deviations.len() == 2 && nominal.text.starts_with(is_dash) {
            // `-48 V +20/-10 %`
            ("the signs may be those of the value or of its size", "write the limits with a unit")
        } else {
            return Ok(true);
        };
        self.ambiguous(cause, advice)
    }
}

fn finite(source: Source<'_>, value: &Value) -> Result<Exact, Error> {
    let whole: Span = 0..source.text().len();
    let error = || source.error(ErrorKind::Range, &whole, "the value is not finite", WITH_UNIT);
    value.number.as_exact().ok_or_else(error)
}

/// Reads a deviation such as `5%`, and gives that share of the nominal value's magnitude.
fn share(source: Source<'_>, nominal: &Value, text: &str, span: &Span) -> Result<Complex, Error> {
    let options = Options { bare_unit: BareUnit::NONE, ..*source.options };
    let share =
        Source { expected: Expected::NUMBER, options: &options, ..source }.read(text, span)?;
    Ok(Exact { negative: false, ..finite(source, nominal)? }.times(finite(source, &share)?).into())
}

/// Reads a deviation with a unit. Degrees are a difference here, and any decibels are a gain.
fn difference(source: Source, nominal: &Value, text: &str, span: &Span) -> Result<Complex, Error> {
    let Value { dimension, kind, .. } = *nominal;
    let expected: Expected = match kind {
        Kind::Gain | Kind::Level(_) => source.expected.with_any_dimension(),
        Kind::Gauge => source.expected,
        _ => Expected { dimension: Some(dimension), kind: Kind::Difference, ..source.expected },
    };
    let value: Value = Source { expected, ..source }.read(text, span)?;
    let fits: bool = if kind.is_decibels() {
        // Linear text has been turned into decibels too, so only its spelling shows what it was.
        let unit = Part::new(text, source.options).unit().trim_start_matches([' ', '_', '[']);
        unit.starts_with(['d', 'D']) && (value.kind == kind || value.dimension == Dimension::NONE)
    } else {
        value.custom == nominal.custom
    };
    let advice: &str = "write it in the unit of the value, and that of a level in `dB`";
    fits.then_some(value.number)
        .ok_or_else(|| source.error(ErrorKind::Mismatch, span, MISFIT, advice))
}

/// Reads `9.81(2) m`, where the `2` counts steps of the last digit, or `23.4(1.2) m`.
fn concise(source: Source<'_>, number: &Span, digits: &Span) -> Result<Tolerance, Error> {
    let (text, whole) = (source.text(), number.start..source.text().len());
    let (written, uncertainty) = (&text[number.clone()], &text[digits.clone()]);
    let unit: &str = &text[digits.end + ")".len()..];
    let nominal: Value = source.read(&[written, unit].concat(), &whole)?;
    if may_be_second_rating(written, uncertainty) {
        let cause: &str = "the parentheses may hold a second rating";
        let advice: &str = "write a tolerance with `±`";
        return Err(source.error(ErrorKind::Ambiguous, &whole, cause, advice));
    }
    let Ok(steps) = uncertainty.parse::<u64>() else {
        let deviation = difference(source, &nominal, &[uncertainty, unit].concat(), digits)?;
        return Ok((nominal, Vec::from([deviation])));
    };
    // To find the size of a step whatever the marks, the power of ten and the unit, read the text
    // again with its last digit changed by one. Flipping the lowest bit does that with no carry.
    let (head, last) = written.split_at(written.len() - 1);
    let changed: u8 = (last.as_bytes()[0] - b'0') ^ 1;
    let neighbour: Value = source.read(&format!("{head}{changed}{unit}"), &whole)?;
    // Equal steps of the text are unequal once they are converted from or to decibels.
    if nominal.kind.is_decibels() != unit.trim_start().to_lowercase().starts_with("db") {
        let advice: &str = "write decibels for a level, and a linear unit for any other";
        return Err(source.error(ErrorKind::Mismatch, &whole, MISFIT, advice));
    }
    let step: Exact = finite(source, &neighbour)?.plus(finite(source, &nominal)?.negated());
    let steps = Exact::new(false, steps.into(), Factor::ONE);
    Ok((nominal, Vec::from([Exact { negative: false, ..step }.times(steps).into()])))
}

/// Whether the parentheses hold a tenth of the number or more, as in `12(24) V` and `3.3(5.0) V`.
/// The `2` of `9.81(2)` stands for 0.02, and so is not compared.
fn may_be_second_rating(number: &str, enclosed: &str) -> bool {
    let size = |text: &str| text.trim_start_matches(is_sign).replace(',', ".").parse::<f64>().ok();
    (enclosed.contains(is_decimal_mark) || !number.contains(is_decimal_mark))
        && size(number).zip(size(enclosed)).is_some_and(|(number, other)| other >= number / 10.0)
}
