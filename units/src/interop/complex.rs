//! Quantities of `num_complex::Complex`, such as impedances and phasors. A complex number is a
//! [`Scalar`], so these quantities are parsed, printed and stored as real ones are.

use num_complex::Complex;

use crate::literal::{Constant, HasImaginaryPart, Literal};
use crate::value::{Multiplies, Parts};
use crate::{Float, Quantity, Scalar, Value};

macro_rules! complex {
    ($($float:ident $parts:ident,)*) => {$(
        impl Value for Complex<$float> {
            type Real = $float;

            const ZERO: Self = Complex::new(0.0, 0.0);
        }

        impl Scalar for Complex<$float> {}

        #[diagnostic::do_not_recommend]
        impl HasImaginaryPart for Complex<$float> {}

        #[doc(hidden)]
        impl Constant<Complex<$float>> {
            #[inline]
            pub const fn number(literal: Literal) -> Complex<$float> {
                Complex::new(literal.$parts[0], literal.$parts[1])
            }
        }

        impl Parts for Complex<$float> {
            #[cfg(feature = "alloc")]
            type Read = [$float; 2];

            const IS_COMPLEX: bool = true;

            #[cfg(feature = "alloc")]
            fn from_read([real, imaginary]: [$float; 2]) -> Self {
                Complex::new(real, imaginary)
            }

            #[inline]
            fn from_parts(real: f64, imaginary: f64) -> Self {
                Complex::new(real as $float, imaginary as $float)
            }

            #[inline]
            fn parts(self) -> (f64, f64) {
                (self.re.into(), self.im.into())
            }
        }

        impl Multiplies for Complex<$float> {
            #[inline]
            fn of_real(value: f64) -> Self {
                Complex::new(value as $float, 0.0)
            }

            #[inline]
            fn times(self, other: Self) -> Self {
                self * other
            }

            #[inline]
            fn over(self, other: Self) -> Self {
                self / other
            }
        }

        super::scale_by_float!([] Complex<$float>, $float);

        impl<D> From<Quantity<D, $float>> for Quantity<D, Complex<$float>> {
            #[inline]
            fn from(real: Quantity<D, $float>) -> Self {
                Quantity::from_si(real.value.into())
            }
        }

        crate::quantity::operator_table! {
            [D] Mul mul(real: Quantity<D, $float>, number: Complex<$float>)
                -> Quantity<D, Complex<$float>> = Quantity::from_si(real.value * number);
        }

        impl<D, T> core::ops::Mul<Quantity<D, T>> for Complex<$float>
        where
            T: Scalar<Real = $float>,
        {
            type Output = Quantity<D, Complex<$float>>;

            #[inline]
            fn mul(self, quantity: Quantity<D, T>) -> Self::Output {
                let (real, imaginary) = quantity.value.parts();
                Quantity::from_si(self * Complex::<$float>::from_parts(real, imaginary))
            }
        }
    )*};
}

complex!(f64 wide, f32 narrow,);

impl<D, T: Float> Quantity<D, Complex<T>> {
    /// The quantity with these real and imaginary parts.
    ///
    /// ```
    /// # use units::{Quantity, qty};
    /// assert_eq!(Quantity::from_parts(qty!(3 A), qty!(4 A)), qty!((3 + 4i) A));
    /// ```
    #[inline]
    pub fn from_parts(real: Quantity<D, T>, imaginary: Quantity<D, T>) -> Self {
        Quantity::from_si(Complex::new(real.value, imaginary.value))
    }

    /// The real part.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!((3 + 4i) A).re(), qty!(3 A));
    /// ```
    #[inline]
    pub fn re(self) -> Quantity<D, T> {
        Quantity::from_si(self.value.re)
    }

    /// The imaginary part.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!("50j Ω").im(), qty!(50 Ω));
    /// ```
    #[inline]
    pub fn im(self) -> Quantity<D, T> {
        Quantity::from_si(self.value.im)
    }

