//! Digits and letters, eight at a time. No branch depends on how many there are or on where a mark
//! stands, since neither can be predicted.

use core::hint::select_unpredictable;

use crate::parser::text::class::is_decimal_mark;

pub(super) const fn each(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// Digits with at most one decimal mark among them.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    /// It wraps past 19 digits.
    pub(super) count: u64,
    /// Where the mark ends, or zero.
    pub(super) point: usize,
    pub(super) end: usize,
}

#[inline(always)]
pub(super) fn digits(text: &[u8], start: usize) -> Digits {
    let mut digits = Digits { count: 0, point: 0, end: start };
    while let Some(rest @ [_, ..]) = text.get(digits.end..) {
        let word = first_eight(rest);
        let values = word ^ each(b'0');
        let others = (((values & each(0x7f)) + each(0x80 - 10)) | values) & each(0x80);
        let first = others.trailing_zeros() & !7;
        let has_mark =
            is_decimal_mark((word.unbounded_shr(first) as u8).into()) & (digits.point == 0);
        let (others, before) = select_unpredictable(
            has_mark,
            (others & others.wrapping_sub(1), !u64::MAX.unbounded_shl(first)),
            (others, u64::MAX),
        );
        let taken = others.trailing_zeros() / 8;
        let length = taken - u32::from(has_mark);
        let joined = (values & before | values >> 8 & !before).unbounded_shl(64 - 8 * length);
        let earlier = digits.count.wrapping_mul(TENS[length as usize].into());
        digits = Digits {
            count: earlier.wrapping_add(value_of(joined)),
            point: select_unpredictable(
                has_mark,
                digits.end + first as usize / 8 + 1,
                digits.point,
            ),
            end: digits.end + taken as usize,
        };
        if taken < 8 {
            break;
        }
    }
    digits
}

const TENS: [u32; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// Of a text that is not empty, with the first byte lowest and zeros after the last.
#[inline(always)]
pub(super) fn first_eight(text: &[u8]) -> u64 {
    let text = &text[..text.len().min(8)];
    let byte = |at: usize| u64::from(text[at]) << (8 * at);
    let halves: &[u8] = select_unpredictable(text.len() < 4, &[0; 4], text);
    let half = |half: Option<&[u8; 4]>| half.map_or(0, |&half| u64::from(u32::from_le_bytes(half)));
    let ends = half(halves.first_chunk()) | half(halves.last_chunk()) << (8 * (halves.len() - 4));
    ends | byte(0) | byte(text.len() / 2) | byte(text.len() - 1)
}

/// Of eight digits, one in each byte: neighbours join into pairs, those into fours, and those into one.
#[inline(always)]
fn value_of(digits: u64) -> u64 {
    let pairs = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The key of the ASCII letters that a text starts with, up to eight, and how many they are.
#[inline(always)]
pub(super) fn letters(text: &[u8]) -> (u64, usize) {
    let word = if text.is_empty() { 0 } else { first_eight(text) };
    let lower = (word | each(0x20)) & each(0x7f);
    let others = (!(lower + each(0x80 - b'a')) | (lower + each(0x7f - b'z')) | word) & each(0x80);
    let length = others.trailing_zeros() / 8;
    (word.swap_bytes().unbounded_shr(64 - 8 * length), length as usize)
}
