//! Width, fill, alignment and sign for a number and its unit together.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// Writes `sign` and `body` as a float is padded. The body is given the formatter's precision,
/// and nothing else.
#[inline]
pub(crate) fn pad(f: &mut Formatter<'_>, sign: &str, body: &dyn Display) -> fmt::Result {
    if f.width().is_none() && !f.sign_plus() {
        return super::label::write_unless_empty(sign, f).and_then(|()| body.fmt(f));
    }
    let (precision, fill) = (f.precision(), f.fill());
    let mut spare = 0;
    if let Some(width) = f.width() {
        let mut counter = Counter(sign.len());
        write_with(&mut counter, precision, body)?;
        spare = width.saturating_sub(counter.0);
    }
    let (before, zeros) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, spare),
        Some(Alignment::Left) => (0, 0),
        Some(Alignment::Center) => (spare / 2, 0),
        Some(Alignment::Right) | None => (spare, 0),
    };
    repeat(f, fill, before)?;
    f.write_str(sign)?;
    repeat(f, '0', zeros)?;
    write_with(f, precision, body)?;
    repeat(f, fill, spare - before - zeros)
}

#[inline]
pub(super) fn write_with(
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

/// Counts characters by their first bytes, which takes less code than `chars`.
struct Counter(usize);

impl Write for Counter {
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
