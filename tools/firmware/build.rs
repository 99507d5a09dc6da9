//! Tells the linker of the board's memory.

use std::{env, fs};

fn main() {
    // The LM3S6965 has 256 KiB of flash, which the parser does not fit. The MPS2 board has more.
    let flash = if env::var_os("CARGO_FEATURE_HEAP").is_some() { "1M" } else { "256K" };
    let memory = format!(
        "MEMORY {{\n FLASH : ORIGIN = 0, LENGTH = {flash}\n RAM : ORIGIN = 0x20000000, LENGTH = 64K\n}}\n"
    );
    let folder = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(format!("{folder}/memory.x"), memory).expect("OUT_DIR is writable");
    println!("cargo::rustc-link-search={folder}\ncargo::rustc-link-arg-bins=-Tlink.x");
}
