//! Stores a unit as a string: its symbol if the catalogue reads that as the same unit, and otherwise
//! a definition such as `fur = 25146/125 m`.

use alloc::format;
use alloc::string::String;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use units_grammar::{
    Exact, Expected, Factor, Options, Origin, UnitDef, needs_addition, parse, parse_unit,
};

use crate::dim::Dim;
use crate::formats::with_options;
use crate::symbol::si_symbol;
use crate::{AnyUnit, DynUnit, Error, TemperatureScale, Unit};

#[inline]
fn exact(factor: Factor) -> String {
    let Factor { numerator, denominator, twos, fives, pi, .. } = factor;
    let ratio = match factor.ratio() {
        Some((top, 1)) => format!("{top}"),
        Some((top, bottom)) => format!("{top}/{bottom}"),
        None => format!("{numerator}/{denominator}*2^{twos}*5^{fives}"),
    };
    if pi == 0 { ratio } else { format!("{ratio}*pi^{pi}") }
}

/// The unit that a symbol means whatever `Formats` says. An addition to the catalogue is not one,
/// because a user's definition wins over it, so it is stored with its size.
#[inline]
fn released_unit(symbol: &str) -> Option<DynUnit> {
    DynUnit::read(symbol, Expected::ANY, &Options::new()).ok().filter(|_| !needs_addition(symbol))
}

#[inline]
fn stored(unit: &DynUnit) -> String {
    let (symbol, scale) = (unit.symbol(), unit.unit_def);
    if released_unit(symbol).is_some_and(|read| read == *unit) {
        return symbol.into();
    }
    let size = format!(
        "{symbol} = {}{}",
        exact(scale.factor),
        si_symbol(scale.dimension, " ", b'*').as_str()
    );
    match scale.origin {
        Origin::None | Origin::Difference => size,
        Origin::AbsoluteZero => size + " from 0 K",
        Origin::Above(zero) => format!("{size} from {} K", exact(zero)),
    }
}

/// Reads a unit from version 1 of the stored format, which wrote some symbols that are now refused
/// or mean something else, such as `PS` for petasiemens.
#[cold]
#[inline]
fn version_1(text: &str, expected: Expected) -> Option<DynUnit> {
    let spelled_out = |piece: &str| {
        let symbol = piece.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        let name = match symbol {
            "PS" => "petasiemens",
            "RH" => "ronnahenry",
            "EL" => "exalitre",
            "Gi" => "gilbert",
            "Grad" => "gigaradian",
            other => other,
        };
        [name, &piece[symbol.len()..]].concat()
    };
    let names: String =
        text.split_inclusive(|c: char| !c.is_ascii_alphabetic()).map(spelled_out).collect();
    DynUnit::read(&names, expected, &Options::new()).ok().filter(|_| names != text)
}

#[inline]
fn read(text: &str, expected: Expected) -> Result<DynUnit, Error> {
    let Some((symbol, definition)) = text.rsplit_once(" = ") else {
        // A symbol alone is what we write for a unit of the catalogue, so `Formats` must not change it.
        let stored = released_unit(text)
            .filter(|unit| unit.symbol() == text && expected.allows(unit.dimension()));
        let typed = || with_options("", |options| DynUnit::read(text, expected, options));
        return stored.map_or_else(typed, Ok).or_else(|why| version_1(text, expected).ok_or(why));
    };
    let (size, zero) = definition
        .split_once(" from ")
        .map_or((definition, None), |(size, zero)| (size, Some(zero)));
    let mut scale: UnitDef = parse_unit(size, expected, &Options::new())?;
    if let Some(zero) = zero {
        Expected::TEMPERATURE.check(scale.dimension, units_grammar::Kind::Plain)?;
        let kelvins = parse::<Exact>(zero, Expected::TEMPERATURE, &Options::new())?.value;
        scale.origin = kelvins.magnitude().map_or(Origin::AbsoluteZero, Origin::Above);
    }
    Ok(DynUnit::new(scale, Some(symbol).filter(|symbol| !symbol.is_empty())))
}

fn deserialize<'de, D: Deserializer<'de>>(
    from: D,
    expected: Expected,
) -> Result<DynUnit, D::Error> {
    read(&String::deserialize(from)?, expected).map_err(D::Error::custom)
}

macro_rules! units {
    ($([$($generics:tt)*] $Type:ty, $expected:expr, |$unit:ident| $typed:expr;)*) => {$(
        impl<$($generics)*> Serialize for $Type {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                let erased = self.erased();
                to.serialize_str(&stored(&DynUnit::new(erased.scale, erased.symbol)))
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type {
            fn deserialize<De: Deserializer<'de>>(from: De) -> Result<Self, De::Error> {
                let $unit = deserialize(from, $expected)?;
                $typed
            }
        }
    )*};
}

units! {
    [] DynUnit, Expected::ANY, |unit| Ok(unit);
    [D: Dim] Unit<D>, Expected::of(D::DIMENSION), |unit| Unit::try_from(&unit).map_err(De::Error::custom);
    [] TemperatureScale, Expected::TEMPERATURE, |unit| TemperatureScale::try_from(&unit).map_err(De::Error::custom);
}

/// As `{ value, unit }`, which a quantity can be read from in a human-readable format.
impl Serialize for crate::FormattedQuantity<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let mut fields = to.serialize_struct("FormattedQuantity", 2)?;
        fields.serialize_field("value", &self.value())?;
        fields.serialize_field("unit", self.symbol())?;
        fields.end()
    }
}
