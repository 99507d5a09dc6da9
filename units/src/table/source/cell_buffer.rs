//! The cells of one row, as places in one copy of its text.

use alloc::vec::Vec;
use core::ops::Range;

#[derive(Default)]
pub(crate) struct Cells {
    text: Vec<u8>,
    places: Vec<Range<usize>>,
}

impl Cells {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.places.len()
    }

    #[inline]
    pub(crate) fn get(&self, column: usize) -> Option<&[u8]> {
        self.text.get(self.places.get(column)?.clone())
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.places.iter().map(|place| &self.text[place.clone()])
    }

    pub(crate) fn fill<'a>(&mut self, cells: impl IntoIterator<Item = &'a [u8]>) {
        self.text.clear();
        self.places.clear();
        for cell in cells {
            self.places.push(self.text.len()..self.text.len() + cell.len());
            self.text.extend_from_slice(cell);
        }
    }

    /// Cuts a line at every separator.
    pub(crate) fn cut(&mut self, line: &[u8], separator: u8) {
        self.text.clear();
        self.places.clear();
        self.text.extend_from_slice(line);
        self.text.extend_from_slice(&[!separator; 8]);
        let mut start: usize = 0;
        for (block, words) in self.text.as_chunks().0.chunks(8).enumerate() {
            let mut found = places_of(separator, words);
            while found != 0 {
                let end = 64 * block + found.trailing_zeros() as usize;
                self.places.push(start..end);
                (start, found) = (end + 1, found & (found - 1));
            }
        }
        self.places.push(start..line.len());
    }

    /// After `cut`, takes off quotes or padding. False unless each quote is at the end of a cell
    /// that has one at its other end.
    pub(crate) fn unquote(&mut self) -> bool {
        let mut quotes: usize = 0;
        for place in &mut self.places {
            let cell = &self.text[place.clone()];
            *place = if let [b'"', .., b'"'] = cell {
                quotes += 2;
                place.start + 1..place.end - 1
            } else {
                let start = place.end - cell.trim_ascii_start().len();
                start..start + cell.trim_ascii().len()
            };
        }
        let blocks = self.text.as_chunks().0.chunks(8);
        let all: u32 = blocks.map(|words| places_of(b'"', words).count_ones()).sum();
        all as usize == quotes
    }
}

/// A bit for each place of a byte in up to eight words. It has no branch on the text, where one
/// would be mispredicted for each cell.
#[inline]
fn places_of(byte: u8, words: &[[u8; 8]]) -> u64 {
    const LOW: u64 = u64::from_ne_bytes([0x7f; 8]);
    words.iter().rev().fold(0, |later: u64, &word| {
        let differences = u64::from_le_bytes(word) ^ u64::from_ne_bytes([byte; 8]);
        let equal = !(((differences & LOW) + LOW) | differences | LOW);
        // The product gathers the top bit of each byte in the last one.
        later << 8 | (equal >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56
    })
}
