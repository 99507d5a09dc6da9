//! What each firmware shares: it prints over semihosting, and ends with a status.

#![no_std]

use core::fmt::{self, Write};

use cortex_m_semihosting::{debug, hio};

/// Prints a line, and ends with a failure unless it is the expected one.
#[inline(never)]
pub fn show(line: fmt::Arguments<'_>, expected: &str) {
    let mut rest = Expected(expected);
    print(line);
    if rest.write_fmt(line).is_err() || !rest.0.is_empty() {
        exit(false);
    }
}

#[inline(never)]
pub fn print(line: fmt::Arguments<'_>) {
    let Ok(mut out) = hio::hstdout() else { exit(false) };
    if out.write_fmt(line).and_then(|()| out.write_str("\n")).is_err() {
        exit(false);
    }
}

#[inline(never)]
pub fn exit(has_succeeded: bool) -> ! {
    loop {
        debug::exit(if has_succeeded { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

/// Takes only the text that it holds.
struct Expected<'a>(&'a str);

impl Write for Expected<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(false)
}
