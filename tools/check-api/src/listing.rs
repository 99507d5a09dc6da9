//! Turns the exported items and their `impl`s into lines, one for each thing that users can rely on.
//!
//! A compatible change must only add lines, and a breaking change must remove one. So `const` has
//! a line of its own, because it may be added. But all variants of an exhaustive enum share a line,
//! as do the required items of a trait, because one more of those breaks users' code.

use std::collections::BTreeSet;

use rustdoc_types::{
    Attribute, Crate, Enum, Id, Impl, Item, ItemEnum, ReprKind, Struct, StructKind, Trait, Type,
    VariantKind,
};

use crate::exports::{Export, Exports, PRIVATE};
use crate::signature::{Scope, join};

/// The auto traits that stable Rust can name. rustdoc lists unstable ones too.
const AUTO_TRAITS: [&str; 5] =
    ["std::Send", "std::Sync", "std::Unpin", "std::UnwindSafe", "std::RefUnwindSafe"];

#[derive(Default)]
struct Listing(BTreeSet<String>);

/// The first of `crates` is `units`.
pub fn lines(crates: &[Crate]) -> BTreeSet<String> {
    let exports = Exports::of(crates);
    let mut listing = Listing::default();
    for Export { path, target } in &exports.all {
        let Some((krate, item)) = target else {
            listing.add(format!("use {path}"));
            continue;
        };
        match exports.public_path(krate, item.id) {
            Some(shortest) if shortest != path => listing.add(format!("use {path} = {shortest}")),
            _ => listing.add_item(path, item, Scope::new(&exports, krate)),
        }
    }
    for krate in crates {
        for item in krate.index.values() {
            if let ItemEnum::Impl(block) = &item.inner {
                listing.add_impl(
                    block,
                    Scope::new(&exports, krate),
                    std::ptr::eq(krate, &crates[0]),
                );
            }
        }
    }
    listing.0
}

/// The items that are not hidden, with their names.
fn members<'a>(krate: &'a Crate, ids: &'a [Id]) -> impl Iterator<Item = (&'a str, &'a Item)> {
    let items = ids.iter().filter_map(|id| krate.index.get(id));
    items.map(|item| (item.name.as_deref().unwrap_or_default(), item))
}

fn is_exhaustive(item: &Item) -> bool {
    !item.attrs.contains(&Attribute::NonExhaustive)
}

impl Listing {
    fn add(&mut self, line: String) {
        self.0.insert(line);
    }

