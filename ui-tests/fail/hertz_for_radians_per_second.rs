use units::qty;

fn main() {
    let _spin: units::si::AngularVelocity = qty!(50 Hz);
}
