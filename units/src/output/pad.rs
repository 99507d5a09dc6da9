//! Applies the width, fill, alignment and sign of a format such as `{:>+12.1}` to a number and its
//! unit together. `Formatter::pad` would need the whole text in a buffer, and would cut it at the
//! precision.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// Writes `sign` and `body`, padded as a float is. The body sees the formatter's precision and none
/// of its other flags. With a width, the body is written twice: first only to measure it.
#[inline]
pub(crate) fn pad(f: &mut Formatter<'_>, sign: &str, body: &dyn Display) -> fmt::Result {
    if f.width().is_none() && !f.sign_plus() {
        return super::label::write_unless_empty(sign, f).and_then(|()| body.fmt(f));
    }
    let (precision, fill) = (f.precision(), f.fill());
    let mut padding = 0;
    if let Some(width) = f.width() {
        let mut counter = CharCounter(sign.len());
        write_with_precision(&mut counter, precision, body)?;
        padding = width.saturating_sub(counter.0);
    }
    let (before, zeros) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, padding),
        Some(Alignment::Left) => (0, 0),
        Some(Alignment::Center) => (padding / 2, 0),
        Some(Alignment::Right) | None => (padding, 0),
    };
    repeat(f, fill, before)?;
    f.write_str(sign)?;
    repeat(f, '0', zeros)?;
    write_with_precision(f, precision, body)?;
    repeat(f, fill, padding - before - zeros)
}

/// Writes `body` with no flag but the precision.
#[inline]
pub(super) fn write_with_precision(
    out: &mut dyn Write,
    precision: Option<usize>,
    body: &dyn Display,
) -> fmt::Result {
    match precision {
        Some(precision) => write!(out, "{body:.precision$}"),
        None => write!(out, "{body}"),
    }
}

#[inline]
fn repeat(f: &mut Formatter<'_>, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

/// Counts characters as the bytes that are not UTF-8 continuation bytes, which takes less flash
/// than `chars().count()`.
struct CharCounter(usize);

impl Write for CharCounter {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.bytes().filter(|byte| !matches!(byte, 0x80..0xc0)).count();
        Ok(())
    }

    #[inline]
    fn write_char(&mut self, _: char) -> fmt::Result {
        self.0 += 1;
        Ok(())
    }
}
