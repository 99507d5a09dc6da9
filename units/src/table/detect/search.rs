//! Chooses the separator, and the table among all that the start of a file holds.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;
use std::collections::HashSet;

use super::header::{HeaderScorer, Heading};
use super::sample::{Record, Sample};
use crate::table::column::Shape;
use crate::table::error::{Error, ErrorKind};
use crate::table::settings::LOOK_AHEAD;
use crate::table::source::Separator::{self, Byte, Spaces};
use crate::table::source::{DynLines, LineStart};

const MAX_PREAMBLE: u64 = 10_000;

const MAX_COLUMNS: usize = 1 << 16;

/// The bytes that are looked at first, and at most.
const WINDOW: [usize; 2] = [8 << 20, 64 << 20];

/// The likeliest come first.
const SEPARATORS: [Separator; 7] =
    [Byte(b'\t'), Byte(b';'), Byte(b','), Byte(b'|'), Spaces(1), Spaces(2), Separator::NONE];

/// How many lines above a row are tried as its header.
const MAX_TIERS: usize = 8;

pub(crate) struct Layout {
    pub(crate) separator: Separator,
    pub(crate) records: Vec<Record>,
    pub(crate) table: Found,
}

pub(crate) struct Found {
    pub(crate) heading: Heading,
    /// The records under the heading, up to the last row of data.
    pub(crate) rows: Range<usize>,
    score: usize,
}

impl Layout {
    fn header_line(&self) -> u64 {
        self.records[self.table.heading.names.record].at.line
    }

    /// Whether nothing further on could be a better table.
    fn is_decisive(&self, rows: usize) -> bool {
        let own = &self.records[self.table.rows.clone()];
        own.len() >= rows
            || own.len() > 1 && own[own.len() - 1].next.offset - own[0].at.offset >= WINDOW[0] / 2
    }
}

pub(crate) fn find_layout(
    lines: &mut DynLines<'_>,
    scorer: &HeaderScorer<'_>,
) -> Result<Layout, Error> {
    let settings = scorer.settings;
    let enough = if settings.header_line.is_some() {
        settings.rows_ahead()
    } else {
        settings.rows_ahead().max(LOOK_AHEAD)
    };
    let first =
        settings.header_line.max(settings.data_line).map_or(64, |line| line.saturating_add(3));
    let most = (first.max(MAX_PREAMBLE)).saturating_add(2 * enough as u64 + 4);
    let (mut count, mut bytes, mut end) =
        (first.saturating_add(enough as u64), WINDOW[0], LineStart::START);
    loop {
        let is_whole =
            extend(lines, &mut end, count.min(settings.last_line.unwrap_or(u64::MAX)), bytes)?
                || settings.last_line.is_some_and(|last| end.line > last);
        let is_last = is_whole || count >= most || end.offset >= WINDOW[1];
        match best(lines, end, scorer, enough, is_whole)? {
            Some(layout) if is_last || layout.is_decisive(enough) => {
                return within_limits(layout, scorer);
            }
            None if is_whole || is_last && settings.header_line.is_some() => {
                return Err(no_table(scorer, end));
            }
            None if is_last => return Err(too_late()),
            _ => (count, bytes) = (count.saturating_mul(2).min(most), (2 * bytes).min(WINDOW[1])),
        }
    }
}

/// Moves the end of the window on, and says whether the stream has ended.
fn extend(
    lines: &mut DynLines<'_>,
    end: &mut LineStart,
    count: u64,
    bytes: usize,
) -> Result<bool, Error> {
    while end.line <= count && end.offset < bytes {
        let Some(line) = lines.line(*end)? else { return Ok(true) };
        *end = line.next;
    }
    Ok(false)
}

fn no_table(scorer: &HeaderScorer<'_>, end: LineStart) -> Error {
    let cause = match scorer.settings.header_line {
        Some(line) => format!("line {line} is no header: it is blank, or does not fit the rows"),
        None if end.offset == 0 => "the file is empty".into(),
        None => "no header with the names of the columns was found; give its line with `Settings::header_line`".into(),
    };
    Error::new(ErrorKind::Layout, cause)
}

fn too_late() -> Error {
    Error::new(
        ErrorKind::Limit,
        "no header was found in time: the limit is 10,000 lines or 64 MiB before it",
    )
}

fn within_limits(layout: Layout, scorer: &HeaderScorer<'_>) -> Result<Layout, Error> {
    let (settings, heading) = (scorer.settings, &layout.table.heading);
    let error = match settings.unit_line.flatten() {
        _ if heading.width() > MAX_COLUMNS => {
            Error::new(ErrorKind::Limit, "there are too many columns: the limit is 65,536")
        }
        _ if settings.header_line.is_none() && layout.header_line() > MAX_PREAMBLE + 1 => {
            too_late()
        }
        Some(line) if heading.units.is_none() => Error::new(
            ErrorKind::Layout,
            format!("line {line} is no row of units: it is blank, or does not fit the rows"),
        ),
        _ => return Ok(layout),
    };
    Err(error.on_line(layout.header_line()))
}

