//! Connects the printing code to the traits of `core::fmt`.
//!
//! `Display`, `LowerExp` and `UpperExp` differ only in how the number is written. So each printable
//! type has one method `write`, which takes a [`Notation`], and [`notations`] implements the
//! traits.

use core::fmt::{self, Display, Formatter};

/// Which of `{}`, `{:e}` and `{:E}` was asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// `{}`, which has an exponent only for very small and very large numbers.
    Auto,
    Lower,
    Upper,
}

/// Implements `{}`, `{:e}` and `{:E}`, or the one trait that is named, by a method
/// `write(&self, Notation, &mut Formatter)`.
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

/// Gives a closure the traits of all three notations.
pub(crate) struct NotationFn<F>(pub(crate) F);

impl<F: Fn(Notation, &mut Formatter<'_>) -> fmt::Result> NotationFn<F> {
    #[inline(always)]
    fn write(&self, notation: Notation, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(notation, f)
    }
}

notations!([F: Fn(Notation, &mut Formatter<'_>) -> fmt::Result] NotationFn<F>);

/// Gives a closure the trait `Display`.
pub(crate) struct DisplayFn<F>(pub(crate) F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for DisplayFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
