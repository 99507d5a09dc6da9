//! What a text is expected to be.
//!
//! Every type that text is read into has one [`Expected`], and every function that reads text takes
//! one. The parser uses it twice: to choose among the meanings of a symbol (`lb` is a force where a
//! force is expected), and to check the result.

use alloc::format;
use alloc::string::String;

use super::unit_table::Definitions;
use crate::catalogue::{self, Reference};
use crate::{Base, Dimension, Error, ErrorKind, Kind};

pub(super) const TIME: Dimension = Dimension::of(Base::Time);
pub(super) const KELVIN: Dimension = Dimension::of(Base::Temperature);

/// The quantity that a text has to be.
///
/// ```
/// # use units_grammar::{Expected, Options, parse};
/// let read = |text, expected| parse::<f64>(text, expected, &Options::new()).unwrap().value;
/// assert_eq!(read("20 C", Expected::ANY), 20.0); // coulombs
/// assert_eq!(read("20 C", Expected::TEMPERATURE), 293.15);
/// assert_eq!(read("2 barg", Expected::GAUGE_PRESSURE), 2e5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expected {
    /// The dimension in the built-in bases, or `None` if any will do.
    pub dimension: Option<Dimension>,
    /// The bases from `define!` that the dimension has besides.
    pub custom: CustomBases,
    /// What else matters:
    ///
    /// - `Plain` takes a linear value. It converts a level, so `20 dBm` is read as 0.1 W.
    /// - `Point` takes a temperature, and refuses a temperature difference.
    /// - `Difference` is for the deviation in a tolerance. It is `Plain`, but converts no level.
    /// - `Gauge` takes the label of a gauge pressure, and refuses that of an absolute pressure.
    /// - `Gain` and `Level` keep decibels of any reference that fits the dimension, and turn a
    ///   linear value into decibels. The level's own reference only serves as an example in errors.
    pub kind: Kind,
}

/// The user-defined bases in an expected dimension, such as `EUR` in `EUR/kg`.
///
/// ```
/// # use units_grammar::{CustomBases, Expected};
/// assert_eq!(Expected::ANY.custom, CustomBases::None);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum CustomBases {
    /// The dimension has none.
    None,
    /// Any will do. A macro asks for this, and builds its type from the bases that were found.
    Any,
    /// Exactly these.
    Of {
        /// The symbol of the whole coherent unit, such as `EUR/kg`.
        symbol: &'static str,
        /// The first base, which links to the others.
        powers: &'static CustomPower,
    },
}

/// The symbol spells out every base and exponent, so it is enough to compare that.
impl PartialEq for CustomBases {
    #[inline]
    fn eq(&self, other: &CustomBases) -> bool {
        match (self, other) {
            (CustomBases::Of { symbol, .. }, CustomBases::Of { symbol: other, .. }) => {
                symbol == other
            }
            _ => core::mem::discriminant(self) == core::mem::discriminant(other),
        }
    }
}

/// One user-defined base with its exponent. The bases of a type form a linked list, because a
/// constant that is built from generic parameters cannot choose the length of an array.
#[derive(Clone, Copy, Debug)]
pub struct CustomPower {
    /// The symbol of the base.
    pub base: &'static str,
    /// Twice its exponent.
    pub halves: i8,
    /// The definitions that introduce it.
    pub definitions: &'static Definitions,
    /// The next base.
    pub rest: Option<&'static CustomPower>,
}

impl Expected {
    /// Any linear quantity in the built-in bases, as for a `DynQuantity`.
    pub const ANY: Expected =
        Expected { dimension: None, custom: CustomBases::None, kind: Kind::Plain };

    /// The same, with any user-defined bases too.
    pub const ANY_WITH_CUSTOM: Expected = Expected { custom: CustomBases::Any, ..Expected::ANY };

    /// A gain, or a level of any dimension.
    pub const ANY_DECIBELS: Expected = Expected { kind: Kind::Gain, ..Expected::ANY };

    /// A pure number, such as `0.5` or `50 %`.
    pub const NUMBER: Expected = Expected::of(Dimension::NONE);

    /// A point on a temperature scale.
    pub const TEMPERATURE: Expected = Expected { kind: Kind::Point, ..Expected::of(KELVIN) };

    /// A pressure above that of the surrounding air.
    pub const GAUGE_PRESSURE: Expected = Expected { kind: Kind::Gauge, ..Expected::of(PRESSURE) };

    /// An ordinary quantity of this dimension. In kelvins, that is a temperature difference.
    #[inline]
    pub const fn of(dimension: Dimension) -> Expected {
        Expected { dimension: Some(dimension), ..Expected::ANY }
    }

    /// Decibels whose default is the [`Reference`] with this index.
    #[inline]
    pub const fn decibels(index: u8) -> Expected {
        Expected { kind: Kind::of_reference(index), ..Expected::of(Reference::at(index).dimension) }
    }

    /// The same for any dimension. It is for a first look at a part of a text, in which the type's
    /// custom units and labels still have to be known.
    pub(super) fn with_any_dimension(self) -> Expected {
        let kind: Kind = if self.is_point() { Kind::Plain } else { self.kind };
        Expected { dimension: None, kind, ..self }
    }

