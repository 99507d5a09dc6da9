//! The operators and standard traits of integer quantities. Both sides of a sum or a comparison
//! have the same type, so nothing is converted implicitly, and a product takes only a plain
//! integer.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::integer::each_integer;
use super::{Integer, Scaled};
use crate::quantity::references;

macro_rules! operators {
    ($($Op:ident $op:ident $Assign:ident $assign:ident($other:ident: $Other:ty) $count:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, S, T: Integer> $Op<$Other> for Scaled<D, S, T> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $op(self, $other: $Other) -> Self {
                Scaled::new(self.count.$op($count))
            }
        }

        impl<D, S, T: Integer> $Assign<$Other> for Scaled<D, S, T> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $Other) {
                *self = self.$op(other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign(other: Self) other.count;
    Sub sub SubAssign sub_assign(other: Self) other.count;
    Rem rem RemAssign rem_assign(other: Self) other.count;
    Mul mul MulAssign mul_assign(count: T) count;
    Div div DivAssign div_assign(count: T) count;
}

references!([D, S, T: Integer] Add add: Scaled<D, S, T>, Scaled<D, S, T> => Scaled<D, S, T>);
references!([D, S, T: Integer] Sub sub: Scaled<D, S, T>, Scaled<D, S, T> => Scaled<D, S, T>);

macro_rules! integer_on_the_left {
    ($($integer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, S> Mul<Scaled<D, S, $integer>> for $integer {
            type Output = Scaled<D, S, $integer>;

            #[inline]
            #[track_caller]
            fn mul(self, scaled: Scaled<D, S, $integer>) -> Self::Output {
                scaled * self
            }
        }
    )*};
}

each_integer!(integer_on_the_left);

impl<D, S, T: Integer + Neg<Output = T>> Neg for Scaled<D, S, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Scaled::new(-self.count)
    }
}

impl<D, S, T: Integer> Sum for Scaled<D, S, T> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl<'a, D, S, T: Integer> Sum<&'a Self> for Scaled<D, S, T> {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}

// These are written out because a derive would require each trait of `D` and `S` too.

impl<D, S, T: Copy> Clone for Scaled<D, S, T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, S, T: Copy> Copy for Scaled<D, S, T> {}

impl<D, S, T: Integer> Default for Scaled<D, S, T> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<D, S, T: Integer> PartialEq for Scaled<D, S, T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.count == other.count
    }
}

impl<D, S, T: Integer> Eq for Scaled<D, S, T> {}

impl<D, S, T: Integer> PartialOrd for Scaled<D, S, T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<D, S, T: Integer> Ord for Scaled<D, S, T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.count.cmp(&other.count)
    }
}

impl<D, S, T: Integer> Hash for Scaled<D, S, T> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.count.hash(state);
    }
}
