//! The decimal mark of a column, and numbers that are written with it.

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
        // The second is the minus sign of typography.
        [b'-' | b'+', rest @ ..] | [0xe2, 0x88, 0x92, rest @ ..] => rest,
        _ => cell,
    };
    matches!(unsigned, [b'0'..=b'9', ..] | [b'.' | b',', b'0'..=b'9', ..])
}

/// Whether a cell is one number, with either mark.
pub(crate) fn is_number(cell: &[u8]) -> bool {
    let is_grouped = |text: &str| [Point, Comma].iter().any(|&mark| normal(text, mark).is_some());
    plain_number(cell).is_some()
        || starts_number(cell) && is_grouped(&String::from_utf8_lossy(cell))
}

/// What the first number in a cell that has a point or a comma shows.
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
        let fits = |&mark: &DecimalMark| normal(&String::from_utf8_lossy(numeral), mark).is_some();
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

/// A number as Rust writes it, with no groups.
fn normal(text: &str, mark: DecimalMark) -> Option<String> {
    let text: String = text.chars().map(fold_character).collect();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    // Fortran writes a `D`.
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
    /// That of the table, for a number that may have either.
    pub(crate) fallback: Option<DecimalMark>,
    /// Whether `1.500` is in doubt too. Else it is read as the language reads it.
    pub(crate) point_is_ambiguous: bool,
}

impl DecimalMarkState {
    /// The number in a cell as nearly all are written.
    #[inline(always)]
    pub(crate) fn plain(&self, cell: &[u8]) -> Option<Exact> {
        let (number, mark) = plain_number(cell)?;
        self.allows(mark).then_some(number)
    }

    #[inline(always)]
    pub(super) fn allows(&self, mark: Option<DecimalMark>) -> bool {
        mark.is_none() | (mark == self.decided)
    }

    /// The mark to read a cell with. The first cell that needs one settles it.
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
            (None, Some(MarkEvidence::Ambiguous(mark))) => self
                .fallback
                .or((mark == Point && !self.point_is_ambiguous).then_some(Point))
                .ok_or(
                    "the mark is ambiguous: it may be the decimal mark or group thousands, and no \
                     other number shows which; name it with `Settings::decimal_mark`",
                )?,
        };
        self.decided = Some(mark);
        Ok(mark)
    }

    /// A cell as Rust writes its number, if it is one.
    pub(crate) fn number(&mut self, cell: &str) -> Result<Option<String>, &'static str> {
        // Other text has no say in the mark.
        if !is_number(cell.as_bytes()) {
            return Ok(None);
        }
        Ok(normal(cell, self.decide(cell)?))
    }
}
