use units::qty;

fn main() {
    let torque: units::si::Torque = qty!(40 N*m/rad);
    let _energy: units::si::Energy = torque;
}
