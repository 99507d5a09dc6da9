//! The operators of [`Quantity`].
//!
//! A sum or a difference needs one dimension on both sides. A product or a quotient gets its
//! dimension from [`Times`] or [`Over`]. The impls for references and plain numbers are marked
//! `do_not_recommend`, so that the compiler does not list them all when an operator is misused.

use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::references;
use crate::Quantity;
use crate::dim::{Over, Product, Quotient, Times};
use crate::value::{Linear, Multiplies};

/// Implements an operator between quantities of one dimension, with its assigning form and its
/// forms for references.
macro_rules! sums {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $sign:tt,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, T: $Op<Output = T>> $Op for Quantity<D, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, other: Self) -> Self {
                Quantity { value: self.value $sign other.value, ..self }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $Op<Output = T>> $Assign for Quantity<D, T> {
            #[inline(always)]
            fn $assign(&mut self, other: Self) {
                self.value = self.value.clone() $sign other.value;
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $Op<Output = T>> $Assign<&Self> for Quantity<D, T> {
            #[inline]
            fn $assign(&mut self, other: &Self) {
                self.value = self.value.clone() $sign other.value.clone();
            }
        }

        references!([D, T: Clone + $Op<Output = T>] $Op $op: Quantity<D, T>, Quantity<D, T> => Quantity<D, T>);
    )*};
}

sums! {
    Add add AddAssign add_assign +,
    Sub sub SubAssign sub_assign -,
    Rem rem RemAssign rem_assign %,
}

/// The result of `*=` or `/=`, if it has the dimension of the variable that it is assigned to. This
/// trait and [`Keeps`] exist so that `length *= time` gets a message about the dimensions.
pub trait Fits<Variable> {
    fn fitted(self) -> Variable;
}

// `Found` and `D` are separate parameters on purpose. With one for both, rustc would assume that
// the product has the dimension `D`, and then report that the product does not exist.
impl<Found: Keeps<D>, D, T> Fits<Quantity<D, T>> for Quantity<Found, T> {
    #[inline(always)]
    fn fitted(self) -> Quantity<D, T> {
        Quantity::from_si(self.value)
    }
}

/// Holds only if `Self` and `D` are the same dimension.
#[diagnostic::on_unimplemented(
    message = "the result has another dimension than the variable: `{Self}`, not `{D}`",
    label = "only a number or a ratio keeps the dimension",
    note = "give the result a variable of its own, as in `let speed = length / time`"
)]
pub trait Keeps<D> {}

#[diagnostic::do_not_recommend]
impl<D> Keeps<D> for D {}

/// Implements a product or a quotient: with any quantity, and with a number of the quantity's own
/// number type.
macro_rules! any_quantities {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $sign:tt $Dim:ident $Result:ident,)*) => {$(
        // The result's types `F` and `V` are parameters and not projections, so that the compiler
        // does not work them out again when it compiles the body.
        impl<D, E, F, T, U, V> $Op<Quantity<E, U>> for Quantity<D, T>
        where
            D: $Dim<E, Output = F>,
            T: $Op<U, Output = V>,
        {
            type Output = Quantity<F, V>;

            #[inline(always)]
            fn $op(self, other: Quantity<E, U>) -> Quantity<F, V> {
                Quantity { value: self.value $sign other.value, dimension: core::marker::PhantomData }
            }
        }

        references!(
            [D: $Dim<E>, E, T: Clone + $Op<U>, U: Clone] $Op $op:
            Quantity<D, T>, Quantity<E, U> => Quantity<$Result<D, E>, T::Output>
        );

        #[diagnostic::do_not_recommend]
        impl<D, T: Linear + $Op<T, Output = T>> $Op<T> for Quantity<D, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, number: T) -> Self {
                Quantity { value: <T as $Op<T>>::$op(self.value, number), ..self }
            }
        }

        references!([D] $Op $op: Quantity<D, f64>, f64 => Quantity<D, f64>);
        references!([D] $Op $op: Quantity<D, f32>, f32 => Quantity<D, f32>);

        impl<D, T: Clone, Factor> $Assign<Factor> for Quantity<D, T>
        where
            Self: $Op<Factor, Output: Fits<Self>>,
        {
            #[inline(always)]
            fn $assign(&mut self, factor: Factor) {
                *self = (self.clone() $sign factor).fitted();
            }
        }
    )*};
}

any_quantities! {
    Mul mul MulAssign mul_assign * Times Product,
    Div div DivAssign div_assign / Over Quotient,
}

/// Implements `2.0 * quantity` and `2.0 / quantity`. The bound on `Real` leaves one impl for each
/// quantity, so the compiler infers the literal's type from the quantity.
macro_rules! float_on_the_left {
    ($($float:ident)*) => {$(
        impl<D, T: Linear<Real = $float>> Mul<Quantity<D, T>> for $float {
            type Output = Quantity<D, T>;

            #[inline(always)]
            fn mul(self, quantity: Quantity<D, T>) -> Quantity<D, T> {
                Quantity { value: quantity.value * self, ..quantity }
            }
        }

        impl<D, T: Linear<Real = $float> + Multiplies> Div<Quantity<D, T>> for $float
        where
            (): Over<D>,
        {
            type Output = Quantity<Quotient<(), D>, T>;

            #[inline]
            fn div(self, quantity: Quantity<D, T>) -> Self::Output {
                Quantity::from_si(T::of_real(self.into()).over(quantity.value))
            }
        }

        references!([D, T: Linear<Real = $float>] Mul mul: $float, Quantity<D, T> => Quantity<D, T>);

        #[diagnostic::do_not_recommend]
        impl<D, T: Linear<Real = $float> + Multiplies> Div<&Quantity<D, T>> for $float
        where
            (): Over<D>,
        {
            type Output = Quantity<Quotient<(), D>, T>;

            #[inline]
            fn div(self, quantity: &Quantity<D, T>) -> Self::Output {
                self / quantity.clone()
            }
        }
    )*};
}

float_on_the_left!(f64 f32);

impl<D, T: Neg<Output = T>> Neg for Quantity<D, T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Quantity { value: -self.value, ..self }
    }
}

impl<D, T: Clone + Neg<Output = T>> Neg for &Quantity<D, T> {
    type Output = Quantity<D, T>;

    #[inline]
    fn neg(self) -> Quantity<D, T> {
        -self.clone()
    }
}

impl<D, T: Linear> Sum for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}

impl<'a, D, T: Linear> Sum<&'a Self> for Quantity<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.cloned().sum()
    }
}
