//! Why a text is rejected, as data.
//!
//! The stages from `text` to `evaluate` report a [`Fault`], and only `explain` turns a fault into an
//! `Error` with a message. A fault is cheap, so a stage can try a reading and drop the failure.
//! The message for each [`Cause`] is in `explain/messages.rs`, in the same order as here.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::full_dimension::FullDimension;
use crate::Dimension;
use crate::catalogue::Effect;
use crate::number::NoResult;

/// A range of bytes in the folded text.
pub(super) type Span = Range<usize>;

/// What is wrong with a text, and where.
pub(super) struct Fault {
    pub(super) span: Span,
    pub(super) cause: Cause,
}

pub(super) enum Cause {
    // Limits and syntax.
    /// The text has more than `MAX_BYTES` bytes.
    TooLong,
    /// Parentheses nest more than `MAX_DEPTH` levels deep, as in `((((…`.
    TooDeep,
    /// pest reached a limit of its own, such as `pest::set_call_limit`, and gave this message.
    GaveUp(String),
    /// The grammar could go no further than the start of the span: `5 m $`.
    Unexpected,
    /// A quantity starts with a slash, which only a unit may do: `/s`.
    LeadingSlash,
    /// A currency sign that the user has defined stands before its number: `€5`.
    CurrencyFirst,
    /// A list, or a unit that `scan` has found, lacks its closing bracket: `[1, 2 m`.
    Unclosed,
    /// A group ends with the wrong kind of bracket: `(5 m]`.
    WrongBracket { expected: char },

    // Numbers and exponents.
    /// A number has a power of ten that no unit could bring back into range: `1e100000 m`.
    PowerOfTenOutOfRange,
    /// A comma may be a decimal mark or group thousands: `1,500 m`. `length` is that of the number
    /// without any power of ten.
    AmbiguousComma { length: usize },
    /// Digits and marks make no number: `1.2.3 m`. `length` is as for `AmbiguousComma`.
    MalformedNumber { length: usize },
    /// Two numbers have no operator between them: `5 3 m`.
    NumbersSideBySide,
    /// A space may end the whole part of a mixed fraction, or group digits: `1 500/7 m`.
    FractionOrGroup,
    /// An exponent is no multiple of 1/2: `m^0.3`.
    NotAHalf,
    /// A root is taken of a half power: `√Hz^0.5`.
    QuarterPower,
    /// An operation on numbers has no result: `1/0 m`.
    NoResult(NoResult),

    // Words, and what stands beside what.
    /// A word is no unit, or is a spelling that the catalogue rejects: `5 meterz`, `2 ton`.
    UnknownWord,
    /// Square brackets, which are for units, hold only numbers: `2 * [3]`.
    BracketsWithoutUnit,
    /// A dash is written as in a range, and not as in a subtraction: `10-20 m`.
    Range,
    /// A number is followed by its uncertainty: `9.81(2) m`.
    Uncertainty,
    /// A hyphen, which may join two units, stands beside a number: `5 m-pi`.
    HyphenBeforeNumber,
    /// A `/2` may halve the exponent or the value: `Hz^1/2`.
    RootOrHalf { unit: Span, exponent: i32 },
    /// Two quantities of one dimension stand side by side, but are no mixed units: `3 in 5 ft`.
    SumOrProduct { left: Span, right: Span },
    /// A number with no unit follows a unit: `1 h 30`.
    NumberAfterUnit,
    /// A number touches the unit before it, and has a unit after it too: `2 kg1.5 s`.
    ExponentOrFactor,
    /// A word may be a unit, or the prefix of the next word: `5 μ m`.
    LoosePrefix { prefix: Span, unit: Span },
    /// Digits that touch a symbol may be its exponent, or more of the number: `6ft1`.
    GluedDigits { symbol_length: usize, exponent: i32 },
    /// An `m` before seconds may be minutes or metres: `2 m 3 s`. `head` is the text up to and
    /// including the `m`, and `tail` is the rest.
    MinutesOrMetres { head: Span, tail: Span, has_glued_digits: bool },
    /// An `m` beside years may be minutes or months, and the `M` of a date is months: `1y6m`, `P1M`.
    MinutesOrMonths,
    /// A capital letter may stand for a small one, since another word has the wrong case: `5 KM/H`.
    AmbiguousCapital,
    /// A label is rejected, as in `5 Vpp`, or does not end a plain quantity, as in `5 VAC/s`.
    Label(Effect),
    /// A percentage stands beside a unit: `95 mg%`.
    PercentTimesUnit,
    /// A unit is followed by the temperature that it is defined at: `30 inHg (0 °C)`.
    ReferenceTemperature,

