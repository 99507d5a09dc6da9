//! Finds where a quantity ends in longer text.

mod split;

use alloc::vec::Vec;

pub use split::first_quantity;

use super::evaluate::{self, Numeric};
use super::expected::Expected;
use super::fault::{Cause, Fault, Span};
use super::options::{BareUnit, Options, Request};
use super::resolve::{Atom, Term, Tree};
use super::text::class::{
    depth_after, is_blank, is_dash, is_digit, is_letter, is_operator, is_prime_mark,
    is_superscript, is_unit_sign, starts_with_numeral,
};
use super::text::{self, Folded, MAX_BYTES};
use super::{custom_units, explain, read, syntax};
use crate::{Error, ErrorKind, Exact, catalogue};

/// A unit may go on over this many spaces.
const MAX_WORDS: usize = 12;

/// Units that are also everyday words. After a space they count only where no word follows.
const EVERYDAY: [&str; 12] =
    ["in", "at", "as", "am", "pm", "are", "us", "dam", "point", "second", "per", "A"];

/// A number and a symbol at the start of a text.
///
/// ```
/// # use units_grammar::{Options, scan};
/// let found = scan("3.5_kg, dry", &Options::new()).unwrap();
/// assert_eq!((found.value, found.symbol, found.rest), (3.5, "kg", ", dry"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scanned<'a> {
    /// The number as written.
    pub value: f64,
    /// The unit as written, which need not be a known one. Empty after a bare number.
    pub symbol: &'a str,
    /// What follows.
    pub rest: &'a str,
}

/// Splits a quantity off the start of a text. Mixed units come as a count of the smallest.
///
/// ```
/// # use units_grammar::{Options, scan};
/// let found = scan("5 ft 3 in tall", &Options::new()).unwrap();
/// assert_eq!((found.value, found.symbol, found.rest), (63.0, "in", " tall"));
/// ```
pub fn scan<'a>(text: &'a str, options: &Options<'_>) -> Result<Scanned<'a>, Error> {
    let blank = text.len() - text.trim_start_matches(is_blank).len();
    let body = &text[blank..];
    let reach = &body[..text::boundary_before(body, MAX_BYTES + 4)];
    let line = &reach[..reach.find(['\n', '\r']).unwrap_or(reach.len())];
    // The caller's number is measured from the start of the text, and has to end on this line.
    let leading_number = options.leading_number.and_then(|(value, end)| {
        Some((value, end.checked_sub(blank).filter(|&length| length <= line.len())?))
    });
    custom_units::with_units(
        line,
        &[],
        Expected::ANY,
        &Options { leading_number, ..*options },
        |options| scan_line(line, options),
    )
    .map(|found| Scanned { rest: &body[line.len() - found.rest.len()..], ..found })
    .map_err(|error| {
        let span = error.span();
        error.spanning(span.start + blank..span.end + blank)
    })
}

fn scan_line<'a>(line: &'a str, options: &Options<'_>) -> Result<Scanned<'a>, Error> {
    let folded = Folded::with_number(line, options.leading_number);
    let text = folded.text();
    // Whether a custom base fits the caller's type is checked later, by `convert`.
    let request = Request::new(text, Expected::ANY_WITH_CUSTOM, options);
    let gave_up = |fault: Fault| explain::fault(Request { text: line, ..request }, fault);
    let number_end = number_end(text, options).map_err(gave_up)?.ok_or_else(|| no_number(line))?;
    let symbol = symbol_span(request, number_end).map_err(gave_up)?;
    let closed = symbol.end + usize::from(text[..symbol.start].ends_with('['));
    let mixed = mixed_units(request, symbol.end).map_err(gave_up)?;
    let end = mixed
        .as_ref()
        .map_or(if symbol.is_empty() { number_end } else { closed }, |mixed| mixed.end);
    let (whole, rest) = line.split_at(folded.original_offset(end));
    text::check_length(whole)
        .map_err(|fault| explain::fault(Request { text: whole, ..request }, fault))?;
    if let Err(refusal) = evaluate::read(Request { text: &text[..end], ..request })
        && refusal.fault.cause.is_other_notation()
    {
        return Err(explain::fault_in_folded(request, refusal, &folded, line));
    }
    if continues_number(&text[end..]) {
        let reach = end + text[end..].find([',', ';']).unwrap_or(text.len() - end);
        read::quantity(Request { text: &line[..folded.original_offset(reach)], ..request })?;
    }
    if let Some(open) = unclosed(request, end).map_err(gave_up)? {
        let fault = Cause::Unclosed.at(open..open + 1);
        return Err(explain::fault_in_folded(request, fault, &folded, line));
    }
    let original = |span: Span| &line[folded.original_span(span)];
    let Some(smallest) = mixed else {
        let plain = Options { bare_unit: BareUnit::NONE, mapped: &[], ..*options };
        let (value, _) = rounded(&line[..folded.original_offset(number_end)], &plain)?;
        return Ok(Scanned { value, symbol: original(symbol), rest });
    };
    let (total, dimension) = rounded::<Exact>(whole, options)?;
    let plain = Options { leading_number: None, ..*options };
    let fits = |symbol: &'a str| {
        let scale =
            read::unit(symbol, Expected { dimension: Some(dimension), ..request.expected }, &plain)
                .ok()?;
        Some(Scanned { value: scale.number_for(total).to_f64(), symbol, rest })
    };
    // The last unit may have its meaning only among the others, as the `m` of `1h30m`.
    let usual = catalogue::quantity(dimension).map_or("", |named| named.unit);
    let minute = if original(smallest.clone()) == "m" { "min" } else { usual };
    [original(smallest), minute].into_iter().find_map(fits).ok_or_else(|| no_number(line))
}

