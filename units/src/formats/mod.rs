//! [`Formats`]: a program's choice of symbols, units and styles, for parsing and for printing.
//!
//! This file has the settings, and turns them into the parser's `Options`. `printing` has the
//! methods that print, `input` has those that parse, and `installed` makes a `Formats` the default.

#[cfg(feature = "std")]
mod installed;
mod printing;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;
use core::fmt;

#[cfg(feature = "std")]
pub(crate) use installed::with_options;
use units_grammar::{
    Author, BareUnit, Definitions, Expected, Kind, Mapped, NumberParser, Options, UnitDef,
    catalogue,
};

use crate::{DecimalMark, DynUnit, Error, ErrorKind, Style};

/// Without `std`, no `Formats` can be installed.
#[cfg(not(feature = "std"))]
#[inline]
pub(crate) fn with_options<R>(_: &str, read: impl FnOnce(&Options<'_>) -> R) -> R {
    read(&Options::new())
}

/// Whether any formats may have been installed or scoped.
#[cfg(feature = "serde")]
#[inline]
pub(crate) fn is_in_force() -> bool {
    #[cfg(feature = "std")]
    return crate::output::HOOKS.get().is_some();
    #[cfg(not(feature = "std"))]
    false
}

/// Symbols to read, units to print in, and the options of both. It is cheap to clone.
///
/// ```
/// use units::{Formats, Style, qty, si::Length, unit};
///
/// let formats = Formats::new()
///     .input(unit!("nmi").named("nm"))
///     .output(unit!("deg"))
///     .style(Style::Underscore);
/// assert_eq!(formats.parse::<Length>("3 nm")?, qty!(5556 m));
/// assert_eq!(formats.display(qty!(90 deg)).to_string(), "90_deg");
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Formats(Shared<Settings>);

#[derive(Clone, Default)]
struct Settings {
    /// The input map: symbols that are tried before the catalogue.
    inputs: Vec<Mapped>,
    /// Whether an input takes an addition to the catalogue that is written otherwise, as `RY` takes
    /// `Ry`. The fast path would miss that, since it looks only for the inputs as they are written.
    takes_addition: bool,
    definitions: Vec<Definitions>,
    /// The output map: at most one unit for each dimension and kind.
    outputs: Vec<DynUnit>,
    /// The units of bare numbers, at most one for each dimension.
    assumed: Vec<UnitDef>,
    style: Style,
    decimal_mark: Option<DecimalMark>,
    ignore_case: bool,
    author: Author,
    number_parser: Option<Shared<NumberParser>>,
}

impl Formats {
    /// The defaults: only the built-in units are read, and SI units are printed in the plain style.
    ///
    /// ```
    /// assert_eq!(units::Formats::new().display(units::qty!(2 km)).to_string(), "2000 m");
    /// ```
    #[inline]
    pub fn new() -> Formats {
        Formats::default()
    }

    /// Changes the settings, which are copied first if a clone shares them.
    fn with(mut self, change: impl FnOnce(&mut Settings)) -> Formats {
        change(Shared::make_mut(&mut self.0));
        self
    }

    /// Reads the unit's symbol as that unit, alone or in a compound, ahead of the catalogue.
    ///
    /// If that does not give the expected dimension, the catalogue's meaning is tried. Where any
    /// dimension will do, a symbol that is mapped for two dimensions is `Ambiguous`.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Velocity, unit};
    /// let formats = Formats::new().input(unit!("220 yd").named("fur"));
    /// assert_eq!(formats.parse::<Velocity>("8 fur/h")?, qty!(1 mph));
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn input(self, unit: impl Into<DynUnit>) -> Formats {
        let unit = unit.into();
        self.with(|settings| {
            settings.takes_addition |= catalogue::overlaps_addition(unit.symbol())
                && catalogue::symbol(unit.symbol()).is_none();
            Mapped::new(unit.symbol(), unit.unit_def).insert_into(&mut settings.inputs)
        })
    }

    /// Adds a unit to the input map from text, which may use those added before it.
    ///
    /// **A unit only multiplies.** A sum is taken as one size, so under `psig = 1 psi + 1 atm`,
    /// `2 psig` is wrong by an atmosphere. Use [`GaugePressure`](crate::GaugePressure) for that,
    /// and [`definitions`](Self::definitions), which refuses a sum.
    ///
    /// # Errors
    ///
    /// If the definition is no unit, or the symbol is empty or starts as a number does.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Time};
    /// let formats = Formats::new().define("shift", "8 h")?.define("rota", "3 shift")?;
    /// assert_eq!(formats.parse::<Time>("2 rota")?, qty!(2 d));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn define(self, symbol: &str, definition: &str) -> Result<Formats, Error> {
        let symbol = symbol.trim();
        let is_number_or_operator = |c: char| c.is_numeric() || "+-.,*/^()[]_".contains(c);
        if symbol.chars().next().is_none_or(is_number_or_operator) {
            let rule = "a symbol cannot be empty, or start with a number or an operator";
            return Err(Error::new(ErrorKind::Syntax, rule).about(symbol));
        }
        let unit = DynUnit::read(definition, Expected::ANY, &self.options(""))?;
        Ok(self.input(unit.named(symbol)))
    }

    /// Adds units from text in the syntax of [`define!`](crate::define), with no new bases. They
    /// may use the units that were added before.
    ///
    /// # Errors
    ///
    /// For the first bad line, with its number: a cycle, a symbol that is defined twice or would
    /// hide one of the catalogue's, an unknown unit, a sum, a size of zero, or a base.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Mass};
    /// let plant = Formats::new().definitions("bale = 20 kg; names bale\npallet = 24 bales")?;
    /// assert_eq!(plant.parse::<Mass>("2 pallet")?, qty!(960 kg));
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn definitions(self, text: &str) -> Result<Formats, Error> {
        let table = units_grammar::read_definitions(text, false, &self.options(""))?;
        Ok(self.with_table(table))
    }

    #[doc(hidden)]
    #[inline]
    pub fn with_table(self, table: Definitions) -> Formats {
        self.with(|settings| settings.definitions.push(table))
    }

    /// Prints quantities of the unit's dimension in this unit. A temperature scale applies only to
    /// points, and a unit such as `Δ°C` only to differences. If the unit's symbol would not be read
    /// back as this unit, the unit is added to the input map too.
    ///
    /// ```
    /// # use units::{Formats, qty, unit};
    /// let formats = Formats::new().output(unit!("°F"));
    /// assert_eq!(formats.display(qty!(100 degC)).to_string(), "212 °F");
    /// ```
    pub fn output(self, unit: impl Into<DynUnit>) -> Formats {
        let unit = unit.into();
        let read = DynUnit::read(unit.symbol(), Expected::ANY, &self.options(""));
        let (formats, unit) = match read {
            // A `Unit` does not record that it is only for differences, but its parsed symbol does.
            Ok(read) if read == unit && read.unit_def.kind() == Kind::Difference => (self, read),
            Ok(read) if read == unit => (self, unit),
            _ => (self.input(unit.clone()), unit),
        };
        formats.with(|settings| {
            let key = |unit: &DynUnit| (unit.dimension(), unit.unit_def.kind());
            settings.outputs.retain(|old| key(old) != key(&unit));
            settings.outputs.push(unit);
        })
    }

    /// Reads a bare number as this unit, where its dimension is expected. Where any dimension will
    /// do, the unit applies only if no other is assumed.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Length, unit};
    /// assert_eq!(Formats::new().assume(unit!("mm")).parse::<Length>("1200")?, qty!(1.2 m));
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn assume(self, unit: impl Into<DynUnit>) -> Formats {
        let unit: UnitDef = unit.into().unit_def;
        self.with(|settings| {
            settings.assumed.retain(|old| old.dimension != unit.dimension);
            settings.assumed.push(unit);
        })
    }

    /// Sets the style of output.
    ///
    /// ```
    /// # use units::{Formats, Style, qty};
    /// assert_eq!(Formats::new().style(Style::Unicode).display(qty!(1 m/s^2)).to_string(), "1 m/s²");
    /// ```
    #[inline]
    pub fn style(self, style: Style) -> Formats {
        self.with(|settings| settings.style = style)
    }

    /// Names the decimal mark: for output, and for input such as `1,500` that does not show it.
    ///
    /// ```
    /// # use units::{DecimalMark, Formats, si::Mass};
    /// let formats = Formats::new().decimal_mark(DecimalMark::Comma);
    /// assert_eq!(formats.display(formats.parse::<Mass>("1,500 kg")?).to_string(), "1,5 kg");
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn decimal_mark(self, mark: DecimalMark) -> Formats {
        self.with(|settings| settings.decimal_mark = Some(mark))
    }

    /// Reads any symbol in the wrong letter case, if only one spelling has the expected dimension.
    /// Without this, only common miswritings are read.
    ///
    /// ```
    /// # use units::{Formats, qty, si::{Length, Mass}};
    /// let formats = Formats::new().ignore_case(true);
    /// assert_eq!(formats.parse::<Mass>("3 UG")?, qty!(3 ug));
    /// assert!(formats.parse::<Length>("3 MM").is_err()); // `mm` or `Mm`
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn ignore_case(self, ignore: bool) -> Formats {
        self.with(|settings| settings.ignore_case = ignore)
    }

    /// With `false`, reads only a plain number and unit, or mixed units: for text that no
    /// programmer wrote. All that this library prints is still read.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Voltage};
    /// let formats = Formats::new().arithmetic(false);
    /// assert_eq!(formats.parse::<Voltage>("400 V")?, qty!(400 V));
    /// assert!(formats.parse::<Voltage>("3 * 400 V").is_err());
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn arithmetic(self, is_read: bool) -> Formats {
        self.with(|settings| {
            settings.author = if is_read { Author::Anyone } else { Author::NoArithmetic }
        })
    }

    /// Lets a function read the number that a quantity starts with. It returns the value and its
    /// length in bytes, or `None` to leave the number to the language.
    ///
    /// ```
    /// # use units::{Formats, qty, si::Information};
    /// let formats = Formats::new().number_parser(|text| {
    ///     let digits = text.strip_prefix("0x")?.split(' ').next()?;
    ///     Some((u32::from_str_radix(digits, 16).ok()?.into(), 2 + digits.len()))
    /// });
    /// assert_eq!(formats.parse::<Information>("0x400 B")?, qty!(1 KiB));
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn number_parser(
        self,
        parser: impl Fn(&str) -> Option<(f64, usize)> + Send + Sync + 'static,
    ) -> Formats {
        self.with(|settings| settings.number_parser = Some(Shared::new(parser)))
    }

    /// The options for reading this text.
    #[inline]
    pub(crate) fn options(&self, text: &str) -> Options<'_> {
        let settings @ Settings { inputs, definitions, assumed, number_parser, .. } = &*self.0;
        let leading_number =
            number_parser.as_deref().and_then(|parser| leading_number(parser, text));
        Options {
            mapped: inputs,
            definitions,
            hides_catalogue: settings.takes_addition || definitions.iter().any(|table| table.hides),
            bare_unit: BareUnit::Assumed(assumed),
            decimal_mark: settings.decimal_mark,
            ignore_case: settings.ignore_case,
            leading_number,
            number_parser: number_parser.as_deref(),
            author: settings.author,
            ..Options::new()
        }
    }
}

/// Runs the user's number parser on the start of a text. It gives the value and the offset at which
/// the number ends. A length that is zero or ends inside a character is ignored.
#[inline]
fn leading_number(parser: &NumberParser, text: &str) -> Option<(f64, usize)> {
    let number = text.trim_start_matches(units_grammar::is_blank);
    let (value, length) = Some(number).filter(|number| !number.is_empty()).and_then(parser)?;
    (length > 0 && number.is_char_boundary(length))
        .then(|| (value, text.len() - number.len() + length))
}

impl fmt::Debug for Formats {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Settings { inputs, outputs, style, decimal_mark, ignore_case, .. } = &*self.0;
        f.debug_struct("Formats")
            .field("inputs", inputs)
            .field("outputs", outputs)
            .field("style", style)
            .field("decimal_mark", decimal_mark)
            .field("ignore_case", ignore_case)
            .finish_non_exhaustive()
    }
}
