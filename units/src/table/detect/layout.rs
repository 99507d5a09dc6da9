//! The outer loop of detection: how much of the file is examined, and which separator wins.
//!
//! Detection examines a window at the start of the file, and doubles the window until it holds a
//! long table, or the whole file, or reaches a limit. The result is a [`Layout`], from which the columns are
//! described and the row cursor starts.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::header::{Header, HeaderScorer};
use super::sample::{Record, Sample, is_rectangle};
use super::table_score::FoundTable;
use super::tables::best_table;
use super::written::WrittenForm;
use crate::cell::Origin;
use crate::table::column::{CellCounts, HeaderCells, UnitRecognizer};
use crate::table::error::{Error, ErrorKind};
use crate::table::settings::{DEFAULT_LOOK_AHEAD, Settings};
use crate::table::source::Separator::{self, Byte, Spaces};
use crate::table::source::{DynLines, LineStart, Splitter, text_of};

/// The separators in the order of preference. Tabs and semicolons are seldom anything else, while a
/// comma may be a decimal mark, and spaces are in any text.
const SEPARATORS: [Separator; 7] =
    [Byte(b'\t'), Byte(b';'), Byte(b','), Byte(b'|'), Spaces(1), Spaces(2), Separator::NONE];

/// A later separator wins only with more than this many times the score. Splitting `1,5;2,5` at
/// its commas finds numbers too, so a small lead means nothing.
const LEAD_TO_WIN: usize = 2;

/// The lines that the first window allows for a preamble and a header. Most files need fewer.
const USUAL_PREAMBLE_LINES: u64 = 64;

/// The most lines before a header, so that an endless stream with no table is refused.
const MAX_PREAMBLE_LINES: u64 = 10_000;

/// The lines of a full header: names, units and remarks.
const HEADER_LINES: u64 = 3;

/// The most bytes in the first window. It ends the window early only if lines are very long.
const FIRST_WINDOW_BYTES: usize = 8 << 20;

/// The most bytes in the last window, all of which are held in memory.
const MAX_WINDOW_BYTES: usize = 64 << 20;

/// Each column costs memory for its description and its reader, however short the file is.
const MAX_COLUMNS: usize = 1 << 16;

/// How many columns after the last name are checked for data. Each check goes through all the rows.
const MAX_UNNAMED_COLUMNS: usize = 8;

/// Where the table is in its file, and what its first rows look like.
pub(crate) struct Layout {
    pub(crate) separator: Separator,
    /// The lines before the header.
    pub(crate) preamble: Vec<String>,
    pub(super) header: Header,
    pub(super) records: Vec<Record>,
    /// For each column, what its cells are in the look-ahead.
    pub(crate) cell_counts: Vec<CellCounts>,
    /// How many rows of the look-ahead have fewer cells than the table has columns.
    pub(super) short_rows: usize,
    /// Set if the start of the file is in the form that `Writer` writes.
    pub(super) written: Option<WrittenForm>,
}

impl Layout {
    pub(crate) fn header_cells(&self) -> HeaderCells<'_> {
        let [names, units, remarks] =
            self.header.lines().map(|line| line.map_or(&[][..], |line| &line.cells));
        HeaderCells { names, units, remarks }
    }

    pub(crate) fn origin(&self) -> Origin {
        match &self.written {
            Some(form) if form.has_units() || form.has_sign() => Origin::Writer,
            Some(_) => Origin::MaybeWriter,
            None => Origin::Other,
        }
    }

    pub(crate) fn header_start(&self) -> LineStart {
        self.records[self.header.names.record].start
    }

    pub(crate) fn unit_line(&self) -> Option<u64> {
        self.header.units.as_ref().map(|units| self.records[units.record].start.line)
    }
}

/// Reads as much of the file as is needed to find the table. The lines stay in the buffer.
pub(crate) fn detect_layout(
    lines: &mut DynLines<'_>,
    settings: &Settings,
    recognizer: &UnitRecognizer,
) -> Result<Layout, Error> {
    // A short look-ahead must not change which table is chosen, unless the user has chosen it.
    let min_rows = if settings.header_line.is_some() { 0 } else { DEFAULT_LOOK_AHEAD };
    let enough_rows = settings.look_ahead_rows().max(min_rows);
    let mut detector = Detector { lines, settings, recognizer, enough_rows, end: LineStart::FIRST };
    let guess: Result<Candidate, Error> = detector.search_growing_window();
    let may_be_written: bool = !settings.has_layout()
        && guess.as_ref().err().is_none_or(|error| error.kind() != ErrorKind::Io);
    let written: Option<WrittenForm> = match may_be_written {
        true => WrittenForm::of_lines(detector.lines, detector.end, recognizer)?,
        false => None,
    };
    let (best, written) = match (written, guess) {
        (Some(form), Ok(guess))
            if form.yields_to(&guess.table, &guess.records, guess.separator) =>
        {
            (guess, None)
        }
        (Some(form), _) => (detector.first_line_as_header(&form)?, Some(form)),
        (None, guess) => (guess?, None),
    };
    best.check(settings)?;
    detector.layout_of(best, written)
}

