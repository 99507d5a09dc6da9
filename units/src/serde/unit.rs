//! Units as strings: the symbol, or `symbol = size` where the symbol alone would not say it.

use alloc::format;
use alloc::string::String;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use units_grammar::{Exact, Factor, Options, Origin, Target, UnitDef, parse, parse_unit};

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

#[inline]
fn stored(unit: &DynUnit) -> String {
    let (symbol, scale) = (unit.symbol(), unit.scale);
    if DynUnit::read(symbol, Target::Any, &Options::new()).is_ok_and(|read| read == *unit) {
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

/// A unit that version 1 stored with a symbol which people use for something else.
#[cold]
#[inline]
fn version_1(text: &str, target: Target) -> Option<DynUnit> {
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
    DynUnit::read(&names, target, &Options::new()).ok().filter(|_| names != text)
}

#[inline]
fn read(text: &str, target: Target) -> Result<DynUnit, Error> {
    let Some((symbol, definition)) = text.rsplit_once(" = ") else {
        // What is written as just this symbol is the catalogue's unit, whatever `Formats` says.
        let stored = DynUnit::read(text, Target::Any, &Options::new()).ok().filter(|unit| {
            unit.symbol() == text && target.dimension().is_none_or(|of| of == unit.dimension())
        });
        let typed = || with_options("", |options| DynUnit::read(text, target, options));
        return stored.map_or_else(typed, Ok).or_else(|why| version_1(text, target).ok_or(why));
    };
    let (size, zero) = definition
        .split_once(" from ")
        .map_or((definition, None), |(size, zero)| (size, Some(zero)));
    let mut scale: UnitDef = parse_unit(size, target, &Options::new())?;
    if let Some(zero) = zero {
        Target::Temperature.check(scale.dimension, units_grammar::Role::Plain)?;
        let kelvins = parse::<Exact>(zero, Target::Temperature, &Options::new())?.value;
        scale.origin = kelvins.magnitude().map_or(Origin::AbsoluteZero, Origin::Above);
    }
    Ok(DynUnit::new(scale, Some(symbol).filter(|symbol| !symbol.is_empty())))
}

fn deserialize<'de, D: Deserializer<'de>>(from: D, target: Target) -> Result<DynUnit, D::Error> {
    read(&String::deserialize(from)?, target).map_err(D::Error::custom)
}

macro_rules! units {
    ($([$($generics:tt)*] $Type:ty, $target:expr, |$unit:ident| $typed:expr;)*) => {$(
        impl<$($generics)*> Serialize for $Type {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                let measure = self.measure();
                to.serialize_str(&stored(&DynUnit::new(measure.scale, measure.symbol)))
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type {
            fn deserialize<De: Deserializer<'de>>(from: De) -> Result<Self, De::Error> {
                let $unit = deserialize(from, $target)?;
                $typed
            }
        }
    )*};
}

units! {
    [] DynUnit, Target::Any, |unit| Ok(unit);
    [D: Dim] Unit<D>, Target::Of(D::DIMENSION), |unit| Unit::try_from(&unit).map_err(De::Error::custom);
    [] TemperatureScale, Target::Temperature, |unit| TemperatureScale::try_from(&unit).map_err(De::Error::custom);
}

/// As `{ value, unit }`, which a quantity reads in a format for people.
impl Serialize for crate::FormattedQuantity<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let mut fields = to.serialize_struct("FormattedQuantity", 2)?;
        fields.serialize_field("value", &self.value())?;
        fields.serialize_field("unit", self.symbol())?;
        fields.end()
    }
}
