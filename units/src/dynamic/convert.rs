//! Conversions between [`DynQuantity`] and the static types. `From` forgets the static dimension,
//! and `TryFrom` checks it.

use units_grammar::{Expected, Kind};

use crate::dim::{Dim, K};
use crate::{DynQuantity, Error, Float, Quantity, Scalar, Temperature};

impl<D: Dim, T: Scalar> From<Quantity<D, T>> for DynQuantity<T> {
    #[inline]
    fn from(quantity: Quantity<D, T>) -> Self {
        DynQuantity { value: quantity.value, dimension: D::DIMENSION, kind: Quantity::<D, T>::KIND }
    }
}

impl<T: Float> From<Temperature<T>> for DynQuantity<T> {
    #[inline]
    fn from(point: Temperature<T>) -> Self {
        DynQuantity { value: point.si_value(), dimension: <K>::DIMENSION, kind: Kind::Point }
    }
}

impl<T: Scalar> From<&DynQuantity<T>> for DynQuantity<T> {
    #[inline]
    fn from(quantity: &DynQuantity<T>) -> Self {
        *quantity
    }
}

/// `Mismatch` for another dimension, and for a temperature point as a difference.
impl<D: Dim, T: Scalar> TryFrom<DynQuantity<T>> for Quantity<D, T> {
    type Error = Error;

    #[inline]
    fn try_from(quantity: DynQuantity<T>) -> Result<Self, Error> {
        Expected::of(D::DIMENSION).check(quantity.dimension, quantity.kind)?;
        Ok(Quantity::from_si(quantity.value))
    }
}

/// `Mismatch` for another dimension and for a known difference; `Range` below absolute zero.
impl<T: Float> TryFrom<DynQuantity<T>> for Temperature<T> {
    type Error = Error;

    #[inline]
    fn try_from(quantity: DynQuantity<T>) -> Result<Self, Error> {
        Expected::TEMPERATURE.check(quantity.dimension, quantity.kind)?;
        if quantity.value < T::ZERO {
            return Err(Error::below_absolute_zero());
        }
        Ok(Temperature::from_si(quantity.value))
    }
}

/// `Into<DynQuantity<T>>`, but with only one `T` for each type, so that Rust can infer it.
///
/// With the feature `complex`, a real `DynQuantity` also converts into a complex one. So with that
/// feature, the trait is implemented for a list of the quantity types instead of for all that
/// convert.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no quantity of `{T}`",
    note = "if it converts to one, pass `DynQuantity::from(value)` or `value.into()`"
)]
pub trait IntoDyn<T>: Into<DynQuantity<T>> {}

#[cfg(not(feature = "complex"))]
impl<T, Q: Into<DynQuantity<T>>> IntoDyn<T> for Q {}

#[cfg(feature = "complex")]
const _: () = {
    impl<D: Dim, T: Scalar> IntoDyn<T> for Quantity<D, T> {}
    impl<T: Float> IntoDyn<T> for Temperature<T> {}
    impl<T> IntoDyn<T> for DynQuantity<T> {}
    impl<T: Scalar> IntoDyn<T> for &DynQuantity<T> {}
};
