//! Builds and runs other programs.

use std::path::{Path, PathBuf};
use std::process::Command;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command
        .current_dir(folder)
        .arg("--quiet")
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_TARGET_DIR", folder.join("target"));
    command
}

/// The output and the errors of a command that has to succeed.
pub fn run(command: &mut Command) -> (String, String) {
    let done = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let [output, errors] =
        [done.stdout, done.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(done.status.success(), "{command:?} failed:\n{errors}");
    (output, errors)
}

/// Builds one of this package's programs.
pub fn own(name: &str, profile: &str) -> PathBuf {
    run(cargo(Path::new(ROOT)).args(["build", "--profile", profile, "--bin", name]));
    Path::new(ROOT).join("target").join(if profile == "dev" { "debug" } else { profile }).join(name)
}

pub fn run_own(name: &str, arguments: &[&str]) -> String {
    run(Command::new(own(name, "release")).args(arguments)).0
}
