//! The start of a file under one separator: which lines are rows of data, and which label them.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::table::column::{MissingValues, Shape, filled_width};
use crate::table::error::Error;
use crate::table::source::{DynLines, LineStart, Separator, Splitter, text_of};

/// A row that is not blank.
pub(crate) struct Record {
    pub(crate) at: LineStart,
    pub(crate) next: LineStart,
    /// Up to the last cell that is not empty.
    pub(crate) shapes: Vec<Shape>,
    /// Whether it stands behind `#` or `%`.
    pub(crate) is_marked: bool,
    pub(crate) is_data: bool,
}

impl Record {
    pub(crate) fn shape(&self, column: usize) -> Shape {
        self.shapes.get(column).copied().unwrap_or(Shape::Empty)
    }

    pub(crate) fn value_columns(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.shapes.len()).filter(|&column| self.shapes[column].is_value())
    }

    /// How many of a row's values have one of their own shape here.
    pub(crate) fn echoes(&self, row: &Record) -> usize {
        self.value_columns().filter(|&column| row.shape(column) == self.shape(column)).count()
    }

    /// Whether this has words where a row below it has values.
    fn labels(&self, row: &Record) -> bool {
        let is_word =
            |column: &usize| self.shapes[*column] == Shape::Text && row.shape(*column).is_value();
        let words = (0..self.shapes.len()).filter(is_word).count();
        words > 0
            && words >= self.echoes(row)
            && self.value_columns().count()
                < row.value_columns().count() + usize::from(self.echoes(row) == 0)
    }
}

pub(crate) fn is_marked(line: &[u8]) -> bool {
    matches!(line.trim_ascii_start(), [b'#' | b'%', rest @ ..] if !rest.starts_with(b"N/A"))
}

/// A line that only draws: `-----`, `=====`, `|---|---|`.
pub(crate) fn is_ruler(line: &[u8]) -> bool {
    let is_stroke =
        |run: &[u8]| run.iter().all(|&byte| byte == run[0]) && b"-=_*#~".contains(&run[0]);
    line.iter().all(|byte| b"-=_*#%~+|:,; \t".contains(byte)) && line.windows(4).any(is_stroke)
}

pub(crate) struct Sample<'a, 'b> {
    pub(crate) lines: &'a mut DynLines<'b>,
    pub(crate) splitter: Splitter,
    pub(crate) records: Vec<Record>,
}

impl<'a, 'b> Sample<'a, 'b> {
    /// Of the rows that start before `end`.
    pub(crate) fn new(
        lines: &'a mut DynLines<'b>,
        separator: Separator,
        end: LineStart,
        missing: &MissingValues,
    ) -> Result<Self, Error> {
        let (mut splitter, mut records, mut at) =
            (Splitter::new(separator), Vec::<Record>::new(), LineStart::START);
        while at.line < end.line
            && let Some(next) = splitter.read(lines, at)?
        {
            let mut shapes: Vec<Shape> =
                splitter.cells.iter().map(|cell| Shape::of(cell, missing)).collect();
            shapes.truncate(filled_width(&shapes));
            let line = &lines.buffer[splitter.line.clone()];
            if !shapes.is_empty() && !is_ruler(line) {
                records.push(Record {
                    at,
                    next,
                    shapes,
                    is_marked: is_marked(line),
                    is_data: false,
                });
            }
            at = next;
        }
        assign_roles(&mut records);
        Ok(Sample { lines, splitter, records })
    }

    /// The runs of rows of data.
    pub(crate) fn blocks(&self) -> Vec<Range<usize>> {
        let mut start = 0;
        let runs = self.records.chunk_by(|a, b| a.is_data == b.is_data).map(|run| {
            start += run.len();
            start - run.len()..start
        });
        runs.filter(|run| self.records[run.start].is_data).collect()
    }

    /// Reads a record again.
    pub(crate) fn split(&mut self, record: usize) -> Result<&Splitter, Error> {
        self.splitter.read(self.lines, self.records[record].at)?;
        Ok(&self.splitter)
    }

    pub(crate) fn cells(&mut self, record: usize) -> Result<Vec<String>, Error> {
        let splitter = self.split(record)?;
        Ok((0..splitter.cells.len())
            .filter_map(|column| splitter.cell(column))
            .map(text_of)
            .collect())
    }

    pub(crate) fn line(&mut self, record: usize) -> Result<String, Error> {
        let line = self.split(record)?.line.clone();
        Ok(text_of(&self.lines.buffer[line]))
    }
}

/// From the bottom up, since a label is known by the row under it.
fn assign_roles(records: &mut [Record]) {
    let mut below: Option<usize> = None;
    for at in (0..records.len()).rev() {
        let record = &records[at];
        let is_label = match below.map(|below| &records[below]) {
            Some(row) => {
                record.labels(row)
                    || record.is_marked && !row.is_marked && record.shape(0) != row.shape(0)
            }
            None => record.is_marked && record.shapes[1..].contains(&Shape::Text),
        };
        if !is_label && record.value_columns().next().is_some() {
            records[at].is_data = true;
            below = Some(at);
        }
    }
}
