use units::qty;

fn main() {
    let _ = qty!(1 m^12) * qty!(1 m);
}
