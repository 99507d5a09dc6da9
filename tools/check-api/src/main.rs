//! Checks that the crate `units` still has the public API of each release.
//!
//! An API is a set of lines, one for each thing that a user's code can rely on. The files in
//! `releases` hold the lines that each release added, so the check needs no git history. A line that
//! the working tree lacks is a failure, unless `accepted.txt` has it. New lines are always fine.
//!
//! ```sh
//! cargo run --manifest-path tools/Cargo.toml -p check-api
//! cargo run --manifest-path tools/Cargo.toml -p check-api -- record NAME [CHECKOUT]   # at a release
//! ```

mod exports;
mod listing;
mod rustdoc;
mod signature;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use rustdoc::FEATURE_SETS;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Each line of an API, with the index of the first of [`FEATURE_SETS`] that has it.
type Api = BTreeMap<String, usize>;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let result: Result<()> = match arguments[..] {
        [] => check(),
        ["record", name] => record(name, &repository()),
        ["record", name, checkout] => record(name, Path::new(checkout)),
        _ => Err("usage: check-api [record NAME [CHECKOUT]]".into()),
    };
    result
        .inspect_err(|error| eprintln!("api: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn tool_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn repository() -> PathBuf {
    tool_folder().join("../..")
}

fn api_of(checkout: &Path) -> Result<Api> {
    let mut api: Api = rustdoc::features(checkout)?.into_iter().map(|line| (line, 0)).collect();
    for (index, features) in FEATURE_SETS.iter().enumerate() {
        let crates = rustdoc::document(checkout, features)?;
        for line in listing::lines(&crates) {
            api.entry(line).or_insert(index);
        }
    }
    Ok(api)
}

/// The lines that each release added, by the name of its file.
fn releases() -> Result<BTreeMap<String, Api>> {
    let mut releases: BTreeMap<String, Api> = BTreeMap::new();
    for entry in fs::read_dir(tool_folder().join("releases"))? {
        let entry = entry?;
        let api: &mut Api = releases.entry(entry.file_name().display().to_string()).or_default();
        let mut feature_set: usize = 0;
        for line in fs::read_to_string(entry.path())?.lines().filter(|line| !line.is_empty()) {
            match FEATURE_SETS.iter().position(|features| line == heading(features)) {
                Some(index) => feature_set = index,
                None => drop(api.insert(line.to_owned(), feature_set)),
            }
        }
    }
    Ok(releases)
}

fn heading(features: &str) -> String {
    format!("# cargo {features}")
}

/// Whether `api` has the line, and needs no more features for it than `feature_set`.
fn provides(api: &Api, line: &str, feature_set: usize) -> bool {
    api.get(line).is_some_and(|&first| first <= feature_set)
}

fn record(name: &str, checkout: &Path) -> Result<()> {
    let file_name: String = format!("{name}.txt");
    let mut earlier = releases()?;
    earlier.retain(|other, _| *other < file_name);
    let mut added: Api = api_of(checkout)?;
    added.retain(|line, set| !earlier.values().any(|api| provides(api, line, *set)));

    let mut sections: Vec<String> =
        FEATURE_SETS.iter().map(|features| heading(features) + "\n").collect();
    for (line, &feature_set) in &added {
        sections[feature_set] += &format!("{line}\n");
    }
    fs::write(tool_folder().join("releases").join(&file_name), sections.join("\n"))?;
    println!("api: {file_name} has {} lines that no earlier release has", added.len());
    Ok(())
}

fn check() -> Result<()> {
    let accepted: String = fs::read_to_string(tool_folder().join("accepted.txt"))?;
    let accepted: BTreeSet<&str> =
        accepted.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
    let (current, releases) = (api_of(&repository())?, releases()?);
    if releases.is_empty() {
        return Err("there is no release to compare with".into());
    }

    let mut unused: BTreeSet<&str> = accepted.clone();
    let mut failures: usize = 0;
    for (release, api) in &releases {
        for (line, _) in api.iter().filter(|(line, set)| !provides(&current, line, **set)) {
            unused.remove(line.as_str());
            if !accepted.contains(line.as_str()) {
                failures += 1;
                report(release, line, &current, api);
            }
        }
    }
    for line in &unused {
        println!("accepted.txt has a line that is no difference:\n    {line}");
    }
    if failures + unused.len() > 0 {
        return Err(format!(
            "{failures} lines of the releases are missing, and {} accepted lines are not. \
             Restore the API, or give the reason in tools/check-api/accepted.txt",
            unused.len()
        )
        .into());
    }
    let kept: usize = releases.values().map(Api::len).sum::<usize>() - accepted.len();
    println!(
        "api: {kept} lines of {} releases hold, and {} differences are accepted",
        releases.len(),
        accepted.len()
    );
    Ok(())
}

/// Prints a missing line, and the new line that most likely took its place.
fn report(release: &str, line: &str, current: &Api, promised: &Api) {
    if let Some(&feature_set) = current.get(line) {
        return println!("{release}: now needs {}:\n    {line}", FEATURE_SETS[feature_set]);
    }
    println!("{release}: removed or changed:\n    {line}");
    let name_end: Option<usize> =
        ["(", " where ", " = "].iter().filter_map(|end| line.find(end)).min();
    let name: &str = &line[..name_end.unwrap_or(line.len())];
    let shared_start =
        |other: &&String| other.bytes().zip(line.bytes()).take_while(|(a, b)| a == b).count();
    let candidates =
        current.keys().filter(|new| new.starts_with(name) && !promised.contains_key(*new));
    if let Some(new) = candidates.max_by_key(shared_start) {
        println!("  the nearest other line is:\n    {new}");
    }
}
