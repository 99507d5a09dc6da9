//! The hash functions and flags of the generated tables. The build script includes this file too,
//! so that it fills the tables in the way that they are searched.
//!
//! Symbols and names are each in a hash table with linear probing. A slot is two bytes, which hold
//! the index of a row, or `u16::MAX` if the slot is empty.

/// The number of slots for symbols: several times the number of symbols, so that probes are short.
pub const SYMBOL_SLOTS: usize = 1 << 13;

/// The number of slots for names, which are stored without prefixes.
pub const NAME_SLOTS: usize = 1 << 11;

/// The number of buckets in the indexes of `spellings.txt` and `labels.txt`.
pub const BUCKETS: usize = 256;

// The flags of a symbol. Most of them tell the fast path when to leave a text to the grammar. The
// bits 2 and 32 are those that `followers` gives.

/// The symbol is also the first word of a longer name, as `deg` is in `deg C`.
pub const STARTS_NAME: u8 = 1;

/// The symbol's factor is not just powers of two and five.
pub const HAS_RATIO: u8 = 4;

/// The symbol is a temperature scale, or a degree that is only for differences.
pub const HAS_POINTS: u8 = 8;

/// A label may follow the symbol, as `AC` follows `V`.
pub const TAKES_LABEL: u8 = 16;

/// The symbol may be an English word and not a unit, as `at` is in `5 A at 12 V`.
pub const MAY_BE_PROSE: u8 = 64;

/// The symbol's cube is listed in `spellings.txt`: `Nm3` is a normal cubic metre of gas.
pub const HAS_DOUBTFUL_CUBE: u8 = 128;

/// The flags of the symbols that may be more than a factor after a symbol with these `flags`. The
/// bit above [`STARTS_NAME`] marks the second word of a name, and the bit above [`TAKES_LABEL`] a
/// label.
#[inline]
pub const fn followers(flags: u8) -> u8 {
    (flags & (STARTS_NAME | TAKES_LABEL)) << 1
}

/// A symbol's bytes as one integer, the last byte lowest. `None` if it has more than eight.
#[inline]
pub fn key(symbol: &[u8]) -> Option<u64> {
    (symbol.len() <= 8).then(|| symbol.iter().fold(0, |key, &byte| key << 8 | u64::from(byte)))
}

/// The slot at which the search for a key starts, in a table whose size is a power of two. This is
/// Fibonacci hashing: the top bits of the key times 2^64 / φ.
#[inline]
pub const fn first_slot(key: u64, slots: usize) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - slots.ilog2())) as usize
}

/// The slot at which the search for a name starts. Hashing only its length and its first and last
/// four bytes needs no loop.
#[inline]
pub fn first_name_slot(name: &[u8]) -> usize {
    let key = match (name.first_chunk(), name.last_chunk()) {
        (Some(&first), Some(&last)) => {
            u64::from(u32::from_le_bytes(first)) << 32 | u64::from(u32::from_le_bytes(last))
        }
        _ => key(name).unwrap_or(0),
    };
    first_slot(key.wrapping_add(name.len() as u64), NAME_SLOTS)
}

/// The bucket of a spelling or a label. It depends only on the length and on the first byte in
/// lower case (`| 0x20`), so it is the same in any letter case and with any gap between words.
#[inline]
pub fn bucket(word: &[u8]) -> usize {
    let first = if word.is_empty() { 0 } else { word[0] as usize | 0x20 };
    (first * 11 + word.len()) % BUCKETS
}

/// A spelling as the table of additions has it: in lower case, and with a space for each gap.
pub fn folded(spelling: &str) -> impl Iterator<Item = char> {
    spelling.chars().flat_map(char::to_lowercase).map(|character| match character {
        '_' | '-' => ' ',
        '₂' => '2',
        other => other,
    })
}
