//! Expands `define!` to a module of custom units.
//!
//! For `define!(mod shop = "EUR = base")`, the module `shop` gets:
//!
//! - a marker type for each base, such as `shop::dim::EUR`;
//! - the table of its units as a `static`, for parsing at run time;
//! - its own `qty!`, `unit!` and so on. A procedural macro cannot look at other items, so these are
//!   `macro_rules!` that pass the text of the definitions along with each call. `module` reads it again.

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

/// The input of the macro: `pub mod name in crate::parent = file "path"`.
struct Declaration {
    /// The attributes and the visibility.
    head: TokenStream,
    name: Ident,
    /// The path from the crate's root to the call, such as `::money`. It is empty at the root.
    parent: TokenStream,
    /// Whether `text` is the path of a file, and not the definitions themselves.
    is_file: bool,
    text: LitStr,
}

const USAGE: &str = "expected `mod name = \"definitions\"` or `mod name = file \"path\"`, \
    with `in crate::path` after the name anywhere but at the crate's root";

fn parse_declaration(input: ParseStream<'_>) -> syn::Result<Declaration> {
    let tokens_until = |is_end: fn(ParseStream<'_>) -> bool| {
        std::iter::from_fn(|| (!is_end(input)).then(|| input.parse::<TokenTree>().ok())?)
            .collect::<TokenStream>()
    };
    let head = tokens_until(|input| input.peek(Token![mod]));
    let (_, name) = (input.parse::<Token![mod]>()?, input.parse()?);
    let mut parent = TokenStream::new();
    if input.parse::<Option<Token![in]>>()?.is_some() {
        input.parse::<Token![crate]>()?;
        parent = tokens_until(|input| input.peek(Token![=]));
    }
    input.parse::<Token![=]>()?;
    let is_file = match input.parse::<Option<Ident>>()? {
        Some(word) if word != "file" => return Err(syn::Error::new(word.span(), USAGE)),
        word => word.is_some(),
    };
    Ok(Declaration { head, name, parent, is_file, text: input.parse()? })
}

