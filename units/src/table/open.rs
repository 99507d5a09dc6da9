//! Opens a table, and shows what was worked out.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{UTF_8, WINDOWS_1252};

use super::column::{Column, HeaderCells, Tally, UnitRecognizer, describe_columns, lookup};
use super::detect::{HeaderScorer, Heading, Layout, Notes, RowCursor, Sample, find_layout};
use super::error::{Error, ErrorKind};
use super::settings::Settings;
use super::source::{
    Decoder, DynLines, LineStart, Lines, Separator, Splitter, encoding_named, text_of,
};
use crate::Formats;
use crate::cell::ColumnReader;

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

/// All that does not depend on the type of the source.
pub(super) struct TableState {
    pub(super) cursor: RowCursor,
    pub(super) readers: Vec<ColumnReader>,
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
        let named = |error: io::Error| {
            io::Error::new(error.kind(), format!("cannot open {path:?}: {error}"))
        };
        self.from_reader(File::open(path).map_err(named)?)
    }

    /// As [`Table::from_reader`], with these settings. [`Settings`] has an example.
    pub fn from_reader<R: Read>(&self, mut source: R) -> Result<Table<R>, Error> {
        let decoder =
            Decoder::new(&mut source, self.encoding.as_deref().map(encoding_named).transpose()?)?;
        let mut lines = Lines::new(source, decoder);
        Ok(Table { state: TableState::new(&mut lines, self)?, lines })
    }
}

impl Table {
    /// Opens a file, and reads as far as the end of the look-ahead.
    ///
    /// # Errors
    ///
    /// If it cannot be read, holds no table, or is past a limit.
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
    /// As [`open`](Table::open), for any source. That needs no buffer. [`Table`] has an example.
    pub fn from_reader(source: R) -> Result<Table<R>, Error> {
        Settings::new().from_reader(source)
    }
}

impl<R> Table<R> {
    /// Its columns, from left to right. [`Column`] has an example.
    pub fn columns(&self) -> &[Column] {
        &self.state.cursor.columns
    }

    /// The place of the column with a name or a header.
    ///
    /// # Errors
    ///
    /// If none fits, or two do.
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

    /// A space for runs of spaces, and `None` if there is one column. [`Table`] has an example.
    pub fn separator(&self) -> Option<char> {
        match self.state.cursor.splitter.separator {
            Separator::NONE => None,
            Separator::Byte(byte) => Some(byte.into()),
            Separator::Spaces(_) => Some(' '),
        }
    }

