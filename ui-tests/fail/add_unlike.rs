use units::qty;

fn main() {
    let _ = qty!(2 m) + qty!(3 s);
}
