//! Dimensions as types.
//!
//! A dimension is the tuple of its base units in the order `rad kg m K mol A cd bit s`, each with
//! its exponent: a force is `(kg, m, s<-2>)`. A single base needs no tuple, and a pure number is
//! `()`. Exponents go from -12 to 12 in steps of 1/2, and `s<-5, 2>` is s^(-5/2).
//! [`Qty!`](crate::Qty) writes these types for you.
//!
//! A function that is generic over dimensions needs one bound for each product:
//!
//! ```
//! use units::dim::{Over, Quotient, s};
//! use units::{Quantity, qty, si::Time};
//!
//! fn rate<D: Over<s>>(change: Quantity<D>, time: Time) -> Quantity<Quotient<D, s>> {
//!     change / time
//! }
//!
//! assert_eq!(rate(qty!(6 m), qty!(2 s)), qty!(3 m/s));
//! ```

// Dimensions are tuples so that the compiler's messages read as units. To see how the trait solver
// multiplies them, start at `list`, and go on to `bases` and `exponent`. Dimensions with custom
// bases have a second algebra, in `own`, `mixed` and `order`.
mod bases;
mod exponent;
pub(crate) mod list;
pub(crate) mod mixed;
pub(crate) mod order;
mod own;

pub use bases::{A, K, bit, cd, kg, m, mol, rad, s};
#[cfg(feature = "uom")]
pub(crate) use exponent::{Exponent, Marker, Zero};

pub use own::Own;

use list::{Close, DropAngle, Merge, Raise};

use crate::Dimension;

/// A type that is a dimension.
///
/// ```
/// use units::dim::{Dim, m, s};
///
/// assert_eq!(<(m, s<-1>)>::DIMENSION.to_string(), "m s^-1");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    note = "name a quantity by a type in `units::si`, or as `Qty![\"m/s\"]`"
)]
pub trait Dim: list::Open + 'static {
    /// The same dimension as a value.
    ///
    /// A dimension with [a base of your own](Own) has no such value. Code that uses this constant
    /// for it does not build.
    const DIMENSION: Dimension;

    /// The part of the dimension that is made of built-in bases.
    #[doc(hidden)]
    const SI: Dimension = Self::DIMENSION;

    /// A space and the symbol of the coherent unit, if the dimension has custom bases.
    #[doc(hidden)]
    const OWN_SUFFIX: Option<&'static str> = None;

    /// The custom bases with their exponents and definitions, for the parser.
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    const OWN_POWERS: Option<&'static units_grammar::CustomPower> = None;
}

/// Dimensions that can be multiplied.
///
/// ```
/// use units::dim::{Product, Times};
/// use units::{Quantity, qty};
///
/// fn square<D: Times<D>>(x: Quantity<D>) -> Quantity<Product<D, D>> {
///     x * x
/// }
///
/// assert_eq!(square(qty!(3 m)), qty!(9 m^2));
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot multiply the dimensions `{Self}` and `{E}`",
    label = "this product has no type",
    note = "exponents go from -12 to 12; for a generic dimension, add the bound `{Self}: Times<{E}>`"
)]
pub trait Times<E>: Dim {
    /// The product.
    type Output: Dim;
}

// Open both tuples into lists, merge the lists, and close the result. The intermediate types `L`
// and `F` are parameters, so that the compiler works each out only once.
#[diagnostic::do_not_recommend]
impl<D: Dim, E: Dim, L: Close<Tuple = F>, F: Dim> Times<E> for D
where
    D::List: Merge<E::List, Merged = L>,
{
    type Output = F;
}

/// Dimensions that can be divided.
///
/// ```
/// use units::dim::{Dim, Over, m, s};
///
/// assert_eq!(<m as Over<s>>::Output::DIMENSION.to_string(), "m s^-1");
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot divide the dimension `{Self}` by `{E}`",
    label = "this quotient has no type",
    note = "exponents go from -12 to 12; for a generic dimension, add the bound `{Self}: Over<{E}>`"
)]
pub trait Over<E>: Dim {
    /// The quotient.
    type Output: Dim;
}

