//! Hands a source to the grammar. Not to `parse`, whose shortcut is for run time: pest reads every call.

use proc_macro2::TokenStream;
use units_grammar::{
    Author, Bases, CustomBases, Dimension, Error, ErrorKind, Expected, Kind, Numeric, Options,
    Parsed, UnitDef, parse_unit_with_bases, parse_with_bases,
};

use crate::algebra::MAX_EXPONENT;
use crate::call::Call;
use crate::emit;
use crate::source::Source;

/// What was read, and the type of its dimension.
pub struct Typed<T> {
    pub read: T,
    pub dimension: TokenStream,
}

/// The language of a call, and what is wanted of it.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub call: &'a Call,
    pub expected: Expected,
}

impl<'a> Reader<'a> {
    pub fn new(call: &'a Call) -> Reader<'a> {
        Reader { call, expected: Expected::ANY_WITH_CUSTOM }
    }

    /// The reader for one type. A plain quantity may have any custom bases, because the type is built
    /// from those that the text has.
    pub fn expecting(self, expected: Expected) -> Reader<'a> {
        let is_plain: bool = matches!(expected.kind, Kind::Plain | Kind::Point);
        let custom = if is_plain { CustomBases::Any } else { CustomBases::None };
        Reader { expected: Expected { custom, ..expected }, ..self }
    }

    /// In source, a slash or a dash is an operator, quoted or not.
    pub fn options(self) -> Options<'a> {
        let first_table = self.call.module.as_ref().map(|module| &*module.definitions);
        Options { author: Author::Programmer, first_table, ..Options::new() }
    }

    pub fn quantity<N: Numeric>(self, source: &Source) -> syn::Result<Typed<Parsed<N>>> {
        let (read, bases) = parse_with_bases::<N>(source.text(), self.expected, &self.options())
            .map_err(|error| source.error_at(error))?;
        Ok(Typed { dimension: self.dimension(source, read.dimension, &bases)?, read })
    }

    /// The same with decibels as they are, where the text has those. The error is this reader's.
    pub fn or_level<T>(self, read: impl Fn(Reader<'a>) -> syn::Result<T>) -> syn::Result<T> {
        read(self).or_else(|error| read(self.expecting(Expected::ANY_DECIBELS)).map_err(|_| error))
    }

    /// The place of the reference, and the dimension, if the text is a unit of decibels.
    pub fn level_unit(self, source: &Source) -> Option<Typed<Parsed<f64>>> {
        let as_level = self.expecting(Expected::ANY_DECIBELS);
        self.unit(source).err().and_then(|_| as_level.quantity(&source.after("0 ")).ok())
    }

    /// With both parts. A text that ends in a loose `j` is more likely meant in joules, and is refused.
    pub fn complex<F: Numeric>(self, source: &Source) -> syn::Result<Typed<Parsed<[F; 2]>>>
    where
        [F; 2]: Numeric,
    {
        if source.text().trim_end().ends_with(" j") {
            self.quantity::<F>(source)?;
        }
        self.quantity(source)
    }

    pub fn unit(self, source: &Source) -> syn::Result<Typed<UnitDef>> {
        let (read, bases) = parse_unit_with_bases(source.text(), self.expected, &self.options())
            .map_err(|error| source.error_at(error))?;
        Ok(Typed { dimension: self.dimension(source, read.dimension, &bases)?, read })
    }

    pub fn dimension(
        self,
        source: &Source,
        si: Dimension,
        bases: &Bases,
    ) -> syn::Result<TokenStream> {
        let fits = |halves: i8| i32::from(halves).abs() <= 2 * MAX_EXPONENT;
        let own = bases.iter().find(|(_, halves)| !fits(*halves)).map(|(base, _)| base.clone());
        match own.or_else(|| (!si.halves().into_iter().all(fits)).then(|| si.to_string())) {
            None => Ok(emit::dimension_with(&self.call.root, si, self.call.module.as_ref(), bases)),
            Some(of) => {
                let error =
                    Error::new(ErrorKind::Range, format!("an exponent of {of} is out of range"));
                Err(source.refuse(
                    error.advise(format!(
                        "those of a type go from -{MAX_EXPONENT} to {MAX_EXPONENT}"
                    )),
                ))
            }
        }
    }
}
