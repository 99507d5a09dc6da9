//! Quantities with no dimension, which mix freely with plain numbers.

use core::cmp::Ordering;
use core::ops::{Add, Sub};

use crate::Quantity;
use crate::si::Ratio;

impl<T: Copy> Ratio<T> {
    /// The ratio as a plain number. `into()` does the same.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!((qty!(3 km) / qty!(500 m)).number(), 6.0);
    /// ```
    #[inline]
    pub const fn number(self) -> T {
        self.value
    }
}

macro_rules! plain_numbers {
    ($($float:ident)*) => {$(
        impl From<Ratio<$float>> for $float {
            #[inline]
            fn from(ratio: Ratio<$float>) -> $float {
                ratio.value
            }
        }

        impl From<$float> for Ratio<$float> {
            #[inline]
            fn from(number: $float) -> Ratio<$float> {
                Quantity::from_si(number)
            }
        }

        #[diagnostic::do_not_recommend]
        impl PartialEq<$float> for Ratio<$float> {
            #[inline]
            fn eq(&self, number: &$float) -> bool {
                self.value == *number
            }
        }

        #[diagnostic::do_not_recommend]
        impl PartialOrd<$float> for Ratio<$float> {
            #[inline]
            fn partial_cmp(&self, number: &$float) -> Option<Ordering> {
                self.value.partial_cmp(number)
            }
        }

        plain_numbers!($float: Add add);
        plain_numbers!($float: Sub sub);
    )*};
    ($float:ident: $Op:ident $op:ident) => {
        #[diagnostic::do_not_recommend]
        impl $Op<$float> for Ratio<$float> {
            type Output = Self;

            #[inline]
            fn $op(self, number: $float) -> Self {
                Quantity::from_si(self.value.$op(number))
            }
        }

        #[diagnostic::do_not_recommend]
        impl $Op<Ratio<$float>> for $float {
            type Output = Ratio<$float>;

            #[inline]
            fn $op(self, ratio: Ratio<$float>) -> Ratio<$float> {
                Quantity::from_si(self.$op(ratio.value))
            }
        }
    };
}

plain_numbers!(f64 f32);