#[diagnostic::do_not_recommend]
impl<D: Dim, E: Dim, L: Close<Tuple = F>, F: Dim> Over<E> for D
where
    D::List: Merge<E::Inverse, Merged = L>,
{
    type Output = F;
}

/// Dimensions that can be raised to the power `N / D`.
///
/// ```
/// use units::dim::{Dim, Pow, m};
///
/// assert_eq!(<m<3> as Pow<1, 2>>::Output::DIMENSION.to_string(), "m^(3/2)");
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot raise the dimension `{Self}` to the power {N}/{D}",
    label = "this power has no type",
    note = "exponents are multiples of 1/2, from -12 to 12"
)]
pub trait Pow<const N: i8, const D: i8 = 1>: Dim {
    /// The power.
    type Output: Dim;
}

#[diagnostic::do_not_recommend]
impl<T: Dim, const N: i8, const D: i8> Pow<N, D> for T
where
    T::List: Raise<N, D, Raised: Close<Tuple: Dim>>,
{
    type Output = <<T::List as Raise<N, D>>::Raised as Close>::Tuple;
}

/// A dimension with its radians taken out.
///
/// ```
/// use units::dim::{Dim, WithoutAngle, rad, s};
///
/// assert_eq!(<(rad, s<-1>) as WithoutAngle>::Output::DIMENSION.to_string(), "s^-1");
/// ```
pub trait WithoutAngle: Dim {
    /// The dimension without its radians.
    type Output: Dim;
}

#[diagnostic::do_not_recommend]
impl<D: Dim> WithoutAngle for D
where
    D::List: DropAngle<Rest: Close<Tuple: Dim>>,
{
    type Output = <<D::List as DropAngle>::Rest as Close>::Tuple;
}

/// The dimension of an angle, which `sin`, `cos` and `tan` require.
///
/// ```
/// use units::{Quantity, dim::IsAngle, qty};
///
/// fn is_uphill<D: IsAngle>(slope: Quantity<D>) -> bool {
///     slope.sin() > 0.0
/// }
///
/// assert!(is_uphill(qty!(5 deg)));
/// ```
#[diagnostic::on_unimplemented(
    message = "expected an angle, found `Quantity<{Self}>`",
    label = "only an angle has this function",
    note = "a ratio such as arc over radius becomes an angle by `.with_radians::<1>()`"
)]
pub trait IsAngle: Dim {}

#[diagnostic::do_not_recommend]
impl IsAngle for rad {}

/// The dimension of a pure number, which `exp`, `ln` and `asin` require.
///
/// ```
/// use units::{Quantity, dim::IsRatio, qty};
///
/// fn decibels<D: IsRatio>(gain: Quantity<D>) -> f64 {
///     10.0 * gain.log10().number()
/// }
///
/// assert_eq!(decibels(qty!(1 W) / qty!(10 mW)), 20.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a ratio, found `Quantity<{Self}>`",
    label = "only a quantity with no dimension has this function",
    note = "divide it by a quantity of the same dimension first"
)]
pub trait IsRatio: Dim {}

#[diagnostic::do_not_recommend]
impl IsRatio for () {}

/// The dimension `D × E`.
///
/// ```
/// use units::dim::{Product, m};
///
/// let area: units::Quantity<Product<m, m>> = units::qty!(2 m^2);
/// ```
pub type Product<D, E> = <D as Times<E>>::Output;

/// The dimension `D / E`.
///
/// ```
/// use units::dim::{Quotient, m, s};
///
/// let speed: units::Quantity<Quotient<m, s>> = units::qty!(2 m/s);
/// ```
pub type Quotient<D, E> = <D as Over<E>>::Output;

/// The dimension `T` to the power `N / D`.
///
/// ```
/// use units::dim::{Raised, m};
///
/// let volume: units::Quantity<Raised<m, 3>> = units::qty!(2 L);
/// ```
pub type Raised<T, const N: i8, const D: i8 = 1> = <T as Pow<N, D>>::Output;

/// The symbol of a dimension's coherent unit, such as `EUR/kg`, if it has user-defined bases.
pub(crate) const fn custom_symbol<D: Dim>() -> Option<&'static str> {
    match D::OWN_SUFFIX {
        Some(suffix) => Some(suffix.trim_ascii_start()),
        None => None,
    }
}
