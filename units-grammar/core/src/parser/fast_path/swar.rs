//! Reads digits and letters eight bytes at a time, with a `u64` as a vector of bytes ("SIMD within
//! a register").
//!
//! A loop over single bytes ends at a place that the processor cannot predict, because numbers and
//! symbols differ in length. Here, no branch depends on the length within eight bytes, or on where
//! the decimal mark stands. A *word* holds text with its first byte lowest. A test of all its bytes
//! leaves the answers in their top bits, so that `trailing_zeros` finds the first hit.

use core::hint::select_unpredictable;

use crate::parser::text::class::is_decimal_mark;

/// The bit in which an ASCII capital differs from its small letter.
pub(super) const LOWER_CASE_BIT: u8 = 0x20;

const TOP_BITS: u64 = splat(0x80);
const TENS: [u32; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// A word of eight copies of `byte`.
const fn splat(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// A run of digits, with at most one decimal mark among them.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    /// The digits as an integer, without the mark. It may wrap if there are more than 19.
    pub(super) value: u64,
    /// The offset just after the mark, or zero if there is no mark.
    pub(super) fraction_start: usize,
    pub(super) end: usize,
}

/// Reads the digits at `text[start..]`. For `12.5 km`, that gives 125 with the offsets 3 and 4.
#[inline(always)]
pub(super) fn digits(text: &[u8], start: usize) -> Digits {
    let mut digits = Digits { value: 0, fraction_start: 0, end: start };
    while let Some(rest @ [_, ..]) = text.get(digits.end..) {
        let word: u64 = load(rest);
        // Digits become 0 to 9. Adding 0x80 - 10 carries any larger byte into its top bit.
        let values: u64 = word ^ splat(b'0');
        let non_digits: u64 = (((values & !TOP_BITS) + splat(0x80 - 10)) | values) & TOP_BITS;
        // The first byte that is not a digit may be the mark. If all eight are digits, `stop` is 64
        // and the shift wraps around to the first digit, which is no mark either.
        let stop: u32 = non_digits.trailing_zeros() & !7;
        let has_mark: bool =
            is_decimal_mark((word.wrapping_shr(stop) as u8).into()) & (digits.fraction_start == 0);
        let later_hits: u64 = non_digits & non_digits.wrapping_sub(1);
        // All ones in the bytes before that first hit, or in every byte if there is none.
        let before_stop: u64 = ((non_digits ^ later_hits) >> 7).wrapping_sub(1);
        // The run goes on past a mark, up to the next hit.
        let taken: u32 =
            select_unpredictable(has_mark, later_hits, non_digits).trailing_zeros() / 8;
        let length: u32 = taken - u32::from(has_mark);
        // Close the gap that the mark leaves. The shift then drops whatever follows the digits,
        // and pads them to eight with leading zeros.
        let joined: u64 = values & before_stop | values >> 8 & !before_stop;
        let padded: u64 = joined.unbounded_shl(64 - 8 * length);
        let earlier: u64 = digits.value.wrapping_mul(TENS[length as usize].into());
        let after_mark: usize = digits.end + stop as usize / 8 + 1;
        digits = Digits {
            value: earlier.wrapping_add(value_of(padded)),
            fraction_start: select_unpredictable(has_mark, after_mark, digits.fraction_start),
            end: digits.end + taken as usize,
        };
        if taken < 8 {
            break;
        }
    }
    digits
}

/// The first eight bytes of a text that is not empty, padded with zeros.
///
/// Two loads of four bytes, which may overlap, cover any length from four to eight. The first,
/// middle and last bytes cover the lengths up to three. Doing both always avoids a branch.
#[inline(always)]
pub(super) fn load(text: &[u8]) -> u64 {
    let text: &[u8] = &text[..text.len().min(8)];
    let byte = |at: usize| u64::from(text[at]) << (8 * at);
    let halves: &[u8] = select_unpredictable(text.len() < 4, &[0; 4], text);
    let half = |half: Option<&[u8; 4]>| half.map_or(0, |&half| u64::from(u32::from_le_bytes(half)));
    let ends = half(halves.first_chunk()) | half(halves.last_chunk()) << (8 * (halves.len() - 4));
    ends | byte(0) | byte(text.len() / 2) | byte(text.len() - 1)
}

/// The number that eight digits make. Each product adds a multiple of every field to the next:
/// digits join into pairs, pairs into fours, and fours into the whole.
#[inline(always)]
fn value_of(digits: u64) -> u64 {
    let pairs: u64 = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours: u64 = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The number of bits up to and including the first `byte` in a word, or 65 if there is none.
#[inline(always)]
pub(super) fn bits_through(word: u64, byte: u8) -> u32 {
    // A match becomes zero, and only a zero gains its top bit when one is subtracted.
    let differences: u64 = word ^ splat(byte);
    (differences.wrapping_sub(splat(1)) & !differences & TOP_BITS).trailing_zeros() + 1
}

/// The ASCII letters that a text starts with, up to eight, and how many they are. They are packed into
/// one integer, which is the key under which the catalogue looks a symbol up.
#[inline(always)]
pub(super) fn letters(text: &[u8]) -> (u64, usize) {
    let word: u64 = if text.is_empty() { 0 } else { load(text) };
    let lower: u64 = (word | splat(LOWER_CASE_BIT)) & !TOP_BITS;
    let (below_a, above_z) = (!(lower + splat(0x80 - b'a')), lower + splat(0x7f - b'z'));
    // The top bits of `word` itself mark the bytes that are not ASCII.
    let length: u32 = ((below_a | above_z | word) & TOP_BITS).trailing_zeros() / 8;
    // The catalogue's keys have the last letter in the lowest byte, and `word` has the first there.
    (word.swap_bytes().unbounded_shr(64 - 8 * length), length as usize)
}
