//! Lets `Display` reach an installed `Formats` through function pointers, which `formats` sets.
//!
//! A direct call would link all of `Formats` into every program that prints a quantity. This way,
//! only a program that calls `install` or `scoped` links it.

use core::fmt::{self, Formatter};
use std::sync::OnceLock;

use super::{Notation, TextLayout};
use crate::repr::ErasedQuantity;

pub(crate) struct Hooks {
    /// Writes a quantity as the current `Formats` asks.
    pub(crate) write: fn(&ErasedQuantity, Notation, &mut Formatter<'_>) -> fmt::Result,
    /// The style and the decimal mark of the current `Formats`.
    pub(crate) layout: fn() -> TextLayout,
}

/// Set once any `Formats` has been installed or scoped.
pub(crate) static HOOKS: OnceLock<Hooks> = OnceLock::new();
