//! Recovers the units of a `define!` module when one of its macros, such as `shop::qty!`, is
//! called.
//!
//! A procedural macro cannot look at other items. So the macros that `define!` writes pass the text
//! of the definitions and the module's path along with each call, and this file parses that text.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use units_grammar::{Definitions, Error, Options};

/// The `define!` module that a call came through.
#[derive(Clone)]
pub struct Module {
    pub path: TokenStream,
    pub definitions: Arc<Definitions>,
}

/// The definitions by their text. rustc expands all of a crate's macros in one process, so each
/// text is parsed once.
static CACHE: LazyLock<Mutex<HashMap<String, Arc<Definitions>>>> = LazyLock::new(Mutex::default);

/// The cache is emptied at this size, because an editor's process lives long and sees every version
/// of a text that is being typed.
const MAX_CACHED: usize = 64;

/// Parses the text of a `define!`, or finds it in the cache.
pub fn definitions(text: &str) -> Result<Arc<Definitions>, Error> {
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(cached) = cache.get(text) {
        return Ok(cached.clone());
    }
    let definitions = Arc::new(units_grammar::read_definitions(text, true, &Options::new())?);
    if cache.len() == MAX_CACHED {
        cache.clear();
    }
    cache.insert(text.into(), definitions.clone());
    Ok(definitions)
}

impl Module {
    /// Removes `@("definitions" path)` from the start of a call, where a module's macros put it.
    pub fn take(tokens: &mut Vec<TokenTree>) -> syn::Result<Option<Module>> {
        let [TokenTree::Punct(at), TokenTree::Group(group), ..] = &tokens[..] else {
            return Ok(None);
        };
        let mut inside = group.stream().into_iter();
        let Some(text) = inside.next().filter(|_| at.as_char() == '@') else { return Ok(None) };
        let text: syn::LitStr = syn::parse2(text.into())?;
        let definitions =
            definitions(&text.value()).map_err(|error| syn::Error::new(text.span(), error))?;
        tokens.drain(..2);
        Ok(Some(Module { path: inside.collect(), definitions }))
    }
}

/// The name of the marker type of the base with the index `slot`. It is the first spelling of the
/// base that is a Rust identifier, so `€, EUR = base` gives `EUR`.
pub fn marker(definitions: &Definitions, slot: usize) -> Ident {
    let base = &definitions.bases[slot];
    let unit = definitions.symbols.iter().find(|(symbol, _)| symbol == base).map(|row| row.1);
    let rows = definitions.symbols.iter().chain(definitions.names.iter());
    let others = rows.filter(|row| Some(row.1) == unit).map(|row| &row.0);
    let mut names = [base]
        .into_iter()
        .chain(others)
        .filter(|name| name.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_'));
    let name = names.find_map(|name| syn::parse_str::<Ident>(name).ok());
    name.unwrap_or_else(|| Ident::new(&format!("Base{slot}"), Span::call_site()))
}
