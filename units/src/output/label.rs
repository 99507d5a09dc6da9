//! A unit's symbol after its number, in a style.

use core::fmt::{self, Formatter, Write};

use units_grammar::Dimension;

use crate::symbol::si_symbol;

/// How a number and its unit are joined, and how an SI unit is spelled. Each parses back.
///
/// ```
/// # use units::{Formats, Style, qty};
/// let shown = |style| Formats::new().style(style).display(qty!(5 N*m/rad)).to_string();
/// assert_eq!(shown(Style::Plain), "5 N*m/rad");
/// assert_eq!(shown(Style::Unicode), "5 N·m/rad");
/// assert_eq!(shown(Style::Underscore), "5_rad^-1_kg_m^2_s^-2");
/// assert_eq!(shown(Style::Brackets), "5 [N*m/rad]");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// `9.81 m/s^2`.
    #[default]
    Plain,
    /// `9.81 m/s²`.
    Unicode,
    /// `9.81_m_s^-2`, with no space.
    Underscore,
    /// `9.81 [m/s^2]`.
    Brackets,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    pub(crate) style: Style,
    pub(crate) comma: bool,
}

impl Layout {
    /// That of the installed `Formats`.
    #[inline]
    pub(crate) fn current() -> Layout {
        #[cfg(feature = "std")]
        if let Some(hooks) = super::HOOKS.get() {
            return (hooks.layout)();
        }
        Layout::default()
    }

    /// Only `Formats` has another than the plain one.
    #[inline]
    fn style(self) -> Style {
        if cfg!(feature = "alloc") { self.style } else { Style::Plain }
    }

    #[inline]
    pub(crate) fn joint(self) -> u8 {
        if self.style == Style::Underscore { b'_' } else { b'*' }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    /// The coherent unit.
    Si(Dimension),
    /// A symbol of the library's making, which the style may respell.
    Made(&'a str),
    /// A user's symbol, which stays as it is.
    Given(&'a str),
}

/// What stands before and after a symbol.
pub(super) type Frame = Option<(&'static str, &'static str)>;

impl Label<'_> {
    /// Writes the symbol with what joins it to its number.
    #[inline]
    pub(crate) fn write(self, layout: Layout, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Label::Si(of) => {
                write_symbol(si_symbol(of, "", layout.joint()).as_str(), true, layout, f)
            }
            Label::Made(symbol) => write_symbol(symbol, true, layout, f),
            Label::Given(symbol) => write_symbol(symbol, false, layout, f),
        }
    }

    /// Whether a symbol holds numbers, and so needs parentheses after one.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn needs_parentheses(symbol: &str) -> bool {
        is_expression(symbol.as_bytes())
    }
}

/// `Label::write` with no table of SI symbols.
#[inline]
pub(super) fn write_symbol(
    symbol: &str,
    is_made: bool,
    layout: Layout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let Some((open, close)) = frame(symbol, layout.style()) else { return Ok(()) };
    f.write_str(open)?;
    match is_made && layout.style() == Style::Unicode {
        true => write_typeset(symbol, f)?,
        false => f.write_str(symbol)?,
    }
    write_unless_empty(close, f)
}

#[inline]
pub(super) fn write_unless_empty(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { f.write_str(text) }
}

/// None for a symbol that is not written.
#[inline]
pub(super) const fn frame(symbol: &str, style: Style) -> Frame {
    let symbol = symbol.as_bytes();
    Some(match (is_expression(symbol), style) {
        _ if matches!(symbol, [] | [b'1']) => return None,
        // Side by side, a second number would be read as more digits or as an uncertainty.
        (true, _) if !has_word(symbol) => ("*(", ")"),
        (_, Style::Brackets) => (" [", "]"),
        (true, Style::Underscore) => ("_(", ")"),
        (false, Style::Underscore) => ("_", ""),
        (true, _) => (" (", ")"),
        (false, _) => (" ", ""),
    })
}

/// Whether a text starts with a digit, a raised one or a fraction. Like the next, it goes by bytes,
/// since Unicode's tables would take 3 KiB of flash.
#[inline]
const fn starts_numeral(text: &[u8]) -> bool {
    matches!(
        text,
        [b'0'..=b'9', ..]
            | [0xc2, 0xb2 | 0xb3 | 0xb9 | 0xbc..=0xbe, ..]
            | [0xe2, 0x81 | 0x85, ..]
            | [0xef, 0xbc, 0x90..=0x99, ..]
    )
}

/// Whether it starts with a letter or a unit's sign: anything beyond ASCII but numerals, spaces and operators.
#[inline]
const fn starts_word(text: &[u8]) -> bool {
    match text {
        [0xc2, 0xa0 | 0xb7, ..] | [0xc3, 0x97 | 0xb7, ..] | [0xe2, 0x88 | 0x8b, ..] => false,
        [0xe2, 0x80, last, ..] => *last == 0xb0,
        [0xc2..=0xff, ..] => !starts_numeral(text),
        [first, ..] => first.is_ascii_alphabetic() || *first == b'%',
        [] => false,
    }
}

/// Whether a symbol would be read as more than a unit after a number: it starts with one, is a sum,
/// or has one as a factor outside parentheses, as `s/32768`. That of `L/100 km` is no factor.
#[inline]
const fn is_expression(symbol: &[u8]) -> bool {
    if starts_numeral(symbol) || matches!(symbol, [b'.' | b'/' | b'-', ..]) {
        return true;
    }
    // The last two bytes that are no spaces.
    let (mut rest, mut depth, mut before) = (symbol, 0, [0_u8; 2]);
    while let [first, after @ ..] = rest {
        match (rest, before) {
            ([b'+', ..] | [b' ', b'-', b' ', ..], _) => return true,
            ([b'(', ..], _) => depth += 1,
            ([b')', ..], _) => depth -= 1,
            (_, [b'*', b'*']) => {}
            ([b'1', b'0', b'0', unit @ ..], [_, b'/']) if starts_word(unit.trim_ascii_start()) => {}
            ([b'0'..=b'9', ..], [_, b'*' | b'/']) if depth == 0 => return true,
            _ => {}
        }
        if *first != b' ' {
            before = [before[1], *first];
        }
        rest = after;
    }
    false
}

/// Whether there is a letter or a unit's sign, other than the `e` of `1e-6`.
#[inline]
const fn has_word(mut symbol: &[u8]) -> bool {
    while let [first, rest @ ..] = symbol {
        let is_exponent = matches!(first, b'e' | b'E') && !rest.is_empty() && !starts_word(rest);
        if starts_word(symbol) && !is_exponent {
            return true;
        }
        symbol = rest;
    }
    false
}

/// Writes `·` for `*`, and whole exponents as superscripts.
#[inline]
fn write_typeset(symbol: &str, f: &mut Formatter<'_>) -> fmt::Result {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut is_raised = false;
    for (at, character) in symbol.char_indices() {
        match (character, character.to_digit(10)) {
            ('^', _) if !symbol[at..].starts_with("^(") => is_raised = true,
            ('-', _) if is_raised => f.write_char('⁻')?,
            (_, Some(digit)) if is_raised => f.write_char(RAISED[digit as usize])?,
            _ => {
                is_raised = false;
                f.write_char(if character == '*' { '·' } else { character })?;
            }
        }
    }
    Ok(())
}
