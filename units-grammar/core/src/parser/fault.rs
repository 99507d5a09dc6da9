//! Why a text is refused, as data. `explain` puts it into words.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::Dimension;
use crate::catalogue::Effect;
use crate::number::NoResult;

/// Bytes of the folded text.
pub(super) type Span = Range<usize>;

/// A dimension, and the exponents of own bases in the slots of the text.
pub(super) type Extent = (Dimension, Dimension);

pub(super) struct Fault {
    pub(super) span: Span,
    pub(super) cause: Cause,
}

pub(super) enum Cause {
    // Of the text and its syntax.
    TooLong,
    TooDeep,
    /// pest stopped at a limit of its own, with this message.
    GaveUp(String),
    /// The grammar could go no further than the start of the span.
    Unexpected,
    LeadingSlash,
    CurrencyFirst,
    /// An opening bracket has no closing one.
    Unclosed,
    /// A group ends with the other kind of bracket than this.
    WrongBracket(char),

    // Of numbers.
    PowerOfTenOutOfRange,
    /// A comma may be a decimal mark or group thousands. The digits take this many bytes.
    DoubtfulComma(usize),
    /// The digits, of this many bytes, have marks that make no number.
    NoNumber(usize),
    NumbersSideBySide,
    /// `1 500/7` may be a mixed fraction or have a group of digits.
    FractionOrGroup,
    NotAHalf,
    /// A root of a root.
    QuarterPower,
    NoResult(NoResult),

    // Of words, and of what stands beside what.
    UnknownWord,
    BracketsWithoutUnit,
    Range,
    Uncertainty,
    HyphenBeforeNumber,
    /// `Hz^1/2`, with its unit and its exponent.
    RootOrHalf(Span, i32),
    SumOrProduct(Span, Span),
    NumberAfterUnit,
    ExponentOrFactor,
    /// A word that may be the prefix of the next.
    LoosePrefix(Span, Span),
    /// Digits after a symbol of this length, and the exponent that they would be.
    GluedDigits(usize, i32),
    /// The text up to and after an `m`, and whether digits are glued to it.
    MinutesOrMetres(Span, Span, bool),
    /// An `m` beside years.
    MinutesOrMonths,
    /// A capital letter in a text whose case cannot be trusted.
    DoubtfulCapital,
    /// A label that is refused, or that is not at the end of a plain quantity.
    Label(Effect),
    PercentTimesUnit,
    ReferenceTemperature,

    // Of forms that only look like arithmetic.
    Remark,
    Pair,
    /// The whole text is a range. The operator would make it a difference or a quotient.
    WholeRange,
    /// `10 ft - 6 in`.
    DashOfADrawing(Span),
    Size,
    PipeSize,
    LaboratoryPower,
    /// `1:30`.
    HoursOrMinutes,
    /// A field of a clock is 60 or more.
    ClockOutOfRange,
    /// A clock or ISO 8601, and the target is no time.
    DurationWithoutTarget,
    ArithmeticIsOff,

    // Of decibels.
    /// Their unit is refused for this reason.
    Decibels(&'static str),
    /// A gain and a ratio are not known to be of powers or of amplitudes.
    PowerOrAmplitude,
    /// A gain stands for a level, or a level, of this unit, for a gain or another dimension.
    OtherDecibels(u8),
    NegativeLevel,

    // Of the value.
    TermWithoutNumber,
    UnlikeTerms(Extent, Extent),
    PointArithmetic,
    ExponentOutOfRange,
    BelowAbsoluteZero,
    ImaginaryTemperature,
    TooManyReadings,
    SeveralReadings(Vec<Choice>),
    /// A unit of this dimension stands alone.
    MissingNumber(Dimension),
    MissingUnit,
    /// The target is not of this dimension, or is the other kind of temperature.
    Mismatch(Extent),
}

/// One answer to each doubt in a text.
#[derive(Clone, Default)]
pub(super) struct Choice {
    /// For each doubtful word, which of its meanings it has.
    pub(super) meanings: Vec<usize>,
    /// Whether a product after a slash is all under it.
    pub(super) under_slash: bool,
}

impl Cause {
    #[cold]
    pub(super) fn at(self, span: Span) -> Fault {
        Fault { span, cause: self }
    }

    /// Whether the text has a form that is known and refused, and so is no other text's start.
    pub(super) fn is_other_notation(&self) -> bool {
        matches!(self, Cause::Pair | Cause::WholeRange | Cause::Size | Cause::LaboratoryPower)
    }

    /// Whether another meaning of a word could mend it.
    pub(super) fn is_mismatch(&self) -> bool {
        matches!(self, Cause::Mismatch(_) | Cause::UnlikeTerms(..) | Cause::ImaginaryTemperature)
    }
}