fn rounded<N: Numeric>(text: &str, options: &Options<'_>) -> Result<(N, crate::Dimension), Error> {
    let read =
        super::fast_path::read::<N, _>(text, &Expected::ANY, options, super::fast_path::OrNone);
    if let Some(read) = read {
        return Ok((read.value, read.dimension));
    }
    let (read, _) = read::quantity(Request::new(text, Expected::ANY_WITH_CUSTOM, options))?;
    Ok((N::from_unrounded(&read.value).map_err(|error| error.about(text))?, read.dimension))
}

/// The tree, if the text has one. That pest gave up says nothing about the text.
fn shape(request: Request<'_>) -> Result<Option<Tree>, Fault> {
    match evaluate::tree(request) {
        Err(fault @ Fault { cause: Cause::GaveUp(_), .. }) => Err(fault),
        tree => Ok(tree.ok()),
    }
}

fn no_number(line: &str) -> Error {
    let first = line.chars().next().map_or(0, char::len_utf8);
    let (kind, cause) = match line.is_empty() {
        true => (ErrorKind::Syntax, "nothing is written"),
        false => (ErrorKind::MissingNumber, "the text starts with no number"),
    };
    Error::at(kind, 0..first, cause).advise("expected a quantity, such as `3.5 kg`").within(line)
}

/// The end of the number, with any denominator or exponent that is glued to it.
pub(super) fn number_end(text: &str, options: &Options<'_>) -> Result<Option<usize>, Fault> {
    let Some(end) = syntax::leading_number(text, options)? else { return Ok(None) };
    let end = if text[..end].ends_with('.') { end - 1 } else { end };
    let tail = text[end..]
        .strip_prefix(['/', '^'])
        .map_or(Ok(None), |tail| syntax::leading_number(tail, options))?;
    let raised = text[end..].len() - text[end..].trim_start_matches(is_superscript).len();
    Ok(Some(end + tail.map_or(raised, |tail| 1 + tail)))
}

/// Whether the rest starts as a range or an uncertainty does, which must not be cut off unseen.
fn continues_number(rest: &str) -> bool {
    let after = rest.strip_prefix(|c: char| is_dash(c) || c == '(');
    after.is_some_and(|after| after.starts_with(is_digit))
        || ["±", "+/-"].iter().any(|mark| rest.trim_start().starts_with(mark))
}

/// A bracket that goes on with the unit at `end`, and is never closed. Others start a remark.
fn unclosed(request: Request<'_>, end: usize) -> Result<Option<usize>, Fault> {
    let rest = &request.text[end..];
    let is_joint = |c: char| is_operator(c) || matches!(c, '_' | '^' | '√');
    let after_per = rest.strip_prefix(" per ").unwrap_or(rest);
    let group = after_per.trim_start_matches(|c: char| is_joint(c) || c == ' ');
    let (gap, mut depth) = (&rest[..rest.len() - group.len()], 0);
    let is_open = |character: char| {
        depth = depth_after(depth, character);
        depth > 0
    };
    if group.is_empty() || !group.chars().all(is_open) {
        return Ok(None);
    }
    let inside = group.split([',', ';']).next().unwrap_or("").replace(['(', '[', ')', ']'], " ");
    let inside = inside.trim_end_matches(|c: char| is_joint(c) || c == ' ');
    let is_unit = gap.contains(is_joint)
        || shape(Request { text: inside, is_unit: true, ..request })?
            .is_some_and(|tree| tree.terms[0].has_unit());
    Ok(is_unit.then_some(end + gap.len()))
}

