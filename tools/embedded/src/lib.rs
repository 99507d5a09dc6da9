//! A static library with its own panic handler and no allocator. It would not build if `units`
//! brought in `std`, which has a panic handler, or `alloc`, which needs an allocator.

#![no_std]

#[path = "../../../units/examples/thermistor/driver.rs"]
mod driver;

use core::fmt::{self, Write};

use units::{qty, unit};

/// Takes only the text that it expects.
struct Expect(&'static str);

impl Write for Expect {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

/// The program's entry, which the C start-up code calls: 0 if every text is as expected.
// SAFETY: the library is linked with no other `main`.
#[unsafe(no_mangle)]
pub extern "C" fn main() -> i32 {
    let reading = core::hint::black_box(driver::Reading::new(2048));
    let (Ok(point), Some(level)) = (driver::temperature(reading), driver::millivolts(reading))
    else {
        return 1;
    };
    let (shown, side) = (point.display_in(unit!("°C")), qty!(9e-6 m^2).sqrt());
    let mut expect = Expect("25.0 °C, 1650 mV, 3 mm, 34.3 N");
    let written = write!(
        expect,
        "{shown:.1}, {level}, {:.0}, {:.1}",
        side.display_auto(),
        qty!(3.5 kg) * qty!(9.81 m/s^2)
    );
    i32::from(written.is_err() || !expect.0.is_empty())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
