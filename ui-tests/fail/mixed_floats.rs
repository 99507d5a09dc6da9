use units::qty;

fn main() {
    let _ = qty!(1f32 m) + qty!(1 m);
}
