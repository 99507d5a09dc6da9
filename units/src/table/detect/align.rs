//! Fits the words of a header to columns that only spaces divide.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::table::column::groups;
use crate::table::source::{text_of, unquoted, words};

fn texts(line: &str, spans: &[Range<usize>]) -> Vec<String> {
    spans.iter().map(|span| text_of(unquoted(line[span.clone()].as_bytes()))).collect()
}

/// Words up to a run of spaces. Brackets keep theirs together, and stay with the name before them.
fn terms(line: &str, least: usize, is_names: bool) -> Vec<Range<usize>> {
    let (groups, mut terms) = (groups(line), Vec::<Range<usize>>::new());
    for word in words(line.as_bytes(), least) {
        let group = groups.get(groups.partition_point(|group| group.end <= word.start));
        let is_joined = group.is_some_and(|group| group.start < word.start + usize::from(is_names));
        match terms.last_mut() {
            Some(last) if is_joined || is_names && line[last.clone()].ends_with(',') => {
                last.end = word.end
            }
            _ => terms.push(word),
        }
    }
    terms
}

/// `Time (s) Oil temperature (°C)`, cut after each bracket.
fn up_to_brackets(line: &str) -> Vec<Range<usize>> {
    let (mut spans, mut is_open) = (Vec::<Range<usize>>::new(), false);
    for term in terms(line, 1, true) {
        let is_closed = line[term.clone()].ends_with([')', ']']);
        match spans.last_mut() {
            Some(last) if is_open => last.end = term.end,
            _ => spans.push(term),
        }
        is_open = !is_closed;
    }
    spans
}

/// Gives each term to the cell of a row that it stands over, or next to.
fn by_position(line: &str, terms: Vec<Range<usize>>, row: &[Range<usize>]) -> Option<Vec<String>> {
    let mut cells = alloc::vec![String::new(); row.len()];
    let (mut bytes, mut characters) = (0, 0);
    for term in terms {
        let start = characters + line[bytes..term.start].chars().count();
        (bytes, characters) = (term.end, start + line[term.clone()].chars().count());
        let gap = |&column: &usize| {
            row[column].start.max(start) as isize - row[column].end.min(characters) as isize
        };
        let after = row.partition_point(|cell| cell.end <= start);
        let column = (after.saturating_sub(1)..row.len().min(after + 2)).min_by_key(gap)?;
        if gap(&column) > 2 || !cells[column].is_empty() {
            return None;
        }
        cells[column] = line[term].into();
    }
    Some(cells)
}

/// The line in pieces, if a word starts just where each cell after the first does.
fn from_starts(line: &str, row: &[Range<usize>]) -> Option<Vec<String>> {
    let places: Vec<usize> = line.char_indices().map(|(at, _)| at).collect();
    let starts_word = |&at: &usize| line[..at].ends_with(' ') && !line[at..].starts_with(' ');
    let cuts = row.iter().skip(1).map(|cell| places.get(cell.start).copied().filter(starts_word));
    let cuts: Vec<usize> =
        [Some(0)].into_iter().chain(cuts).chain([Some(line.len())]).collect::<Option<_>>()?;
    (row.len() > 2).then(|| cuts.windows(2).map(|cut| line[cut[0]..cut[1]].trim().into()).collect())
}

/// The cells of a header over a row. `is_names` is false for a row of units.
pub(crate) fn aligned(line: &str, row: &str, least: usize, is_names: bool) -> Option<Vec<String>> {
    let row_cells: Vec<Range<usize>> = words(row.as_bytes(), least).collect();
    let ways = [terms(line, 2, is_names), terms(line, 1, is_names), up_to_brackets(line)];
    if let Some(spans) = ways.iter().find(|spans| spans.len() == row_cells.len()) {
        return Some(texts(line, spans));
    }
    let [wide, narrow, _] = ways;
    let is_padded = row.contains("  ") && !row.contains('\t') && !line.contains('\t');
    is_padded.then(|| {
        let flush = from_starts(line, &row_cells).filter(|_| is_names);
        flush
            .or_else(|| by_position(line, wide, &row_cells))
            .or_else(|| by_position(line, narrow, &row_cells))
    })?
}
