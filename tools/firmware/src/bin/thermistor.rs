//! The thermistor driver, with no `std` and no allocator.

#![no_std]
#![no_main]

#[path = "../../../../units/examples/thermistor/driver.rs"]
mod driver;

use core::hint::black_box;

use driver::{Fault, Reading};
use units::unit;
use units_firmware::{exit, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    // The beta equation gives these.
    let known: [(u16, &str); 3] =
        [(3000, "2417 mV, 3.9 °C"), (2048, "1650 mV, 25.0 °C"), (401, "323 mV, 85.0 °C")];
    for (count, expected) in known {
        let reading = Reading::new(black_box(count));
        let (Some(level), Ok(point)) = (driver::millivolts(reading), driver::temperature(reading))
        else {
            exit(false)
        };
        show(format_args!("{level}, {:.1}", point.display_in(unit!("°C"))), expected);
    }
    let fault = |count: u16| driver::temperature(Reading::new(black_box(count))).err();
    exit(fault(0) == Some(Fault::Shorted) && fault(4095) == Some(Fault::Open))
}
