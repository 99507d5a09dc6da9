//! Recognises numbers in cells, and keeps track of a column's decimal mark.
//!
//! `1,500` is one and a half in one file and fifteen hundred in another. So each number gives
//! [`MarkEvidence`], and the first certain evidence decides the mark for its whole column.

use alloc::string::String;

use units_grammar::{Exact, fold_character, plain_number};

use crate::DecimalMark::{self, Comma, Point};

/// What a number says about the decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MarkEvidence {
    Certain(DecimalMark),
    /// This mark may be the decimal one or group thousands, as in `1,500`.
    Ambiguous(DecimalMark),
}

/// Whether a cell starts as a number, a date or a quantity does.
#[inline]
pub(crate) fn starts_number(cell: &[u8]) -> bool {
    let unsigned = match cell {
        // The three bytes are `−`, the typographic minus sign.
        [b'-' | b'+', rest @ ..] | [0xe2, 0x88, 0x92, rest @ ..] => rest,
        _ => cell,
    };
    matches!(unsigned, [b'0'..=b'9', ..] | [b'.' | b',', b'0'..=b'9', ..])
}

/// Whether a cell has a number anywhere in it.
pub(crate) fn has_number(cell: &str) -> bool {
    let is_number_word =
        |word: &str| ["inf", "infinity", "pi"].iter().any(|it| word.eq_ignore_ascii_case(it));
    cell.contains(|c: char| c.is_numeric() || "∞π".contains(c))
        || cell.split(|c: char| !c.is_alphabetic()).any(is_number_word)
}

/// Whether a cell is one number, with either mark.
pub(crate) fn is_number(cell: &[u8]) -> bool {
    let is_grouped =
        |text: &str| [Point, Comma].iter().any(|&mark| normalized(text, mark).is_some());
    plain_number(cell).is_some()
        || starts_number(cell) && is_grouped(&String::from_utf8_lossy(cell))
}

/// Whether a cell is a number in one of the language's rarer forms, such as `inf`, `½`, `3/8`,
/// `1.5×10^3` or `(1+2i)`.
pub(super) fn is_rare_number(cell: &str) -> bool {
    let unsigned: &str = cell.trim_start_matches(['+', '-', '−']);
    let is_digits_and = |signs: &str| unsigned.chars().all(|c| c.is_numeric() || signs.contains(c));
    let is_infinite =
        ["inf", "infinity", "∞"].iter().any(|word| unsigned.eq_ignore_ascii_case(word));
    // Only the fractions of an inch ruler count, since `10/12` is more likely a date or a pair.
    let is_fraction = unsigned.split_once('/').is_some_and(|(top, bottom)| {
        let top: &str = top.rsplit(' ').next().unwrap_or(top);
        matches!((top.parse::<u32>(), bottom.parse::<u32>()), (Ok(top), Ok(bottom)) if top < bottom && bottom.is_power_of_two())
    });
    let has_power_of_ten = unsigned.contains(['×', 'x', '·'])
        && unsigned.contains("10")
        && unsigned.contains(|c: char| c == '^' || c.is_numeric() && !c.is_ascii());
    let is_complex = || {
        let rest: String = unsigned.replace("inf", "").replace("1i*", "");
        unsigned.contains(['i', 'j'])
            && rest.chars().all(|c| c.is_ascii_digit() || "().,eEij+- ".contains(c))
    };
    is_infinite
        || !unsigned.is_empty() && is_digits_and(" ")
        || is_fraction && is_digits_and(" /")
        || has_power_of_ten && is_digits_and(".,×x· ^-−⁻")
        || unsigned.starts_with('(') && unsigned.ends_with(')') && is_complex()
}

/// The evidence of the first number in a cell that has a point or a comma.
pub(crate) fn mark_evidence(cell: &[u8]) -> Option<MarkEvidence> {
    let is_mark = |byte: &u8| matches!(byte, b'.' | b',');
    let in_number = |byte: &&u8| byte.is_ascii_digit() || is_mark(byte);
    let first = cell.windows(2).position(|pair| is_mark(&pair[0]) && pair[1].is_ascii_digit())?;
    let start = first - cell[..first].iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
    let (before, rest) = cell.split_at(start);
    let (numeral, after) = rest.split_at(rest.iter().take_while(in_number).count());
    let numeral = numeral.strip_suffix(b".").unwrap_or(numeral);
    let last = numeral.iter().rposition(is_mark)?;
    let [mark, other] = if numeral[last] == b',' { [Comma, Point] } else { [Point, Comma] };
    if start + last != first {
        // Of several marks, all but a last one group digits, and only one reading fits the groups.
        let fits =
            |&mark: &DecimalMark| normalized(&String::from_utf8_lossy(numeral), mark).is_some();
        return [mark, other].into_iter().find(fits).map(MarkEvidence::Certain);
    }
    let has_groups =
        before.iter().any(u8::is_ascii_digit) && !before.iter().any(u8::is_ascii_alphabetic);
    let has_exponent = matches!(after, [b'e' | b'E', rest @ ..] if starts_number(rest));
    let may_group = numeral.len() - last == 4 && (1..=3).contains(&last) && numeral[0] != b'0';
    Some(if may_group && !has_groups && !has_exponent {
        MarkEvidence::Ambiguous(mark)
    } else {
        MarkEvidence::Certain(mark)
    })
}

