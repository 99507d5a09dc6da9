use units::si::Length;
use units::{PlusMinus as Interval, qty};

fn main() {
    let _ = qty!(Interval<Length>: 4 to 20 mm);
}
