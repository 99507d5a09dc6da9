//! Works out the value of a resolved tree under one reading.
//!
//! The numbers stay exact, and are rounded only at the end, by `numeric`. Temperatures are the one
//! complication: `20 °C` is a point with an offset, but the `°C` of `60 °C/min` is only a size.

use crate::number::{Complex, NoResult};
use crate::parser::expected::KELVIN;
use crate::parser::fault::{Cause, Choice, Fault, Span};
use crate::parser::full_dimension::FullDimension;
use crate::parser::resolve::{Atom, Item, Join, Power, Term, Tree, Word};
use crate::{Dimension, Exact, Factor, Kind, Origin, UnitDef};

/// An exact value in coherent SI units.
pub(in crate::parser) struct Value {
    pub number: Complex,
    pub dimension: Dimension,
    /// The exponents of custom bases.
    pub custom: Dimension,
    pub kind: Kind,
    /// Where the zero lies, if the text is read as a unit such as `0.01 °C`.
    pub origin: Origin,
}

impl Value {
    pub fn new(number: Complex, dimension: FullDimension, kind: Kind) -> Value {
        let FullDimension { built_in, custom } = dimension;
        Value { number, dimension: built_in, custom, kind, origin: Origin::None }
    }

    pub fn full_dimension(&self) -> FullDimension {
        FullDimension { built_in: self.dimension, custom: self.custom }
    }

    /// Whether the number is real and below zero. A negative zero is not.
    pub(super) fn is_negative(&self) -> bool {
        self.number.as_real().is_some_and(|real| real.has_minus_sign() && !real.is_zero())
    }

    /// Checks a temperature point, which is real and not below absolute zero.
    pub(super) fn check_point(&self, span: Span) -> Result<(), Fault> {
        match self.number.as_real() {
            None => Err(Cause::ImaginaryTemperature.at(span)),
            Some(_) if self.is_negative() => Err(Cause::BelowAbsoluteZero.at(span)),
            Some(_) => Ok(()),
        }
    }
}

/// What a term such as `20 °C` stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Degrees {
    /// The temperature 293.15 K.
    Point,
    /// A difference of 20 K.
    Difference,
    /// A unit whose step is 20 K, and whose zero is that of the Celsius scale.
    Unit,
}

/// Evaluates `tree` with the meanings that `choice` picks.
pub(super) struct Evaluator<'a> {
    pub(super) tree: &'a Tree,
    pub(super) choice: Choice,
    pub(super) degrees: Degrees,
}

/// A product while its items are multiplied in. The sizes of the units are kept apart from the
/// numbers, because a `Factor` is cheaper to multiply.
struct Product {
    number: Option<Complex>,
    size: Factor,
    dimension: FullDimension,
    /// Whether a factor is a temperature difference, or a degree of a scale with an offset.
    has_difference: bool,
}

