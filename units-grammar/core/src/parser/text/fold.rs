//! Folding: replaces look-alike characters with those that the grammar knows.
//!
//! For example, the minus sign `−` becomes `-`, and `℃` becomes `°C`. The grammar and all later
//! stages work on the folded text. [`Folded`] remembers where each byte came from, so that an error
//! can point into the text that the user wrote.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// A folded text, with the way back to offsets in the original.
pub(in crate::parser) struct Folded<'a> {
    text: Cow<'a, str>,
    /// The offset in the original of each byte of `text`, and of its end. This is empty if `text`
    /// is the original itself.
    original_offsets: Vec<usize>,
}

impl<'a> Folded<'a> {
    pub(in crate::parser) fn new(original: &'a str) -> Folded<'a> {
        // Printable ASCII needs no folding, except that two apostrophes become `"`.
        let is_unchanged = |byte: u8| matches!(byte, b' '..=b'~') && byte != b'\'';
        if original.bytes().all(is_unchanged) {
            return Folded { text: original.into(), original_offsets: Vec::new() };
        }
        Folded::with_prefix(original, "", 0)
    }

    /// Folds a text whose leading number a custom number parser may have read already. `number`
    /// is its value and its length in bytes. Those bytes are replaced by the value in a notation
    /// that the grammar knows, so `0x10 m` becomes `1.6e1  m`.
    pub(in crate::parser) fn with_number(
        original: &'a str,
        number: Option<(f64, usize)>,
    ) -> Folded<'a> {
        match number {
            Some((value, length)) => Folded::with_prefix(original, &format!("{value:e} "), length),
            None => Folded::new(original),
        }
    }

    /// `prefix`, followed by the folded text of `original[at..]`.
    fn with_prefix(original: &str, prefix: &str, mut at: usize) -> Folded<'a> {
        let mut text = String::with_capacity(original.len());
        text.push_str(prefix);
        let mut original_offsets = Vec::with_capacity(original.len() + 1);
        // The prefix maps to the start of the bytes that it replaces, and its space to their end.
        original_offsets.resize(text.len().saturating_sub(1), 0);
        original_offsets.resize(text.len(), at);
        while let Some(first) = original[at..].chars().next() {
            let second = original[at + first.len_utf8()..].chars().next();
            let mut length = first.len_utf8();
            match second.and_then(|second| Some((fold_pair(first, second)?, second))) {
                Some((folded, second)) => {
                    text.push(folded);
                    length += second.len_utf8();
                }
                None => push_folded(&mut text, first),
            }
            original_offsets.resize(text.len(), at);
            at += length;
        }
        original_offsets.push(original.len());
        Folded { text: text.into(), original_offsets }
    }

    pub(in crate::parser) fn text(&self) -> &str {
        &self.text
    }

    /// The offset in the original of an offset in the folded text.
    pub(in crate::parser) fn original_offset(&self, at: usize) -> usize {
        self.original_offsets.get(at).or(self.original_offsets.last()).copied().unwrap_or(at)
    }

    /// The span in the original of a span in the folded text.
    pub(in crate::parser) fn original_span(&self, span: Range<usize>) -> Range<usize> {
        let (start, mut end) = (self.original_offset(span.start), span.end);
        // `℃` folds to two characters. A span of just the `°` must still cover the whole `℃`.
        while end > span.start
            && end + 1 < self.original_offsets.len()
            && self.original_offset(end) == start
        {
            end += 1;
        }
        start..self.original_offset(end)
    }
}

/// The one character that two characters fold to. The letters with a combining accent are those in
/// the names of units, such as `ångström` and `ampère`. Two apostrophes are the mark for inches.
fn fold_pair(first: char, second: char) -> Option<char> {
    match (first, second) {
        ('A', '\u{30a}') => Some('Å'),
        ('a', '\u{30a}') => Some('å'),
        ('o', '\u{308}') => Some('ö'),
        ('e', '\u{300}') => Some('è'),
        _ => (fold_character(first) == '\'' && fold_character(second) == '\'').then_some('"'),
    }
}

/// Appends the folded form of a character, which may be several characters.
fn push_folded(text: &mut String, character: char) {
    match character {
        '℃' => text.push_str("°C"),
        '℉' => text.push_str("°F"),
        '\u{3380}'..='\u{33c4}' => {
            match CJK_UNITS.split(' ').find_map(|entry| entry.strip_prefix(character)) {
                Some(symbol) => text.push_str(symbol),
                None => text.push(character),
            }
        }
        _ => text.push(fold_character(character)),
    }
}

/// The units that East Asian keyboards give as one character. Each entry is that character and then
/// its usual spelling, and spaces separate the entries.
const CJK_UNITS: &str = "㎃mA ㎈cal ㎉kcal ㎌μF ㎍μg ㎎mg ㎏kg ㎐Hz ㎑kHz ㎒MHz ㎓GHz ㎖mL ㎗dL ㎘kL ㎚nm ㎛μm \
    ㎜mm ㎝cm ㎞km ㎟mm² ㎠cm² ㎡m² ㎢km² ㎣mm³ ㎤cm³ ㎥m³ ㎩Pa ㎪kPa ㎫MPa ㎱ns ㎲μs ㎳ms ㎷mV ㎸kV ㎽mW ㎾kW \
    ㏀kΩ ㏁MΩ ㏄cc";

/// The character that the grammar knows for a look-alike. Any other character is returned as it is.
///
/// ```
/// assert_eq!(units_grammar::fold_character('－'), '-');
/// ```
#[inline]
pub fn fold_character(character: char) -> char {
    match character {
        ' '..='~' => character,
        // These separate columns and lines, so they never group digits as a space does.
        '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\t',
        // The byte-order mark, the zero-width space and the word joiner.
        '\u{feff}' | '\u{200b}' | '\u{2060}' => ' ',
        // The minus sign and three hyphens, and then the figure dash and the em dash.
        '−' | '\u{2010}' | '\u{2011}' | '\u{fe63}' => '-',
        '\u{2012}' | '\u{2014}' => '–',
        '⋅' | '∙' | '•' | '\u{387}' | '・' => '·',
        '✕' | '⨯' => '×',
        '∗' => '*',
        '⁄' | '∕' => '/',
        // The signs for micro, ohm, kelvin, ångström and increment become letters.
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '\u{212a}' => 'K',
        '\u{212b}' => 'Å',
        '\u{2206}' => 'Δ',
        'ℓ' => 'l',
        'º' | '˚' => '°',
        '‘' | '’' | '′' | '´' | 'ʹ' | 'ʼ' => '\'',
        '“' | '”' | '″' | 'ʺ' => '"',
        // The full-width forms have the order of ASCII, from `!` to `~`.
        '\u{ff01}'..='\u{ff5e}' => char::from(b'!' + (u32::from(character) - 0xff01) as u8),
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}
