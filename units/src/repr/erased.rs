//! [`ErasedQuantity`], which is a float quantity with the facts of its type moved into fields.
//!
//! Printing and serde work on that form, so their code exists once, not once for each dimension and
//! number type. [`AnyQuantity`] is the public trait of the types that can be erased.

use units_grammar::{Dimension, Kind, UnitDef};

use crate::dim::{Dim, K, custom_symbol};
use crate::symbol::{Symbol, degree_symbol};
use crate::value::Primitive;
use crate::{Float, GaugePressure, Point, Quantity, Scalar, Temperature};

/// A value in coherent SI units or in decibels, with its dimension and its kind.
#[derive(Clone, Copy, Debug)]
pub struct ErasedQuantity {
    pub(crate) real: f64,
    /// It is `Some` for every value of a complex type, even if it is zero.
    pub(crate) imaginary: Option<f64>,
    /// Whether the parts were widened from `f32`, and so need fewer digits.
    pub(crate) is_f32: bool,
    pub(crate) dimension: Dimension,
    pub(crate) kind: Kind,
    /// The symbol of the unit that the number is in, where the dimension does not give it: for
    /// decibels, and for user-defined bases.
    pub(crate) symbol: Option<&'static str>,
}

impl ErasedQuantity {
    #[inline]
    pub(crate) fn new<T: Scalar>(value: T, dimension: Dimension, kind: Kind) -> ErasedQuantity {
        let (real, imaginary) = value.parts();
        let imaginary = T::IS_COMPLEX.then_some(imaginary);
        ErasedQuantity { real, imaginary, is_f32: T::Real::IS_F32, dimension, kind, symbol: None }
    }

    /// Whether its SI unit describes it completely, so that it can be shown in another unit or with
    /// a prefix.
    #[inline]
    pub(crate) fn is_plain_si(&self) -> bool {
        self.symbol.is_none() && self.kind != Kind::Gauge
    }

    /// The symbol to print it with in a unit that is called `symbol`, or `None` to use SI units.
    ///
    /// A temperature difference and a point must not look alike. So a difference in `°C` gets
    /// `Δ°C`, and a point is not printed in `Δ°C` at all.
    #[inline]
    pub(crate) fn symbol_in<'a>(
        &self,
        unit: UnitDef,
        symbol: Option<Symbol<'a>>,
    ) -> Option<Symbol<'a>> {
        match (self.kind, symbol?.as_str()) {
            (Kind::Difference, text) if unit.has_points() => {
                degree_symbol(text, unit.factor, unit.origin)
            }
            (Kind::Point, text) if text.starts_with('Δ') && !unit.has_points() => None,
            _ => symbol,
        }
    }
}

/// Any quantity of one number: a [`Quantity`], a [`Temperature`], a [`Point`], a [`GaugePressure`]
/// or a `DynQuantity`.
///
/// ```
/// # use units::{AnyQuantity, Formats, Style, qty};
/// fn cell(quantity: impl AnyQuantity) -> String {
///     Formats::new().style(Style::Brackets).display(quantity).to_string()
/// }
///
/// assert_eq!(cell(qty!(2 m)) + &cell(qty!(0 degC)), "2 [m]273.15 [K]");
/// ```
pub trait AnyQuantity {
    #[doc(hidden)]
    fn erased(&self) -> ErasedQuantity;
}

impl<D: Dim, T: Scalar> AnyQuantity for Quantity<D, T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity {
            symbol: const { custom_symbol::<D>() },
            ..ErasedQuantity::new(self.value, D::SI, Self::KIND)
        }
    }
}

impl<T: Float> AnyQuantity for Temperature<T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity::new(self.si_value(), <K>::DIMENSION, Kind::Point)
    }
}

#[cfg(feature = "alloc")]
impl<T: Scalar> AnyQuantity for crate::DynQuantity<T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity::new(self.value, self.dimension, self.kind)
    }
}

impl<Q: AnyQuantity, Origin> AnyQuantity for Point<Q, Origin> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        self.offset.erased()
    }
}

impl<T: Float> AnyQuantity for GaugePressure<T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity { kind: Kind::Gauge, ..self.offset.erased() }
    }
}

impl<Q: AnyQuantity> AnyQuantity for &Q {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        Q::erased(self)
    }
}
