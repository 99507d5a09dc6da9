//! Fits the value of one reading to the expected type, or says why it does not fit.
//!
//! `choose` calls [`fit`] for each reading. Two things may be left out of a text and are supplied
//! here: the unit of a bare number, and the "per radian" of a torque such as `40 N*m`.

use super::arithmetic::{Value, no_result_at};
use crate::number::Real;
use crate::parser::expected::{CustomBases, Expected};
use crate::parser::fault::{Cause, Fault};
use crate::parser::full_dimension::same_apart_from_angle;
use crate::parser::options::Request;
use crate::parser::resolve::Tree;
use crate::{Base, Dimension, Kind, Origin, UnitDef, catalogue};

/// The value as the expected type has it, with that type's dimension.
pub(super) fn fit(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<Value, Fault> {
    let expected: Expected = request.expected;
    if !request.is_unit && !tree.has_unit() {
        value = with_assumed_unit(request, tree, value)?;
    }
    // Where any dimension will do, `km` is one kilometre, but `-km` is still an error.
    let lacks_number: bool = !request.is_unit && !tree.terms[0].has_number();
    if lacks_number && (!expected.is_any() || tree.terms[0].negative) {
        return Err(Cause::MissingNumber(value.dimension).at(tree.span()));
    }
    let dimension: Dimension = expected.dimension.unwrap_or(value.dimension);
    let bases_fit: bool =
        expected.custom == CustomBases::Any || value.custom == request.expected_custom();
    let kind_fits: bool = match expected.kind {
        Kind::Point => value.kind != Kind::Difference && value.custom == Dimension::NONE,
        _ => value.kind != Kind::Point || expected.is_any(),
    };
    let dimension_fits =
        dimension == value.dimension || may_imply_per_radian(tree, &value, dimension);
    if !(bases_fit && kind_fits && dimension_fits) {
        return Err(Cause::Mismatch(value.full_dimension()).at(tree.span()));
    }
    if !request.is_unit && (expected.is_point() || value.kind == Kind::Point) {
        value.check_point(tree.span())?;
        value.kind = Kind::Point;
    }
    Ok(Value { dimension, ..value })
}

/// Whether a value lacks only radians under the slash, and its text allows them to be implied.
fn may_imply_per_radian(tree: &Tree, value: &Value, expected: Dimension) -> bool {
    let radians = |dimension: Dimension| dimension.halves()[Base::Angle as usize];
    let is_torque = || catalogue::quantity(expected).is_some_and(|named| named.name == "Torque");
    same_apart_from_angle(value.dimension, expected)
        && (radians(expected)..=0).contains(&radians(value.dimension))
        // The `1024 ticks` of an encoder are per turn, so a custom unit never implies "per radian".
        && value.custom == Dimension::NONE
        && !tree.has_hertz
        && !(tree.has_energy_unit && is_torque())
}

/// Gives a bare number the unit that the options assume for it, if it needs a unit.
fn with_assumed_unit(request: &Request<'_>, tree: &Tree, mut value: Value) -> Result<Value, Fault> {
    let expected: Expected = request.expected;
    value.custom = request.expected_custom();
    let is_custom: bool = value.custom != Dimension::NONE;
    let candidates: &[UnitDef] = request.options.bare_unit.candidates(is_custom);
    let unit: Option<&UnitDef> = match expected.dimension {
        Some(dimension) => candidates.iter().find(|unit| unit.dimension == dimension),
        None => candidates.first().filter(|_| candidates.len() == 1),
    };
    if let Some(unit) = unit {
        value.number.scale(unit.factor);
        value.dimension = unit.dimension;
        if unit.origin == Origin::Difference {
            value.kind = Kind::Difference;
        } else if unit.has_points() && !expected.is_temperature_difference() {
            let point = value.number.plus(&unit.origin.kelvins().into());
            value.number = point.map_err(no_result_at(&tree.span()))?;
            value.kind = Kind::Point;
        }
        return Ok(value);
    }
    let is_zero: bool = value.number.as_real().is_some_and(Real::is_zero);
    match expected.dimension {
        None | Some(Dimension::NONE) if !is_custom => Ok(value),
        // Zero is the same in every unit, except on temperature scales.
        Some(dimension) if is_zero && !expected.is_point() => Ok(Value { dimension, ..value }),
        _ => Err(Cause::MissingUnit.at(tree.span())),
    }
}
