//! Prints an `f32` in a unit, to compare with `bare_float`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units::{f32::qty, unit};
use units_firmware::{exit, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    show(format_args!("{}", black_box(qty!(36.6 degC)).display_in(unit!("°C"))), "36.6 °C");
    exit(true)
}
