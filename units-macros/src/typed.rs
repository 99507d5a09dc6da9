//! Calls of `qty!` that name a type, which a macro cannot look into.
//!
//! For a number type, the value is emitted in both floats. For a target, each reading of the text
//! is an `impl` of a local trait, so the type checker picks one and words the error.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_grammar::{Expected, Kind, Parsed, catalogue, targets};

use crate::call::{Call, Float, Number};
use crate::emit::{self, FloatLiteral};
use crate::read::{Reader, Typed};
use crate::source::Source;

/// A value, and what it asks of its number type.
#[derive(Default)]
struct Reading {
    value: TokenStream,
    dimension: TokenStream,
    bounds: TokenStream,
    /// The same in words.
    needs: Option<&'static str>,
}

fn literal(reader: Reader<'_>, source: &Source) -> syn::Result<(Reading, Typed<Parsed<[f64; 2]>>)> {
    let (root, wide) = (&reader.call.root, reader.complex::<f64>(source)?);
    let narrow = reader.complex::<f32>(source).ok().map(|narrow| narrow.read.value);
    let is_wide = narrow.is_none().then(|| quote!(#root::__private::IsWide +));
    let is_complex =
        (wide.read.value[1] != 0.0).then(|| quote!(#root::__private::HasImaginaryPart));
    let needs =
        is_complex.as_ref().map(|_| "the value has an imaginary part, and needs a `Complex`");
    let needs = needs.or(is_wide.as_ref().map(|_| "the value is out of range for an `f32`"));
    let (parts, narrow) =
        (wide.read.value.map(f64::tokens), narrow.unwrap_or_default().map(f32::tokens));
    let value = quote!(#root::__private::Literal { wide: [#(#parts),*], narrow: [#(#narrow),*] });
    Ok((
        Reading {
            value,
            dimension: wide.dimension.clone(),
            bounds: quote!(#is_wide #is_complex),
            needs,
        },
        wide,
    ))
}

fn constant(root: &TokenTree, number: &TokenStream, literal: TokenStream) -> TokenStream {
    quote!({
        #[allow(unused_imports)]
        use #root::__private::AnyNumber as _;
        #root::__private::Constant::<#number>::number(#literal)
    })
}

/// `qty!(9.81 m/s^2, T)`.
pub fn literal_in(call: &Call, number: &TokenStream, source: &Source) -> syn::Result<TokenStream> {
    let (Reading { mut value, bounds, .. }, parsed) =
        Reader::new(call).or_level(|reader| literal(reader, source))?;
    if !bounds.is_empty() {
        value = quote!({
            const fn qty<T: #bounds>() {}
            qty::<#number>();
            #value
        });
    }
    Ok(emit::quantity(&call.root, &parsed, constant(&call.root, number, value)))
}

/// `qty!(Torque: 12 N*m)`.
pub fn literal_for(
    call: &Call,
    target: &TokenStream,
    number: Option<Number>,
    source: &Source,
) -> syn::Result<TokenStream> {
    let (root, read) = (&call.root, |reader: Reader<'_>| Ok(literal(reader, source)?.0));
    let readings = readings(call, target, source, false, quote!(#root::__private::Literal), read)?;
    let (target, number) = with_number(root, target, number);
    let value = constant(root, &number, quote!(<#target as __Reading>::VALUE));
    Ok(quote!({ #readings <#target>::from_si(#value) }))
}

/// `qty!(Torque: { x } N*m)`.
pub fn conversion_for(
    call: &Call,
    target: &TokenStream,
    number: Option<Number>,
    expression: &TokenTree,
    source: &Source,
) -> syn::Result<TokenStream> {
    let read = |reader: Reader<'_>| {
        let Typed { read: scale, dimension } = reader.unit(source)?;
        let (size, divides) = scale.factor.as_float();
        let zero = if reader.expected.is_point() { scale.zero_in_steps() } else { 0.0 };
        let (size, zero) = (size.tokens(), zero.tokens());
        Ok(Reading { value: quote!((#zero, #size, #divides)), dimension, ..Reading::default() })
    };
    let (root, float) = (&call.root, Float::F64);
    let readings = readings(
        call,
        target,
        source,
        true,
        quote!((#float, #float, ::core::primitive::bool)),
        read,
    )?;
    let (target, number) = with_number(root, target, number);
    let unit = quote!(<#target as __Reading>::VALUE);
    let as_scale = Reader::new(call).expecting(Expected::TEMPERATURE).unit(source);
    let method = match as_scale.is_ok_and(|scale| scale.read.zero_in_steps() != 0.0) {
        true => quote!(point(#unit.0, #unit.1, #unit.2).si_value()),
        false => quote!(amount::<()>(#unit.1, #unit.2).si_value()),
    };
    let value = emit::conversion(root, expression, &number, float, method);
    Ok(quote!({ #readings <#target>::from_si(#value) }))
}

/// The type of the result, and that of its number.
fn with_number(
    root: &TokenTree,
    target: &TokenStream,
    number: Option<Number>,
) -> (TokenStream, TokenStream) {
    match number {
        Some(number) => (
            quote!(<#target as #root::__private::Holds<#number>>::With),
            number.into_token_stream(),
        ),
        None => (target.clone(), quote!(<#target as #root::__private::Holds>::Number)),
    }
}

/// The trait `__Reading`, implemented for each type that the text can be read into.
fn readings(
    call: &Call,
    target: &TokenStream,
    source: &Source,
    is_unit: bool,
    value_type: TokenStream,
    read: impl Fn(Reader<'_>) -> syn::Result<Reading>,
) -> syn::Result<TokenStream> {
    let (root, any) = (&call.root, Reader::new(call));
    let plain = targets(source.text(), is_unit, &any.options());
    let gauge = Some(Expected::GAUGE_PRESSURE).filter(|&gauge| read(any.expecting(gauge)).is_ok());
    let (mut impls, mut first_error, mut need) =
        (TokenStream::new(), None::<syn::Error>, None::<&str>);
    for reader in plain.into_iter().chain(gauge).map(|expected| any.expecting(expected)) {
        let Reading { value, dimension, bounds, needs } = match read(reader) {
            Ok(reading) => reading,
            Err(error) => {
                first_error.get_or_insert(error);
                continue;
            }
        };
        let quantity = match reader.expected.kind {
            Kind::Gauge => quote!(<__T: #bounds> __Reading for #root::GaugePressure<__T>),
            _ if reader.expected.is_any() => {
                quote!(<__D, __T: #bounds> __Reading for #root::Quantity<__D, __T>)
            }
            Kind::Point => quote!(<__T: #bounds> __Reading for #root::Temperature<__T>),
            _ => quote!(<__T: #bounds> __Reading for #root::Quantity<#dimension, __T>),
        };
        need = need.or(needs);
        impls.extend(quote!(#[diagnostic::do_not_recommend] impl #quantity { const VALUE: #value_type = #value; }));
    }
    let refusal = named(any, &target.to_string()).and_then(|named| read(named).err());
    if impls.is_empty() {
        let no_target = || syn::Error::new(Span::call_site(), "no target can take this text");
        return Err(refusal.or(first_error).or_else(|| read(any).err()).unwrap_or_else(no_target));
    }
    let note = refusal.map(|error| error.to_string()).or(need.map(String::from));
    Ok(local_trait(source, note, value_type, impls))
}

/// Declares `__Reading` with its impls, and with the message for a type that has none.
pub fn local_trait(
    source: &Source,
    note: Option<String>,
    value_type: TokenStream,
    impls: TokenStream,
) -> TokenStream {
    let plain = |text: String| text.replace('{', "{{").replace('}', "}}");
    let message = plain(format!("`{}` cannot be read as `", source.text().trim())) + "{Self}`";
    let note = note.map(plain).into_iter();
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "the target" #(, note = #note)*)]
        trait __Reading {
            const VALUE: #value_type;
        }
        #impls
    }
}

/// What reads the type of `si` with this name. A user's may differ, so it only words an error.
pub fn named<'a>(any: Reader<'a>, path: &str) -> Option<Reader<'a>> {
    let name = path.split('<').next()?.rsplit(':').next()?.trim();
    let mut all = catalogue::quantities().iter().chain(catalogue::aliases());
    let expected: Expected = match all.find(|named| named.name == name) {
        Some(named) => Expected::of(named.dimension),
        None if name == "GaugePressure" => Expected::GAUGE_PRESSURE,
        None if name.ends_with("Temperature") => Expected::TEMPERATURE,
        None => return None,
    };
    Some(any.expecting(expected))
}