fn best(
    lines: &mut DynLines<'_>,
    end: LineStart,
    scorer: &HeaderScorer<'_>,
    enough: usize,
    is_whole: bool,
) -> Result<Option<Layout>, Error> {
    let separators: &[Separator] = match scorer.settings.separator {
        None => &SEPARATORS,
        Some(' ') => &[Spaces(1), Spaces(2)],
        Some(named) if named.is_ascii() && !"\"\r\n".contains(named) => &[Byte(named as u8)],
        Some(named) => {
            return Err(Error::new(ErrorKind::Layout, format!("{named:?} cannot separate cells")));
        }
    };
    let mut best: Option<Layout> = None;
    for &separator in separators {
        let sign = if let Byte(byte) = separator { byte } else { b' ' };
        let least = if separators.len() == 1 || separator == Separator::NONE { 1 } else { 2 };
        if least == 2 && memchr::memchr(sign, &lines.buffer[..end.offset]).is_none() {
            continue;
        }
        let mut sample = Sample::new(lines, separator, end, &scorer.settings.missing)?;
        let search = Search { scorer, least, enough, is_whole };
        let Some(table) = search.table(&mut sample)? else { continue };
        if best.as_ref().is_none_or(|best| table.score > 2 * best.table.score) {
            best = Some(Layout { separator, records: sample.records, table });
        }
    }
    Ok(best)
}

/// Looks for a table under one separator.
struct Search<'a> {
    scorer: &'a HeaderScorer<'a>,
    /// The fewest columns that it may have.
    least: usize,
    enough: usize,
    /// Whether the survey is of the whole file.
    is_whole: bool,
}

