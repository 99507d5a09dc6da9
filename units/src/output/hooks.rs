//! How printing reaches an installed `Formats`, so that a program that installs none links none.

use core::fmt::{self, Formatter};
use std::sync::OnceLock;

use super::{Layout, Notation};
use crate::repr::ErasedQuantity;

pub(crate) struct Hooks {
    pub(crate) write: fn(&ErasedQuantity, Notation, &mut Formatter<'_>) -> fmt::Result,
    pub(crate) layout: fn() -> Layout,
}

/// Set once any `Formats` has been installed or scoped.
pub(crate) static HOOKS: OnceLock<Hooks> = OnceLock::new();
