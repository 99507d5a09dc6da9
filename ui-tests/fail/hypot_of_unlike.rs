use units::qty;

fn main() {
    qty!(3 m).hypot(qty!(4 s));
}
