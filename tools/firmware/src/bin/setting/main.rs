//! Parses settings with a small heap, and prints how much heap and stack that took.

#![no_std]
#![no_main]

mod memory;

use core::hint::black_box;

use units::Scaled;
use units_firmware::{exit, print, show};

type Millimetres = Scaled!["mm", i32];

#[cortex_m_rt::entry]
fn main() -> ! {
    memory::start();
    let settings: [(&str, &str); 4] = [
        ("1.2 m", "1200 mm"),
        ("10 ft 5 in", "3175 mm"),
        ("(2 × 1½ + 2) inches", "127 mm"),
        ("12 meeters", "unknown unit `meeters` in \"12 meeters\": did you mean `meters`?"),
    ];
    for (text, expected) in settings {
        match units::parse::<Millimetres>(black_box(text)) {
            Ok(length) => show(format_args!("{length}"), expected),
            Err(error) => show(format_args!("{error}"), expected),
        }
        let (heap, stack) = memory::peaks();
        print(format_args!("up to `{text}`: {heap} bytes of heap, {stack} of stack"));
    }
    exit(true)
}
