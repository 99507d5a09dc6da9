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
use super::number::{DecimalMarkState, has_number, is_rare_number};
use super::unit_choice::{ColumnUnit, Confidence, FieldUnits, UnitCandidate, choose};
use crate::symbol::si_symbol;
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

/// Which program a file comes from, as far as its form shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It is in the form that `Writer` writes, and has a unit in square brackets or its other signs.
    Writer,
    /// It is in that form, but with no such sign. Many programs write files like that.
    MaybeWriter,
    Other,
}

pub(crate) struct ColumnReader {
    pub(crate) marks: DecimalMarkState,
    pub(crate) allows_windows_1252: bool,
    /// Whether cells in the look-ahead have units of their own.
    pub(crate) has_cell_units: bool,
    /// Whether most cells in the look-ahead are words, as in a column that holds units.
    pub(crate) has_words: bool,
    pub(crate) origin: Origin,
    /// Whether a quantity has asked for any of its cells.
    pub(crate) has_been_read: bool,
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
            has_words: false,
            origin: Origin::Other,
            has_been_read: false,
            candidates,
            formats,
            name_end: 0,
            chosen: None,
        }
    }

    pub(crate) fn ask_by(&mut self, name_end: usize) {
        (self.name_end, self.chosen) = (name_end, None);
    }

    pub(super) fn may_have_unit(&self) -> bool {
        !self.candidates.is_empty()
    }

    /// Whether the same cell would give the same value in both columns.
    pub(super) fn reads_like(&self, other: &ColumnReader) -> bool {
        let [units, other_units] = [self, other]
            .map(|reader| reader.candidates.iter().map(|it| (&it.unit, it.confidence)));
        let marks = [self.marks.decided, other.marks.decided];
        units.eq(other_units) && (marks[0] == marks[1] || marks.contains(&None))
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

    /// Calls `read`, and forgets what its cell showed about the decimal mark if the cell is bad.
    pub(super) fn attempt<T>(
        &mut self,
        read: impl FnOnce(&mut ColumnReader) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let marks: DecimalMarkState = self.marks;
        self.has_been_read = true;
        read(self).inspect_err(|_| self.marks = marks)
    }

    pub(crate) fn read<Q: ParseQuantity>(
        &mut self,
        cell: &[u8],
        field: FieldUnits<'_>,
    ) -> Result<Q, Error> {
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
            const NO_NUMBER: &str = "expected a number, or a number and its unit";
            // The parser would take `1:2` or `10/12` for a pure number, without the column's unit.
            if !may_have_unit(&cell) && Q::EXPECTED.allows(Dimension::NONE) {
                return Err(Error::in_cell(NO_NUMBER));
            }
            let options =
                Options { decimal_mark: Some(mark), ..self.options_for(&cell, Q::EXPECTED, field) };
            let quantity: Q = Q::read(&cell, &options).map_err(unparsable)?;
            // For a `DynQuantity`, the parser reads `kg` as 1 kg. Among numbers, nobody means that.
            let is_value: bool = self.has_words || has_number(&cell);
            return is_value.then_some(quantity).ok_or_else(|| Error::in_cell(NO_NUMBER));
        }
        let unit: &ColumnUnit =
            &self.take_unit(Q::EXPECTED, field).map(|it| self.chosen.insert(it))?.unit;
        let plain = number.as_ref().and_then(|number| plain_number(number.as_bytes()));
        if let Some(parsed) =
            plain.and_then(|(number, _)| unit.conversion.apply(number, Q::EXPECTED))
        {
            return Q::from_parsed(parsed).map_err(unparsable);
        }
        let options = Options {
            bare_unit: unit.for_bare_numbers(),
            decimal_mark: Some(mark),
            ignore_case: unit.ignores_case,
            // The cell is known to be one number, so the slash of `3/8` can be read as a division.
            author: Author::Programmer,
            ..options(&self.formats, field)
        };
        Q::read(&[number.as_deref().unwrap_or(&cell), &unit.suffix].concat(), &options)
            .map_err(unparsable)
    }

    /// Reads a cell with several numbers of the `expected` type: an interval, a tolerance or a list.
    /// Each number that has no unit of its own is in the column's unit.
    pub(crate) fn read_several<Several: Parse>(
        &mut self,
        cell: &[u8],
        expected: Expected,
        field: FieldUnits<'_>,
    ) -> Result<Several, Error> {
        let cell = text(cell.trim_ascii(), self.allows_windows_1252).map_err(Error::in_cell)?;
        // The commas of a list say nothing about the decimal mark.
        let decimal_mark: Option<DecimalMark> = match cell.starts_with('[') {
            true => self.marks.decided.or(self.marks.fallback),
            false => Some(self.marks.decide(&cell).map_err(Error::in_cell)?),
        };
        let is_bare: bool = is_bare(&cell);
        let is_zero: bool = !cell.contains(|c: char| ('1'..='9').contains(&c));
        let needs_unit: bool = is_bare && (expected.takes_pure_number() || !is_zero);
        self.chosen = match self.take_unit(expected, field) {
            Ok(chosen) if is_bare && self.may_be_written_without(&chosen) => {
                let cause = "the unit is ambiguous: the end of the name may be one; give it with `Settings::unit`";
                return Err(Error::new(ErrorKind::Column, cause));
            }
            Err(error) if needs_unit => return Err(error),
            chosen => chosen.ok(),
        };
        // The parser would take `25*(1/100)` for a bare number, and give it a second unit.
        let unit: Option<&ColumnUnit> =
            self.chosen.as_ref().map(|chosen| &chosen.unit).filter(|_| !cell.contains("*("));
        let bare_unit: BareUnit<'_> = unit.map_or(BareUnit::NONE, ColumnUnit::for_bare_numbers);
        // Decibels are no unit that the parser could be given, so they are appended to the text.
        let decibels =
            unit.filter(|unit| is_bare && !matches!(unit.conversion, Conversion::Unit(_)));
        let text: String = [&*cell, decibels.map_or("", |unit| unit.suffix.as_str())].concat();
        let options =
            Options { bare_unit, decimal_mark, ..self.options_for(&cell, expected, field) };
        Several::read(&text, &options).map_err(unparsable)
    }

    /// Whether an earlier release of `Writer` may have written pure numbers under this header. It
    /// wrote `0.1 to 0.2` under `drift_ppm`, where another program would mean ppm.
    fn may_be_written_without(&self, chosen: &Chosen) -> bool {
        self.origin != Origin::Other
            && chosen.expected.takes_pure_number()
            && !chosen.unit.suffix.is_empty()
            && self.candidates.first().is_some_and(|unit| unit.is_suffix)
    }

    /// The options for a cell that has its own unit. Where `Writer` has written an SI unit, that
    /// means what it was written as, whatever the program's `Formats` make of its symbol.
    fn options_for<'a>(
        &'a self,
        cell: &str,
        expected: Expected,
        field: FieldUnits<'a>,
    ) -> Options<'a> {
        let is_in_si =
            |dimension: Dimension| cell.ends_with(si_symbol(dimension, " ", b'*').as_str());
        let options: Options<'a> = options(&self.formats, field);
        match self.origin != Origin::Other
            && expected.dimension.is_some_and(|it| it != Dimension::NONE && is_in_si(it))
        {
            true => Options { mapped: &[], definitions: &[], ..options },
            false => options,
        }
    }

    /// The unit that was chosen for this field before, or else a new choice.
    fn take_unit(&mut self, expected: Expected, field: FieldUnits<'_>) -> Result<Chosen, Error> {
        if let Some(chosen) = self.chosen.take().filter(|chosen| chosen.is_for(expected, field)) {
            return Ok(chosen);
        }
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

/// The table's error shows the cell, so the parser's need not.
fn unparsable(error: crate::Error) -> Error {
    Error::unparsable(ErrorKind::Row, error.without_text(), "")
}

fn may_have_unit(cell: &str) -> bool {
    // A pure number with a scale is printed as `25*(1/100)`.
    cell.contains(|c: char| c.is_alphabetic() || !c.is_ascii() || "%'\"$".contains(c))
        || cell.contains("*(")
}

/// Whether a text with one or more numbers shows no unit, as `1e3 to inf`, `5 ± 2` or `(1+2i)`.
pub(crate) fn is_bare(text: &str) -> bool {
    let is_sign = |c: char| "±–−…∞".contains(c) || !may_have_unit(c.encode_utf8(&mut [0; 4]));
    let is_part_of_number = |word: &str| matches!(word, "" | "e" | "E" | "i" | "inf" | "to");
    !text.contains("*(") && text.split(is_sign).all(is_part_of_number)
}
