use units::qty;

fn main() {
    let _speed: units::si::Velocity = qty!(4 rad/s) * qty!(0.5 m);
}
