use units::{Scaled, scaled};

fn main() {
    const VREF: Scaled!["mV", i32] = scaled!(3.3001 V);
    let _ = VREF;
}
