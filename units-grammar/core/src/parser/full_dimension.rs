//! A dimension together with the exponents of a user's bases.
//!
//! A [`Dimension`] covers only the built-in bases, so `EUR/kg` needs a second set of exponents.
//! `resolve` and `evaluate` multiply and compare the two sets as one value.

use crate::{Base, Dimension, UnitDef};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct FullDimension {
    pub(super) built_in: Dimension,
    /// The exponents of custom bases. `Options::slots` says which base each one belongs to.
    pub(super) custom: Dimension,
}

impl FullDimension {
    /// The dimension of a pure number.
    pub(super) const NONE: FullDimension = FullDimension::new(Dimension::NONE);

    /// A dimension with no custom base.
    pub(super) const fn new(built_in: Dimension) -> FullDimension {
        FullDimension { built_in, custom: Dimension::NONE }
    }

    pub(super) fn of(unit: UnitDef) -> FullDimension {
        FullDimension { built_in: unit.dimension, custom: unit.custom }
    }

    pub(super) fn is_custom(self) -> bool {
        self.custom != Dimension::NONE
    }

    /// `self` times `base` to the power of `halves / 2`, if every exponent stays in range.
    pub(super) fn times_power(self, base: FullDimension, halves: i32) -> Option<FullDimension> {
        let built_in: Dimension =
            self.built_in.checked_mul(base.built_in.checked_pow(halves, 2)?)?;
        let custom: Dimension = self.custom.checked_mul(base.custom.checked_pow(halves, 2)?)?;
        Some(FullDimension { built_in, custom })
    }

    /// `self` to the power of `halves / 2`, if every exponent stays in range.
    pub(super) fn pow_halves(self, halves: i32) -> Option<FullDimension> {
        FullDimension::NONE.times_power(self, halves)
    }
}

/// Whether two dimensions are the same apart from any radians, as those of `Hz` and `rpm` are.
pub(super) fn same_apart_from_angle(first: Dimension, second: Dimension) -> bool {
    let mut halves: [i8; 9] = first.halves();
    halves[Base::Angle as usize] = second.halves()[Base::Angle as usize];
    halves == second.halves()
}