    /// The conjugate.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!((3 + 4i) A).conj(), qty!((3 - 4i) A));
    /// ```
    #[inline]
    pub fn conj(self) -> Self {
        Quantity::from_parts(self.re(), -self.im())
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D, T: Float> Quantity<D, Complex<T>> {
    /// The quantity with this norm and argument.
    ///
    /// ```
    /// # use units::{Quantity, qty};
    /// assert_eq!(Quantity::from_polar(qty!(2 V), qty!(90 deg)).im(), qty!(2 V));
    /// ```
    #[inline]
    pub fn from_polar(norm: Quantity<D, T>, argument: crate::si::Angle<T>) -> Self {
        Quantity::from_parts(norm * argument.cos().number(), norm * argument.sin().number())
    }

    /// The distance from zero.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!((3 + 4i) A).norm(), qty!(5 A));
    /// ```
    #[inline]
    pub fn norm(self) -> Quantity<D, T> {
        self.re().hypot(self.im())
    }

    /// The angle from the real axis.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(2i A).arg(), qty!(90 deg));
    /// ```
    #[inline]
    pub fn arg(self) -> crate::si::Angle<T> {
        self.im().atan2(self.re())
    }
}

/// The same methods for a `DynQuantity`.
#[cfg(feature = "alloc")]
mod dynamic {
    use units_grammar::Kind;

    use super::Complex;
    use crate::{DynQuantity, Error, Float};

    impl<T: Float> DynQuantity<Complex<T>> {
        /// A real quantity of this dimension. It is never a temperature point; only `re` can be
        /// one.
        fn part(self, value: T) -> DynQuantity<T> {
            DynQuantity { value, dimension: self.dimension, kind: Kind::Plain }
        }

        /// The real part.
        ///
        /// ```
        /// let z: units::DynQuantity<num_complex::Complex64> = "(3 + 4i) A".parse().unwrap();
        /// assert_eq!(z.re().to_string(), "3 A");
        /// ```
        pub fn re(self) -> DynQuantity<T> {
            DynQuantity { kind: self.kind, ..self.part(self.value.re) }
        }

        /// The imaginary part.
        ///
        /// ```
        /// let z: units::DynQuantity<num_complex::Complex64> = "(3 + 4i) A".parse().unwrap();
        /// assert_eq!(z.im().to_string(), "4 A");
        /// ```
        pub fn im(self) -> DynQuantity<T> {
            self.part(self.value.im)
        }

        /// The conjugate.
        ///
        /// ```
        /// let z: units::DynQuantity<num_complex::Complex64> = "(3 + 4i) A".parse().unwrap();
        /// assert_eq!(z.conj().to_string(), "(3-4i) A");
        /// ```
        pub fn conj(self) -> Self {
            DynQuantity { value: Complex::new(self.value.re, -self.value.im), ..self }
        }

        /// The distance from zero.
        ///
        /// ```
        /// let z: units::DynQuantity<num_complex::Complex64> = "(3 + 4i) A".parse().unwrap();
        /// assert_eq!(z.norm().to_string(), "5 A");
        /// ```
        #[cfg(any(feature = "std", feature = "libm"))]
        pub fn norm(self) -> DynQuantity<T> {
            self.part(self.value.re.hypot(self.value.im))
        }

        /// The angle from the real axis.
        ///
        /// ```
        /// let z: units::DynQuantity<num_complex::Complex64> = "50j Ω".parse().unwrap();
        /// assert_eq!(z.arg(), units::qty!(90 deg));
        /// ```
        #[cfg(any(feature = "std", feature = "libm"))]
        pub fn arg(self) -> crate::si::Angle<T> {
            crate::Quantity::from_si(self.value.im.atan2(self.value.re))
        }
    }

    impl<T: Float> From<DynQuantity<T>> for DynQuantity<Complex<T>> {
        fn from(DynQuantity { value, dimension, kind }: DynQuantity<T>) -> Self {
            DynQuantity { value: Complex::new(value, T::ZERO), dimension, kind }
        }
    }

    macro_rules! real_from_complex {
        ($($float:ident)*) => {$(
            /// Fails with `Mismatch` if there is an imaginary part.
            impl TryFrom<DynQuantity<Complex<$float>>> for DynQuantity<$float> {
                type Error = Error;

                fn try_from(quantity: DynQuantity<Complex<$float>>) -> Result<Self, Error> {
                    (quantity.value.im == 0.0).then(|| quantity.re()).ok_or_else(Error::imaginary_part)
                }
            }
        )*};
    }

    real_from_complex!(f64 f32);
}
