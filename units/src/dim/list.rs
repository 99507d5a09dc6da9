//! Dimensions as type-level lists, on which the trait solver does the arithmetic.
//!
//! A trait cannot recurse over a tuple, but it can over a list. So a product of two dimensions
//! takes three steps, shown here for `(kg, m)` times `(m, s<-2>)`:
//!
//! ```text
//! Open    Cons<kg, Cons<m, Nil>>  and  Cons<m, Cons<s<-2>, Nil>>
//! Merge   Cons<kg, Cons<m<2>, Cons<s<-2>, Nil>>>
//! Close   (kg, m<2>, s<-2>)
//! ```
//!
//! A list is sorted by base and has no zero exponent, so each dimension has exactly one type, and
//! [`Merge`] is the merge step of a merge sort. This file has the traits and the cases for an empty
//! list. The cases that depend on the first base of a list are in `bases`.

use core::marker::PhantomData;

use super::Dim;
use super::exponent::Marker;
use crate::Dimension;

/// The empty list, which is the dimension of a pure number.
pub struct Nil;

/// The list with the marker `H` at its head, and the list `T` as its tail.
pub struct Cons<H, T>(PhantomData<(H, T)>);

/// Turns a dimension into a list. This trait seals [`Dim`].
pub trait Open: Sized {
    /// The bounds say that a product with `()` gives the same dimension again. Generic code can
    /// therefore multiply any dimension by a ratio without a bound of its own.
    type List: Merge<Nil, Merged = Self::List> + Close<Tuple = Self>;
    /// The list with every exponent negated. Division merges with this list.
    type Inverse;
}

/// Turns a list back into a dimension.
pub trait Close {
    type Tuple;
}

/// The product of two lists. The exponents of a base that is in both are added.
pub trait Merge<R> {
    type Merged;
}

/// A list to the power `N / D`.
pub trait Raise<const N: i8, const D: i8> {
    type Raised;
}

/// A list without its radians.
pub trait DropAngle {
    type Rest;
}

impl<R> Merge<R> for Nil {
    type Merged = R;
}

impl<H, T> Merge<Nil> for Cons<H, T> {
    type Merged = Self;
}

impl<const N: i8, const D: i8> Raise<N, D> for Nil {
    type Raised = Nil;
}

impl DropAngle for Nil {
    type Rest = Nil;
}

impl<H> Close for Cons<H, Nil> {
    type Tuple = H;
}

#[inline]
const fn product(factors: &[Dimension]) -> Dimension {
    match factors {
        [] => Dimension::NONE,
        [first, rest @ ..] => first.checked_mul(product(rest)).expect("each base occurs once"),
    }
}

/// The list type with these elements.
macro_rules! list {
    () => { Nil };
    ($head:ty $(, $tail:ty)*) => { Cons<$head, list!($($tail),*)> };
}

pub(super) use list;

/// Implements the traits for tuples of each length. A single marker is not in a tuple, and has its
/// impls of `Open` and `Dim` in `bases`.
macro_rules! tuples {
    ($(($($marker:ident)*))*) => {$(
        impl<$($marker: Marker),*> Open for ($($marker),*) {
            type List = list!($($marker),*);
            type Inverse = list!($(<$marker as Marker>::Inverse),*);
        }

        impl<$($marker: Marker + Dim),*> Dim for ($($marker),*) {
            const DIMENSION: Dimension = product(&[$($marker::DIMENSION),*]);
        }

        impl<$($marker),*> Close for list!($($marker),*) {
            type Tuple = ($($marker),*);
        }
    )*};
}

tuples! {
    () (A B) (A B C) (A B C D) (A B C D E) (A B C D E F) (A B C D E F G) (A B C D E F G H)
    (A B C D E F G H I)
}
