use units::qty;

fn main() {
    qty!(2 m^3).powi::<5>();
}
