//! Rounds an exact result to the caller's number type.
//!
//! This is the last step of the grammar's path and of the fast path, and the only rounding of a
//! number times a unit. Overflow, and underflow to zero, are errors.

use alloc::format;

use crate::number::{Complex, Real};
use crate::{Error, ErrorKind, Exact};

/// A type that a value is read into: `f64`, `f32`, [`Exact`], or a pair of floats for a complex
/// number.
///
/// ```
/// # use units_grammar::{Options, Expected, parse};
/// let current = parse::<[f64; 2]>("(1 + 2i) mA", Expected::ANY, &Options::new()).unwrap();
/// assert_eq!(current.value, [0.001, 0.002]);
/// ```
pub trait Numeric: Sized {
    /// Whether the type can hold an imaginary part.
    const IS_COMPLEX: bool = false;

    /// The nearest value, or `None` if that is out of range. The fast path calls this.
    fn from_exact(exact: Exact) -> Option<Self>;

    /// The nearest value, or an error that says why there is none. The grammar's path calls this.
    fn from_unrounded(number: &Complex) -> Result<Self, Error>;
}

fn real_part(number: &Complex) -> Result<&Real, Error> {
    number
        .as_real()
        .ok_or_else(|| Error::imaginary_part().advise("read it into a complex quantity"))
}

#[cold]
fn out_of_range(is_large: bool, float: &str, bounds: &str) -> Error {
    let size = if is_large { "large" } else { "small" };
    Error::new(ErrorKind::Range, format!("the value is too {size}"))
        .advise(format!("in SI units, an {float} holds sizes from {bounds}"))
}

/// Implements [`Numeric`] for a float, and for a pair of them as a complex number.
macro_rules! float {
    ($float:ident, $to_float:ident, $round:ident, $bounds:literal) => {
        fn $round(real: &Real) -> Result<$float, Error> {
            let value = real.$to_float();
            let overflowed = value.is_infinite() && !matches!(real, Real::Infinite { .. });
            if overflowed || (value == 0.0 && !real.is_zero()) {
                return Err(out_of_range(overflowed, stringify!($float), $bounds));
            }
            Ok(value)
        }

        impl Numeric for $float {
            #[inline(always)]
            fn from_exact(exact: Exact) -> Option<$float> {
                let value = exact.$to_float();
                (value.is_finite() && (value != 0.0 || exact.coefficient == 0)).then_some(value)
            }

            fn from_unrounded(number: &Complex) -> Result<$float, Error> {
                $round(real_part(number)?)
            }
        }

        impl Numeric for [$float; 2] {
            const IS_COMPLEX: bool = true;

            fn from_exact(exact: Exact) -> Option<[$float; 2]> {
                Some([$float::from_exact(exact)?, 0.0])
            }

            fn from_unrounded(number: &Complex) -> Result<[$float; 2], Error> {
                let part = |part: Option<&Real>| part.map_or(Ok(0.0), $round);
                Ok([part(number.real.as_ref())?, part(number.imaginary.as_deref())?])
            }
        }
    };
}

float!(f64, to_f64, round_to_f64, "5e-324 to 1.8e308");
float!(f32, to_f32, round_to_f32, "1e-45 to 3.4e38");

impl Numeric for Exact {
    #[inline]
    fn from_exact(exact: Exact) -> Option<Exact> {
        Some(exact)
    }

    fn from_unrounded(number: &Complex) -> Result<Exact, Error> {
        real_part(number)?.finite().ok_or_else(|| {
            Error::new(ErrorKind::Range, "the value is infinite").advise("a count is finite")
        })
    }
}
