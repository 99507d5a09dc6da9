//! Runs cargo on a checkout, to get rustdoc's JSON for the library's crates and the list of features.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use rustdoc_types::{Attribute, Crate, FORMAT_VERSION};
use serde_json::Value;

use crate::Result;

/// The builds whose API is listed. Each has the features of the one before, so an item that moves
/// to a later one has been put behind a feature.
pub const FEATURE_SETS: [&str; 5] = [
    "--no-default-features",
    "--no-default-features --features alloc",
    "--no-default-features --features std",
    "--no-default-features --features std,serde",
    "--all-features",
];

/// `units`, and the crates from which it re-exports items. The first release has no `units-core`.
const PACKAGES: [&str; 3] = ["units", "units-grammar", "units-core"];

fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if output.status.success() {
        Ok(output.stdout)
    } else {
        Err(format!("{command:?} failed").into())
    }
}

/// The description of a package in the checkout's workspace.
fn package(checkout: &Path, name: &str) -> Result<Option<Value>> {
    let arguments = ["metadata", "--no-deps", "--format-version=1"];
    let metadata: Value = serde_json::from_slice(&output_of(
        Command::new("cargo").current_dir(checkout).args(arguments),
    )?)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    Ok(packages.find(|package| package["name"] == name).cloned())
}

/// A line for each feature of `units`, and for each other feature that it turns on.
pub fn features(checkout: &Path) -> Result<Vec<String>> {
    let units: Value = package(checkout, "units")?.ok_or("the checkout has no package `units`")?;
    let features = units["features"].as_object().ok_or("cargo lists no features")?;
    let mut lines: Vec<String> = Vec::new();
    for (name, enabled) in features {
        lines.push(format!("feature {name}"));
        let enabled = enabled.as_array().into_iter().flatten().filter_map(Value::as_str);
        let others = enabled.filter(|other| features.contains_key(*other));
        lines.extend(others.map(|other| format!("feature {name} enables {other}")));
    }
    Ok(lines)
}

/// The documented items of each of [`PACKAGES`], with `units` first.
pub fn document(checkout: &Path, features: &str) -> Result<Vec<Crate>> {
    // A folder of its own, since `RUSTC_BOOTSTRAP` makes cargo rebuild some dependencies.
    let target: &Path = &checkout.canonicalize()?.join("target/api");
    let mut command = Command::new("cargo");
    command.current_dir(checkout).args(["doc", "--quiet", "--no-deps"]).args(features.split(' '));
    // JSON output is unstable, and `RUSTC_BOOTSTRAP` lets the pinned stable toolchain write it.
    command.env("RUSTC_BOOTSTRAP", "1").env("CARGO_TARGET_DIR", target);
    let flags =
        "-Z unstable-options --output-format json --document-hidden-items --cap-lints allow";
    command.env("RUSTDOCFLAGS", flags);

    let mut files = Vec::new();
    for name in PACKAGES {
        if package(checkout, name)?.is_some() {
            command.args(["--package", name]);
            files.push(target.join("doc").join(name.replace('-', "_")).with_extension("json"));
        }
    }
    // Every build writes the same files, so those of the last one must not be taken for new.
    if target.join("doc").exists() {
        fs::remove_dir_all(target.join("doc"))?;
    }
    output_of(&mut command)?;

    let read = |file: &Path| -> Result<Crate> {
        let advice = "the version of rustdoc-types has to match the toolchain";
        match serde_json::from_slice::<Crate>(&fs::read(file)?) {
            Ok(krate) if krate.format_version == FORMAT_VERSION => Ok(without_hidden_items(krate)),
            Ok(krate) => {
                Err(format!("rustdoc wrote format {}: {advice}", krate.format_version).into())
            }
            Err(error) => Err(format!("{}: {error}: {advice}", file.display()).into()),
        }
    };
    files.iter().map(|file| read(file)).collect()
}

/// Removes what is marked `#[doc(hidden)]`, which no release promises. If rustdoc did that itself, it
/// would also remove the public names of hidden macros, such as `f32::qty!`.
fn without_hidden_items(mut krate: Crate) -> Crate {
    let hidden = Attribute::Other("#[doc(hidden)]".to_owned());
    krate.index.retain(|_, item| !item.attrs.contains(&hidden));
    krate
}
