//! `define!`: a module with a marker for each base, the table of its units, and macros that carry
//! the definitions to each call.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::sync::Arc;
use std::{env, fs};

use proc_macro2::{Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{LitStr, Token};
use units_grammar::{Definitions, Dimension, UnitDef};

use crate::call::Call;
use crate::{emit, module};

struct Declaration {
    /// The attributes and the visibility.
    head: TokenStream,
    name: Ident,
    /// The modules from the crate's root, each after `::`.
    parent: TokenStream,
    is_file: bool,
    text: LitStr,
}

const USAGE: &str = "expected `mod name = \"definitions\"` or `mod name = file \"path\"`, \
    with `in crate::path` after the name anywhere but at the crate's root";

fn declaration(input: ParseStream<'_>) -> syn::Result<Declaration> {
    let until = |is_end: fn(ParseStream<'_>) -> bool| {
        std::iter::from_fn(|| (!is_end(input)).then(|| input.parse::<TokenTree>().ok())?)
            .collect::<TokenStream>()
    };
    let head = until(|input| input.peek(Token![mod]));
    let (_, name) = (input.parse::<Token![mod]>()?, input.parse()?);
    let mut parent = TokenStream::new();
    if input.parse::<Option<Token![in]>>()?.is_some() {
        input.parse::<Token![crate]>()?;
        parent = until(|input| input.peek(Token![=]));
    }
    input.parse::<Token![=]>()?;
    let is_file = match input.parse::<Option<Ident>>()? {
        Some(word) if word != "file" => return Err(syn::Error::new(word.span(), USAGE)),
        word => word.is_some(),
    };
    Ok(Declaration { head, name, parent, is_file, text: input.parse()? })
}

/// The text of a file, and an item that makes the compiler watch it.
fn file(path: &LitStr) -> syn::Result<(String, TokenStream)> {
    let whole =
        Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path.value());
    let text = fs::read_to_string(&whole).map_err(|why| {
        syn::Error::new(
            path.span(),
            format!("cannot read {:?} from the package's root: {why}", path.value()),
        )
    })?;
    let whole = whole.to_string_lossy();
    Ok((
        text,
        quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#whole);
        ),
    ))
}

/// The definitions without their bad lines, so that one mistake draws no errors from the others' uses.
fn good_lines(mut text: String) -> (String, Arc<Definitions>) {
    const MAX_TRIES: usize = 8;
    for tries in 0.. {
        let at = match module::definitions(&text) {
            Ok(definitions) => return (text, definitions),
            Err(error) => error.span().start,
        };
        let start = text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let end = text[at..].find(['\n', '\r']).map_or(text.len(), |end| at + end);
        text.replace_range(if tries < MAX_TRIES { start..end } else { 0..text.len() }, "");
    }
    unreachable!("an empty text has no mistake")
}

pub fn module(Call { root, tokens, .. }: Call) -> syn::Result<TokenStream> {
    let Declaration { head, name, parent, is_file, text: literal } = declaration
        .parse2(tokens.into_iter().collect())
        .map_err(|error| syn::Error::new(error.span(), USAGE))?;
    let (text, watched) =
        if is_file { file(&literal)? } else { (literal.value(), TokenStream::new()) };
    let error = module::definitions(&text).err().map(|error| {
        let file =
            if is_file { format!("{}, ", literal.value().escape_debug()) } else { String::new() };
        syn::Error::new(literal.span(), format!("{file}{error}")).into_compile_error()
    });
    let (text, definitions) = good_lines(text);
    let mut hasher = DefaultHasher::new();
    (env::var("CARGO_CRATE_NAME").ok(), parent.to_string(), name.to_string(), &text)
        .hash(&mut hasher);
    let hash = hasher.finish();
    let markers = (0..definitions.bases.len()).map(|slot| marker(&root, &definitions, slot, hash));
    let is_public =
        matches!(head.clone().into_iter().last(), Some(TokenTree::Ident(last)) if last == "pub");
    let (table, macros) =
        (table(&root, &definitions), macros(&root, &name, &parent, &text, hash, is_public));
    Ok(quote! {
        #error

        #[allow(dead_code, unused_imports, unused_macros)]
        #head mod #name {
            #![doc = "Units of this crate's own."]

            #watched

            /// A marker for each base.
            pub mod dim { #(#markers)* }

            #root::__if_alloc! {{
                #[doc(hidden)]
                pub static __DEFINITIONS: #root::__private::Definitions = #table;

                /// The language with this module's units.
                pub fn formats() -> #root::Formats {
                    #root::Formats::new().with_table(::core::clone::Clone::clone(&__DEFINITIONS))
                }
            } {}}

            #macros
        }
    })
}

