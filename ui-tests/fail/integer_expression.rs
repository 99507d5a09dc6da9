use units::qty;

fn main() {
    let laps: i32 = 3;
    let _ = qty!({ laps } m);
}
