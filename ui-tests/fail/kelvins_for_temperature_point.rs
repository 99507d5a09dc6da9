use units::qty;

fn main() {
    let _gas: units::si::Temperature = qty!(300 K);
}
