//! A large natural number on the stack, with the few operations that exact rounding needs.

use super::Factor;

/// Enough for a literal of 1,024 digits times a unit.
const LIMBS: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Big {
    limbs: [u64; LIMBS],
    len: usize,
}

impl Big {
    pub(crate) fn new(value: u128) -> Big {
        let mut big = Big { limbs: [0; LIMBS], len: 2 };
        big.limbs[0] = value as u64;
        big.limbs[1] = (value >> 64) as u64;
        big.trim();
        big
    }

    pub(super) fn bits(&self) -> i64 {
        match self.len {
            0 => 0,
            len => 64 * len as i64 - i64::from(self.limbs[len - 1].leading_zeros()),
        }
    }

    pub(super) fn to_u128(&self) -> Option<u128> {
        (self.len <= 2).then(|| u128::from(self.limbs[1]) << 64 | u128::from(self.limbs[0]))
    }

    /// Sets `self` to `self * multiplier + addend`, unless that does not fit.
    pub(crate) fn multiply_add(&mut self, multiplier: u64, addend: u64) -> Option<()> {
        let mut carry = addend;
        for limb in &mut self.limbs[..self.len] {
            let wide = u128::from(*limb) * u128::from(multiplier) + u128::from(carry);
            *limb = wide as u64;
            carry = (wide >> 64) as u64;
        }
        if carry != 0 {
            *self.limbs.get_mut(self.len)? = carry;
            self.len += 1;
        }
        Some(())
    }

    /// Divides, and says whether anything remained.
    pub(super) fn divide(&mut self, divisor: u64) -> bool {
        if divisor == 1 {
            return false;
        }
        let mut remainder = 0;
        for limb in self.limbs[..self.len].iter_mut().rev() {
            let wide = u128::from(remainder) << 64 | u128::from(*limb);
            *limb = (wide / u128::from(divisor)) as u64;
            remainder = (wide as u64).wrapping_sub(limb.wrapping_mul(divisor));
        }
        self.trim();
        remainder != 0
    }

    /// Sets `self` to the whole part of `self * factor`, π aside, and says whether a fraction was
    /// dropped. `None` if a step does not fit.
    pub(super) fn scale(&mut self, factor: Factor) -> Option<bool> {
        self.multiply_add(factor.numerator, 0)?;
        for step in steps(2, factor.twos).chain(steps(5, factor.fives)) {
            self.multiply_add(step, 0)?;
        }
        // Flooring after each division gives the same as flooring once.
        let mut dropped = self.divide(factor.denominator);
        for step in steps(2, -factor.twos).chain(steps(5, -factor.fives)) {
            dropped |= self.divide(step);
        }
        Some(dropped)
    }

    fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}

/// Machine words whose product is `base^exponent`; none for an exponent below one.
fn steps(base: u64, exponent: i32) -> impl Iterator<Item = u64> {
    let most = if base == 2 { 63 } else { 27 };
    (0..exponent)
        .step_by(most as usize)
        .map(move |done| base.pow((exponent - done).min(most) as u32))
}
