//! Generates a type alias for each named quantity in the catalogue.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use units_grammar::catalogue::{self, NamedQuantity};

use crate::call::Call;
use crate::emit;

pub fn aliases(Call { root, .. }: Call) -> syn::Result<TokenStream> {
    let alias = |named: &NamedQuantity| {
        let (name, docs) = (Ident::new(named.name, Span::call_site()), docs(named));
        let dimension = emit::dimension(&root, named.dimension);
        quote! {
            #[doc = #docs]
            pub type #name<T = f64> = #root::Quantity<#dimension, T>;
        }
    };
    Ok(catalogue::quantities().iter().map(alias).collect())
}

fn docs(named: &NamedQuantity) -> String {
    let NamedQuantity { name, unit, dimension } = named;
    let twins =
        catalogue::quantities().iter().filter(|q| q.dimension == *dimension && q.name != *name);
    let mut notes: String =
        twins.map(|twin| format!(" It is the same type as [`{}`].", twin.name)).collect();
    if *name == "MagneticSusceptibility" {
        notes += " This is the quantity in `m/H`; volume susceptibility is a [`Ratio`].";
    }
    let written = if *unit == "1" { String::new() } else { format!(" {unit}") };
    format!(
        "A quantity in `{unit}`.{notes}\n\n\
         ```\n\
         let x: units::si::{name} = units::qty!(\"2.5{written}\");\n\
         assert_eq!(x.value_in(units::unit!(\"{unit}\")), 2.5);\n\
         ```"
    )
}
