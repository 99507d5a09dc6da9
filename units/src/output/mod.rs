//! Quantities as text. Nothing here allocates.

mod auto;
mod digits;
mod display;
mod double_double;
#[cfg(feature = "alloc")]
mod dynamic;
mod formatted;
#[cfg(feature = "std")]
mod hooks;
mod in_unit;
mod label;
mod mixed;
mod numeral;
mod pad;
mod short;
mod spread;
mod text;

pub use auto::AutoDisplay;
pub(crate) use display::Shown;
use display::notations;
#[cfg(feature = "serde")]
pub(crate) use display::write_count;
pub use formatted::FormattedQuantity;
#[cfg(feature = "std")]
pub(crate) use hooks::{HOOKS, Hooks};
pub use label::Style;
pub(crate) use label::{Label, Layout};
#[cfg(any(feature = "nalgebra", feature = "glam"))]
pub(crate) use numeral::write_components;
pub(crate) use numeral::{Notation, Written};
use pad::pad;
pub(crate) use text::Text;
