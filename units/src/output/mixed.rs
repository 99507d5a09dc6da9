//! Mixed units, as `5 ft 3 in`.

use core::fmt::{self, Display, Formatter};

use units_grammar::{Decimal, Exact, Factor, Remainder};

use super::numeral::{Numeral, sign};
use super::pad::write_with;
use super::{Label, Layout, Notation, Text, Written, pad};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::Symbol;
use crate::unit::Measure;
use crate::{AnyQuantity, Float, Quantity, UnitOf};

impl<D: Dim, T: Float> Quantity<D, T> {
    /// Shows a whole number of each unit, from the largest down, and the rest in the smallest.
    ///
    /// One sign covers all the parts. A precision is for the last, and rounding carries. The text
    /// reads back. If a unit has no name of its own, as `220 yd`, or two are equal, the quantity is
    /// shown in the largest alone.
    ///
    /// ```
    /// # use units::{qty, unit};
    /// let feet_and_inches = [unit!("ft"), unit!("in")];
    /// assert_eq!(qty!(63 in).display_mixed(feet_and_inches).to_string(), "5 ft 3 in");
    /// assert_eq!(format!("{:.0}", qty!(-71.9 in).display_mixed(feet_and_inches)), "-6 ft 0 in");
    /// ```
    pub fn display_mixed<U: UnitOf<D>, const N: usize>(self, units: [U; N]) -> impl Display {
        Written(move |f: &mut Formatter<'_>| {
            let mut parts = units.each_ref().map(|unit| (unit.measure(), Decimal::default()));
            write(&self.erased(), &mut parts, f)
        })
    }
}

/// A unit, and how many of it.
type Part<'a> = (Measure<'a>, Decimal);

#[inline]
fn write(sample: &ErasedQuantity, parts: &mut [Part<'_>], f: &mut Formatter<'_>) -> fmt::Result {
    let (layout, precision) = (Layout::current(), f.precision());
    let size = |part: &Part<'_>| Exact::from(part.0.scale.factor);
    parts.sort_unstable_by(|a, b| size(b).compare(size(a)));
    let has_twins = parts.windows(2).any(|two| size(&two[0]).compare(size(&two[1])).is_eq());
    let is_name = |part: &Part<'_>| symbol(sample, part).is_some_and(|name| is_name(name.as_str()));
    if has_twins || !parts.iter().all(is_name) || split(sample, precision, parts).is_none() {
        return match parts.first() {
            Some((largest, _)) => sample.show_in(*largest, layout, Notation::Auto, f),
            None => Text::si(sample).write(layout, Notation::Auto, f),
        };
    }
    let body = Written(|f: &mut Formatter<'_>| {
        for (at, part) in parts.iter().enumerate() {
            f.write_str(if at == 0 { "" } else { " " })?;
            let symbol = symbol(sample, part).ok_or(fmt::Error)?;
            let label = Label::Given(symbol.as_str());
            let text = Text { real: Numeral::Decimal(part.1), imaginary: None, label, tail: "" };
            // A stream would take a part with an exponent for a quantity of its own.
            let places = (-20..-4)
                .contains(&part.1.order())
                .then_some(part.1.exponent.unsigned_abs() as usize);
            let part = Written(|f: &mut Formatter<'_>| text.write(layout, Notation::Auto, f));
            write_with(f, precision.or(places).filter(|_| at + 1 == parts.len()), &part)?;
        }
        Ok(())
    });
    pad(f, sign(sample.real.is_sign_negative(), f.sign_plus()), &body)
}

/// Whether a symbol is one unit, with at most an exponent. Only such are read as mixed units.
#[inline]
fn is_name(symbol: &str) -> bool {
    let name = symbol
        .split_once('^')
        .filter(|(_, power)| power.parse::<u8>().is_ok())
        .map_or(symbol, |split| split.0);
    name.trim_end_matches(['²', '³']).chars().all(|c| c.is_alphabetic() || " _°'\"′″".contains(c))
}

#[inline]
fn symbol<'a>(sample: &ErasedQuantity, (unit, _): &Part<'a>) -> Option<Symbol<'a>> {
    sample.symbol_on(unit.scale, unit.symbol.map(Symbol::Borrowed))
}

/// Fills in the numbers, unless the quantity is too large for whole ones.
#[inline]
fn split(sample: &ErasedQuantity, precision: Option<usize>, parts: &mut [Part<'_>]) -> Option<()> {
    // A few digits of any of the units may have made it at run time, as `{ 3.0 } ft` does.
    let size = sample.real.abs();
    let made_of = |(unit, _): &Part<'_>| {
        Some((Numeral::as_made(size, sample.is_f32, &unit.steps()).exact()?, unit.scale.factor))
    };
    let exactly = |(unit, _): &Part<'_>| {
        Some((
            Numeral::on_scale(size, sample.is_f32, unit.steps().scale).exact()?,
            unit.scale.factor,
        ))
    };
    let few = if sample.is_f32 { 1000 } else { 1_000_000 };
    let made = parts.iter().filter_map(made_of).find(|made| made.0.coefficient < few);
    let (number, unit) = made.or_else(|| exactly(parts.last()?))?;
    let ((smallest, last), larger) = parts.split_last_mut()?;
    let (mut total, step) = (number.scaled(unit), smallest.scale.factor);
    let mut rest = take_wholes(total, larger)?;
    let Some(places) = precision else {
        let float = |si: Exact| if sample.is_f32 { si.to_f32().into() } else { si.to_f64() };
        let wholes = total.plus(rest.negated());
        let reads_back =
            |number: Decimal| float(wholes.plus(Exact::from(number).scaled(step))) == float(total);
        *last = Decimal::shortest_near(rest.scaled(step.reciprocal()), reads_back);
        return Some(());
    };
    // Rounding may reach the next unit, so the rounded total is split again.
    let exponent = -(places.min(20) as i32);
    let digit = step.times(Factor::power_of_ten(exponent));
    let rounded = |rest: Exact| {
        let (digits, remainder) = rest.scaled(digit.reciprocal()).split()?;
        Some(digits + u128::from(remainder >= Remainder::Half))
    };
    total = total.plus(rest.negated()).plus(Exact::new(false, rounded(rest)?, digit));
    rest = take_wholes(total, larger)?;
    *last = Decimal { negative: false, digits: rounded(rest)?, exponent };
    Some(())
}

/// Takes a whole number of each unit out of `rest`.
#[inline]
fn take_wholes(mut rest: Exact, parts: &mut [Part<'_>]) -> Option<Exact> {
    for (unit, number) in parts {
        let (digits, _) = rest.scaled(unit.scale.factor.reciprocal()).split()?;
        *number =
            Some(Decimal { digits, ..Decimal::default() }).filter(|_| digits < 10_u128.pow(15))?;
        rest = rest.plus(Exact::new(true, digits, unit.scale.factor));
        rest = if rest.negative { Exact::ZERO } else { rest };
    }
    Some(rest)
}
