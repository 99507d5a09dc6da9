//! The numbers that the evaluator computes with.
//!
//! [`Exact`] holds nearly every value. [`Real`] adds literals that are too long for it and
//! infinities, and [`Complex`] adds an imaginary part. There is no NaN: an operation that would
//! give one returns a [`NoResult`], which becomes an error message.

use alloc::boxed::Box;

use super::binary::Unpacked;
use super::{Big, Exact, Factor};

/// Why arithmetic has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoResult {
    DivisionByZero,
    NotANumber,
    OutOfRange,
}

/// A real number, or an infinity.
#[derive(Clone, Debug)]
pub(crate) enum Real {
    Finite(Exact),
    /// A literal of more than 128 bits: its digits, whether it is negative, and a factor. All the
    /// digits are kept, because the last one can decide which way a near tie rounds.
    Long(Box<Big>, bool, Factor),
    Infinite {
        negative: bool,
    },
}

impl Real {
    /// The value, unless it is infinite. A long literal is cut to its leading 64 bits.
    pub(crate) fn finite(&self) -> Option<Exact> {
        match self {
            Real::Finite(exact) => Some(*exact),
            Real::Long(digits, negative, factor) => {
                let leading = Unpacked::of_big((**digits).clone(), Factor::ONE);
                let twos = Factor { rounded: true, ..Factor::powers(leading.exponent as i32, 0) };
                Some(Exact::new(*negative, leading.mantissa.into(), factor.times(twos)))
            }
            Real::Infinite { .. } => None,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Real::Finite(Exact { coefficient: 0, .. }))
    }

    /// Whether the number is negative or is -0.
    pub(crate) fn has_minus_sign(&self) -> bool {
        match *self {
            Real::Finite(Exact { negative, .. })
            | Real::Long(_, negative, _)
            | Real::Infinite { negative } => negative,
        }
    }

    fn negate(&mut self) {
        match self {
            Real::Finite(Exact { negative, .. })
            | Real::Long(_, negative, _)
            | Real::Infinite { negative } => *negative = !*negative,
        }
    }

    fn scale(&mut self, by: Factor) {
        if let Real::Finite(Exact { factor, .. }) | Real::Long(_, _, factor) = self {
            *factor = factor.times(by);
        }
    }

    fn times(&self, other: &Real) -> Result<Real, NoResult> {
        let negative = self.has_minus_sign() != other.has_minus_sign();
        match (self, other) {
            (Real::Long(digits, _, factor), Real::Finite(short))
            | (Real::Finite(short), Real::Long(digits, _, factor)) => Ok(match short.magnitude() {
                Some(size) => Real::Long(digits.clone(), negative, factor.times(size)),
                None => Real::Finite(Exact { negative, ..Exact::ZERO }),
            }),
            _ => match (self.finite(), other.finite()) {
                (Some(a), Some(b)) => Ok(Real::Finite(a.times(b))),
                _ if self.is_zero() || other.is_zero() => Err(NoResult::NotANumber),
                _ => Ok(Real::Infinite { negative }),
            },
        }
    }

    fn plus(&self, other: &Real) -> Result<Real, NoResult> {
        match (self.finite(), other.finite()) {
            (Some(a), Some(b)) => Ok(Real::Finite(a.plus(b))),
            (Some(_), None) => Ok(other.clone()),
            (None, None) if self.has_minus_sign() != other.has_minus_sign() => {
                Err(NoResult::NotANumber)
            }
            (None, _) => Ok(self.clone()),
        }
    }

    /// The power `halves / 2`.
    fn pow_halves(&self, halves: i32) -> Result<Real, NoResult> {
        let is_root = halves % 2 != 0;
        if is_root && self.has_minus_sign() && !self.is_zero() {
            return Err(NoResult::NotANumber);
        }
        // Only an odd integer power keeps a minus sign.
        let negative = self.has_minus_sign() && halves.rem_euclid(4) == 2;
        match self.finite().and_then(Exact::magnitude) {
            _ if halves == 0 => Ok(Real::Finite(Factor::ONE.into())),
            Some(magnitude) => {
                let power = magnitude.pow_halves(halves).ok_or(NoResult::OutOfRange)?;
                Ok(Real::Finite(Exact::new(negative, 1, power)))
            }
            // Only zero and the infinities have no magnitude.
            None if self.is_zero() && halves < 0 => Err(NoResult::DivisionByZero),
            None if self.is_zero() || halves < 0 => {
                Ok(Real::Finite(Exact { negative, ..Exact::ZERO }))
            }
            None => Ok(Real::Infinite { negative }),
        }
    }

    pub(crate) fn to_f64(&self) -> f64 {
        let size = match self {
            Real::Finite(exact) => return exact.to_f64(),
            Real::Long(digits, _, factor) => Unpacked::of_big((**digits).clone(), *factor).to_f64(),
            Real::Infinite { .. } => f64::INFINITY,
        };
        if self.has_minus_sign() { -size } else { size }
    }

