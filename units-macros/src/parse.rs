//! Hands the text of a call to the grammar, and works out the type of the result's dimension.
//!
//! It never calls `units_grammar::parse`, which tries the fast path first. That shortcut is for run
//! time, and every call of a macro goes through pest.

use proc_macro2::TokenStream;
use units_grammar::{
    Author, Bases, CustomBases, Dimension, Error, ErrorKind, Expected, Kind, Numeric, Options,
    Parsed, Spread, UnitDef, parse_spread, parse_unit_with_bases, parse_with_bases,
};

use crate::call::Call;
use crate::emit;
use crate::exponent_tables::{MAX_EXPONENT, is_in_range};
use crate::source::Source;

/// A parsed quantity or unit, with the type of its dimension as code.
pub struct Dimensioned<T> {
    pub parsed: T,
    pub dimension: TokenStream,
}

/// Parses text with the units that a call knows, as the quantity that is expected.
#[derive(Clone, Copy)]
pub struct CallParser<'a> {
    pub call: &'a Call,
    pub expected: Expected,
}

impl<'a> CallParser<'a> {
    /// The parser for a quantity of any dimension.
    pub fn new(call: &'a Call) -> CallParser<'a> {
        CallParser { call, expected: Expected::ANY_WITH_CUSTOM }
    }

    /// The parser for one expected type. A plain quantity may have any custom bases, because its
    /// type is built from the bases that are found in the text.
    pub fn expecting(self, expected: Expected) -> CallParser<'a> {
        let is_plain: bool = matches!(expected.kind, Kind::Plain | Kind::Point);
        let custom = if is_plain { CustomBases::Any } else { CustomBases::None };
        CallParser { expected: Expected { custom, ..expected }, ..self }
    }

    /// `Author::Programmer` makes a slash or a dash an operator, even in quoted text.
    pub fn options(self) -> Options<'a> {
        let first_table = self.call.module.as_ref().map(|module| &*module.definitions);
        Options { author: Author::Programmer, first_table, ..Options::new() }
    }

    pub fn quantity<N: Numeric>(self, source: &Source) -> syn::Result<Dimensioned<Parsed<N>>> {
        let (parsed, bases) = parse_with_bases::<N>(source.text(), self.expected, &self.options())
            .map_err(|error| source.error_at(error))?;
        self.dimensioned(source, parsed.dimension, &bases, parsed)
    }

    /// Runs `parse`. If that fails, runs it again for a gain or a level, such as `3 dB`. If both
    /// fail, the error is that of the first attempt.
    pub fn or_decibels<T>(
        self,
        parse: impl Fn(CallParser<'a>) -> syn::Result<T>,
    ) -> syn::Result<T> {
        parse(self)
            .or_else(|error| parse(self.expecting(Expected::ANY_DECIBELS)).map_err(|_| error))
    }

    /// If the text is a unit of decibels, such as `dBm`, the quantity `0 dBm`, whose kind names the
    /// reference. Decibels are no multiple of anything, so they do not parse as a unit.
    pub fn decibel_unit(self, source: &Source) -> Option<Dimensioned<Parsed<f64>>> {
        let as_decibels = self.expecting(Expected::ANY_DECIBELS);
        self.unit(source).err().and_then(|_| as_decibels.quantity(&source.after_number("0 ")).ok())
    }

    /// Parses a real and an imaginary part. A text such as `5 j` is more likely meant in joules
    /// than as an imaginary number, so it has to parse as a real quantity too.
    pub fn complex<F: Numeric>(self, source: &Source) -> syn::Result<Dimensioned<Parsed<[F; 2]>>>
    where
        [F; 2]: Numeric,
    {
        if source.text().trim_end().ends_with(" j") {
            self.quantity::<F>(source)?;
        }
        self.quantity(source)
    }

    /// Parses the two ends of an interval, or the nominal value and two deviations of a tolerance.
    pub fn spread<N: Numeric>(
        self,
        source: &Source,
        spread: Spread,
    ) -> syn::Result<Vec<Dimensioned<Parsed<N>>>> {
        let (values, bases) = parse_spread(source.text(), spread, self.expected, &self.options())
            .map_err(|error| source.error_at(error))?;
        let with_dimension =
            |parsed: Parsed<N>| self.dimensioned(source, parsed.dimension, &bases, parsed);
        values.into_iter().map(with_dimension).collect()
    }

    pub fn unit(self, source: &Source) -> syn::Result<Dimensioned<UnitDef>> {
        let (parsed, bases) = parse_unit_with_bases(source.text(), self.expected, &self.options())
            .map_err(|error| source.error_at(error))?;
        self.dimensioned(source, parsed.dimension, &bases, parsed)
    }

    /// Adds the type of its dimension to `parsed`. Fails if an exponent is too large for a type.
    fn dimensioned<T>(
        self,
        source: &Source,
        si: Dimension,
        bases: &Bases,
        parsed: T,
    ) -> syn::Result<Dimensioned<T>> {
        let fits = |halves: i8| is_in_range(halves.into());
        let custom = bases.iter().find(|(_, halves)| !fits(*halves)).map(|(base, _)| base.clone());
        let built_in = || (!si.halves().into_iter().all(fits)).then(|| si.to_string());
        if let Some(of) = custom.or_else(built_in) {
            let error =
                Error::new(ErrorKind::Range, format!("an exponent of {of} is out of range"))
                    .advise(format!("those of a type go from -{MAX_EXPONENT} to {MAX_EXPONENT}"));
            return Err(source.error_at_all(error));
        }
        let dimension = emit::dimension(&self.call.root, si, self.call.module.as_ref(), bases);
        Ok(Dimensioned { parsed, dimension })
    }
}
