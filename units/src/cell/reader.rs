//! Reads the cells of one column as quantities.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use units_grammar::{Author, BareUnit, Definitions, Expected, Options, UnitDef, plain_number};

use super::number::DecimalMarkState;
use super::step::{Step, Stride};
use super::unit::{Bound, Confidence, UnitCandidate, Wanted, bind};
use crate::{DecimalMark, Dimension, Error, Formats, Parse, ParseQuantity};

/// Why a cell is no quantity.
pub(crate) enum Fault {
    Cell(String),
    /// No bare number of the column can be read.
    Column(String),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Fault {
        Fault::Cell(error.without_text().to_string())
    }
}

impl From<&str> for Fault {
    fn from(cause: &str) -> Fault {
        Fault::Cell(cause.into())
    }
}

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
    /// In the order of their trust.
    candidates: Vec<UnitCandidate>,
    formats: Formats,
    /// Where the name that the column was asked by ends. Zero for the whole header.
    name_end: usize,
    /// With the type that it is for.
    bound: Option<(Expected, Bound)>,
    /// Those of `bound`.
    strides: Vec<Option<Stride>>,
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
            bound: None,
            strides: Vec::new(),
        }
    }

    pub(crate) fn ask_by(&mut self, name_end: usize) {
        (self.name_end, self.bound) = (name_end, None);
    }

    /// The stride for a number, if the unit has been read for this type and the mark is the column's.
    #[inline(always)]
    pub(super) fn stride<Q: ParseQuantity>(
        &self,
        exponent: i32,
        mark: Option<DecimalMark>,
    ) -> Option<Stride> {
        let (key, _) = self.bound.as_ref()?;
        let stride = self.strides.get(exponent.wrapping_neg() as usize)?;
        stride.filter(|_| *key == Q::EXPECTED && self.marks.allows(mark))
    }

    /// `declared` and `table` are what the field's attribute says.
    pub(super) fn read<Q: ParseQuantity>(
        &mut self,
        cell: &[u8],
        declared: Option<UnitDef>,
        table: Option<&Definitions>,
    ) -> Result<Q, Fault> {
        if let Some((key, bound)) = &self.bound
            && *key == Q::EXPECTED
            && let Some(parsed) =
                self.marks.plain(cell).and_then(|n| bound.step.take(n, Q::EXPECTED))
        {
            return Ok(Q::from_parsed(parsed)?);
        }
        let wanted = Wanted { expected: Q::EXPECTED, table, declared };
        let cell = text(cell.trim_ascii(), self.allows_windows_1252)?;
        let number = self.marks.number(&cell)?;
        if number.is_none() && !is_bare(&cell) {
            let decimal_mark = Some(self.marks.decide(&cell)?);
            // A pure number would be read, without the column's unit.
            let has_unit =
                cell.contains(|c: char| c.is_alphabetic() || !c.is_ascii() || "%'\"$".contains(c));
            if !has_unit && wanted.expected.allows(Dimension::NONE) {
                return Err("expected a number, or a number and its unit".into());
            }
            let options = options(&self.formats);
            return Ok(Q::read(&cell, &Options { decimal_mark, first_table: table, ..options })?);
        }
        let mark = if number.is_some() { DecimalMark::Point } else { self.marks.decide(&cell)? };
        let bound = match self.bound.take().filter(|(key, _)| *key == Q::EXPECTED) {
            Some((_, bound)) => bound,
            None => {
                let bound = self.bind(wanted)?;
                self.strides = bound.step.strides(Q::EXPECTED).into();
                bound
            }
        };
        let (_, bound) = self.bound.insert((Q::EXPECTED, bound));
        let plain = number.as_ref().and_then(|number| plain_number(number.as_bytes()));
        if let Some(parsed) = plain.and_then(|(number, _)| bound.step.take(number, Q::EXPECTED)) {
            return Ok(Q::from_parsed(parsed)?);
        }
        let options = options(&self.formats);
        let options = Options {
            bare_unit: match &bound.step {
                Step::Scaled(scale) => BareUnit::Declared(scale),
                _ => BareUnit::NONE,
            },
            decimal_mark: Some(mark),
            ignore_case: bound.ignores_case,
            first_table: table,
            // A bare cell has nothing that could be a range or a date, and may be a fraction.
            author: Author::Programmer,
            ..options
        };
        Ok(Q::read(&[number.as_deref().unwrap_or(&cell), &bound.suffix].concat(), &options)?)
    }

    fn bind(&self, wanted: Wanted<'_>) -> Result<Bound, Fault> {
        let follows_name = |part: &&UnitCandidate| match part.is_suffix {
            true => self.name_end == 0 || part.name_end == self.name_end,
            false => part.name_end >= self.name_end,
        };
        let candidates: Vec<&UnitCandidate> = self.candidates.iter().filter(follows_name).collect();
        if self.has_cell_units
            && wanted.declared.is_none()
            && candidates.iter().all(|part| part.confidence > Confidence::MaybeWord)
            && wanted.expected.dimension != Some(Dimension::NONE)
        {
            return Err("the unit is missing, and other cells of the column have their own".into());
        }
        bind(&candidates, wanted, &options(&self.formats)).map_err(Fault::Column)
    }
}

/// A date is no difference, and no unit is assumed.
fn options(formats: &Formats) -> Options<'_> {
    Options { bare_unit: BareUnit::NONE, author: Author::NoArithmetic, ..formats.options("") }
}

/// Whether a cell is a number in one of the language's rarer forms: `inf`, `3/8`, `1.5×10^3`, `(1+2i)`.
fn is_bare(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['+', '-', '−']);
    let only = |signs: &str| unsigned.chars().all(|c| c.is_numeric() || signs.contains(c));
    let is_fraction = unsigned.split_once('/').is_some_and(|(top, bottom)| {
        let top = top.rsplit(' ').next().unwrap_or(top).parse::<u32>();
        // `10/12` is more likely a date or a pair.
        top.ok()
            .zip(bottom.parse::<u32>().ok())
            .is_some_and(|(top, bottom)| top < bottom && bottom.is_power_of_two())
    });
    let is_complex = || {
        ["inf", "1i*"]
            .iter()
            .fold(unsigned.into(), |text: String, word| text.replace(word, ""))
            .chars()
            .all(|c| c.is_ascii_digit() || "().,eEij+- ".contains(c))
    };
    ["inf", "infinity", "∞"].iter().any(|word| unsigned.eq_ignore_ascii_case(word))
        || !unsigned.is_empty() && only(" ")
        || is_fraction && only(" /")
        || unsigned.contains(['×', 'x', '·'])
            && unsigned.contains("10")
            && only(".,×x· ^-−⁻")
            && unsigned.contains(|c: char| c == '^' || c.is_numeric() && !c.is_ascii())
        || unsigned.starts_with('(')
            && unsigned.ends_with(')')
            && unsigned.contains(['i', 'j'])
            && is_complex()
}
