//! The references of decibels, from `levels.txt`, and the way to a linear value and back.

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
    /// The first is the one printed.
    pub spellings: &'static [&'static str],
    /// That of the linear quantity, and none for a gain.
    pub dimension: Dimension,
    /// The reference is `digits × 10^tens` in SI units.
    digits: f64,
    tens: i32,
    /// The decibels of a tenfold quantity.
    factor: f64,
}

impl Reference {
    /// That of a gain's power ratio.
    pub const POWER: Reference = Reference {
        spellings: &[],
        dimension: Dimension::NONE,
        digits: 1.0,
        tens: 0,
        factor: 10.0,
    };

    /// That of a gain's amplitude ratio.
    pub const AMPLITUDE: Reference = Reference { factor: 20.0, ..Reference::POWER };

    /// The one at this place in the table.
    #[inline]
    pub const fn at(place: u8) -> &'static Reference {
        &REFERENCES[place as usize]
    }

    /// The place of the default for a dimension.
    #[inline]
    pub const fn default_for(dimension: Dimension) -> Option<u8> {
        let mut place = 0;
        while place < REFERENCES.len() && !REFERENCES[place].dimension.same(dimension) {
            place += 1;
        }
        if place < REFERENCES.len() { Some(place as u8) } else { None }
    }

    /// All of them.
    pub const fn all() -> &'static [Reference] {
        &REFERENCES
    }

    /// The value in SI units.
    #[inline]
    pub const fn linear(&self, decibels: f64) -> f64 {
        times_ten_to(self.digits, self.tens, decibels, self.factor)
    }

    /// The decibels of a value in SI units: -∞ for zero, and NaN below. Those of a value that
    /// [`linear`](Self::linear) made of up to nine decimals are those decimals again.
    #[inline]
    pub const fn decibels(&self, linear: f64) -> f64 {
        let decibels = self.factor * log10(linear) - self.offset();
        let rounded = (decibels * 1e9 + 0.5_f64.copysign(decibels)) as i64 as f64 / 1e9;
        if self.linear(rounded) == linear && decibels.is_finite() { rounded } else { decibels }
    }

    /// The same for a value that was rounded to an `f32`, and up to three decimals.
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
        self.factor * (self.tens as f64 + log10(self.digits))
    }
}
