use units::qty;

fn main() {
    let (mass, velocity) = (qty!(2 kg), qty!(3 m/s));
    let _force: units::si::Force = mass * velocity;
}
