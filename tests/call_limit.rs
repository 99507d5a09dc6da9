//! pest's call limit is one for the whole process, so any other crate can set it.

use std::num::NonZeroUsize;

use units::si::Length;
use units::{DynQuantity, ErrorKind, Reader, qty};

#[test]
fn a_call_limit_gives_the_right_value_or_a_limit_error() {
    let mut refused = 0;
    for limit in (1..3000).step_by(7) {
        pest::set_call_limit(NonZeroUsize::new(limit));
        match units::parse::<DynQuantity>("3 1/2 A + 2 kA") {
            Ok(sum) => assert_eq!(sum, qty!(2003.5 A).into()),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Limit);
                refused += 1;
            }
        }
        for (text, value, rest) in
            [("5 ft 3 in tall", 63.0, " tall"), ("2.5 m per s, up", 2.5, ", up")]
        {
            match units::scan(text) {
                Ok((found, left)) => assert_eq!((found.value(), left), (value, rest)),
                Err(error) => assert_eq!(error.kind(), ErrorKind::Limit),
            }
        }
        for length in Reader::<_, Length>::new(&b"5 ft 3 in"[..]).flatten() {
            assert_eq!(length, qty!(63 in));
        }
    }
    assert!(refused > 0);
}
