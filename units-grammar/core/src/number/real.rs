//! The numbers that an expression can have: also very long, infinite or complex ones.

use alloc::boxed::Box;

use super::binary::Binary;
use super::{Big, Exact, Factor};

/// Why arithmetic has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoResult {
    DivisionByZero,
    NotANumber,
    OutOfRange,
}

#[derive(Clone, Debug)]
pub(crate) enum Real {
    Finite(Exact),
    /// A literal of more than 128 bits, times a sign and a factor. Its last digit can still
    /// decide the rounding.
    Long(Box<Big>, bool, Factor),
    Infinite {
        negative: bool,
    },
}

impl Real {
    /// The finite value, with a long literal cut to its leading bits.
    pub(crate) fn finite(&self) -> Option<Exact> {
        match self {
            Real::Finite(exact) => Some(*exact),
            Real::Long(digits, negative, factor) => {
                let leading = Binary::of_big((**digits).clone(), Factor::ONE);
                let twos = Factor { rounded: true, ..Factor::powers(leading.exponent as i32, 0) };
                Some(Exact::new(*negative, leading.mantissa.into(), factor.times(twos)))
            }
            Real::Infinite { .. } => None,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Real::Finite(Exact { count: 0, .. }))
    }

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

    fn pow_halves(&self, halves: i32) -> Result<Real, NoResult> {
        if halves % 2 != 0 && self.has_minus_sign() && !self.is_zero() {
            return Err(NoResult::NotANumber);
        }
        let negative = self.has_minus_sign() && halves.rem_euclid(4) == 2;
        let zero = Real::Finite(Exact { negative, ..Exact::ZERO });
        match (self.finite().map(Exact::magnitude), halves.signum()) {
            (_, 0) => Ok(Real::Finite(Factor::ONE.into())),
            (Some(Some(size)), _) => {
                let power = size.pow_halves(halves).ok_or(NoResult::OutOfRange)?;
                Ok(Real::Finite(Exact::new(negative, 1, power)))
            }
            (Some(None), -1) => Err(NoResult::DivisionByZero),
            (Some(None), _) | (None, -1) => Ok(zero),
            (None, _) => Ok(Real::Infinite { negative }),
        }
    }

    pub(crate) fn to_f64(&self) -> f64 {
        let size = match self {
            Real::Finite(exact) => return exact.to_f64(),
            Real::Long(digits, _, factor) => Binary::of_big((**digits).clone(), *factor).to_f64(),
            Real::Infinite { .. } => f64::INFINITY,
        };
        if self.has_minus_sign() { -size } else { size }
    }

    pub(crate) fn to_f32(&self) -> f32 {
        let size = match self {
            Real::Finite(exact) => return exact.to_f32(),
            Real::Long(digits, _, factor) => Binary::of_big((**digits).clone(), *factor).to_f32(),
            Real::Infinite { .. } => f32::INFINITY,
        };
        if self.has_minus_sign() { -size } else { size }
    }
}

/// A complex number. A part that was never written is absent rather than zero, so it cannot
/// turn an infinity into NaN or change the sign of a zero.
#[derive(Clone, Debug)]
pub(crate) struct Number {
    pub(crate) real: Option<Real>,
    pub(crate) imaginary: Option<Box<Real>>,
}

impl Number {
    pub(crate) fn imaginary(part: Real) -> Number {
        Number { real: None, imaginary: Some(Box::new(part)) }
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

    pub(crate) fn plus(&self, other: &Number) -> Result<Number, NoResult> {
        Ok(Number {
            real: sum(self.real.as_ref(), other.real.as_ref())?,
            imaginary: sum(self.imaginary.as_deref(), other.imaginary.as_deref())?.map(Box::new),
        })
    }

    pub(crate) fn times(&self, other: &Number) -> Result<Number, NoResult> {
        let (a, b) = (self.real.as_ref(), self.imaginary.as_deref());
        let (c, d) = (other.real.as_ref(), other.imaginary.as_deref());
        if b.is_none() && d.is_none() {
            return Ok(Number { real: product(a, c)?, imaginary: None });
        }
        let mut bd = product(b, d)?;
        bd.iter_mut().for_each(Real::negate);
        Ok(Number {
            real: sum(product(a, c)?.as_ref(), bd.as_ref())?,
            imaginary: sum(product(a, d)?.as_ref(), product(b, c)?.as_ref())?.map(Box::new),
        })
    }

    pub(crate) fn pow_halves(&self, halves: i32) -> Result<Number, NoResult> {
        if let Some(real) = self.as_real() {
            return real.pow_halves(halves).map(Number::from);
        }
        if halves % 2 != 0 {
            return Err(NoResult::NotANumber);
        }
        if halves.abs() > 2 * 64 {
            return Err(NoResult::OutOfRange);
        }
        let base = if halves < 0 { self.complex_reciprocal()? } else { self.clone() };
        let power = (0..halves.abs() / 2)
            .try_fold(Number::from(Exact::from(Factor::ONE)), |power, _| power.times(&base))?;
        // As for a real power, which bounds how far nested powers can grow.
        let parts = power.real.iter().chain(power.imaginary.as_deref());
        let absurd = parts.filter_map(Real::finite).any(|part| part.factor.powi(1).is_none());
        if absurd { Err(NoResult::OutOfRange) } else { Ok(power) }
    }

    fn complex_reciprocal(&self) -> Result<Number, NoResult> {
        let mut conjugate = self.clone();
        conjugate.imaginary.iter_mut().for_each(|part| part.negate());
        let norm_squared = self.times(&conjugate)?.real.ok_or(NoResult::DivisionByZero)?;
        conjugate.times(&norm_squared.pow_halves(-2)?.into())
    }
}

impl From<Real> for Number {
    fn from(real: Real) -> Number {
        Number { real: Some(real), imaginary: None }
    }
}

impl From<Exact> for Number {
    fn from(exact: Exact) -> Number {
        Real::Finite(exact).into()
    }
}

fn sum(a: Option<&Real>, b: Option<&Real>) -> Result<Option<Real>, NoResult> {
    match (a, b) {
        (Some(a), Some(b)) => a.plus(b).map(Some),
        _ => Ok(a.or(b).cloned()),
    }
}

fn product(a: Option<&Real>, b: Option<&Real>) -> Result<Option<Real>, NoResult> {
    a.zip(b).map(|(a, b)| a.times(b)).transpose()
}
