use units::qty;

fn main() {
    let _ = qty!(0.6 W/m K);
}
