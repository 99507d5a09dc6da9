//! Support for the forms of `qty!` that name a type: `qty!(9.81 m/s^2, T)` and
//! `qty!(Torque: 12 N*m)`.
//!
//! A macro sees only the tokens of a type, which may be an alias or a type parameter. So it emits
//! the value in both floats, as a [`Literal`], and the items here let the type checker choose one,
//! or report why the type cannot hold the value.

use core::marker::PhantomData;

use crate::value::{Linear, Number, Primitive};
use crate::{GaugePressure, Quantity, Temperature};

/// A real and an imaginary part, in both floats. Each is rounded from the exact value, because an
/// `f32` made from the `f64` would be rounded twice.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Literal {
    pub wide: [f64; 2],
    pub narrow: [f32; 2],
}

/// The macro calls `Constant::<T>::number(literal)` to get a `T`.
///
/// An inherent function takes precedence over a trait's. Floats and complex numbers have an
/// inherent `const fn`, so `qty!` works in a `const` for them. Any other `T` falls back on
/// [`AnyNumber`].
#[doc(hidden)]
pub struct Constant<T>(PhantomData<T>);

macro_rules! floats {
    ($($float:ident $parts:ident,)*) => {$(
        #[doc(hidden)]
        impl Constant<$float> {
            #[inline(always)]
            pub const fn number(literal: Literal) -> $float {
                literal.$parts[0]
            }
        }
    )*};
}

floats!(f64 wide, f32 narrow,);

/// Gives [`Constant`] its function `number` for a generic or a user's number type.
#[doc(hidden)]
pub trait AnyNumber<T> {
    #[inline(always)]
    fn number(literal: Literal) -> T
    where
        T: Number,
    {
        T::of(if T::Real::IS_F32 { literal.narrow[0].into() } else { literal.wide[0] })
    }
}

impl<T> AnyNumber<T> for Constant<T> {}

/// A number type that is made of `f64`. The macro requires it if the value is out of range for
/// `f32`.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "the value is out of range for `{Self}`",
    note = "in SI units, an f32 holds sizes from 1e-45 to 3.4e38, and a generic float may be one",
    note = "to take what such a float makes of it, write `qty!(…).cast::<{Self}>()`"
)]
pub trait IsWide {}

#[diagnostic::do_not_recommend]
impl<T: Linear<Real: IsF64>> IsWide for T {}

/// `Real = f64` as a trait bound, so that a mismatch is reported with the message of [`IsWide`].
pub trait IsF64 {}

impl IsF64 for f64 {}

/// A complex number type. The macro requires it if the value has an imaginary part.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold an imaginary part",
    note = "name a `num_complex::Complex`, with the feature `complex`"
)]
pub trait HasImaginaryPart {}

/// Takes the target type of `qty!(Target: …)` apart. `Number` is the number type that it holds, and
/// `With` is the same target with the number type `U`, for `qty!(Target: …, U)`.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the target of `qty!`",
    note = "name a `Quantity` or a `Temperature`, as `si::Torque`; for a count, use `scaled!`"
)]
pub trait Holds<U = ()> {
    type Number;
    type With;
}

#[diagnostic::do_not_recommend]
impl<D, T, U> Holds<U> for Quantity<D, T> {
    type Number = T;
    type With = Quantity<D, U>;
}

#[diagnostic::do_not_recommend]
impl<T, U> Holds<U> for Temperature<T> {
    type Number = T;
    type With = Temperature<U>;
}

#[diagnostic::do_not_recommend]
impl<T, U> Holds<U> for GaugePressure<T> {
    type Number = T;
    type With = GaugePressure<U>;
}
