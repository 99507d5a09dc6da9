use units::qty;

fn main() {
    qty!(3 m).max(qty!(4 s));
}