impl Search<'_> {
    fn table(&self, sample: &mut Sample<'_, '_>) -> Result<Option<Found>, Error> {
        let mut tables = match self.scorer.settings.header_line {
            Some(line) => self.on_line(sample, line)?.into_iter().collect(),
            None => self.tables(sample)?,
        };
        for table in &mut tables {
            let has_tabs = table.heading.names.cells.iter().any(|name| name.contains('\t'));
            let is_miscut = has_tabs || self.cuts_quantities(sample, table)?;
            table.score = if is_miscut { 1 } else { score(sample, table) };
        }
        let best = self.chosen(tables, &sample.records);
        let is_poor = best.as_ref().is_none_or(|best| is_settings(sample, best));
        let start = best.as_ref().map_or(0, |best| best.rows.end);
        let is_open = self.scorer.settings.header_line.is_none() && is_poor;
        let bare = if is_open { self.without_values(sample, start)? } else { None };
        Ok(bare.filter(|bare| best.is_none() || bare.heading.evidence > 0).or(best))
    }

    fn chosen(&self, mut tables: Vec<Found>, records: &[Record]) -> Option<Found> {
        let has_units = |table: &Found| table.heading.evidence > 0;
        let is_long = |table: &Found| table.rows.len() >= self.enough;
        let last = tables.last_mut()?;
        last.score *= 4;
        // What is short and has no units is a list of settings, before a table that has some.
        if has_units(last) {
            tables.retain(|table| has_units(table) || is_long(table));
        }
        let long = tables.iter().position(|table| is_long(table) && has_units(table));
        let best = long.or((0..tables.len()).max_by_key(|&at| tables[at].score))?;
        // Data before it would be lost in the preamble. Read first, it ends in an error.
        let is_data = |table: &Found| {
            let [first, own] = [table, &tables[best]].map(|it| it.heading.names.cells.first());
            let is_measured = table.rows.len() > 1 && records[table.rows.start].shape(0).is_value();
            let is_larger = table.rows.len() > 3 * tables[best].rows.len();
            has_units(table) && is_measured && (first == own || is_larger)
        };
        let (first, score) = (tables[..best].iter().position(is_data), tables[best].score);
        Some(Found { score, ..tables.swap_remove(first.unwrap_or(best)) })
    }

    /// Whether it has its two columns only from the space in `12.5 km`.
    fn cuts_quantities(&self, sample: &mut Sample<'_, '_>, table: &Found) -> Result<bool, Error> {
        let is_pair = |row: &usize| sample.records[*row].shapes == [Shape::Number, Shape::Text];
        let is_spaced = sample.splitter.separator == Spaces(1);
        match table.rows.clone().next().filter(is_pair) {
            Some(row) if is_spaced && table.heading.evidence == 0 => {
                Ok(self.scorer.recognizer.is_unit(&sample.cells(row)?[1]))
            }
            _ => Ok(false),
        }
    }

    fn on_line(&self, sample: &mut Sample<'_, '_>, line: u64) -> Result<Option<Found>, Error> {
        let Some(at) = sample.records.iter().position(|record| record.at.line == line) else {
            return Ok(None);
        };
        let first = self
            .scorer
            .settings
            .data_line
            .max(self.scorer.settings.unit_line.flatten().map(|line| line.saturating_add(1)));
        let is_row = |&row: &usize| {
            sample.records[row].is_data
                && first.is_none_or(|first| sample.records[row].at.line >= first)
        };
        let row = (at + 1..sample.records.len()).find(is_row);
        let heading =
            self.scorer.heading(sample, at, row)?.filter(|heading| heading.width() >= self.least);
        Ok(heading.map(|heading| Found {
            rows: heading.end()..sample.records.len(),
            heading,
            score: 0,
        }))
    }

    /// Each block of data starts a table, or goes on with the one before.
    fn tables(&self, sample: &mut Sample<'_, '_>) -> Result<Vec<Found>, Error> {
        let (mut tables, mut gap) = (Vec::<Found>::new(), 0);
        for block in sample.blocks() {
            let row = typical(&sample.records, block.clone());
            // A line of names that are mostly numbers is taken for a row, as in `x-axis,1,2`.
            let is_lone = gap == 1 || gap > 1 && !sample.records[gap - 2].is_data;
            let is_free = is_lone
                && gap + 1 == block.start
                && tables.last().is_none_or(|last| last.rows.end < gap);
            let heading = self.heading(sample, gap - usize::from(is_free)..block.start, row)?;
            let last = tables.last_mut().filter(|last| last.rows.end == gap);
            match (heading, last) {
                (heading, Some(last)) if goes_on(sample, last, heading.as_ref(), row) => {
                    last.rows.end = block.end
                }
                (Some(heading), _) => tables.push(Found {
                    rows: heading.end().min(block.end)..block.end,
                    heading,
                    score: 0,
                }),
                (None, _) => {}
            }
            gap = block.end;
        }
        Ok(tables)
    }

    /// The best heading in a gap. The first row under it is tried too, for names that are numbers.
    fn heading(
        &self,
        sample: &mut Sample<'_, '_>,
        gap: Range<usize>,
        row: usize,
    ) -> Result<Option<Heading>, Error> {
        let values: Vec<usize> = sample.records[row].value_columns().collect();
        let width = sample.records[row].shapes.len();
        let is_spaced = matches!(sample.splitter.separator, Spaces(_));
        let may_head = |&at: &usize| {
            let record = &sample.records[at];
            let has_word = |&column: &usize| record.shape(column) == Shape::Text;
            let is_wide = 2 * record.shapes.len() >= width.max(2 * self.least);
            let has_led_names = || {
                [Shape::Text, Shape::StartsWithNumber]
                    .iter()
                    .all(|shape| record.shapes.contains(shape))
                    && record.echoes(&sample.records[row]) == 0
            };
            let may_name = || at < gap.end && (is_spaced || has_led_names());
            at != row && is_wide && (values.iter().any(has_word) || may_name())
        };
        let top = (gap.start == 0 && is_mostly_text(&sample.records)).then_some(0);
        let nearest = (gap.start..=gap.end).rev().filter(may_head).take(MAX_TIERS);
        let places: Vec<usize> = nearest.chain(top.filter(may_head)).collect();
        let mut headings: Vec<Heading> = Vec::new();
        for at in places {
            headings.extend(
                self.scorer
                    .heading(sample, at, Some(row))?
                    .filter(|heading| self.covers(heading, &values)),
            );
        }
        Ok(headings.into_iter().max_by_key(|heading| {
            let names = heading.names.cells.iter().filter(|name| !name.is_empty());
            let (distinct, at) = (names.collect::<HashSet<_>>().len(), heading.names.record);
            // What lies between it and the rows would be refused, so it is likely the header itself.
            let is_near = heading.end() + 1 >= gap.end;
            let is_joined =
                sample.records.get(at + 1).is_some_and(|next| next.at == sample.records[at].next);
            (
                heading.is_clean,
                heading.evidence > 0 && is_near,
                heading.evidence,
                distinct.min(width),
                heading.width() <= width,
                at == 0 && is_joined && (is_near || top.is_some()),
                at,
            )
        }))
    }

    fn covers(&self, heading: &Heading, values: &[usize]) -> bool {
        let is_named = |column: &&usize| {
            heading.names.cells.get(**column).is_some_and(|name| !name.is_empty())
        };
        heading.width() >= self.least
            && 2 * values.iter().filter(is_named).count()
                >= values.len() + usize::from(values.len() == 2 && values[0] == 0 && !is_named(&&1))
    }

    /// A table of text, or one that has no rows yet: it starts at the first of the widest lines.
    fn without_values(
        &self,
        sample: &mut Sample<'_, '_>,
        start: usize,
    ) -> Result<Option<Found>, Error> {
        let records = &sample.records;
        let rest = start
            .max(records.iter().rposition(|record| record.is_data).map_or(0, |last| last + 1))
            ..records.len();
        let widest = rest.clone().rev().max_by_key(|&at| records[at].shapes.len());
        let is_apart =
            matches!(sample.splitter.separator, Byte(_)) && (self.is_whole || self.least > 1);
        let Some(at) = widest.filter(|&at| is_apart && records[at].shapes.len() >= self.least)
        else {
            return Ok(None);
        };
        let heading = self
            .scorer
            .heading(sample, at, None)?
            .filter(|heading| rest.start == 0 || heading.evidence > 0);
        Ok(heading.map(|heading| {
            let score = heading.width().min(2) * if heading.evidence > 0 { 64 } else { 1 };
            Found { rows: heading.end()..rest.end, heading, score }
        }))
    }
}