    fn add_item<'a>(&mut self, path: &str, item: &'a Item, mut scope: Scope<'a>) {
        match &item.inner {
            ItemEnum::Module(_) => self.add(format!("mod {path}")),
            ItemEnum::Macro(source) => self.add_macro(path, source),
            ItemEnum::Struct(definition) => self.add_struct(path, item, definition, scope),
            ItemEnum::Enum(definition) => self.add_enum(path, item, definition, scope),
            ItemEnum::Trait(definition) => self.add_trait(path, definition, scope),
            ItemEnum::Function(function) => {
                let generics: String = scope.declare(&function.generics, None);
                let unsafety: &str = if function.header.is_unsafe { "unsafe " } else { "" };
                self.add(format!(
                    "{unsafety}fn {path}{generics}{}{}",
                    scope.signature(&function.sig),
                    scope.where_clause()
                ));
                if function.header.is_const {
                    self.add(format!("fn {path} is const"));
                }
            }
            ItemEnum::Constant { type_, .. } | ItemEnum::AssocConst { type_, .. } => {
                self.add(format!("const {path}: {}{}", scope.type_(type_), scope.where_clause()));
            }
            ItemEnum::StructField(type_) => {
                self.add(format!("field {path}: {}", scope.type_(type_)))
            }
            ItemEnum::TypeAlias(alias) => {
                let generics: String = scope.declare(&alias.generics, None);
                self.add(format!("type {path}{generics} = {}", scope.type_(&alias.type_)));
            }
            ItemEnum::AssocType { generics, bounds, .. } => {
                let generics: String = scope.declare(generics, None);
                self.add(format!("type {path}{generics}{}", scope.where_clause()));
                for bound in bounds
                    .chunks(1)
                    .map(|bound| scope.bounds(bound))
                    .filter(|bound| bound != PRIVATE)
                {
                    self.add(format!("type {path}: {bound}"));
                }
            }
            other => panic!("{path} is a {:?}, which check-api cannot list yet", other.item_kind()),
        }
    }

    /// Adds the pattern of each rule, without the names of its variables.
    fn add_macro(&mut self, path: &str, source: &str) {
        self.add(format!("macro {path}"));
        // rustdoc writes each rule as `(pattern) => { ... };`.
        let (_, rules) = source.split_once('{').unwrap_or_default();
        for pattern in rules.split_terminator("=> { ... };").filter(|rule| rule.trim() != "}") {
            let pattern: String = pattern.split_whitespace().collect();
            let parts = pattern.split('$').enumerate().map(|(index, part)| match index {
                0 => part.to_owned(),
                _ => part.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').to_owned(),
            });
            // By convention, a rule that starts with `@` is for the macro's own use.
            if !pattern.starts_with("(@") {
                self.add(format!("macro {path} takes {}", join(parts, "$")));
            }
        }
    }

    fn add_struct<'a>(
        &mut self,
        path: &str,
        item: &Item,
        definition: &'a Struct,
        mut scope: Scope<'a>,
    ) {
        let generics: String = scope.declare(&definition.generics, None);
        self.add(format!("struct {path}{generics}{}", scope.where_clause()));
        for attribute in &item.attrs {
            if let Attribute::Repr(repr) = attribute
                && repr.kind != ReprKind::Rust
            {
                self.add(format!("struct {path} has repr {:?}", repr.kind));
            }
        }
        let (form, fields, has_private): (&str, Vec<Id>, bool) = match &definition.kind {
            StructKind::Unit => ("nothing", Vec::new(), false),
            StructKind::Tuple(fields) => {
                ("a tuple", fields.iter().flatten().copied().collect(), fields.contains(&None))
            }
            StructKind::Plain { fields, has_stripped_fields } => {
                ("braces", fields.clone(), *has_stripped_fields)
            }
        };
        for (name, field) in members(scope.krate, &fields) {
            self.add_item(&format!("{path}::{name}"), field, scope.clone());
        }
        let has_hidden: bool = members(scope.krate, &fields).count() < fields.len();
        if is_exhaustive(item) && !has_private && !has_hidden {
            self.add(format!("struct {path} is built from {form} with {} fields", fields.len()));
        }
    }

    fn add_enum<'a>(
        &mut self,
        path: &str,
        item: &Item,
        definition: &'a Enum,
        mut scope: Scope<'a>,
    ) {
        let generics: String = scope.declare(&definition.generics, None);
        self.add(format!("enum {path}{generics}{}", scope.where_clause()));
        let variants = || members(scope.krate, &definition.variants);
        if is_exhaustive(item) && variants().count() == definition.variants.len() {
            self.add(format!(
                "enum {path} has only {}",
                join(variants().map(|(name, _)| name.to_owned()), ", ")
            ));
        }
        for (name, variant) in variants() {
            let ItemEnum::Variant(variant) = &variant.inner else { continue };
            let fields: Vec<Id> = match &variant.kind {
                VariantKind::Plain => Vec::new(),
                VariantKind::Tuple(fields) => fields.iter().flatten().copied().collect(),
                VariantKind::Struct { fields, .. } => fields.clone(),
            };
            let fields =
                members(scope.krate, &fields).filter_map(|(name, field)| match &field.inner {
                    ItemEnum::StructField(type_) => Some(format!("{name}: {}", scope.type_(type_))),
                    _ => None,
                });
            self.add(format!("variant {path}::{name}({})", join(fields, ", ")));
        }
    }

    fn add_trait<'a>(&mut self, path: &str, definition: &'a Trait, mut scope: Scope<'a>) {
        let generics: String = scope.declare(&definition.generics, None);
        self.add(format!(
            "trait {path}{generics}: {}{}",
            scope.bounds(&definition.bounds),
            scope.where_clause()
        ));
        if definition.is_dyn_compatible {
            self.add(format!("trait {path} is dyn compatible"));
        }
        scope.forget_bounds();
        let mut required: BTreeSet<String> = BTreeSet::new();
        for (name, member) in members(scope.krate, &definition.items) {
            self.add_item(&format!("{path}::{name}"), member, scope.clone());
            let has_default: bool = match &member.inner {
                ItemEnum::Function(function) => function.has_body,
                ItemEnum::AssocConst { value, .. } => value.is_some(),
                ItemEnum::AssocType { type_, .. } => type_.is_some(),
                _ => true,
            };
            required.extend((!has_default).then(|| name.to_owned()));
        }
        self.add(format!("trait {path} requires [{}]", join(required, ", ")));
    }

    fn add_impl<'a>(&mut self, block: &'a Impl, mut scope: Scope<'a>, is_in_units: bool) {
        // rustdoc repeats each blanket `impl` for every type that it covers.
        if block.blanket_impl.is_some() || block.is_negative {
            return;
        }
        // An `impl` in one of the other crates counts only if it is for a type that `units` exports.
        let is_for_export: bool = matches!(&block.for_, Type::ResolvedPath(path)
            if scope.exports.public_path(scope.krate, path.id).is_some());
        let generics: String = scope.declare(&block.generics, Some(&block.for_));
        let self_type: String = scope.self_type().to_owned();
        if self_type == PRIVATE || !(is_in_units || is_for_export) {
            return;
        }
        let Some(trait_) = &block.trait_ else {
            for (name, member) in members(scope.krate, &block.items) {
                self.add_item(&format!("{self_type}::{name}"), member, scope.clone());
            }
            return;
        };
        // An `impl` does not repeat the `#[doc(hidden)]` of an associated type in one of our traits.
        let declared: Option<&[Id]> =
            match scope.krate.index.get(&trait_.id).map(|item| &item.inner) {
                Some(ItemEnum::Trait(definition)) => Some(&definition.items),
                _ => None,
            };
        let is_visible = |name: &str| {
            declared.is_none_or(|ids| members(scope.krate, ids).any(|(other, _)| other == name))
        };
        let trait_: String = scope.path(trait_);
        if trait_ == PRIVATE || block.is_synthetic && !AUTO_TRAITS.contains(&trait_.as_str()) {
            return;
        }
        let associated_types =
            members(scope.krate, &block.items).filter_map(|(name, member)| match &member.inner {
                ItemEnum::AssocType { type_: Some(type_), .. } if is_visible(name) => {
                    Some(format!("; {name} = {}", scope.type_(type_)))
                }
                _ => None,
            });
        let associated_types: String = BTreeSet::from_iter(associated_types).into_iter().collect();
        self.add(format!(
            "impl{generics} {trait_} for {self_type}{}{associated_types}",
            scope.where_clause()
        ));
    }
}
