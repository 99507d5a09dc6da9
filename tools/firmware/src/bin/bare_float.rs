//! Prints a bare `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_firmware::{exit, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    show(format_args!("{} °C", black_box(36.6_f32)), "36.6 °C");
    exit(true)
}
