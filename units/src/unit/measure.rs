//! A unit without its type: what conversion and printing work on.

use units_grammar::{Dimension, Factor, UnitDef};

use crate::value::{Linear, Multiplies, Primitive};

/// The float that stands for a factor.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub(crate) float: f64,
    /// Whether the factor is one over the float.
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
        apply(number, self.float, self.divides)
    }

    /// The number of units in an SI value.
    #[inline]
    pub(crate) fn count<T: Linear>(self, si: T) -> T {
        apply(si, self.float, !self.divides)
    }

    #[inline]
    pub(crate) const fn reciprocal(self) -> Size {
        Size { divides: !self.divides, ..self }
    }

    /// [`times`](Self::times), for a constant.
    #[inline]
    pub(crate) const fn times_f64(self, number: f64) -> f64 {
        if self.divides { number / self.float } else { number * self.float }
    }

    /// [`times`](Self::times), for a constant.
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

#[inline]
fn apply<T: Linear>(value: T, float: f64, divides: bool) -> T {
    let step = |value: T, float: f64| match divides {
        true => value / T::Real::narrow(float),
        false => value * T::Real::narrow(float),
    };
    if !T::Real::IS_F32 || (float as f32).is_normal() {
        return step(value, float);
    }
    // No f32 holds this factor, though one may hold the result: go there in two steps.
    let root = f64::from_bits((((float.to_bits() >> 52) + 1023) / 2) << 52);
    step(step(value, root), float / root)
}

#[derive(Clone, Copy, Debug)]
pub struct Measure<'a> {
    pub(crate) scale: UnitDef,
    /// Whether it has user-defined bases, besides the dimension in `scale`.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub(crate) has_custom_bases: bool,
    pub(crate) size: Size,
    /// How many steps the scale's zero lies above absolute zero.
    pub(crate) zero: f64,
    /// None for a product of units whose symbols were too long to keep.
    pub(crate) symbol: Option<&'a str>,
}

impl<'a> Measure<'a> {
    #[inline]
    pub(crate) fn coherent(dimension: Dimension, symbol: &'a str) -> Measure<'a> {
        let (scale, size) =
            (UnitDef::linear(Factor::ONE, dimension), Size { float: 1.0, divides: false });
        Measure { scale, has_custom_bases: false, size, zero: 0.0, symbol: Some(symbol) }
    }

    /// With no symbol.
    #[inline]
    pub(crate) fn of(scale: UnitDef) -> Measure<'a> {
        Measure {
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

    /// The same unit for differences.
    #[inline]
    pub(crate) fn steps(self) -> Measure<'a> {
        Measure {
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
        self.size.count(si) - T::of_real(self.zero)
    }
}
