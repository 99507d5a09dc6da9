//! The first stage: takes the arguments of a macro apart.
//!
//! The fullest call is `qty!(Torque: { x } N*m, f32)`, with a target type, a Rust expression, a
//! unit and a number type. Each `take_…` method removes one part, and what remains goes on to
//! `source`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::module::Module;

/// One call of a macro.
pub struct Call {
    /// The path of the `units` crate.
    pub root: TokenTree,
    /// The arguments that have not been taken yet.
    pub tokens: Vec<TokenTree>,
    /// The `define!` module whose macro was called, if any.
    pub module: Option<Module>,
    /// The number type if the call names none: `f32` for the macros in `units::f32`.
    pub default_float: Float,
}

impl Call {
    pub fn new(input: TokenStream) -> syn::Result<Call> {
        let mut tokens = input.into_iter();
        let missing = || syn::Error::new(Span::call_site(), "call this through the `units` crate");
        let root = tokens.next().ok_or_else(missing)?;
        let mut tokens: Vec<TokenTree> = tokens.collect();
        tokens.pop_if(|last| is_comma(last));
        let module = Module::take(&mut tokens)?;
        Ok(Call { root, tokens, module, default_float: Float::F64 })
    }

    /// Removes the type after the first comma, as in `Qty!["N/m", f32]`.
    pub fn take_type(&mut self) -> Option<TokenStream> {
        let comma = self.tokens.iter().position(is_comma)?;
        Some(self.tokens.drain(comma..).skip(1).collect())
    }

    /// Removes the number type from the end, as in `qty!(3 m, f32)`. A comma that no type follows
    /// belongs to the quantity, as in `1,5 m` and `5 ft, and 3 in`.
    pub fn take_number_type(&mut self) -> Option<NumberType> {
        let starts_number_type = |pair: &[TokenTree]| {
            is_comma(&pair[0]) && starts_type(&pair[1]) && pair[1].to_string() != "and"
        };
        let comma = 1 + self.tokens.get(1..)?.windows(2).position(starts_number_type)?;
        let written: TokenStream = self.tokens.drain(comma..).skip(1).collect();
        Some(
            Float::from_name(&written.to_string())
                .map_or(NumberType::Other(written), NumberType::Float),
        )
    }

    /// Removes the target type and its colon from the start, as in `qty!(si::Torque: 12 N*m)`.
    pub fn take_target(&mut self) -> Option<TokenStream> {
        let is_colon = |at: usize| self.tokens.get(at).is_some_and(|token| is_punct(token, ':'));
        let is_single_colon = |&at: &usize| is_colon(at) && !is_colon(at - 1) && !is_colon(at + 1);
        let colon = (1..self.tokens.len())
            .find(is_single_colon)
            .filter(|_| starts_type(&self.tokens[0]))?;
        Some(self.tokens.drain(..=colon).take(colon).collect())
    }

    /// Removes a Rust expression from the start: `{ x }`, or an `$x:expr` that stands before a
    /// unit.
    ///
    /// What a user's `macro_rules!` forwards as an `expr` arrives as a group with
    /// `Delimiter::None`.
    pub fn take_expression(&mut self) -> Option<TokenTree> {
        if let [TokenTree::Group(all)] = &self.tokens[..]
            && all.delimiter() == Delimiter::None
            && all.stream().into_iter().count() > 1
            && !is_literal(all.stream())
        {
            // The whole quantity was forwarded, such as `3 * m / s`. Treat it as if written here.
            self.tokens = all.stream().into_iter().collect();
            return None;
        }
        let TokenTree::Group(first) = self.tokens.first()? else { return None };
        let is_expression = match first.delimiter() {
            Delimiter::Brace => true,
            Delimiter::None => self.tokens.len() > 1 && !is_literal(first.stream()),
            _ => false,
        };
        // A new group has the macro's span, so rustc does not warn the user of needless braces.
        let expression = Group::new(first.delimiter(), first.stream());
        is_expression.then(|| self.tokens.remove(0)).map(|_| expression.into())
    }
}

fn is_punct(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

fn is_comma(token: &TokenTree) -> bool {
    is_punct(token, ',')
}

fn starts_type(token: &TokenTree) -> bool {
    match token {
        TokenTree::Ident(_) => true,
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().next().is_some_and(|first| starts_type(&first))
        }
        other => is_punct(other, ':') || is_punct(other, '<'),
    }
}

/// Whether the tokens are one literal, with or without a minus sign.
pub fn is_literal(tokens: TokenStream) -> bool {
    let is_minus = |token: &TokenTree| is_punct(token, '-');
    match &tokens.into_iter().skip_while(is_minus).collect::<Vec<_>>()[..] {
        [TokenTree::Literal(_)] => true,
        [TokenTree::Group(inner)] => {
            inner.delimiter() == Delimiter::None && is_literal(inner.stream())
        }
        _ => false,
    }
}

/// A float that the call names as `f32` or `f64`, so that the macro can emit a plain literal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Float {
    F32,
    F64,
}

impl Float {
    pub fn from_name(name: &str) -> Option<Float> {
        match name {
            "f32" => Some(Float::F32),
            "f64" => Some(Float::F64),
            _ => None,
        }
    }
}

impl ToTokens for Float {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Float::F32 => quote!(::core::primitive::f32),
            Float::F64 => quote!(::core::primitive::f64),
        });
    }
}

/// The type of a quantity's number.
#[derive(Clone)]
pub enum NumberType {
    Float(Float),
    /// Any other type, which may be an alias or a type parameter.
    Other(TokenStream),
}

impl ToTokens for NumberType {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            NumberType::Float(float) => float.to_tokens(tokens),
            NumberType::Other(written) => written.to_tokens(tokens),
        }
    }
}
