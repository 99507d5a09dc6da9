//! The stage that gives a syntax tree its meaning: a value to each number, and a unit to each word.
//!
//! [`build`] takes the syntax tree and gives a [`Tree`] for `evaluate`. Where a word has several
//! meanings, or the reach of a slash is unclear, the tree keeps every possibility. This stage also
//! rejects text that the grammar takes for arithmetic, but that people write for something else.
//!
//! | File | Job |
//! |---|---|
//! | `tree` | the types of the result |
//! | `builder` | walks the syntax tree, and calls the files below in order |
//! | `numeral` | the value of a number or an exponent: `1,234.5`, `1½`, `^(1/2)` |
//! | `names` | the catalogue's unit for one word, or for several: `km`, `nautical mile` |
//! | `words` | all the meanings of a word, ranked, with `case` (`KG`) and `splits` (`Ncm`) |
//! | `gigaradian` | the `Grad` that the first release printed |
//! | `labels` | a unit with a label: `230 VAC` |
//! | `part_values`, `mixed`, `durations` | turn `4k7`, `5 ft 3 in` and `1:30:00` into plain terms |
//! | `slashes` | marks what may belong under a slash: `W/m K` |
//! | `neighbours` | rejects factors and terms that do not belong side by side: `5 3 m`, `10-20 m` |
//! | `remarks` | rejects a remark after a value: `10 kΩ 5%` |
//! | `forms` | rejects a whole text for its form: `230/400 V`, or arithmetic where that is off |
//!
//! A new written form with a rule of its own in the grammar needs an arm in [`build`], and a
//! function that turns its fields into a term, as in `durations`. The later stages need no change,
//! except for a [`Cause`] and its message for each new way in which a text can be wrong.

mod builder;
mod case;
mod durations;
mod forms;
mod gigaradian;
mod labels;
mod mixed;
mod names;
mod neighbours;
mod numeral;
mod part_values;
mod remarks;
mod slashes;
mod splits;
mod tree;
mod words;

pub(super) use forms::check_notation;
pub(super) use labels::split as split_label;
pub(super) use mixed::MAX_SECONDS_BEFORE_MINUTES;
pub(super) use names::lookup_word;
pub(super) use numeral::is_decimal;
pub(super) use splits::meanings as splits;
pub(super) use tree::{Atom, Item, Join, Meaning, Notation, Power, Term, Tree, Word, rank};
pub(super) use words::{Lookup, no_meaning_can_fit};

use self::words::Words;
use super::fault::{Cause, Fault};
use super::options::Request;
use super::syntax::{Form, Operator, SyntaxTree};

/// Resolves the syntax tree of `request.text`. `lookup` says which meanings its words are given.
pub(super) fn build(
    request: Request<'_>,
    written: &SyntaxTree,
    lookup: Lookup,
) -> Result<Tree, Fault> {
    let first = &written.terms[0];
    if let Some((Operator::Over, slash)) = &first.factors[0].operator
        && !request.is_unit
    {
        return Err(Cause::LeadingSlash.at(slash.clone()));
    }
    // These two look at the text, because its words would fail to resolve with a less useful error.
    neighbours::check_currency(&request)?;
    remarks::check_after_part_value(request.text)?;
    match written.form {
        Form::Clock => durations::clock(&request, first).map(Tree::of),
        Form::IsoDuration => durations::iso_8601(&request, first).map(Tree::of),
        Form::Plain | Form::Mixed | Form::Pair | Form::Size | Form::Range | Form::Arithmetic => {
            builder::expression(Words::new(request, lookup), written)
        }
    }
}
