//! Dimensions with bases of a user's own: their type, and what it knows at run time.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

#[cfg(feature = "alloc")]
use units_grammar::CustomPower;

use super::Dim;
use super::list::{Close, Cons, Nil, Open, list};
use super::mixed::{Link, Mixed, Power};
use crate::symbol::{OwnBuffer, SymbolPower, own_symbol};
use crate::{Base, Dimension};

/// A dimension with bases from [`define!`](crate::define): the tuple of those, and then of the
/// built-in ones, as `Own<(EUR, kg<-1>)>`. The module's `Qty!` writes it for you.
///
/// ```
/// units::define!(mod screen = "px = base");
///
/// # fn main() {
/// let width: units::Quantity<units::dim::Own<screen::dim::px>> = screen::qty!(640 px);
/// # }
/// ```
pub struct Own<T>(PhantomData<fn() -> T>);

/// A tuple as a list.
pub trait Unpack {
    type List: Pack<Tuple = Self>;
}

pub trait Pack {
    type Tuple;
}

impl<H: Link> Unpack for H {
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

tuples!(A B C D E F G H I J K L M N O P Q R);

impl<T: Unpack<List: Power<-1, 1>>> Open for Own<T> {
    type List = Mixed<T::List>;
    type Inverse = Mixed<<T::List as Power<-1, 1>>::Raised>;
}

impl<L: Pack> Close for Mixed<L> {
    type Tuple = Own<L::Tuple>;
}

/// A list as values.
pub trait Values {
    const SI: Dimension;
    const PRINTED: Option<&'static SymbolPower<'static>>;
    #[cfg(feature = "alloc")]
    const READ: Option<&'static CustomPower>;
}

impl Values for Nil {
    const SI: Dimension = Dimension::NONE;
    const PRINTED: Option<&'static SymbolPower<'static>> = None;
    #[cfg(feature = "alloc")]
    const READ: Option<&'static CustomPower> = None;
}

const fn halves<H: Link>() -> i8 {
    H::Twin::DIMENSION.halves()[Base::Length as usize]
}

impl<H: Link, T: Values> Values for Cons<H, T> {
    const SI: Dimension = H::SI.checked_mul(T::SI).expect("each base occurs once");
    const PRINTED: Option<&'static SymbolPower<'static>> = {
        let power = &const {
            let symbol = if let Some(own) = H::OWN { own.symbol } else { "" };
            SymbolPower { symbol, halves: halves::<H>(), rest: T::PRINTED }
        };
        if H::OWN.is_some() { Some(power) } else { None }
    };
    #[cfg(feature = "alloc")]
    const READ: Option<&'static CustomPower> = const {
        match H::OWN {
            Some(own) => Some(CustomPower {
                base: own.symbol,
                halves: halves::<H>(),
                definitions: own.definitions,
                rest: T::READ,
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
    const OWN_POWERS: Option<&'static CustomPower> = T::List::READ;
}

// A derive on a user's generic struct asks these of the dimension, and long tuples lack them.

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
