//! Reads the cells of one column as quantities.
//!
//! A cell is either a bare number, which gets the column's unit, or a quantity with a unit of its
//! own. The column's unit is chosen when the first bare number needs it, and kept for the others.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use units_grammar::{Author, BareUnit, Exact, Expected, Options, UnitDef, plain_number};

use super::conversion::{Conversion, IntegerConversion};
use super::error::{Error, ErrorKind};
use super::number::{DecimalMarkState, is_rare_number};
use super::unit_choice::{ColumnUnit, Confidence, FieldUnits, UnitCandidate, choose};
use crate::{DecimalMark, Dimension, Formats, Parse, ParseQuantity};

/// The text of a cell. In a file that is not known to be UTF-8, other bytes are Windows-1252.
#[inline]
pub(crate) fn text(cell: &[u8], allows_windows_1252: bool) -> Result<Cow<'_, str>, &'static str> {
    match str::from_utf8(cell) {
        Ok(text) => Ok(text.into()),
        Err(_) if allows_windows_1252 => {
            Ok(encoding_rs::WINDOWS_1252.decode_without_bom_handling(cell).0)
        }
        Err(_) => Err(
            "the bytes are no text in the file's encoding; name the right one with `Settings::encoding`",
        ),
    }
}

pub(crate) struct ColumnReader {
    pub(crate) marks: DecimalMarkState,
    pub(crate) allows_windows_1252: bool,
    /// Whether cells in the look-ahead have units of their own.
    pub(crate) has_cell_units: bool,
    /// The parts of the header that may be its unit, in the order of their confidence.
    candidates: Vec<UnitCandidate>,
    formats: Formats,
    /// Where the name by which the column was asked for ends in the header, or zero if it was
    /// asked for by its position. Only what follows the name can be the unit.
    name_end: usize,
    chosen: Option<Chosen>,
}

/// The column's unit, and the field that it was chosen for. Another field has to choose anew.
struct Chosen {
    expected: Expected,
    declared: Option<UnitDef>,
    /// The address of the field's definitions, which are a static.
    definitions: usize,
    unit: ColumnUnit,
    by_decimals: Vec<Option<IntegerConversion>>,
}

#[inline(always)]
fn address_of_definitions(field: FieldUnits<'_>) -> usize {
    field.definitions.map_or(0, |definitions| core::ptr::from_ref(definitions).addr())
}

impl Chosen {
    #[inline(always)]
    fn is_for(&self, expected: Expected, field: FieldUnits<'_>) -> bool {
        self.expected == expected
            && self.declared == field.declared
            && self.definitions == address_of_definitions(field)
    }
}

impl ColumnReader {
    pub(crate) fn new(
        candidates: Vec<UnitCandidate>,
        formats: Formats,
        marks: DecimalMarkState,
    ) -> ColumnReader {
        ColumnReader {
            marks,
            allows_windows_1252: false,
            has_cell_units: false,
            candidates,
            formats,
            name_end: 0,
            chosen: None,
        }
    }

    pub(crate) fn ask_by(&mut self, name_end: usize) {
        (self.name_end, self.chosen) = (name_end, None);
    }

    /// The quickest conversion for a plain number, if the unit has been chosen for this field and
    /// the number's decimal mark is the column's.
    #[inline(always)]
    pub(super) fn integer_conversion<Q: ParseQuantity>(
        &self,
        field: FieldUnits<'_>,
        number: Exact,
        mark: Option<DecimalMark>,
    ) -> Option<IntegerConversion> {
        let chosen: &Chosen = self.chosen.as_ref()?;
        // A plain number is its digits times a power of ten, so its twos are minus its decimals.
        let conversion = chosen.by_decimals.get(number.factor.twos.wrapping_neg() as usize)?;
        conversion.filter(|_| chosen.is_for(Q::EXPECTED, field) && self.marks.allows(mark))
    }

