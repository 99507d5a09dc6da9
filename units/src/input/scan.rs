//! `scan`, which takes a number and a symbol off the start of longer text. It converts nothing:
//! `convert` makes a quantity of the two.

use units_grammar::Options;

use crate::formats::with_options;
use crate::{Error, Formats, FormattedQuantity};

/// Splits the quantity off the start of a text, and returns it unconverted with the rest.
///
/// The symbol runs as far as it is a unit, with balanced parentheses, and never past the line. An
/// unknown symbol is returned as it is. Mixed units come as a number of the smallest.
///
/// # Errors
///
/// If the text starts with no number, or with a malformed number, a range or an uncertainty;
/// or if a parenthesis in the unit is never closed.
///
/// ```
/// let (found, rest) = units::scan("3.5_kg, dry")?;
/// assert_eq!((found.value(), found.symbol(), rest), (3.5, "kg", ", dry"));
/// # Ok::<(), units::Error>(())
/// ```
#[inline]
pub fn scan(text: &str) -> Result<(FormattedQuantity<'_>, &str), Error> {
    with_options(text, |options| scan_with(text, options))
}

#[inline]
fn scan_with<'a>(
    text: &'a str,
    options: &Options<'_>,
) -> Result<(FormattedQuantity<'a>, &'a str), Error> {
    let found = units_grammar::scan(text, options)?;
    Ok((FormattedQuantity::new(found.value, found.symbol), found.rest))
}

impl Formats {
    /// Splits the quantity off the start of a text.
    ///
    /// # Errors
    ///
    /// As for [`scan`](crate::scan).
    ///
    /// ```
    /// let formats = units::Formats::new().define("sea mile", "nmi")?;
    /// assert_eq!(formats.scan("2 sea mile away")?.1, " away");
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn scan<'a>(&self, text: &'a str) -> Result<(FormattedQuantity<'a>, &'a str), Error> {
        scan_with(text, &self.options(text))
    }
}
