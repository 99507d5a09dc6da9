//! The first stage: prepares a text for the grammar.
//!
//! `fold` replaces look-alike characters, `mapped` hides a user's custom symbols behind letters,
//! and this file checks the limits on length and nesting. `syntax` then parses the result. `class`
//! has the classes of characters that all later stages and the fast path share.

pub(super) mod class;
mod fold;
mod mapped;

pub(super) use fold::Folded;
pub use fold::fold_character;
pub use mapped::Mapped;
pub(super) use mapped::masked;

use super::fault::{Cause, Fault};

/// The longest text that is read, in bytes.
pub const MAX_BYTES: usize = 1024;

/// The deepest nesting of parentheses and brackets that is read.
pub const MAX_DEPTH: usize = 32;

/// Refuses a text of more than [`MAX_BYTES`]. The fault's span is the part that is over the limit.
pub(super) fn check_length(text: &str) -> Result<(), Fault> {
    if text.len() > MAX_BYTES {
        return Err(Cause::TooLong.at(boundary_before(text, MAX_BYTES)..text.len()));
    }
    Ok(())
}

/// Refuses nesting deeper than [`MAX_DEPTH`]. This must come before parsing, because pest recurses
/// for each level and has no guard against a stack overflow without `std`.
pub(super) fn check_depth(text: &str) -> Result<(), Fault> {
    let mut depth: usize = 0;
    for (at, character) in text.char_indices() {
        depth = class::depth_after(depth, character);
        if depth > MAX_DEPTH {
            return Err(Cause::TooDeep.at(at..at + 1));
        }
    }
    Ok(())
}

/// The last character boundary at or before `at`.
pub(super) fn boundary_before(text: &str, at: usize) -> usize {
    (0..=at.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}
