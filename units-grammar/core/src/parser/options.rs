//! The settings that change how a text is read, and the [`Request`] that carries a text through the
//! stages of the parser together with them.

use alloc::string::String;
use alloc::vec::Vec;

use super::expected::Expected;
use super::grammar::Grammar;
use super::text::Mapped;
use super::unit_table::Definitions;
use crate::{Dimension, UnitDef};

/// The symbol of each custom base, and twice its exponent.
pub type Bases = Vec<(String, i8)>;

/// One text to be read. Every stage of the parser takes it.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub(super) text: &'a str,
    pub(super) expected: Expected,
    pub(super) options: &'a Options<'a>,
    /// Whether the text is a unit, which needs no number and is never a temperature point.
    pub(super) is_unit: bool,
    /// Whether the number may be complex. If not, a `j` on its own is taken for a mistyped `J`.
    pub(super) is_complex: bool,
}

impl<'a> Request<'a> {
    /// A request for a real quantity.
    pub(super) fn new(text: &'a str, expected: Expected, options: &'a Options<'a>) -> Request<'a> {
        Request { text, expected, options, is_unit: false, is_complex: false }
    }

    /// A request for a unit.
    pub(super) fn unit(text: &'a str, expected: Expected, options: &'a Options<'a>) -> Request<'a> {
        Request { is_unit: true, ..Request::new(text, expected, options) }
    }

    /// The tables in which a text is looked up, in order: that of the macro's module, those of the
    /// expected type's bases, and those of the program's `Formats`.
    pub(super) fn tables(&self) -> impl Iterator<Item = &'a Definitions> {
        let of_type = self.expected.custom_powers().map(|it| -> &'a Definitions { it.definitions });
        self.options.first_table.into_iter().chain(of_type).chain(self.options.definitions)
    }

    /// The expected exponents of the custom bases, in the slots that this text gives them.
    pub(super) fn expected_custom(&self) -> Dimension {
        let mut halves: [i8; 9] = [0; 9];
        for (slot, base) in halves.iter_mut().zip(self.options.slots.unwrap_or(&[])) {
            let powers = self.expected.custom_powers().filter(|power| power.base == *base);
            *slot = powers.map(|power| power.halves).sum();
        }
        Dimension::from_halves(halves).unwrap_or(Dimension::NONE)
    }

    /// The symbol and the doubled exponent of each custom base that occurs in `custom`.
    pub(super) fn bases(&self, custom: Dimension) -> Bases {
        let powers = self.options.slots.unwrap_or(&[]).iter().zip(custom.halves());
        powers
            .filter(|&(_, halves)| halves != 0)
            .map(|(&base, halves)| (base.into(), halves))
            .collect()
    }

    /// The units that the user has given to `symbol`. There are several if tables disagree.
    pub(super) fn mapped_units(&self, symbol: &str) -> impl Iterator<Item = UnitDef> {
        self.options.mapped.iter().filter(move |it| it.symbol == symbol).map(|entry| entry.unit)
    }

    /// Whether the user has given `symbol` a meaning.
    pub(super) fn is_mapped(&self, symbol: &str) -> bool {
        self.mapped_units(symbol).next().is_some()
    }

    /// Whether a slash, a dash or a cross may separate two values, as in `230/400 V`. In a unit and
    /// in source code it is always an operator.
    pub(super) fn may_be_prose(&self) -> bool {
        !self.is_unit && self.options.author != Author::Programmer
    }
}

/// The unit that a number gets when it is written with none.
///
/// ```
/// # use units_grammar::{BareUnit, Expected, Options, catalogue, parse};
/// let mm = catalogue::symbol("mm").unwrap();
/// let options = Options { bare_unit: BareUnit::Declared(&mm), ..Options::new() };
/// assert_eq!(parse::<f64>("5", Expected::of(mm.dimension), &options).unwrap().value, 0.005);
/// ```
#[derive(Clone, Copy)]
pub enum BareUnit<'a> {
    /// The units of `Formats::assume`, at most one for each dimension. They have no custom bases,
    /// so they never apply to a type that has some.
    Assumed(&'a [UnitDef]),
    /// The unit of one field or column, which the caller has checked against the expected type.
    Declared(&'a UnitDef),
}

impl<'a> BareUnit<'a> {
    /// A number with no unit stays a pure number.
    pub const NONE: BareUnit<'static> = BareUnit::Assumed(&[]);

    /// The units to choose from, by their dimension.
    #[inline]
    pub(super) fn candidates(self, has_custom_bases: bool) -> &'a [UnitDef] {
        match self {
            BareUnit::Assumed(_) if has_custom_bases => &[],
            BareUnit::Assumed(units) => units,
            BareUnit::Declared(unit) => core::slice::from_ref(unit),
        }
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

/// Who wrote a text, which decides whether operators are read as arithmetic.
///
/// ```
/// # use units_grammar::{Author, Options, Expected, parse};
/// let source = Options { author: Author::Programmer, ..Options::new() };
/// assert!(parse::<f64>("230/400 V", Expected::ANY, &source).is_ok());
/// assert!(parse::<f64>("230/400 V", Expected::ANY, &Options::new()).is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Author {
    /// Arithmetic is read, but not where it may be a pair, a range or a size.
    #[default]
    Anyone,
    /// The text is source code, so `230/400 V` is a quotient.
    Programmer,
    /// Only one number with its unit, and mixed units, are read.
    NoArithmetic,
}

/// Reads the number that a text starts with, and gives its value and its length in bytes.
pub type NumberParser = dyn Fn(&str) -> Option<(f64, usize)> + Send + Sync;

/// Changes to the way that text is read.
///
/// ```
/// # use units_grammar::{DecimalMark, Options, Expected, parse};
/// let options = Options { decimal_mark: Some(DecimalMark::Comma), ..Options::new() };
/// assert_eq!(parse::<f64>("1,500 kg", Expected::ANY, &options).unwrap().value, 1.5);
/// ```
#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// The user's symbols, whose meanings are preferred to those of the catalogue.
    pub mapped: &'a [Mapped],
    /// The unit of a number that is written with none.
    pub bare_unit: BareUnit<'a>,
    /// The decimal mark, where a number does not show it.
    pub decimal_mark: Option<DecimalMark>,
    /// Whether a symbol in the wrong letter case is read, where only one spelling fits.
    pub ignore_case: bool,
    /// The value of the number that the text starts with, and its length in bytes, if the caller
    /// has read it.
    pub leading_number: Option<(f64, usize)>,
    /// The caller's parser that gave `leading_number`. A list calls it again for each entry.
    pub number_parser: Option<&'a NumberParser>,
    /// The program's custom units. A symbol on which two tables disagree is ambiguous.
    pub definitions: &'a [Definitions],
    /// Whether one of `definitions` gives a new meaning to a spelling of the catalogue.
    pub hides_catalogue: bool,
    /// The custom units of the module that a macro is called from, which win over all others.
    pub first_table: Option<&'a Definitions>,
    /// The base that each slot of [`UnitDef::custom`] stands for. The parser sets this when it has
    /// added the custom units of the text to `mapped`.
    pub slots: Option<&'a [&'a str]>,
    /// Who wrote the text.
    pub author: Author,
    /// The functions of `units-grammar` put the pest grammar here.
    #[doc(hidden)]
    pub grammar: Option<Grammar>,
}

impl Options<'_> {
    /// The default settings.
    #[inline]
    pub const fn new() -> Options<'static> {
        Options {
            mapped: &[],
            bare_unit: BareUnit::NONE,
            decimal_mark: None,
            ignore_case: false,
            leading_number: None,
            number_parser: None,
            definitions: &[],
            hides_catalogue: false,
            first_table: None,
            slots: None,
            author: Author::Anyone,
            grammar: None,
        }
    }
}
