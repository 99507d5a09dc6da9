//! Replaces look-alike characters with the ones that the grammar knows, and remembers where each
//! came from so that an error can point into the original.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

pub(in crate::parser) struct Folded<'a> {
    text: Cow<'a, str>,
    /// For each byte of `text`, and its end, the offset in the original. Empty if they are equal.
    origins: Vec<usize>,
}

impl<'a> Folded<'a> {
    pub(in crate::parser) fn new(original: &'a str) -> Folded<'a> {
        let is_plain = |byte: u8| matches!(byte, b' '..=b'~') && byte != b'\'';
        if original.bytes().all(is_plain) {
            return Folded { text: original.into(), origins: Vec::new() };
        }
        Folded::with_start(original, "", 0)
    }

    /// With the value of a number that the caller has read in place of its bytes.
    pub(in crate::parser) fn with_number(
        original: &'a str,
        number: Option<(f64, usize)>,
    ) -> Folded<'a> {
        match number {
            Some((value, length)) => Folded::with_start(original, &format!("{value:e} "), length),
            None => Folded::new(original),
        }
    }

    fn with_start(original: &str, start: &str, mut at: usize) -> Folded<'a> {
        let mut text = String::with_capacity(original.len());
        text.push_str(start);
        let mut origins = Vec::with_capacity(original.len() + 1);
        // The space that ends `start` stands where the replaced bytes end.
        origins.resize(text.len().saturating_sub(1), 0);
        origins.resize(text.len(), at);
        while let Some(first) = original[at..].chars().next() {
            let second = original[at + first.len_utf8()..].chars().next();
            let mut length = first.len_utf8();
            match second.and_then(|second| Some((pair(first, second)?, second))) {
                Some((both, second)) => {
                    text.push(both);
                    length += second.len_utf8();
                }
                None => push_folded(&mut text, first),
            }
            origins.resize(text.len(), at);
            at += length;
        }
        origins.push(original.len());
        Folded { text: text.into(), origins }
    }

    pub(in crate::parser) fn text(&self) -> &str {
        &self.text
    }

    /// The offset in the original of an offset in the folded text.
    pub(in crate::parser) fn original_offset(&self, at: usize) -> usize {
        self.origins.get(at).or(self.origins.last()).copied().unwrap_or(at)
    }

    pub(in crate::parser) fn original_span(&self, span: Range<usize>) -> Range<usize> {
        let (start, mut end) = (self.original_offset(span.start), span.end);
        // One character may have become several: cover all of it.
        while end > span.start && end + 1 < self.origins.len() && self.original_offset(end) == start
        {
            end += 1;
        }
        start..self.original_offset(end)
    }
}

fn pair(first: char, second: char) -> Option<char> {
    match (first, second) {
        ('A', '\u{30a}') => Some('Å'),
        ('a', '\u{30a}') => Some('å'),
        ('o', '\u{308}') => Some('ö'),
        ('e', '\u{300}') => Some('è'),
        _ => (fold_character(first) == '\'' && fold_character(second) == '\'').then_some('"'),
    }
}

fn push_folded(text: &mut String, character: char) {
    match character {
        '℃' => text.push_str("°C"),
        '℉' => text.push_str("°F"),
        '\u{3380}'..='\u{33c4}' => {
            match SQUARED.split(' ').find_map(|entry| entry.strip_prefix(character)) {
                Some(symbol) => text.push_str(symbol),
                None => text.push(character),
            }
        }
        _ => text.push(fold_character(character)),
    }
}

/// The units that East Asian keyboards give as one character, each before its spelling.
const SQUARED: &str = "㎃mA ㎈cal ㎉kcal ㎌μF ㎍μg ㎎mg ㎏kg ㎐Hz ㎑kHz ㎒MHz ㎓GHz ㎖mL ㎗dL ㎘kL ㎚nm ㎛μm \
    ㎜mm ㎝cm ㎞km ㎟mm² ㎠cm² ㎡m² ㎢km² ㎣mm³ ㎤cm³ ㎥m³ ㎩Pa ㎪kPa ㎫MPa ㎱ns ㎲μs ㎳ms ㎷mV ㎸kV ㎽mW ㎾kW \
    ㏀kΩ ㏁MΩ ㏄cc";

/// The character that the grammar knows for a look-alike.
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
        '\u{feff}' | '\u{200b}' | '\u{2060}' => ' ',
        '−' | '\u{2010}' | '\u{2011}' | '\u{fe63}' => '-',
        '\u{2012}' | '\u{2014}' => '–',
        '⋅' | '∙' | '•' | '\u{387}' | '・' => '·',
        '✕' | '⨯' => '×',
        '∗' => '*',
        '⁄' | '∕' => '/',
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        '\u{212a}' => 'K',
        '\u{212b}' => 'Å',
        '\u{2206}' => 'Δ',
        'ℓ' => 'l',
        'º' | '˚' => '°',
        '‘' | '’' | '′' | '´' | 'ʹ' | 'ʼ' => '\'',
        '“' | '”' | '″' | 'ʺ' => '"',
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(character) - 0xfee0) as u8),
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}
