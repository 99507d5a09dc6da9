//! [`Settings`]: what the user says about a table, in place of what the reader would detect.
//!
//! Detection reads the settings for the separator and the lines. Those for single columns are
//! applied here, after the columns have been described.

use alloc::string::String;
use alloc::vec::Vec;

use super::column::{Column, MissingValues, lookup};
use super::error::Error;
use crate::{DecimalMark, Formats};

/// Sets by hand what a [`Table`](super::Table) would detect. Lines are counted from 1, as in an
/// editor. If a setting does not fit the file, opening the file is an error.
///
/// ```
/// use units::{qty, si::Mass, table::Settings};
///
/// let settings = Settings::new().unit("load", "kg").missing("-999");
/// let loads = settings.from_reader(&b"Load\n5\n-999"[..])?.column::<Mass>("load")?;
/// assert_eq!(loads, [Some(qty!(5 kg)), None]);
/// # Ok::<(), units::table::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Settings {
    pub(super) separator: Option<char>,
    pub(super) encoding: Option<String>,
    decimal_mark: Option<DecimalMark>,
    /// Pairs of a column's name and its decimal mark.
    column_marks: Vec<(String, DecimalMark)>,
    pub(super) header_line: Option<u64>,
    /// `Some(None)` says that the table has no row of units.
    pub(super) unit_line: Option<Option<u64>>,
    pub(super) data_line: Option<u64>,
    pub(super) last_line: Option<u64>,
    /// Pairs of a column's name and its unit.
    pub(super) units: Vec<(String, String)>,
    pub(super) missing: MissingValues,
    pub(super) formats: Option<Formats>,
    look_ahead: Option<usize>,
    pub(super) trusts_quotes: bool,
}

/// How many rows are examined when a table is opened. More rows make opening slower, and fewer may
/// all be ambiguous about the decimal mark.
pub(super) const DEFAULT_LOOK_AHEAD: usize = 1000;

/// A cap on the user's look-ahead, so that sums of line numbers cannot overflow.
const MAX_LOOK_AHEAD: usize = 1 << 24;

impl Settings {
    /// Settings that leave everything to be detected. [`Settings`] has an example.
    pub fn new() -> Settings {
        Settings::default()
    }

