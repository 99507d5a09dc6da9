//! Compiles one mistake a file, and compares the compiler's message with the `.stderr` file beside it.
//! `TRYBUILD=overwrite` renews those files.
//!
//! The mistakes in `fail-in-constant` are found while a constant is evaluated. Their messages point
//! into `core`, whose lines rustc quotes only if the component rust-src is installed. The stored
//! messages are those without rust-src, so only a toolchain without it can compare them whole or
//! renew them. Their headlines and positions are compared on every toolchain.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const IN_CONSTANT: &str = "fail-in-constant";

fn has_rust_src() -> bool {
    let sysroot = Command::new("rustc").arg("--print=sysroot").output().unwrap().stdout;
    Path::new(String::from_utf8(sysroot).unwrap().trim())
        .join("lib/rustlib/src/rust/library")
        .exists()
}

#[test]
fn each_mistake_gets_its_message() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild builds instead of checking, and so sees errors in constants.
    cases.pass("pass/*.rs");
    cases.compile_fail("fail/*.rs");
    if !has_rust_src() {
        cases.compile_fail(format!("{IN_CONSTANT}/*.rs"));
    }
}

/// The lines of a message that do not depend on rust-src: each error's headline, and each position
/// in the file that has the mistake.
fn headlines_and_positions(message: &str) -> Vec<&str> {
    let position: String = format!("--> {IN_CONSTANT}/");
    let lines = message.lines().map(str::trim_start);
    lines.filter(|line| line.starts_with("error[") || line.starts_with(&position)).collect()
}

/// Builds `source` as the program of a scratch package, and returns what the compiler says.
fn compiler_message(source: &Path) -> String {
    let package: PathBuf = Path::new(env!("CARGO_TARGET_TMPDIR")).join(IN_CONSTANT);
    let workspace: &Path = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let manifest: String = format!(
        "[workspace]
        [package]
        name = 'mistake'
        edition = '2024'
        [[bin]]
        name = 'mistake'
        path = {source:?}
        [dependencies]
        serde = '1'
        units = {{ path = {:?}, features = ['serde'] }}",
        workspace.join("units"),
    );
    fs::create_dir_all(package.join(IN_CONSTANT)).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(workspace.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    fs::copy(source, package.join(source)).unwrap();

    let build = ["build", "--quiet", "--offline", "--color=never", "--target-dir=target"];
    let output = Command::new(env!("CARGO")).args(build).current_dir(package).output().unwrap();
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn each_mistake_in_a_constant_gets_its_headline_and_position() {
    let paths = fs::read_dir(IN_CONSTANT).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<PathBuf> =
        paths.filter(|path| path.extension() == Some("rs".as_ref())).collect();
    assert!(!sources.is_empty());
    for source in sources {
        let stored: String = fs::read_to_string(source.with_extension("stderr")).unwrap();
        let found: String = compiler_message(&source);
        let expected: Vec<&str> = headlines_and_positions(&stored);
        assert!(!expected.is_empty(), "{source:?} has no stored error");
        assert_eq!(headlines_and_positions(&found), expected, "{source:?} gave:\n{found}");
    }
}