fn symbol_span(request: Request<'_>, number_end: usize) -> Result<Span, Fault> {
    let after = &request.text[number_end..];
    let unit = after.strip_prefix(['_', '*']).unwrap_or(after.trim_start_matches(is_blank));
    let start = request.text.len() - unit.len();
    if let Some(length) = unit.strip_prefix('[').and_then(|inside| inside.find(']')) {
        return Ok(start + 1..start + 1 + length);
    }
    let own = request.options.mapped.iter().filter(|entry| entry.occurs_at(request.text, start));
    let first = own.map(|entry| entry.symbol.len()).fold(run_length(unit), usize::max);
    let is_known = |end: usize| {
        let request = Request { text: &unit[..end], is_unit: true, ..request };
        // A label that is refused has to stay with its unit, for `convert` to refuse it.
        if super::resolve::split_label(&request, request.text).is_some() {
            return Ok(true);
        }
        let tree = shape(request)?;
        Ok::<bool, Fault>(tree.is_some_and(|tree| tree.terms[0].has_unit()))
    };
    let is_remark = unit.starts_with('(') && !is_known(first)?;
    if first == 0 || is_remark || unit.starts_with(is_digit) && !unit.starts_with("1/") {
        return Ok(number_end..number_end);
    }
    let mut ends = Vec::from([first]);
    while let Some(&end) = ends.last().filter(|_| ends.len() <= MAX_WORDS) {
        let Some(next) = next_word(&unit[end..]) else { break };
        ends.push(end + next);
    }
    let is_prose = |end: usize| {
        let last = unit[..end].rsplit(' ').next().unwrap_or("");
        end > first
            && EVERYDAY.contains(&last)
            && unit[end..].trim_start().starts_with(char::is_alphanumeric)
    };
    for end in ends.into_iter().rev() {
        if !is_prose(end) && is_known(end)? {
            return Ok(start..start + end);
        }
    }
    Ok(start..start + first)
}

/// The length of a space, any operator after it, and the run of unit characters that follows.
fn next_word(rest: &str) -> Option<usize> {
    let word = rest.strip_prefix(' ')?.trim_start_matches(|c: char| is_operator(c) || c == ' ');
    let has_operator = rest[..rest.len() - word.len()].contains(|c: char| c != ' ');
    let is_number = word.starts_with(is_digit);
    let length = if is_number && !has_operator { 0 } else { run_length(word) };
    (length > 0).then(|| rest.len() - word.len() + length)
}

/// The length of the characters that belong to a unit, up to a space outside parentheses.
fn run_length(text: &str) -> usize {
    let is_label = |open: usize| {
        let request = Request::unit(text, Expected::ANY, &const { Options::new() });
        let close = open + text[open..].find(')').unwrap_or(0);
        super::resolve::split_label(&request, &text[..=close]).is_some()
    };
    let (mut depth, mut end, mut before) = (0_usize, 0, ' ');
    for (at, character) in text.char_indices() {
        let can_end = match character {
            '(' if depth > 0
                || at == 0
                || "/*^_·.-√".contains(before)
                || text[..at].ends_with("sqrt")
                || is_letter(before) && is_label(at) =>
            {
                depth += 1;
                false
            }
            ')' if depth > 0 => {
                depth -= 1;
                true
            }
            ' ' | '+' if depth > 0 => false,
            '+' if before == '^' => false,
            '/' | '√' => false,
            '*' | '^' | '_' | '·' | '×' | '.' | '-' if at > 0 => false,
            _ if is_prime_mark(character) && (at == 0 || is_digit(before)) => true,
            _ if is_unit_sign(character) => true,
            '₂' | '\u{300}'..='\u{36f}' => true,
            _ if is_letter(character) || is_digit(character) || is_superscript(character) => true,
            _ => break,
        };
        if character == '.' && before == '.' {
            break;
        }
        if can_end && depth == 0 {
            end = at + character.len_utf8();
        }
        before = character;
    }
    end
}

/// The last unit of the mixed units that start the text and reach `end` or beyond.
fn mixed_units(request: Request<'_>, mut end: usize) -> Result<Option<Span>, Fault> {
    let last_unit = |end: usize| {
        shape(Request { text: &request.text[..end], ..request }).map(|tree| {
            let [Term { is_mixed: true, items, .. }] = &tree?.terms[..] else { return None };
            let Atom::Group(pairs) = &items[0].atom else { return None };
            Some(pairs.last()?.items.last()?.span.start..end)
        })
    };
    let mut found = last_unit(end)?;
    for _ in 0..MAX_WORDS {
        let next = request.text[end..].strip_prefix(' ').filter(|next| starts_with_numeral(next));
        let Some(number) = next.map_or(Ok(None), |next| number_end(next, request.options))? else {
            break;
        };
        let start = end + 1;
        end = symbol_span(request, start + number)?.end;
        let is_pair = split::may_be_mixed(&request.text[..start], &request.text[start..end]);
        let Some(longer) = last_unit(end)?.filter(|_| is_pair) else { break };
        found = Some(longer);
    }
    Ok(found)
}
