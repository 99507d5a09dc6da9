//! Writes the digits of a decimal number, with its point or its exponent, in the way that a float
//! prints.
//!
//! The digits come from `shortest` or from the exact search. They cannot be printed through a
//! float, because there may be more of them than a float holds, and `core`'s code for floats takes
//! much flash.

use core::fmt::{self, Formatter, Write};

use super::Notation;

/// `{}` prints no exponent if the power of ten of the first digit is in this range, as a float's
/// `Debug` does.
pub(super) const POSITIONAL_ORDERS: core::ops::Range<i32> = -4..16;

/// Enough for the 39 digits of a `u128` with a point and an exponent, or with the leading `0.000`.
const CAPACITY: usize = 56;

/// A text that is built from its end, because division gives the last digit first.
struct ReverseBuffer {
    bytes: [u8; CAPACITY],
    start: usize,
}

impl ReverseBuffer {
    #[inline]
    fn push(&mut self, byte: u8) {
        // This cannot overflow. It is written without an index so that no panic is linked.
        self.start = self.start.wrapping_sub(1);
        if let Some(place) = self.bytes.get_mut(self.start) {
            *place = byte;
        }
    }
}

/// Writes `digits × 10^exponent`, where each call of `pop` takes off the last of the `length`
/// digits.
#[inline(always)]
fn write_digits(
    mut pop: impl FnMut() -> u8,
    length: u32,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let mut text = ReverseBuffer { bytes: [0; CAPACITY], start: CAPACITY };
    let order: i32 = exponent + length as i32 - 1;
    // The power of ten of the last digit, as it is written.
    let mut last = exponent;
    if notation != Notation::Auto || !POSITIONAL_ORDERS.contains(&order) {
        let mut magnitude = order.unsigned_abs();
        while magnitude > 0 || text.start == CAPACITY {
            text.push(b'0' + (magnitude % 10) as u8);
            magnitude /= 10;
        }
        if order < 0 {
            text.push(b'-');
        }
        text.push(if notation == Notation::Upper { b'E' } else { b'e' });
        last -= order;
    }
    for place in last.min(0)..(last + length as i32).max(1) {
        if place == 0 && last < 0 {
            text.push(b'.');
        }
        text.push(b'0' + if place < last { 0 } else { pop() });
    }
    let bytes: &[u8] = text.bytes.get(text.start..).ok_or(fmt::Error)?;
    f.write_str(str::from_utf8(bytes).map_err(|_| fmt::Error)?)
}

/// A closure that takes the last digit off an integer of any width.
macro_rules! pop {
    ($digits:ident) => {
        || {
            let last = $digits % 10;
            $digits /= 10;
            last as u8
        }
    };
}

/// Writes `digits × 10^exponent`.
#[inline]
pub(super) fn write_u64(
    mut digits: u64,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (length, exponent) = digits.checked_ilog10().map_or((1, 0), |log| (log + 1, exponent));
    write_digits(pop!(digits), length, exponent, notation, f)
}

/// Like [`write_u64`], which it uses where it can, because dividing a `u128` is slow.
#[inline]
pub(super) fn write_u128(
    mut digits: u128,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if let Ok(narrow) = u64::try_from(digits) {
        return write_u64(narrow, exponent, notation, f);
    }
    let length = digits.ilog10() + 1;
    write_digits(pop!(digits), length, exponent, notation, f)
}

/// Writes `digits × 10^exponent` with exactly `places` decimals and no exponent.
#[inline]
pub(super) fn write_fixed(
    digits: u64,
    exponent: i32,
    places: usize,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let order = digits.checked_ilog10().map_or(0, |log| log as i32 + exponent);
    for place in (-(places as i32)..order.max(0) + 1).rev() {
        if place == -1 {
            f.write_char('.')?;
        }
        // Outside the digits, the power is negative or too large, and a zero is written.
        let step = 10_u64.checked_pow((place - exponent) as u32);
        f.write_char((b'0' + step.map_or(0, |step| digits / step % 10) as u8).into())?;
    }
    Ok(())
}
