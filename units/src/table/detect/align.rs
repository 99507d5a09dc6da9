//! Splits a header line in a table whose cells are separated by spaces.
//!
//! Such a line cannot be split as the rows are, because a name may have spaces in it, as
//! `Oil temp (°C)` has. So the line is fitted to a row of data: first by cutting it in ways that
//! give as many pieces as the row has cells, and then by where its words stand over the cells.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::table::column::bracket_groups;
use crate::table::source::{text_of, unquoted, words};

/// How many characters may lie between a name and the cell that it belongs to. A name that is
/// aligned left may just miss a short number that is aligned right.
const MAX_DISTANCE: isize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LineKind {
    /// Brackets belong to the name before them: `Time (s)` is one cell.
    Names,
    /// Brackets start a cell: `(s) (N)` is two cells.
    UnitsOrRemarks,
}

/// One cell of `line` for each cell of `row`, or `None` if the two do not fit. `min_spaces` is the
/// separator of the row.
pub(super) fn align(
    line: &str,
    kind: LineKind,
    row: &str,
    min_spaces: usize,
) -> Option<Vec<String>> {
    let row_cells: Vec<Range<usize>> = words(row.as_bytes(), min_spaces).collect();
    let cuts = [phrases(line, kind, 2), phrases(line, kind, 1), cut_after_brackets(line)];
    let text = |piece: &Range<usize>| text_of(unquoted(line[piece.clone()].as_bytes()));
    if let Some(pieces) = cuts.iter().find(|pieces| pieces.len() == row_cells.len()) {
        return Some(pieces.iter().map(text).collect());
    }
    // Positions mean something only in columns that are padded with spaces. A tab has no set width.
    if !row.contains("  ") || row.contains('\t') || line.contains('\t') {
        return None;
    }
    cut_at_cell_starts(line, &row_cells)
        .filter(|_| kind == LineKind::Names)
        .or_else(|| cuts[..2].iter().find_map(|phrases| by_position(line, phrases, &row_cells)))
}

/// Cuts a line at runs of `min_spaces`, but never inside brackets. A name also keeps the brackets
/// after it, and goes on after a comma, as in `Speed, km/h`.
fn phrases(line: &str, kind: LineKind, min_spaces: usize) -> Vec<Range<usize>> {
    let (groups, mut phrases) = (bracket_groups(line), Vec::<Range<usize>>::new());
    for word in words(line.as_bytes(), min_spaces) {
        let group = groups.get(groups.partition_point(|group| group.end <= word.start));
        let is_in_brackets = group.is_some_and(|group| group.start < word.start);
        let opens_brackets = group.is_some_and(|group| group.start == word.start);
        let follows_comma = phrases.last().is_some_and(|last| line[last.clone()].ends_with(','));
        let continues_name = kind == LineKind::Names && (opens_brackets || follows_comma);
        match phrases.last_mut() {
            Some(last) if is_in_brackets || continues_name => last.end = word.end,
            _ => phrases.push(word),
        }
    }
    phrases
}

/// Cuts `Time (s) Oil temperature (°C)` after each closing bracket.
fn cut_after_brackets(line: &str) -> Vec<Range<usize>> {
    let mut pieces: Vec<Range<usize>> = Vec::new();
    for phrase in phrases(line, LineKind::Names, 1) {
        match pieces.last_mut() {
            Some(last) if !line[last.clone()].ends_with([')', ']']) => last.end = phrase.end,
            _ => pieces.push(phrase),
        }
    }
    pieces
}

/// Cuts a line above the start of each cell of a row, if a word starts at every one of these places.
/// With only two cells there is one cut, and a word may start there by chance.
fn cut_at_cell_starts(line: &str, row: &[Range<usize>]) -> Option<Vec<String>> {
    let offsets: Vec<usize> = line.char_indices().map(|(at, _)| at).collect();
    let starts_word = |&at: &usize| line[..at].ends_with(' ') && !line[at..].starts_with(' ');
    let cuts = row.iter().skip(1).map(|cell| offsets.get(cell.start).copied().filter(starts_word));
    let cuts: Vec<usize> =
        [Some(0)].into_iter().chain(cuts).chain([Some(line.len())]).collect::<Option<_>>()?;
    (row.len() > 2).then(|| cuts.windows(2).map(|cut| line[cut[0]..cut[1]].trim().into()).collect())
}

/// Gives each phrase to the nearest cell of a row. Fails if a phrase is far from every cell, or if
/// a cell gets two phrases.
fn by_position(line: &str, phrases: &[Range<usize>], row: &[Range<usize>]) -> Option<Vec<String>> {
    let mut cells = alloc::vec![String::new(); row.len()];
    // `start` and `end` count characters, because `°` has two bytes and takes one place.
    let (mut end_offset, mut end) = (0, 0);
    for phrase in phrases {
        let start = end + line[end_offset..phrase.start].chars().count();
        (end_offset, end) = (phrase.end, start + line[phrase.clone()].chars().count());
        // The distance is negative where the two overlap.
        let distance =
            |&at: &usize| row[at].start.max(start) as isize - row[at].end.min(end) as isize;
        let next = row.partition_point(|cell| cell.end <= start);
        let column = (next.saturating_sub(1)..row.len().min(next + 2)).min_by_key(distance)?;
        if distance(&column) > MAX_DISTANCE || !cells[column].is_empty() {
            return None;
        }
        cells[column] = line[phrase.clone()].into();
    }
    Some(cells)
}
