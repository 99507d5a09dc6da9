//! Finds the boundary between two quantities on one line of a stream, for `units::Reader`.
//!
//! The boundary is found from the classes of characters alone, so that a bad quantity can be
//! skipped too. The grammar is asked only whether two neighbours are mixed units.

use super::tree_if_valid;
use crate::parser::custom_units;
use crate::parser::expected::Expected;
use crate::parser::options::{Options, Request};
use crate::parser::text::Folded;
use crate::parser::text::class::{
    depth_after, is_blank, is_currency, is_decimal_mark, is_digit, is_letter, is_operator, is_sign,
    is_unit_sign, starts_with_number, starts_with_numeral,
};

/// The length of the quantity that a line starts with. The line must have been through
/// [`fold_character`](crate::fold_character).
///
/// The quantity ends at a `;`, at a comma that is not part of a number, or at the space before the
/// next number, unless that number continues a sum, a group of digits or mixed units. Whether the
/// quantity is valid is for `parse` to say.
///
/// ```
/// # use units_grammar::{Options, Expected, first_quantity};
/// let first = |line| first_quantity(line, Expected::ANY, &Options::new());
/// assert_eq!([first("1,5 kg, 2 kg"), first("5 ft 3 in 6 ft 1 in")], [6, 9]);
/// ```
pub fn first_quantity(line: &str, expected: Expected, options: &Options<'_>) -> usize {
    let mut end = next_boundary(line);
    // Each round parses from the start, but few succeed, because mixed units must keep shrinking.
    while line[end..].strip_prefix(' ').is_some_and(starts_with_numeral) {
        let next = end + 1;
        let longer = next + next_boundary(&line[next..]);
        if !may_be_mixed(&line[..end], &line[next..longer])
            || !is_mixed(&line[..longer], expected, options)
        {
            break;
        }
        end = longer;
    }
    end
}

/// Whether two quantities in running text are written as people write mixed units. The first is an
/// integer, their units differ, and neither is in a form that programs print, as `3_km` or `4e3 m`.
pub(super) fn may_be_mixed(first: &str, second: &str) -> bool {
    let follows_digit = |text: &str, marks: &[u8]| {
        text.as_bytes().windows(2).any(|pair| pair[0].is_ascii_digit() && marks.contains(&pair[1]))
    };
    let unit = |text| str::trim_matches(text, |c: char| c.is_ascii_digit() || "+-. ".contains(c));
    !follows_digit(first, b"._e") && !follows_digit(second, b"_e") && unit(first) != unit(second)
}

fn is_mixed(both: &str, expected: Expected, options: &Options<'_>) -> bool {
    let folded = Folded::new(both);
    let options = Options { leading_number: None, ..*options };
    custom_units::with_units(Request::new(both, expected, &options), &[], |options| {
        // If pest gives up, keep the two together, so that they are refused and not misread.
        tree_if_valid(Request::new(folded.text(), expected, options)).map_or(true, |tree| {
            tree.is_some_and(|tree| tree.terms.last().is_some_and(|term| term.is_mixed))
        })
    })
}

/// The end of the first number with its unit, or of the first expression, ignoring mixed units.
fn next_boundary(line: &str) -> usize {
    let mut depth: usize = 0;
    // The last character that is no space, and where it ends.
    let (mut last, mut end) = (' ', 0);
    // Whether the latest number has got its unit, and whether that number is still going on.
    let (mut has_unit, mut in_number) = (false, false);
    for (at, character) in line.char_indices().filter(|&(_, c)| !is_blank(c)) {
        let (before, gap) = (&line[..end], &line[end..at]);
        let rest: &str = &line[at + character.len_utf8()..];
        // A comma between digits, or between a sign and a digit, is a decimal mark.
        let is_in_digits =
            || gap.is_empty() && (in_number || is_sign(last)) && rest.starts_with(is_digit);
        if character == ';' || character == ',' && depth == 0 && !is_in_digits() {
            return end;
        }
        depth = depth_after(depth, character);
        let follows_operand: bool = !gap.is_empty() && end > 0 && !wants_operand(before);
        if depth == 0 && follows_operand && starts_with_number(&line[at..]) {
            let is_same_number = !has_unit && gap == " " && continues_number(before, &line[at..]);
            if !is_same_number {
                return end;
            }
        }
        let is_exponent = in_number && matches!(character, 'e' | 'E') && starts_with_number(rest);
        if is_digit(character) {
            // Digits that touch a unit are its exponent, as in `m2`. Others start a new number,
            // which needs a new unit unless it is in parentheses or follows a `^`.
            in_number |= !gap.is_empty() || !has_unit;
            has_unit &= !in_number || depth > 0 || last == '^';
        } else if !is_exponent && is_unit_character(character) {
            (has_unit, in_number) = (true, false);
        }
        (last, end) = (character, at + character.len_utf8());
    }
    end
}

fn is_unit_character(character: char) -> bool {
    is_letter(character) || is_unit_sign(character) || is_currency(character) || character == '"'
}

/// Whether a text ends in an operator or a word that ties the next number to it.
fn wants_operand(text: &str) -> bool {
    text.ends_with(|c: char| is_operator(c) || is_sign(c) || matches!(c, '±' | '(' | '√'))
        || [" per", " x", " X", " to", " and", " at"].iter().any(|word| text.ends_with(word))
}

/// Whether `next` continues the number that `before` ends with, across one space.
fn continues_number(before: &str, next: &str) -> bool {
    let after: &str = next.trim_start_matches(is_digit);
    let group: usize = next.len() - after.len();
    let last_group: usize = before.len() - before.trim_end_matches(is_digit).len();
    let numeral: &str =
        before.rsplit(|c: char| !is_digit(c) && !"., ".contains(c)).next().unwrap_or("");
    if numeral.contains(is_decimal_mark) {
        // `3.141 59`, but not `3.141 5.9`.
        last_group == 3 && group > 0 && !after.starts_with(is_decimal_mark)
    } else {
        // `1 1/2`, `1 ½` and `1 500`.
        after.starts_with('/') || starts_with_numeral(after) || group == 3 && last_group <= 3
    }
}
