//! Guesses from the name of a target type. No other part of the macros looks at that name.
//!
//! A macro sees only the tokens of a type, so a guess can be wrong: `Interval` may be a user's
//! struct or an alias of `Time`, and the real `Interval<Current>` may be called `LoopRange`.
//!
//! **A wrong guess gives a compile error, and never another value.** The value of a call always
//! comes from `<Target as __Reading>::VALUE`. That trait is local to the expansion, and each of its
//! impls names a type of the `units` crate by its full path and holds the text as parsed for that
//! very type. [`compound_form`] only selects which of those impls are written, so after a wrong
//! guess the real target has none. The other functions only select the wording of an error. The
//! cases named `misleading_name_…` in `ui-tests` check this.

use proc_macro2::TokenStream;
use units_grammar::catalogue::{self, Reference};
use units_grammar::{Dimension, Expected, Spread};

/// What a target is, if it is more than a number in SI units.
#[derive(Clone, Copy)]
pub enum CompoundForm {
    /// A `Level` or a `Gain`.
    Decibels,
    /// An `Interval` or a `PlusMinus`.
    Spread(Spread),
}

/// The form that the target's name suggests, or `None` for an ordinary quantity.
pub fn compound_form(target: &TokenStream) -> Option<CompoundForm> {
    match name_and_arguments(&target.to_string()).0 {
        "Interval" => Some(CompoundForm::Spread(Spread::Interval)),
        // The grammar knows by itself that temperatures and decibels have an origin. The flag is
        // for a `Point`, which cannot be a target.
        "PlusMinus" => Some(CompoundForm::Spread(Spread::Tolerance { has_origin: false })),
        "Level" | "Gain" => Some(CompoundForm::Decibels),
        _ => None,
    }
}

/// What the type of this name in `units::si` expects. If the text does not parse as that, the
/// grammar's error is likely to explain why the target has no `impl`.
pub fn likely_quantity(target: &str) -> Option<Expected> {
    let (name, _) = name_and_arguments(target);
    let mut quantities = catalogue::quantities().iter().chain(catalogue::aliases());
    match quantities.find(|quantity| quantity.name == name) {
        Some(quantity) => Some(Expected::of(quantity.dimension)),
        None if name == "GaugePressure" => Some(Expected::GAUGE_PRESSURE),
        None => name.ends_with("Temperature").then_some(Expected::TEMPERATURE),
    }
}

/// Like [`likely_quantity`], for the values in a compound target such as `Interval<Level<Power>>`.
pub fn likely_element(target: &str) -> Option<Expected> {
    let decibels = |of: Dimension| Reference::default_for(of).map(Expected::decibels);
    match name_and_arguments(target) {
        ("Interval" | "PlusMinus", element) => likely_element(element),
        ("Level", quantity) => decibels(likely_quantity(quantity)?.dimension?),
        ("Gain", _) => decibels(Dimension::NONE),
        _ => likely_quantity(target),
    }
}

/// Splits `units::Interval<si::Mass>` into `Interval` and `si::Mass`.
fn name_and_arguments(target: &str) -> (&str, &str) {
    let (path, arguments) = target.split_once('<').unwrap_or((target, ""));
    let name: &str = path.rsplit(':').next().unwrap_or(path).trim();
    (name, arguments.trim_end().strip_suffix('>').unwrap_or(arguments))
}
