//! Quantities with no dimension. A [`Ratio`] converts to and from a plain float, and can be added
//! to, subtracted from and compared with one, so that `1.0 - efficiency` needs no conversion.

use core::cmp::Ordering;
use core::iter::Product;
use core::ops::{AddAssign, DivAssign, MulAssign, SubAssign};

use super::operator_table;
use crate::Quantity;
use crate::si::Ratio;
use crate::value::Multiplies;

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

impl<T: Multiplies> Product for Ratio<T> {
    #[inline]
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        let one = T::of_real(1.0);
        Quantity::from_si(factors.fold(one, |product, factor| product.times(factor.value)))
    }
}

impl<'a, T: Multiplies> Product<&'a Self> for Ratio<T> {
    #[inline]
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.cloned().product()
    }
}

/// The first rule implements everything for one float, and calls the others. The second rule is
/// `float op= ratio`. The third is a sum or a difference, with the float on either side.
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

        plain_numbers!($float: Add add AddAssign add_assign);
        plain_numbers!($float: Sub sub SubAssign sub_assign);
        plain_numbers!($float: MulAssign mul_assign);
        plain_numbers!($float: DivAssign div_assign);
    )*};
    ($float:ident: $Assign:ident $assign:ident) => {
        #[diagnostic::do_not_recommend]
        impl $Assign<Ratio<$float>> for $float {
            #[inline]
            fn $assign(&mut self, ratio: Ratio<$float>) {
                self.$assign(ratio.value);
            }
        }
    };
    ($float:ident: $Op:ident $op:ident $Assign:ident $assign:ident) => {
        plain_numbers!($float: $Assign $assign);

        #[diagnostic::do_not_recommend]
        impl $Assign<$float> for Ratio<$float> {
            #[inline]
            fn $assign(&mut self, number: $float) {
                self.value.$assign(number);
            }
        }

        operator_table! {
            [] $Op $op(ratio: Ratio<$float>, number: $float) -> Ratio<$float> =
                Quantity::from_si(ratio.value.$op(number));
            [] $Op $op(number: $float, ratio: Ratio<$float>) -> Ratio<$float> =
                Quantity::from_si(number.$op(ratio.value));
        }
    };
}

plain_numbers!(f64 f32);
