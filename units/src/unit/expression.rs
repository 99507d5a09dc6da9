//! What `qty!({ x } km)` expands to.
//!
//! Method lookup tries a receiver by value, then by `&`, then by `&mut`. So a bare float literal
//! meets the `f64` method first and becomes one; `f32` gets its own; and any other value gets the
//! trait's. The first two are `const`.

use super::Size;
use crate::{Float, Value};

#[doc(hidden)]
pub struct Expression<T>(pub T);

macro_rules! floats {
    ($($Held:ty => $float:ident, $this:ident: $Receiver:ty => $number:expr;)*) => {$(
        #[doc(hidden)]
        impl Expression<$Held> {
            #[inline]
            pub const fn scaled($this: $Receiver, float: f64, divides: bool) -> $float {
                let (number, narrow) = ($number, float as $float);
                match (narrow.is_normal(), divides) {
                    (true, true) => number / narrow,
                    (true, false) => number * narrow,
                    (false, true) => (number as f64 / float) as $float,
                    (false, false) => (number as f64 * float) as $float,
                }
            }

            #[inline]
            pub const fn shifted($this: $Receiver, zero: f64) -> Expression<$float> {
                Expression($number + zero as $float)
            }
        }
    )*};
}

floats! {
    f64 => f64, self: Self => self.0;
    &f64 => f64, self: Self => *self.0;
    f32 => f32, self: &Self => self.0;
    &f32 => f32, self: &Self => *self.0;
}

#[doc(hidden)]
pub trait AnyValue<T> {
    fn scaled(&mut self, float: f64, divides: bool) -> T
    where
        T: Value;

    fn shifted(&mut self, zero: f64) -> Self
    where
        T: Float;
}

impl<T> AnyValue<T> for Expression<T> {
    #[inline]
    fn scaled(&mut self, float: f64, divides: bool) -> T
    where
        T: Value,
    {
        Size { float, divides }.times(self.0)
    }

    #[inline]
    fn shifted(&mut self, zero: f64) -> Self
    where
        T: Float,
    {
        Expression(self.0 + T::narrow(zero))
    }
}
