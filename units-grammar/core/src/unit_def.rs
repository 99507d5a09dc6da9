//! What a unit means: its size, its dimension and, for a temperature scale, its zero.
//!
//! The catalogue and the parser produce a [`UnitDef`], and every conversion is made from one.

use crate::{Dimension, Exact, Factor, Kind};

/// Where the zero of a unit lies.
///
/// ```
/// # use units_grammar::{Origin, catalogue};
/// assert_eq!(catalogue::symbol("K").unwrap().origin, Origin::None);
/// assert!(matches!(catalogue::symbol("°C").unwrap().origin, Origin::Above(_)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The unit has no zero, because it measures amounts and not points.
    None,
    /// The unit is only for differences: `5 Δ°C` is never a point, whereas `5 K` may be one.
    Difference,
    /// A temperature scale that starts at absolute zero.
    AbsoluteZero,
    /// A temperature scale whose zero is this many kelvins.
    Above(Factor),
}

impl Origin {
    /// The scale's zero in kelvins.
    #[inline]
    pub const fn kelvins(self) -> Exact {
        match self {
            Origin::Above(zero) => Exact::new(false, 1, zero),
            _ => Exact::ZERO,
        }
    }
}

/// The meaning of a unit: its size in coherent SI units, its dimension and its zero.
///
/// ```
/// # use units_grammar::{Exact, Factor, catalogue};
/// let celsius = catalogue::symbol("°C").unwrap();
/// assert_eq!(celsius.to_si(Exact::new(false, 20, Factor::ONE)).to_f64(), 293.15);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnitDef {
    /// The size of one step.
    pub factor: Factor,
    /// What the unit measures.
    pub dimension: Dimension,
    /// Where its zero lies.
    pub origin: Origin,
    /// The exponents of user-defined bases. A `Dimension` is borrowed as nine slots for them, and
    /// the table or the text that the unit is from says which base each slot stands for.
    pub custom: Dimension,
}

impl UnitDef {
    /// A unit that is a plain multiple of the coherent one.
    #[inline]
    pub const fn linear(factor: Factor, dimension: Dimension) -> UnitDef {
        UnitDef { factor, dimension, origin: Origin::None, custom: Dimension::NONE }
    }

    /// Whether a number on this scale is a temperature point.
    #[inline]
    pub const fn has_points(&self) -> bool {
        matches!(self.origin, Origin::AbsoluteZero | Origin::Above(_))
    }

    /// What a number of this unit stands for.
    #[inline]
    pub const fn kind(&self) -> Kind {
        match self.origin {
            Origin::None => Kind::Plain,
            Origin::Difference => Kind::Difference,
            Origin::AbsoluteZero | Origin::Above(_) => Kind::Point,
        }
    }

    /// How many steps the scale's zero lies above absolute zero.
    pub fn zero_in_steps(&self) -> f64 {
        self.origin.kelvins().scaled(self.factor.reciprocal()).to_f64()
    }

    /// A number on this scale, in coherent SI units.
    #[inline]
    pub fn to_si(&self, number: Exact) -> Exact {
        let steps = number.scaled(self.factor);
        match self.origin {
            Origin::Above(zero) => steps.plus(zero.into()),
            _ => steps,
        }
    }

    /// The number on this scale for a value in coherent SI units.
    pub fn number_for(&self, si: Exact) -> Exact {
        si.plus(self.origin.kelvins().negated()).scaled(self.factor.reciprocal())
    }
}