impl Evaluator<'_> {
    pub(super) fn value(&self) -> Result<Value, Fault> {
        self.sum(&self.tree.terms)
    }

    /// The unit that a word has in this reading, after any first symbol that is run together with it.
    fn units(&self, word: &Word) -> (Option<UnitDef>, UnitDef) {
        let meaning = word.ambiguity.map(|index| self.tree.meaning(index, &self.choice));
        meaning.map_or((None, word.unit), |meaning| (meaning.first_symbol, meaning.unit))
    }

    fn sum(&self, terms: &[Term]) -> Result<Value, Fault> {
        if terms.len() > 1
            && let Some(only_unit) = terms.iter().find(|term| !term.has_number())
        {
            return Err(Cause::TermWithoutNumber.at(only_unit.span()));
        }
        let mut sum: Value = self.term(&terms[0])?;
        for term in &terms[1..] {
            let mut next: Value = self.term(term)?;
            let (expected, found) = (sum.full_dimension(), next.full_dimension());
            if expected != found {
                return Err(Cause::UnlikeTerms { expected, found }.at(term.span()));
            }
            let so_far: Span = terms[0].span().start..term.span().end;
            let kind = self.kind_of_sum(sum.kind, next.kind, term.subtracted.is_some());
            let kind: Kind = kind.ok_or_else(|| Cause::PointArithmetic.at(so_far.clone()))?;
            if term.subtracted.is_some() {
                next.number.negate();
            }
            let number = sum.number.plus(&next.number).map_err(no_result_at(&so_far))?;
            sum = Value::new(number, found, kind);
        }
        Ok(sum)
    }

    fn kind_of_sum(&self, left: Kind, right: Kind, subtracts: bool) -> Option<Kind> {
        // In `30 °C - 300 K`, each term may be a point or a difference.
        let is_unclear: bool = subtracts && left != right && self.degrees == Degrees::Difference;
        left.after_sum(right, subtracts).filter(|_| !is_unclear)
    }

    fn term(&self, term: &Term) -> Result<Value, Fault> {
        if let Some(scale) = self.scale_of_point(term)? {
            return self.point(term, scale);
        }
        let mut product = Product::ONE;
        for item in &term.items {
            let divides = item.join == Join::Over || (item.may_divide && self.choice.under_slash);
            let direction: i32 = if divides { -1 } else { 1 };
            let halves: i32 = direction * item.power.halves();
            if let Some(word) = item.word().filter(|_| !item.negative) {
                let (first_symbol, unit) = self.units(word);
                if let Some(first) = first_symbol {
                    // The exponent of `ms-2` belongs to the `s`, but that of `(Ns)^2` to both.
                    let halves: i32 = if item.enclosed { halves } else { 2 * direction };
                    product.times_unit(first, halves, item)?;
                }
                product.times_unit(unit, halves, item)?;
                product.has_difference |=
                    matches!(unit.origin, Origin::Above(_) | Origin::Difference);
                continue;
            }
            let value: Value = self.atom(&item.atom)?;
            // Parentheses alone change nothing, so `(20 °C)` is still a point.
            if term.items.len() == 1 && halves == 2 && !term.negative {
                return Ok(value);
            }
            if value.kind == Kind::Point {
                return Err(Cause::PointArithmetic.at(term.span()));
            }
            product.times_value(value, halves, item)?;
        }
        Ok(product.into_value(term.negative, self.origin(term)))
    }

    fn atom(&self, atom: &Atom) -> Result<Value, Fault> {
        match atom {
            Atom::Group(terms) => self.sum(terms),
            Atom::Numeral(number) | Atom::Constant(number) => {
                Ok(Value::new(number.clone(), FullDimension::NONE, Kind::Plain))
            }
            // Only a negated unit comes here, as in `2 * -m`. It is never read as two symbols.
            Atom::Unit(word) => match self.units(word) {
                (None, unit) => {
                    let size: Complex = Exact::from(unit.factor).into();
                    Ok(Value::new(size, FullDimension::of(unit), Kind::Plain))
                }
                (_, unit) => Err(Cause::Mismatch(FullDimension::of(unit)).at(self.tree.span())),
            },
        }
    }

    /// The unit of an item that is one symbol, and is not raised, negated or under a slash.
    fn plain_unit(&self, item: &Item) -> Option<UnitDef> {
        let (first_symbol, unit) = self.units(item.word()?);
        let is_plain: bool = item.power.halves() == 2 && item.join != Join::Over && !item.negative;
        (is_plain && first_symbol.is_none()).then_some(unit)
    }

    /// The zero of a term that is read as a unit. `0.01 °C` has that of `°C`, and `°C/s` has none.
    fn origin(&self, term: &Term) -> Origin {
        let mut units = term.items.iter().filter(|item| item.has_unit);
        let only = units.next().filter(|_| self.degrees == Degrees::Unit && units.next().is_none());
        only.and_then(|item| self.plain_unit(item)).map_or(Origin::None, |unit| unit.origin)
    }

    /// The temperature scale of a term that is a point, such as `20 °C`. It is `None` for a compound
    /// unit such as `60 °C/min`, and a fault for arithmetic on a point such as `2 * 20 °C`.
    fn scale_of_point(&self, term: &Term) -> Result<Option<UnitDef>, Fault> {
        if self.degrees != Degrees::Point {
            return Ok(None);
        }
        let items: &[Item] = &term.items;
        let is_whole_unit = |&at: &usize| {
            !items[at - 1].has_unit && items.get(at + 1).is_none_or(|next| next.has_number)
        };
        let scale = |at: usize| self.plain_unit(&items[at]).filter(UnitDef::has_points);
        match (1..items.len()).filter(is_whole_unit).find_map(scale) {
            Some(scale) if items.len() == 2 && items[0].join != Join::Over => Ok(Some(scale)),
            // On a scale that starts at absolute zero, points and differences are the same numbers.
            Some(scale) if scale.origin != Origin::AbsoluteZero => {
                Err(Cause::PointArithmetic.at(term.span()))
            }
            _ => Ok(None),
        }
    }

    /// The value of a term that is a number and a temperature scale.
    fn point(&self, term: &Term, scale: UnitDef) -> Result<Value, Fault> {
        let (first, span) = (&term.items[0], term.span());
        let mut degrees: Complex = self.atom(&first.atom)?.number;
        if first.power != Power::None {
            degrees = degrees.pow_halves(first.power.halves()).map_err(no_result_at(&span))?;
        }
        if term.negative {
            degrees.negate();
        }
        degrees.scale(scale.factor);
        let kelvins = degrees.plus(&scale.origin.kelvins().into()).map_err(no_result_at(&span))?;
        let point = Value::new(kelvins, FullDimension::new(KELVIN), Kind::Point);
        point.check_point(span)?;
        Ok(point)
    }
}

