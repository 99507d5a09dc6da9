//! Marks the cause of an error for a terminal.

use alloc::format;
use alloc::string::String;

use unicode_width::UnicodeWidthStr;

use super::quote::Excerpt;

/// The text on one line and carets on the next, counted in columns rather than characters.
pub(super) fn underline(excerpt: &Excerpt) -> String {
    let indent = " ".repeat(excerpt.before.width());
    let carets = "^".repeat(excerpt.cause.width().max(1));
    format!("  {excerpt}\n  {indent}{carets}")
}
