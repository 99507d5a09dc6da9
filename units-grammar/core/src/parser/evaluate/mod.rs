//! The stage that gives a text its one value, exactly and in coherent SI units.
//!
//! [`read`] takes a request with folded text, and gives a [`Value`] or a fault. It runs `syntax` and
//! `resolve` itself, because a text that does not fit is resolved again with more meanings.
//!
//! | File | Job |
//! |---|---|
//! | `arithmetic` | the value of the resolved tree under one reading |
//! | `fit` | checks that value against the expected type, and gives a bare number its unit |
//! | `choose` | tries each reading of an ambiguous tree, and takes the best that fits |
//! | `level` | decibels, which are no unit and so have no tree |
//! | `numeric` | rounds the result to the caller's number type |
//! | `targets` | every expected type that a text fits, for the macros |

mod arithmetic;
mod choose;
mod fit;
mod level;
mod numeric;
mod targets;

pub(super) use arithmetic::Value;
pub use numeric::Numeric;
pub(super) use targets::targets;

use super::fault::{Cause, Fault};
use super::options::Request;
use super::resolve::{self, Lookup, Tree};
use super::{syntax, text};
use crate::Kind;

/// A fault, and the resolved tree if the text got that far. `explain` needs the tree to show the
/// readings of an ambiguous text, and to look for a fix for a wrong dimension.
pub(super) struct FaultWithTree {
    pub(super) fault: Fault,
    pub(super) tree: Option<Tree>,
}

impl From<Fault> for FaultWithTree {
    fn from(fault: Fault) -> FaultWithTree {
        FaultWithTree { fault, tree: None }
    }
}

/// The value of a folded text. Decibels are tried last, so that other texts pay nothing for them.
pub(super) fn read(request: Request<'_>) -> Result<Value, FaultWithTree> {
    let kind: Kind = request.expected.kind;
    match read_linear(request) {
        Ok(value) if kind.is_decibels() => Ok(level::of_linear(request, value)?),
        Ok(value) if kind == Kind::Gauge => Ok(Value { kind, ..value }),
        Ok(value) => Ok(value),
        Err(as_linear) => level::read(request)?.ok_or(as_linear),
    }
}

/// The value of a text that is no decibels. Nearly every text fits as it is written, so the other
/// meanings of its words are looked up only if it does not.
fn read_linear(request: Request<'_>) -> Result<Value, FaultWithTree> {
    let written = syntax::read(request.text, request.options)?;
    let attempt = |lookup: Lookup| {
        let tree: Tree = resolve::build(request, &written, lookup)?;
        choose::value(&request, &tree).map_err(|fault| FaultWithTree { fault, tree: Some(tree) })
    };
    if request.expected.is_any() {
        return attempt(Lookup::OtherCase);
    }
    let as_written: FaultWithTree = match attempt(Lookup::AsWritten) {
        Err(failed) if other_meanings_may_help(&request, &failed.fault) => failed,
        outcome => return outcome,
    };
    match attempt(Lookup::All) {
        // If no meaning fits, the error is about the meaning that the text has when any dimension
        // will do. So `5 KG` as a length is reported as a mass, and not as an unknown unit.
        Err(failed) if failed.fault.cause.is_mismatch() => match as_written.fault.cause {
            Cause::UnknownWord => Err(attempt(Lookup::OtherCase).err().unwrap_or(as_written)),
            _ => Err(as_written),
        },
        outcome => outcome,
    }
}

fn other_meanings_may_help(request: &Request<'_>, fault: &Fault) -> bool {
    match &fault.cause {
        Cause::UnknownWord => !resolve::no_meaning_can_fit(request, &fault.span),
        cause => cause.is_mismatch(),
    }
}

/// The resolved tree of a folded text, for callers that need its shape and not its value.
pub(super) fn tree(request: Request<'_>) -> Result<Tree, Fault> {
    text::check_length(request.text)?;
    resolve::build(request, &syntax::read(request.text, request.options)?, Lookup::OtherCase)
}