impl Product {
    const ONE: Product = Product {
        number: None,
        size: Factor::ONE,
        dimension: FullDimension::NONE,
        has_difference: false,
    };

    fn times_dimension(&mut self, by: FullDimension, halves: i32, at: &Item) -> Result<(), Fault> {
        let dimension = self.dimension.times_power(by, halves);
        self.dimension = dimension.ok_or_else(|| Cause::ExponentOutOfRange.at(at.full_span()))?;
        Ok(())
    }

    /// Multiplies by `unit` to the power of `halves / 2`.
    fn times_unit(&mut self, unit: UnitDef, halves: i32, item: &Item) -> Result<(), Fault> {
        self.times_dimension(FullDimension::of(unit), halves, item)?;
        let power = unit.factor.pow_halves(halves).ok_or(NoResult::OutOfRange);
        self.size = self.size.times(power.map_err(no_result_at(&item.full_span()))?);
        Ok(())
    }

    /// Multiplies by `value` to the power of `halves / 2`, and by the sign of `item`.
    fn times_value(&mut self, value: Value, halves: i32, item: &Item) -> Result<(), Fault> {
        self.times_dimension(value.full_dimension(), halves, item)?;
        self.has_difference |= value.kind == Kind::Difference;
        let (mut number, span) = (value.number, item.full_span());
        if halves != 2 {
            number = number.pow_halves(halves).map_err(no_result_at(&span))?;
        }
        if item.negative {
            number.negate();
        }
        if let Some(before) = &self.number {
            number = before.times(&number).map_err(no_result_at(&span))?;
        }
        self.number = Some(number);
        Ok(())
    }

    fn into_value(self, negative: bool, origin: Origin) -> Value {
        let mut number: Complex = self.number.unwrap_or_else(|| Exact::from(Factor::ONE).into());
        number.scale(self.size);
        if negative {
            number.negate();
        }
        // `2 °C/min * 5 min` is a difference, which must not be taken for a temperature point.
        let is_difference: bool = self.has_difference
            && self.dimension == FullDimension::new(KELVIN)
            && matches!(origin, Origin::None | Origin::Difference);
        let kind: Kind = if is_difference { Kind::Difference } else { Kind::Plain };
        Value { origin, ..Value::new(number, self.dimension, kind) }
    }
}

/// Turns the failure of an operation on numbers into a fault at `span`.
pub(super) fn no_result_at(span: &Span) -> impl FnOnce(NoResult) -> Fault {
    |why| Cause::NoResult(why).at(span.clone())
}
