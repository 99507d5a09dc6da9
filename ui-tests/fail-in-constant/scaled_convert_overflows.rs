use units::Scaled;

fn main() {
    let _: Scaled!["uV", i32] = <Scaled!["mV", i32]>::new(1).convert();
}
