//! [`Table`]: opens a file by running the stages of the pipeline, and shows what they found.
//!
//! [`Settings::from_reader`] is the pipeline. The methods that read rows are in `bridge/`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::column::{Column, UnitRecognizer, describe_columns, lookup};
use super::detect::{Layout, RowCursor, detect_layout};
use super::error::Error;
use super::settings::Settings;
use super::source::{Lines, Separator, TextEncoding};
use crate::Formats;
use crate::cell::ColumnReaders;

/// A table in a file or a stream, which is read row by row.
///
/// ```
/// use units::{qty, si::Mass, table::Table};
///
/// let table = Table::from_reader(&b"Scale 2\n\nTime;Load\ns;g\n1;2,5\n"[..])?;
/// assert_eq!((table.encoding(), table.separator()), ("UTF-8", Some(';')));
/// assert_eq!((table.header_line(), table.unit_line(), table.data_line()), (3, Some(4), 5));
/// assert_eq!(table.preamble(), ["Scale 2", ""]);
/// assert_eq!(table.column::<Mass>("load")?, [Some(qty!(2.5 g))]);
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Table<R = File> {
    pub(super) state: TableState,
    pub(super) lines: Lines<R>,
}

/// The part of a table that does not depend on the type of its source.
pub(super) struct TableState {
    pub(super) cursor: RowCursor,
    /// For each column, what turns its cells into quantities.
    pub(super) readers: ColumnReaders,
    /// Set after the last row, and after any error that concerns more than one row.
    pub(super) has_ended: bool,
    encoding: &'static str,
    header_line: u64,
    unit_line: Option<u64>,
    data_line: u64,
    preamble: Vec<String>,
}

impl Settings {
    /// As [`Table::open`], with these settings.
    ///
    /// ```
    /// # use units::table::{ErrorKind, Settings};
    /// let error = Settings::new().separator(';').open("no such file.csv").unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Io);
    /// ```
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Table, Error> {
        let path = path.as_ref();
        let with_path = |error: io::Error| {
            io::Error::new(error.kind(), format!("cannot open {path:?}: {error}"))
        };
        self.from_reader(File::open(path).map_err(with_path)?)
    }

    /// As [`Table::from_reader`], with these settings. [`Settings`] has an example.
    pub fn from_reader<R: Read>(&self, source: R) -> Result<Table<R>, Error> {
        let mut lines: Lines<R> = Lines::new(source, self.encoding.as_deref())?;
        let formats: Formats = self.formats.clone().unwrap_or_else(Formats::current);
        let recognizer = UnitRecognizer::new(formats.clone());
        let mut layout: Layout = detect_layout(&mut lines, self, &recognizer)?;
        let mut columns: Vec<Column> = describe_columns(
            layout.header_cells(),
            &layout.cell_counts,
            layout.separator,
            layout.origin(),
            &recognizer,
        );
        self.override_columns(&mut columns)?;
        let cursor = RowCursor::new(&mut lines, &mut layout, columns, self, recognizer)?;
        Ok(Table { state: TableState::new(cursor, layout, &formats, lines.encoding()), lines })
    }
}

impl TableState {
    fn new(
        cursor: RowCursor,
        layout: Layout,
        formats: &Formats,
        encoding: TextEncoding,
    ) -> TableState {
        TableState {
            readers: cursor.columns.iter().map(|it| it.reader(formats, encoding)).collect(),
            has_ended: false,
            encoding: encoding.name,
            header_line: layout.header_start().line,
            unit_line: layout.unit_line(),
            data_line: cursor.next.line,
            preamble: layout.preamble,
            cursor,
        }
    }
}

impl Table {
    /// Opens a file, and reads its header and the look-ahead: about the first 1,000 rows.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, holds no table, or exceeds a limit on its lines or columns.
    ///
    /// ```
    /// # let path = std::env::temp_dir().join(format!("loads-{}.csv", std::process::id()));
    /// std::fs::write(&path, "Load (kg)\n5\n")?;
    /// assert_eq!(units::table::Table::open(&path)?.columns()[0].unit(), Some("kg"));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn open(path: impl AsRef<Path>) -> Result<Table, Error> {
        Settings::new().open(path)
    }
}

impl<R: Read> Table<R> {
    /// As [`open`](Table::open), for any source. The source need not be buffered. [`Table`] has an
    /// example.
    pub fn from_reader(source: R) -> Result<Table<R>, Error> {
        Settings::new().from_reader(source)
    }
}

impl<R> Table<R> {
    /// Its columns, from left to right. [`Column`] has an example.
    pub fn columns(&self) -> &[Column] {
        &self.state.cursor.columns
    }

    /// The index of the column that has this name, or this whole header.
    ///
    /// # Errors
    ///
    /// If no column matches, or two match equally well.
    ///
    /// ```
    /// # use units::{qty, si::*, table::Table};
    /// let table = Table::from_reader(&b"Time (s),Oil Temp (K)\n1,300"[..])?;
    /// assert_eq!(table.find("oil_temp")?, 1);
    /// # Ok::<(), units::table::Error>(())
    /// ```
    pub fn find(&self, name: &str) -> Result<usize, Error> {
        Ok(lookup::require(self.columns(), name)?.column)
    }

    /// The character between cells. It is a space for runs of spaces, and `None` if the table has
    /// one column. [`Table`] has an example.
    pub fn separator(&self) -> Option<char> {
        match self.state.cursor.splitter.separator {
            Separator::NONE => None,
            Separator::Byte(byte) => Some(byte.into()),
            Separator::Spaces(_) => Some(' '),
        }
    }

    /// The name of the encoding, such as `UTF-8` or `windows-1252`.
    pub fn encoding(&self) -> &'static str {
        self.state.encoding
    }

    /// The line with the names, counted from 1.
    pub fn header_line(&self) -> u64 {
        self.state.header_line
    }

    /// The line of the row of units, if the table has one.
    pub fn unit_line(&self) -> Option<u64> {
        self.state.unit_line
    }

    /// The line from which rows are read.
    pub fn data_line(&self) -> u64 {
        self.state.data_line
    }

    /// The lines before the header.
    pub fn preamble(&self) -> &[String] {
        &self.state.preamble
    }

    /// The lines after the last row. There are none until all rows have been read.
    ///
    /// ```
    /// # use units::{qty, si::*, table::Table};
    /// let mut table = Table::from_reader(&b"Time (s),Load (kg)\n1,5\nEnd of test"[..])?;
    /// while table.next_row().is_some() {}
    /// assert_eq!(table.footer(), ["End of test"]);
    /// # Ok::<(), units::table::Error>(())
    /// ```
    pub fn footer(&self) -> &[String] {
        self.state.cursor.footer()
    }
}

impl<R> fmt::Debug for Table<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let headers: Vec<&str> = self.columns().iter().map(Column::header).collect();
        f.debug_struct("Table")
            .field("encoding", &self.encoding())
            .field("separator", &self.separator())
            .field("header_line", &self.header_line())
            .field("unit_line", &self.unit_line())
            .field("columns", &headers)
            .finish_non_exhaustive()
    }
}
