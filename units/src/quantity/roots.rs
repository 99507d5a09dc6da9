//! Roots, and the other functions of any dimension that need a maths library.
//!
//! A root's dimension is the type parameter `Root`, and not a projection in the return type. With a
//! projection, rustc would report a root that does not exist in terms of the private traits of the
//! list algebra, and not with the message of [`Pow`].

use crate::Quantity;
use crate::dim::{Pow, Product, Times};
use crate::value::Number;

impl<D, T: Number> Quantity<D, T> {
    /// The square root. Exponents may become halves, as in `V/√Hz`.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(9 m^2).sqrt(), qty!(3 m));
    /// ```
    #[inline]
    pub fn sqrt<Root>(self) -> Quantity<Root, T>
    where
        D: Pow<1, 2, Output = Root>,
    {
        Quantity::from_si(self.value.sqrt())
    }

    /// The cube root.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(8 m^3).cbrt(), qty!(2 m));
    /// ```
    #[inline]
    pub fn cbrt<Root>(self) -> Quantity<Root, T>
    where
        D: Pow<1, 3, Output = Root>,
    {
        Quantity::from_si(self.value.cbrt())
    }

    /// The root of the sum of two squares, without overflow on the way.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(3 m).hypot(qty!(4 m)), qty!(5 m));
    /// ```
    #[inline]
    pub fn hypot(self, other: Self) -> Self {
        Quantity::from_si(self.value.hypot(other.value))
    }

    /// `self * factor + addend`, rounded once.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2 m/s).mul_add(qty!(3 s), qty!(1 m)), qty!(7 m));
    /// ```
    #[inline]
    pub fn mul_add<E>(
        self,
        factor: Quantity<E, T>,
        addend: Quantity<Product<D, E>, T>,
    ) -> Quantity<Product<D, E>, T>
    where
        D: Times<E>,
    {
        Quantity::from_si(self.value.mul_add(factor.value, addend.value))
    }
}
