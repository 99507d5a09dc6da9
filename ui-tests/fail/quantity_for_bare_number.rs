use units::qty;

fn main() {
    let _number: f64 = qty!(2.5 m);
}
