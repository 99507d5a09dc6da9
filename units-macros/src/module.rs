//! The module of `define!` that a call comes from.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use units_grammar::{Definitions, Error, Options};

#[derive(Clone)]
pub struct Module {
    pub path: TokenStream,
    pub definitions: Arc<Definitions>,
}

/// A compiler expands all of a crate's macros in one process, so each text is read once.
static READ: LazyLock<Mutex<HashMap<String, Arc<Definitions>>>> = LazyLock::new(Mutex::default);

/// An editor's process lives long, and sees each version of a text.
const MAX_KEPT: usize = 64;

pub fn definitions(text: &str) -> Result<Arc<Definitions>, Error> {
    let mut read = READ.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = read.get(text) {
        return Ok(known.clone());
    }
    let definitions = Arc::new(units_grammar::read_definitions(text, true, &Options::new())?);
    if read.len() == MAX_KEPT {
        read.clear();
    }
    read.insert(text.into(), definitions.clone());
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

/// The name of the marker of the base in a slot: the first of its spellings that can be a type's.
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
