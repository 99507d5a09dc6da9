//! Puts a fault into words, with hints. It may call the rooms before it; none calls it.

mod hint;
mod mismatch;
mod readings;
mod syntax;

use alloc::format;
use alloc::string::String;

pub(super) use hint::own_spellings_near;

use super::evaluate::FaultWithTree;
use super::fault::{Cause, Fault};
use super::options::{Author, Options, Request};
use super::resolve::Tree;
use super::text::class::is_letter;
use super::text::{Folded, MAX_DEPTH};
use crate::catalogue::Effect;
use crate::error::quoted;
use crate::number::NoResult;
use crate::{Error, ErrorKind, Kind};

/// The error for a folded text, pointing into the text as it was given.
#[cold]
pub(super) fn fault_in_folded(
    request: Request<'_>,
    refusal: impl Into<FaultWithTree>,
    folded: &Folded<'_>,
    given: &str,
) -> Error {
    let refusal: FaultWithTree = refusal.into();
    if let Some(error) = hinted_later(request, &refusal.fault, given) {
        return error;
    }
    let error = error(request, refusal.fault, refusal.tree.as_ref());
    let span = folded.original_span(error.span());
    error.spanning(span).within(given)
}

/// The search for a hint takes most of the time, and many callers only ask whether there is an
/// error. It can wait where no table of the user's would have to be kept for it.
fn hinted_later(request: Request<'_>, fault: &Fault, given: &str) -> Option<Error> {
    let Request { text, expected, is_unit, is_complex, options } = request;
    let Options { decimal_mark, ignore_case, author, grammar, .. } = *options;
    let is_bare = options.mapped.is_empty() && options.slots.is_none();
    let span = Some(fault.span.clone()).filter(|_| matches!(fault.cause, Cause::UnknownWord))?;
    if !(is_bare
        && options.leading_number.is_none()
        && text == given
        && hint::is_just_unknown(&request, &span))
    {
        return None;
    }
    let text = String::from(text);
    Some(Error::later(ErrorKind::UnknownUnit, span.clone(), move || {
        let options = &Options { decimal_mark, ignore_case, author, grammar, ..Options::new() };
        hint::unknown(&Request { text: &text, expected, options, is_unit, is_complex }, span)
            .within(&text)
    }))
}

/// The error for a fault that was found in the text as it stands.
#[cold]
pub(super) fn fault(request: Request<'_>, fault: Fault) -> Error {
    error(request, fault, None).within(request.text)
}

fn error(request: Request<'_>, Fault { span, cause }: Fault, tree: Option<&Tree>) -> Error {
    let text = request.text;
    let error = match (cause, tree) {
        (Cause::Unexpected, _) => return syntax::unexpected(text, span.start),
        (Cause::UnknownWord, _) => return hint::unknown(&request, span),
        (Cause::SeveralReadings(choices), Some(tree)) => {
            return readings::ambiguous(text, tree, &choices);
        }
        (Cause::Mismatch(found), Some(tree)) => {
            let error = mismatch::with_target(&request, found).spanning(span);
            return readings::add_fix(error, &request, tree);
        }
        (cause, _) => message(&request, &text[span.clone()], cause),
    };
    error.spanning(span)
}

