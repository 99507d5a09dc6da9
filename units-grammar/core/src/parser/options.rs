//! What a caller can say about a text before it is read.

use alloc::string::String;

use super::grammar::Grammar;
use super::text::Mapped;
use super::unit_table::Definitions;
use crate::{Base, Dimension, Error, ErrorKind, Role, UnitDef};

/// What the text is to be read as. It settles doubtful symbols and is checked.
///
/// ```
/// # use units_grammar::{Options, Target, parse};
/// let point = parse::<f64>("20 C", Target::Temperature, &Options::new()).unwrap();
/// assert_eq!(point.value, 293.15);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// Whatever it says.
    Any,
    /// A quantity of this dimension; in kelvins, a difference.
    Of(Dimension),
    /// A temperature point.
    Temperature,
}

/// What a type asks of a text that a [`Target`] has no room for.
///
/// ```
/// # use units_grammar::{Aim, Options, Target, catalogue, parse};
/// let pressure = Target::Of(catalogue::symbol("Pa").unwrap().dimension);
/// let gauge = Options { aim: Some(Aim::GAUGE), ..Options::new() };
/// assert_eq!(parse::<f64>("2 barg", pressure, &gauge).unwrap().value, 2e5);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Aim<'a> {
    /// The type's own bases.
    pub powers: Option<&'a OwnPower<'a>>,
    /// The symbol of its coherent unit, if it has any of those.
    pub symbol: &'a str,
    /// Whether any own bases will do, as in a macro.
    pub takes_any_base: bool,
    /// A table that comes before all others.
    pub table: Option<&'a Definitions>,
    /// Whether it is a pressure above the ambient one.
    pub is_gauge: bool,
    /// What becomes of decibels.
    pub decibels: Decibels,
    /// Once the text's own units are among the mapped ones, the base in each slot of their `own`.
    pub slots: Option<&'a [&'a str]>,
}

/// What is made of a number of decibels.
///
/// ```
/// # use units_grammar::{Aim, Decibels, Options, Target, parse};
/// let level = Options { aim: Some(Aim { decibels: Decibels::Kept, ..Aim::NONE }), ..Options::new() };
/// assert_eq!(parse::<f64>("14 dBm", Target::Any, &level).unwrap().value, 14.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decibels {
    /// The linear value, for a target of its dimension.
    Converted,
    /// The decibels, which a linear text is turned into.
    Kept,
    /// An error.
    Refused,
}

/// One own base of a type, and the others.
///
/// ```
/// # use units_grammar::{Options, OwnPower, read_definitions};
/// let definitions = read_definitions("px = base", true, &Options::new()).unwrap();
/// let area = OwnPower { base: "px", halves: 4, definitions: &definitions, rest: None };
/// ```
#[derive(Clone, Copy, Debug)]
pub struct OwnPower<'a> {
    /// Its symbol.
    pub base: &'a str,
    /// Twice its exponent.
    pub halves: i8,
    /// The table that it is from.
    pub definitions: &'a Definitions,
    /// The next.
    pub rest: Option<&'a OwnPower<'a>>,
}

impl<'a> Aim<'a> {
    /// Nothing more than the target.
    pub const NONE: Aim<'static> = Aim {
        powers: None,
        symbol: "",
        takes_any_base: false,
        table: None,
        is_gauge: false,
        decibels: Decibels::Converted,
        slots: None,
    };

    /// A gauge pressure.
    pub const GAUGE: Aim<'static> = Aim { symbol: "Pa(g)", is_gauge: true, ..Aim::NONE };

    /// Any quantity, with the units of this table.
    pub const fn any_of(table: &'a Definitions) -> Aim<'a> {
        Aim { takes_any_base: true, table: Some(table), ..Aim::NONE }
    }

    pub(super) fn each_power(self) -> impl Iterator<Item = &'a OwnPower<'a>> {
        core::iter::successors(self.powers, |power| power.rest)
    }

    /// A target with this aim in words.
    pub fn describe(self, target: Target) -> String {
        match self.symbol {
            "" => target.describe(),
            "dB" if self.decibels == Decibels::Kept => "a gain (dB)".into(),
            symbol if self.decibels == Decibels::Kept => alloc::format!("a level ({symbol})"),
            symbol if self.is_gauge => alloc::format!("gauge pressure ({symbol})"),
            symbol => alloc::format!("a quantity in {symbol}"),
        }
    }
}

/// A folded text and what is wanted of it.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub(super) text: &'a str,
    pub(super) target: Target,
    pub(super) options: &'a Options<'a>,
    /// Whether a unit is wanted, which needs no number and is never a point.
    pub(super) is_unit: bool,
    /// Whether the number may be complex. In any other, a loose `j` is a slip for `J`.
    pub(super) is_complex: bool,
}

impl<'a> Request<'a> {
    /// For a real quantity.
    pub(super) fn new(text: &'a str, target: Target, options: &'a Options<'a>) -> Request<'a> {
        Request { text, target, options, is_unit: false, is_complex: false }
    }

    pub(super) fn aim(&self) -> Aim<'a> {
        self.options.aim.unwrap_or(Aim::NONE)
    }

    /// The exponents of own bases that are wanted, in this text's slots.
    pub(super) fn own(&self) -> Dimension {
        let (mut halves, slots) = ([0; 9], self.aim().slots.unwrap_or(&[]));
        for (slot, base) in halves.iter_mut().zip(slots) {
            *slot = self
                .aim()
                .each_power()
                .filter(|power| power.base == *base)
                .map(|power| power.halves)
                .sum();
        }
        Dimension::from_halves(halves).unwrap_or(Dimension::NONE)
    }