/// Rewrites a number as Rust would parse it: `1.234,5` becomes `1234.5` if the mark is a comma.
fn normalized(text: &str, mark: DecimalMark) -> Option<String> {
    let text: String = text.chars().map(fold_character).collect();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    // Fortran writes the exponent of a double with a `D`.
    let (numeral, exponent) = match unsigned.split_once(['e', 'E', 'D']) {
        Some((numeral, exponent)) => (numeral, Some(exponent.parse::<i32>().ok()?)),
        None => (unsigned, None),
    };
    let (whole, fraction) = numeral.split_once(mark.as_char()).unwrap_or((numeral, ""));
    let between = whole.chars().find(|c| ".,' _".contains(*c)).unwrap_or(' ');
    let mut groups = whole.split(between);
    let lead = groups.next()?;
    let is_grouped = (1..=3).contains(&lead.len())
        && !lead.starts_with('0')
        && groups.all(|group| group.len() == 3);
    let digits = whole.replace(between, "");
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if !(lead == whole || is_grouped)
        || !is_digits(&digits)
        || !is_digits(fraction)
        || digits.len() + fraction.len() == 0
    {
        return None;
    }
    let (sign, point) =
        (&text[..text.len() - unsigned.len()], if fraction.is_empty() { "" } else { "." });
    let exponent = exponent.map_or(String::new(), |exponent| alloc::format!("e{exponent}"));
    Some([sign, &digits, point, fraction, &exponent].concat())
}

/// What is known of a column's decimal mark.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DecimalMarkState {
    pub(crate) decided: Option<DecimalMark>,
    /// The mark of the table as a whole, for a number that could be read with either.
    pub(crate) fallback: Option<DecimalMark>,
    /// With no `fallback`, such a number is still read if it has this mark, as a decimal one.
    pub(crate) usual: Option<DecimalMark>,
}

impl DecimalMarkState {
    /// The number in a cell, if it has no groups and its mark is known to be the column's.
    #[inline(always)]
    pub(crate) fn plain(&self, cell: &[u8]) -> Option<Exact> {
        let (number, mark) = plain_number(cell)?;
        self.allows(mark).then_some(number)
    }

    #[inline(always)]
    pub(super) fn allows(&self, mark: Option<DecimalMark>) -> bool {
        mark.is_none() | (mark == self.decided)
    }

    /// The mark to read a cell with. The first cell that has a mark decides it for the column.
    pub(crate) fn decide(&mut self, cell: &str) -> Result<DecimalMark, &'static str> {
        let mark = match (self.decided, mark_evidence(cell.as_bytes())) {
            (decided, None) => return Ok(decided.unwrap_or(Point)),
            (Some(Point), Some(MarkEvidence::Certain(Comma))) => {
                return Err("the column has a decimal point, and this cell has not");
            }
            (Some(Comma), Some(MarkEvidence::Certain(Point))) => {
                return Err("the column has a decimal comma, and this cell has not");
            }
            (Some(mark), _) | (None, Some(MarkEvidence::Certain(mark))) => mark,
            (None, Some(MarkEvidence::Ambiguous(mark))) => {
                self.fallback.or(self.usual.filter(|&usual| usual == mark)).ok_or(
                    "the mark is ambiguous: it may be the decimal mark or group thousands, and no \
                     other number shows which; name it with `Settings::decimal_mark`",
                )?
            }
        };
        self.decided = Some(mark);
        Ok(mark)
    }

    /// The cell as Rust would parse it, if it is a number.
    pub(crate) fn number(&mut self, cell: &str) -> Result<Option<String>, &'static str> {
        // Text that is no number must not decide the mark.
        if !is_number(cell.as_bytes()) {
            return Ok(None);
        }
        Ok(normalized(cell, self.decide(cell)?))
    }
}
