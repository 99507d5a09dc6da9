use units::qty;

fn main() {
    qty!(2 bar).ln();
}
