use units::qty;

type Gain = units::si::Ratio;

fn main() {
    let _ = qty!(Gain: 20 dB);
}
