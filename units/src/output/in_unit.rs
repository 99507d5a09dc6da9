//! `display_in`.

use core::fmt::{self, Display, Formatter, LowerExp, UpperExp};

use units_grammar::Kind;

use super::digits::{write_places, write_word};
use super::label::{write_symbol, write_unless_empty};
use super::numeral::sign;
use super::short::Short;
use super::text::lay_out;
use super::{Label, Layout, Notation, Shown, Text};
use crate::dim::{Dim, K, kg, m, s};
use crate::repr::ErasedQuantity;
use crate::symbol::{SiSymbol, Symbol};
use crate::unit::Measure;
use crate::value::Primitive;
use crate::{
    AnyQuantity, AnyUnit, Float, GaugePressure, Point, Quantity, Scalar, Temperature, UnitOf,
};

impl ErasedQuantity {
    #[cfg(feature = "alloc")]
    pub(crate) fn display_in(self, unit: impl AnyUnit) -> impl Display + LowerExp + UpperExp {
        Shown(move |notation: Notation, f: &mut Formatter<'_>| {
            self.show_in(unit.measure(), Layout::current(), notation, f)
        })
    }

    #[inline]
    pub(crate) fn show_in(
        &self,
        unit: Measure<'_>,
        layout: Layout,
        notation: Notation,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let Some(symbol) = self.symbol_on(unit.scale, unit.symbol.map(Symbol::Borrowed)) else {
            return Text::si(self).write(layout, notation, f);
        };
        let short = self.short_in(&unit, self.is_f32, false).filter(|&(_, is_sure)| is_sure);
        let short = short.and_then(|(short, _)| match (f.precision(), notation) {
            (None, _) => Some(short),
            (Some(places), Notation::Auto) => short.clearly_rounded(places, self.is_f32),
            _ => None,
        });
        match short {
            Some(short) => {
                let number =
                    |f: &mut Formatter<'_>| write_word(short.digits, short.exponent, notation, f);
                self.lay_out(short.negative, number, symbol.as_str(), layout, f)
            }
            _ => Text::shown(self, &unit, Label::Given(symbol.as_str())).write(layout, notation, f),
        }
    }

    /// The number of a real value in a unit, and whether it is sure. `is_whole` asks for the
    /// digits that an `f32` has as an `f64`.
    #[inline(always)]
    fn short_in(&self, unit: &Measure<'_>, is_f32: bool, is_whole: bool) -> Option<(Short, bool)> {
        let si = Some(self.real).filter(|si| si.is_finite() && self.imaginary.is_none())?;
        let unit = &if self.kind == Kind::Difference { unit.steps() } else { *unit };
        let (short, is_sure) = Short::on(si, is_f32 && !is_whole, &unit.scale)?;
        let made = if unit.is_coherent() { None } else { short.as_made(si, is_f32, unit) };
        Some((made.unwrap_or(short), is_sure))
    }

    #[inline(always)]
    fn lay_out(
        &self,
        is_negative: bool,
        number: impl Fn(&mut Formatter<'_>) -> fmt::Result,
        symbol: &str,
        layout: Layout,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let tail = self.kind.label();
        let label = |f: &mut Formatter<'_>| {
            write_symbol(symbol, false, layout, f).and_then(|()| write_unless_empty(tail, f))
        };
        let sign = if self.real.is_nan() { "" } else { sign(is_negative, f.sign_plus()) };
        lay_out(sign, number, label, layout, f)
    }

    /// `{}` and `{:.N}` of an `f32`, with no exact arithmetic and none of the code that prints floats.
    /// Those would take 70 KiB of flash.
    #[inline]
    fn show_small(
        &self,
        unit: &Measure<'_>,
        si: &Measure<'_>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let symbol = self.symbol_on(unit.scale, unit.symbol.map(Symbol::Borrowed));
        // Only a unit far beyond the range of an `f32` is too much for `Short`.
        let (unit, symbol) = match &symbol {
            Some(symbol) if Short::takes(unit.scale.factor) => (unit, symbol.as_str()),
            _ => (si, si.symbol.unwrap_or("")),
        };
        let (places, exact) = (f.precision(), unit.is_coherent().then_some(self.real));
        let short = self.short_in(unit, true, places.and(exact).is_some()).map(|(short, _)| short);
        let number = |f: &mut Formatter<'_>| match (short, places) {
            (None, _) => f.write_str(if self.real.is_nan() { "NaN" } else { "inf" }),
            (Some(short), None) => write_word(short.digits, short.exponent, Notation::Auto, f),
            (Some(short), Some(places)) => {
                let Short { digits, exponent, .. } = short.rounded(places, exact);
                write_places(digits, exponent, places, f)
            }
        };
        let is_negative = short.map_or(self.real.is_sign_negative(), |short| short.negative);
        self.lay_out(is_negative, number, symbol, Layout::default(), f)
    }
}

