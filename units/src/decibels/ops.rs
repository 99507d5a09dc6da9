//! The operators of levels and gains. Gains add, and scale by a number. A level plus or minus a
//! gain is a level, and the difference of two levels is a gain.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Neg, SubAssign};

use super::{Gain, Level, Measured};
use crate::Float;
use crate::quantity::operator_table;

/// What can be added to a level. Only a `Gain` can: this trait exists so that `level + level` fails
/// on a bound, with a message that says what to write instead.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a level: add the linear quantities, as `a.linear() + b.linear()`",
    label = "only a gain can be added to a level",
    note = "0 dBm and 0 dBm make 3 dBm; `Level::from` gives the level of their sum"
)]
pub trait IsGain<T> {
    fn gain(self) -> Gain<T>;
}

#[diagnostic::do_not_recommend]
impl<T> IsGain<T> for Gain<T> {
    #[inline]
    fn gain(self) -> Self {
        self
    }
}

impl<Q: Measured, G: IsGain<Q::Float>> Add<G> for Level<Q> {
    type Output = Self;

    #[inline]
    fn add(self, gain: G) -> Self {
        Level { decibels: self.decibels + gain.gain().decibels, ..self }
    }
}

impl<Q: Measured, G: IsGain<Q::Float>> AddAssign<G> for Level<Q> {
    #[inline]
    fn add_assign(&mut self, gain: G) {
        *self = *self + gain;
    }
}

impl<Q: Measured> SubAssign<Gain<Q::Float>> for Level<Q> {
    #[inline]
    fn sub_assign(&mut self, loss: Gain<Q::Float>) {
        *self = *self - loss;
    }
}

operator_table! {
    [Q: Measured] Sub sub(level: Level<Q>, loss: Gain<Q::Float>) -> Level<Q> = level + -loss;
    [Q: Measured] Sub sub(a: Level<Q>, b: Level<Q>) -> Gain<Q::Float> = Gain::from_decibels(a.decibels - b.decibels_above(a.reference));
    [Q: Measured] Add add(gain: Gain<Q::Float>, level: Level<Q>) -> Level<Q> = level + gain;
    [T: Float] Add add(a: Gain<T>, b: Gain<T>) -> Gain<T> = Gain::from_decibels(a.decibels + b.decibels);
    [T: Float] Sub sub(a: Gain<T>, b: Gain<T>) -> Gain<T> = Gain::from_decibels(a.decibels - b.decibels);
    [T: Float] Mul mul(gain: Gain<T>, times: T) -> Gain<T> = Gain::from_decibels(gain.decibels * times);
    [T: Float] Div div(gain: Gain<T>, parts: T) -> Gain<T> = Gain::from_decibels(gain.decibels / parts);
    [] Mul mul(times: f64, gain: Gain<f64>) -> Gain<f64> = gain * times;
    [] Mul mul(times: f32, gain: Gain<f32>) -> Gain<f32> = gain * times;
}

impl<T: Float> Neg for Gain<T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Gain::from_decibels(-self.decibels)
    }
}

impl<T: Float> AddAssign for Gain<T> {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<T: Float> SubAssign for Gain<T> {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl<T: Float> Sum for Gain<T> {
    fn sum<I: Iterator<Item = Self>>(gains: I) -> Self {
        gains.fold(Gain::default(), Add::add)
    }
}

impl<'a, T: Float> Sum<&'a Self> for Gain<T> {
    fn sum<I: Iterator<Item = &'a Self>>(gains: I) -> Self {
        gains.copied().sum()
    }
}