    /// Each own base in these exponents, with its own.
    pub(super) fn bases(&self, own: Dimension) -> impl Iterator<Item = (&'a str, i8)> {
        let slots = self.aim().slots.unwrap_or(&[]);
        slots.iter().copied().zip(own.halves()).filter(|&(_, halves)| halves != 0)
    }

    /// Whether a slash, a dash or a cross may part two values. In a unit, it is an operator.
    pub(super) fn may_be_prose(&self) -> bool {
        !self.is_unit && self.options.author != Author::Programmer
    }
}

pub(super) const TIME: Dimension = Dimension::of(Base::Time);
pub(super) const KELVIN: Dimension = Dimension::of(Base::Temperature);

impl Target {
    /// The dimension needed, if one is.
    #[inline]
    pub const fn dimension(self) -> Option<Dimension> {
        match self {
            Target::Any => None,
            Target::Of(dimension) => Some(dimension),
            Target::Temperature => Some(KELVIN),
        }
    }

    /// Checks a quantity that was not read from text.
    #[inline]
    pub fn check(self, dimension: Dimension, role: Role) -> Result<(), Error> {
        let fits = match self {
            Target::Any => true,
            Target::Of(expected) => expected.same(dimension) & (role != Role::Point),
            Target::Temperature => KELVIN.same(dimension) & (role != Role::Difference),
        };
        if fits { Ok(()) } else { Err(self.mismatch(dimension)) }
    }

    /// The target in words, as `length (m)`.
    pub fn describe(self) -> String {
        match self {
            Target::Any => "a quantity".into(),
            Target::Of(dimension) => crate::error::describe(dimension),
            Target::Temperature => "temperature (K, °C or °F)".into(),
        }
    }

    #[cold]
    pub(super) fn mismatch(self, found: Dimension) -> Error {
        let cause = match self {
            Target::Temperature if found == KELVIN => {
                "a temperature point, found a temperature difference".into()
            }
            Target::Of(KELVIN) if found == KELVIN => {
                "a temperature difference, found a temperature point".into()
            }
            _ => alloc::format!("{}, found {}", self.describe(), crate::error::describe(found)),
        };
        Error::new(ErrorKind::Mismatch, alloc::format!("expected {cause}"))
    }
}

/// The mark between the whole part of a number and its fraction.
///
/// Most numbers show which mark they use. Naming it decides `1,500` and `1.500`.
///
/// ```
/// # use units_grammar::DecimalMark;
/// assert_eq!(DecimalMark::Comma.as_char(), ',');
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DecimalMark {
    /// `1.5`; `1,500` is fifteen hundred.
    Point,
    /// `1,5`; `1.500` is fifteen hundred.
    Comma,
}

impl DecimalMark {
    /// The mark itself.
    ///
    /// ```
    /// # use units_grammar::DecimalMark;
    /// assert_eq!(DecimalMark::Point.as_char(), '.');
    /// ```
    pub const fn as_char(self) -> char {
        match self {
            DecimalMark::Point => '.',
            DecimalMark::Comma => ',',
        }
    }
}

/// Who wrote a text, which decides whether what looks like arithmetic is.
///
/// ```
/// # use units_grammar::{Author, Options, Target, parse};
/// let source = Options { author: Author::Programmer, ..Options::new() };
/// assert!(parse::<f64>("230/400 V", Target::Any, &source).is_ok());
/// assert!(parse::<f64>("230/400 V", Target::Any, &Options::new()).is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Author {
    /// Arithmetic is read, but not where it may be a pair, a range or a size.
    #[default]
    Anyone,
    /// An operator is an operator.
    Programmer,
    /// There is no arithmetic.
    NoArithmetic,
}

/// Reads the number that a text starts with, and gives its value and its length in bytes.
pub type NumberParser = dyn Fn(&str) -> Option<(f64, usize)> + Send + Sync;

/// Changes to the way that text is read.
///
/// ```
/// # use units_grammar::{DecimalMark, Options, Target, parse};
/// let options = Options { decimal_mark: Some(DecimalMark::Comma), ..Options::new() };
/// assert_eq!(parse::<f64>("1,500 kg", Target::Any, &options).unwrap().value, 1.5);
/// ```
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// Symbols that come before the catalogue's.
    pub mapped: &'a [Mapped],
    /// Units for bare numbers, one for each dimension at most.
    pub assumed: &'a [UnitDef],
    /// The decimal mark, where a number does not show it.
    pub decimal_mark: Option<DecimalMark>,
    /// Whether a symbol in the wrong letter case is read, where only one spelling fits.
    pub ignore_case: bool,
    /// The value of the number that the text starts with, and its length in bytes, if the caller
    /// has read it.
    pub leading_number: Option<(f64, usize)>,
    /// What gave `leading_number`, for each entry of a list.
    pub number_parser: Option<&'a NumberParser>,
    /// Tables of a user's own units.
    pub definitions: &'a [Definitions],
    /// What is wanted beyond the target. With one, the fast lane reads nothing.
    pub aim: Option<Aim<'a>>,
    /// Who wrote the text.
    pub author: Author,
    /// The functions of `units-grammar` put the pest grammar here.
    #[doc(hidden)]
    pub grammar: Option<Grammar>,
}

impl Options<'_> {
    /// The language as it stands.
    #[inline]
    pub const fn new() -> Options<'static> {
        Options {
            mapped: &[],
            assumed: &[],
            decimal_mark: None,
            ignore_case: false,
            leading_number: None,
            number_parser: None,
            definitions: &[],
            aim: None,
            author: Author::Anyone,
            grammar: None,
        }
    }
}
