//! The layout of the symbol table, shared by the build script that fills it.

/// The number of slots: a few times the number of symbols, so that probes are short.
pub const SLOTS: usize = 1 << 13;

/// Marks a symbol that is also the first word of a longer name, as `deg` in `deg C`.
pub const STARTS_NAME: u8 = 1;

/// Marks a symbol whose factor is more than powers of two and five.
pub const HAS_RATIO: u8 = 4;

/// Marks a temperature scale, or a degree that is only for differences.
pub const HAS_POINTS: u8 = 8;

/// Marks a symbol that takes labels.
pub const TAKES_LABEL: u8 = 16;

/// The marks of the symbols that may follow those with `marks`: a name's second word, and a label.
#[inline]
pub const fn followers(marks: u8) -> u8 {
    (marks & (STARTS_NAME | TAKES_LABEL)) << 1
}

/// Marks a symbol that may not be meant as a factor: `at`, and one whose cube is a volume of gas.
pub const MAY_BE_PROSE: u8 = 64;
pub const HAS_DOUBTFUL_CUBE: u8 = 128;

/// A symbol's bytes as one integer. Symbols have eight bytes at most.
#[inline]
pub fn key(symbol: &[u8]) -> Option<u64> {
    (symbol.len() <= 8).then(|| symbol.iter().fold(0, |key, &byte| key << 8 | u64::from(byte)))
}

/// The slot at which the search for a key starts.
#[inline]
pub const fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

/// The number of slots for names.
pub const NAME_SLOTS: usize = 1 << 11;

/// The slot at which the search for a name starts.
#[inline]
pub fn name_home(name: &[u8]) -> usize {
    let key = match (name.first_chunk(), name.last_chunk()) {
        (Some(&first), Some(&last)) => {
            u64::from(u32::from_le_bytes(first)) << 32 | u64::from(u32::from_le_bytes(last))
        }
        _ => key(name).unwrap_or(0),
    };
    home(key.wrapping_add(name.len() as u64)) * NAME_SLOTS / SLOTS
}

/// The number of buckets for the spellings and the labels.
pub const BUCKETS: usize = 256;

/// The same in any letter case, and with any gap between words.
#[inline]
pub fn bucket(word: &[u8]) -> usize {
    let first = if word.is_empty() { 0 } else { word[0] as usize | 0x20 };
    (first * 11 + word.len()) % BUCKETS
}