/// The text of a file, and an `include_bytes!` that makes cargo rebuild the crate when it changes.
fn read_file(path: &LitStr) -> syn::Result<(String, TokenStream)> {
    let package = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let full_path = Path::new(&package).join(path.value());
    let text = fs::read_to_string(&full_path).map_err(|why| {
        let message = format!("cannot read {:?} from the package's root: {why}", path.value());
        syn::Error::new(path.span(), message)
    })?;
    let full_path = full_path.to_string_lossy();
    let dependency =
        quote! { const _: &[::core::primitive::u8] = ::core::include_bytes!(#full_path); };
    Ok((text, dependency))
}

/// The definitions with their bad lines blanked. The module is still built from the rest, so that
/// one mistake does not cause an error at every use of every other unit.
fn without_bad_lines(mut text: String) -> (String, Arc<Definitions>) {
    // Each try reads the whole text again, so after this many, all of the text is dropped.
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

/// The expansion of `define!`.
pub fn module(Call { root, tokens, .. }: Call) -> syn::Result<TokenStream> {
    let Declaration { head, name, parent, is_file, text: literal } = parse_declaration
        .parse2(tokens.into_iter().collect())
        .map_err(|error| syn::Error::new(error.span(), USAGE))?;
    let (text, file_dependency) =
        if is_file { read_file(&literal)? } else { (literal.value(), TokenStream::new()) };
    let error = module::definitions(&text).err().map(|error| {
        let file =
            if is_file { format!("{}, ", literal.value().escape_debug()) } else { String::new() };
        syn::Error::new(literal.span(), format!("{file}{error}")).into_compile_error()
    });
    let (text, definitions) = without_bad_lines(text);
    // The hash tells this module's bases and exported macros from those of every other module.
    let mut hasher = DefaultHasher::new();
    (env::var("CARGO_CRATE_NAME").ok(), parent.to_string(), name.to_string(), &text)
        .hash(&mut hasher);
    let hash = hasher.finish();
    let markers = (0..definitions.bases.len()).map(|slot| marker(&root, &definitions, slot, hash));
    // Only a plain `pub` exports the macros. `pub(crate)` ends in a group.
    let is_public =
        matches!(head.clone().into_iter().last(), Some(TokenTree::Ident(last)) if last == "pub");
    let (table, macros) =
        (table(&root, &definitions), macros(&root, &name, &parent, &text, hash, is_public));
    Ok(quote! {
        #error

        #[allow(dead_code, unused_imports, unused_macros)]
        #head mod #name {
            #![doc = "Units of this crate's own."]

            #file_dependency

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

/// The marker type of the base in a slot.
fn marker(root: &TokenTree, definitions: &Definitions, slot: usize, hash: u64) -> TokenStream {
    let (name, symbol) = (module::marker(definitions, slot), &*definitions.bases[slot]);
    // The trait solver sorts the bases of a product by a key, so that `EUR*px` and `px*EUR` are one
    // type. The key is a type-level list of octal digits: a 0, 30 bits of the hash, and the slot.
    let hash_digits = (0..10).map(|at| hash >> (3 * at) & 7);
    let digits = [0].into_iter().chain(hash_digits).chain([slot as u64 / 8, slot as u64 % 8]);
    let digits = digits.rev().map(Literal::u64_unsuffixed);
    let key = digits.fold(quote!(()), |rest, digit| quote!(#root::__private::Digit<#digit, #rest>));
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

/// The table as a constant expression.
fn table(root: &TokenTree, definitions: &Definitions) -> TokenStream {
    let dimension = |dimension: Dimension| {
        let halves = dimension.halves().map(|halves| emit::integer(halves.into()));
        quote!(#root::Dimension::from_halves([#(#halves),*]).unwrap())
    };
    let unit = |&(unit, prefixes): &(UnitDef, u64)| {
        let (factor, origin) = (emit::factor(root, unit.factor), emit::origin(root, unit.origin));
        let [si, custom] = [unit.dimension, unit.custom].map(dimension);
        quote!((#root::__private::UnitDef { factor: #factor, dimension: #si, origin: #origin, custom: #custom }, #prefixes))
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

/// The module's macros. Each calls the macro of the same name in `units`, with the definitions and
/// the module's path before its input.
///
/// `#[macro_export]` puts a macro at the crate's root, so each gets a name that is unique by its
/// hash. rustc also refuses a path to such a macro if an expansion made it, so a `use` in the
/// module gives it its usual name. The macro of `units` is reached through the module too, since
/// the calling crate may not depend on `units` itself.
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
    let one_macro = |public: &str| {
        let (unique, alias) =
            (format_ident!("__{public}_{hash:016x}"), format_ident!("__{public}"));
        let docs = format!("The `{public}!` of the units crate, with this module's units too.");
        let public = Ident::new(public, Span::call_site());
        // `serde_unit!` is itself a `macro_rules!`, and takes the definitions through a helper.
        let (inner, arguments) = match public == "serde_unit" {
            true => (quote!(__own_serde_unit), quote!({ (#text #path) #dollar(#dollar input)* })),
            false => (quote!(#public), quote!({ @(#text #path) #dollar(#dollar input)* })),
        };
        quote! {
            #[doc(hidden)]
            #visibility use #root::#inner as #alias;

            #[doc(hidden)]
            #export
            macro_rules! #unique {
                (#dollar(#dollar input:tt)*) => { #path::#alias! #arguments };
            }

            #[doc = #docs]
            #[doc(inline)]
            #visibility use #unique as #public;
        }
    };
    ["qty", "unit", "Qty", "Unit", "scaled", "Scaled", "serde_unit"]
        .into_iter()
        .map(one_macro)
        .collect()
}
