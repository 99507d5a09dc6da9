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
    // By the beta equation, the thermistor has 33.62 kΩ at 0 °C and 1.087 kΩ at 85 °C.
    let known: [(u16, &str); 3] =
        [(3157, "2543 mV, 0 °C"), (2048, "1650 mV, 25 °C"), (401, "323 mV, 85 °C")];
    for (count, expected) in known {
        let reading = Reading::new(black_box(count));
        let (Some(level), Ok(point)) = (driver::millivolts(reading), driver::temperature(reading))
        else {
            exit(false)
        };
        show(format_args!("{level}, {:.0}", point.display_in(unit!("°C"))), expected);
    }
    let fault = |count: u16| driver::temperature(Reading::new(black_box(count))).err();
    exit(fault(0) == Some(Fault::Shorted) && fault(4095) == Some(Fault::Open))
}
