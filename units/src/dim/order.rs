//! Sort keys for bases, and their comparison as types. `mixed` merges lists by these keys.
//!
//! Two `define!` modules know nothing of each other, yet a product of their bases must have one
//! type whichever factor comes first. So each base has a key, a string of octal digits. That of a
//! custom base is 0, a hash of its module, and its index in the module. That of a built-in base is
//! 1 and its index, so custom bases sort first.

use core::marker::PhantomData;

/// A key that starts with the octal digit `N`. The last digit has `()` as its `Rest`.
#[doc(hidden)]
pub struct Digit<const N: u8, Rest = ()>(PhantomData<Rest>);

pub struct Before;
pub struct Same;
pub struct After;

/// Compares two keys digit by digit. `Order` is [`Before`], [`Same`] or [`After`].
pub trait Compare<Other> {
    type Order;
}

impl Compare<()> for () {
    type Order = Same;
}

impl<const N: u8, Rest: Compare<Other>, Other> Compare<Digit<N, Other>> for Digit<N, Rest> {
    type Order = Rest::Order;
}

/// Implements `Compare` for each pair of different first digits.
macro_rules! in_order {
    () => {};
    ($low:literal $($high:literal)*) => {
        $(
            impl<Rest, Other> Compare<Digit<$high, Other>> for Digit<$low, Rest> {
                type Order = Before;
            }

            impl<Rest, Other> Compare<Digit<$low, Other>> for Digit<$high, Rest> {
                type Order = After;
            }
        )*
        in_order!($($high)*);
    };
}

in_order!(0 1 2 3 4 5 6 7);
