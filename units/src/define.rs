//! The macro `define!`, which declares custom units and base dimensions.
//!
//! The procedural macro does the work, but it cannot see which features of this crate are on. So
//! the code that it emits calls the hidden macros here, which have a definition for each case.

/// Declares a module with units and base dimensions of your own.
///
/// ```
/// units::define!(pub mod shop = "
///     px = base; names pixel
///     EUR, € = base; prefixes k M; names euro
///     cent = 0.01 EUR
///     fur = 220 yd; names furlong
/// ");
///
/// type Price = shop::Qty!["EUR/kWh"];
/// const TARIFF: Price = shop::qty!(30 cent/kWh);
///
/// fn main() -> Result<(), units::Error> {
///     let bill = TARIFF * units::qty!(2 MWh);
///     assert_eq!(bill.to_string(), "600 EUR");
///     assert_eq!(units::parse::<Price>("0,30 €/kWh")?, TARIFF);
///
///     let run: units::si::Length = shop::formats().parse("8 furlongs")?;
///     assert_eq!(run, shop::qty!(8 fur));
///     Ok(())
/// }
/// ```
///
/// | Write | For |
/// |---|---|
/// | `mod shop = "…"` | definitions in a string, at the crate's root |
/// | `mod shop = file "shop.units"` | definitions in a file, whose path starts at the package's root |
/// | `mod shop in crate::money = …` | a `define!` inside the module `money`; the new macros need to know its path |
///
/// The module has `qty!`, `unit!`, `Qty!`, `Unit!`, `scaled!`, `Scaled!` and `serde_unit!`, which
/// know its units beside the catalogue's; `formats()`, which reads them at run time; and `dim`,
/// with a marker for each base.
///
/// A line is `symbols = definition`, and then any of these options after semicolons. `#` starts a
/// comment.
///
/// | Option | Gives |
/// |---|---|
/// | `prefixes k M` | those prefixes, or `all`, `small`, `large`, `binary` |
/// | `names euro, foot/feet` | names, in any letter case and with their plurals |
/// | `hides` | permission to reuse a spelling from the catalogue, which this unit then hides |
#[macro_export]
macro_rules! define {
    ($($input:tt)*) => { $crate::__private::define!($crate $($input)*); };
}

/// Expands to the first group if the feature `alloc` is on, and otherwise to the second.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ({ $($with:tt)* } $without:tt) => { $($with)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ($with:tt { $($without:tt)* }) => { $($without)* };
}

/// The `serde_unit!` of a `define!` module. Without the feature `serde`, it is a compile error.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __own_serde_unit {
    ($own:tt $(#[$attribute:meta])* $visibility:vis mod $name:ident = $($unit:tt)+) => {
        $crate::__serde_unit!([$(#[$attribute])*] $visibility $name [@$own] $($unit)+);
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __own_serde_unit {
    ($($unused:tt)*) => {
        ::core::compile_error!("`serde_unit!` needs the feature `serde` of the units crate");
    };
}
