use units::Scaled;

fn main() {
    let _: Scaled!["°C", i16];
}
