//! Decimal digits, with their point or their exponent.

use core::fmt::{self, Formatter, Write};

use super::Notation;

/// Room for 39 digits with a point and an exponent, or with the zeros of a small number.
const ROOM: usize = 56;

/// A text that is put together from its end.
struct Backward {
    bytes: [u8; ROOM],
    start: usize,
}

impl Backward {
    #[inline]
    fn push(&mut self, byte: u8) {
        self.start = self.start.wrapping_sub(1);
        if let Some(place) = self.bytes.get_mut(self.start) {
            *place = byte;
        }
    }
}

/// Writes `digits × 10^exponent`. `pop` takes the last of `length` digits off.
#[inline(always)]
fn write_digits(
    mut pop: impl FnMut() -> u8,
    length: u32,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (mut text, order) =
        (Backward { bytes: [0; ROOM], start: ROOM }, exponent + length as i32 - 1);
    // The power of ten of the last digit, as it is written.
    let mut last = exponent;
    if notation != Notation::Auto || !(-4..16).contains(&order) {
        let mut size = order.unsigned_abs();
        while size > 0 || text.start == ROOM {
            text.push(b'0' + (size % 10) as u8);
            size /= 10;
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
    f.write_str(
        str::from_utf8(text.bytes.get(text.start..).ok_or(fmt::Error)?).map_err(|_| fmt::Error)?,
    )
}

/// Takes the last digit off an integer.
macro_rules! pop {
    ($digits:ident) => {
        || {
            let last = $digits % 10;
            $digits /= 10;
            last as u8
        }
    };
}

#[inline]
pub(super) fn write_word(
    mut digits: u64,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (length, exponent) = digits.checked_ilog10().map_or((1, 0), |log| (log + 1, exponent));
    write_digits(pop!(digits), length, exponent, notation, f)
}

#[inline]
pub(super) fn write_long(
    mut digits: u128,
    exponent: i32,
    notation: Notation,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if let Ok(word) = u64::try_from(digits) {
        return write_word(word, exponent, notation, f);
    }
    let length = digits.ilog10() + 1;
    write_digits(pop!(digits), length, exponent, notation, f)
}

/// With no exponent, and just so many decimals.
#[inline]
pub(super) fn write_places(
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
        let step = 10_u64.checked_pow((place - exponent) as u32);
        f.write_char((b'0' + step.map_or(0, |step| digits / step % 10) as u8).into())?;
    }
    Ok(())
}
