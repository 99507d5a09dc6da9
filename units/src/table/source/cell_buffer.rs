//! Holds the cells of the current row, as ranges in one copy of the row's text.
//!
//! The [`Splitter`](super::Splitter) reuses one buffer for all rows, so splitting does not allocate
//! for each row. Nearly every row of a table goes through [`CellBuffer::cut`].

use alloc::vec::Vec;
use core::ops::Range;

#[derive(Default)]
pub(crate) struct CellBuffer {
    text: Vec<u8>,
    ranges: Vec<Range<usize>>,
}

impl CellBuffer {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.ranges.len()
    }

    #[inline]
    pub(super) fn get(&self, column: usize) -> Option<&[u8]> {
        self.text.get(self.ranges.get(column)?.clone())
    }

    /// The cells, which may still have their padding.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u8]> + Clone {
        self.ranges.iter().map(|range| &self.text[range.clone()])
    }

    /// Replaces the cells with some that have been split elsewhere.
    pub(super) fn fill<'a>(&mut self, cells: impl IntoIterator<Item = &'a [u8]>) {
        self.text.clear();
        self.ranges.clear();
        for cell in cells {
            self.ranges.push(self.text.len()..self.text.len() + cell.len());
            self.text.extend_from_slice(cell);
        }
    }

    /// Replaces the cells with those of a line, cut at every separator with no regard to quotes.
    pub(crate) fn cut(&mut self, line: &[u8], separator: u8) {
        self.text.clear();
        self.ranges.clear();
        self.text.extend_from_slice(line);
        // The search takes whole words of 8 bytes, so fill the last with bytes that cannot match.
        self.text.extend_from_slice(&[!separator; 8]);
        let mut start: usize = 0;
        for (block, words) in self.text.as_chunks().0.chunks(8).enumerate() {
            let mut separators = match_mask(separator, words);
            while separators != 0 {
                let end = 64 * block + separators.trailing_zeros() as usize;
                self.ranges.push(start..end);
                (start, separators) = (end + 1, separators & (separators - 1));
            }
        }
        self.ranges.push(start..line.len());
    }

    /// After [`cut`](Self::cut), takes the quotes or the padding off each cell. Returns false if
    /// any quote does more than wrap a cell, as in `"a,b"`: then the cuts may be wrong.
    pub(super) fn unquote(&mut self) -> bool {
        let mut wrapping_quotes: usize = 0;
        for range in &mut self.ranges {
            let cell = &self.text[range.clone()];
            *range = if let [b'"', .., b'"'] = cell {
                wrapping_quotes += 2;
                range.start + 1..range.end - 1
            } else {
                let start = range.end - cell.trim_ascii_start().len();
                start..start + cell.trim_ascii().len()
            };
        }
        let blocks = self.text.as_chunks().0.chunks(8);
        let all_quotes: u32 = blocks.map(|words| match_mask(b'"', words).count_ones()).sum();
        all_quotes as usize == wrapping_quotes
    }
}

/// Searches up to 64 bytes, and sets bit `n` of the result if the byte at index `n` equals `byte`.
///
/// It compares eight bytes at a time and never branches on the text. A loop over the bytes would
/// have one mispredicted branch for each cell.
#[inline]
fn match_mask(byte: u8, words: &[[u8; 8]]) -> u64 {
    const LOW_BITS: u64 = u64::from_ne_bytes([0x7f; 8]);
    words.iter().rev().fold(0, |later: u64, &word| {
        let differences = u64::from_le_bytes(word) ^ u64::from_ne_bytes([byte; 8]);
        // The sum carries into a byte's top bit if any of its low bits is set. After the negation,
        // the top bit is set in exactly those bytes that have no difference.
        let equal = !(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
        // The product gathers one bit from each byte in the highest byte.
        later << 8 | (equal >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56
    })
}
