//! Calls of `qty!` whose target is more than a number in SI units: an interval, a tolerance, a
//! level or a gain.
//!
//! As in `target`, the type checker chooses among the impls of a local trait. Here the constant of
//! an `impl` is the finished value, so there is one `impl` for `f64` and one for `f32`.

use proc_macro2::TokenStream;
use quote::quote;
use units_grammar::catalogue::Reference;
use units_grammar::{Expected, Numeric, Parsed, Spread, spread_targets};

use super::target::{declare_trait, no_target};
use super::type_name::{self, CompoundForm};
use crate::call::Call;
use crate::emit::{self, FloatLiteral};
use crate::parse::{CallParser, Dimensioned};
use crate::source::Source;

/// `qty!(Interval<Current>: 4-20 mA)`.
pub fn literal(
    call: &Call,
    form: CompoundForm,
    target: &TokenStream,
    source: &Source,
) -> syn::Result<TokenStream> {
    let (any, mut impls) = (CallParser::new(call), TokenStream::new());
    for parser in candidates(any, form, source).into_iter().map(|expected| any.expecting(expected))
    {
        // A text that fails in `f64` fails in `f32` too.
        let Ok(in_f64) = impl_for::<f64>(parser, form, source) else { continue };
        impls.extend([in_f64].into_iter().chain(impl_for::<f32>(parser, form, source)));
    }
    let error_of = |parser: CallParser<'_>| impl_for::<f64>(parser, form, source).err();
    let likely_error = type_name::likely_element(&target.to_string())
        .and_then(|expected| error_of(any.expecting(expected)));
    if impls.is_empty() {
        return Err(likely_error.or_else(|| error_of(any)).unwrap_or_else(no_target));
    }
    let note: Option<String> = likely_error.map(|error| error.to_string());
    let items = declare_trait(source, note, quote!(Self), impls);
    Ok(quote!({ #items <#target as __Reading>::VALUE }))
}

/// Each type that the values in the text may have.
fn candidates(any: CallParser<'_>, form: CompoundForm, source: &Source) -> Vec<Expected> {
    // `dBm` and `dBW` are the same type, so take only the default reference of each dimension.
    let defaults = (0..)
        .zip(Reference::all())
        .filter(|(index, reference)| Reference::default_for(reference.dimension) == Some(*index));
    let mut candidates: Vec<Expected> =
        defaults.map(|(index, _)| Expected::decibels(index)).collect();
    if let CompoundForm::Spread(_) = form {
        let linear: Vec<Expected> = spread_targets(source.text(), &any.options());
        candidates.extend(linear.into_iter().filter(|expected| !expected.is_any()));
        candidates.push(Expected::GAUGE_PRESSURE);
    }
    candidates
}

/// The `impl` of `__Reading` for the type whose values are what `parser` expects, in the float `F`.
fn impl_for<F: Numeric + FloatLiteral>(
    parser: CallParser<'_>,
    form: CompoundForm,
    source: &Source,
) -> syn::Result<TokenStream> {
    let root = &parser.call.root;
    let quantities: Vec<Dimensioned<Parsed<F>>> = match form {
        CompoundForm::Decibels => vec![parser.quantity(source)?],
        CompoundForm::Spread(spread) => parser.spread(source, spread)?,
    };
    let element = emit::quantity_type(root, &quantities[0], &F::TYPE);
    let values =
        quantities.iter().map(|each| emit::quantity(root, each, each.parsed.value.tokens()));
    let (self_type, value) = match form {
        CompoundForm::Decibels => (element, quote!(#(#values)*)),
        CompoundForm::Spread(Spread::Interval) => {
            (quote!(#root::Interval<#element>), quote!(#root::Interval::new(#(#values),*)))
        }
        CompoundForm::Spread(Spread::Tolerance { .. }) => (
            quote!(#root::PlusMinus<#element>),
            quote!(#root::__private::new_plus_minus(#(#values),*)),
        ),
    };
    Ok(quote! {
        #[diagnostic::do_not_recommend]
        impl __Reading for #self_type { const VALUE: Self = #value; }
    })
}
