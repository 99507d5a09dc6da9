use units::Quantity;
use units::dim::Dim;

fn square<D: Dim>(x: Quantity<D>) {
    let _ = x * x;
}

fn main() {
    square(units::qty!(1 m));
}
