//! From the readings of a text and a target to one value, or to a fault.

mod arithmetic;
mod level;
mod numeric;
mod settle;
mod targets;

pub(super) use arithmetic::Value;
pub use numeric::{Numeric, Unrounded};
pub(super) use targets::targets;

use super::fault::{Cause, Fault};
use super::options::Request;
use super::resolve::{self, Meanings, Tree};
use super::{syntax, text};
use crate::Kind;

/// A fault, with the tree that it was found in if the text had one.
pub(super) struct FaultWithTree {
    pub(super) fault: Fault,
    pub(super) tree: Option<Tree>,
}

impl From<Fault> for FaultWithTree {
    fn from(fault: Fault) -> FaultWithTree {
        FaultWithTree { fault, tree: None }
    }
}

/// The value of a folded text. Decibels are no unit, and so are tried only once it is refused.
pub(super) fn read(request: Request<'_>) -> Result<Value, FaultWithTree> {
    let without_tree = |fault: Fault| FaultWithTree { fault, tree: None };
    match read_linear(request) {
        Ok(value) if request.expected.kind.is_decibels() => {
            level::of_linear(request, value).map_err(without_tree)
        }
        Ok(value) if request.expected.kind == Kind::Gauge => {
            Ok(Value { kind: Kind::Gauge, ..value })
        }
        Ok(value) => Ok(value),
        Err(refusal) => level::read(request).map_err(without_tree)?.ok_or(refusal),
    }
}

/// Meanings that need a target are tried only if the plain ones fail.
fn read_linear(request: Request<'_>) -> Result<Value, FaultWithTree> {
    let early = |fault: Fault| FaultWithTree { fault, tree: None };
    let written = syntax::read(request.text, request.options).map_err(early)?;
    let attempt = |meanings: Meanings| {
        let tree = resolve::build(request, &written, meanings).map_err(early)?;
        settle::settle(&request, &tree).map_err(|fault| FaultWithTree { fault, tree: Some(tree) })
    };
    if request.expected.is_any() {
        return attempt(Meanings::Recased);
    }
    let plain = match attempt(Meanings::Plain) {
        Err(plain)
            if plain.fault.cause.is_mismatch()
                || matches!(plain.fault.cause, Cause::UnknownWord) =>
        {
            plain
        }
        settled => return settled,
    };
    if matches!(plain.fault.cause, Cause::UnknownWord)
        && resolve::is_hopeless(&request, &plain.fault.span)
    {
        return Err(plain);
    }
    match attempt(Meanings::All) {
        // What does not fit is reported as it is read with no target.
        Err(wider) if wider.fault.cause.is_mismatch() && plain.fault.cause.is_mismatch() => {
            Err(plain)
        }
        Err(wider) if wider.fault.cause.is_mismatch() => {
            Err(attempt(Meanings::Recased).err().unwrap_or(plain))
        }
        settled => settled,
    }
}

/// The tree of a folded text by the meanings that need no target, for those who need its shape and not its value.
pub(super) fn tree(request: Request<'_>) -> Result<Tree, Fault> {
    text::check_length(request.text)?;
    resolve::build(request, &syntax::read(request.text, request.options)?, Meanings::Recased)
}
