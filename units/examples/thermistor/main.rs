//! Checks a `no_std` driver that turns ADC counts into a temperature.
//!
//! `cargo run --example thermistor`. Only this file uses `std`, to print; `tools/firmware` runs
//! the same driver on a Cortex-M3.

#![no_std]

extern crate std;

mod driver;

use driver::{Fault, Reading};
use units::si::Temperature;
use units::{qty, unit};

fn main() {
    // By the beta equation, the thermistor has 33.62 kΩ at 0 °C and 1.087 kΩ at 85 °C.
    let known: [(u16, Temperature<f32>); 3] =
        [(3157, qty!(0f32 degC)), (2048, qty!(25f32 degC)), (401, qty!(85f32 degC))];
    for (count, expected) in known {
        let reading = Reading::new(count);
        let (level, found) =
            (driver::millivolts(reading).unwrap(), driver::temperature(reading).unwrap());
        std::println!("{count:4} counts {level:>8} {:8.1}", found.display_in(unit!("°C")));
        assert!((found - expected).abs() < qty!(0.1f32 K));
    }
    assert_eq!(driver::temperature(Reading::new(0)), Err(Fault::Shorted));
    assert_eq!(driver::temperature(Reading::new(4095)), Err(Fault::Open));
}