    /// Whether any dimension will do.
    #[inline]
    pub const fn is_any(&self) -> bool {
        self.dimension.is_none()
    }

    /// Whether a temperature point is expected.
    #[inline]
    pub const fn is_point(&self) -> bool {
        matches!(self.kind, Kind::Point)
    }

    /// Whether a temperature difference is expected, so that `5 °C` means five kelvins.
    #[inline]
    pub(super) fn is_temperature_difference(&self) -> bool {
        self.dimension == Some(KELVIN) && !self.is_point()
    }

    /// Whether a number with no unit is a complete value, as for a `Ratio` or a `DynQuantity`.
    #[inline]
    pub const fn takes_pure_number(&self) -> bool {
        matches!(self.dimension, None | Some(Dimension::NONE)) && self.symbol().is_none()
    }

    /// Whether a value may have this dimension.
    #[inline]
    pub fn allows(&self, dimension: Dimension) -> bool {
        self.dimension.is_none_or(|expected| expected == dimension)
    }

    /// The symbol of the coherent unit, if it has user-defined bases.
    #[inline]
    pub const fn custom_symbol(&self) -> Option<&'static str> {
        if let CustomBases::Of { symbol, .. } = self.custom { Some(symbol) } else { None }
    }

    /// The symbol of the usual unit, where the dimension alone does not give it.
    #[inline]
    pub const fn symbol(&self) -> Option<&'static str> {
        match (self.custom_symbol(), self.kind) {
            (None, Kind::Gauge) => Some("Pa(g)"),
            (None, kind) => kind.decibel_symbol(),
            (custom, _) => custom,
        }
    }

    pub(super) fn custom_powers(&self) -> impl Iterator<Item = &'static CustomPower> + use<> {
        let first =
            if let CustomBases::Of { powers, .. } = self.custom { Some(powers) } else { None };
        core::iter::successors(first, |power| power.rest)
    }

    /// Checks a quantity that did not come from text.
    ///
    /// # Errors
    ///
    /// `Mismatch` for another dimension, and for a temperature point in place of a difference or
    /// the other way round.
    #[inline]
    pub fn check(self, dimension: Dimension, kind: Kind) -> Result<(), Error> {
        let refused: Kind = if self.is_point() { Kind::Difference } else { Kind::Point };
        match self.dimension {
            // `|` does not branch, so a loop of checks can be vectorised.
            Some(expected) if !expected.same(dimension) | (kind == refused) => {
                Err(mismatch(expected, self.kind, dimension))
            }
            _ => Ok(()),
        }
    }

    /// In words, such as `length (m)`.
    pub fn describe(&self) -> String {
        match (self.symbol(), self.kind, self.dimension) {
            (Some(symbol), Kind::Gain, _) => format!("a gain ({symbol})"),
            (Some(symbol), Kind::Level(_), _) => format!("a level ({symbol})"),
            (Some(symbol), Kind::Gauge, _) => format!("gauge pressure ({symbol})"),
            (Some(symbol), ..) => format!("a quantity in {symbol}"),
            (None, Kind::Point, _) => "temperature (K, °C or °F)".into(),
            (None, _, Some(dimension)) => crate::error::describe(dimension),
            (None, _, None) => "a quantity".into(),
        }
    }

    /// A text that would be accepted, for an error to show.
    pub fn example(&self) -> String {
        match (self.symbol(), self.dimension) {
            (Some(symbol), _) => format!("2.5 {symbol}"),
            _ if self.is_point() => "20 °C".into(),
            (None, None | Some(Dimension::NONE)) => "2.5 %".into(),
            (None, Some(dimension)) => match catalogue::quantity(dimension) {
                Some(named) => format!("2.5 {}", named.unit),
                None => format!("2.5 {dimension}"),
            },
        }
    }

    /// The error for a number with no unit.
    #[cold]
    pub fn missing_unit(&self) -> Error {
        Error::new(ErrorKind::MissingUnit, "the unit is missing").advise(format!(
            "expected {}, such as `{}`",
            self.describe(),
            self.example()
        ))
    }
}

const PRESSURE: Dimension = {
    let mut halves: [i8; 9] = [0; 9];
    halves[Base::Mass as usize] = 2;
    halves[Base::Length as usize] = -2;
    halves[Base::Time as usize] = -4;
    Dimension::from_halves(halves).unwrap()
};

/// The error for a quantity of the wrong dimension, or the wrong kind of temperature. It takes the
/// parts of an `Expected`, which fit in registers, so that a check that passes writes no memory.
#[cold]
pub(super) fn mismatch(expected: Dimension, kind: Kind, found: Dimension) -> Error {
    let (point, difference) = ("a temperature point", "a temperature difference");
    let expected = Expected { kind, ..Expected::of(expected) };
    match (expected.dimension, found) {
        (Some(KELVIN), KELVIN) if expected.is_point() => Error::expected(point, difference),
        (Some(KELVIN), KELVIN) => Error::expected(difference, point),
        _ => Error::expected(&expected.describe(), &crate::error::describe(found)),
    }
}
