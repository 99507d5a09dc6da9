use units::qty;

fn main() {
    let _ = qty!(3i32 m);
}
