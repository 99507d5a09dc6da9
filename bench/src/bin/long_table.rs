//! Reads a number of rows from a file or a pipe, and prints the nanoseconds for each and the peak
//! memory in KiB.

#[path = "../logs.rs"]
mod logs;
#[path = "../memory.rs"]
mod memory;

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::time::Instant;

use units::table::Table;

const BLOCK: usize = 10_000;

fn write(mut to: impl Write, rows: usize) {
    let block = logs::rows(BLOCK, 3);
    to.write_all(logs::HEADER.as_bytes()).unwrap();
    (0..rows / BLOCK).for_each(|_| to.write_all(block.as_bytes()).unwrap());
}

fn read(from: impl Read, rows: usize) -> f64 {
    let start = Instant::now();
    let samples = Table::from_reader(from).unwrap().rows::<logs::Sample>();
    assert_eq!(samples.filter(|sample| sample.as_ref().unwrap().sum().is_finite()).count(), rows);
    start.elapsed().as_nanos() as f64 / rows as f64
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let rows: usize = arguments[1].parse().expect("a number of rows");
    let path = std::env::temp_dir().join(format!("units-bench-{}.csv", std::process::id()));
    let is_file = arguments[2] == "file";
    write(File::create(&path).unwrap(), if is_file { rows } else { 0 });
    let run = || match is_file {
        true => read(File::open(&path).unwrap(), rows),
        false => {
            let (from, to) = io::pipe().unwrap();
            std::thread::spawn(move || write(to, rows));
            read(from, rows)
        }
    };
    println!("{} {}", run().min(run()).min(run()), memory::peak_kib());
    fs::remove_file(&path).unwrap();
}
