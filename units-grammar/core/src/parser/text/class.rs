//! Classes of characters, for the code that looks at text without the grammar.
//!
//! The fast path, `scan` and the stages after parsing all use these, so that they agree on what a
//! dash or a digit is. Apart from [`is_blank`], each function expects folded text. `language.pest`
//! has its own rules for such classes, so a new dash or digit must be added there too.

use super::fold_character;

/// Whether a character, folded or not, is white space. A byte-order mark counts as white space.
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

/// A hyphen or an en dash. The other dashes and the minus sign are folded into these.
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

/// A unit that is written with no letter, other than the prime marks.
pub(in crate::parser) fn is_unit_sign(character: char) -> bool {
    matches!(character, '°' | '%' | '‰')
}

/// A sign for a product, a quotient or a power.
pub(in crate::parser) fn is_operator(character: char) -> bool {
    matches!(character, '*' | '×' | '·' | '/' | '÷' | '^')
}

/// The depth of nesting after `character`, given the depth before it.
pub(in crate::parser) fn depth_after(depth: usize, character: char) -> usize {
    match character {
        '(' | '[' => depth + 1,
        ')' | ']' => depth.saturating_sub(1),
        _ => depth,
    }
}

/// The value of a superscript digit. Unicode has `¹`, `²` and `³` in Latin-1, apart from the rest.
#[inline]
pub(in crate::parser) fn superscript_digit(character: char) -> Option<u32> {
    match character {
        '¹' => Some(1),
        '²' | '³' => Some(u32::from(character) - u32::from('²') + 2),
        '⁰' | '⁴'..='⁹' => Some(u32::from(character) - u32::from('⁰')),
        _ => None,
    }
}

/// A superscript digit or sign.
pub(in crate::parser) fn is_superscript(character: char) -> bool {
    matches!(character, '⁻' | '⁺') || superscript_digit(character).is_some()
}

/// The numerator and the denominator of a fraction such as `¾`.
pub(in crate::parser) fn vulgar_fraction(character: char) -> Option<(u8, u8)> {
    // These are in the order of the code points: ¼ ½ ¾ ⅐ ⅑ ⅒ ⅓ ⅔ ⅕ ⅖ ⅗ ⅘ ⅙ ⅚ ⅛ ⅜ ⅝ ⅞.
    const NUMERATORS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const DENOMINATORS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let at = ('¼'..='¾').chain('⅐'..='⅞').position(|sign| sign == character)?;
    Some((NUMERATORS[at], DENOMINATORS[at]))
}

/// Whether a text starts with a digit or a fraction such as `½`.
pub(in crate::parser) fn starts_with_numeral(text: &str) -> bool {
    text.starts_with(|c: char| is_digit(c) || !c.is_ascii() && vulgar_fraction(c).is_some())
}

/// Whether a text starts with a number, which may have a sign.
pub(in crate::parser) fn starts_with_number(text: &str) -> bool {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let digits = unsigned.strip_prefix('.').unwrap_or(unsigned);
    starts_with_numeral(digits) || ["inf", "∞", "NaN"].iter().any(|word| digits.starts_with(word))
}

/// A currency sign. The catalogue has none, so it is a unit only where a user defines it.
pub(in crate::parser) fn is_currency(character: char) -> bool {
    matches!(character, '$' | '¢'..='¥' | '֏' | '؋' | '৳' | '฿' | '៛' | '₠'..='⃏')
}
