//! The exact size of a unit: a ratio of integers, times powers of 2, 5 and π.
//!
//! Nearly every unit is defined by decimals, small fractions and π, so this form holds it exactly.
//! The functions are `const` so that unit constants can be combined at compile time. The build
//! script includes this file to evaluate the catalogue, so it may import nothing else from the
//! crate.

/// A positive number, `numerator / denominator × 2^twos × 5^fives × π^pi`.
///
/// Twos and fives are kept apart so that no decimal or binary prefix can overflow the ratio. A
/// product that does overflow it keeps its leading 64 bits and is marked as `rounded`.
///
/// ```
/// # use units_grammar::Factor;
/// let inch = Factor::integer(254).times(Factor::power_of_ten(-4));
/// assert_eq!(inch.ratio(), Some((127, 5000)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor {
    /// Never zero.
    pub numerator: u64,
    /// Never zero.
    pub denominator: u64,
    /// The power of two.
    pub twos: i32,
    /// The power of five.
    pub fives: i32,
    /// The power of π.
    pub pi: i32,
    /// Whether digits were lost.
    pub rounded: bool,
}

/// The powers of five that fit a `u64`.
pub(super) const POWERS_OF_FIVE: [u64; 28] = {
    let mut powers = [1; 28];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = 5 * powers[i - 1];
        i += 1;
    }
    powers
};

/// The largest power of 2, 5 or π that [`Factor::powi`] gives. It is far outside the range of every
/// float, and small enough that thousands of such powers add up within an `i32`.
const MAX_POWER: u32 = 1_000_000;

impl Factor {
    /// The factor of a coherent SI unit.
    pub const ONE: Factor = Factor::powers(0, 0);

    /// π. It is kept as a power, so that it cancels exactly, as in `180 deg / pi`.
    pub const PI: Factor = Factor { pi: 1, ..Factor::ONE };

    /// π rounded to 64 bits: the numerator is π × 2^62.
    const PI_DIGITS: Factor =
        Factor { numerator: 0xC90F_DAA2_2168_C235, rounded: true, ..Factor::powers(-62, 0) };

    /// `2^twos × 5^fives`.
    #[inline]
    pub const fn powers(twos: i32, fives: i32) -> Factor {
        Factor { numerator: 1, denominator: 1, twos, fives, pi: 0, rounded: false }
    }

    /// `10^exponent`.
    #[inline]
    pub const fn power_of_ten(exponent: i32) -> Factor {
        Factor::powers(exponent, exponent)
    }

    /// A positive integer. Zero has no factor and is taken as one.
    #[inline]
    pub const fn integer(value: u128) -> Factor {
        if value <= 1 {
            return Factor::ONE;
        }
        let twos = value.trailing_zeros();
        let mut rest = value >> twos;
        let mut fives = 0;
        // The same loop as below, in 64 bits, where division is far cheaper.
        if rest <= u64::MAX as u128 {
            let mut word = rest as u64;
            while word.is_multiple_of(5) {
                (word, fives) = (word / 5, fives + 1);
            }
            return Factor { numerator: word, ..Factor::powers(twos as i32, fives) };
        }
        while rest.is_multiple_of(5) {
            rest /= 5;
            fives += 1;
        }
        Factor::powers(twos as i32, fives).with_ratio(rest, 1)
    }

    /// The product. To save a gcd, the ratio is reduced only if it would otherwise overflow.
    #[inline]
    pub const fn times(self, other: Factor) -> Factor {
        let powers = Factor {
            pi: self.pi.saturating_add(other.pi),
            rounded: self.rounded | other.rounded,
            ..Factor::powers(
                self.twos.saturating_add(other.twos),
                self.fives.saturating_add(other.fives),
            )
        };
        match (
            self.numerator.checked_mul(other.numerator),
            self.denominator.checked_mul(other.denominator),
        ) {
            (Some(numerator), Some(denominator)) => Factor { numerator, denominator, ..powers },
            _ => powers.with_ratio(
                self.numerator as u128 * other.numerator as u128,
                self.denominator as u128 * other.denominator as u128,
            ),
        }
    }

