//! Finds the entries of a list, whose commas may also belong to numbers.

use alloc::vec::Vec;

use crate::parser::expected::Expected;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{DecimalMark, Options, Request};
use crate::parser::text::Folded;
use crate::parser::text::class::{is_blank, is_digit};
use crate::parser::{explain, syntax};
use crate::{Error, ErrorKind};

/// The entries, and where the unit starts.
pub(super) fn split(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<(Vec<Span>, usize), Error> {
    let folded = Folded::new(text);
    let request = Request::new(folded.text(), expected, options);
    let syntax::List { entries: pieces, unit_start: unit } = syntax::list(request.text, options)
        .map_err(|fault: Fault| {
            let error = |fault: Fault| explain::fault_in_folded(request, fault, &folded, text);
            let advice = "expected a list and its unit, such as `[1, 2.5] m`";
            match (&fault.cause, request.text.trim_start()) {
                (Cause::Unexpected, start) if !start.starts_with('[') => {
                    Error::new(ErrorKind::Syntax, "the text is no list").advise(advice).about(text)
                }
                (Cause::Unexpected, start) if !start.contains(']') => {
                    let open = request.text.len() - start.len();
                    error(Cause::Unclosed.at(open..open + 1))
                }
                (Cause::Unexpected, _) => error(fault).advise(advice),
                _ => error(fault),
            }
        })?;
    let entries = entries(request, pieces).map_err(|(span, cause)| {
        let error = Error::at(ErrorKind::Ambiguous, folded.original_span(span), cause);
        error
            .advise("part all entries with `, `, or all with `; `, and group no digits")
            .within(text)
    })?;
    Ok((
        entries.into_iter().map(|span| folded.original_span(span)).collect(),
        folded.original_offset(unit),
    ))
}

/// Joins the pieces around each comma that belongs to a number.
fn entries(request: Request<'_>, pieces: Vec<Span>) -> Result<Vec<Span>, (Span, &'static str)> {
    let text = request.text;
    let gaps = || pieces.windows(2).map(|pair| &text[pair[0].end..pair[1].start]);
    let has_semicolons = gaps().any(|gap| gap.starts_with(';'));
    let has_spaces = gaps().any(|gap| gap.len() > 1);
    let is_decimal = request.options.decimal_mark == Some(DecimalMark::Comma);
    let mut entries: Vec<Span> = Vec::with_capacity(pieces.len());
    for piece in &pieces {
        let written = text[piece.clone()].trim_end();
        let piece = piece.start..piece.start + written.len();
        let mut words = written.split(is_blank).filter(|word| !word.is_empty()).peekable();
        while let Some((word, next)) = words.next().zip(words.peek()) {
            if word.ends_with(is_digit) && next.starts_with(is_digit) && !next.contains('/') {
                return Err((piece, "a space may part two entries or group digits"));
            }
        }
        let before =
            text[..piece.start].strip_suffix(',').filter(|before| before.ends_with(is_digit));
        let before = before.filter(|_| written.starts_with(is_digit));
        let follows_comma = text[..piece.start].trim_end().ends_with(',');
        match entries.last_mut().zip(before) {
            Some((last, _)) if has_semicolons || has_spaces && is_decimal => last.end = piece.end,
            Some((last, before))
                if has_spaces || is_decimal || may_be_thousands(before, written) =>
            {
                return Err((
                    last.start..piece.end,
                    "a comma may part two entries or belong to a number",
                ));
            }
            _ if has_semicolons && follows_comma => {
                return Err((piece, "both commas and semicolons part the entries, as in a matrix"));
            }
            _ => entries.push(piece),
        }
    }
    Ok(entries)
}

/// Whether the digits on both sides of a comma look like one number: `1,500` or `100,000`.
fn may_be_thousands(before: &str, after: &str) -> bool {
    let head = before.trim_end_matches(is_digit);
    let (lead, group) =
        (&before[head.len()..], after.len() - after.trim_start_matches(is_digit).len());
    let is_padded = after.starts_with('0') && group > 1;
    is_padded || group == 3 && lead.len() <= 2 && !lead.starts_with('0') && !head.ends_with('.')
}
