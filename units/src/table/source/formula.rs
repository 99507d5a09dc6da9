//! The guard against formula injection.
//!
//! A spreadsheet runs a cell such as `=1+1` as a formula. The writer therefore puts an apostrophe
//! before such a text, and the reader takes the apostrophe off again.

/// Whether a spreadsheet would run a text as a formula. Apostrophes before the text are ignored, so
/// that `'=a` is guarded too, and is read back with its own apostrophe.
pub(crate) fn is_formula(text: &[u8]) -> bool {
    let text = &text[text.iter().take_while(|&&byte| byte == b'\'').count()..];
    // The second pattern is the UTF-8 of the full-width forms of `=`, `+`, `-` and `@`.
    matches!(
        text.trim_ascii_start(),
        [b'=' | b'+' | b'-' | b'@', ..] | [0xef, 0xbc, 0x9d | 0x8b | 0x8d | 0xa0, ..]
    ) || matches!(text, [b'\t' | b'\r', ..])
}

/// A cell without the apostrophe that keeps it from being a formula.
#[inline]
pub(crate) fn unguarded(cell: &[u8]) -> &[u8] {
    match cell {
        [b'\'', rest @ ..] if is_formula(rest) => rest,
        _ => cell,
    }
}
