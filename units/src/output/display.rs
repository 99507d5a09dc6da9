//! The formatting traits of every quantity.

use core::fmt::{self, Debug, Display, Formatter};

use units_grammar::{Dimension, Exact, Kind, catalogue};

use super::label::{Frame, frame};
use super::numeral::{sign, write_float};
use super::{Layout, Notation, Style, Text, Written, pad};
use crate::decibels::Measured;
use crate::dim::Dim;
use crate::repr::{QuantityRepr, Reading, each_quantity};
use crate::symbol::{SiSymbol, si_symbol};
use crate::value::{Number, Primitive};
use crate::{
    Float, Gain, GaugePressure, Integer, Level, Point, Quantity, Scalar, Scaled, Step, Temperature,
};

/// Implements `{}`, `{:e}` and `{:E}` by a method `write(&self, Notation, &mut Formatter)`.
macro_rules! notations {
    ([$($generics:tt)*] $Type:ty) => {
        $crate::output::notations!([$($generics)*] $Type, Display Auto);
        $crate::output::notations!([$($generics)*] $Type, LowerExp Lower);
        $crate::output::notations!([$($generics)*] $Type, UpperExp Upper);
    };
    ([$($generics:tt)*] $Type:ty, $Trait:ident $notation:ident) => {
        impl<$($generics)*> core::fmt::$Trait for $Type {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.write($crate::output::Notation::$notation, f)
            }
        }
    };
}

pub(super) use notations;

/// A closure that writes in any notation.
pub(crate) struct Shown<F>(pub(crate) F);

impl<F: Fn(Notation, &mut Formatter<'_>) -> fmt::Result> Shown<F> {
    #[inline(always)]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(notation, f)
    }
}

notations!([F: Fn(Notation, &mut Formatter<'_>) -> fmt::Result] Shown<F>);

/// Always inlined, so that a type links only the code for its own kind of reading.
trait Printed: QuantityRepr {
    #[inline(always)]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        let (value, dimension, suffix) = match self.reading() {
            Reading::Measured { value, dimension, suffix, .. } => (value, dimension, suffix),
            Reading::Counted { count, symbol } => {
                #[cfg(feature = "std")]
                if let Some(hooks) = super::HOOKS.get() {
                    return write_count(count, symbol, (hooks.layout)(), f);
                }
                return write_plain_count(
                    count,
                    symbol,
                    const { frame(Self::COUNTED, Style::Plain) },
                    f,
                );
            }
        };
        #[cfg(feature = "std")]
        if let Some(hooks) = super::HOOKS.get()
            && let Some(erased) = self.erased_float()
        {
            return (hooks.write)(&erased, notation, f);
        }
        if (<Self::Scalar as crate::value::Parts>::IS_COMPLEX || Self::IS_DECIBELS)
            && let Some(erased) = self.erased_float()
        {
            return Text::si(&erased).write(Layout::default(), notation, f);
        }
        let real =
            <Self::Scalar as crate::Value>::Real::narrow(crate::value::Parts::parts(value).0);
        match suffix {
            Some(suffix) => write_float(real, suffix, notation, f),
            None => write_with_symbol_of(dimension, real, notation, f),
        }
    }
}

impl<Q: QuantityRepr> Printed for Q {}

#[inline]
fn write_with_symbol_of<T: Float>(
    dimension: Dimension,
    value: T,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let is_plain = f.width().is_none() && dimension != Dimension::NONE;
    match catalogue::quantity(dimension).filter(|_| is_plain) {
        Some(named) => write_float(value, " ", notation, f).and_then(|()| f.write_str(named.unit)),
        None => write_float(value, si_symbol(dimension, " ", b'*').as_str(), notation, f),
    }
}

/// A count has its own unit, whatever the output map says.
#[cfg(any(feature = "std", feature = "serde"))]
#[inline]
pub(crate) fn write_count(
    count: Exact,
    symbol: &str,
    layout: Layout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let label = Written(|f: &mut Formatter<'_>| super::Label::Made(symbol).write(layout, f));
    write_signed(count.negative, &count.coefficient, &label, f)
}

/// Always inlined, so that only the code for the width of the count is linked.
#[inline(always)]
fn write_plain_count(
    count: Exact,
    symbol: &str,
    frame: Frame,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let label = Pieces(frame.map_or([""; 3], |(open, close)| [open, symbol, close]));
    match (u32::try_from(count.coefficient), u64::try_from(count.coefficient)) {
        (Ok(size), _) => write_signed(count.negative, &size, &label, f),
        (_, Ok(size)) => write_signed(count.negative, &size, &label, f),
        _ => write_signed(count.negative, &{ count.coefficient }, &label, f),
    }
}

struct Pieces<'a>([&'a str; 3]);

impl Display for Pieces<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(piece))
    }
}

#[inline]
fn write_signed(
    negative: bool,
    size: &dyn Display,
    label: &dyn Display,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    pad(
        f,
        sign(negative, f.sign_plus()),
        &Written(|f: &mut Formatter<'_>| size.fmt(f).and_then(|()| label.fmt(f))),
    )
}

macro_rules! display {
    ([$($generics:tt)*] $Type:ty) => { notations!([$($generics)*] $Type, Display Auto); };
}

each_quantity!(display);

/// A count has no exponent, so these are for floats alone.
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
        write!(f, " {}", catalogue::Reference::at(self.place).spellings[0])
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
        let (negative, size) = self.count().apart();
        let frame = const { frame(Self::SYMBOL, Style::Plain) };
        write_plain_count(Exact::new(negative, size, S::FACTOR), Self::SYMBOL, frame, f)
    }
}
