//! Literals whose number type the macro cannot see, as in `qty!(9.81 m/s^2, T)`.
//!
//! `T` may be made of `f32` or of `f64`, and may be complex. So the value is emitted in both
//! floats, and the items in `units/src/literal.rs` let the type checker choose.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use units_grammar::Parsed;

use crate::call::Call;
use crate::emit::{self, FloatLiteral};
use crate::parse::{CallParser, Dimensioned};
use crate::source::Source;

/// A value as code, and what that value requires of the type that is to hold it.
#[derive(Default)]
pub struct Value {
    pub code: TokenStream,
    /// The type of its dimension.
    pub dimension: TokenStream,
    /// The traits that the number type must have. An imaginary part, for example, adds one.
    pub bounds: TokenStream,
    /// The reason for the bounds, as a note for an error.
    pub bounds_note: Option<&'static str>,
}

/// `qty!(9.81 m/s^2, T)`.
pub fn literal(call: &Call, number: &TokenStream, source: &Source) -> syn::Result<TokenStream> {
    let (Value { mut code, bounds, .. }, quantity) =
        CallParser::new(call).or_decibels(|parser| in_both_floats(parser, source))?;
    if !bounds.is_empty() {
        // The function only checks the bounds. rustc's error says "required by a bound in `qty`".
        code = quote!({
            const fn qty<T: #bounds>() {}
            qty::<#number>();
            #code
        });
    }
    Ok(emit::quantity(&call.root, &quantity, to_number(&call.root, number, code)))
}

/// Parses the text into the code of a `Literal`. It also returns the quantity in `f64`.
pub fn in_both_floats(
    parser: CallParser<'_>,
    source: &Source,
) -> syn::Result<(Value, Dimensioned<Parsed<[f64; 2]>>)> {
    let (root, quantity) = (&parser.call.root, parser.complex::<f64>(source)?);
    let wide @ [_, imaginary] = quantity.parsed.value;
    let narrow = parser.complex::<f32>(source).ok().map(|narrow| narrow.parsed.value);
    let mut value = Value { dimension: quantity.dimension.clone(), ..Value::default() };
    if narrow.is_none() {
        value.bounds.extend(quote!(#root::__private::IsWide +));
        value.bounds_note = Some("the value is out of range for an `f32`");
    }
    if imaginary != 0.0 {
        value.bounds.extend(quote!(#root::__private::HasImaginaryPart));
        value.bounds_note = Some("the value has an imaginary part, and needs a `Complex`");
    }
    let (wide, narrow) = (wide.map(f64::tokens), narrow.unwrap_or_default().map(f32::tokens));
    value.code = quote!(#root::__private::Literal { wide: [#(#wide),*], narrow: [#(#narrow),*] });
    Ok((value, quantity))
}

/// The code that turns a `Literal` into a value of the type `number`.
pub fn to_number(root: &TokenTree, number: &TokenStream, literal: TokenStream) -> TokenStream {
    quote!({
        #[allow(unused_imports)]
        use #root::__private::AnyNumber as _;
        #root::__private::Constant::<#number>::number(#literal)
    })
}
