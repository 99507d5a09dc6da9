//! The process-wide `Formats`. One test, since each install is seen by every thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use units::si::Length;
use units::{DynQuantity, Formats, Style, qty, unit};

#[test]
fn installed_formats_serve_every_thread_and_can_be_replaced() {
    let shown = || qty!(1852 m).to_string();
    let (nautical, metric) =
        (Formats::new().output(unit!("nmi").named("nm")), Formats::new().output(unit!("km")));
    assert_eq!(shown(), "1852 m");

    nautical.clone().style(Style::Underscore).install();
    assert_eq!(
        [shown(), thread::spawn(shown).join().unwrap(), DynQuantity::from(qty!(1 nmi)).to_string()],
        ["1_nm"; 3]
    );
    assert_eq!(["1 nm".parse(), units::parse("1 nm")], [const { Ok(Length::from_si(1852.0)) }; 2]);
    assert_eq!(serde_json::from_str::<Length>("\"1 nm\"").unwrap().si_value(), 1852.0);
    assert_eq!(
        (qty!(1 nm).si_value(), serde_json::to_string(&qty!(1 nmi)).unwrap()),
        (1e-9, "\"1852 m\"".into())
    );
    assert_eq!(metric.scoped(shown), "1.852 km");

    nautical.install();
    let is_done = AtomicBool::new(false);
    thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| {
                while !is_done.load(Ordering::Acquire) {
                    assert!(["1 nm", "1.852 km"].contains(&shown().as_str()));
                }
                assert_eq!(shown(), "1.852 km");
            });
        }
        for formats in [&nautical, &metric].repeat(2000) {
            formats.install();
        }
        is_done.store(true, Ordering::Release);
    });
}