/// The best table with one separator.
struct Candidate {
    separator: Separator,
    records: Vec<Record>,
    table: FoundTable,
}

impl Candidate {
    /// Whether the table has so many rows, or such long ones, that the search can stop.
    fn is_long(&self, enough_rows: usize) -> bool {
        let rows = &self.records[self.table.rows.clone()];
        let [first, .., last] = rows else { return rows.len() >= enough_rows };
        rows.len() >= enough_rows || last.next.offset - first.start.offset >= FIRST_WINDOW_BYTES / 2
    }

    /// Whether a table with a later separator is the better one.
    fn loses_to(&self, other: &FoundTable, separator: Separator) -> bool {
        // Any line is one cell, and any text splits at spaces. Only units make that more likely than
        // a separator which gives every line the same number of cells.
        let fits_any_text: bool = separator.is_spaces() || separator == Separator::NONE;
        let is_regular =
            || !self.separator.is_spaces() && self.records.len() > 1 && is_rectangle(&self.records);
        other.score > LEAD_TO_WIN * self.table.score
            && !(fits_any_text && !other.header.has_units() && is_regular())
    }

    /// Refuses a table that is past a limit, or that lacks the row of units that the user named.
    fn check(&self, settings: &Settings) -> Result<(), Error> {
        let header = &self.table.header;
        let header_line = self.records[header.names.record].start.line;
        let error = if header.width() > MAX_COLUMNS {
            Error::new(ErrorKind::Limit, "there are too many columns: the limit is 65,536")
        } else if settings.header_line.is_none() && header_line > MAX_PREAMBLE_LINES + 1 {
            preamble_too_long()
        } else if let (Some(Some(line)), None) = (settings.unit_line, &header.units) {
            let cause =
                format!("line {line} is no row of units: it is blank, or does not fit the rows");
            Error::new(ErrorKind::Layout, cause)
        } else {
            return Ok(());
        };
        Err(error.on_line(header_line))
    }

    /// The table's first rows. Notes and bad rows are left out, unless it is a table of text.
    fn look_ahead(&self, settings: &Settings) -> Vec<&Record> {
        let is_read = |row: &&Record| settings.data_line.is_none_or(|line| row.start.line >= line);
        let rows = &self.records[self.table.rows.clone()];
        let rows = rows.iter().filter(is_read).take(settings.look_ahead_rows());
        let has_data = rows.clone().any(|row| row.is_data);
        rows.filter(|row| row.is_data || !has_data).collect()
    }
}

struct Detector<'a, 'b> {
    lines: &'a mut DynLines<'b>,
    settings: &'a Settings,
    recognizer: &'a UnitRecognizer,
    /// A table with this many rows is long: the search does not look for a better one after it.
    enough_rows: usize,
    /// The end of the window.
    end: LineStart,
}

impl Detector<'_, '_> {
    fn search_growing_window(&mut self) -> Result<Candidate, Error> {
        let (settings, rows) = (self.settings, self.enough_rows as u64);
        let named_line = settings.header_line.max(settings.data_line);
        let above_data =
            named_line.map_or(USUAL_PREAMBLE_LINES, |line| line.saturating_add(HEADER_LINES));
        // The last window holds the longest preamble, a header and enough rows, even if a blank
        // line follows each row.
        let max_lines =
            above_data.max(MAX_PREAMBLE_LINES).saturating_add(HEADER_LINES + 1 + 2 * rows);
        let (mut window_lines, mut window_bytes) =
            (above_data.saturating_add(rows), FIRST_WINDOW_BYTES);
        let (mut end, last_line) = (LineStart::FIRST, settings.last_line.unwrap_or(u64::MAX));
        loop {
            let mut has_ended = false;
            while !has_ended && end.line <= window_lines.min(last_line) && end.offset < window_bytes
            {
                match self.lines.line(end)? {
                    Some(line) => end = line.next,
                    None => has_ended = true,
                }
            }
            self.end = end;
            let is_whole_file = has_ended || end.line > last_line;
            let is_last =
                is_whole_file || window_lines >= max_lines || end.offset >= MAX_WINDOW_BYTES;
            match self.best_separator(end, is_whole_file)? {
                Some(best) if is_last || best.is_long(self.enough_rows) => return Ok(best),
                None if is_whole_file || is_last && settings.header_line.is_some() => {
                    return Err(no_header(settings, end));
                }
                None if is_last => return Err(preamble_too_long()),
                _ => {}
            }
            window_lines = window_lines.saturating_mul(2).min(max_lines);
            window_bytes = (2 * window_bytes).min(MAX_WINDOW_BYTES);
        }
    }

