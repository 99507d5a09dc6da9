//! Prints a bare integer.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_firmware::{exit, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    show(format_args!("{} mV", black_box(-1650_i32)), "-1650 mV");
    exit(true)
}
