use units::{qty, unit};

fn main() {
    qty!(2 m).value_in(unit!("s"));
}
