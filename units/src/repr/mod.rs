//! How each type of quantity turns into a reading, and back.
//!
//! That is all a type has to say. `Display`, `FromStr`, serde and schemas are each written once,
//! on the floors above, for every type that [`each_quantity`] lists.

mod decibels;
mod erased;
#[cfg(feature = "alloc")]
mod from_text;
mod types;

pub use erased::AnyQuantity;
pub(crate) use erased::ErasedQuantity;
#[cfg(feature = "alloc")]
pub use from_text::ParseQuantity;
use units_grammar::{Dimension, Exact, Factor, Kind};

use crate::Scalar;

/// A number and what it is a number of.
#[derive(Clone, Copy)]
pub enum Reading<T> {
    /// In coherent SI units.
    Measured {
        value: T,
        dimension: Dimension,
        kind: Kind,
        /// A space and the SI symbol, if the type has them as a constant.
        suffix: Option<&'static str>,
    },
    /// A whole count of the unit with this symbol.
    Counted { count: Exact, symbol: &'static str },
}

#[cfg(feature = "serde")]
impl<T: Scalar> Reading<T> {
    pub(crate) fn is_zero(self) -> bool {
        match self {
            Reading::Measured { value, kind, .. } => value == T::ZERO && kind != Kind::Point,
            Reading::Counted { count, .. } => count.coefficient == 0,
        }
    }
}

/// A type of quantity. [`ParseQuantity`](crate::ParseQuantity) is its way back from text.
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
pub trait QuantityRepr: Sized {
    /// The number in its reading.
    type Scalar: Scalar;

    /// What binary formats hold.
    type Stored;

    /// The symbol of the coherent unit, if it has user-defined bases.
    const CUSTOM_SYMBOL: Option<&'static str> = None;

    /// Whether the number counts decibels.
    const IS_DECIBELS: bool = false;

    /// The unit of the stored number, in coherent SI units.
    const STORED_UNIT: Factor = Factor::ONE;

    /// The symbol of the unit of a type that counts.
    const COUNTED: &'static str = "";

    /// The least and the greatest value of a type that counts.
    fn bounds() -> Option<[Self; 2]> {
        None
    }

    /// The value without its type, unless the type holds an integer.
    #[inline(always)]
    fn erased_float(&self) -> Option<ErasedQuantity> {
        let Reading::Measured { value, dimension, kind, .. } = self.reading() else { return None };
        let symbol: Option<&str> =
            if Self::IS_DECIBELS { kind.decibel_symbol() } else { Self::CUSTOM_SYMBOL };
        Some(ErasedQuantity { symbol, ..ErasedQuantity::new(value, dimension, kind) })
    }

    fn reading(&self) -> Reading<Self::Scalar>;
    fn stored(&self) -> Self::Stored;
    fn from_stored(stored: Self::Stored) -> Result<Self, &'static str>;
}

/// What a point can lie at from its origin.
#[cfg(feature = "alloc")]
pub trait Offset: QuantityRepr + ParseQuantity {}
#[cfg(not(feature = "alloc"))]
pub trait Offset: QuantityRepr {}

/// A scalar as binary formats hold it: one float, or two, of its own width.
pub struct Raw<T>(pub(crate) T);

/// Calls a macro with the generics and the type of every [`QuantityRepr`] of this crate.
macro_rules! each_quantity {
    ($macro:ident) => {
        $macro!([D: $crate::dim::Dim, T: $crate::Scalar] $crate::Quantity<D, T>);
        $macro!([T: $crate::Float] $crate::Temperature<T>);
        $macro!([D: $crate::dim::Dim, S: $crate::Step, T: $crate::Integer] $crate::Scaled<D, S, T>);
        $macro!([Q: $crate::repr::Offset, Origin] $crate::Point<Q, Origin>);
        $macro!([T: $crate::Float] $crate::GaugePressure<T>);
        $macro!([T: $crate::Float] $crate::Gain<T>);
        $macro!([Q: $crate::decibels::Measured] $crate::Level<Q>);
        #[cfg(feature = "alloc")]
        $macro!([T: $crate::Scalar] $crate::DynQuantity<T>);
    };
}

pub(crate) use each_quantity;
