//! `display_auto`, which picks the prefix that suits a value, as in `350 nm`.
//!
//! The prefix goes on the first symbol of the SI unit, and takes part in that symbol's exponent: a
//! `km^2` is a million `m^2`.

use core::fmt::{self, Formatter};

use units_grammar::catalogue::Prefix;
use units_grammar::{Base, Dimension, Exact, Factor, UnitDef};

use super::{Label, Notation, Text, TextLayout, notations};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::{Buffer, si_symbol};
use crate::value::powi;
use crate::{AnyQuantity, Float, Quantity, Scalar, Temperature};

/// A quantity shown with the prefix that suits it; see [`Quantity::display_auto`].
///
/// ```
/// # use units::qty;
/// assert_eq!(format!("{:.1}", qty!(999.96 m).display_auto()), "1.0 km");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AutoDisplay {
    quantity: ErasedQuantity,
    binary: bool,
    bytes: bool,
    everyday: bool,
}

impl<D: Dim, T: Scalar> Quantity<D, T> {
    /// Shows the quantity with a prefix on the first symbol of its SI unit: a power of 1000, such
    /// that the number is the smallest from 1 up. A base of your own gets no prefix.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(3.5e-7 m).display_auto().to_string(), "350 nm");
    /// assert_eq!(qty!(1500 kg).display_auto().to_string(), "1.5 Mg");
    /// assert_eq!(qty!(2.5e6 m^2).display_auto().to_string(), "2.5 km^2");
    /// ```
    pub fn display_auto(self) -> AutoDisplay {
        AutoDisplay::new(self.erased())
    }
}

impl<T: Float> Temperature<T> {
    /// Shows the kelvins with the prefix that suits them.
    ///
    /// ```
    /// assert_eq!(units::Temperature::from_si(0.02).display_auto().to_string(), "20 mK");
    /// ```
    pub fn display_auto(self) -> AutoDisplay {
        AutoDisplay::new(self.erased())
    }
}

impl AutoDisplay {
    #[inline]
    pub(crate) fn new(quantity: ErasedQuantity) -> AutoDisplay {
        AutoDisplay { quantity, binary: false, bytes: false, everyday: false }
    }

    /// Gives information the binary prefixes. Other quantities keep the decimal ones.
    ///
    /// ```
    /// assert_eq!(units::qty!(2048 bit).display_auto().binary().to_string(), "2 Kibit");
    /// ```
    #[inline]
    pub fn binary(self) -> AutoDisplay {
        AutoDisplay { binary: true, ..self }
    }

    /// Counts information in bytes.
    ///
    /// ```
    /// assert_eq!(units::qty!(1536 KiB).display_auto().binary().bytes().to_string(), "1.5 MiB");
    /// ```
    #[inline]
    pub fn bytes(self) -> AutoDisplay {
        AutoDisplay { bytes: true, ..self }
    }

    /// Uses minutes, hours and days; microlitres, millilitres and litres; and tonnes.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(3 h).display_auto().everyday().to_string(), "3 h");
    /// assert_eq!(qty!(1500 kg).display_auto().everyday().to_string(), "1.5 t");
    /// ```
    #[inline]
    pub fn everyday(self) -> AutoDisplay {
        AutoDisplay { everyday: true, ..self }
    }

    /// The largest everyday unit that the magnitude reaches, if there is one.
    #[inline]
    fn everyday_unit(
        &self,
        magnitude: f64,
        places: Option<usize>,
    ) -> Option<(&'static str, Factor)> {
        const VOLUME: Option<Dimension> = Dimension::of(Base::Length).checked_pow(3, 1);
        const TIMES: [(&str, Factor); 4] = [
            ("s", Factor::ONE),
            ("min", Factor::integer(60)),
            ("h", Factor::integer(3600)),
            ("d", Factor::integer(86_400)),
        ];
        const VOLUMES: [(&str, Factor); 4] = [
            ("μL", Factor::power_of_ten(-9)),
            ("mL", Factor::power_of_ten(-6)),
            ("L", Factor::power_of_ten(-3)),
            ("m^3", Factor::ONE),
        ];
        const MASSES: [(&str, Factor); 2] = [("kg", Factor::ONE), ("t", Factor::integer(1000))];
        let units: &[(&str, Factor)] = match self.quantity.dimension {
            of if of == Dimension::of(Base::Time) => &TIMES,
            of if of == Dimension::of(Base::Mass) => &MASSES,
            of if Some(of) == VOLUME && magnitude == 0.0 => return Some(VOLUMES[2]),
            of if Some(of) == VOLUME => &VOLUMES,
            _ => return None,
        };
        // The index -1 stands for anything below the smallest unit, which gets an SI prefix
        // instead.
        let below = units[0].1.times(Factor::power_of_ten(-3));
        let unit = |index: i32| usize::try_from(index).map_or(below, |index| units[index].1);
        let index: i32 = self.choose(magnitude, places, -1, units.len() as i32 - 1, unit);
        Some(units[usize::try_from(index).ok()?])
    }

