use units::qty;

fn main() {
    let _ = qty!(2 m) + 3.0;
}
