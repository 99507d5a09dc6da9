//! Reads a number of lines, and prints the nanoseconds for each and the peak memory in KiB.

#[path = "../memory.rs"]
mod memory;
#[allow(dead_code)]
#[path = "../texts.rs"]
mod texts;

use std::io::{self, BufReader, Read};
use std::time::Instant;

use units::Reader;
use units::si::Length;

/// The same bytes without end.
struct Cycle<'a> {
    all: &'a [u8],
    rest: &'a [u8],
}

impl Read for Cycle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.rest = if self.rest.is_empty() { self.all } else { self.rest };
        self.rest.read(buffer)
    }
}

fn main() {
    let lines: usize =
        std::env::args().nth(1).and_then(|count| count.parse().ok()).expect("a number of lines");
    let block = texts::quantities(texts::LENGTHS).join("\n") + "\n";
    let run = || {
        let start = Instant::now();
        let reader =
            Reader::<_, Length>::new(BufReader::new(Cycle { all: block.as_bytes(), rest: &[] }));
        assert!(reader.take(lines).map(Result::unwrap).sum::<Length>().is_finite());
        start.elapsed().as_nanos() as f64 / lines as f64
    };
    let best = run().min(run()).min(run());
    println!("{best} {}", memory::peak_kib());
}
