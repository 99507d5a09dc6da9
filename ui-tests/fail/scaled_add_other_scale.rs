use units::Scaled;

fn main() {
    let _ = <Scaled!["mV", i32]>::new(1) + <Scaled!["uV", i32]>::new(1);
}
