use units::unit;

fn main() {
    let _ = unit!("W/(m*K");
}
