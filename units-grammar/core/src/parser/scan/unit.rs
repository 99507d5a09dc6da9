//! Finds how far the unit after a number runs in prose, for `scan`.
//!
//! The first run of unit characters is always taken, even if it is unknown. Further words are taken
//! only if the whole is a known unit, so `60 miles per hour on average` ends after `hour`.

use alloc::vec::Vec;

use super::{MAX_WORDS, tree_if_valid};
use crate::parser::fault::{Fault, Span};
use crate::parser::options::Request;
use crate::parser::resolve::split_label;
use crate::parser::text::class::{
    depth_after, is_blank, is_digit, is_letter, is_operator, is_prime_mark, is_superscript,
    is_unit_sign,
};
use crate::parser::{Expected, Options};

/// Units that are also everyday words. As a unit's last word they count only if no word follows, so
/// that `5 m in total` is in metres.
const EVERYDAY: [&str; 12] =
    ["in", "at", "as", "am", "pm", "are", "us", "dam", "point", "second", "per", "A"];

/// The unit that follows the number, without any square brackets. It is empty if there is none.
pub(super) fn span(request: Request<'_>, number_end: usize) -> Result<Span, Fault> {
    let after: &str = &request.text[number_end..];
    let unit: &str = after.strip_prefix(['_', '*']).unwrap_or(after.trim_start_matches(is_blank));
    let start: usize = request.text.len() - unit.len();
    if let Some(length) = unit.strip_prefix('[').and_then(|inside| inside.find(']')) {
        return Ok(start + 1..start + 1 + length);
    }
    // A mapped symbol may hold any characters, and so may be longer than the first run.
    let mapped = request.options.mapped.iter().filter(|entry| entry.occurs_at(request.text, start));
    let first: usize = mapped.map(|entry| entry.symbol.len()).fold(run_length(unit), usize::max);
    let is_known = |end: usize| -> Result<bool, Fault> {
        let request = Request { text: &unit[..end], is_unit: true, ..request };
        // A label that is refused has to stay with its unit, for `convert` to refuse it.
        Ok(split_label(&request, request.text).is_some() || is_unit(request)?)
    };
    let is_remark: bool = unit.starts_with('(') && !is_known(first)?;
    let is_next_number: bool = unit.starts_with(is_digit) && !unit.starts_with("1/");
    if first == 0 || is_remark || is_next_number {
        return Ok(number_end..number_end);
    }
    let word_ends =
        core::iter::successors(Some(first), |&end| Some(end + next_word(&unit[end..])?));
    let ends: Vec<usize> = word_ends.take(1 + MAX_WORDS).collect();
    let is_prose = |end: usize| {
        let last: &str = unit[..end].rsplit(' ').next().unwrap_or("");
        let word_follows: bool = unit[end..].trim_start().starts_with(char::is_alphanumeric);
        end > first && EVERYDAY.contains(&last) && word_follows
    };
    for end in ends.into_iter().rev() {
        if !is_prose(end) && is_known(end)? {
            return Ok(start..start + end);
        }
    }
    Ok(start..start + first)
}

fn is_unit(request: Request<'_>) -> Result<bool, Fault> {
    Ok(tree_if_valid(request)?.is_some_and(|tree| tree.terms[0].has_unit()))
}

/// The offset of a bracket that continues the unit at `end` and is never closed, as in `5 W/(m*K`.
/// The bracket in `5 m (see below` only starts a remark.
pub(super) fn unclosed_bracket(request: Request<'_>, end: usize) -> Result<Option<usize>, Fault> {
    let rest: &str = &request.text[end..];
    let joins = |c: char| is_operator(c) || matches!(c, '_' | '^' | '√');
    let after_per: &str = rest.strip_prefix(" per ").unwrap_or(rest);
    let group: &str = after_per.trim_start_matches(|c: char| joins(c) || c == ' ');
    let (gap, mut depth) = (&rest[..rest.len() - group.len()], 0);
    let stays_open = |character: char| {
        depth = depth_after(depth, character);
        depth > 0
    };
    if group.is_empty() || !group.chars().all(stays_open) {
        return Ok(None);
    }
    let inside = group.split([',', ';']).next().unwrap_or("").replace(['(', '[', ')', ']'], " ");
    let text: &str = inside.trim_end_matches(|c: char| joins(c) || c == ' ');
    let continues: bool =
        gap.contains(joins) || is_unit(Request { text, is_unit: true, ..request })?;
    Ok(continues.then_some(end + gap.len()))
}

/// The length of a space, any operator after it, and the run of unit characters that follows. A
/// number with no operator before it starts the next quantity instead.
fn next_word(rest: &str) -> Option<usize> {
    let word = rest.strip_prefix(' ')?.trim_start_matches(|c: char| is_operator(c) || c == ' ');
    let gap: &str = &rest[..rest.len() - word.len()];
    let is_next_number: bool = word.starts_with(is_digit) && !gap.contains(is_operator);
    let length: usize = if is_next_number { 0 } else { run_length(word) };
    (length > 0).then_some(gap.len() + length)
}

/// The length of the characters that belong to a unit, up to a space outside parentheses. A run
/// never ends in an operator or inside parentheses, so the point of `20 °C.` is left out.
fn run_length(text: &str) -> usize {
    let (mut depth, mut end, mut previous) = (0_usize, 0, ' ');
    for (at, character) in text.char_indices() {
        let can_end: bool = match character {
            '(' if depth > 0 || opens_part_of_unit(text, at) => {
                depth += 1;
                false
            }
            ')' if depth > 0 => {
                depth -= 1;
                true
            }
            '.' if previous == '.' => break,
            ' ' | '+' if depth > 0 => false,
            '+' if previous == '^' => false,
            '/' | '√' => false,
            '*' | '^' | '_' | '·' | '×' | '.' | '-' if at > 0 => false,
            // After a letter, `'` and `"` are an apostrophe or a closing quote.
            _ if is_prime_mark(character) && (at == 0 || is_digit(previous)) => true,
            // The subscript of `mmH₂O`, and combining accents.
            '₂' | '\u{300}'..='\u{36f}' => true,
            c if is_letter(c) || is_digit(c) || is_superscript(c) || is_unit_sign(c) => true,
            _ => break,
        };
        if can_end && depth == 0 {
            end = at + character.len_utf8();
        }
        previous = character;
    }
    end
}

/// Whether the parenthesis at `at` belongs to the unit, as in `W/(m*K)`, `sqrt(Hz)` and `bar(g)`.
fn opens_part_of_unit(text: &str, at: usize) -> bool {
    let before: &str = &text[..at];
    let is_label = || {
        let request = Request::unit(text, Expected::ANY, &const { Options::new() });
        let close: usize = at + text[at..].find(')').unwrap_or(0);
        split_label(&request, &text[..=close]).is_some()
    };
    before.is_empty()
        || before.ends_with(['/', '*', '^', '_', '·', '.', '-', '√'])
        || before.ends_with("sqrt")
        || before.ends_with(is_letter) && is_label()
}
