//! Arithmetic on [`DynQuantity`]. Each operation that can fail has a `try_` method.
//!
//! There is no `+` or `-`, because a mismatch of dimensions is to be expected in input. `*` and `/`
//! exist, and panic only if an exponent leaves its range.

use core::cmp::Ordering;
use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};

use units_grammar::{Expected, Kind};

use crate::dim::Dim;
use crate::{Dimension, DynQuantity, Error, ErrorKind, Float, Quantity, Scalar, value};

impl<T: Scalar> DynQuantity<T> {
    /// The sum.
    ///
    /// # Errors
    ///
    /// `Mismatch` for unlike dimensions, and `Ambiguous` for two temperature points.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(1 m)).try_add(qty!(50 cm))?.si_value(), 1.5);
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn try_add(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let kind: Kind = self.kind_of_sum(other, false)?;
        Ok(DynQuantity { value: self.value + other.value, kind, ..self })
    }

    /// The difference.
    ///
    /// # Errors
    ///
    /// `Mismatch` for unlike dimensions, and `Ambiguous` for a temperature point that is subtracted
    /// from anything but another point.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(30 degC)).try_sub(qty!(20 degC))?.convert_to("°C")?, 10.0);
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn try_sub(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let kind: Kind = self.kind_of_sum(other, true)?;
        Ok(DynQuantity { value: self.value - other.value, kind, ..self })
    }

    #[inline]
    fn kind_of_sum(self, other: Self, subtracts: bool) -> Result<Kind, Error> {
        Expected::of(self.dimension).check(other.dimension, Kind::Plain)?;
        self.kind.after_sum(other.kind, subtracts).ok_or_else(|| {
            let cause = "this arithmetic on a temperature point has no meaning";
            Error::new(ErrorKind::Ambiguous, cause)
                .advise("add a difference to a point, or subtract one point from another")
        })
    }

    /// The product, in which a temperature point counts in kelvins. `*` panics where this fails.
    ///
    /// # Errors
    ///
    /// `Range` if an exponent would pass ±30.
    ///
    /// ```
    /// let huge: units::DynQuantity = units::parse("1 m^20")?;
    /// assert_eq!(huge.try_mul(huge).unwrap_err().kind(), units::ErrorKind::Range);
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn try_mul(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let dimension = self.dimension.checked_mul(other.dimension);
        self.product(self.value.times(other.value), dimension, other)
    }

    /// The quotient. `/` panics where this fails.
    ///
    /// # Errors
    ///
    /// `Range` if an exponent would pass ±30.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(6 m)).try_div(qty!(2 s))?.to_string(), "3 m/s");
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn try_div(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let dimension = self.dimension.checked_div(other.dimension);
        self.product(self.value.over(other.value), dimension, other)
    }

    /// The result of a product, a quotient or a power of `self` and `other`. A temperature
    /// difference times a pure number is still a temperature difference.
    #[inline]
    fn product(self, value: T, dimension: Option<Dimension>, other: Self) -> Result<Self, Error> {
        let dimension = dimension.ok_or_else(Error::exponent_range)?;
        let stays_difference =
            |operand: Self| operand.kind == Kind::Difference && operand.dimension == dimension;
        let kind = if stays_difference(self) || stays_difference(other) {
            Kind::Difference
        } else {
            Kind::Plain
        };
        Ok(DynQuantity { value, dimension, kind })
    }

    /// A whole power.
    ///
    /// # Errors
    ///
    /// `Range` if an exponent would pass ±30.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert!(DynQuantity::from(qty!(2 m)).try_powi(31).is_err());
    /// ```
    pub fn try_powi(self, exponent: i32) -> Result<Self, Error> {
        let dimension = self.dimension.checked_pow(exponent, 1);
        self.product(value::powi(self.value, exponent), dimension, self)
    }

    /// A whole power.
    ///
    /// # Panics
    ///
    /// If an exponent would pass ±30; [`try_powi`](Self::try_powi) returns that as an error.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(2 m)).powi(3).to_string(), "8 m^3");
    /// ```
    #[track_caller]
    pub fn powi(self, exponent: i32) -> Self {
        or_panic(self.try_powi(exponent))
    }

    /// The result of multiplying by a bare number. A multiple of a temperature point is plain
    /// kelvins.
    #[inline]
    fn multiple(self, value: T) -> Self {
        DynQuantity { value, kind: if self.is_point() { Kind::Plain } else { self.kind }, ..self }
    }

    /// The dimension of the `n`th root, if its exponents are whole.
    #[cfg(any(feature = "std", feature = "libm"))]
    fn root_dimension(self, n: i32) -> Result<Dimension, Error> {
        let is_whole = |root: &Dimension| root.halves().iter().all(|halves| halves % 2 == 0);
        self.dimension.checked_pow(1, n).filter(is_whole).ok_or_else(|| {
            let cause = alloc::format!("cannot take root {n} of {}", self.dimension);
            Error::new(ErrorKind::Range, cause)
                .advise("each exponent of the result has to be whole")
        })
    }

