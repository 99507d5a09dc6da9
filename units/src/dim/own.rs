//! [`Own`], the type of a dimension with custom bases, and its conversions: to a list for the
//! algebra in `mixed`, and to constants for printing and parsing.
//!
//! `Own` has to be a [`Dim`] so that generic code accepts it, and `Dim` promises a [`Dimension`],
//! which has no place for a custom base. So `DIMENSION` is a panic, which fails the build of only
//! those programs that use it.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

#[cfg(feature = "alloc")]
use units_grammar::CustomPower;

use super::Dim;
use super::list::{Close, Cons, Nil, Open, list};
use super::mixed::{BasePower, Mixed, Power};
use crate::symbol::{OwnBuffer, SymbolPower, own_symbol};
use crate::{Base, Dimension};

/// A dimension with bases from [`define!`](crate::define). It wraps a tuple of those bases,
/// followed by the built-in ones, as in `Own<(EUR, kg<-1>)>`. The module's `Qty!` writes it for
/// you.
///
/// ```
/// units::define!(mod screen = "px = base");
///
/// # fn main() {
/// let width: units::Quantity<units::dim::Own<screen::dim::px>> = screen::qty!(640 px);
/// # }
/// ```
pub struct Own<T>(PhantomData<fn() -> T>);

/// Turns the tuple in an `Own` into a list. Unlike `Open`, it takes custom markers.
pub trait Unpack {
    type List: Pack<Tuple = Self>;
}

/// Turns a list back into the tuple in an `Own`.
pub trait Pack {
    type Tuple;
}

impl<H: BasePower> Unpack for H {
    type List = Cons<H, Nil>;
}

impl<H> Pack for Cons<H, Nil> {
    type Tuple = H;
}

macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($marker:ident)+) => {
        impl<$first, $($marker),+> Unpack for ($first, $($marker),+) {
            type List = list!($first, $($marker),+);
        }

        impl<$first, $($marker),+> Pack for list!($first, $($marker),+) {
            type Tuple = ($first, $($marker),+);
        }

        tuples!($($marker)+);
    };
}

// A dimension can have nine custom bases and nine built-in ones.
tuples!(A B C D E F G H I J K L M N O P Q R);

impl<T: Unpack<List: Power<-1, 1>>> Open for Own<T> {
    type List = Mixed<T::List>;
    type Inverse = Mixed<<T::List as Power<-1, 1>>::Raised>;
}

impl<L: Pack> Close for Mixed<L> {
    type Tuple = Own<L::Tuple>;
}

/// The contents of a mixed list as constants.
pub trait Values {
    /// The product of the built-in bases.
    const SI: Dimension;
    /// The custom bases, for the symbol.
    const PRINTED: Option<&'static SymbolPower<'static>>;
    /// The custom bases with their definitions. This is a separate list because its type exists only
    /// with the parser.
    #[cfg(feature = "alloc")]
    const FOR_PARSER: Option<&'static CustomPower>;
}

impl Values for Nil {
    const SI: Dimension = Dimension::NONE;
    const PRINTED: Option<&'static SymbolPower<'static>> = None;
    #[cfg(feature = "alloc")]
    const FOR_PARSER: Option<&'static CustomPower> = None;
}

/// The exponent of a marker, in halves.
const fn halves<H: BasePower>() -> i8 {
    H::AsMetre::DIMENSION.halves()[Base::Length as usize]
}

// Custom bases sort first, so each linked list ends at the first built-in base. A node is built in
// an inner `const` block, because only a reference to a constant can be `'static`.
impl<H: BasePower, T: Values> Values for Cons<H, T> {
    const SI: Dimension = H::SI.checked_mul(T::SI).expect("each base occurs once");
    const PRINTED: Option<&'static SymbolPower<'static>> = {
        let power = &const {
            let symbol = if let Some(base) = H::CUSTOM { base.symbol } else { "" };
            SymbolPower { symbol, halves: halves::<H>(), rest: T::PRINTED }
        };
        if H::CUSTOM.is_some() { Some(power) } else { None }
    };
    #[cfg(feature = "alloc")]
    const FOR_PARSER: Option<&'static CustomPower> = const {
        match H::CUSTOM {
            Some(base) => Some(CustomPower {
                base: base.symbol,
                halves: halves::<H>(),
                definitions: base.definitions,
                rest: T::FOR_PARSER,
            }),
            None => None,
        }
    }
    .as_ref();
}

impl<T: Unpack<List: Values>> Own<T> {
    const SUFFIX: &'static OwnBuffer = &own_symbol(T::List::PRINTED, T::List::SI);
}

impl<T: Unpack<List: Power<-1, 1> + Values> + 'static> Dim for Own<T> {
    const DIMENSION: Dimension = panic!(
        "a quantity with a base of your own has no `Dimension`, and is no `DynQuantity` or `DynUnit`: \
         divide that base out first"
    );
    const SI: Dimension = T::List::SI;
    const OWN_SUFFIX: Option<&'static str> = Some(Self::SUFFIX.as_str());
    #[cfg(feature = "alloc")]
    const OWN_POWERS: Option<&'static CustomPower> = T::List::FOR_PARSER;
}

// A derive on a user's generic struct requires these traits of the dimension too. They cannot be
// derived here, because custom markers and tuples of more than twelve elements lack them.

impl<T> Clone for Own<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Own<T> {}

impl<T> Default for Own<T> {
    fn default() -> Self {
        Own(PhantomData)
    }
}

impl<T> Debug for Own<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Own")
    }
}

impl<T> PartialEq for Own<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Eq for Own<T> {}

impl<T> PartialOrd for Own<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Ord for Own<T> {
    fn cmp(&self, _: &Self) -> Ordering {
        Ordering::Equal
    }
}

impl<T> Hash for Own<T> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
