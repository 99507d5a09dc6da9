//! Picks the prefix that suits a value.

use core::fmt::{self, Formatter};

use units_grammar::catalogue::Prefix;
use units_grammar::{Base, Dimension, Factor, UnitDef};

use super::{Label, Layout, Notation, Text, notations};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::{Buffer, si_symbol};
use crate::{AnyQuantity, Float, Quantity, Scalar, Temperature};

/// A quantity shown with the prefix that suits it; see [`Quantity::display_auto`].
///
/// ```
/// # use units::qty;
/// assert_eq!(format!("{:.1}", qty!(999.96 m).display_auto()), "1.0 km");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AutoDisplay {
    sample: ErasedQuantity,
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

/// The prefixes on offer for one symbol: `step` to each power from `lowest` to `highest`.
struct Ladder {
    step: Factor,
    lowest: i32,
    highest: i32,
}

impl AutoDisplay {
    #[inline]
    pub(crate) fn new(sample: ErasedQuantity) -> AutoDisplay {
        AutoDisplay { sample, binary: false, bytes: false, everyday: false }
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

    /// The largest everyday unit that the quantity reaches, if there is one.
    #[inline]
    fn everyday_unit(&self, size: f64, decimals: Option<usize>) -> Option<(&'static str, Factor)> {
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
        let units: &[(&str, Factor)] = match self.sample.dimension {
            of if of == Dimension::of(Base::Time) => &TIMES,
            of if of == Dimension::of(Base::Mass) => &MASSES,
            of if Some(of) == VOLUME && size == 0.0 => return Some(VOLUMES[2]),
            of if Some(of) == VOLUME => &VOLUMES,
            _ => return None,
        };
        let rungs = Ladder { step: Factor::ONE, lowest: -1, highest: units.len() as i32 - 1 };
        let below = units[0].1.times(Factor::power_of_ten(-3));
        let unit = |rung: i32| usize::try_from(rung).map_or(below, |rung| units[rung].1);
        let rung = rungs.choose(size, self.sample.is_f32, 1, decimals, unit);
        Some(units[usize::try_from(rung).ok()?])
    }

    #[inline]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let (sample, layout) = (&self.sample, Layout::current());
        let si = si_symbol(sample.dimension, "", layout.joint());
        let (first, rest) = si
            .as_str()
            .split_at(si.as_str().find(['*', '/', '^', '_']).unwrap_or(si.as_bytes().len()));
        let size = sample.real.abs().max(sample.imaginary.map_or(0.0, f64::abs));
        let takes_prefix = !first.is_empty() && sample.is_plain_si();
        let Some(power) = exponent(rest).filter(|_| takes_prefix && size.is_finite()) else {
            return Text::si(sample).write(layout, notation, f);
        };
        let decimals = f.precision().filter(|_| notation == Notation::Auto);
        if let Some((symbol, unit)) =
            self.everyday.then(|| self.everyday_unit(size, decimals)).flatten()
        {
            let scale = UnitDef::linear(unit, sample.dimension);
            return Text::on_scale(sample, scale, Label::Made(symbol)).write(layout, notation, f);
        }
        let (word, base) = match first {
            "kg" if size != 0.0 => ("g", Factor::power_of_ten(-3)),
            "bit" if self.bytes => ("B", Factor::powers(3, 0)),
            _ => (first, Factor::ONE),
        };
        let ladder = match first {
            "bit" if self.binary => Ladder { step: Factor::powers(10, 0), lowest: 0, highest: 8 },
            "bit" => Ladder { step: Factor::power_of_ten(3), lowest: 0, highest: 10 },
            _ => Ladder { step: Factor::power_of_ten(3), lowest: -10, highest: 10 },
        };
        let prefix = |rung: i32| ladder.step.powi(rung).unwrap_or(Factor::ONE);
        let unit = |rung: i32| prefix(rung).times(base).powi(power).unwrap_or(Factor::ONE);
        let rung =
            if size == 0.0 { 0 } else { ladder.choose(size, sample.is_f32, power, decimals, unit) };
        // `PS`, `RH` and `Grad` mean other things to most people, and are not read back.
        let rung = rung - i32::from(matches!((rung, word), (5, "S") | (9, "H") | (3, "rad")));
        let chosen = Prefix::with_powers(prefix(rung).twos, prefix(rung).fives);
        let mut symbol = Buffer::<120>::EMPTY;
        for part in [chosen.map_or("", |prefix| prefix.symbol), word, rest] {
            symbol.push(part.as_bytes());
        }
        let scale = UnitDef::linear(unit(rung), sample.dimension);
        Text::on_scale(sample, scale, Label::Made(symbol.as_str())).write(layout, notation, f)
    }
}

notations!([] AutoDisplay);

impl Ladder {
    /// The largest unit in which the number is at least 1, or rounds up to the next unit's 1.
    fn choose(
        &self,
        size: f64,
        is_f32: bool,
        power: i32,
        decimals: Option<usize>,
        unit: impl Fn(i32) -> Factor,
    ) -> i32 {
        let float = |factor: Factor| match units_grammar::Exact::from(factor) {
            exact if is_f32 => exact.to_f32().into(),
            exact => exact.to_f64(),
        };
        let half_digit =
            decimals.map_or(0.0, |places| 0.5 / crate::value::powi(10.0, places.min(400) as i32));
        let (smallest, largest) =
            if power > 0 { (self.lowest, self.highest) } else { (self.highest, self.lowest) };
        let mut rung = smallest;
        while rung != largest
            && size
                >= float(unit(rung + power.signum())) - half_digit * float(unit(rung)).min(f64::MAX)
        {
            rung += power.signum();
        }
        rung
    }
}

/// The whole exponent that starts what follows a symbol; 1 if there is none.
#[inline]
fn exponent(rest: &str) -> Option<i32> {
    match rest.strip_prefix('^') {
        Some(digits) => digits.split(['*', '/', '_']).next()?.parse().ok(),
        None => Some(1),
    }
}
