//! `display_mixed`, which prints a quantity in several units, as `5 ft 3 in`.
//!
//! The quantity is split with exact arithmetic, so that the parts add up to a value that parses
//! back.

use core::fmt::{self, Display, Formatter};

use units_grammar::{Decimal, Exact, Factor, Remainder};

use super::digits::POSITIONAL_ORDERS;
use super::numeral::{Numeral, sign};
use super::pad::write_with_precision;
use super::{DisplayFn, Label, Notation, Text, TextLayout, pad};
use crate::dim::Dim;
use crate::repr::ErasedQuantity;
use crate::symbol::Symbol;
use crate::unit::ErasedUnit;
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
        DisplayFn(move |f: &mut Formatter<'_>| {
            let number = Decimal::default();
            let mut parts = units.each_ref().map(|unit| Part { unit: unit.erased(), number });
            write(&self.erased(), &mut parts, f)
        })
    }
}

/// One part of the text, such as `5 ft`.
struct Part<'a> {
    unit: ErasedUnit<'a>,
    number: Decimal,
}

/// The last part is rounded to at most this many decimals, so that its digits fit in a `u128`.
const MAX_PLACES: i32 = 20;

#[inline]
fn write(quantity: &ErasedQuantity, parts: &mut [Part<'_>], f: &mut Formatter<'_>) -> fmt::Result {
    let (layout, precision) = (TextLayout::current(), f.precision());
    let size = |part: &Part<'_>| Exact::from(part.unit.scale.factor);
    parts.sort_unstable_by(|a, b| size(b).compare(size(a)));
    let has_equal_units = parts.windows(2).any(|two| size(&two[0]).compare(size(&two[1])).is_eq());
    let is_named = |part: &Part<'_>| symbol(quantity, part).is_some_and(|s| is_name(s.as_str()));
    if has_equal_units || !parts.iter().all(is_named) || split(quantity, precision, parts).is_none()
    {
        return match parts.first() {
            Some(largest) => quantity.write_in(largest.unit, layout, Notation::Auto, f),
            None => Text::si(quantity).write(layout, Notation::Auto, f),
        };
    }
    let body = DisplayFn(|f: &mut Formatter<'_>| {
        for (at, part) in parts.iter().enumerate() {
            f.write_str(if at == 0 { "" } else { " " })?;
            let symbol = symbol(quantity, part).ok_or(fmt::Error)?;
            let text = Text::real(Numeral::Decimal(part.number), Label::Verbatim(symbol.as_str()));
            // Write a small last part without an exponent. `Reader` would take a part that has one
            // for the start of the next quantity.
            let is_small = (-MAX_PLACES..POSITIONAL_ORDERS.start).contains(&part.number.order());
            let places = is_small.then_some(part.number.exponent.unsigned_abs() as usize);
            let part = DisplayFn(|f: &mut Formatter<'_>| text.write(layout, Notation::Auto, f));
            write_with_precision(f, precision.or(places).filter(|_| at + 1 == parts.len()), &part)?;
        }
        Ok(())
    });
    pad(f, sign(quantity.real.is_sign_negative(), f.sign_plus()), &body)
}

/// Whether a symbol is a single unit, with at most an exponent. The parser reads no others as mixed
/// units.
#[inline]
fn is_name(symbol: &str) -> bool {
    let with_exponent = symbol.split_once('^').filter(|(_, power)| power.parse::<u8>().is_ok());
    let name: &str = with_exponent.map_or(symbol, |(name, _)| name);
    name.trim_end_matches(['²', '³']).chars().all(|c| c.is_alphabetic() || " _°'\"′″".contains(c))
}

#[inline]
fn symbol<'a>(quantity: &ErasedQuantity, Part { unit, .. }: &Part<'a>) -> Option<Symbol<'a>> {
    quantity.symbol_in(unit.scale, unit.symbol.map(Symbol::Borrowed))
}

/// The magnitude of the quantity in SI units, as the user most likely meant it.
///
/// The quantity may have been made at run time from a few digits of any of the units, as in
/// `qty!({ 3.0 } ft)`. Taking the float as it is could then print `2 ft` and almost 12 inches.
#[inline]
fn intended_total(quantity: &ErasedQuantity, parts: &[Part<'_>]) -> Option<Exact> {
    let (si, is_f32) = (quantity.real.abs(), quantity.is_f32);
    let few_digits: u128 = if is_f32 { 1000 } else { 1_000_000 };
    let from_few_digits = parts.iter().find_map(|Part { unit, .. }| {
        let number: Exact = Numeral::for_display(si, is_f32, &unit.for_differences()).exact()?;
        (number.coefficient < few_digits).then(|| number.scaled(unit.scale.factor))
    });
    from_few_digits.or_else(|| {
        let smallest = parts.last()?.unit.for_differences().scale;
        Some(Numeral::round_trip(si, is_f32, smallest).exact()?.scaled(smallest.factor))
    })
}

/// Fills in the numbers of the parts, which are sorted from the largest unit down. It gives `None`
/// if the quantity is not finite or is too large.
#[inline]
fn split(
    quantity: &ErasedQuantity,
    precision: Option<usize>,
    parts: &mut [Part<'_>],
) -> Option<()> {
    let mut total: Exact = intended_total(quantity, parts)?;
    let (Part { unit: smallest, number: last }, larger) = parts.split_last_mut()?;
    let step: Factor = smallest.scale.factor;
    let mut rest = take_wholes(total, larger)?;
    let Some(places) = precision else {
        let float = |si: Exact| if quantity.is_f32 { si.to_f32().into() } else { si.to_f64() };
        let wholes = total.plus(rest.negated());
        let reads_back =
            |number: Decimal| float(wholes.plus(Exact::from(number).scaled(step))) == float(total);
        *last = Decimal::shortest_near(rest.scaled(step.reciprocal()), reads_back);
        return Some(());
    };
    // Rounding may reach the next unit, so the rounded total is split again.
    let exponent = -(places.min(MAX_PLACES as usize) as i32);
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

/// Takes a whole number of each unit out of `rest`, and returns what is left. It gives `None` if a
/// number would have more than the 15 digits that always survive in an `f64`.
#[inline]
fn take_wholes(mut rest: Exact, parts: &mut [Part<'_>]) -> Option<Exact> {
    for Part { unit, number } in parts {
        let (digits, _) = rest.scaled(unit.scale.factor.reciprocal()).split()?;
        *number =
            Some(Decimal { digits, ..Decimal::default() }).filter(|_| digits < 10_u128.pow(15))?;
        rest = rest.plus(Exact::new(true, digits, unit.scale.factor));
        // With a factor that is not exact, the subtraction can end just below zero.
        rest = if rest.negative { Exact::ZERO } else { rest };
    }
    Some(rest)
}
