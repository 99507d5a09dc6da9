//! Measures units beside its peers, and prints the tables of docs/performance.md.
//!
//! `cargo run --release --manifest-path bench/Cargo.toml [SECTION...]`. It needs valgrind.

mod builds;
mod by_pest;
mod crates;
mod instructions;
mod logs;
mod parsing;
mod peers;
mod programs;
mod running;
mod table;
mod tables;
mod texts;
mod timing;
mod worst_cases;

const SECTIONS: [(&str, fn()); 11] = [
    ("parsing", parsing::report),
    ("by-pest", by_pest::report),
    ("printing", running::printing),
    ("running", running::report),
    ("tables", tables::report),
    ("instructions", instructions::report),
    ("functions", builds::functions),
    ("macros", builds::macros),
    ("cold-build", builds::cold),
    ("worst-cases", worst_cases::report),
    ("peers", peers::report),
];

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let names = SECTIONS.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("no section `{unknown}`; there are {names:?}");
        std::process::exit(2);
    }
    for (name, report) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            println!("\n### {name}\n");
            report();
        }
    }
}
