//! Numbers of about 100 bits, each the sum of two floats. They take little time and little flash.

use core::f64::consts::PI;

use units_grammar::Factor;

/// What `PI` lacks.
const REST_OF_PI: f64 = 1.224_646_799_147_353_2e-16;

/// The powers of five that a float holds exactly.
const FIVES: [f64; 23] = {
    let (mut powers, mut at) = ([1.0; 23], 1);
    while at < powers.len() {
        powers[at] = 5.0 * powers[at - 1];
        at += 1;
    }
    powers
};

#[derive(Clone, Copy)]
pub(super) struct DoubleDouble {
    pub(super) high: f64,
    pub(super) low: f64,
}

impl DoubleDouble {
    #[inline]
    pub(super) fn exact(high: f64) -> DoubleDouble {
        DoubleDouble { high, low: 0.0 }
    }

    #[inline]
    fn whole(number: u64) -> DoubleDouble {
        let [high, low] = [number >> 32, number].map(|half| f64::from(half as u32));
        DoubleDouble::exact(low).plus(high * 4_294_967_296.0)
    }

    /// None where a step could leave the range of a float.
    #[inline]
    pub(super) fn of(factor: Factor) -> Option<DoubleDouble> {
        if factor.fives.unsigned_abs() > 300 || factor.twos.unsigned_abs() > 900 {
            return None;
        }
        let part = |whole: u64, mut fives: i32, pis: i32| {
            let mut part = DoubleDouble::whole(whole);
            while fives > 0 {
                part = part.times(DoubleDouble::exact(FIVES[fives.min(22) as usize]));
                fives -= 22;
            }
            (0..pis.min(9))
                .fold(part, |part, _| part.times(DoubleDouble { high: PI, low: REST_OF_PI }))
        };
        let top = part(factor.numerator, factor.fives, factor.pi);
        let DoubleDouble { high, low } = match (factor.denominator, factor.fives, factor.pi) {
            (1, 0.., 0..=9) => top,
            (_, _, -9..=9) => top.over(part(factor.denominator, -factor.fives, -factor.pi)),
            _ => return None,
        };
        let twos = f64::from_bits(((1023 + factor.twos) as u64) << 52);
        Some(DoubleDouble { high: high * twos, low: low * twos })
    }

    #[inline]
    pub(super) fn plus(self, other: f64) -> DoubleDouble {
        let high = self.high + other;
        let taken = high - self.high;
        DoubleDouble { high, low: (self.high - (high - taken)) + (other - taken) + self.low }
    }

    #[inline]
    pub(super) fn times(self, other: DoubleDouble) -> DoubleDouble {
        // Halves of 26 bits have exact products.
        let halves = |whole: f64| {
            let upper = f64::from_bits(whole.to_bits() & (u64::MAX << 27));
            (upper, whole - upper)
        };
        let (high, (a, b), (c, d)) =
            (self.high * other.high, halves(self.high), halves(other.high));
        let lost = (a * c - high) + a * d + b * c + b * d;
        DoubleDouble { high, low: lost + (self.high * other.low + self.low * other.high) }
    }

    #[inline]
    fn over(self, other: DoubleDouble) -> DoubleDouble {
        let high = self.high / other.high;
        let back = other.times(DoubleDouble::exact(high));
        DoubleDouble { high, low: ((self.high - back.high) + (self.low - back.low)) / other.high }
    }
}
