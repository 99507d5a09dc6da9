use units::{Scaled, scaled};

fn main() {
    let _: Scaled!["mV", u8] = scaled!(3.3 V);
}