    // Forms that only look like arithmetic.
    /// A value is followed by a tolerance, a condition or the same value again: `10 kΩ 5%`.
    Remark,
    /// A slash separates two values: `230/400 V`.
    Pair,
    /// The whole text is a range, though it could be a difference or a quotient: `4 mA - 20 mA`.
    WholeRange,
    /// A dash adds in a technical drawing, but subtracts in a program: `10 ft - 6 in`.
    DashOfADrawing { dash: Span },
    /// A cross separates the sides of an object: `210 × 297 mm`.
    Size,
    /// A point separates the whole part from a fraction, as plumbers write: `1.1/2 in`.
    PipeSize,
    /// A power of ten is written as laboratories do: `4.5×10*9/L`.
    LaboratoryPower,
    /// A clock has only two fields, which may be `h:mm` or `m:ss`: `1:30`.
    HoursOrMinutes,
    /// The minutes or seconds of a clock are not two digits below 60: `1:75:00`.
    ClockOutOfRange,
    /// The text is a clock or an ISO 8601 duration, but no time is expected: `1:30:00` as a length.
    UnexpectedDuration,
    /// The text is arithmetic, which `Author::NoArithmetic` rules out: `2 * 3 m`.
    ArithmeticIsOff,

    // Decibels.
    /// The catalogue rejects this kind of decibel, for the reason given: `60 dBA` as a level.
    Decibels(&'static str),
    /// Decibels and a ratio convert differently for powers and for amplitudes: `6 dB` as a ratio.
    PowerOrAmplitude,
    /// The decibels, of the `Reference` with this index, do not fit: `14 dBm` as a voltage.
    OtherDecibels { reference: u8 },
    /// A negative value has no logarithm: `-1 W` as a level.
    NegativeLevel,

    // The value.
    /// A term of a sum is only a unit: `5 cm + cm`.
    TermWithoutNumber,
    /// The terms of a sum have different dimensions: `3 A + 1 s`.
    UnlikeTerms { expected: FullDimension, found: FullDimension },
    /// Arithmetic has no meaning for a temperature point: `20 °C + 5 °C`.
    PointArithmetic,
    /// An exponent of the dimension is beyond `Dimension::MAX_EXPONENT`: `1 m^100`.
    ExponentOutOfRange,
    /// A temperature point is negative in kelvins: `-300 °C`.
    BelowAbsoluteZero,
    /// A temperature point has an imaginary part: `2i °C`.
    ImaginaryTemperature,
    /// So many words are ambiguous that the readings are not tried.
    TooManyReadings,
    /// These readings fit equally well, and give different values: `0.6 W/m K`.
    SeveralReadings(Vec<Choice>),
    /// A unit of this dimension stands where a quantity is expected: `km` as a length.
    MissingNumber(Dimension),
    /// A number stands alone, and no unit may be assumed: `5` as a length.
    MissingUnit,
    /// The value has this dimension and another is expected, as for `5 kg` as a length. Or it is a
    /// temperature point where a difference is expected, or the other way round.
    Mismatch(FullDimension),
}

/// The choices that make one reading of an ambiguous text.
#[derive(Clone, Default)]
pub(super) struct Choice {
    /// For each of `Tree::ambiguities`, the index of the meaning that is chosen.
    pub(super) meanings: Vec<usize>,
    /// Whether all of a product after a slash divides, so that `W/m K` is `W/(m*K)`.
    pub(super) under_slash: bool,
}

impl Cause {
    /// The fault with this cause at `span`.
    #[cold]
    pub(super) fn at(self, span: Span) -> Fault {
        Fault { span, cause: self }
    }

    /// Whether the whole text is a known notation for something other than one quantity. `scan`
    /// then reports the fault, and does not take a quantity from the start of the text.
    pub(super) fn is_other_notation(&self) -> bool {
        matches!(self, Cause::Pair | Cause::WholeRange | Cause::Size | Cause::LaboratoryPower)
    }

    /// Whether the value is of the wrong type, which another meaning of a word could put right.
    pub(super) fn is_mismatch(&self) -> bool {
        matches!(self, Cause::Mismatch(_) | Cause::UnlikeTerms { .. } | Cause::ImaginaryTemperature)
    }
}
