#![deny(deprecated)]

use units::qty;

fn main() {
    let x = 2.0;
    let _ = (x, qty!({ x } + 5 m), qty!({ x } * 2 m + 5 m));
}
