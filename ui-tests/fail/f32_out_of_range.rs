use units::qty;

fn main() {
    let _ = qty!(1e36f32 km);
}
