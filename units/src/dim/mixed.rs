//! The list algebra for dimensions that have custom bases from `define!`.
//!
//! The built-in algebra has an impl of `Merge` for each pair of bases. A user's crate cannot add
//! such impls, and one impl that covered any marker would slow down every product of SI quantities.
//! So a list with custom bases is wrapped in [`Mixed`], and merged by comparing the keys of its
//! bases (see `order`).
//!
//! The exponent tables exist only for built-in markers. To add or multiply the exponents of any
//! base, the algebra swaps that base for the metre, uses the metre's tables, and swaps the base
//! back.

use core::marker::PhantomData;

use super::exponent::Marker;
use super::list::{Cons, DropAngle, Merge, Nil, Raise};
use super::order::{After, Before, Compare, Digit, Same};
use super::{A, Dim, K, bit, cd, kg, m, mol, rad, s};
use crate::Dimension;

/// A list that has at least one custom base. Custom bases sort first, so its head is one.
pub struct Mixed<L>(PhantomData<L>);

/// A base without an exponent. It is implemented for the base's marker to the power 1.
#[doc(hidden)]
pub trait Family {
    /// The sort key, a string of [`Digit`]s.
    type Key;
    /// The marker of this base to the power `N / D`.
    type To<const N: i8, const D: i8>;
}

/// An element of a mixed list: a built-in or a custom base with an exponent.
pub trait BasePower {
    type Base: Family;
    /// The metre with the same exponent.
    type AsMetre: Dim + Marker;
    /// The list `L`, which starts with this element, wrapped in `Mixed` if this base is custom.
    type List<L>;
    /// The dimension of a built-in base. For a custom base it is `NONE`.
    const SI: Dimension;
    const CUSTOM: Option<CustomBase>;
}

/// What `define!` implements for the marker of a custom base. [`BasePower`] follows from it.
#[doc(hidden)]
pub trait OwnMarker {
    type Base: Family;
    type AsMetre;
    const BASE: CustomBase;
}

/// The symbol of a custom base, and the definitions of the module that declares it.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct CustomBase {
    pub symbol: &'static str,
    #[cfg(feature = "alloc")]
    pub definitions: &'static units_grammar::Definitions,
}

impl<M: OwnMarker<AsMetre: Dim + Marker>> BasePower for M {
    type Base = M::Base;
    type AsMetre = M::AsMetre;
    type List<L> = Mixed<L>;
    const SI: Dimension = Dimension::NONE;
    const CUSTOM: Option<CustomBase> = Some(M::BASE);
}

/// Makes the built-in markers usable in mixed lists. The two octal digits are a marker's index.
macro_rules! built_in {
    ($($marker:ident $high:literal $low:literal,)*) => {$(
        impl Family for $marker {
            type Key = Digit<1, Digit<$high, Digit<$low>>>;
            type To<const N: i8, const D: i8> = $marker<N, D>;
        }

        impl<const N: i8, const D: i8> BasePower for $marker<N, D>
        where
            Self: Marker,
            m<N, D>: Marker,
        {
            type Base = $marker;
            type AsMetre = m<N, D>;
            type List<L> = L;
            const SI: Dimension = Self::DIMENSION;
            const CUSTOM: Option<CustomBase> = None;
        }
    )*};
}

built_in!(rad 0 0, kg 0 1, m 0 2, K 0 3, mol 0 4, A 0 5, cd 0 6, bit 0 7, s 1 0,);

type KeyOf<H> = <<H as BasePower>::Base as Family>::Key;
type Order<H, Key> = <KeyOf<H> as Compare<Key>>::Order;

/// Swaps the metre back for the base `B`, and puts the result in front of `Rest`. `Self` is a
/// result of the metre's tables: a list of one power of the metre, or `Nil` if the exponent came to
/// zero.
pub trait Relabel<B, Rest> {
    type List;
}

impl<B, Rest> Relabel<B, Rest> for Nil {
    type List = Rest;
}

impl<const N: i8, const D: i8, B: Family, Rest> Relabel<B, Rest> for Cons<m<N, D>, Nil> {
    type List = Cons<B::To<N, D>, Rest>;
}

/// The product of two lists, like `Merge`, but for any bases.
pub trait MergeByKey<R> {
    type Product;
}

impl<R> MergeByKey<R> for Nil {
    type Product = R;
}

impl<H, T> MergeByKey<Nil> for Cons<H, T> {
    type Product = Self;
}

