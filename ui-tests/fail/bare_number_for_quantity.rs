fn main() {
    let _length: units::si::Length = 2.5;
}
