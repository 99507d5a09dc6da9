use units::qty;

fn main() {
    let _ = qty!(2i A);
}
