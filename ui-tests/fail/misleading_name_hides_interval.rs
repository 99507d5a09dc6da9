use units::si::Current;
use units::{Interval, qty};

type LoopRange = Interval<Current>;

fn main() {
    // As one quantity, this text is a subtraction.
    let _ = qty!(LoopRange: 4 mA - 20 mA);
}
