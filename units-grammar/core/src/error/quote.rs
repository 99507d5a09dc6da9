//! Quotes a user's text in an error message, and describes a dimension in words.
//!
//! The text may come from any file, and the message may go to a log or a terminal. So a quotation
//! is short, stays on one line, and has every control character escaped.

use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::{Dimension, catalogue};

/// A text of up to this many characters is quoted whole.
const MAX_WHOLE: usize = 80;

/// A longer text is cut to this many characters: a quarter of them before the cause, half for the
/// cause, and a quarter after it. The limit for a single quoted word is the same.
const MAX_EXCERPT: usize = 40;

/// The part of a text around the cause of an error, escaped and shortened.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Excerpt {
    before: String,
    cause: String,
    after: String,
}

impl Excerpt {
    pub(super) fn around(text: &str, span: Range<usize>) -> Excerpt {
        let part = |range: Range<usize>| text.get(range).unwrap_or("");
        let (before, after) = (part(0..span.start), part(span.end..text.len()));
        let is_long = text.chars().nth(MAX_WHOLE).is_some();
        // The limit for a short text is such that even a quarter of it cuts nothing.
        let limit = if is_long { MAX_EXCERPT } else { 4 * MAX_WHOLE };
        let start = before.char_indices().rev().nth(limit / 4 - 1).map_or(0, |(at, _)| at);
        let dots = if start > 0 { "…" } else { "" };
        let cause = clipped(part(span), limit / 2);
        // After a cause that was cut short, the text that follows would look like its continuation.
        let after = if is_long && cause.ends_with('…') { "" } else { after };
        Excerpt {
            before: format!("{dots}{}", clipped(&before[start..], limit)),
            after: clipped(after, limit / 4),
            cause,
        }
    }

    /// The excerpt on one line and carets under the cause on the next. Widths are in terminal
    /// columns, since a character may take none or two.
    pub(super) fn underlined(&self) -> String {
        let indent = " ".repeat(self.before.width());
        let carets = "^".repeat(self.cause.width().max(1));
        format!("  {self}\n  {indent}{carets}")
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.before, self.cause, self.after)
    }
}

/// A piece of a user's text in backticks, escaped and shortened.
#[doc(hidden)]
pub fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text, MAX_EXCERPT))
}

/// The first `max_chars` characters, escaped, and `…` if there are more.
fn clipped(text: &str, max_chars: usize) -> String {
    let mut shown = String::new();
    for character in text.chars().take(max_chars) {
        if needs_escape(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown.extend(text.chars().nth(max_chars).map(|_| '…'));
    shown
}

/// Whether a character is a control character, a line separator, or one of Unicode's format
/// characters that are invisible or reorder the text around them.
fn needs_escape(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{feff}')
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
}

/// A dimension in words, as `thermal conductivity (W/(m*K))`.
pub(crate) fn describe(dimension: Dimension) -> String {
    match catalogue::quantity(dimension) {
        _ if dimension == Dimension::NONE => "a plain number".into(),
        Some(named) => {
            let mut words = String::new();
            for letter in named.name.chars() {
                if letter.is_ascii_uppercase() && !words.is_empty() {
                    words.push(' ');
                }
                words.push(letter.to_ascii_lowercase());
            }
            format!("{words} ({})", named.unit)
        }
        None => format!("a quantity in {dimension}"),
    }
}
