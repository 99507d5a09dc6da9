//! The references of decibel units, from `levels.txt`, and the conversion between decibels and
//! linear values. The parser, the macros and `units::Level` all convert here, so they agree to the
//! bit.

use crate::Dimension;
use crate::number::logarithm::{log10, times_ten_to};

include!(concat!(env!("OUT_DIR"), "/levels.rs"));

/// What 0 dB stands for.
///
/// ```
/// # use units_grammar::catalogue::Reference;
/// let dbm = Reference::at(1);
/// assert_eq!((dbm.spellings[0], dbm.linear(30.0), dbm.decibels(0.1)), ("dBm", 1.0, 20.0));
/// ```
#[derive(Debug)]
pub struct Reference {
    /// The spellings of the unit. The first is printed.
    pub spellings: &'static [&'static str],
    /// The dimension of the linear quantity. A gain is dimensionless.
    pub dimension: Dimension,
    /// The reference is `digits × 10^tens` in SI units.
    digits: f64,
    tens: i32,
    /// The decibels in a factor of ten: 10 for a power, 20 for an amplitude, and 0 for plain `dB`,
    /// which may be either.
    per_decade: f64,
}

impl Reference {
    /// Converts a gain to a ratio of powers.
    pub const POWER: Reference = Reference {
        spellings: &[],
        dimension: Dimension::NONE,
        digits: 1.0,
        tens: 0,
        per_decade: 10.0,
    };

    /// Converts a gain to a ratio of amplitudes.
    pub const AMPLITUDE: Reference = Reference { per_decade: 20.0, ..Reference::POWER };

    /// The reference with this index, which counts the rows of `levels.txt` from 0.
    #[inline]
    pub const fn at(index: u8) -> &'static Reference {
        &REFERENCES[index as usize]
    }

    /// The index of the default reference for a dimension, which is the first in the table.
    #[inline]
    pub const fn default_for(dimension: Dimension) -> Option<u8> {
        let mut index = 0;
        while index < REFERENCES.len() && !REFERENCES[index].dimension.same(dimension) {
            index += 1;
        }
        if index < REFERENCES.len() { Some(index as u8) } else { None }
    }

    /// Every reference, in the order of their indices.
    pub const fn all() -> &'static [Reference] {
        &REFERENCES
    }

    /// The linear value of a level, in SI units.
    #[inline]
    pub const fn linear(&self, decibels: f64) -> f64 {
        times_ten_to(self.digits, self.tens, decibels, self.per_decade)
    }

    /// The level of a value in SI units: -∞ for zero, and NaN below zero.
    ///
    /// If a level with up to nine decimals gives exactly this value, that level is returned. So
    /// 14 dBm comes back from [`linear`](Self::linear) as 14, with no rounding noise.
    #[inline]
    pub const fn decibels(&self, linear: f64) -> f64 {
        let decibels = self.per_decade * log10(linear) - self.offset();
        // Add a half and truncate, because `f64::round` needs `std`.
        let rounded = (decibels * 1e9 + 0.5_f64.copysign(decibels)) as i64 as f64 / 1e9;
        if self.linear(rounded) == linear && decibels.is_finite() { rounded } else { decibels }
    }

    /// [`decibels`](Self::decibels) for an `f32`, which restores levels with up to three decimals.
    #[inline]
    pub const fn decibels_f32(&self, linear: f32) -> f32 {
        let decibels = self.decibels(linear as f64);
        let rounded = ((decibels * 1e3 + 0.5_f64.copysign(decibels)) as i64 as f64 / 1e3) as f32;
        if self.linear(rounded as f64) as f32 == linear && decibels.is_finite() {
            rounded
        } else {
            decibels as f32
        }
    }

    /// The reference in decibels above the coherent SI unit.
    #[inline]
    pub const fn offset(&self) -> f64 {
        self.per_decade * (self.tens as f64 + log10(self.digits))
    }
}
