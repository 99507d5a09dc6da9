//! The forms of a unit that conversion and printing work on. A [`Size`] is a conversion factor as a
//! float, and an [`ErasedUnit`] is any unit without its type, so that this code is not compiled
//! again for each dimension.

use units_grammar::{Dimension, Factor, UnitDef};

use crate::value::{Linear, Multiplies, Primitive};

/// A unit's conversion factor, rounded to a float.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub(crate) float: f64,
    /// Whether the factor is `1 / float`. A millimetre divides by 1000, because `x / 1000.0` rounds
    /// once where `x * 0.001` rounds twice.
    pub(crate) divides: bool,
}

impl Size {
    #[inline]
    pub(crate) fn of(factor: Factor) -> Size {
        let (float, divides) = factor.as_float();
        Size { float, divides }
    }

    /// The SI value of a number of units.
    #[inline]
    pub(crate) fn times<T: Linear>(self, number: T) -> T {
        let apply = |value: T, float: f64| match self.divides {
            true => value / T::Real::narrow(float),
            false => value * T::Real::narrow(float),
        };
        if !T::Real::IS_F32 || (self.float as f32).is_normal() {
            return apply(number, self.float);
        }
        // The factor is out of range for f32, though the result may not be. So apply it in two
        // halves. The first is a power of two, and adds no rounding.
        let root = power_of_two_near_root(self.float);
        apply(apply(number, root), self.float / root)
    }

    /// The number of units in an SI value.
    #[inline]
    pub(crate) fn units_in<T: Linear>(self, si: T) -> T {
        self.reciprocal().times(si)
    }

    #[inline]
    pub(crate) const fn reciprocal(self) -> Size {
        Size { divides: !self.divides, ..self }
    }

    /// [`times`](Self::times) as a `const fn`.
    #[inline]
    pub(crate) const fn times_f64(self, number: f64) -> f64 {
        if self.divides { number / self.float } else { number * self.float }
    }

    /// [`times`](Self::times) as a `const fn`. A factor out of range for `f32` is applied in `f64`.
    #[inline]
    pub(crate) const fn times_f32(self, number: f32) -> f32 {
        let narrow = self.float as f32;
        match (narrow.is_normal(), self.divides) {
            (true, true) => number / narrow,
            (true, false) => number * narrow,
            (false, _) => self.times_f64(number as f64) as f32,
        }
    }
}

/// A power of two near the square root of a positive float, found by halving its exponent.
#[inline]
fn power_of_two_near_root(float: f64) -> f64 {
    const FRACTION_BITS: u32 = 52;
    const EXPONENT_BIAS: u64 = 1023;
    let biased_exponent = float.to_bits() >> FRACTION_BITS;
    f64::from_bits(((biased_exponent + EXPONENT_BIAS) / 2) << FRACTION_BITS)
}

/// A `Unit`, a `TemperatureScale` or a `DynUnit` without its type.
#[derive(Clone, Copy, Debug)]
pub struct ErasedUnit<'a> {
    /// The exact definition.
    pub(crate) scale: UnitDef,
    /// Whether it has user-defined bases, besides the dimension in `scale`.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub(crate) has_custom_bases: bool,
    pub(crate) size: Size,
    /// How many degrees a temperature scale's zero lies above absolute zero: 273.15 for `°C`. For
    /// any other unit it is 0.
    pub(crate) zero: f64,
    /// `None` for a unit that has no symbol, such as a product whose symbol was too long to keep.
    pub(crate) symbol: Option<&'a str>,
}

impl<'a> ErasedUnit<'a> {
    /// The coherent SI unit of a dimension.
    #[inline]
    pub(crate) fn coherent(dimension: Dimension, symbol: &'a str) -> ErasedUnit<'a> {
        let (scale, size) =
            (UnitDef::linear(Factor::ONE, dimension), Size { float: 1.0, divides: false });
        ErasedUnit { scale, has_custom_bases: false, size, zero: 0.0, symbol: Some(symbol) }
    }

    /// The unit with this definition and no symbol.
    #[inline]
    pub(crate) fn of(scale: UnitDef) -> ErasedUnit<'a> {
        ErasedUnit {
            scale,
            has_custom_bases: false,
            size: Size::of(scale.factor),
            zero: scale.zero_in_steps(),
            symbol: None,
        }
    }

    #[inline]
    pub(crate) fn is_coherent(&self) -> bool {
        self.scale.factor == Factor::ONE && self.zero == 0.0
    }

    /// The same unit without its zero point, which is how a difference is converted.
    #[inline]
    pub(crate) fn for_differences(self) -> ErasedUnit<'a> {
        ErasedUnit {
            scale: UnitDef::linear(self.scale.factor, self.scale.dimension),
            zero: 0.0,
            ..self
        }
    }

    /// Checks that a quantity can be expressed in this unit. A temperature point can be expressed
    /// in any unit of its dimension, except one that is only for differences, such as `Δ°C`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn check(
        &self,
        dimension: Dimension,
        kind: units_grammar::Kind,
    ) -> Result<(), crate::Error> {
        use units_grammar::{Expected, Kind};

        let kind: Kind = if self.scale.kind() == Kind::Difference { kind } else { Kind::Plain };
        Expected::of(self.scale.dimension).check(dimension, kind)
    }

    /// The number on this scale for an SI value.
    #[inline]
    pub(crate) fn number<T: Linear + Multiplies>(self, si: T) -> T {
        self.size.units_in(si) - T::of_real(self.zero)
    }
}
