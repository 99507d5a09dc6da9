//! The start of a file, split with one separator: the shape of each cell, and which lines are data.
//!
//! This is the first step of detection, and all later steps work on its [`Record`]s. A line is data
//! if it has a value, unless it looks like a label for the data below it.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::ops::Range;

use crate::table::column::{MissingValues, Shape};
use crate::table::error::Error;
use crate::table::source::{DynLines, LineStart, Separator, Splitter};

/// A line that is neither blank nor a ruler. It spans several lines if a quoted cell does.
pub(super) struct Record {
    pub(super) start: LineStart,
    pub(super) next: LineStart,
    /// The shapes of its cells, up to the last cell that is not empty.
    pub(super) shapes: Vec<Shape>,
    /// How many cells it has, with the empty ones at its end.
    pub(super) cell_count: usize,
    /// Whether it starts with `#` or `%`. A header may do that too.
    pub(super) is_commented: bool,
    pub(super) is_data: bool,
}

impl Record {
    /// The row that `splitter` has just read. `line` is its first line.
    pub(super) fn new(
        [start, next]: [LineStart; 2],
        splitter: &Splitter,
        line: &[u8],
        missing: &MissingValues,
    ) -> Record {
        let (shapes, cell_count) = (Shape::of_row(&splitter.cells, missing), splitter.cells.len());
        Record { start, next, shapes, cell_count, is_commented: is_commented(line), is_data: false }
    }

    pub(super) fn width(&self) -> usize {
        self.shapes.len()
    }

    pub(super) fn shape(&self, column: usize) -> Shape {
        self.shapes.get(column).copied().unwrap_or(Shape::Empty)
    }

    pub(super) fn is_text(&self, column: usize) -> bool {
        self.shape(column) == Shape::Text
    }

    pub(super) fn value_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.width()).filter(|&column| self.shapes[column].is_value())
    }

    /// In how many columns this and `row` both have a value, of the same shape. Each such column
    /// suggests that this is another row, and not a header.
    pub(super) fn values_like(&self, row: &Record) -> usize {
        self.value_columns().filter(|&column| row.shape(column) == self.shape(column)).count()
    }

    /// Whether this has a word in a column in which `row` has one too, as two rows would.
    pub(super) fn has_label_like(&self, row: &Record) -> bool {
        (0..row.width()).any(|column| self.is_text(column) && row.is_text(column))
    }

    /// Whether this is a label or a setting above the data in `row`, although it may have values of
    /// its own, as `Rate,10,Hz` has above `0.1,2.5,3`.
    fn is_label_for(&self, row: &Record) -> bool {
        let is_comment = self.is_commented && !row.is_commented && self.shape(0) != row.shape(0);
        let words_over_values = row.value_columns().filter(|&column| self.is_text(column)).count();
        is_comment || words_over_values > 0 && self.has_few_values(row, words_over_values)
    }

    /// Whether this has too few values to be a row like `row` with some bad cells. Two lines with
    /// equally many values are both rows, unless none of their values match.
    fn has_few_values(&self, row: &Record, words_over_values: usize) -> bool {
        let (values, row_values) = (self.value_columns().count(), row.value_columns().count());
        let alike = self.values_like(row);
        alike <= words_over_values && (values < row_values || values == row_values && alike == 0)
    }
}

pub(super) struct Sample<'a> {
    pub(super) separator: Separator,
    pub(super) records: Vec<Record>,
    /// Records keep only shapes, to save time and memory. The few whose text is needed are split
    /// again, which changes nothing but the splitter's buffer.
    source: RefCell<(&'a mut DynLines<'a>, Splitter)>,
}