    pub(crate) fn to_f32(&self) -> f32 {
        let size = match self {
            Real::Finite(exact) => return exact.to_f32(),
            Real::Long(digits, _, factor) => Unpacked::of_big((**digits).clone(), *factor).to_f32(),
            Real::Infinite { .. } => f32::INFINITY,
        };
        if self.has_minus_sign() { -size } else { size }
    }
}

/// A complex number. A part that was never written is absent rather than zero, so it cannot
/// turn an infinity into NaN or change the sign of a zero. The type is public only because the
/// trait `Numeric` names it.
#[derive(Clone, Debug)]
pub struct Complex {
    pub(crate) real: Option<Real>,
    /// Boxed, because it is nearly always absent.
    pub(crate) imaginary: Option<Box<Real>>,
}

impl Complex {
    pub(crate) fn imaginary(part: Real) -> Complex {
        Complex { real: None, imaginary: Some(Box::new(part)) }
    }

    /// The value, unless it has an imaginary part other than zero.
    pub(crate) fn as_real(&self) -> Option<&Real> {
        static ZERO: Real = Real::Finite(Exact::ZERO);
        let is_real = self.imaginary.as_deref().is_none_or(Real::is_zero);
        is_real.then(|| self.real.as_ref().unwrap_or(&ZERO))
    }

    pub(crate) fn as_exact(&self) -> Option<Exact> {
        self.as_real()?.finite()
    }

    fn parts(&mut self) -> impl Iterator<Item = &mut Real> {
        self.real.as_mut().into_iter().chain(self.imaginary.as_deref_mut())
    }

    pub(crate) fn negate(&mut self) {
        self.parts().for_each(Real::negate);
    }

    pub(crate) fn scale(&mut self, by: Factor) {
        self.parts().for_each(|part| part.scale(by));
    }

    pub(crate) fn plus(&self, other: &Complex) -> Result<Complex, NoResult> {
        Ok(Complex {
            real: sum(self.real.as_ref(), other.real.as_ref())?,
            imaginary: sum(self.imaginary.as_deref(), other.imaginary.as_deref())?.map(Box::new),
        })
    }

    pub(crate) fn times(&self, other: &Complex) -> Result<Complex, NoResult> {
        // (a + bi)(c + di) = (ac - bd) + (ad + bc)i
        let (a, b) = (self.real.as_ref(), self.imaginary.as_deref());
        let (c, d) = (other.real.as_ref(), other.imaginary.as_deref());
        let mut bd = product(b, d)?;
        bd.iter_mut().for_each(Real::negate);
        Ok(Complex {
            real: sum(product(a, c)?.as_ref(), bd.as_ref())?,
            imaginary: sum(product(a, d)?.as_ref(), product(b, c)?.as_ref())?.map(Box::new),
        })
    }

    /// The power `halves / 2`. A number with an imaginary part has only integer powers.
    pub(crate) fn pow_halves(&self, halves: i32) -> Result<Complex, NoResult> {
        if let Some(real) = self.as_real() {
            return real.pow_halves(halves).map(Complex::from);
        }
        if halves % 2 != 0 {
            return Err(NoResult::NotANumber);
        }
        // The power is found by repeated multiplication, so a limit of 64 bounds the work.
        if halves.abs() > 2 * 64 {
            return Err(NoResult::OutOfRange);
        }
        let base = if halves < 0 { self.complex_reciprocal()? } else { self.clone() };
        let power = (0..halves.abs() / 2)
            .try_fold(Complex::from(Exact::from(Factor::ONE)), |power, _| power.times(&base))?;
        // `powi(1)` applies the range limit of a real power, so that nested powers cannot grow
        // forever.
        let parts = power.real.iter().chain(power.imaginary.as_deref());
        let is_out_of_range =
            parts.filter_map(Real::finite).any(|part| part.factor.powi(1).is_none());
        if is_out_of_range { Err(NoResult::OutOfRange) } else { Ok(power) }
    }

    fn complex_reciprocal(&self) -> Result<Complex, NoResult> {
        let mut conjugate = self.clone();
        conjugate.imaginary.iter_mut().for_each(|part| part.negate());
        let norm_squared = self.times(&conjugate)?.real.ok_or(NoResult::DivisionByZero)?;
        conjugate.times(&norm_squared.pow_halves(-2)?.into())
    }
}

impl From<Real> for Complex {
    fn from(real: Real) -> Complex {
        Complex { real: Some(real), imaginary: None }
    }
}

impl From<Exact> for Complex {
    fn from(exact: Exact) -> Complex {
        Real::Finite(exact).into()
    }
}

/// The sum of two parts, either of which may be absent.
fn sum(a: Option<&Real>, b: Option<&Real>) -> Result<Option<Real>, NoResult> {
    match (a, b) {
        (Some(a), Some(b)) => a.plus(b).map(Some),
        _ => Ok(a.or(b).cloned()),
    }
}

/// The product of two parts, which is absent if either is.
fn product(a: Option<&Real>, b: Option<&Real>) -> Result<Option<Real>, NoResult> {
    a.zip(b).map(|(a, b)| a.times(b)).transpose()
}
