//! The message for each [`Cause`], in the order and under the headings of `fault.rs`.
//!
//! A message says what was found, and its advice says what to write instead. The causes are in one
//! `match`, so that the compiler asks for the message of a new one.

use alloc::format;
use alloc::string::String;

use super::{hints, mismatch, rewrites, syntax};
use crate::ErrorKind::{Ambiguous, Limit, Mismatch, MissingNumber, Range, Syntax, UnknownUnit};
use crate::error::quoted;
use crate::number::NoResult;
use crate::parser::expected::Expected;
use crate::parser::fault::{Cause, Fault};
use crate::parser::options::{Author, Request};
use crate::parser::resolve::Tree;
use crate::parser::text::MAX_DEPTH;
use crate::parser::text::class::is_letter;
use crate::{Dimension, Error, ErrorKind};

const RANGE_OF_F64: &str = "an f64 holds sizes from 5e-324 to 1.8e308";

/// The error for a fault, with its span in `request.text`. An arm that returns chooses its own span.
pub(super) fn error(request: &Request<'_>, fault: Fault, tree: Option<&Tree>) -> Error {
    let (text, expected, span) = (request.text, request.expected, fault.span);
    // The span of `Unexpected` may lie inside a character of a user's symbol, but is not quoted.
    let written: &str = text.get(span.clone()).unwrap_or("");
    let shown: String = quoted(written);
    // Where arithmetic is off, there is no use in saying how to write it.
    let not_arithmetic =
        |found: &str, advice: &str, as_arithmetic: &str| match request.options.author {
            Author::NoArithmetic => say(Ambiguous, found, advice),
            _ => say(Ambiguous, found, format!("{advice}, or {as_arithmetic}")),
        };
    let error: Error = match fault.cause {
        // Limits and syntax.
        Cause::TooLong => say(Limit, "the text is too long", "the limit is 1,024 bytes"),
        Cause::TooDeep => {
            say(Limit, "parentheses nest too deeply", format!("the limit is {MAX_DEPTH} levels"))
        }
        Cause::GaveUp(why) => say(
            Limit,
            format!("the parser gave up ({why})"),
            "raise the limit that this program gave `pest::set_call_limit`, or its stack",
        ),
        Cause::Unexpected => return syntax::unexpected(text, span.start),
        Cause::LeadingSlash => say(Syntax, "nothing stands before `/`", "expected a number"),
        Cause::CurrencyFirst => {
            say(Syntax, "the currency stands before its number", "write it after, as any unit")
        }
        Cause::Unclosed => syntax::never_closed(written, 0),
        Cause::WrongBracket { expected } => {
            say(Syntax, format!("unexpected {shown}"), format!("expected `{expected}`"))
        }

        // Numbers and exponents.
        Cause::PowerOfTenOutOfRange => say(Range, "the power of ten is out of range", RANGE_OF_F64),
        Cause::AmbiguousComma { length } => either(
            format!("the comma of {} is ambiguous", quoted(&written[..length])),
            [written.replacen(',', "", 1), written.replacen(',', ".", 1)],
        ),
        Cause::MalformedNumber { length } => say(
            Syntax,
            format!("{} is no number", quoted(&written[..length])),
            "it can have one decimal mark, and groups of three digits",
        ),
        Cause::NumbersSideBySide => say(
            Syntax,
            "two numbers stand side by side",
            "group digits in threes, or put an operator between the numbers",
        ),
        Cause::FractionOrGroup => either(
            format!("{shown} is ambiguous"),
            [format!("({})", written.replacen(' ', " + ", 1)), written.replace(' ', "")],
        ),
        Cause::NotAHalf => not_a_half(written),
        Cause::QuarterPower => not_a_half("1/4"),
        Cause::NoResult(NoResult::DivisionByZero) => {
            say(Range, "division by zero", "for an infinite value, write `inf`")
        }
        Cause::NoResult(NoResult::NotANumber) => {
            say(Range, "the value is not a number (NaN)", "a value is finite or `inf`")
        }
        Cause::NoResult(NoResult::OutOfRange) => {
            say(Range, "a power is out of range", RANGE_OF_F64)
        }

        // Words, and what stands beside what.
        Cause::UnknownWord => return hints::unknown_word(request, span),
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
        Cause::RootOrHalf { unit, exponent } => {
            let unit: &str = &text[unit];
            let readings = [format!("{unit}^({exponent}/2)"), format!("({unit}^{exponent})/2")];
            either("the exponent is ambiguous", readings)
        }
        Cause::SumOrProduct { left, right } => sum_or_product(&text[left], &text[right]),
        Cause::NumberAfterUnit => say(
            Syntax,
            format!("{shown} follows a unit"),
            "write a number before its unit, an exponent after `^`, or a factor after `*`",
        ),
        Cause::ExponentOrFactor => say(
            Ambiguous,
            format!("{shown} may be an exponent or a factor"),
            "put `^` or `*` before it",
        ),
        Cause::LoosePrefix { prefix, unit } => {
            let (prefix, unit) = (&text[prefix], &text[unit]);
            let joined: String = format!("{prefix}{}", unit.replace('°', "deg"));
            let readings = [joined, format!("{prefix}*{unit}")];
            either(format!("`{prefix}` may be a prefix or a unit"), readings)
        }
        Cause::GluedDigits { symbol_length, exponent } => {
            glued_digits(&written[..symbol_length], &written[symbol_length..], exponent)
        }
        Cause::MinutesOrMetres { head, tail, has_glued_digits } => {
            let (head, tail) = (&text[head], &text[tail]);
            let operator: &str = if has_glued_digits { "^" } else { " *" };
            // `head` ends with the `m`, so `in` makes it `min`.
            let readings = [format!("{head}in{tail}"), format!("{head}{operator}{tail}")];
            either("`m` may be minutes or metres", readings)
        }
        Cause::MinutesOrMonths => say(
            Ambiguous,
            format!("{shown} may be minutes or months"),
            "write `min` for minutes; a month has no one length, so write days",
        ),
        Cause::AmbiguousCapital => say(
            Ambiguous,
            format!("{shown} may stand for {}", quoted(&written.to_lowercase())),
            "write each symbol in its own letter case",
        ),
        Cause::Label(effect) => mismatch::of_label(expected, written, effect),
        Cause::PercentTimesUnit => say(
            Ambiguous,
            format!("{shown} is no percentage of a unit"),
            "write the concentration in full, as `mg/dL`, or `*` for a product",
        ),
        Cause::ReferenceTemperature => say(
            Ambiguous,
            format!("{shown} looks like a reference temperature"),
            "write a unit that has it, as `inHg_32` or `Btu_60`, or `*` for a product",
        ),

        // Forms that only look like arithmetic.
        Cause::Remark => not_arithmetic(
            &format!("{shown} looks like a remark on the value, such as a tolerance"),
            "leave it out, or read a tolerance as a `PlusMinus`",
            "write arithmetic with `*`, and with a unit in each term of a sum",
        ),
        Cause::Pair => not_arithmetic(
            "found what looks like two values with a slash",
            "write one of them",
            "to divide, write parentheses, as `(230/400) V` or `5 V/(2 A)`",
        ),
        Cause::WholeRange => not_arithmetic(
            "found what looks like a range",
            "write one value, or read it as an `Interval`",
            "put the whole of a difference or a quotient in parentheses",
        ),
        Cause::DashOfADrawing { dash } => {
            let mixed = format!("{} {}", text[..dash.start].trim(), text[dash.end..].trim());
            let readings = [mixed, format!("({})", text.trim())];
            either("a drawing adds what a programmer subtracts", readings)
        }
        Cause::Size => {
            not_arithmetic("found what looks like a size", "write one value", "`*` for a product")
        }
        Cause::PipeSize => not_arithmetic(
            &format!("{shown} may be a whole number and a fraction"),
            &format!("write {}", quoted(&written.replacen('.', " ", 1))),
            "put a quotient in parentheses",
        ),
        Cause::LaboratoryPower => say(
            Ambiguous,
            "found what looks like a laboratory's power of ten",
            "write a power as `10^9`, or a product with spaces, as `10 * 9`",
        ),
        Cause::HoursOrMinutes => either(
            format!("{shown} may be hours and minutes, or minutes and seconds"),
            [written.replacen(':', " h ", 1) + " min", written.replacen(':', " min ", 1) + " s"],
        ),
        Cause::ClockOutOfRange => say(
            Range,
            format!("{shown} is no `h:mm:ss`"),
            "minutes and seconds have two digits each, and are below 60",
        ),
        Cause::UnexpectedDuration => say(
            if expected.is_any() { Ambiguous } else { Mismatch },
            "a clock or an ISO 8601 duration is read only as a time",
            "write its units, as `1 h 30 min`",
        ),
        Cause::ArithmeticIsOff => say(
            Syntax,
            "arithmetic is not read here",
            "write one number and its unit, or mixed units such as `5 ft 3 in`",
        ),

        // Decibels.
        Cause::Decibels(reason) => say(UnknownUnit, format!("{shown} is not read"), reason),
        Cause::PowerOrAmplitude => say(
            Ambiguous,
            "a ratio of powers and one of amplitudes have different decibels: 6 dB is 4 or 2",
            "read decibels as a `Gain`, which gives `power_ratio()` and `amplitude_ratio()`, and a number as a `Ratio`",
        ),
        Cause::OtherDecibels { reference } => mismatch::of_decibels(expected, reference),
        Cause::NegativeLevel => {
            say(Range, "a negative value has no level", "write its size, or decibels")
        }

        // The value.
        Cause::TermWithoutNumber => say(
            MissingNumber,
            "a term has no number",
            "each term of a sum needs one, as in `5 cm + 1 cm`",
        ),
        Cause::UnlikeTerms { expected, found } => mismatch::of_terms(request, expected, found),
        Cause::PointArithmetic => say(
            Ambiguous,
            "degrees may be a temperature or a difference",
            "write a difference in kelvins, as in `20 °C + 5 K`, and to multiply, `293.15 K`",
        ),
        Cause::ExponentOutOfRange => Error::exponent_range(),
        Cause::BelowAbsoluteZero => Error::below_absolute_zero(),
        Cause::ImaginaryTemperature => Error::new(Mismatch, "a temperature has no imaginary part"),
        Cause::TooManyReadings => {
            say(Ambiguous, "too many symbols have several meanings", "spell their names out")
        }
        Cause::SeveralReadings(choices) => match tree {
            Some(tree) => return rewrites::ambiguous(text, tree, &choices),
            None => Error::new(Ambiguous, "the text has several readings"),
        },
        Cause::MissingNumber(found) => missing_number(expected, written, found),
        Cause::MissingUnit => expected.missing_unit(),
        Cause::Mismatch(found) => {
            let error: Error = mismatch::of_value(request, found).spanning(span);
            return rewrites::with_fix(error, request, tree.map_or(&[], |tree| &tree.terms));
        }
    };
    error.spanning(span)
}

