use units::qty;

fn main() {
    qty!(2 m).sin();
}
