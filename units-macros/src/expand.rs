//! What each macro asks of the grammar.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use units_grammar::{
    Dimension, Error, ErrorKind, Exact, Numeric, Options, Parsed, Role, Scale, Target, parse,
    parse_unit,
};

use crate::algebra::MAX_EXPONENT;
use crate::call::{Call, Float};
use crate::emit;
use crate::source::Source;

pub fn quantity(mut call: Call) -> syn::Result<TokenStream> {
    let float = call.take_float();
    if let Some(expression) = call.take_expression() {
        return converted(call, &expression, float);
    }
    let source = Source::from_tokens(call.tokens)?;
    match float.or(source.float) {
        Some(Float::F32) => literal::<f32>(&call.root, &source),
        _ => literal::<f64>(&call.root, &source),
    }
}

fn literal<F: emit::FloatLiteral + Numeric>(
    root: &TokenTree,
    source: &Source,
) -> syn::Result<TokenStream>
where
    [F; 2]: Numeric,
{
    let (value, dimension, role) = match read::<F>(source) {
        Ok(real) => (real.value.tokens(), real.dimension, real.role),
        Err(_) => {
            let Parsed { value, dimension, role } = read::<[F; 2]>(source)?;
            let [real, imaginary] = value.map(F::tokens);
            (quote!(#root::__complex!(#real, #imaginary)), dimension, role)
        }
    };
    Ok(emit::quantity(root, dimension, role == Role::Point, value))
}

/// `qty!({ x } km)`.
fn converted(call: Call, expression: &TokenTree, float: Option<Float>) -> syn::Result<TokenStream> {
    if call.tokens.is_empty() {
        return Err(syn::Error::new(
            expression.span(),
            "the unit is missing: write `qty!({ x } m)`",
        ));
    }
    let mut tokens = call.tokens;
    if matches!(&tokens[0], TokenTree::Punct(separator) if separator.as_char() == '*') {
        tokens.remove(0);
    }
    let scale = read_unit(&Source::from_tokens(tokens)?)?;
    let value = emit::conversion(&call.root, expression, scale, float);
    Ok(emit::quantity(&call.root, scale.dimension, scale.has_points(), value))
}

pub fn quantity_type(mut call: Call) -> syn::Result<TokenStream> {
    let storage = call.take_type().unwrap_or_else(|| quote!(::core::primitive::f64));
    let (root, scale) = (call.root, read_unit(&Source::from_tokens(call.tokens)?)?);
    let dimension = emit::dimension(&root, scale.dimension);
    Ok(match scale.has_points() {
        true => quote!(#root::Temperature<#storage>),
        false => quote!(#root::Quantity<#dimension, #storage>),
    })
}

pub fn unit(call: Call) -> syn::Result<TokenStream> {
    let source = Source::from_tokens(call.tokens)?;
    Ok(emit::unit(&call.root, read_unit(&source)?, source.text().trim()))
}

pub fn unit_type(call: Call) -> syn::Result<TokenStream> {
    let (root, scale) = (call.root, read_unit(&Source::from_tokens(call.tokens)?)?);
    let dimension = emit::dimension(&root, scale.dimension);
    Ok(match scale.has_points() {
        true => quote!(#root::TemperatureScale),
        false => quote!(#root::Unit<#dimension>),
    })
}

pub fn scaled(call: Call) -> syn::Result<TokenStream> {
    let (root, source) = (call.root, Source::from_tokens(call.tokens)?);
    let Parsed { value, dimension, role } = read::<Exact>(&source)?;
    let size = exact_scale(&root, &source, value, role == Role::Point)?;
    let (dimension, negative) = (emit::dimension(&root, dimension), value.negative);
    Ok(quote!(#root::__private::scaled::<#dimension, #size, #negative, _, _>()))
}

pub fn scaled_type(mut call: Call) -> syn::Result<TokenStream> {
    let missing = "the integer type is missing: write `Scaled![\"mV\", i32]`";
    let integer = call.take_type().ok_or_else(|| syn::Error::new(Span::call_site(), missing))?;
    let (root, source) = (call.root, Source::from_tokens(call.tokens)?);
    let scale = read_unit(&source)?;
    let size = exact_scale(&root, &source, scale.factor.into(), scale.has_points())?;
    let dimension = emit::dimension(&root, scale.dimension);
    Ok(quote!(#root::Scaled<#dimension, #size, #integer>))
}

fn exact_scale(
    root: &TokenTree,
    source: &Source,
    size: Exact,
    is_point: bool,
) -> syn::Result<TokenStream> {
    if is_point {
        let error = Error::new(
            ErrorKind::Mismatch,
            "a count starts at zero, but a temperature scale does not",
        );
        return Err(source.refuse(error.advise("count kelvins or millikelvins")));
    }
    emit::scale(root, size).ok_or_else(|| {
        let error = Error::new(ErrorKind::Range, "the size is not exact");
        source.refuse(error.advise("in SI units, it has to be a ratio of 128-bit integers"))
    })
}

fn read<N: Numeric>(source: &Source) -> syn::Result<Parsed<N>> {
    let parsed =
        parse::<N>(source.text(), Target::Any, &Options::new()).map_err(|e| source.error_at(e))?;
    check_exponents(source, parsed.dimension)?;
    Ok(parsed)
}

fn read_unit(source: &Source) -> syn::Result<Scale> {
    let scale =
        parse_unit(source.text(), Target::Any, &Options::new()).map_err(|e| source.error_at(e))?;
    check_exponents(source, scale.dimension)?;
    Ok(scale)
}

fn check_exponents(source: &Source, dimension: Dimension) -> syn::Result<()> {
    if dimension.halves().iter().all(|&halves| i32::from(halves).abs() <= 2 * MAX_EXPONENT) {
        return Ok(());
    }
    let error = Error::new(ErrorKind::Range, format!("an exponent of {dimension} is out of range"));
    Err(source
        .refuse(error.advise(format!("those of a type go from -{MAX_EXPONENT} to {MAX_EXPONENT}"))))
}
