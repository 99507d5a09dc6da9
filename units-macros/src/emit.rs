//! Writes values and types as Rust.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_grammar::{Base, Dimension, Exact, Factor, Origin, Scale, gcd};

use crate::algebra::fraction;
use crate::call::Float;

pub trait FloatLiteral: Copy {
    fn tokens(self) -> TokenStream;
}

macro_rules! float_literal {
    ($float:ident, $suffixed:ident) => {
        impl FloatLiteral for $float {
            fn tokens(self) -> TokenStream {
                let size = match self.is_finite() {
                    true => Literal::$suffixed(self.abs()).into_token_stream(),
                    false => quote!(::core::primitive::$float::INFINITY),
                };
                if self.is_sign_negative() { quote!(-#size) } else { size }
            }
        }
    };
}

float_literal!(f32, f32_suffixed);
float_literal!(f64, f64_suffixed);

/// The tuple of the factors that are present; one stands bare.
pub fn dimension(root: &TokenTree, dimension: Dimension) -> TokenStream {
    let present = Base::ALL.into_iter().zip(dimension.halves()).filter(|&(_, halves)| halves != 0);
    let mut factors: Vec<TokenStream> =
        present.map(|(base, halves)| marker(root, base, halves)).collect();
    if factors.len() == 1 { factors.remove(0) } else { quote!((#(#factors),*)) }
}

fn marker(root: &TokenTree, base: Base, halves: i8) -> TokenStream {
    let name = Ident::new(base.symbol(), Span::call_site());
    let (numerator, denominator) = fraction(halves.into());
    let (numerator, denominator) =
        (Literal::i32_unsuffixed(numerator), Literal::i32_unsuffixed(denominator));
    match halves {
        2 => quote!(#root::dim::#name),
        _ if halves % 2 == 0 => quote!(#root::dim::#name<#numerator>),
        _ => quote!(#root::dim::#name<#numerator, #denominator>),
    }
}

pub fn quantity(
    root: &TokenTree,
    of: Dimension,
    is_point: bool,
    value: TokenStream,
) -> TokenStream {
    if is_point {
        return quote!(#root::Temperature::from_si(#value));
    }
    let dimension = dimension(root, of);
    quote!(#root::Quantity::<#dimension, _>::from_si(#value))
}

/// The SI value of an expression, by the arithmetic that `Unit::quantity` does. The literals have
/// no suffix, so that the expression decides the type, and no call, so that `const` allows it.
pub fn conversion(expression: &TokenTree, scale: Scale, float: Option<Float>) -> TokenStream {
    let literal = |value: f64| match float {
        Some(Float::F32) => Literal::f32_suffixed(value as f32),
        None if (value as f32).is_normal() => Literal::f64_unsuffixed(value),
        _ => Literal::f64_suffixed(value),
    };
    let number = match scale.origin {
        Origin::Above(_) => {
            let zero = literal(scale.zero_in_steps());
            quote!(((#expression) + #zero))
        }
        Origin::None | Origin::AbsoluteZero => quote!((#expression)),
    };
    match scale.factor.as_float() {
        (divisor, true) => {
            let divisor = literal(divisor);
            quote!(#number / #divisor)
        }
        (multiplier, false) => {
            let multiplier = literal(multiplier);
            quote!(#number * #multiplier)
        }
    }
}

pub fn unit(root: &TokenTree, scale: Scale, symbol: &str) -> TokenStream {
    let (size, divides) = scale.factor.as_float();
    let (exact, size) = (factor(root, scale.factor), size.tokens());
    let dimension = dimension(root, scale.dimension);
    let step = quote!(#root::__private::new_unit::<#dimension>(#symbol, #exact, #size, #divides));
    let zero = match scale.origin {
        Origin::None => return quote!(const { #step }),
        Origin::AbsoluteZero => quote!(#root::__private::Origin::AbsoluteZero),
        Origin::Above(kelvins) => {
            let kelvins = factor(root, kelvins);
            quote!(#root::__private::Origin::Above(#kelvins))
        }
    };
    let steps = scale.zero_in_steps().tokens();
    quote!(const { #root::__private::new_scale(#step, #zero, #steps) })
}

fn factor(root: &TokenTree, factor: Factor) -> TokenStream {
    let Factor { numerator, denominator, twos, fives, pi, rounded } = factor;
    quote!(#root::__private::Factor {
        numerator: #numerator,
        denominator: #denominator,
        twos: #twos,
        fives: #fives,
        pi: #pi,
        rounded: #rounded,
    })
}

/// The magnitude as a `units::Scale`, in lowest terms.
pub fn scale(root: &TokenTree, size: Exact) -> Option<TokenStream> {
    if size.count == 0 {
        return Some(quote!(#root::Scale<0>));
    }
    let (top, bottom) = size.factor.ratio()?;
    let common = gcd(size.count, bottom);
    let numerator = Literal::u128_unsuffixed(top.checked_mul(size.count / common)?);
    let denominator = Literal::u128_unsuffixed(bottom / common);
    let pi = Literal::i8_unsuffixed(size.factor.pi.try_into().ok()?);
    Some(quote!(#root::Scale<#numerator, #denominator, #pi>))
}
