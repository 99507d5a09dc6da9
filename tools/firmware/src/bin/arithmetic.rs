//! Arithmetic on quantities, to compare with `bare_arithmetic`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units::Scaled;
use units::f32::qty;
use units_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mass, speed) = (qty!({ black_box(2.0_f32) } kg), qty!({ black_box(3.0_f32) } m/s));
    let level: Scaled!["uV", i32] = <Scaled!["mV", i16]>::new(black_box(1650)).convert();
    exit(0.5 * mass * speed * speed + qty!(1 kJ) == qty!(1009 J) && level.count() == 1_650_000)
}
