//! `qty!`: picks the form of the call, and expands the forms that name no target type.
//!
//! | Call | Expanded by |
//! |---|---|
//! | `qty!(3 km)`, `qty!(3 km, f32)` | [`float_literal`] |
//! | `qty!({ x } km)` | [`conversion`] |
//! | `qty!(3 km, T)` | [`number_type`] |
//! | `qty!(Length: 3 km)`, `qty!(Length: { x } km)` | [`TargetCall`] |
//! | `qty!(Interval<Length>: 3-5 km)` | [`compound_target`] |

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use units_grammar::{Expected, Numeric, parse_unit_by_grammar};

use super::target::TargetCall;
use super::{compound_target, number_type, type_name};
use crate::call::{Call, Float, NumberType};
use crate::diagnostics;
use crate::emit::{self, FloatLiteral};
use crate::parse::CallParser;
use crate::source::Source;
use crate::variables::{self, PossibleVariable};

/// The types that a call names, as in `qty!(target: 3 km, number)`.
struct Types {
    target: Option<TokenStream>,
    number: Option<NumberType>,
}

pub fn quantity(mut call: Call) -> syn::Result<TokenStream> {
    let types = Types { target: call.take_target(), number: call.take_number_type() };
    match (quantity_of(call, &types), &types.target) {
        // Use the target, so that no warning of an unused import appears beside the error.
        (Err(error), Some(target)) => {
            let error = error.into_compile_error();
            Ok(quote!({ let _: #target; #error }))
        }
        (value, _) => value,
    }
}

fn quantity_of(mut call: Call, types: &Types) -> syn::Result<TokenStream> {
    let expression: Option<TokenTree> = call.take_expression();
    let variable = variables::find(&call.tokens, expression.is_some());
    if let Some(misplaced) = variable.as_ref().filter(|found| found.is_surely_expression()) {
        let rule = "a Rust expression has to be the whole number of a quantity: \
            put all of that in braces, as in `qty!({ 2.0 * $x } m)`";
        // The first release read such an expression as a unit if it could, so that is only a warning.
        let value = match &expression {
            Some(expression) => conversion(&call, types, expression, &call.tokens),
            None => literal(&call, types),
        };
        let value = value.map_err(|_| syn::Error::new(misplaced.span, rule))?;
        let note = format!("`{}` is read as a unit; {rule}", misplaced.name);
        return Ok(diagnostics::with_warning(misplaced.span, &note, value));
    }
    if let Some(expression) = expression {
        return Ok(warn_of(variable, conversion(&call, types, &expression, &call.tokens)?));
    }
    match (literal(&call, types), variable) {
        (Err(error), Some(variable)) => advise_braces(&call, types, &variable, error),
        (value, variable) => Ok(warn_of(variable, value?)),
    }
}

/// A call with no Rust expression, whose value is known at compile time.
fn literal(call: &Call, types: &Types) -> syn::Result<TokenStream> {
    let source = Source::from_tokens(&call.tokens)?;
    let number = types.number.clone().or(source.suffix_float.map(NumberType::Float));
    if let Some(target) = &types.target {
        return match type_name::compound_form(target) {
            Some(form) => compound_target::literal(call, form, target, &source),
            None => TargetCall { call, target, number: number.as_ref(), source: &source }.literal(),
        };
    }
    match number.unwrap_or(NumberType::Float(call.default_float)) {
        NumberType::Float(Float::F32) => float_literal::<f32>(call, &source),
        NumberType::Float(Float::F64) => float_literal::<f64>(call, &source),
        NumberType::Other(number) => number_type::literal(call, &number, &source),
    }
}

/// A real quantity, or else a complex one, or else decibels, in the float `F`.
fn float_literal<F: FloatLiteral + Numeric>(
    call: &Call,
    source: &Source,
) -> syn::Result<TokenStream>
where
    [F; 2]: Numeric,
{
    let (root, parser) = (&call.root, CallParser::new(call));
    if let Ok(real) = parser.quantity::<F>(source) {
        return Ok(emit::quantity(root, &real, real.parsed.value.tokens()));
    }
    let quantity = parser.or_decibels(|parser| parser.complex::<F>(source))?;
    let [real, imaginary] = quantity.parsed.value.map(F::tokens);
    if quantity.parsed.kind.is_decibels() {
        return Ok(emit::quantity(root, &quantity, real));
    }
    Ok(emit::quantity(root, &quantity, quote!(#root::__complex!(#real, #imaginary))))
}

/// A Rust expression and a unit, as in `qty!({ x } km)`, which are multiplied at run time.
fn conversion(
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
    let value = conversion_from(call, types, expression, &source);
    let Some(sign) = source.term_sign else { return value };
    // The first release took all that follows the expression for its unit, so that is only a warning.
    let rule = "only a unit can follow a Rust expression: \
        add outside the macro, as in `qty!({ x } m) + qty!(5 m)`";
    let note = format!(
        "the expression is multiplied by all that follows it, and nothing is added; {rule}"
    );
    Ok(diagnostics::with_warning(sign, &note, value.map_err(|_| syn::Error::new(sign, rule))?))
}

fn conversion_from(
    call: &Call,
    types: &Types,
    expression: &TokenTree,
    source: &Source,
) -> syn::Result<TokenStream> {
    if let Some(target) = &types.target {
        return TargetCall { call, target, number: types.number.as_ref(), source }
            .conversion(expression);
    }
    let (root, parser) = (&call.root, CallParser::new(call));
    let number = types.number.as_ref().map_or(quote!(_), |number| quote!(#number));
    let convert = |method| emit::conversion(root, expression, &number, call.default_float, method);
    Ok(match parser.decibel_unit(source) {
        // Decibels are stored as they are. Multiplying by one only gives the number its type.
        Some(unit) => {
            emit::quantity(root, &unit, convert(quote!(amount::<()>(1.0, false).si_value())))
        }
        None => convert(emit::conversion_method(parser.unit(source)?)),
    })
}

/// Adds a warning to the value if a word that was read as a unit may be meant as a variable.
pub fn warn_of(variable: Option<PossibleVariable>, value: TokenStream) -> TokenStream {
    let Some(PossibleVariable { name, span, is_forwarded, .. }) = variable else { return value };
    let unit =
        if is_forwarded { "forward it as a `tt`".into() } else { format!("write `1 {name}`") };
    let note = format!(
        "`{name}` is read as a unit; for a variable, write `{{ {name} }}` before its unit; \
         for the unit, {unit}"
    );
    diagnostics::with_warning(span, &note, value)
}

/// Improves the `error` for a text that has a word where its number should be, as `speed m/s` has.
/// If the call would work with braces, the new error spells that call out.
fn advise_braces(
    call: &Call,
    types: &Types,
    variable: &PossibleVariable,
    error: syn::Error,
) -> syn::Result<TokenStream> {
    let (name, options) = (&variable.name, CallParser::new(call).options());
    let is_unit: bool = parse_unit_by_grammar(name, Expected::ANY_WITH_CUSTOM, &options).is_ok();
    if is_unit && !variable.precedes_unit {
        return Err(error);
    }
    let split = variables::unit_after_expression(&call.tokens).map(|at| call.tokens.split_at(at));
    let corrected = split.and_then(|(number, unit)| {
        let number = TokenStream::from_iter(number.iter().cloned());
        let braced: TokenTree = Group::new(Delimiter::Brace, number.clone()).into();
        let value = conversion(call, types, &braced, unit).ok()?;
        let unit = Source::from_tokens(unit).ok()?;
        let target = types.target.as_ref().map_or(String::new(), |target| format!("{target}: "));
        Some((format!("qty!({target}{{ {number} }} {})", unit.as_written()), value))
    });
    let Some((corrected_call, value)) = corrected else {
        let advice = format!("{error}; for a variable, write `{{ {name} }}` before its unit");
        // The error may end in a question, such as "did you mean `km`?".
        return Err(syn::Error::new(variable.span, advice.replace("?;", "?")));
    };
    let advice = format!("a Rust expression needs braces: write `{corrected_call}`");
    Ok(diagnostics::error_except_in_editor(syn::Error::new(variable.span, advice), value))
}