/// Whether a file is one table of text from its first line on, in which a few cells are numbers.
fn is_mostly_text(records: &[Record]) -> bool {
    let is_even = |pair: &[Record]| {
        pair[0].shapes.len() == pair[1].shapes.len() && pair[0].next == pair[1].at
    };
    let has_label = |record: &Record| record.shapes.contains(&Shape::Text);
    records.windows(2).all(is_even)
        && records.iter().all(has_label)
        && 4 * records.iter().filter(|record| record.is_data).count() < records.len()
}

/// Of the first rows of a block, the one with the most values. The very first may be a header.
fn typical(records: &[Record], block: Range<usize>) -> usize {
    let widths = |row: usize| {
        block
            .clone()
            .take(8)
            .filter(|&other| records[other].shapes.len() == records[row].shapes.len())
            .count()
    };
    block
        .clone()
        .take(8)
        .rev()
        .max_by_key(|&row| {
            (2 * widths(row) > block.len().min(8), records[row].value_columns().count())
        })
        .unwrap_or(block.start)
}

/// Whether what stands above a block is a bad row or a note in a table, or its header again.
fn goes_on(sample: &Sample<'_, '_>, table: &Found, heading: Option<&Heading>, row: usize) -> bool {
    let (before, row) = (&sample.records[table.rows.end - 1], &sample.records[row]);
    let Some(heading) = heading else {
        return row.shapes.len() <= table.heading.width().max(before.shapes.len());
    };
    let is_alike = row.shapes.len() <= table.heading.width()
        && (before.shape(0) == Shape::Text) == (row.shape(0) == Shape::Text);
    let is_weak = !heading.is_clean
        || heading.evidence == 0
            && heading.width() <= table.heading.width()
            && table.heading.is_clean;
    heading.names.cells == table.heading.names.cells
        || is_weak && (is_alike || table.heading.evidence > 0 && !heading.is_clean)
}

/// Whether a table is a list of keys and values.
fn is_settings(sample: &Sample<'_, '_>, table: &Found) -> bool {
    let is_keyed = sample.records[table.rows.clone()].iter().all(|row| row.shape(0) == Shape::Text);
    table.heading.evidence == 0
        && is_keyed
        && (table.heading.width() <= 2 || !table.heading.is_clean)
}

/// The values in a table, which count for more under units.
fn score(sample: &Sample<'_, '_>, table: &Found) -> usize {
    let (heading, separator) = (&table.heading, sample.splitter.separator);
    let width = heading.names.cells.len();
    let fits = |row: &&Record| {
        row.shapes.len() <= width && (row.shapes.len() == width || matches!(separator, Byte(_)))
    };
    let is_named = |&column: &usize| !heading.names.cells[column].is_empty();
    // A line that another separator would split starts as a number too.
    let weight =
        |row: &Record, column: usize| if row.shapes[column] == Shape::Number { 4 } else { 1 };
    let values = |row: &Record| {
        row.value_columns().filter(is_named).map(|column| weight(row, column)).sum::<usize>()
    };
    let values: usize = sample.records[table.rows.clone()].iter().filter(fits).map(values).sum();
    let is_loose = matches!(separator, Spaces(_))
        && (heading.evidence == 0 || heading.names.cells.iter().any(|name| name.is_empty()));
    let worth = if is_settings(sample, table) || !heading.is_clean && heading.evidence == 0 {
        1
    } else if heading.evidence > 0 {
        256
    } else {
        8
    };
    (values + heading.width().min(2)) * worth / if is_loose { 2 } else { 1 }
}
