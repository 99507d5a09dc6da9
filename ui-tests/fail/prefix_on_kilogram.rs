use units::qty;

fn main() {
    let _ = qty!(1 mkg);
}
