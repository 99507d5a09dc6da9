//! An unsigned big integer of fixed capacity, which lives on the stack and so needs no allocator.
//!
//! Exact rounding falls back on it when 128 bits are too few. Rounding only ever multiplies and
//! divides by one machine word at a time, so the schoolbook algorithms for that are all there is.

use super::Factor;

/// 4,096 bits. A text has at most 1,024 bytes, and that many digits take 3,402 bits. The
/// rest is for the factor of the unit.
const LIMBS: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Big {
    /// The digits in base 2^64, least significant first.
    limbs: [u64; LIMBS],
    /// The number of limbs in use. The last of them is not zero, and all after it are.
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

    /// The length in bits, without leading zeros.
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

    /// Divides, rounding down, and returns whether there was a remainder.
    pub(super) fn divide(&mut self, divisor: u64) -> bool {
        if divisor == 1 {
            return false;
        }
        let mut remainder = 0;
        for limb in self.limbs[..self.len].iter_mut().rev() {
            let wide = u128::from(remainder) << 64 | u128::from(*limb);
            *limb = (wide / u128::from(divisor)) as u64;
            // This equals `wide % divisor`, without a second 128-bit division.
            remainder = (wide as u64).wrapping_sub(limb.wrapping_mul(divisor));
        }
        self.trim();
        remainder != 0
    }

    /// Sets `self` to the integer part of `self * factor`, ignoring the factor's power of π.
    /// Returns whether a fraction was lost, or `None` if an intermediate product does not fit.
    pub(super) fn scale(&mut self, factor: Factor) -> Option<bool> {
        self.multiply_add(factor.numerator, 0)?;
        for word in power_in_words(2, factor.twos).chain(power_in_words(5, factor.fives)) {
            self.multiply_add(word, 0)?;
        }
        // Rounding down after each division gives the same result as rounding down once.
        let mut is_inexact = self.divide(factor.denominator);
        for word in power_in_words(2, -factor.twos).chain(power_in_words(5, -factor.fives)) {
            is_inexact |= self.divide(word);
        }
        Some(is_inexact)
    }

    fn trim(&mut self) {
        while self.len > 0 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}

/// Machine words whose product is `base^exponent`, for a base of 2 or 5. There are none if the
/// exponent is zero or negative.
fn power_in_words(base: u64, exponent: i32) -> impl Iterator<Item = u64> {
    // 2^63 and 5^27 are the largest powers that fit a `u64`.
    let max_per_word = if base == 2 { 63 } else { 27 };
    (0..exponent)
        .step_by(max_per_word as usize)
        .map(move |done| base.pow((exponent - done).min(max_per_word) as u32))
}