    /// The product, or `None` if it would have to be reduced or rounded. The fast path uses this.
    #[cfg(feature = "parser")]
    #[inline(always)]
    pub(crate) fn small_times(self, other: Factor) -> Option<Factor> {
        Some(Factor {
            numerator: self.numerator.checked_mul(other.numerator)?,
            denominator: self.denominator.checked_mul(other.denominator)?,
            twos: self.twos.checked_add(other.twos)?,
            fives: self.fives.checked_add(other.fives)?,
            pi: self.pi.checked_add(other.pi)?,
            rounded: self.rounded | other.rounded,
        })
    }

    /// The quotient.
    #[inline]
    pub const fn over(self, other: Factor) -> Factor {
        self.times(other.reciprocal())
    }

    /// One over the factor.
    #[inline]
    pub const fn reciprocal(self) -> Factor {
        Factor {
            numerator: self.denominator,
            denominator: self.numerator,
            twos: self.twos.saturating_neg(),
            fives: self.fives.saturating_neg(),
            pi: self.pi.saturating_neg(),
            rounded: self.rounded,
        }
    }

    /// An integer power, by repeated squaring. `None` if it is far outside the range of any float.
    #[inline]
    pub const fn powi(self, exponent: i32) -> Option<Factor> {
        let mut square = if exponent < 0 { self.reciprocal() } else { self };
        let mut remaining = exponent.unsigned_abs();
        if remaining == 1 && !square.is_out_of_range() {
            return Some(square);
        }
        let mut power = Factor::ONE;
        loop {
            if remaining & 1 == 1 {
                power = power.times(square);
            }
            remaining >>= 1;
            if power.is_out_of_range() || square.is_out_of_range() {
                return None;
            }
            if remaining == 0 {
                return Some(power);
            }
            square = square.times(square);
        }
    }

    /// The power `halves / 2`.
    pub const fn pow_halves(self, halves: i32) -> Option<Factor> {
        if halves % 2 == 0 { self.powi(halves / 2) } else { self.sqrt().powi(halves) }
    }

    /// The square root: exact for a perfect square, and otherwise rounded down to 64 bits.
    const fn sqrt(self) -> Factor {
        let square = if self.pi % 2 == 0 { self.reduced() } else { self.without_pi() };
        // An odd power of 2 or 5 cannot be halved, so one 2 or one 5 moves under the root.
        let odd = (1 + (square.twos & 1) as u128) * (1 + 4 * (square.fives & 1) as u128);
        let (top, top_shift, top_exact) = root(square.numerator as u128 * odd);
        let (bottom, bottom_shift, bottom_exact) = root(square.denominator as u128);
        Factor {
            numerator: top,
            denominator: bottom,
            twos: (square.twos >> 1) - top_shift + bottom_shift,
            fives: square.fives >> 1,
            pi: square.pi / 2,
            rounded: square.rounded || !top_exact || !bottom_exact,
        }
    }

    /// The same number with the digits of π multiplied in.
    pub const fn without_pi(self) -> Factor {
        let rest = Factor { pi: 0, ..self };
        match Factor::PI_DIGITS.powi(self.pi) {
            Some(digits) => rest.times(digits),
            None => rest.times(Factor::powers(self.pi.signum() * MAX_POWER as i32, 0)),
        }
    }

    /// The same number in lowest terms. Equal exact factors are then `==`.
    pub const fn reduced(self) -> Factor {
        self.with_ratio(self.numerator as u128, self.denominator as u128)
    }

