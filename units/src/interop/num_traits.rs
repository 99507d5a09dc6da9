//! The traits of `num-traits` that make sense for a value with a dimension. `Num` and its subtraits
//! do not: they require a product to have the type of its factors.

use num_traits::{
    Bounded, CheckedAdd, CheckedSub, ConstZero, Inv, One, SaturatingAdd, SaturatingSub, Zero,
};

use crate::dim::{Over, Quotient};
use crate::si::Ratio;
use crate::value::{Linear, Multiplies};
use crate::{Float, Integer, Quantity, Scaled, Value};

impl<D, T: Linear + PartialEq> Zero for Quantity<D, T> {
    #[inline]
    fn zero() -> Self {
        Quantity::default()
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value == T::zero()
    }
}

impl<D, T: Value + PartialEq> ConstZero for Quantity<D, T> {
    const ZERO: Self = Quantity::from_si(T::ZERO);
}

impl<T: One> One for Ratio<T> {
    #[inline]
    fn one() -> Self {
        Quantity::from_si(T::one())
    }
}

impl<D, T: Multiplies> Inv for Quantity<D, T>
where
    (): Over<D>,
{
    type Output = Quantity<Quotient<(), D>, T>;

    #[inline]
    fn inv(self) -> Self::Output {
        self.recip()
    }
}

impl<D, S, T: Integer> Zero for Scaled<D, S, T> {
    #[inline]
    fn zero() -> Self {
        Scaled::new(T::ZERO)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.count() == T::ZERO
    }
}

impl<D, S, T: Integer> ConstZero for Scaled<D, S, T> {
    const ZERO: Self = Scaled::new(T::ZERO);
}

macro_rules! bounded {
    ($([$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*> Bounded for $Type {
            #[inline]
            fn min_value() -> Self {
                Self::MIN
            }

            #[inline]
            fn max_value() -> Self {
                Self::MAX
            }
        }
    )*};
}

bounded! {
    [D, T: Float] Quantity<D, T>;
    [D, S, T: Integer] Scaled<D, S, T>;
}

macro_rules! integer_operations {
    ($($Trait:ident $name:ident -> $Output:ty,)*) => {$(
        impl<D, S, T: Integer> $Trait for Scaled<D, S, T> {
            #[inline]
            fn $name(&self, other: &Self) -> $Output {
                Self::$name(*self, *other)
            }
        }
    )*};
}

integer_operations! {
    CheckedAdd checked_add -> Option<Self>,
    CheckedSub checked_sub -> Option<Self>,
    SaturatingAdd saturating_add -> Self,
    SaturatingSub saturating_sub -> Self,
}
