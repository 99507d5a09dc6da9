//! Quantities of nalgebra's fixed-size vectors, such as `Velocity<Vector3<f64>>`. All components
//! share one dimension.
//!
//! The dot and cross products are written out on the underlying array, `data.0[0]`. nalgebra's own
//! methods need its numeric traits, which a user's `T: Float` does not imply.

use core::fmt;
use core::ops::Mul;

use nalgebra::{ArrayStorage, SVector};

use crate::dim::{Dim, Product, Times};
use crate::output::write_components;
use crate::symbol::SiSymbol;
use crate::{Float, Quantity, Value};

macro_rules! vectors {
    ($($float:ident)*) => {$(
        impl<const N: usize> Value for SVector<$float, N> {
            type Real = $float;

            const ZERO: Self = Self::from_array_storage(ArrayStorage([[0.0; N]]));
        }

        super::scale_by_float!([const N: usize] SVector<$float, N>, $float);
        super::vector::as_components!([const N: usize] SVector<$float, N>, $float, N);
        super::vector::directions!([const N: usize] SVector<$float, N>, $float);

        crate::quantity::operator_table! {
            /// A magnitude times a direction, such as `Vector3::x_axis()`.
            [D, const N: usize]
            Mul mul(magnitude: Quantity<D, $float>, direction: nalgebra::Unit<SVector<$float, N>>)
                -> Quantity<D, SVector<$float, N>> = magnitude * direction.into_inner();
        }
    )*};
}

vectors!(f64 f32);

// An isometry is left out: its translation has a unit, and its type does not say which.
super::vector::transforms! {
    [T, const M: usize, const N: usize,] nalgebra::SMatrix<T, M, N>: SVector<T, N> => SVector<T, M>;
    [T, const N: usize,] nalgebra::Rotation<T, N>: SVector<T, N> => SVector<T, N>;
    [T,] nalgebra::UnitQuaternion<T>: SVector<T, 3> => SVector<T, 3>;
    [T,] nalgebra::UnitComplex<T>: SVector<T, 2> => SVector<T, 2>;
}

impl<D, T: Float, const N: usize> From<[Quantity<D, T>; N]> for Quantity<D, SVector<T, N>> {
    #[inline]
    fn from(components: [Quantity<D, T>; N]) -> Self {
        Quantity::from_si(SVector::from_array_storage(ArrayStorage([
            components.map(Quantity::si_value)
        ])))
    }
}

impl<D, T: Float, const N: usize> Quantity<D, SVector<T, N>> {
    /// The components. `Quantity::from` turns such an array back into a vector.
    ///
    /// ```
    /// # use {nalgebra::Vector2, units::{qty, si::Length}};
    /// let v: Length<Vector2<f64>> = [qty!(3 m), qty!(4 m)].into();
    /// assert_eq!(v.components(), [qty!(3 m), qty!(4 m)]);
    /// ```
    #[inline]
    pub fn components(self) -> [Quantity<D, T>; N] {
        self.value.data.0[0].map(Quantity::from_si)
    }

    /// The dot product.
    ///
    /// ```
    /// # use {nalgebra::Vector2, units::qty};
    /// assert_eq!(qty!({ Vector2::new(1.0, 2.0) } N).dot(qty!({ Vector2::new(3.0, 4.0) } m)), qty!(11 J));
    /// ```
    #[inline]
    pub fn dot<E>(self, other: Quantity<E, SVector<T, N>>) -> Quantity<Product<D, E>, T>
    where
        D: Times<E>,
    {
        Quantity::from_si(dot(&self.value, &other.value))
    }

    /// The square of the length.
    ///
    /// ```
    /// # use {nalgebra::Vector2, units::qty};
    /// assert_eq!(qty!({ Vector2::new(3.0, 4.0) } m).norm_squared(), qty!(25 m^2));
    /// ```
    #[inline]
    pub fn norm_squared(self) -> Quantity<Product<D, D>, T>
    where
        D: Times<D>,
    {
        self.dot(self)
    }

    /// The length.
    ///
    /// ```
    /// # use {nalgebra::Vector2, units::qty};
    /// assert_eq!(qty!({ Vector2::new(3.0, 4.0) } m).norm(), qty!(5 m));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn norm(self) -> Quantity<D, T> {
        Quantity::from_si(dot(&self.value, &self.value).sqrt())
    }

    /// The plain vector of length 1 that points the same way.
    ///
    /// ```
    /// # use {nalgebra::Vector2, units::qty};
    /// assert_eq!(qty!({ Vector2::new(3.0, 4.0) } m).direction(), Vector2::new(0.6, 0.8));
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    #[inline]
    pub fn direction(self) -> SVector<T, N> {
        let norm = self.norm().value;
        self.value.map(|component| component / norm)
    }
}

#[inline]
fn dot<T: Float, const N: usize>(a: &SVector<T, N>, b: &SVector<T, N>) -> T {
    let products = a.data.0[0].iter().zip(&b.data.0[0]).map(|(&a, &b)| a * b);
    products.reduce(|sum, product| sum + product).unwrap_or(T::ZERO)
}

impl<D, T: Float> Quantity<D, SVector<T, 3>> {
    /// The cross product. For a torque, add [`with_radians::<-1>`](Quantity::with_radians).
    ///
    /// ```
    /// # use {nalgebra::Vector3, units::qty};
    /// let area = qty!({ Vector3::<f64>::x() } m).cross(qty!({ Vector3::<f64>::y() } m));
    /// assert_eq!(area.to_string(), "[0, 0, 1] m^2");
    /// ```
    #[inline]
    pub fn cross<E>(
        self,
        other: Quantity<E, SVector<T, 3>>,
    ) -> Quantity<Product<D, E>, SVector<T, 3>>
    where
        D: Times<E>,
    {
        let (a, b) = (self.value.data.0[0], other.value.data.0[0]);
        let minor = |i: usize, j: usize| a[i] * b[j] - a[j] * b[i];
        Quantity::from_si(SVector::<T, 3>::new(minor(1, 2), minor(2, 0), minor(0, 1)))
    }
}

/// The components in SI units, each formatted as a float is.
impl<D: Dim, T: Float, const N: usize> fmt::Display for Quantity<D, SVector<T, N>> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_components(&self.value.data.0[0], SiSymbol::<D>::SUFFIX, f)
    }
}
