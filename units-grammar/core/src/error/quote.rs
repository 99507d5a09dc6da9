//! Puts users' text into messages: short, on one line, and with nothing that a terminal obeys.

use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use crate::{Dimension, catalogue};

/// A text of this many characters is quoted whole.
const WHOLE: usize = 80;

/// A longer one is cut to this many, which leaves room for a quoted word.
const CUT: usize = 40;

/// The part of a text around a span, escaped.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Excerpt {
    pub(super) before: String,
    pub(super) cause: String,
    pub(super) after: String,
}

impl Excerpt {
    pub(super) fn around(text: &str, span: Range<usize>) -> Excerpt {
        let part = |range: Range<usize>| text.get(range).unwrap_or("");
        let (before, after) = (part(0..span.start), part(span.end..text.len()));
        let room = if text.chars().nth(WHOLE).is_none() { 4 * WHOLE } else { CUT };
        let start = before.char_indices().rev().nth(room / 4 - 1).map_or(0, |(at, _)| at);
        let dots = if start > 0 { "…" } else { "" };
        let cause = clipped(part(span), room / 2);
        let after = if cause.ends_with('…') && room == CUT { "" } else { after };
        Excerpt {
            before: format!("{dots}{}", clipped(&before[start..], room)),
            after: clipped(after, room / 4),
            cause,
        }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.before, self.cause, self.after)
    }
}

/// A piece of text in backticks.
#[doc(hidden)]
pub fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text, CUT))
}

fn clipped(text: &str, most: usize) -> String {
    let mut shown = String::new();
    for (count, character) in text.chars().enumerate() {
        if count == most {
            shown.push('…');
            break;
        }
        if is_hidden(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// Controls, line separators, and marks that are invisible or reorder the text around them.
fn is_hidden(character: char) -> bool {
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
