//! Writes a unit's symbol after its number, in a [`Style`].
//!
//! The text has to parse back, and a symbol can be any expression, such as `220 yd` or `s/32768`.
//! So this file also decides when a symbol needs parentheses. Those tests are `const`, so that an
//! integer quantity runs them at compile time. They look at UTF-8 bytes, because Unicode's tables
//! would take 3 KiB of flash.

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

/// The settings of a `Formats` that apply to every unit.
#[derive(Clone, Copy, Debug, Default)]
pub struct TextLayout {
    pub(crate) style: Style,
    pub(crate) decimal_comma: bool,
}

impl TextLayout {
    /// The layout of the `Formats` that is installed or scoped, or else the default.
    #[inline]
    pub(crate) fn current() -> TextLayout {
        #[cfg(feature = "std")]
        if let Some(hooks) = super::HOOKS.get() {
            return (hooks.layout)();
        }
        TextLayout::default()
    }

    /// Only `Formats` can set a style, and it needs `alloc`. Saying so lets other builds drop the
    /// code for the styles.
    #[inline]
    fn style(self) -> Style {
        if cfg!(feature = "alloc") { self.style } else { Style::Plain }
    }

    /// What stands between the base units of an SI symbol.
    #[inline]
    pub(crate) fn separator(self) -> u8 {
        if self.style == Style::Underscore { b'_' } else { b'*' }
    }
}

/// The symbol that follows a number.
#[derive(Clone, Copy)]
pub(crate) enum Label<'a> {
    /// The coherent SI unit of this dimension.
    Si(Dimension),
    /// A symbol that this library has put together, which `Style::Unicode` may respell.
    Generated(&'a str),
    /// A user's symbol, which stays as it is.
    Verbatim(&'a str),
}

/// What is written before and after a symbol, such as `" ["` and `"]"`. It is `None` if the symbol
/// is left out, as for a pure number.
pub(super) type Delimiters = Option<(&'static str, &'static str)>;

impl Label<'_> {
    /// Writes the symbol with its delimiters.
    #[inline]
    pub(crate) fn write(self, layout: TextLayout, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Label::Si(of) => {
                write_symbol(si_symbol(of, "", layout.separator()).as_str(), true, layout, f)
            }
            Label::Generated(symbol) => write_symbol(symbol, true, layout, f),
            Label::Verbatim(symbol) => write_symbol(symbol, false, layout, f),
        }
    }

    /// Whether a symbol contains numbers, so that it needs parentheses when it follows a number.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn needs_parentheses(symbol: &str) -> bool {
        is_expression(symbol.as_bytes())
    }
}

/// Writes a symbol with its delimiters. Unlike [`Label::write`], it does not link the table of SI
/// symbols.
#[inline]
pub(super) fn write_symbol(
    symbol: &str,
    may_typeset: bool,
    layout: TextLayout,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let Some((open, close)) = delimiters(symbol, layout.style()) else { return Ok(()) };
    f.write_str(open)?;
    match may_typeset && layout.style() == Style::Unicode {
        true => write_typeset(symbol, f)?,
        false => f.write_str(symbol)?,
    }
    write_unless_empty(close, f)
}

/// Saves the dynamic call of the writer for a piece that is usually empty.
#[inline]
pub(super) fn write_unless_empty(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { f.write_str(text) }
}

/// The delimiters with which a number and this symbol parse back.
#[inline]
pub(super) const fn delimiters(symbol: &str, style: Style) -> Delimiters {
    let symbol = symbol.as_bytes();
    Some(match (is_expression(symbol), style) {
        _ if matches!(symbol, [] | [b'1']) => return None,
        // Without the `*`, `5 (1000)` would be read as a number with an uncertainty, or as more
        // digits.
        (true, _) if !has_word(symbol) => ("*(", ")"),
        (_, Style::Brackets) => (" [", "]"),
        (true, Style::Underscore) => ("_(", ")"),
        (false, Style::Underscore) => ("_", ""),
        (true, _) => (" (", ")"),
        (false, _) => (" ", ""),
    })
}

/// Whether a text starts with a digit, a superscript or a fraction.
#[inline]
const fn starts_numeral(text: &[u8]) -> bool {
    matches!(
        text,
        [b'0'..=b'9', ..]
            | [0xc2, 0xb2 | 0xb3 | 0xb9 | 0xbc..=0xbe, ..] // ² ³ ¹ ¼ ½ ¾
            | [0xe2, 0x81 | 0x85, ..] // The blocks of ⁴ and ⅓.
            | [0xef, 0xbc, 0x90..=0x99, ..] // Full-width digits.
    )
}

/// Whether a text starts with a letter or a unit's sign, such as `%` or `°`. Beyond ASCII, that is
/// anything but numerals, spaces and operators.
#[inline]
const fn starts_word(text: &[u8]) -> bool {
    match text {
        // The no-break space, `·`, `×`, `÷`, and the blocks of `−` and `⋅`.
        [0xc2, 0xa0 | 0xb7, ..] | [0xc3, 0x97 | 0xb7, ..] | [0xe2, 0x88 | 0x8b, ..] => false,
        // Of the spaces and punctuation from U+2000, only `‰` counts.
        [0xe2, 0x80, last, ..] => *last == 0xb0,
        [0xc2..=0xff, ..] => !starts_numeral(text),
        [first, ..] => first.is_ascii_alphabetic() || *first == b'%',
        [] => false,
    }
}

/// Whether a symbol would be read as more than a unit if it followed a number. That is so if it
/// starts with a number or an operator, is a sum, or has a number as a factor outside parentheses,
/// as `s/32768`.
#[inline]
const fn is_expression(symbol: &[u8]) -> bool {
    if starts_numeral(symbol) || matches!(symbol, [b'.' | b'/' | b'-', ..]) {
        return true;
    }
    // `before` holds the last two bytes that are not spaces.
    let (mut rest, mut depth, mut before) = (symbol, 0, [0_u8; 2]);
    while let [first, after @ ..] = rest {
        match (rest, before) {
            ([b'+', ..] | [b' ', b'-', b' ', ..], _) => return true,
            ([b'(', ..], _) => depth += 1,
            ([b')', ..], _) => depth -= 1,
            // A number after `**` is an exponent.
            (_, [b'*', b'*']) => {}
            // The parser reads the `100 km` of `L/100 km` as one unit.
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

/// Whether a symbol has a letter or a unit's sign, other than the `e` of `1e-6`.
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
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut in_exponent = false;
    for (at, character) in symbol.char_indices() {
        match (character, character.to_digit(10)) {
            ('^', _) if !symbol[at..].starts_with("^(") => in_exponent = true,
            ('-', _) if in_exponent => f.write_char('⁻')?,
            (_, Some(digit)) if in_exponent => f.write_char(SUPERSCRIPTS[digit as usize])?,
            _ => {
                in_exponent = false;
                f.write_char(if character == '*' { '·' } else { character })?;
            }
        }
    }
    Ok(())
}
