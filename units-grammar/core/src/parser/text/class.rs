//! The classes of folded characters. language.pest names the same ones for the grammar.

use super::fold_character;

/// Whether a character, folded or not, is white space. A byte-order mark is.
///
/// ```
/// assert!(units_grammar::is_blank('\u{feff}') && !units_grammar::is_blank('_'));
/// ```
#[inline]
pub fn is_blank(character: char) -> bool {
    matches!(fold_character(character), ' ' | '\t')
}

pub(in crate::parser) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

#[inline(always)]
pub(in crate::parser) fn is_decimal_mark(character: char) -> bool {
    matches!(character, '.' | ',')
}

pub(in crate::parser) fn is_dash(character: char) -> bool {
    matches!(character, '-' | '–')
}

pub(in crate::parser) fn is_sign(character: char) -> bool {
    character == '+' || is_dash(character)
}

pub(in crate::parser) fn is_letter(character: char) -> bool {
    character.is_alphabetic()
}

/// The marks for feet and inches, or for minutes and seconds of arc.
pub(in crate::parser) fn is_prime_mark(character: char) -> bool {
    matches!(character, '\'' | '"')
}

/// A unit that is written with no letter, other than the marks.
pub(in crate::parser) fn is_unit_sign(character: char) -> bool {
    matches!(character, '°' | '%' | '‰')
}

/// A sign for a product, a quotient or a power.
pub(in crate::parser) fn is_operator(character: char) -> bool {
    matches!(character, '*' | '×' | '·' | '/' | '÷' | '^')
}

pub(in crate::parser) fn depth_after(depth: usize, character: char) -> usize {
    match character {
        '(' | '[' => depth + 1,
        ')' | ']' => depth.saturating_sub(1),
        _ => depth,
    }
}

#[inline]
pub(in crate::parser) fn superscript_digit(character: char) -> Option<u32> {
    match character {
        '¹' => Some(1),
        '²' | '³' => Some(u32::from(character) - 0xb0),
        '⁰' | '⁴'..='⁹' => Some(u32::from(character) - 0x2070),
        _ => None,
    }
}

pub(in crate::parser) fn is_superscript(character: char) -> bool {
    matches!(character, '⁻' | '⁺') || superscript_digit(character).is_some()
}

/// The numerator and the denominator of a sign such as `¾`.
pub(in crate::parser) fn vulgar_fraction(character: char) -> Option<(u8, u8)> {
    const TOPS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const BOTTOMS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let at = ('¼'..='¾').chain('⅐'..='⅞').position(|sign| sign == character)?;
    Some((TOPS[at], BOTTOMS[at]))
}

/// Whether a text starts with a digit or a sign such as `½`.
pub(in crate::parser) fn starts_with_numeral(text: &str) -> bool {
    text.starts_with(|c: char| is_digit(c) || !c.is_ascii() && vulgar_fraction(c).is_some())
}

/// Whether a text starts with a number, which may have a sign.
pub(in crate::parser) fn starts_with_number(text: &str) -> bool {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let digits = unsigned.strip_prefix('.').unwrap_or(unsigned);
    starts_with_numeral(digits) || ["inf", "∞", "NaN"].iter().any(|word| digits.starts_with(word))
}

/// A sign that only a user's definition makes a unit.
pub(in crate::parser) fn is_currency(character: char) -> bool {
    matches!(character, '$' | '¢'..='¥' | '֏' | '؋' | '৳' | '฿' | '៛' | '₠'..='⃏')
}
