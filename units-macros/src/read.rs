//! Hands a source to the grammar. Not to `parse`, whose shortcut is for run time: pest reads every call.

use proc_macro2::TokenStream;
use units_grammar::{
    Aim, Author, Bases, Decibels, Dimension, Error, ErrorKind, Numeric, Options, Parsed, Target,
    UnitDef, parse_unit_with_bases, parse_with_bases,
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
    pub target: Target,
    pub is_gauge: bool,
    pub decibels: Decibels,
}

impl<'a> Reader<'a> {
    pub fn new(call: &'a Call) -> Reader<'a> {
        Reader { call, target: Target::Any, is_gauge: false, decibels: Decibels::Converted }
    }

    /// In source, a slash or a dash is an operator, quoted or not.
    pub fn options(self) -> Options<'a> {
        let table = self.call.module.as_ref().map(|module| &*module.definitions);
        let aim =
            if self.is_gauge { Some(Aim { table, ..Aim::GAUGE }) } else { table.map(Aim::any_of) };
        let aim = match self.decibels {
            Decibels::Converted => aim,
            decibels => Some(Aim { decibels, table, ..Aim::NONE }),
        };
        Options { author: Author::Programmer, aim, ..Options::new() }
    }

    pub fn quantity<N: Numeric>(self, source: &Source) -> syn::Result<Typed<Parsed<N>>> {
        let (read, bases) = parse_with_bases::<N>(source.text(), self.target, &self.options())
            .map_err(|error| source.error_at(error))?;
        Ok(Typed { dimension: self.dimension(source, read.dimension, &bases)?, read })
    }

    /// The same with decibels as they are, where the text has those. The error is this reader's.
    pub fn or_level<T>(self, read: impl Fn(Reader<'a>) -> syn::Result<T>) -> syn::Result<T> {
        read(self)
            .or_else(|error| read(Reader { decibels: Decibels::Kept, ..self }).map_err(|_| error))
    }

    /// The place of the reference, and the dimension, if the text is a unit of decibels.
    pub fn level_unit(self, source: &Source) -> Option<Typed<Parsed<f64>>> {
        let as_level = Reader { decibels: Decibels::Kept, ..self };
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
        let (read, bases) = parse_unit_with_bases(source.text(), self.target, &self.options())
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