    /// The index of the largest unit in which the number is at least 1, once it is rounded to
    /// `places` decimals. `unit` gives the size for each index from `smallest` to `largest`, which
    /// may count down.
    fn choose(
        &self,
        magnitude: f64,
        places: Option<usize>,
        smallest: i32,
        largest: i32,
        unit: impl Fn(i32) -> Factor,
    ) -> i32 {
        // Round a size as the quantity was rounded, so that `1 mm` in `f32` reaches the millimetre.
        let size = |index: i32| match Exact::from(unit(index)) {
            exact if self.quantity.is_f32 => exact.to_f32().into(),
            exact => exact.to_f64(),
        };
        // 10^400 is already infinite, so the limit only protects the cast.
        let half_digit = places.map_or(0.0, |places| 0.5 / powi(10.0, places.min(400) as i32));
        let (mut index, step) = (smallest, (largest - smallest).signum());
        // `min` avoids zero times infinity, which is NaN.
        while index != largest
            && magnitude >= size(index + step) - half_digit * size(index).min(f64::MAX)
        {
            index += step;
        }
        index
    }

    #[inline]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let (quantity, layout) = (&self.quantity, TextLayout::current());
        let si = si_symbol(quantity.dimension, "", layout.separator());
        let si: &str = si.as_str();
        let (first, rest) = si.split_at(si.find(['*', '/', '^', '_']).unwrap_or(si.len()));
        let magnitude = quantity.real.abs().max(quantity.imaginary.map_or(0.0, f64::abs));
        let takes_prefix = !first.is_empty() && quantity.is_plain_si() && magnitude.is_finite();
        let Some(power) = exponent(rest).filter(|_| takes_prefix) else {
            return Text::si(quantity).write(layout, notation, f);
        };
        let places = f.precision().filter(|_| notation == Notation::Auto);
        let mut write_in = |symbol: &str, size: Factor| {
            let unit = UnitDef::linear(size, quantity.dimension);
            Text::round_trip(quantity, unit, Label::Generated(symbol)).write(layout, notation, f)
        };
        if self.everyday
            && let Some((symbol, size)) = self.everyday_unit(magnitude, places)
        {
            return write_in(symbol, size);
        }
        let (stem, stem_size) = match first {
            "kg" if magnitude != 0.0 => ("g", Factor::power_of_ten(-3)),
            "bit" if self.bytes => ("B", Factor::powers(3, 0)),
            _ => (first, Factor::ONE),
        };
        // A prefix is a power of `radix`, from quecto to quetta or up to yobi. Bits have no
        // fractions.
        let (radix, lowest, highest) = match first {
            "bit" if self.binary => (Factor::powers(10, 0), 0, 8),
            "bit" => (Factor::power_of_ten(3), 0, 10),
            _ => (Factor::power_of_ten(3), -10, 10),
        };
        let prefix = |index: i32| radix.powi(index).unwrap_or(Factor::ONE);
        let unit = |index: i32| prefix(index).times(stem_size).powi(power).unwrap_or(Factor::ONE);
        // With a negative exponent, a larger prefix makes a smaller unit.
        let (smallest, largest) = if power > 0 { (lowest, highest) } else { (highest, lowest) };
        let index: i32 = if magnitude == 0.0 {
            0
        } else {
            self.choose(magnitude, places, smallest, largest, unit)
        };
        // `PS`, `RH` and `Grad` mean other things to most people, and do not parse back.
        let index = index - i32::from(matches!((index, stem), (5, "S") | (9, "H") | (3, "rad")));
        let chosen = Prefix::with_powers(prefix(index).twos, prefix(index).fives);
        // This holds an `SiBuffer` and a prefix.
        let mut symbol = Buffer::<120>::EMPTY;
        for part in [chosen.map_or("", |prefix| prefix.symbol), stem, rest] {
            symbol.push(part.as_bytes());
        }
        write_in(symbol.as_str(), unit(index))
    }
}

notations!([] AutoDisplay);

/// The exponent at the start of the text after a symbol: 2 for `^2/s`, and 1 if there is none. It
/// is `None` for a fraction, as in `^(1/2)`.
#[inline]
fn exponent(rest: &str) -> Option<i32> {
    match rest.strip_prefix('^') {
        Some(digits) => digits.split(['*', '/', '_']).next()?.parse().ok(),
        None => Some(1),
    }
}