impl<'a> Sample<'a> {
    /// Splits the lines that start before `end`.
    pub(super) fn new(
        lines: &'a mut DynLines<'a>,
        separator: Separator,
        end: LineStart,
        missing: &MissingValues,
    ) -> Result<Sample<'a>, Error> {
        let mut splitter = Splitter::new(separator);
        let (mut records, mut start) = (Vec::<Record>::new(), LineStart::FIRST);
        while start.line < end.line
            && let Some(next) = splitter.read(lines, start)?
        {
            let line = &lines.buffer[splitter.line.clone()];
            let record = Record::new([start, next], &splitter, line, missing);
            if record.width() > 0 && !is_ruler(line) {
                records.push(record);
            }
            start = next;
        }
        mark_data(&mut records);
        Ok(Sample { separator, records, source: RefCell::new((lines, splitter)) })
    }

    /// The index of the record that starts on a line of the file.
    pub(super) fn record_on_line(&self, line: u64) -> Option<usize> {
        self.records.iter().position(|record| record.start.line == line)
    }

    /// The runs of records that are data.
    pub(super) fn blocks(&self) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        self.records.chunk_by(|a, b| a.is_data == b.is_data).filter_map(move |run| {
            end += run.len();
            run[0].is_data.then(|| end - run.len()..end)
        })
    }

    /// Splits a record again, and lends `read` the splitter and the record's first line.
    pub(super) fn reread<T>(&self, record: &Record, read: impl FnOnce(&Splitter, &[u8]) -> T) -> T {
        let (lines, splitter) = &mut *self.source.borrow_mut();
        splitter.read(lines, record.start).expect("a record's lines are still in the buffer");
        read(splitter, &lines.buffer[splitter.line.clone()])
    }

    pub(super) fn cells(&self, record: &Record) -> Vec<String> {
        self.reread(record, |splitter, _| splitter.texts())
    }
}

/// Whether records follow each other with no blank line between them, and have equally many cells.
/// Programs that export a table write it so, and titles and settings seldom fit in.
pub(super) fn is_rectangle(records: &[Record]) -> bool {
    records
        .windows(2)
        .all(|two| two[0].cell_count == two[1].cell_count && two[0].next == two[1].start)
}

/// Sets [`Record::is_data`]. It works from the bottom up, since a label is known by the row below.
fn mark_data(records: &mut [Record]) {
    let mut row_below: Option<&Record> = None;
    for record in records.iter_mut().rev() {
        let is_label = match row_below {
            Some(row) => record.is_label_for(row),
            // A comment after the last row, such as `# paused, for lunch, 5`, is not data.
            None => record.is_commented && record.shapes[1..].contains(&Shape::Text),
        };
        if !is_label && record.value_columns().next().is_some() {
            record.is_data = true;
            row_below = Some(record);
        }
    }
}

/// Whether a line starts with `#` or `%`. A spreadsheet's errors, such as `#N/A`, `#DIV/0!` and
/// `#NAME?`, are cells and not comments.
pub(super) fn is_commented(line: &[u8]) -> bool {
    let [sign @ (b'#' | b'%'), rest @ ..] = line.trim_ascii_start() else { return false };
    let in_error = |byte: &&u8| byte.is_ascii_uppercase() || matches!(byte, b'/' | b'0');
    let (word, after) = rest.split_at(rest.iter().take_while(in_error).count());
    let ends_cell = matches!(after, [b'!' | b'?'] | [b'!' | b'?', b',' | b';' | b'\t' | b'|', ..]);
    let is_error: bool = word.starts_with(b"N/A") || word.len() > 2 && ends_cell;
    !(*sign == b'#' && is_error)
}

/// Whether a line only draws a rule: `-----`, `=====`, `|----|----|`. It needs four equal strokes
/// in a row, because up to three hyphens are a missing value.
pub(super) fn is_ruler(line: &[u8]) -> bool {
    let is_stroke = |run: &[u8]| run == [run[0]; 4] && b"-=_*#~".contains(&run[0]);
    line.iter().all(|byte| b"-=_*#%~+|:,; \t".contains(byte)) && line.windows(4).any(is_stroke)
}
