//! What a unit means.

use crate::{Dimension, Exact, Factor};

/// Where a unit starts counting.
///
/// ```
/// # use units_grammar::{Origin, catalogue};
/// assert_eq!(catalogue::symbol("K").unwrap().origin, Origin::None);
/// assert!(matches!(catalogue::symbol("°C").unwrap().origin, Origin::Above(_)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Nowhere: the unit measures amounts, not points.
    None,
    /// Nowhere, and it says so: `Δ°C` is never a point, where plain kelvins may be.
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

/// What a number of kelvins stands for.
///
/// ```
/// # use units_grammar::Role;
/// assert_eq!(Role::Point.after_sum(Role::Point, true), Some(Role::Difference));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Any quantity but a temperature, or kelvins that can serve as either of the others.
    Plain,
    /// A point on a temperature scale.
    Point,
    /// The difference of two points.
    Difference,
    /// Decibels, above the [`Reference`](crate::catalogue::Reference) at this place.
    Level(u8),
}

impl Role {
    /// The role of a sum or a difference, if it has a meaning.
    pub const fn after_sum(self, right: Role, subtracts: bool) -> Option<Role> {
        match (self, right) {
            (Role::Level(_), _) | (_, Role::Level(_)) => None,
            (Role::Point, Role::Point) if subtracts => Some(Role::Difference),
            (Role::Point, Role::Point) => None,
            (_, Role::Point) if subtracts => None,
            (Role::Point, _) | (_, Role::Point) => Some(Role::Point),
            (Role::Plain, _) | (_, Role::Plain) => Some(Role::Plain),
            (Role::Difference, Role::Difference) => Some(Role::Difference),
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
    /// Where it starts counting.
    pub origin: Origin,
    /// The exponents of a user's own bases, in the slots that its table or its text gives them.
    /// Elsewhere, it says only whether there are any.
    pub custom: Dimension,
}

impl UnitDef {
    /// A unit with no zero of its own.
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
    pub const fn role(&self) -> Role {
        match self.origin {
            Origin::None => Role::Plain,
            Origin::Difference => Role::Difference,
            Origin::AbsoluteZero | Origin::Above(_) => Role::Point,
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