/// `written` is the text that the fault points at.
fn message(request: &Request<'_>, written: &str, cause: Cause) -> Error {
    use ErrorKind::{Ambiguous, Limit, MissingNumber, Range, Syntax};

    let say = |kind: ErrorKind, cause: &str, advice: &str| Error::new(kind, cause).advise(advice);
    let either = |cause: &str, first: String, second: String| {
        say(Ambiguous, cause, &format!("write {} or {}", quoted(&first), quoted(&second)))
    };
    let (text, expected) = (request.text, request.expected);
    // Where arithmetic is off, there is no use in saying how to write it.
    let look_alike = |cause: &str, advice: &str, arithmetic: &str| match request.options.author {
        Author::NoArithmetic => say(Ambiguous, cause, advice),
        _ => say(Ambiguous, cause, &format!("{advice}, or {arithmetic}")),
    };
    let not_a_half = |exponent: &str| {
        let cause = format!("the exponent {} is out of range", quoted(exponent));
        say(Range, &cause, "an exponent is a multiple of 1/2")
    };
    let (shown, floats) = (quoted(written), "an f64 holds sizes from 5e-324 to 1.8e308");
    match cause {
        Cause::TooLong => say(Limit, "the text is too long", "the limit is 1,024 bytes"),
        Cause::TooDeep => {
            say(Limit, "parentheses nest too deeply", &format!("the limit is {MAX_DEPTH} levels"))
        }
        Cause::GaveUp(why) => say(
            Limit,
            &format!("the parser gave up ({why})"),
            "raise the limit that this program gave `pest::set_call_limit`, or its stack",
        ),
        Cause::Unexpected | Cause::UnknownWord => Error::new(Syntax, format!("unexpected {shown}")),
        Cause::LeadingSlash => say(Syntax, "nothing stands before `/`", "expected a number"),
        Cause::WrongBracket(closing) => {
            say(Syntax, &format!("unexpected {shown}"), &format!("expected `{closing}`"))
        }

        Cause::PowerOfTenOutOfRange => say(Range, "the power of ten is out of range", floats),
        Cause::DoubtfulComma(length) => either(
            &format!("the comma of {} is ambiguous", quoted(&written[..length])),
            written.replacen(',', "", 1),
            written.replacen(',', ".", 1),
        ),
        Cause::NoNumber(length) => say(
            Syntax,
            &format!("{} is no number", quoted(&written[..length])),
            "it can have one decimal mark, and groups of three digits",
        ),
        Cause::NumbersSideBySide => say(
            Syntax,
            "two numbers stand side by side",
            "group digits in threes, or put an operator between the numbers",
        ),
        Cause::FractionOrGroup => either(
            &format!("{shown} is ambiguous"),
            format!("({})", written.replacen(' ', " + ", 1)),
            written.replace(' ', ""),
        ),
        Cause::NotAHalf => not_a_half(written),
        Cause::QuarterPower => not_a_half("1/4"),
        Cause::NoResult(NoResult::DivisionByZero) => {
            say(Range, "division by zero", "for an infinite value, write `inf`")
        }
        Cause::NoResult(NoResult::NotANumber) => {
            say(Range, "the value is not a number (NaN)", "a value is finite or `inf`")
        }
        Cause::NoResult(NoResult::OutOfRange) => say(Range, "a power is out of range", floats),

        Cause::BracketsWithoutUnit => {
            say(Syntax, "the brackets hold no unit", "group numbers with `( )`")
        }
        Cause::Range => syntax::range(),
        Cause::Uncertainty => syntax::uncertainty(),
        Cause::HyphenBeforeNumber => say(
            Ambiguous,
            "a hyphen joins two units",
            "to subtract, put spaces around `-`; to multiply, write `*`",
        ),
        Cause::RootOrHalf(unit, power) => {
            let unit = &text[unit];
            either(
                "the exponent is ambiguous",
                format!("{unit}^({power}/2)"),
                format!("({unit}^{power})/2"),
            )
        }
        Cause::SumOrProduct(left, right) => {
            let (left, right) = (&text[left], &text[right]);
            let [sum, product] =
                [format!("({left} + {right})"), format!("{left} * {right}")].map(|it| quoted(&it));
            let mixed = "mixed units go from large to small, and stand alone or in ( )";
            let advice = format!("write {sum} or {product}; {mixed}");
            say(Ambiguous, "quantities of one dimension stand side by side", &advice)
        }
        Cause::NumberAfterUnit => say(
            Syntax,
            &format!("{shown} follows a unit"),
            "write a number before its unit, an exponent after `^`, or a factor after `*`",
        ),
        Cause::ExponentOrFactor => say(
            Ambiguous,
            &format!("{shown} may be an exponent or a factor"),
            "put `^` or `*` before it",
        ),
        Cause::LoosePrefix(first, second) => {
            let (first, second) = (&text[first], &text[second]);
            let prefixed = format!("{first}{}", second.replace('°', "deg"));
            either(
                &format!("`{first}` may be a prefix or a unit"),
                prefixed,
                format!("{first}*{second}"),
            )
        }
        Cause::GluedDigits(length, exponent) => {
            let (symbol, digits) = written.split_at(length);
            let number = "give a number a unit of its own, and put mixed units in `( )`";
            let advice = match symbol.starts_with(is_letter)
                && (exponent < 0 || (2..=4).contains(&exponent))
            {
                true => format!(
                    "write {} for a power; {number}",
                    quoted(&format!("{symbol}^{exponent}"))
                ),
                false => number.into(),
            };
            say(
                Ambiguous,
                &format!("{} may be an exponent or part of a number", quoted(digits)),
                &advice,
            )
        }
        Cause::MinutesOrMonths => say(
            Ambiguous,
            &format!("{shown} may be minutes or months"),
            "write `min` for minutes; a month has no one length, so write days",
        ),
        Cause::DoubtfulCapital => say(
            Ambiguous,
            &format!("{shown} may stand for {}", quoted(&written.to_lowercase())),
            "write each symbol in its own letter case",
        ),
        Cause::Label(effect) => label(request, written, effect),
        Cause::PercentTimesUnit => say(
            Ambiguous,
            &format!("{shown} is no percentage of a unit"),
            "write the concentration in full, as `mg/dL`, or `*` for a product",
        ),
        Cause::ReferenceTemperature => say(
            Ambiguous,
            &format!("{shown} looks like a reference temperature"),
            "write a unit that has it, as `inHg_32` or `Btu_60`, or `*` for a product",
        ),
        Cause::Remark => look_alike(
            &format!("{shown} looks like a remark on the value, such as a tolerance"),
            "leave it out, or read a tolerance as a `PlusMinus`",
            "write arithmetic with `*`, and with a unit in each term of a sum",
        ),
        Cause::Pair => look_alike(
            "found what looks like two values with a slash",
            "write one of them",
            "to divide, write parentheses, as `(230/400) V` or `5 V/(2 A)`",
        ),
        Cause::WholeRange => look_alike(
            "found what looks like a range",
            "write one value, or read it as an `Interval`",
            "put the whole of a difference or a quotient in parentheses",
        ),
        Cause::PipeSize => look_alike(
            &format!("{shown} may be a whole number and a fraction"),
            &format!("write {}", quoted(&written.replacen('.', " ", 1))),
            "put a quotient in parentheses",
        ),
        Cause::DashOfADrawing(dash) => either(
            "a drawing adds what a programmer subtracts",
            format!("{} {}", text[..dash.start].trim(), text[dash.end..].trim()),
            format!("({})", text.trim()),
        ),
        Cause::Size => {
            look_alike("found what looks like a size", "write one value", "`*` for a product")
        }
        Cause::LaboratoryPower => say(
            Ambiguous,
            "found what looks like a laboratory's power of ten",
            "write a power as `10^9`, or a product with spaces, as `10 * 9`",
        ),
        Cause::HoursOrMinutes => either(
            &format!("{shown} may be hours and minutes, or minutes and seconds"),
            format!("{} min", written.replacen(':', " h ", 1)),
            format!("{} s", written.replacen(':', " min ", 1)),
        ),
        Cause::ClockOutOfRange => say(
            Range,
            &format!("{shown} is no `h:mm:ss`"),
            "minutes and seconds have two digits each, and are below 60",
        ),
        Cause::DurationWithoutTarget => {
            let kind = if expected.is_any() { Ambiguous } else { ErrorKind::Mismatch };
            say(
                kind,
                "a clock or an ISO 8601 duration is read only as a time",
                "write its units, as `1 h 30 min`",
            )
        }
        Cause::ArithmeticIsOff => say(
            Syntax,
            "arithmetic is not read here",
            "write one number and its unit, or mixed units such as `5 ft 3 in`",
        ),
        Cause::MinutesOrMetres(before, after, has_digits) => {
            let (before, after, operator) =
                (&text[before], &text[after], if has_digits { "^" } else { " *" });
            either(
                "`m` may be minutes or metres",
                format!("{before}in{after}"),
                format!("{before}{operator}{after}"),
            )
        }

        Cause::Decibels(reason) => {
            say(ErrorKind::UnknownUnit, &format!("{shown} is not read"), reason)
        }
        Cause::PowerOrAmplitude => say(
            Ambiguous,
            "a ratio of powers and one of amplitudes have different decibels: 6 dB is 4 or 2",
            "read decibels as a `Gain`, which gives `power_ratio()` and `amplitude_ratio()`, and a number as a `Ratio`",
        ),
        Cause::OtherDecibels(place) => mismatch::of_decibels(request, place),
        Cause::NegativeLevel => {
            say(Range, "a negative value has no level", "write its size, or decibels")
        }
        Cause::TermWithoutNumber => say(
            MissingNumber,
            "a term has no number",
            "each term of a sum needs one, as in `5 cm + 1 cm`",
        ),
        Cause::UnlikeTerms(expected, found) => mismatch::of_terms(request, expected, found)
            .advise("the terms of a sum have one dimension"),
        Cause::PointArithmetic => say(
            Ambiguous,
            "degrees may be a temperature or a difference",
            "write a difference in kelvins, as in `20 °C + 5 K`, and to multiply, `293.15 K`",
        ),
        Cause::CurrencyFirst => {
            say(Syntax, "the currency stands before its number", "write it after, as any unit")
        }
        Cause::ExponentOutOfRange => Error::exponent_range(),
        Cause::BelowAbsoluteZero => Error::below_absolute_zero(),
        Cause::ImaginaryTemperature => {
            Error::new(ErrorKind::Mismatch, "a temperature has no imaginary part")
        }
        Cause::TooManyReadings | Cause::SeveralReadings(_) => {
            say(Ambiguous, "too many symbols have several meanings", "spell their names out")
        }
        Cause::MissingNumber(found) => {
            let example = match expected.allows(found) {
                true => quoted(&format!("2.5 {}", written.trim_end_matches('.'))),
                false => format!("`{}`", expected.example()),
            };
            let advice = format!("expected {}, such as {example}", expected.describe());
            say(MissingNumber, "the number is missing", &advice)
        }
        Cause::MissingUnit => expected.missing_unit(),
        Cause::Mismatch(found) => mismatch::with_target(request, found),
        Cause::Unclosed => syntax::never_closed(written, 0),
    }
}

fn label(request: &Request<'_>, written: &str, effect: Effect) -> Error {
    let (kind, advice) = match effect {
        Effect::Gauge if request.expected.kind != Kind::Gauge => (
            ErrorKind::UnknownUnit,
            "a gauge pressure depends on the air around it; read it as a `GaugePressure`, or write the absolute pressure",
        ),
        Effect::Absolute if request.expected.kind == Kind::Gauge => (
            ErrorKind::Mismatch,
            "it marks an absolute pressure, and a gauge pressure is wanted; take away that of the air around it",
        ),
        Effect::Same | Effect::Gauge | Effect::Absolute => (
            ErrorKind::Ambiguous,
            "a label can only end a plain number and its one unit; leave it out",
        ),
        Effect::Refused(reason) => (ErrorKind::UnknownUnit, reason),
        Effect::Ambiguous(reason) => (ErrorKind::Ambiguous, reason),
    };
    Error::new(kind, format!("{} has a label", quoted(written))).advise(advice)
}
