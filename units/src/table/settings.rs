//! What the user says about a table.

use alloc::string::String;
use alloc::vec::Vec;

use super::column::MissingValues;
use crate::{DecimalMark, Formats};

/// Sets by hand what a [`Table`](super::Table) would work out. Lines are counted from 1, as in an
/// editor. A setting that does not fit the file is an error when that is opened.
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
    pub(super) decimal_mark: Option<DecimalMark>,
    pub(super) marks: Vec<(String, DecimalMark)>,
    pub(super) header_line: Option<u64>,
    pub(super) unit_line: Option<Option<u64>>,
    pub(super) data_line: Option<u64>,
    pub(super) last_line: Option<u64>,
    pub(super) units: Vec<(String, String)>,
    pub(super) missing: MissingValues,
    pub(super) formats: Option<Formats>,
    look_ahead: Option<usize>,
}

pub(super) const LOOK_AHEAD: usize = 1000;

impl Settings {
    /// Nothing is set. [`Settings`] has an example.
    pub fn new() -> Settings {
        Settings::default()
    }

    /// An ASCII character between cells. A space stands for runs of spaces and tabs.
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

    /// A name that web browsers know, as `windows-1250` or `shift_jis`. A byte-order mark comes first.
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
        self.marks.push((column.into(), mark));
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

    /// One more text that stands for a missing value. [`Settings`] has an example.
    pub fn missing(mut self, text: &str) -> Settings {
        self.missing.0.push(text.trim().into());
        self
    }

    /// The symbols and definitions that units are read with. Else they are [`Formats::current`].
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

    /// How many rows settle the decimal marks. Else 1,000 do. With [`header_line`](Self::header_line),
    /// opening waits for few more than these, which suits a slow pipe.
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

    pub(super) fn rows_ahead(&self) -> usize {
        self.look_ahead.unwrap_or(LOOK_AHEAD).clamp(1, 1 << 24)
    }
}
