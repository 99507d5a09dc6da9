//! Prints quantities. Nothing here allocates.
//!
//! | Files | Job |
//! |---|---|
//! | `display`, `in_unit`, `auto`, `mixed`, `formatted`, `dynamic`, `spread` | the public traits and methods, which choose a unit |
//! | `numeral`, `shortest`, `decimal64`, `double_double` | find the number in that unit |
//! | `text`, `digits`, `label`, `pad` | write the number and the symbol |
//! | `notation`, `hooks` | connect to `core::fmt`, and to an installed `Formats` |
//!
//! Printing is used in firmware, so a program must link only the code for what it prints. That is
//! the reason for most uses of `#[inline(always)]` here: after inlining, a condition on a type or
//! on the notation is constant, and the compiler drops the other branches. `tools/check-firmware`
//! holds the sizes to their limits.

mod auto;
mod decimal64;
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
mod notation;
mod numeral;
mod pad;
mod shortest;
mod spread;
mod text;

pub use auto::AutoDisplay;
#[cfg(feature = "serde")]
pub(crate) use display::write_integer;
pub use formatted::FormattedQuantity;
#[cfg(feature = "std")]
pub(crate) use hooks::{HOOKS, Hooks};
pub use label::Style;
pub(crate) use label::{Label, TextLayout};
use notation::notations;
pub(crate) use notation::{DisplayFn, Notation, NotationFn};
#[cfg(any(feature = "nalgebra", feature = "glam"))]
pub(crate) use numeral::write_components;
use pad::pad;
pub(crate) use text::Text;