    /// The `n`th root; of a complex value, the principal one.
    ///
    /// # Errors
    ///
    /// `Range` unless every exponent of the result is whole, and for an even root of a negative
    /// real value.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert_eq!(DynQuantity::from(qty!(9 m^2)).try_nthroot(2)?.to_string(), "3 m");
    /// assert!(DynQuantity::from(qty!(9 m)).try_nthroot(2).is_err());
    /// # Ok::<(), units::Error>(())
    /// ```
    #[cfg(any(feature = "std", feature = "libm"))]
    pub fn try_nthroot(self, n: i32) -> Result<Self, Error> {
        use crate::value::Number as Maths;

        let (dimension, (real, imaginary)) = (self.root_dimension(n)?, self.value.parts());
        if !T::IS_COMPLEX && real < 0.0 && n % 2 == 0 {
            let cause = "an even root of a negative value is not real";
            return Err(Error::new(ErrorKind::Range, cause));
        }
        let norm = Maths::hypot(real, imaginary);
        let magnitude = match n.unsigned_abs() {
            1 => norm,
            2 => Maths::sqrt(norm),
            3 => Maths::cbrt(norm),
            degree => Maths::powf(norm, 1.0 / f64::from(degree)),
        };
        let magnitude = if n < 0 { 1.0 / magnitude } else { magnitude };
        let angle = Maths::atan2(imaginary, real) / f64::from(n);
        let value = match T::IS_COMPLEX {
            true => T::from_parts(magnitude * Maths::cos(angle), magnitude * Maths::sin(angle)),
            false => T::from_parts(magnitude.copysign(real), 0.0),
        };
        self.product(value, Some(dimension), self)
    }
}

impl<T: Float> DynQuantity<T> {
    /// The absolute value.
    ///
    /// ```
    /// assert_eq!(units::DynQuantity::from(units::qty!(-2 m)).abs().si_value(), 2.0);
    /// ```
    #[inline]
    pub fn abs(self) -> Self {
        DynQuantity { value: self.value.abs(), ..self }
    }

    /// The order of two quantities.
    ///
    /// # Errors
    ///
    /// `Mismatch` for unlike dimensions, where `<` and `>` are both false, and `Range` for NaN.
    ///
    /// ```
    /// # use units::{DynQuantity, qty};
    /// assert!(DynQuantity::from(qty!(1 yd)).try_cmp(qty!(1 m))?.is_lt());
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn try_cmp(self, other: impl Into<Self>) -> Result<Ordering, Error> {
        let other = other.into();
        Expected::of(self.dimension).check(other.dimension, Kind::Plain)?;
        self.partial_cmp(&other).ok_or_else(|| Error::new(ErrorKind::Range, "NaN has no order"))
    }
}

#[inline]
#[track_caller]
pub(super) fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// Implements an operator between dynamic quantities, static quantities and bare numbers. A line
/// gives the trait and its method, the same for assignment, the `try_` method, and the method of
/// the values.
macro_rules! operators {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $checked:ident $on_values:ident,)*) => {$(
        operators!([T: Scalar] $Op $op $checked: DynQuantity<T>, DynQuantity<T>);
        operators!([D: Dim, T: Scalar] $Op $op $checked: DynQuantity<T>, Quantity<D, T>);
        operators!([D: Dim, T: Scalar] $Op $op $checked: Quantity<D, T>, DynQuantity<T>);

        impl<T: Scalar> $Op<T> for DynQuantity<T> {
            type Output = Self;

            #[inline]
            fn $op(self, number: T) -> Self {
                self.multiple(self.value.$on_values(number))
            }
        }

        impl<T: Copy, Factor> $Assign<Factor> for DynQuantity<T>
        where
            Self: $Op<Factor, Output = Self>,
        {
            #[track_caller]
            fn $assign(&mut self, factor: Factor) {
                *self = self.$op(factor);
            }
        }

        operators!(f64: $Op $op $checked);
        operators!(f32: $Op $op $checked);
    )*};
    ([$($generics:tt)*] $Op:ident $op:ident $checked:ident: $Left:ty, $Right:ty) => {
        #[doc = concat!("Panics if an exponent would pass ±30; see [`DynQuantity::", stringify!($checked), "`].")]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $Op<$Right> for $Left {
            type Output = DynQuantity<T>;

            #[inline]
            #[track_caller]
            fn $op(self, other: $Right) -> DynQuantity<T> {
                or_panic(DynQuantity::from(self).$checked(other))
            }
        }

        crate::quantity::references!([$($generics)*] $Op $op: $Left, $Right => DynQuantity<T>);
    };
    ($float:ident: $Op:ident $op:ident $checked:ident) => {
        impl<T: Scalar<Real = $float>> $Op<DynQuantity<T>> for $float {
            type Output = DynQuantity<T>;

            #[inline]
            fn $op(self, quantity: DynQuantity<T>) -> DynQuantity<T> {
                let number = DynQuantity::from_si(T::from_parts(self.into(), 0.0), Dimension::NONE);
                or_panic(number.$checked(quantity))
            }
        }
    };
}

operators! {
    Mul mul MulAssign mul_assign try_mul times,
    Div div DivAssign div_assign try_div over,
}

impl<T: Scalar> Neg for DynQuantity<T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.multiple(-self.value)
    }
}
