//! The stage that puts a fault into words.
//!
//! It takes a [`Fault`] and gives an `Error` with a kind, a message, a span in the caller's text and
//! perhaps a suggestion. It runs only when a text is rejected, and may call the earlier stages to
//! try a fix before suggesting it.
//!
//! | File | Job |
//! |---|---|
//! | `messages` | the message for each `Cause`. Start here, as it names the file for the longer ones |
//! | `syntax` | says what could stand where the grammar stopped |
//! | `mismatch` | says what was expected and what was found |
//! | `rewrites` | edits the text, to show its readings or to fix its dimension |
//! | `hints` | explains an unknown word, and tries the `guesses` at what was meant |

mod guesses;
mod hints;
mod messages;
mod mismatch;
mod rewrites;
mod syntax;

use alloc::string::String;

pub(super) use guesses::custom_spellings_near;

use super::evaluate::FaultWithTree;
use super::fault::{Cause, Fault, Span};
use super::options::{Options, Request};
use super::text::Folded;
use crate::{Error, ErrorKind};

/// The error for a fault in `request.text`, which is `folded`. The error points into `original`.
#[cold]
pub(super) fn fault_in_folded(
    request: Request<'_>,
    fault: impl Into<FaultWithTree>,
    folded: &Folded<'_>,
    original: &str,
) -> Error {
    let FaultWithTree { fault, tree } = fault.into();
    if request.text == original && can_explain_later(&request, &fault) {
        return unknown_word_later(request, fault.span);
    }
    let error: Error = messages::error(&request, fault, tree.as_ref());
    let span: Span = folded.original_span(error.span());
    error.spanning(span).within(original)
}

/// The error for a fault in `request.text`, where that is the caller's text and was not folded.
#[cold]
pub(super) fn fault(request: Request<'_>, fault: Fault) -> Error {
    messages::error(&request, fault, None).within(request.text)
}

/// Whether the fault is an unknown word whose message can be made later. An error cannot keep the
/// user's symbols, which are borrowed, and it needs its kind and its span at once.
fn can_explain_later(request: &Request<'_>, fault: &Fault) -> bool {
    let options: &Options<'_> = request.options;
    matches!(fault.cause, Cause::UnknownWord)
        && (options.mapped.is_empty()
            && options.slots.is_none()
            && options.leading_number.is_none())
        && hints::is_simply_unknown(request, &fault.span)
}

/// An error whose message is made when it is first asked for. The search for a hint takes most of
/// the time of a failed parse, and many callers only ask whether there is an error.
fn unknown_word_later(request: Request<'_>, span: Span) -> Error {
    let Request { text, expected, is_unit, is_complex, options } = request;
    let Options { decimal_mark, ignore_case, author, grammar, .. } = *options;
    let text = String::from(text);
    Error::later(ErrorKind::UnknownUnit, span.clone(), move || {
        let options = &Options { decimal_mark, ignore_case, author, grammar, ..Options::new() };
        let request = Request { text: &text, expected, options, is_unit, is_complex };
        hints::unknown_word(&request, span).within(&text)
    })
}
