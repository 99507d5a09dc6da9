//! Drives the stages for each macro. `qty!` has several forms, which are in the submodules, and the
//! other macros are here.

mod compound_target;
mod number_type;
mod qty;
mod target;
mod type_name;

use proc_macro2::{Span, TokenStream, TokenTree};
pub use qty::quantity;
use quote::{ToTokens, quote};
use units_grammar::{Error, ErrorKind, Exact, Kind, Parsed};

use crate::call::Call;
use crate::parse::{CallParser, Dimensioned};
use crate::source::Source;
use crate::{emit, variables};

/// `Qty!["N/m"]` and `Qty!["N/m", f32]`.
pub fn quantity_type(mut call: Call) -> syn::Result<TokenStream> {
    let number = call.take_type().unwrap_or_else(|| call.default_float.into_token_stream());
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    if let Some(decibels) = CallParser::new(&call).decibel_unit(&source) {
        return Ok(emit::quantity_type(root, &decibels, &number));
    }
    let Dimensioned { parsed: unit, dimension } = CallParser::new(&call).unit(&source)?;
    Ok(match unit.has_points() {
        true => quote!(#root::Temperature<#number>),
        false => quote!(#root::Quantity<#dimension, #number>),
    })
}

/// `unit!("km/h")`.
pub fn unit(call: Call) -> syn::Result<TokenStream> {
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    if let Some(Dimensioned { parsed: reference, dimension }) = level_unit(&call, &source)? {
        return Ok(quote!(#root::__private::new_level_unit::<#dimension>(#reference)));
    }
    Ok(emit::unit(root, CallParser::new(&call).unit(&source)?, source.text().trim()))
}

/// `Unit!["km/h"]`.
pub fn unit_type(call: Call) -> syn::Result<TokenStream> {
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    if let Some(Dimensioned { dimension, .. }) = level_unit(&call, &source)? {
        return Ok(quote!(#root::LevelUnit<#dimension>));
    }
    let Dimensioned { parsed: unit, dimension } = CallParser::new(&call).unit(&source)?;
    Ok(match unit.has_points() {
        true => quote!(#root::TemperatureScale),
        false => quote!(#root::Unit<#dimension>),
    })
}

/// If the text is the unit of a level, such as `dBm`, the index of its reference. A plain `dB` is
/// an error, because a `Gain` has no type for its unit.
fn level_unit(call: &Call, source: &Source) -> syn::Result<Option<Dimensioned<u8>>> {
    match CallParser::new(call).decibel_unit(source) {
        Some(decibels) if decibels.parsed.kind == Kind::Gain => {
            let error = Error::new(ErrorKind::Mismatch, "a gain has no other unit than decibels");
            Err(source.error_at_all(error.advise("use `qty!({ x } dB)` and `decibels()`")))
        }
        Some(Dimensioned { parsed: Parsed { kind: Kind::Level(reference), .. }, dimension }) => {
            Ok(Some(Dimensioned { parsed: reference, dimension }))
        }
        _ => Ok(None),
    }
}

/// `scaled!(3.3 V)`. The exact value goes into type parameters, and the compiler works out the
/// integer once it has inferred the unit and the integer type.
pub fn scaled(call: Call) -> syn::Result<TokenStream> {
    let variable = variables::find(&call.tokens, false);
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    if let Some(expression) = variable.as_ref().filter(|found| found.is_surely_expression()) {
        let rule = "`scaled!` takes no Rust expression: make a count at run time with `new`";
        return Err(syn::Error::new(expression.span, rule));
    }
    let Dimensioned { parsed: Parsed { value, kind, .. }, dimension } =
        CallParser::new(&call).quantity::<Exact>(&source)?;
    let (size, negative) = (scale_type(root, &source, value, kind == Kind::Point)?, value.negative);
    let scaled = quote!(#root::__private::scaled::<#dimension, #size, #negative, _, _>());
    Ok(qty::warn_of(variable, scaled))
}

/// `Scaled!["mV", i32]`.
pub fn scaled_type(mut call: Call) -> syn::Result<TokenStream> {
    let missing = "the integer type is missing: write `Scaled![\"mV\", i32]`";
    let integer = call.take_type().ok_or_else(|| syn::Error::new(Span::call_site(), missing))?;
    let (root, source) = (&call.root, Source::from_tokens(&call.tokens)?);
    let Dimensioned { parsed: unit, dimension } = CallParser::new(&call).unit(&source)?;
    let size = scale_type(root, &source, unit.factor.into(), unit.has_points())?;
    Ok(quote!(#root::Scaled<#dimension, #size, #integer>))
}

/// The `units::Scale` type for a size, or the reason why an integer quantity cannot have that size.
fn scale_type(
    root: &TokenTree,
    source: &Source,
    size: Exact,
    is_point: bool,
) -> syn::Result<TokenStream> {
    if is_point {
        let cause = "a count starts at zero, but a temperature scale does not";
        let error = Error::new(ErrorKind::Mismatch, cause).advise("count kelvins or millikelvins");
        return Err(source.error_at_all(error));
    }
    emit::scale(root, size).ok_or_else(|| {
        let advice = "in SI units, it has to be a ratio of 128-bit integers, \
            of which 64 bits are left without the factors 2 and 5";
        source.error_at_all(Error::new(ErrorKind::Range, "the size is not exact").advise(advice))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With a limit of one call, pest can parse nothing. So a macro that still succeeds has
    /// bypassed it.
    #[test]
    fn pest_parses_every_call() {
        let calls: [(crate::Expand, TokenStream); 10] = [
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
        let succeed = || {
            calls.clone().map(|(expand, call)| {
                expand(Call::new(call).unwrap())
                    .is_ok_and(|code| !code.to_string().contains("compile_error"))
            })
        };
        assert_eq!(succeed(), [true; 10]);
        pest::set_call_limit(std::num::NonZeroUsize::new(1));
        assert_eq!(succeed(), [false; 10]);
    }
}
