//! Prints a count, to compare with `bare_count`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units::Scaled;
use units_firmware::{exit, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    show(format_args!("{}", <Scaled!["mV", i32]>::new(black_box(-1650))), "-1650 mV");
    exit(true)
}