    /// Tries each separator on the lines before `end`.
    fn best_separator(
        &mut self,
        end: LineStart,
        is_whole_file: bool,
    ) -> Result<Option<Candidate>, Error> {
        let Detector { settings, recognizer, enough_rows, .. } = *self;
        let separators: &[Separator] = match settings.separator {
            None => &SEPARATORS,
            Some(' ') => &[Spaces(1), Spaces(2)],
            Some(named) if named.is_ascii() && !"\"\r\n".contains(named) => &[Byte(named as u8)],
            Some(named) => {
                let cause = format!("{named:?} cannot separate cells");
                return Err(Error::new(ErrorKind::Layout, cause));
            }
        };
        let mut best: Option<Candidate> = None;
        for &separator in separators {
            // A separator that is only a guess must occur in the file, and must split the header.
            let is_guess = separators.len() > 1 && separator != Separator::NONE;
            let byte = if let Byte(byte) = separator { byte } else { b' ' };
            if is_guess && memchr::memchr(byte, &self.lines.buffer[..end.offset]).is_none() {
                continue;
            }
            let sample = Sample::new(self.lines, separator, end, &settings.missing)?;
            let min_columns = if is_guess { 2 } else { 1 };
            let scorer = HeaderScorer { sample: &sample, settings, recognizer, min_columns };
            if let Some(table) = best_table(&scorer, enough_rows, is_whole_file)
                && best.as_ref().is_none_or(|best| best.loses_to(&table, separator))
            {
                best = Some(Candidate { separator, records: sample.records, table });
            }
        }
        Ok(best)
    }

    /// The table in a file of `Writer`'s form, in which every line after the first is a row.
    fn first_line_as_header(&mut self, form: &WrittenForm) -> Result<Candidate, Error> {
        let is_split: bool = form.width() > 1 || self.settings.separator.is_some();
        let separator: Separator = if is_split { Byte(b',') } else { Separator::NONE };
        let mut splitter = Splitter::new(separator);
        let next: LineStart = splitter.read(self.lines, LineStart::FIRST)?.unwrap_or(self.end);
        let names = Record::new([LineStart::FIRST, next], &splitter, &[], &self.settings.missing);
        let header = Header::first_line(splitter.texts());
        let sample = Sample::new(self.lines, separator, self.end, &self.settings.missing)?;
        let rows = sample.records.into_iter().filter(|record| record.start != LineStart::FIRST);
        let rows = rows.map(|record| Record { is_data: true, ..record });
        let records: Vec<Record> = [names].into_iter().chain(rows).collect();
        Ok(Candidate {
            separator,
            table: FoundTable { header, rows: 1..records.len(), score: 0 },
            records,
        })
    }

    /// Counts the cells in the winner's look-ahead, and collects its preamble.
    fn layout_of(
        &mut self,
        best: Candidate,
        written: Option<WrittenForm>,
    ) -> Result<Layout, Error> {
        let rows: Vec<&Record> = best.look_ahead(self.settings);
        let width: usize = (written.as_ref())
            .map_or_else(|| column_count(&best.table.header, &rows), WrittenForm::width);
        let mut cell_counts = alloc::vec![CellCounts::default(); width];
        let (mut splitter, mut short_rows) = (Splitter::new(best.separator), 0);
        for row in rows {
            splitter.read(self.lines, row.start)?;
            short_rows += usize::from(splitter.cells.len() < cell_counts.len());
            let cells = splitter.cells.iter().zip(&row.shapes);
            for (counts, (cell, &shape)) in cell_counts.iter_mut().zip(cells) {
                counts.add(cell.trim_ascii(), shape, self.recognizer);
            }
        }
        let Candidate { separator, records, table: FoundTable { header, .. }, .. } = best;
        let (mut preamble, mut at) = (Vec::<String>::new(), LineStart::FIRST);
        while at.line < records[header.names.record].start.line
            && let Some(line) = self.lines.line(at)?
        {
            preamble.push(text_of(&self.lines.buffer[line.bytes]));
            at = line.next;
        }
        Ok(Layout { separator, preamble, header, records, cell_counts, short_rows, written })
    }
}

/// Empty cells at the end of the header are columns too, as far as most rows have data under them. If
/// all rows have exactly the header's cells, one row with data is enough.
fn column_count(header: &Header, rows: &[&Record]) -> usize {
    let is_regular: bool = rows.iter().all(|row| row.cell_count == header.names.cells.len());
    let needed: usize = if is_regular { 1 } else { rows.len() / 2 + 1 };
    let has_data =
        |&width: &usize| rows.iter().filter(|row| row.width() >= width).count() >= needed;
    let widest = header.names.cells.len().min(header.width() + MAX_UNNAMED_COLUMNS);
    (header.width() + 1..=widest).rfind(has_data).unwrap_or(header.width())
}

fn no_header(settings: &Settings, end: LineStart) -> Error {
    let cause = match settings.header_line {
        Some(line) => format!("line {line} is no header: it is blank, or does not fit the rows"),
        None if end.offset == 0 => "the file is empty".into(),
        None => "no header with the names of the columns was found; give its line with `Settings::header_line`".into(),
    };
    Error::new(ErrorKind::Layout, cause)
}

fn preamble_too_long() -> Error {
    let cause = "no header was found in time: the limit is 10,000 lines or 64 MiB before it";
    Error::new(ErrorKind::Limit, cause)
}
