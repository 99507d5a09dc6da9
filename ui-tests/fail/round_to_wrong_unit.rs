use units::{qty, unit};

fn main() {
    qty!(2.5 m).round_to(unit!("kg"));
}
