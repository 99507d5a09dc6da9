//! Arithmetic on bare numbers.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mass, speed) = (black_box(2.0_f32), black_box(3.0_f32));
    let level = i32::from(black_box(1650_i16)) * 1000;
    exit(0.5 * mass * speed * speed + 1000.0 == 1009.0 && level == 1_650_000)
}
