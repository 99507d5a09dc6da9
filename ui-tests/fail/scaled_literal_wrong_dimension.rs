use units::{Scaled, scaled};

fn main() {
    let _: Scaled!["mV", i32] = scaled!(3 A);
}
