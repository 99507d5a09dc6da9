use units::qty;

fn main() {
    let _ = qty!(3 A + 1 s);
}
