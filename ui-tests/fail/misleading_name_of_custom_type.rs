use units::qty;

struct Level(f64);

fn main() {
    let _ = qty!(Level: 14 dBm);
}