    pub(super) fn read<Q: ParseQuantity>(
        &mut self,
        cell: &[u8],
        field: FieldUnits<'_>,
    ) -> Result<Q, Error> {
        // The table's error shows the cell, so the parser's need not.
        let unparsable =
            |error: crate::Error| Error::unparsable(ErrorKind::Row, error.without_text(), "");
        if let Some(chosen) =
            self.chosen.as_ref().filter(|chosen| chosen.is_for(Q::EXPECTED, field))
            && let Some(number) = self.marks.plain(cell)
            && let Some(parsed) = chosen.unit.conversion.apply(number, Q::EXPECTED)
        {
            return Q::from_parsed(parsed).map_err(unparsable);
        }
        let cell = text(cell.trim_ascii(), self.allows_windows_1252).map_err(Error::in_cell)?;
        let number: Option<String> = self.marks.number(&cell).map_err(Error::in_cell)?;
        let mark: DecimalMark = match number {
            Some(_) => DecimalMark::Point,
            None => self.marks.decide(&cell).map_err(Error::in_cell)?,
        };
        if number.is_none() && !is_rare_number(&cell) {
            // The parser would take `1:2` or `10/12` for a pure number, without the column's unit.
            if !may_have_unit(&cell) && Q::EXPECTED.allows(Dimension::NONE) {
                return Err(Error::in_cell("expected a number, or a number and its unit"));
            }
            let options = Options { decimal_mark: Some(mark), ..options(&self.formats, field) };
            return Q::read(&cell, &options).map_err(unparsable);
        }
        let chosen: Chosen = match self.chosen.take() {
            Some(chosen) if chosen.is_for(Q::EXPECTED, field) => chosen,
            _ => self.choose_unit(Q::EXPECTED, field)?,
        };
        let unit: &ColumnUnit = &self.chosen.insert(chosen).unit;
        let plain = number.as_ref().and_then(|number| plain_number(number.as_bytes()));
        if let Some(parsed) =
            plain.and_then(|(number, _)| unit.conversion.apply(number, Q::EXPECTED))
        {
            return Q::from_parsed(parsed).map_err(unparsable);
        }
        let options = Options {
            bare_unit: match &unit.conversion {
                Conversion::Unit(unit) => BareUnit::Declared(unit),
                _ => BareUnit::NONE,
            },
            decimal_mark: Some(mark),
            ignore_case: unit.ignores_case,
            // The cell is known to be one number, so the slash of `3/8` can be read as a division.
            author: Author::Programmer,
            ..options(&self.formats, field)
        };
        Q::read(&[number.as_deref().unwrap_or(&cell), &unit.suffix].concat(), &options)
            .map_err(unparsable)
    }

    fn choose_unit(&self, expected: Expected, field: FieldUnits<'_>) -> Result<Chosen, Error> {
        let follows_name = |part: &&UnitCandidate| match part.is_suffix {
            true => self.name_end == 0 || part.name_end == self.name_end,
            false => part.name_end >= self.name_end,
        };
        let candidates: Vec<&UnitCandidate> = self.candidates.iter().filter(follows_name).collect();
        if self.has_cell_units
            && field.declared.is_none()
            && candidates.iter().all(|part| part.confidence == Confidence::Unrecognized)
            && expected.dimension != Some(Dimension::NONE)
        {
            return Err(Error::in_cell(
                "the unit is missing, and other cells of the column have their own",
            ));
        }
        let unit = choose(&candidates, expected, field.declared, &options(&self.formats, field))?;
        let by_decimals = unit.conversion.by_decimals(expected).into();
        let definitions: usize = address_of_definitions(field);
        Ok(Chosen { expected, declared: field.declared, definitions, unit, by_decimals })
    }
}

/// The options for a cell. Arithmetic is off, so that `2024-01-05` is not read as a subtraction,
/// and `Formats::assume` does not apply, because it is for what people type and not for files.
fn options<'a>(formats: &'a Formats, field: FieldUnits<'a>) -> Options<'a> {
    Options {
        bare_unit: BareUnit::NONE,
        author: Author::NoArithmetic,
        first_table: field.definitions,
        ..formats.options("")
    }
}

fn may_have_unit(cell: &str) -> bool {
    cell.contains(|c: char| c.is_alphabetic() || !c.is_ascii() || "%'\"$".contains(c))
}
