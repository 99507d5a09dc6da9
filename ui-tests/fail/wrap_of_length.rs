use units::qty;

fn main() {
    qty!(7 m).wrap_signed();
}
