//! Width, fill, alignment and sign for a number and its unit together.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// Writes `sign`, the `size` of the number and then the `unit`, as a float is padded. The size is
/// given the formatter's precision, and nothing else. With `comma`, its point becomes one.
pub(crate) fn pad(
    f: &mut Formatter<'_>,
    sign: &str,
    size: &dyn Display,
    comma: bool,
    unit: &dyn Display,
) -> fmt::Result {
    let precision = f.precision();
    let body = |out: &mut dyn Write| {
        let mut digits = Marks { out: &mut *out, comma };
        match precision {
            Some(precision) => write!(digits, "{size:.precision$}")?,
            None => write!(digits, "{size}")?,
        }
        write!(out, "{unit}")
    };
    let mut spare = 0;
    if let Some(width) = f.width() {
        let mut counter = Counter(sign.len());
        body(&mut counter)?;
        spare = width.saturating_sub(counter.0);
    }
    let (before, zeros) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, spare),
        Some(Alignment::Left) => (0, 0),
        Some(Alignment::Center) => (spare / 2, 0),
        Some(Alignment::Right) | None => (spare, 0),
    };
    let fill = f.fill();
    repeat(f, fill, before)?;
    f.write_str(sign)?;
    repeat(f, '0', zeros)?;
    body(f)?;
    repeat(f, fill, spare - before - zeros)
}

fn repeat(f: &mut Formatter<'_>, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

struct Marks<'a> {
    out: &'a mut dyn Write,
    comma: bool,
}

impl Write for Marks<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match self.comma {
            true => text.bytes().try_for_each(|byte| {
                self.out.write_char(if byte == b'.' { ',' } else { byte.into() })
            }),
            false => self.out.write_str(text),
        }
    }
}