fn say(kind: ErrorKind, found: impl Into<String>, advice: impl Into<String>) -> Error {
    Error::new(kind, found.into()).advise(advice.into())
}

/// The error for a text with two readings, each of which is written so that it parses.
fn either(found: impl Into<String>, [first, second]: [String; 2]) -> Error {
    say(Ambiguous, found, format!("write {} or {}", quoted(&first), quoted(&second)))
}

fn not_a_half(exponent: &str) -> Error {
    let found: String = format!("the exponent {} is out of range", quoted(exponent));
    say(Range, found, "an exponent is a multiple of 1/2")
}

fn sum_or_product(left: &str, right: &str) -> Error {
    let sum: String = quoted(&format!("({left} + {right})"));
    let product: String = quoted(&format!("{left} * {right}"));
    let rule: &str = "mixed units go from large to small, and stand alone or in ( )";
    let advice: String = format!("write {sum} or {product}; {rule}");
    say(Ambiguous, "quantities of one dimension stand side by side", advice)
}

fn glued_digits(symbol: &str, digits: &str, exponent: i32) -> Error {
    let found: String = format!("{} may be an exponent or part of a number", quoted(digits));
    let as_number: &str = "give a number a unit of its own, and put mixed units in `( )`";
    // Nobody means a power by `6ft1` or `5'3`, so only likely powers are offered.
    if symbol.starts_with(is_letter) && matches!(exponent, ..0 | 2..=4) {
        let power: String = quoted(&format!("{symbol}^{exponent}"));
        return say(Ambiguous, found, format!("write {power} for a power; {as_number}"));
    }
    say(Ambiguous, found, as_number)
}

/// The example has the unit that was written, if that unit would fit.
fn missing_number(expected: Expected, unit: &str, found: Dimension) -> Error {
    let example: String = match expected.allows(found) {
        true => quoted(&format!("2.5 {}", unit.trim_end_matches('.'))),
        false => format!("`{}`", expected.example()),
    };
    let advice: String = format!("expected {}, such as {example}", expected.describe());
    say(MissingNumber, "the number is missing", advice)
}
