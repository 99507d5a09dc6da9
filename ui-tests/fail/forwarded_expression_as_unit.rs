#![deny(deprecated)]

macro_rules! twice {
    ($n:expr) => {
        units::qty!(2 * $n km)
    };
}

fn main() {
    let h = 2.0;
    let _ = (h, twice!(h));
}
