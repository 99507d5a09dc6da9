//! A quantity without its type.

use units_grammar::{Dimension, Role, UnitDef};

use crate::dim::{Dim, K};
use crate::kind::Kind;
use crate::symbol::{Symbol, degree_symbol};
use crate::value::Primitive;
use crate::{Float, GaugePressure, Point, Quantity, Scalar, Temperature};

#[derive(Clone, Copy, Debug)]
pub struct ErasedQuantity {
    pub(crate) real: f64,
    pub(crate) imaginary: Option<f64>,
    pub(crate) is_f32: bool,
    pub(crate) dimension: Dimension,
    pub(crate) role: Role,
    pub(crate) kind: Kind,
}

impl ErasedQuantity {
    #[inline]
    pub(crate) fn new<T: Scalar>(value: T, dimension: Dimension, role: Role) -> ErasedQuantity {
        let (real, imaginary) = value.parts();
        let imaginary = T::IS_COMPLEX.then_some(imaginary);
        ErasedQuantity {
            real,
            imaginary,
            is_f32: T::Real::IS_F32,
            dimension,
            role,
            kind: Kind::Plain,
        }
    }

    /// The symbol to show it with on a scale, where a difference and a point must not look alike.
    #[inline]
    pub(crate) fn symbol_on<'a>(
        &self,
        scale: UnitDef,
        own: Option<Symbol<'a>>,
    ) -> Option<Symbol<'a>> {
        match (self.role, own?.as_str()) {
            (Role::Difference, symbol) if scale.has_points() => {
                degree_symbol(symbol, scale.factor, scale.origin)
            }
            (Role::Point, symbol) if symbol.starts_with('Δ') && !scale.has_points() => None,
            _ => own,
        }
    }
}

/// Any quantity of one number: a [`Quantity`], a [`Temperature`], a [`Point`], a [`GaugePressure`] or a `DynQuantity`.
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
            kind: const { Kind::of::<D>() },
            ..ErasedQuantity::new(self.value, D::SI, Self::ROLE)
        }
    }
}

impl<T: Float> AnyQuantity for Temperature<T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity::new(self.si_value(), <K>::DIMENSION, Role::Point)
    }
}

#[cfg(feature = "alloc")]
impl<T: Scalar> AnyQuantity for crate::DynQuantity<T> {
    #[inline]
    fn erased(&self) -> ErasedQuantity {
        ErasedQuantity::new(self.value, self.dimension, self.role)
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