fn marker(root: &TokenTree, definitions: &Definitions, slot: usize, hash: u64) -> TokenStream {
    let (name, symbol) = (module::marker(definitions, slot), &*definitions.bases[slot]);
    let place = [slot as u64 / 8, slot as u64 % 8];
    let digits = [0].into_iter().chain((0..10).map(|at| hash >> (3 * at) & 7)).chain(place);
    let key = digits
        .rev()
        .map(Literal::u64_unsuffixed)
        .fold(quote!(()), |rest, digit| quote!(#root::__private::Digit<#digit, #rest>));
    let docs = format!("The dimension of `{symbol}`, to the power `N / D`.");
    quote! {
        #[doc = #docs]
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        pub struct #name<const __N: i8 = 1, const __D: i8 = 1> {}

        impl #root::__private::Family for #name {
            type Key = #key;
            type To<const __N: i8, const __D: i8> = #name<__N, __D>;
        }

        impl<const __N: i8, const __D: i8> #root::__private::OwnMarker for #name<__N, __D> {
            type Base = #name;
            type AsMetre = #root::dim::m<__N, __D>;
            const BASE: #root::__private::OwnBase = #root::__if_alloc!(
                { #root::__private::OwnBase { symbol: #symbol, definitions: &super::__DEFINITIONS } }
                { #root::__private::OwnBase { symbol: #symbol } }
            );
        }
    }
}

fn table(root: &TokenTree, definitions: &Definitions) -> TokenStream {
    let dimension = |dimension: Dimension| {
        let halves = dimension.halves().map(|halves| emit::integer(halves.into()));
        quote!(#root::Dimension::from_halves([#(#halves),*]).unwrap())
    };
    let unit = |(UnitDef { factor, dimension: si, origin, custom: own }, prefixes): &(
        UnitDef,
        u64,
    )| {
        let (factor, origin) = (emit::factor(root, *factor), emit::origin(root, *origin));
        let [si, own] = [*si, *own].map(dimension);
        quote!((#root::__private::UnitDef { factor: #factor, dimension: #si, origin: #origin, custom: #own }, #prefixes))
    };
    let Definitions { bases, units, symbols, names, hides } = definitions;
    let borrowed = quote!(#root::__private::Cow::Borrowed);
    let (bases, units) = (bases.iter(), units.iter().map(unit));
    let [symbols, names] = [symbols, names].map(|rows| {
        let rows = rows.iter().map(|(spelling, unit)| quote!((#borrowed(#spelling), #unit)));
        quote!(#borrowed(&[#(#rows),*]))
    });
    quote!(#root::__private::Definitions {
        bases: #borrowed(&[#(#borrowed(#bases)),*]),
        units: #borrowed(&const { [#(#units),*] }),
        symbols: #symbols,
        names: #names,
        hides: #hides,
    })
}

/// A macro that an expansion exports can be named only by `use`, and only under a name of its own.
fn macros(
    root: &TokenTree,
    name: &Ident,
    parent: &TokenStream,
    text: &str,
    hash: u64,
    is_public: bool,
) -> TokenStream {
    // With the span of the user's own token, `$crate` is the user's crate.
    let mut dollar = Punct::new('$', Spacing::Alone);
    dollar.set_span(name.span());
    let path = quote_spanned!(name.span()=> #dollar crate #parent :: #name);
    let (export, visibility) = if is_public {
        (quote!(#[macro_export]), quote!(pub))
    } else {
        (quote!(), quote!(pub(crate)))
    };
    let each = |own: &str| {
        let (hidden, alias) = (format_ident!("__{own}_{hash:016x}"), format_ident!("__{own}"));
        let docs = format!("The `{own}!` of the units crate, with this module's units too.");
        let own = Ident::new(own, Span::call_site());
        let (inner, call) = match own == "serde_unit" {
            true => (quote!(__own_serde_unit), quote!({ (#text #path) #dollar(#dollar input)* })),
            false => (quote!(#own), quote!({ @(#text #path) #dollar(#dollar input)* })),
        };
        quote! {
            #[doc(hidden)]
            #visibility use #root::#inner as #alias;

            #[doc(hidden)]
            #export
            macro_rules! #hidden {
                (#dollar(#dollar input:tt)*) => { #path::#alias! #call };
            }

            #[doc = #docs]
            #[doc(inline)]
            #visibility use #hidden as #own;
        }
    };
    ["qty", "unit", "Qty", "Unit", "scaled", "Scaled", "serde_unit"].into_iter().map(each).collect()
}
