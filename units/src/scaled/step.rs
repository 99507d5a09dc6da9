//! The size of an integer quantity's unit, as a type. `Scaled!` writes a [`Scale`], and conversions
//! work out the [`ratio`] of two scales at compile time.

use units_grammar::{Factor, gcd};

/// `NUMERATOR / DENOMINATOR × π^PI` of a coherent SI unit: a millivolt is `Scale<1, 1000>`.
///
/// To read a `Scaled` from text, the numerator and the denominator must each fit 64 bits once their
/// factors 2 and 5 are divided out. Otherwise `parse` and `Deserialize` do not compile for it.
///
/// ```
/// use units::{Scale, Scaled, dim};
///
/// let tick: Scaled<dim::s, Scale<1, 32768>, u32> = <Scaled!["s/32768", u32]>::new(1);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Scale<const NUMERATOR: u128, const DENOMINATOR: u128 = 1, const PI: i8 = 0>;

/// Any [`Scale`], for generic code.
///
/// ```
/// use units::{Scaled, Step, dim, qty, scaled, si::Time};
///
/// fn seconds<S: Step>(ticks: Scaled<dim::s, S, u32>) -> Time {
///     ticks.into()
/// }
///
/// assert_eq!(seconds(<Scaled!["ms", u32]>::new(1500)), qty!(1.5 s));
/// ```
pub trait Step: Sizes {}

/// The parameters of a [`Scale`] as constants. This trait seals [`Step`].
pub trait Sizes {
    const NUMERATOR: u128;
    const DENOMINATOR: u128;
    const PI: i8;
    const FACTOR: Factor = {
        assert!(Self::NUMERATOR > 0 && Self::DENOMINATOR > 0, "a scale is a positive number");
        let ratio = Factor::integer(Self::NUMERATOR).over(Factor::integer(Self::DENOMINATOR));
        Factor { pi: Self::PI as i32, ..ratio }
    };
}

impl<const N: u128, const D: u128, const P: i8> Sizes for Scale<N, D, P> {
    const NUMERATOR: u128 = N;
    const DENOMINATOR: u128 = D;
    const PI: i8 = P;
}

impl<const N: u128, const D: u128, const P: i8> Step for Scale<N, D, P> {}

/// The numerator of a scale times its power of π.
pub(super) const fn numerator_with_pi<S: Step>() -> f64 {
    // `powi` is not a `const fn`.
    let (mut power, mut remaining) = (1.0, S::PI.unsigned_abs());
    while remaining > 0 {
        (power, remaining) = (power * core::f64::consts::PI, remaining - 1);
    }
    S::NUMERATOR as f64 * if S::PI < 0 { 1.0 / power } else { power }
}

/// `From / To` as a numerator and a denominator in lowest terms. It is `None` if either exceeds
/// 128 bits, or if a power of π remains, as from degrees to radians.
pub(super) const fn ratio<From: Step, To: Step>() -> Option<(u128, u128)> {
    // Cancel before multiplying, so that the products overflow less often.
    let above = gcd(From::NUMERATOR, To::NUMERATOR);
    let below = gcd(From::DENOMINATOR, To::DENOMINATOR);
    let numerator = (From::NUMERATOR / above).checked_mul(To::DENOMINATOR / below);
    let denominator = (From::DENOMINATOR / below).checked_mul(To::NUMERATOR / above);
    match (numerator, denominator) {
        (Some(numerator), Some(denominator)) if From::PI == To::PI => {
            // A scale that a user wrote out, such as `Scale<2, 4>`, need not be in lowest terms.
            let common = gcd(numerator, denominator);
            Some((numerator / common, denominator / common))
        }
        _ => None,
    }
}
