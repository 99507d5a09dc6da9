use units::qty;

fn main() {
    qty!(4 Hz).sqrt().sqrt();
}
