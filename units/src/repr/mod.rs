//! One description of every quantity type, for the code that prints, parses and stores them.
//!
//! A type implements [`QuantityRepr`] and `ParseQuantity`, and is listed in [`each_quantity`]. That
//! is all it has to do: `Display`, `FromStr`, serde and schemas are each written once, in the later
//! layers, for every type in that list.

mod decibels;
mod erased;
#[cfg(feature = "alloc")]
mod from_text;
mod types;

pub use erased::AnyQuantity;
pub(crate) use erased::ErasedQuantity;
#[cfg(feature = "alloc")]
pub use from_text::ParseQuantity;
use units_grammar::{Exact, Factor};

use crate::Scalar;

/// The value of a quantity without its type.
#[derive(Clone, Copy)]
pub enum Repr {
    Float(ErasedQuantity),
    /// The value of a `Scaled`. The coefficient is its integer, and the factor is its unit.
    Integer(Exact),
}

#[cfg(feature = "serde")]
impl Repr {
    #[inline]
    pub(crate) fn float(self) -> Option<ErasedQuantity> {
        if let Repr::Float(quantity) = self { Some(quantity) } else { None }
    }

    /// Whether the number is zero. That does not count for a temperature point, because 0 K is not
    /// zero on other scales.
    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        match self {
            Repr::Float(ErasedQuantity { real, imaginary, kind, .. }) => {
                real == 0.0 && imaginary.unwrap_or(0.0) == 0.0 && kind != units_grammar::Kind::Point
            }
            Repr::Integer(value) => value.coefficient == 0,
        }
    }
}

/// A type of quantity, as printing and serde see it.
///
/// What is known from the type alone is a constant here, and not part of [`Repr`]. Generic code can
/// then test it at compile time, and links only the branch for that type.
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
pub trait QuantityRepr: Sized {
    /// The number type, which tells its width and whether it is complex. For integers it is `f64`.
    type Scalar: Scalar;

    /// What binary formats hold.
    type Stored;

    /// A space and the symbol of the coherent unit, if the type fixes that symbol.
    const SUFFIX: Option<&'static str> = None;

    /// The symbol of the coherent unit, if it has user-defined bases.
    const CUSTOM_SYMBOL: Option<&'static str> = None;

    /// The symbol of the unit of an integer quantity, such as `mV`.
    const INTEGER_SYMBOL: &'static str = "";

    /// Whether the number is in decibels.
    const IS_DECIBELS: bool = false;

    /// The unit of the stored number, in coherent SI units.
    const STORED_UNIT: Factor = Factor::ONE;

    /// The least and the greatest value of an integer quantity.
    fn bounds() -> Option<[Self; 2]> {
        None
    }

    /// Implementations are `#[inline(always)]`, so that the caller sees which variant they return.
    fn repr(&self) -> Repr;
    fn stored(&self) -> Self::Stored;
    fn from_stored(stored: Self::Stored) -> Result<Self, &'static str>;
}

/// A type that a `Point` can have as its distance from the origin: a `Quantity` or a `Scaled`.
#[cfg(feature = "alloc")]
pub trait Offset: QuantityRepr + ParseQuantity {}
#[cfg(not(feature = "alloc"))]
pub trait Offset: QuantityRepr {}

/// A scalar as binary formats hold it: an `f32` or an `f64`, or two for a complex number.
pub struct StoredScalar<T>(pub(crate) T);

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
