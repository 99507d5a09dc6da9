//! Integrations with other crates. Each has one module behind the feature of the same name, except
//! `duration`, which needs only `core`.
//!
//! They are of two kinds. Some implement [`Value`](crate::Value) for another crate's type, so that
//! a quantity can hold it (`complex`, `glam`, `nalgebra`, `num_dual`). The others implement another
//! crate's traits or conversions for our types. This is the last layer, so a module may use any
//! other.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "complex")]
mod complex;
#[cfg(feature = "defmt")]
mod defmt;
mod duration;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "uom")]
mod uom;
#[cfg(any(feature = "glam", feature = "nalgebra"))]
mod vector;

pub use duration::DurationError;

/// Implements `quantity * float` and `quantity / float` for a quantity of a composite value, such
/// as a vector. The general impl scales only by the value's own type.
#[cfg(any(feature = "complex", feature = "glam", feature = "nalgebra", feature = "num-dual"))]
macro_rules! scale_by_float {
    ([$($generics:tt)*] $Value:ty, $float:ty) => {
        $crate::quantity::operator_table! {
            [D, $($generics)*] Mul mul(quantity: $crate::Quantity<D, $Value>, number: $float) -> Self =
                Self::from_si(quantity.value * number);
            [D, $($generics)*] Div div(quantity: $crate::Quantity<D, $Value>, number: $float) -> Self =
                Self::from_si(quantity.value / number);
        }
    };
}

#[cfg(any(feature = "complex", feature = "glam", feature = "nalgebra", feature = "num-dual"))]
use scale_by_float;
