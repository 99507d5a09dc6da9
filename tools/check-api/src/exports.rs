//! Finds the paths by which a user can name each item, by walking the public modules of `units`.
//!
//! Signatures are written with these paths, so that it makes no difference in which private module,
//! or in which of the library's crates, an item is defined.

use std::collections::BTreeMap;

use rustdoc_types::{Crate, Id, Item, ItemEnum};

/// What is written for a type or trait that users cannot name, such as a sealed supertrait.
pub const PRIVATE: &str = "_";

/// Identifies an item in the JSON of any crate. The kind tells the type `Unit` from the macro `Unit!`.
type Definition = (String, String);

pub struct Export<'a> {
    /// The path without the leading `units::`.
    pub path: String,
    /// The item with its crate. It is `None` for a public name of a hidden item, as `f32::qty!`.
    pub target: Option<(&'a Crate, &'a Item)>,
}

pub struct Exports<'a> {
    crates: &'a [Crate],
    pub all: Vec<Export<'a>>,
    /// The shortest public path of each item.
    names: BTreeMap<Definition, String>,
}

fn definition(krate: &Crate, id: Id) -> Option<Definition> {
    let summary = krate.paths.get(&id)?;
    Some((summary.path.join("::"), format!("{:?}", summary.kind)))
}

impl<'a> Exports<'a> {
    /// The first of `crates` is `units`.
    pub fn of(crates: &'a [Crate]) -> Exports<'a> {
        let mut exports = Exports { crates, all: Vec::new(), names: BTreeMap::new() };
        exports.add_contents("", &crates[0], &crates[0].index[&crates[0].root]);
        exports.all.sort_by_key(|export| (export.path.matches("::").count(), export.path.clone()));
        for export in &exports.all {
            if let Some(key) = export.target.and_then(|(krate, item)| definition(krate, item.id)) {
                exports.names.entry(key).or_insert_with(|| export.path.clone());
            }
        }
        exports
    }

    fn add_contents(&mut self, prefix: &str, krate: &'a Crate, module: &'a Item) {
        let ItemEnum::Module(module) = &module.inner else { return };
        for item in module.items.iter().filter_map(|id| krate.index.get(id)) {
            match (&item.inner, &item.name) {
                (ItemEnum::Use(import), _) => match import.id.and_then(|id| self.find(krate, id)) {
                    Some((krate, module)) if import.is_glob => {
                        self.add_contents(prefix, krate, module)
                    }
                    target => self.add(format!("{prefix}{}", import.name), target),
                },
                (_, Some(name)) => self.add(format!("{prefix}{name}"), Some((krate, item))),
                _ => {}
            }
        }
    }

    fn add(&mut self, path: String, target: Option<(&'a Crate, &'a Item)>) {
        if let Some((krate, item)) = target {
            self.add_contents(&format!("{path}::"), krate, item);
        }
        self.all.push(Export { path, target });
    }

    /// The item that `krate` knows by `id`, which may be defined in another of the library's crates.
    fn find(&self, krate: &'a Crate, id: Id) -> Option<(&'a Crate, &'a Item)> {
        if let Some(item) = krate.index.get(&id) {
            return Some((krate, item));
        }
        let wanted = krate.paths.get(&id)?;
        self.crates.iter().find_map(|other| {
            let mut local = other.paths.iter().filter(|(_, summary)| summary.crate_id == 0);
            let (id, _) = local
                .find(|(_, summary)| summary.path == wanted.path && summary.kind == wanted.kind)?;
            Some((other, other.index.get(id)?))
        })
    }

    pub fn public_path(&self, krate: &Crate, id: Id) -> Option<&str> {
        self.names.get(&definition(krate, id)?).map(String::as_str)
    }

    /// How a signature names a type or a trait. That of another library is named by its crate and
    /// its last segment, as `std::Option`, since the modules between are often private too.
    pub fn name(&self, krate: &Crate, id: Id) -> String {
        if let Some(path) = self.public_path(krate, id) {
            return path.to_owned();
        }
        let path: Option<&[String]> = krate.paths.get(&id).map(|summary| &summary.path[..]);
        match path {
            Some([first, .., last]) if matches!(first.as_str(), "core" | "alloc") => {
                format!("std::{last}")
            }
            Some([first, .., last]) if !first.starts_with("units") => format!("{first}::{last}"),
            _ => PRIVATE.to_owned(),
        }
    }
}
