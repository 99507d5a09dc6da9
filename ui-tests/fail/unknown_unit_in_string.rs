use units::qty;

fn main() {
    let _ = qty!("3 metrs");
}
