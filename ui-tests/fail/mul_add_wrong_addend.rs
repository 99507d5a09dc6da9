use units::qty;

fn main() {
    qty!(2 m/s).mul_add(qty!(3 s), qty!(1 kg));
}