    /// The ASCII character between cells. A space stands for runs of spaces and tabs.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().separator(':').from_reader(&b"n:Load (kg)\n1:5"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn separator(self, separator: char) -> Settings {
        Settings { separator: Some(separator), ..self }
    }

    /// The encoding, by a name that web browsers know, such as `windows-1250` or `shift_jis`. A
    /// byte-order mark in the file overrides this setting.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().encoding("windows-1251").from_reader(&b"\xc2\xe5\xf1 (kg)\n5"[..])?;
    /// assert_eq!(table.column::<Mass>("вес")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn encoding(self, name: &str) -> Settings {
        Settings { encoding: Some(name.into()), ..self }
    }

    /// The decimal mark of all columns.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().decimal_mark(DecimalMark::Comma).from_reader(&b"Load (kg)\n1,500"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(1.5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn decimal_mark(self, mark: DecimalMark) -> Settings {
        Settings { decimal_mark: Some(mark), ..self }
    }

    /// The decimal mark of one column.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().decimal_mark_of("load", DecimalMark::Point).from_reader(&b"Load (kg)\n1,500"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(1500 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn decimal_mark_of(mut self, column: &str, mark: DecimalMark) -> Settings {
        self.column_marks.push((column.into(), mark));
        self
    }

    /// The line with the names of the columns.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().header_line(4).from_reader(&b"Tare (kg)\n1\n2\nLoad (kg)\n5"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn header_line(self, line: u64) -> Settings {
        Settings { header_line: Some(line), ..self }
    }

    /// The line with the units, or `None` if there is none.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().header_line(1).unit_line(3).from_reader(&b"Load\nfront\nkg\n5"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn unit_line(self, line: impl Into<Option<u64>>) -> Settings {
        Settings { unit_line: Some(line.into()), ..self }
    }

    /// The line from which rows are read.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().data_line(3).from_reader(&b"Load (kg)\n0\n5"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn data_line(self, line: u64) -> Settings {
        Settings { data_line: Some(line), ..self }
    }

    /// The last line that is read.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().last_line(2).from_reader(&b"Load (kg)\n5\n6"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(5 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn last_line(self, line: u64) -> Settings {
        Settings { last_line: Some(line), ..self }
    }

    /// The unit of a column's bare numbers, whatever its header says. [`Settings`] has an example.
    pub fn unit(mut self, column: &str, unit: &str) -> Settings {
        self.units.push((column.into(), unit.into()));
        self
    }

    /// Adds a text that stands for a missing value. [`Settings`] has an example.
    pub fn missing(mut self, text: &str) -> Settings {
        self.missing.user_defined.push(text.trim().into());
        self
    }

    /// The symbols and definitions that units are read with. The default is [`Formats::current`].
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().formats(Formats::new().define("sack", "25 kg")?).from_reader(&b"Load (sack)\n2"[..])?;
    /// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(50 kg))]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn formats(self, formats: Formats) -> Settings {
        Settings { formats: Some(formats), ..self }
    }

    /// How many rows are examined to decide each column's decimal mark. The default is 1,000.
    ///
    /// If [`header_line`](Self::header_line) is set too, opening the table reads only a few lines
    /// more than these, which suits a slow pipe.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, qty, si::*, table::Settings};
    /// let table = Settings::new().look_ahead(1).from_reader(&b"Load (kg)\n1,500\n2,5"[..])?;
    /// assert!(table.column::<Mass>("load").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn look_ahead(self, rows: usize) -> Settings {
        Settings { look_ahead: Some(rows), ..self }
    }

    /// Reads all that stands between two quotes as one cell, even if it looks like rows. Without this,
    /// such a cell is refused, because the quotes may be ditto marks.
    ///
    /// ```
    /// # use units::table::{Settings, Table};
    /// let file = &b"n,Log\n1,\"started\n2,stopped\"\n"[..];
    /// assert!(Table::from_reader(file)?.column::<String>("log").is_err());
    /// let logs = Settings::new().trust_quotes().from_reader(file)?.column::<String>("log")?;
    /// assert_eq!(logs, [Some("started\n2,stopped".into())]);
    /// # Ok::<(), units::table::Error>(())
    /// ```
    pub fn trust_quotes(self) -> Settings {
        Settings { trusts_quotes: true, ..self }
    }

    /// Whether the user has named a line, or another separator than the comma that `Writer` writes.
    pub(super) fn has_layout(&self) -> bool {
        self.separator.is_some_and(|separator| separator != ',')
            || self.header_line.is_some()
            || self.unit_line.is_some()
            || self.data_line.is_some()
    }

    pub(super) fn look_ahead_rows(&self) -> usize {
        self.look_ahead.unwrap_or(DEFAULT_LOOK_AHEAD).clamp(1, MAX_LOOK_AHEAD)
    }

    /// Replaces the decimal marks and the units that were detected with those that are set.
    pub(super) fn override_columns(&self, columns: &mut [Column]) -> Result<(), Error> {
        // Only formats that were given for this table count. `Formats::current` says how the
        // program's user types numbers, and somebody else may have written the file.
        let formats_mark = self.formats.as_ref().and_then(|given| given.options("").decimal_mark);
        for Column { marks, .. } in columns.iter_mut() {
            marks.fallback = marks.fallback.or(formats_mark);
            marks.decided = self.decimal_mark.or(marks.decided);
        }
        for (name, mark) in &self.column_marks {
            columns[lookup::require(columns, name)?.column].marks.decided = Some(*mark);
        }
        for (name, unit) in &self.units {
            columns[lookup::require(columns, name)?.column].set_unit(unit);
        }
        Ok(())
    }
}