    /// The factor apart from its π, as a fraction in lowest terms, if that is exact and fits.
    pub const fn ratio(self) -> Option<(u128, u128)> {
        let Factor { numerator, denominator, twos, fives, rounded, .. } = self.reduced();
        match (
            rounded,
            times_positive_powers(numerator, twos, fives),
            times_positive_powers(denominator, -twos, -fives),
        ) {
            (false, Some(top), Some(bottom)) => Some((top, bottom)),
            _ => None,
        }
    }

    /// The exponent, if the factor is a power of ten.
    pub const fn as_power_of_ten(self) -> Option<i32> {
        let plain = self.numerator == self.denominator && self.pi == 0 && !self.rounded;
        if plain && self.twos == self.fives { Some(self.twos) } else { None }
    }

    /// The base-two logarithm of the factor apart from its π, to within 2.
    pub const fn rough_log2(self) -> i64 {
        // log2(5) in fixed point, with 30 bits after the point.
        const LOG2_FIVE_Q30: i64 = 2_493_151_308;
        self.numerator.ilog2() as i64 - self.denominator.ilog2() as i64
            + self.twos as i64
            + ((self.fives as i64 * LOG2_FIVE_Q30) >> 30)
    }

    /// The bitwise or stands in for the maximum. It may be up to twice as large, which is harmless
    /// for a limit this loose.
    #[inline]
    const fn is_out_of_range(self) -> bool {
        self.twos.unsigned_abs() | self.fives.unsigned_abs() | self.pi.unsigned_abs() > MAX_POWER
    }

    /// Replaces the ratio, cancelling what cancels and rounding what still does not fit.
    #[cold]
    const fn with_ratio(self, numerator: u128, denominator: u128) -> Factor {
        let common = gcd(numerator, denominator);
        let (numerator, up) = leading_bits(numerator / common);
        let (denominator, down) = leading_bits(denominator / common);
        Factor {
            numerator,
            denominator,
            twos: self.twos.saturating_add(up - down),
            rounded: self.rounded || up > 0 || down > 0,
            ..self
        }
    }
}

/// The greatest common divisor, by Euclid's algorithm.
///
/// ```
/// assert_eq!(units_grammar::gcd(12, 18), 6);
/// ```
pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// `value × 2^twos × 5^fives`, where a negative power counts as zero. `None` on overflow.
#[inline]
pub(super) const fn times_positive_powers(value: u64, twos: i32, fives: i32) -> Option<u128> {
    // The usual case needs no loop: `POWERS_OF_FIVE` has 28 entries, and so small a shift fits.
    if let (0..28, 0..28) = (twos, fives)
        && let Some(odd) = value.checked_mul(POWERS_OF_FIVE[fives as usize])
    {
        return Some((odd as u128) << twos);
    }
    let twos = 2u128.checked_pow(if twos > 0 { twos as u32 } else { 0 });
    let fives = 5u128.checked_pow(if fives > 0 { fives as u32 } else { 0 });
    let (Some(twos), Some(fives)) = (twos, fives) else { return None };
    let Some(powers) = twos.checked_mul(fives) else { return None };
    powers.checked_mul(value as u128)
}

/// The leading 64 bits of `value`, rounded half up, and the number of bits that were dropped.
const fn leading_bits(value: u128) -> (u64, i32) {
    let dropped = 64u32.saturating_sub(value.leading_zeros());
    if dropped == 0 {
        return (value as u64, 0);
    }
    let half = (value >> (dropped - 1)) as u64 & 1;
    (((value >> dropped) as u64).saturating_add(half), dropped as i32)
}

/// The square root of `value` as `(root, shift, is_exact)`, which stands for `root / 2^shift`.
const fn root(value: u128) -> (u64, i32, bool) {
    let whole = value.isqrt();
    if whole * whole == value {
        return (whole as u64, 0, true);
    }
    // Fill the 128 bits, by an even shift, so that the integer root has 64 significant bits.
    let shift = value.leading_zeros() / 2;
    ((value << (2 * shift)).isqrt() as u64, shift as i32, false)
}
