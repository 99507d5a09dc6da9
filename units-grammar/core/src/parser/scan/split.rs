//! Finds the boundary between two quantities on one line of a stream.

use super::shape;
use crate::parser::custom_units;
use crate::parser::expected::Expected;
use crate::parser::options::{Options, Request};
use crate::parser::text::Folded;
use crate::parser::text::class::{
    depth_after, is_blank, is_currency, is_decimal_mark, is_digit, is_letter, is_operator, is_sign,
    is_unit_sign, starts_with_number, starts_with_numeral,
};

/// The length of the first quantity on a line that starts with one, and has been through
/// [`fold_character`](crate::fold_character).
///
/// It ends at a `;`, at a comma that is no part of a number, or at the space before the next
/// number, unless that number goes on a sum, a group of digits or mixed units. Whether it is a
/// good quantity is for `parse` to say.
///
/// ```
/// # use units_grammar::{Options, Expected, first_quantity};
/// let first = |line| first_quantity(line, Expected::ANY, &Options::new());
/// assert_eq!([first("1,5 kg, 2 kg"), first("5 ft 3 in 6 ft 1 in")], [6, 9]);
/// ```
pub fn first_quantity(line: &str, expected: Expected, options: &Options<'_>) -> usize {
    let mut end = next_boundary(line);
    // Each pair has a smaller unit than the last, so few rounds succeed.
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

/// Whether two quantities in running text are written as people write mixed units: the first a
/// whole number, and neither in the form `3_km` or `4e3 m` that programs print.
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
    custom_units::with_units(both, &[], expected, &options, |options| {
        // Where pest gives up, the two stay together and are refused, rather than read apart.
        shape(Request::new(folded.text(), expected, options)).map_or(true, |tree| {
            tree.is_some_and(|tree| tree.terms.last().is_some_and(|term| term.is_mixed))
        })
    })
}

fn next_boundary(line: &str) -> usize {
    let mut depth: usize = 0;
    // The last character that is no space, and where it ends.
    let (mut last, mut end) = (' ', 0);
    let (mut has_unit, mut in_number) = (false, false);
    for (at, character) in line.char_indices() {
        let rest = &line[at + character.len_utf8()..];
        match character {
            _ if is_blank(character) => continue,
            ';' => return end,
            ',' if depth == 0 => {
                // Between digits or after a sign, it is a decimal mark.
                let is_mark = at == end && (in_number || is_sign(last));
                if !is_mark || !rest.starts_with(is_digit) {
                    return end;
                }
            }
            _ => depth = depth_after(depth, character),
        }
        let follows_operand =
            at > end && end > 0 && !wants_operand(last) && !is_operator_word(&line[..end]);
        if depth == 0 && follows_operand && starts_with_number(&line[at..]) {
            let is_one_space = &line[end..at] == " ";
            if has_unit || !is_one_space || !continues_number(&line[..end], &line[at..]) {
                return end;
            }
        }
        let is_exponent = in_number && matches!(character, 'e' | 'E') && starts_with_number(rest);
        if is_digit(character) {
            in_number |= at > end || !has_unit;
            has_unit &= !in_number || depth > 0 || last == '^';
        } else if !is_exponent
            && (is_letter(character)
                || is_unit_sign(character)
                || is_currency(character)
                || character == '"')
        {
            (has_unit, in_number) = (true, false);
        }
        (last, end) = (character, at + character.len_utf8());
    }
    end
}

fn wants_operand(last: char) -> bool {
    is_operator(last) || is_sign(last) || matches!(last, '±' | '(' | '√')
}

fn is_operator_word(before: &str) -> bool {
    [" per", " x", " X", " to", " and", " at"].iter().any(|word| before.ends_with(word))
}

/// Whether `next` is another group of the digits before it, or their fraction.
fn continues_number(before: &str, next: &str) -> bool {
    let after = next.trim_start_matches(is_digit);
    let head = before.trim_end_matches(is_digit);
    let (group, last_group) = (next.len() - after.len(), before.len() - head.len());
    let numeral =
        before.rsplit(|c: char| !c.is_ascii_digit() && !"., ".contains(c)).next().unwrap_or("");
    match (numeral.contains(is_decimal_mark), after.chars().next()) {
        (true, following) => last_group == 3 && group > 0 && !matches!(following, Some('.' | ',')),
        (false, _) if after.starts_with('/') || starts_with_numeral(after) => true,
        (false, _) => group == 3 && last_group <= 3,
    }
}
