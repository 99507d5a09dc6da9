use units::qty;

fn main() {
    qty!(8 m^2).cbrt();
}
