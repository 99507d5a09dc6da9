//! Calls of `qty!` whose target type holds one number, such as `qty!(Force: 10 lb)`.
//!
//! What a text means can depend on the type: `10 lb` is a mass or a force. A macro sees only the
//! tokens of the type, so it parses the text for every type that could take it, and lets the type
//! checker choose. In outline, the call above becomes:
//!
//! ```text
//! trait __Reading { const VALUE: Literal; }
//! impl<T> __Reading for Quantity<kg, T> { const VALUE: Literal = 4.5359237; }
//! impl<T> __Reading for Quantity<(kg, m, s<-2>), T> { const VALUE: Literal = 44.482216152605; }
//! <Force>::from_si(<Force as __Reading>::VALUE)
//! ```
//!
//! A target that has no `impl` is a type error, whose message is set on the trait.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use units_grammar::{Expected, Kind, targets};

use super::number_type::{Value, in_both_floats, to_number};
use super::type_name;
use crate::call::{Call, Float, NumberType};
use crate::emit::{self, FloatLiteral};
use crate::parse::{CallParser, Dimensioned};
use crate::source::Source;

/// A call with a target type, taken apart.
pub struct TargetCall<'a> {
    pub call: &'a Call,
    pub target: &'a TokenStream,
    /// A number type, which replaces the target's.
    pub number: Option<&'a NumberType>,
    pub source: &'a Source,
}

impl TargetCall<'_> {
    /// `qty!(Torque: 12 N*m)`. The constant of each `impl` is the value in both floats.
    pub fn literal(&self) -> syn::Result<TokenStream> {
        let root = &self.call.root;
        let parse = |parser: CallParser<'_>| Ok(in_both_floats(parser, self.source)?.0);
        let items = self.trait_with_impls(false, quote!(#root::__private::Literal), parse)?;
        let (target, number) = self.result_types();
        let value = to_number(root, &number, quote!(<#target as __Reading>::VALUE));
        Ok(quote!({ #items <#target>::from_si(#value) }))
    }

    /// `qty!(Torque: { x } N*m)`. The constant of each `impl` is the unit: its zero, its size, and
    /// whether to divide by that size.
    pub fn conversion(&self, expression: &TokenTree) -> syn::Result<TokenStream> {
        let TargetCall { call, source, .. } = *self;
        let parse = |parser: CallParser<'_>| {
            let Dimensioned { parsed: unit, dimension } = parser.unit(source)?;
            let (size, divides) = unit.factor.as_float();
            let zero = if parser.expected.is_point() { unit.zero_in_steps() } else { 0.0 };
            let (size, zero) = (size.tokens(), zero.tokens());
            Ok(Value { code: quote!((#zero, #size, #divides)), dimension, ..Value::default() })
        };
        let (root, float) = (&call.root, Float::F64);
        let unit_type = quote!((#float, #float, ::core::primitive::bool));
        let items = self.trait_with_impls(true, unit_type, parse)?;
        let (target, number) = self.result_types();
        let unit = quote!(<#target as __Reading>::VALUE);
        // `point` adds the zero, which a vector cannot do. So use it only where some target has a
        // zero.
        let as_scale = CallParser::new(call).expecting(Expected::TEMPERATURE).unit(source);
        let method = match as_scale.is_ok_and(|scale| scale.parsed.zero_in_steps() != 0.0) {
            true => quote!(point(#unit.0, #unit.1, #unit.2).si_value()),
            false => quote!(amount::<()>(#unit.1, #unit.2).si_value()),
        };
        let value = emit::conversion(root, expression, &number, float, method);
        Ok(quote!({ #items <#target>::from_si(#value) }))
    }

    /// The type of the result, and the type of its number.
    fn result_types(&self) -> (TokenStream, TokenStream) {
        let (root, target) = (&self.call.root, self.target);
        let holds = quote!(#root::__private::Holds);
        match self.number {
            Some(number) => (quote!(<#target as #holds<#number>>::With), quote!(#number)),
            None => (target.clone(), quote!(<#target as #holds>::Number)),
        }
    }

    /// The trait `__Reading`, with an `impl` for each type for which `parse` succeeds. `is_unit`
    /// says that the text is a unit with no number.
    fn trait_with_impls(
        &self,
        is_unit: bool,
        value_type: TokenStream,
        parse: impl Fn(CallParser<'_>) -> syn::Result<Value>,
    ) -> syn::Result<TokenStream> {
        let TargetCall { call, target, source, .. } = *self;
        let (root, any) = (&call.root, CallParser::new(call));
        let parse_as = |expected: Expected| parse(any.expecting(expected));
        let gauge = Some(Expected::GAUGE_PRESSURE).filter(|&gauge| parse_as(gauge).is_ok());
        let (mut impls, mut first_error, mut note) = (TokenStream::new(), None, None);
        for expected in targets(source.text(), is_unit, &any.options()).into_iter().chain(gauge) {
            let Value { code, dimension, bounds, bounds_note } = match parse_as(expected) {
                Ok(value) => value,
                Err(error) => {
                    first_error.get_or_insert(error);
                    continue;
                }
            };
            let header = match expected.kind {
                Kind::Gauge => quote!(<__T: #bounds> __Reading for #root::GaugePressure<__T>),
                // A bare zero is a quantity of every dimension.
                _ if expected.is_any() => {
                    quote!(<__D, __T: #bounds> __Reading for #root::Quantity<__D, __T>)
                }
                Kind::Point => quote!(<__T: #bounds> __Reading for #root::Temperature<__T>),
                _ => quote!(<__T: #bounds> __Reading for #root::Quantity<#dimension, __T>),
            };
            note = note.or(bounds_note);
            impls.extend(quote! {
                #[diagnostic::do_not_recommend]
                impl #header { const VALUE: #value_type = #code; }
            });
        }
        let likely_error = type_name::likely_quantity(&target.to_string())
            .and_then(|expected| parse_as(expected).err());
        if impls.is_empty() {
            let error = likely_error.or(first_error).or_else(|| parse(any).err());
            return Err(error.unwrap_or_else(no_target));
        }
        let note = likely_error.map(|error| error.to_string()).or(note.map(String::from));
        Ok(declare_trait(source, note, value_type, impls))
    }
}

/// The error of last resort, for a text that parses but that no type can hold.
pub fn no_target() -> syn::Error {
    syn::Error::new(Span::call_site(), "no target can take this text")
}

/// Declares `__Reading` with its impls, and with the message for a type that has none.
pub fn declare_trait(
    source: &Source,
    note: Option<String>,
    value_type: TokenStream,
    impls: TokenStream,
) -> TokenStream {
    let escape = |text: String| text.replace('{', "{{").replace('}', "}}");
    let message = escape(format!("`{}` cannot be read as `", source.text().trim())) + "{Self}`";
    let note = note.map(escape).into_iter();
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "the target" #(, note = #note)*)]
        trait __Reading {
            const VALUE: #value_type;
        }
        #impls
    }
}