    /// The name of the encoding.
    pub fn encoding(&self) -> &'static str {
        self.state.encoding
    }

    /// The line with the names, counted from 1.
    pub fn header_line(&self) -> u64 {
        self.state.header_line
    }

    /// The line with the units, if they have their own.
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

    /// The lines after the last row, once that has been read.
    ///
    /// ```
    /// # use units::{qty, si::*, table::Table};
    /// let mut table = Table::from_reader(&b"Time (s),Load (kg)\n1,5\nEnd of test"[..])?;
    /// while table.next_row().is_some() {}
    /// assert_eq!(table.footer(), ["End of test"]);
    /// # Ok::<(), units::table::Error>(())
    /// ```
    pub fn footer(&self) -> &[String] {
        &self.state.cursor.notes.footer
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

impl TableState {
    fn new(lines: &mut DynLines<'_>, settings: &Settings) -> Result<TableState, Error> {
        let recognizer =
            UnitRecognizer::new(settings.formats.clone().unwrap_or_else(Formats::current));
        let layout = find_layout(lines, &HeaderScorer { recognizer: &recognizer, settings })?;
        let Layout { separator, records, table } = layout;
        let (heading, first_line) = (&table.heading, settings.data_line.unwrap_or(0));
        let rows = table
            .rows
            .clone()
            .filter(|&row| records[row].at.line >= first_line)
            .take(settings.rows_ahead());
        let mut rows: Vec<usize> = rows.collect();
        if rows.iter().any(|&row| records[row].is_data) {
            rows.retain(|&row| records[row].is_data);
        }
        let mut sample = Sample { lines, splitter: Splitter::new(separator), records };
        let mut columns = columns(&mut sample, heading, &rows, &recognizer)?;
        apply(settings, &mut columns)?;
        let mut tiers: Vec<Vec<String>> = Vec::new();
        for tier in heading.tiers() {
            tiers.push(
                sample
                    .cells(tier.record)?
                    .into_iter()
                    .take(sample.records[tier.record].shapes.len())
                    .collect(),
            );
        }
        let mut short = 0;
        for &row in &rows {
            short += usize::from(sample.split(row)?.cells.len() < columns.len());
        }
        let Sample { lines, splitter, records } = sample;
        let header = records[heading.names.record].at;
        let next = first_row(lines, records[heading.end() - 1].next, settings)?;
        let (encoding, allows_windows_1252) = encoding(lines);
        let is_spaced = matches!(separator, Separator::Spaces(_));
        let readers =
            columns.iter().map(|column| column.reader(&recognizer, allows_windows_1252)).collect();
        let cursor = RowCursor {
            key: columns.iter().position(|column| column.shape.is_value()).unwrap_or(0),
            columns,
            splitter,
            recognizer,
            next,
            missing: settings.missing.clone(),
            heading: tiers,
            is_ragged: short > 1 || is_spaced,
            quotes_names: lines.buffer[header.offset..].starts_with(b"\""),
            last_line: settings.last_line.unwrap_or(u64::MAX),
            line: 0,
            notes: Notes::default(),
        };
        let unit_line = heading.units.as_ref().map(|units| records[units.record].at.line);
        let preamble = preamble(lines, header)?;
        Ok(TableState {
            cursor,
            readers,
            has_ended: false,
            encoding,
            header_line: header.line,
            unit_line,
            data_line: next.line,
            preamble,
        })
    }
}

fn apply(settings: &Settings, columns: &mut [Column]) -> Result<(), Error> {
    // The formats in force have no say: a file is not written the way that its reader types.
    let usual = settings.formats.as_ref().and_then(|formats| formats.options("").decimal_mark);
    columns.iter_mut().for_each(|column| column.marks.fallback = column.marks.fallback.or(usual));
    if settings.decimal_mark.is_some() {
        columns.iter_mut().for_each(|column| column.marks.decided = settings.decimal_mark);
    }
    for (name, mark) in &settings.marks {
        columns[lookup::require(columns, name)?.column].marks.decided = Some(*mark);
    }
    for (name, unit) in &settings.units {
        columns[lookup::require(columns, name)?.column].set_unit(unit);
    }
    Ok(())
}

fn first_row(
    lines: &mut DynLines<'_>,
    mut at: LineStart,
    settings: &Settings,
) -> Result<LineStart, Error> {
    let Some(first) = settings.data_line else { return Ok(at) };
    if first < at.line {
        return Err(Error::new(
            ErrorKind::Layout,
            format!(
                "the rows cannot start on line {first}: the header ends on line {}",
                at.line - 1
            ),
        ));
    }
    while at.line < first
        && let Some(line) = lines.line(at)?
    {
        at = line.next;
    }
    Ok(at)
}

fn preamble(lines: &mut DynLines<'_>, header: LineStart) -> Result<Vec<String>, Error> {
    let (mut preamble, mut at) = (Vec::<String>::new(), LineStart::START);
    while at.line < header.line
        && let Some(line) = lines.line(at)?
    {
        preamble.push(text_of(&lines.buffer[line.bytes]));
        at = line.next;
    }
    Ok(preamble)
}

/// Its name, and whether bytes that are no UTF-8 are taken for Windows-1252.
fn encoding(lines: &DynLines<'_>) -> (&'static str, bool) {
    let is_utf8 =
        str::from_utf8(&lines.buffer).map_or_else(|error| error.error_len().is_none(), |_| true);
    match lines.decoder.encoding {
        Some(recognizer) => (recognizer.name(), false),
        None if is_utf8 => (UTF_8.name(), lines.buffer.is_ascii()),
        None => (WINDOWS_1252.name(), true),
    }
}

/// The columns under a heading. `rows` are the records of the look-ahead.
fn columns(
    sample: &mut Sample<'_, '_>,
    heading: &Heading,
    rows: &[usize],
    recognizer: &UnitRecognizer,
) -> Result<Vec<Column>, Error> {
    // A header may leave its last columns with no name.
    let is_filled = |&width: &usize| {
        2 * rows.iter().filter(|&&row| sample.records[row].shapes.len() >= width).count()
            > rows.len()
    };
    let width = (heading.width() + 1..=heading.names.cells.len().min(heading.width() + 8))
        .rfind(is_filled)
        .unwrap_or(heading.width());
    let mut tallies = alloc::vec![Tally::default(); width];
    for &row in rows {
        sample.split(row)?;
        for ((tally, &shape), cell) in
            tallies.iter_mut().zip(&sample.records[row].shapes).zip(sample.splitter.cells.iter())
        {
            tally.add(cell.trim_ascii(), shape, recognizer);
        }
    }
    let [names, units, remarks] =
        [Some(&heading.names), heading.units.as_ref(), heading.remarks.as_ref()]
            .map(|tier| tier.map_or(&[][..], |tier| &tier.cells));
    Ok(describe_columns(
        &HeaderCells { names, units, remarks },
        &tallies,
        sample.splitter.separator,
        recognizer,
    ))
}