fn shown<D: Dim, T: Scalar>(
    quantity: impl AnyQuantity,
    unit: impl AnyUnit,
) -> impl Display + LowerExp + UpperExp {
    Shown(
        #[inline(always)]
        move |notation: Notation, f: &mut Formatter<'_>| {
            let (sample, unit) = (quantity.erased(), unit.measure());
            let is_small = !cfg!(feature = "std") && T::Real::IS_F32 && !T::IS_COMPLEX;
            if is_small && notation == Notation::Auto {
                let symbol = const { SiSymbol::<D>::SUFFIX.trim_ascii_start() };
                return sample.show_small(&unit, &Measure::coherent(D::SI, symbol), f);
            }
            sample.show_in(unit, Layout::current(), notation, f)
        },
    )
}

impl<D: Dim, T: Scalar> Quantity<D, T> {
    /// Shows the quantity in a unit, with the shortest number that gives the same value: as text,
    /// or as `qty!({ x } unit)`. A temperature difference shown in `°C` has the symbol `Δ°C`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(0.07 in).display_in(unit!("in")).to_string(), "0.07 in");
    /// assert_eq!(format!("{:>9.1}", qty!(1 m).display_in(unit!("ft"))), "   3.3 ft");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<D>) -> impl Display + LowerExp + UpperExp {
        shown::<D, T>(self, unit)
    }
}

impl<T: Float> Temperature<T> {
    /// Shows the point on a scale, with the shortest number that gives the same value: as text,
    /// or as `qty!({ x } unit)`.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// assert_eq!(qty!(37 degC).display_in(unit!("°F")).to_string(), "98.6 °F");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<K>) -> impl Display + LowerExp + UpperExp {
        shown::<K, T>(self, unit)
    }
}

impl<D: Dim, T: Scalar, Origin> Point<Quantity<D, T>, Origin> {
    /// Shows the quantity from the origin in a unit.
    ///
    /// ```
    /// # use units::{Point, qty, unit};
    /// assert_eq!(Point::<_, ()>::after_origin(qty!(90 s)).display_in(unit!("min")).to_string(), "1.5 min");
    /// ```
    pub fn display_in(self, unit: impl UnitOf<D>) -> impl Display + LowerExp + UpperExp {
        shown::<D, T>(self, unit)
    }
}

impl<T: Float> GaugePressure<T> {
    /// Shows the pressure in a unit, with its label.
    ///
    /// ```
    /// # use units::{GaugePressure, qty, unit};
    /// assert_eq!(qty!(GaugePressure: 30 psig).display_in(unit!("psi")).to_string(), "30 psi(g)");
    /// ```
    pub fn display_in(
        self,
        unit: impl UnitOf<(kg, m<-1>, s<-2>)>,
    ) -> impl Display + LowerExp + UpperExp {
        shown::<(kg, m<-1>, s<-2>), T>(self, unit)
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;

    use super::*;
    use crate::DynUnit;
    use crate::output::Written;

    #[test]
    fn the_small_way_prints_what_the_exact_way_does() {
        let symbols = [
            "m", "mm", "in", "mi", "pc", "h", "kWh", "psi", "°", "rpm", "°C", "°F", "%", "eV",
            "Qm^8",
        ];
        let mut bits = 1_u32;
        for unit in symbols.map(|symbol| symbol.parse::<DynUnit>().unwrap()) {
            let (unit, si) = (unit.measure(), Measure::coherent(unit.dimension(), "SI"));
            let kind = unit.scale.kind();
            for round in 0..4000_u32 {
                bits = bits.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
                let typed = f64::from(bits >> 12) / f64::from(10_u32.pow(round % 5));
                let value = match (round % 3, kind) {
                    (0, Kind::Plain) => f32::from_bits(bits),
                    (1, _) => ((typed + unit.zero) * unit.size.times(1.0)) as f32,
                    _ => [typed as f32 + 1e-3, f32::INFINITY][usize::from(round == 2)],
                };
                let sample = ErasedQuantity::new(value, unit.scale.dimension, kind);
                let small = Written(|f: &mut Formatter<'_>| sample.show_small(&unit, &si, f));
                let label = Label::Given(unit.symbol.unwrap());
                let text = Text::shown(&sample, &unit, label);
                let exact = Written(|f: &mut Formatter<'_>| {
                    text.write(Layout::default(), Notation::Auto, f)
                });
                if !Short::takes(unit.scale.factor) {
                    assert!(format!("{small}").ends_with(" SI"));
                    continue;
                }
                let quick = Written(|f: &mut Formatter<'_>| {
                    sample.show_in(unit, Layout::default(), Notation::Auto, f)
                });
                let any = round as usize % 11;
                assert_eq!(format!("{quick:.any$}"), format!("{exact:.any$}"), "{value:e}");
                assert_eq!(format!("{small:+20}"), format!("{exact:+20}"), "{value:e}");
                // Past 16 digits, one has zeros and the other those of binary.
                let (places, size) = (round as usize % 4, unit.number(f64::from(value)).abs());
                if size < 1e9 {
                    assert_eq!(
                        format!("{small:.places$}"),
                        format!("{exact:.places$}"),
                        "{value:e}"
                    );
                }
            }
        }
    }
}