impl<H: BasePower, T, G: BasePower, U> MergeByKey<Cons<G, U>> for Cons<H, T>
where
    KeyOf<H>: Compare<KeyOf<G>, Order: MergeHeads<H, T, G, U>>,
{
    type Product = <Order<H, KeyOf<G>> as MergeHeads<H, T, G, U>>::Product;
}

/// The product of `Cons<H, T>` and `Cons<G, U>`. It is implemented for the order of `H` and `G`,
/// which makes it a type-level `match` on that order.
pub trait MergeHeads<H, T, G, U> {
    type Product;
}

impl<H, T: MergeByKey<Cons<G, U>>, G, U> MergeHeads<H, T, G, U> for Before {
    type Product = Cons<H, T::Product>;
}

impl<H, T, G, U: MergeByKey<Cons<H, T>>> MergeHeads<H, T, G, U> for After {
    type Product = Cons<G, U::Product>;
}

impl<H: BasePower, T: MergeByKey<U>, G: BasePower<Base = H::Base>, U, Sum> MergeHeads<H, T, G, U>
    for Same
where
    Cons<H::AsMetre, Nil>: Merge<Cons<G::AsMetre, Nil>, Merged = Sum>,
    Sum: Relabel<H::Base, T::Product>,
{
    type Product = Sum::List;
}

/// A list to the power `N / D`, like `Raise`, but for any bases.
pub trait Power<const N: i8, const D: i8> {
    type Raised;
}

impl<const N: i8, const D: i8> Power<N, D> for Nil {
    type Raised = Nil;
}

impl<const N: i8, const D: i8, H: BasePower, T: Power<N, D>, Product> Power<N, D> for Cons<H, T>
where
    Cons<H::AsMetre, Nil>: Raise<N, D, Raised = Product>,
    Product: Relabel<H::Base, T::Raised>,
{
    type Raised = Product::List;
}

/// The key of the radian.
type AngleKey = Digit<1, Digit<0, Digit<0>>>;

/// A list without its radians. They come after the custom bases, so the whole list is searched.
pub trait DropAngleByKey {
    type Rest;
}

impl DropAngleByKey for Nil {
    type Rest = Nil;
}

impl<H: BasePower, T: DropAngleByKey> DropAngleByKey for Cons<H, T>
where
    KeyOf<H>: Compare<AngleKey, Order: KeepUnlessSame>,
{
    type Rest = <Order<H, AngleKey> as KeepUnlessSame>::List<H, T::Rest>;
}

/// Puts `H` in front of `T`, unless the comparison that gave `Self` found the same base.
pub trait KeepUnlessSame {
    type List<H, T>;
}

impl KeepUnlessSame for Before {
    type List<H, T> = Cons<H, T>;
}

impl KeepUnlessSame for Same {
    type List<H, T> = T;
}

impl KeepUnlessSame for After {
    type List<H, T> = Cons<H, T>;
}

/// Wraps a list in `Mixed` only if it still has a custom base. So `EUR/kg` divided by `EUR` has the
/// same type as any other `kg^-1`.
pub trait Normalize {
    type List;
}

impl Normalize for Nil {
    type List = Nil;
}

impl<H: BasePower, T> Normalize for Cons<H, T> {
    type List = H::List<Self>;
}

// These impls connect mixed lists to the traits that `Times`, `Over` and `Pow` use. Custom bases
// can cancel only in a product of two mixed lists or in a power, so only those results are
// normalized.
impl<L> Merge<Nil> for Mixed<L> {
    type Merged = Self;
}

impl<L: MergeByKey<Cons<H, T>>, H, T> Merge<Cons<H, T>> for Mixed<L> {
    type Merged = Mixed<L::Product>;
}

impl<L: MergeByKey<Cons<H, T>>, H, T> Merge<Mixed<L>> for Cons<H, T> {
    type Merged = Mixed<L::Product>;
}

impl<L: MergeByKey<R, Product: Normalize>, R> Merge<Mixed<R>> for Mixed<L> {
    type Merged = <L::Product as Normalize>::List;
}

impl<const N: i8, const D: i8, L: Power<N, D, Raised: Normalize>> Raise<N, D> for Mixed<L> {
    type Raised = <L::Raised as Normalize>::List;
}

impl<L: DropAngleByKey> DropAngle for Mixed<L> {
    type Rest = Mixed<L::Rest>;
}
