//! Implements `Display`, `LowerExp`, `UpperExp` and `Debug` for every type of quantity.
//!
//! A float quantity prints in SI units, unless a `Formats` is installed or scoped. An integer
//! quantity (`Scaled`) always prints in the unit of its type. `Debug` ignores `Formats`.

use core::fmt::{self, Debug, Display, Formatter};

use units_grammar::{Dimension, Exact, Kind, catalogue};

use super::label::{Delimiters, delimiters};
use super::numeral::{sign, write_float};
use super::{DisplayFn, Notation, Style, Text, TextLayout, notations, pad};
use crate::decibels::Measured;
use crate::dim::Dim;
use crate::repr::{QuantityRepr, Repr, each_quantity};
use crate::symbol::{SiSymbol, si_symbol};
use crate::value::{Number, Parts, Primitive};
use crate::{
    Float, Gain, GaugePressure, Integer, Level, Point, Quantity, Scalar, Scaled, Step, Temperature,
};

/// Gives every quantity type the method `write` that [`notations`] calls.
trait WriteQuantity: QuantityRepr {
    /// Always inlined, so that a type links only its own branch: an integer quantity, for example,
    /// links no code for floats.
    #[inline(always)]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let quantity = match self.repr() {
            Repr::Float(quantity) => quantity,
            Repr::Integer(value) => {
                #[cfg(feature = "std")]
                if let Some(hooks) = super::HOOKS.get() {
                    return write_integer(value, Self::INTEGER_SYMBOL, (hooks.layout)(), f);
                }
                let delimiters = const { delimiters(Self::INTEGER_SYMBOL, Style::Plain) };
                return write_plain_integer(value, Self::INTEGER_SYMBOL, delimiters, f);
            }
        };
        #[cfg(feature = "std")]
        if let Some(hooks) = super::HOOKS.get() {
            return (hooks.write)(&quantity, notation, f);
        }
        if Self::Scalar::IS_COMPLEX || Self::IS_DECIBELS {
            return Text::si(&quantity).write(TextLayout::default(), notation, f);
        }
        let value = <Self::Scalar as crate::Value>::Real::narrow(quantity.real);
        match Self::SUFFIX {
            Some(suffix) => write_float(value, suffix, notation, f),
            None => write_with_symbol_of(quantity.dimension, value, notation, f),
        }
    }
}

impl<Q: QuantityRepr> WriteQuantity for Q {}

/// Writes a value whose dimension is known only at run time.
#[inline]
fn write_with_symbol_of<T: Float>(
    dimension: Dimension,
    value: T,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    // With no padding, the symbol of a named quantity need not be copied to join it to its space.
    let can_write_apart = f.width().is_none() && dimension != Dimension::NONE;
    match catalogue::quantity(dimension).filter(|_| can_write_apart) {
        Some(named) => write_float(value, " ", notation, f).and_then(|()| f.write_str(named.unit)),
        None => write_float(value, si_symbol(dimension, " ", b'*').as_str(), notation, f),
    }
}

/// Writes an integer quantity in a style. It keeps its unit, whatever the output map says.
#[cfg(any(feature = "std", feature = "serde"))]
#[inline]
pub(crate) fn write_integer(
    value: Exact,
    symbol: &str,
    layout: TextLayout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let label = DisplayFn(|f: &mut Formatter<'_>| super::Label::Generated(symbol).write(layout, f));
    write_signed(value.negative, &value.coefficient, &label, f)
}

/// Writes an integer quantity with delimiters that were chosen at compile time. It is always
/// inlined, so that only the code for the integer's width is linked: printing a `u128` takes much
/// flash.
#[inline(always)]
fn write_plain_integer(
    value: Exact,
    symbol: &str,
    delimiters: Delimiters,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let pieces = delimiters.map_or([""; 3], |(open, close)| [open, symbol, close]);
    let label =
        DisplayFn(move |f: &mut Formatter<'_>| pieces.iter().try_for_each(|s| f.write_str(s)));
    match (u32::try_from(value.coefficient), u64::try_from(value.coefficient)) {
        (Ok(magnitude), _) => write_signed(value.negative, &magnitude, &label, f),
        (_, Ok(magnitude)) => write_signed(value.negative, &magnitude, &label, f),
        _ => write_signed(value.negative, &{ value.coefficient }, &label, f),
    }
}

#[inline]
fn write_signed(
    negative: bool,
    magnitude: &dyn Display,
    label: &dyn Display,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let sign: &str = sign(negative, f.sign_plus());
    let body = DisplayFn(|f: &mut Formatter<'_>| magnitude.fmt(f).and_then(|()| label.fmt(f)));
    pad(f, sign, &body)
}

macro_rules! display {
    ([$($generics:tt)*] $Type:ty) => { notations!([$($generics)*] $Type, Display Auto); };
}

each_quantity!(display);

/// Implements `{:e}` and `{:E}`. Integer quantities do not have them.
macro_rules! exponents {
    ([$($generics:tt)*] $Type:ty) => {
        notations!([$($generics)*] $Type, LowerExp Lower);
        notations!([$($generics)*] $Type, UpperExp Upper);
    };
}

exponents!([D: Dim, T: Scalar] Quantity<D, T>);
exponents!([T: Float] Temperature<T>);
exponents!([T: Float] GaugePressure<T>);
exponents!([T: Float] Gain<T>);
exponents!([Q: Measured] Level<Q>);
exponents!([D: Dim, T: Scalar, Origin] Point<Quantity<D, T>, Origin>);
#[cfg(feature = "alloc")]
exponents!([T: Scalar] crate::DynQuantity<T>);

impl<T: Float> Debug for Gain<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.decibels, f).and_then(|()| f.write_str(" dB"))
    }
}

impl<Q: Measured> Debug for Level<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.decibels, f)?;
        write!(f, " {}", catalogue::Reference::at(self.reference).spellings[0])
    }
}

impl<Q: Debug, Origin> Debug for Point<Q, Origin> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.offset.fmt(f)
    }
}

impl<T: Float> Debug for GaugePressure<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.offset, f).and_then(|()| f.write_str(Kind::Gauge.label()))
    }
}

/// The value in SI units and their symbol, whatever `Formats` is installed.
impl<D: Dim, T: Debug> Debug for Quantity<D, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)?;
        f.write_str(SiSymbol::<D>::SUFFIX)
    }
}

impl<T: Number + Copy + Debug> Debug for Temperature<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.above_absolute_zero(), f)
    }
}

impl<D: Dim, S: Step, T: Integer> Debug for Scaled<D, S, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (negative, magnitude) = self.count().sign_and_magnitude();
        let delimiters = const { delimiters(Self::SYMBOL, Style::Plain) };
        write_plain_integer(Exact::new(negative, magnitude, S::FACTOR), Self::SYMBOL, delimiters, f)
    }
}
