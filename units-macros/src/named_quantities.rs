//! Generates the type aliases of `units::si` and `units::f32::si`, such as `Length`, with their
//! documentation. There is one alias for each named quantity in the catalogue.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use units_grammar::catalogue::{self, NamedQuantity};

use crate::call::Call;
use crate::emit;

fn all() -> impl Iterator<Item = &'static NamedQuantity> {
    catalogue::quantities().iter().chain(catalogue::aliases())
}

/// The tokens of the call are the default number type of the aliases: `f64` or `f32`.
pub fn aliases(Call { root, tokens, .. }: Call) -> syn::Result<TokenStream> {
    let float = TokenStream::from_iter(tokens);
    let is_f32 = float.to_string() == "f32";
    let module = if is_f32 { "units::f32" } else { "units" };
    let alias = |named: &NamedQuantity| {
        let (name, docs) = (Ident::new(named.name, Span::call_site()), docs(named, module));
        let dimension = emit::dimension(&root, named.dimension, None, &Default::default());
        quote! {
            #[doc = #docs]
            pub type #name<T = #float> = #root::Quantity<#dimension, T>;
        }
    };
    let point = |name: &&str| {
        let docs = format!(
            "A [point on a temperature scale](crate::Temperature).\n\n\
             ```\n\
             let ice: {module}::si::{name} = {module}::qty!(0 degC);\n\
             assert_eq!(ice.si_value(), 273.15);\n\
             ```"
        );
        let name = Ident::new(name, Span::call_site());
        quote!(#[doc = #docs] pub type #name<T = #float> = #root::Temperature<T>;)
    };
    // For `f64`, `si::Temperature` is the struct itself and needs no alias.
    let points = &["ThermodynamicTemperature", "Temperature"][..1 + usize::from(is_f32)];
    Ok(all().map(alias).chain(points.iter().map(point)).collect())
}

fn docs(named: &NamedQuantity, module: &str) -> String {
    let NamedQuantity { name, unit, dimension } = named;
    let synonyms = all().filter(|other| other.dimension == *dimension && other.name != *name);
    let synonyms: Vec<String> = synonyms.map(|other| format!("[`{}`]", other.name)).collect();
    let mut notes = match synonyms.is_empty() {
        true => String::new(),
        false => format!(" It is the same type as {}.", synonyms.join(", ")),
    };
    notes += match *name {
        "MagneticSusceptibility" => {
            " This is the quantity in `m/H`; volume susceptibility is a [`Ratio`]."
        }
        "MagneticMoment" => " What uom calls so, in `A*m^2`, is a [`MagneticDipoleMoment`].",
        _ => "",
    };
    let suffix = if *unit == "1" { String::new() } else { format!(" {unit}") };
    format!(
        "A quantity in `{unit}`.{notes}\n\n\
         ```\n\
         let x: {module}::si::{name} = {module}::qty!(\"2.5{suffix}\");\n\
         assert_eq!(x.value_in(units::unit!(\"{unit}\")), 2.5);\n\
         ```"
    )
}
