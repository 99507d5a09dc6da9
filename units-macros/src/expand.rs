//! What each macro asks of the grammar.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_grammar::{Error, ErrorKind, Exact, Kind, Numeric, Parsed};

use crate::call::{Call, Float, Number};
use crate::read::{Reader, Typed};
use crate::source::Source;
use crate::variables::{self, Suspect};
use crate::{emit, typed, whole};

/// The types that a call of `qty!` names.
struct Types {
    target: Option<TokenStream>,
    number: Option<Number>,
}

pub fn quantity(mut call: Call) -> syn::Result<TokenStream> {
    let types = Types { target: call.take_target(), number: call.take_number() };
    match (quantity_of(call, &types), &types.target) {
        // The target is used, so that its import draws no warning beside the error.
        (Err(error), Some(target)) => {
            let error = error.into_compile_error();
            Ok(quote!({ let _: #target; #error }))
        }
        (value, _) => value,
    }
}

fn quantity_of(mut call: Call, types: &Types) -> syn::Result<TokenStream> {
    let expression = call.take_expression();
    let suspect = variables::first(&call.tokens, expression.is_some());
    if let Some(certain) = suspect.as_ref().filter(|suspect| suspect.is_certain()) {
        let rule = "a Rust expression has to be the whole number of a quantity: \
            put all of that in braces, as in `qty!({ 2.0 * $x } m)`";
        return Err(syn::Error::new(certain.span, rule));
    }
    if let Some(expression) = expression {
        return converted(&call, types, &expression, &call.tokens)
            .map(|value| with_warning(suspect, value));
    }
    let value = Source::from_tokens(&call.tokens).and_then(|source| {
        let number = types.number.clone().or(source.float.map(Number::Float));
        if let Some(target) = &types.target {
            if let Some(form) = whole::Form::named(target) {
                return whole::literal_for(&call, form, target, &source);
            }
            return typed::literal_for(&call, target, number, &source);
        }
        match number.unwrap_or(Number::Float(call.default)) {
            Number::Float(Float::F32) => literal::<f32>(&call, &source),
            Number::Float(Float::F64) => literal::<f64>(&call, &source),
            Number::Other(number) => typed::literal_in(&call, &number, &source),
        }
    });
    match (value, suspect) {
        (Err(error), Some(suspect)) => without_braces(&call, types, &suspect, error),
        (value, suspect) => Ok(with_warning(suspect, value?)),
    }
}

fn with_warning(suspect: Option<Suspect>, value: TokenStream) -> TokenStream {
    let Some(Suspect { name, span, is_forwarded, .. }) = suspect else { return value };
    let unit =
        if is_forwarded { "forward it as a `tt`".into() } else { format!("write `1 {name}`") };
    let note = format!(
        "`{name}` is read as a unit; for a variable, write `{{ {name} }}` before its unit; \
         for the unit, {unit}"
    );
    emit::warning(span, &note, value)
}

/// Explains a text that was refused and has a word where its number should be.
fn without_braces(
    call: &Call,
    types: &Types,
    suspect: &Suspect,
    refusal: syn::Error,
) -> syn::Result<TokenStream> {
    let name = &suspect.name;
    if units_grammar::parse_unit_by_grammar(
        name,
        units_grammar::Expected::ANY_WITH_CUSTOM,
        &Reader::new(call).options(),
    )
    .is_ok()
        && !suspect.counts_a_unit
    {
        return Err(refusal);
    }
    let split = variables::unit_after_expression(&call.tokens).map(|at| call.tokens.split_at(at));
    let braced = split.and_then(|(number, unit)| {
        let number = TokenStream::from_iter(number.iter().cloned());
        let braced: TokenTree = Group::new(Delimiter::Brace, number.clone()).into();
        let value = converted(call, types, &braced, unit).ok()?;
        let unit = Source::from_tokens(unit).ok()?;
        let target = types.target.as_ref().map_or(String::new(), |target| format!("{target}: "));
        Some((format!("qty!({target}{{ {number} }} {})", unit.as_written()), value))
    });
    let Some((call, value)) = braced else {
        let advice = format!("{refusal}; for a variable, write `{{ {name} }}` before its unit");
        return Err(syn::Error::new(suspect.span, advice.replace("?;", "?")));
    };
    let advice = format!("a Rust expression needs braces: write `{call}`");
    Ok(emit::error_unless_forwarded(syn::Error::new(suspect.span, advice), value))
}

fn literal<F: emit::FloatLiteral + Numeric>(
    call: &Call,
    source: &Source,
) -> syn::Result<TokenStream>
where
    [F; 2]: Numeric,
{
    let (root, reader) = (&call.root, Reader::new(call));
    if let Ok(real) = reader.quantity::<F>(source) {
        return Ok(emit::quantity(root, &real, real.read.value.tokens()));
    }
    let complex = reader.or_level(|reader| reader.complex::<F>(source))?;
    if let (Kind::Gain | Kind::Level(_), [decibels, _]) = (complex.read.kind, complex.read.value) {
        return Ok(emit::quantity(root, &complex, decibels.tokens()));
    }
    let [real, imaginary] = complex.read.value.map(F::tokens);
    Ok(emit::quantity(root, &complex, quote!(#root::__complex!(#real, #imaginary))))
}

/// `qty!({ x } km)`.
fn converted(
    call: &Call,
    types: &Types,
    expression: &TokenTree,
    unit: &[TokenTree],
) -> syn::Result<TokenStream> {
    let unit = match unit {
        [] => {
            let advice = "the unit is missing: write `qty!({ x } m)`";
            return Err(syn::Error::new(expression.span(), advice));
        }
        [TokenTree::Punct(times), unit @ ..] if times.as_char() == '*' => unit,
        unit => unit,
    };
    let source = Source::from_tokens(unit)?;
    if let Some(sign) = source.sign_of_a_term {
        let rule = "only a unit can follow a Rust expression: \
            add outside the macro, as in `qty!({ x } m) + qty!(5 m)`";
        return Err(syn::Error::new(sign, rule));
    }
    if let Some(target) = &types.target {
        return typed::conversion_for(call, target, types.number.clone(), expression, &source);
    }
    let held = types.number.as_ref().map_or(quote!(_), |number| quote!(#number));
    if let Some(level) = Reader::new(call).level_unit(&source) {
        let same = quote!(amount::<()>(1.0, false).si_value());
        return Ok(emit::quantity(
            &call.root,
            &level,
            emit::conversion(&call.root, expression, &held, call.default, same),
        ));
    }
    let method = emit::method(Reader::new(call).unit(&source)?);
    Ok(emit::conversion(&call.root, expression, &held, call.default, method))
}

pub fn quantity_type(mut call: Call) -> syn::Result<TokenStream> {
    let storage = call.take_type().unwrap_or_else(|| call.default.into_token_stream());
    if let Some(level) = Reader::new(&call).level_unit(&Source::from_tokens(&call.tokens)?) {
        return Ok(emit::quantity_type(&call.root, &level, &storage));
    }
    let Typed { read: scale, dimension } =
        Reader::new(&call).unit(&Source::from_tokens(&call.tokens)?)?;
    let root = call.root;
    Ok(match scale.has_points() {
        true => quote!(#root::Temperature<#storage>),
        false => quote!(#root::Quantity<#dimension, #storage>),
    })
}

pub fn unit(call: Call) -> syn::Result<TokenStream> {
    let source = Source::from_tokens(&call.tokens)?;
    if let Some((place, dimension)) = level_unit(&call, &source)? {
        let root = &call.root;
        return Ok(quote!(#root::__private::new_level_unit::<#dimension>(#place)));
    }
    Ok(emit::unit(&call.root, Reader::new(&call).unit(&source)?, source.text().trim()))
}

/// The place of the reference and the dimension, if the text is a unit of levels.
fn level_unit(call: &Call, source: &Source) -> syn::Result<Option<(u8, TokenStream)>> {
    match Reader::new(call).level_unit(source) {
        Some(level) if level.read.kind == Kind::Gain => {
            let error = Error::new(ErrorKind::Mismatch, "a gain has no other unit than decibels");
            Err(source.refuse(error.advise("use `qty!({ x } dB)` and `decibels()`")))
        }
        Some(Typed { read: Parsed { kind: Kind::Level(place), .. }, dimension }) => {
            Ok(Some((place, dimension)))
        }
        _ => Ok(None),
    }
}

pub fn unit_type(call: Call) -> syn::Result<TokenStream> {
    if let Some((_, dimension)) = level_unit(&call, &Source::from_tokens(&call.tokens)?)? {
        let root = &call.root;
        return Ok(quote!(#root::LevelUnit<#dimension>));
    }
    let Typed { read: scale, dimension } =
        Reader::new(&call).unit(&Source::from_tokens(&call.tokens)?)?;
    let root = call.root;
    Ok(match scale.has_points() {
        true => quote!(#root::TemperatureScale),
        false => quote!(#root::Unit<#dimension>),
    })
}

pub fn scaled(call: Call) -> syn::Result<TokenStream> {
    let suspect = variables::first(&call.tokens, false);
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    if let Some(certain) = suspect.as_ref().filter(|suspect| suspect.is_certain()) {
        let rule = "`scaled!` takes no Rust expression: make a count at run time with `new`";
        return Err(syn::Error::new(certain.span, rule));
    }
    let Typed { read: Parsed { value, kind, .. }, dimension } =
        Reader::new(&call).quantity::<Exact>(&source)?;
    let (size, negative) =
        (exact_scale(root, &source, value, kind == Kind::Point)?, value.negative);
    let count = quote!(#root::__private::scaled::<#dimension, #size, #negative, _, _>());
    Ok(with_warning(suspect, count))
}

pub fn scaled_type(mut call: Call) -> syn::Result<TokenStream> {
    let missing = "the integer type is missing: write `Scaled![\"mV\", i32]`";
    let integer = call.take_type().ok_or_else(|| syn::Error::new(Span::call_site(), missing))?;
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    let Typed { read: scale, dimension } = Reader::new(&call).unit(&source)?;
    let size = exact_scale(root, &source, scale.factor.into(), scale.has_points())?;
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
        source.refuse(error.advise("in SI units, it has to be a ratio of 128-bit integers, of which 64 bits are left without the factors 2 and 5"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With one call allowed, pest can read nothing, and so whatever is still read went round it.
    #[test]
    fn pest_parses_every_call() {
        type Expand = fn(Call) -> syn::Result<TokenStream>;
        let calls: [(Expand, TokenStream); 10] = [
            (quantity, quote!(units 3.5 kg)),
            (quantity, quote!(units { x } km)),
            (quantity, quote!(units Torque: 12 N*m)),
            (quantity, quote!(units Torque: { x } N*m)),
            (quantity, quote!(units 3.5 kg, T)),
            (quantity_type, quote!(units "N/m")),
            (unit, quote!(units "μm_s^-2")),
            (unit_type, quote!(units m)),
            (scaled, quote!(units 3 V)),
            (scaled_type, quote!(units "mV", i32)),
        ];
        let are_read = || {
            calls.clone().map(|(expand, call)| {
                expand(Call::new(call).unwrap())
                    .is_ok_and(|code| !code.to_string().contains("compile_error"))
            })
        };
        assert_eq!(are_read(), [true; 10]);
        pest::set_call_limit(std::num::NonZeroUsize::new(1));
        assert_eq!(are_read(), [false; 10]);
    }
}
