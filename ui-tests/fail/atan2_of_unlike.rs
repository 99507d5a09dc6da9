use units::qty;

fn main() {
    qty!(3 m).atan2(qty!(4 s));
}
