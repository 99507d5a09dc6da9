//! Calls of `qty!` whose target is more than a number: an interval, a tolerance, a level or a gain.
//!
//! The target's name says which form the text has. Each reading is an `impl` of a local trait, in
//! either float, with the whole value as its constant.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use units_grammar::catalogue::Reference;
use units_grammar::{Dimension, Expected, Numeric, Parsed, Spread, parse_spread, spread_targets};

use crate::call::{Call, Float};
use crate::emit::{self, FloatLiteral};
use crate::read::{Reader, Typed};
use crate::source::Source;
use crate::typed;

#[derive(Clone, Copy)]
pub enum Form {
    Decibels,
    Spread(Spread),
}

/// The last name of a type's path, and what stands in its angle brackets.
fn split(target: &str) -> (&str, &str) {
    let (path, inside) = target.split_once('<').unwrap_or((target, ""));
    (
        path.rsplit(':').next().unwrap_or(path).trim(),
        inside.trim_end().strip_suffix('>').unwrap_or(inside),
    )
}

impl Form {
    pub fn named(target: &TokenStream) -> Option<Form> {
        match split(&target.to_string()).0 {
            "Interval" => Some(Form::Spread(Spread::Interval)),
            "PlusMinus" => Some(Form::Spread(Spread::Tolerance { has_origin: false })),
            "Level" | "Gain" => Some(Form::Decibels),
            _ => None,
        }
    }
}

/// The type and the value of one reading.
fn reading<F: Numeric + FloatLiteral>(
    reader: Reader<'_>,
    form: Form,
    source: &Source,
    float: Float,
) -> syn::Result<[TokenStream; 2]> {
    let root = &reader.call.root;
    let part = |part: &Typed<Parsed<F>>| emit::quantity(root, part, part.read.value.tokens());
    let Form::Spread(spread) = form else {
        let level = reader.quantity::<F>(source)?;
        return Ok([emit::quantity_type(root, &level, &float), part(&level)]);
    };
    let (values, bases) =
        parse_spread::<F>(source.text(), spread, reader.expected, &reader.options())
            .map_err(|error| source.error_at(error))?;
    let typed = |read: Parsed<F>| {
        Ok(Typed { dimension: reader.dimension(source, read.dimension, &bases)?, read })
    };
    let values = values.into_iter().map(typed).collect::<syn::Result<Vec<_>>>()?;
    let (of, first) = (emit::quantity_type(root, &values[0], &float), part(&values[0]));
    Ok(match &values[1..] {
        [end] => {
            let end = part(end);
            [quote!(#root::Interval<#of>), quote!(#root::Interval::new(#first, #end))]
        }
        sides => {
            let sides = sides.iter().map(part);
            [
                quote!(#root::PlusMinus<#of>),
                quote!(#root::__private::new_plus_minus(#first, #(#sides),*)),
            ]
        }
    })
}

/// What reads the values of a type with this name. A user's may differ, so it only words an error.
fn named<'a>(any: Reader<'a>, target: &str) -> Option<Reader<'a>> {
    let decibels =
        |of: Dimension| Some(any.expecting(Expected::decibels(Reference::default_for(of)?)));
    match split(target) {
        ("Interval" | "PlusMinus", inside) => named(any, inside),
        ("Level", inside) => decibels(typed::named(any, inside)?.expected.dimension?),
        ("Gain", _) => decibels(Dimension::NONE),
        _ => typed::named(any, target),
    }
}

/// `qty!(Interval<Current>: 4-20 mA)`.
pub fn literal_for(
    call: &Call,
    form: Form,
    target: &TokenStream,
    source: &Source,
) -> syn::Result<TokenStream> {
    let any = Reader::new(call);
    let defaults = (0..)
        .zip(Reference::all())
        .filter(|(index, reference)| Reference::default_for(reference.dimension) == Some(*index));
    let mut candidates: Vec<Expected> =
        defaults.map(|(index, _)| Expected::decibels(index)).collect();
    if let Form::Spread(_) = form {
        candidates.extend(
            spread_targets(source.text(), &any.options())
                .into_iter()
                .filter(|expected| !expected.is_any()),
        );
        candidates.push(Expected::GAUGE_PRESSURE);
    }
    let mut impls = TokenStream::new();
    for reader in candidates.into_iter().map(|expected| any.expecting(expected)) {
        // Where the wider float fails, so does the other.
        let Ok(wide) = reading::<f64>(reader, form, source, Float::F64) else { continue };
        for [of, value] in
            [wide].into_iter().chain(reading::<f32>(reader, form, source, Float::F32))
        {
            impls.extend(quote!(#[diagnostic::do_not_recommend] impl __Reading for #of { const VALUE: Self = #value; }));
        }
    }
    let refusal = |reader: Reader<'_>| reading::<f64>(reader, form, source, Float::F64).err();
    let by_name = named(any, &target.to_string()).and_then(refusal);
    if impls.is_empty() {
        let no_target = || syn::Error::new(Span::call_site(), "no target can take this text");
        return Err(by_name.or_else(|| refusal(any)).unwrap_or_else(no_target));
    }
    let readings =
        typed::local_trait(source, by_name.map(|error| error.to_string()), quote!(Self), impls);
    Ok(quote!({ #readings <#target as __Reading>::VALUE }))
}
