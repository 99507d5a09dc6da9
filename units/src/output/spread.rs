//! Prints intervals and tolerances, as `4 A to 20 A` and `10 m ± 0.5 m`. Each value is printed by
//! its own type, with its unit, so an installed `Formats` applies to each.

use core::fmt::{self, Debug, Display, Formatter};

use super::{DisplayFn, pad};
use crate::{Interval, PlusMinus, Position};

/// The precision applies to each value, and the width to the whole.
impl<Q: Display> Display for Interval<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let body = DisplayFn(|f: &mut Formatter<'_>| {
            self.start.fmt(f)?;
            f.write_str(" to ")?;
            self.end.fmt(f)
        });
        pad(f, "", &body)
    }
}

impl<Q: Debug> Debug for Interval<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} to {:?}", self.start, self.end)
    }
}

/// The precision applies to each value, and the width to the whole.
impl<Q: Position<Step: Display> + Display> Display for PlusMinus<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (nominal, lower, upper) = (self.nominal, self.lower, self.upper);
        let body = DisplayFn(|f: &mut Formatter<'_>| match (self.is_symmetric(), f.precision()) {
            (true, None) => write!(f, "{nominal} ± {upper}"),
            (true, Some(places)) => write!(f, "{nominal:.places$} ± {upper:.places$}"),
            (false, None) => write!(f, "{nominal} {upper:+} / {lower:+}"),
            (false, Some(places)) => {
                write!(f, "{nominal:.places$} {upper:+.places$} / {lower:+.places$}")
            }
        });
        pad(f, "", &body)
    }
}

impl<Q: Position<Step: Debug> + Debug> Debug for PlusMinus<Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {:+?} / {:+?}", self.nominal, self.upper, self.lower)
    }
}
