//! The value of a tree under one reading.

use crate::number::{Complex, NoResult};
use crate::parser::expected::KELVIN;
use crate::parser::fault::{Cause, Choice, Extent, Fault, Span};
use crate::parser::resolve::{Atom, Item, Join, Power, Term, Tree, Word, span_of};
use crate::{Dimension, Exact, Factor, Kind, Origin, UnitDef};

#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    pub(super) tree: &'a Tree,
    pub(super) choice: &'a Choice,
    pub(super) degrees: Degrees,
}

/// What a number of `°C` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Degrees {
    Points,
    Differences,
    /// The size of a unit's step.
    Steps,
}

pub(in crate::parser) struct Value {
    pub number: Complex,
    pub dimension: Dimension,
    /// The exponents of own bases.
    pub custom: Dimension,
    pub kind: Kind,
    /// The zero of a unit.
    pub origin: Origin,
}

impl Value {
    pub(super) fn extent(&self) -> Extent {
        (self.dimension, self.custom)
    }
}

impl Reading<'_> {
    pub(super) fn value(&self) -> Result<Value, Fault> {
        self.sum(&self.tree.terms)
    }

    fn scale(&self, word: &Word) -> UnitDef {
        word.doubt
            .map_or(word.scale, |at| self.tree.doubts[at].meanings[self.choice.meanings[at]].scale)
    }

    /// The first of two symbols that are run together.
    fn lead(&self, word: &Word) -> Option<UnitDef> {
        word.doubt.and_then(|at| self.tree.doubts[at].meanings[self.choice.meanings[at]].lead)
    }

    fn sum(&self, terms: &[Term]) -> Result<Value, Fault> {
        if let Some(bare) = terms.iter().find(|term| !term.has_number()).filter(|_| terms.len() > 1)
        {
            return Err(Cause::TermWithoutNumber.at(bare.span()));
        }
        let mut sum = self.term(&terms[0])?;
        for term in &terms[1..] {
            let mut next = self.term(term)?;
            if next.extent() != sum.extent() {
                return Err(Cause::UnlikeTerms(sum.extent(), next.extent()).at(term.span()));
            }
            let both = terms[0].span().start..term.span().end;
            let kind = self.kind_of_sum(sum.kind, next.kind, term.subtracted.is_some());
            sum.kind = kind.ok_or_else(|| Cause::PointArithmetic.at(both.clone()))?;
            sum.origin = Origin::None;
            if term.subtracted.is_some() {
                next.number.negate();
            }
            sum.number =
                sum.number.plus(&next.number).map_err(|why| Cause::NoResult(why).at(both))?;
        }
        Ok(sum)
    }

    fn kind_of_sum(&self, left: Kind, right: Kind, subtracts: bool) -> Option<Kind> {
        // In `30 °C - 300 K`, each may be a point or a difference.
        let is_unclear = subtracts && left != right && self.degrees == Degrees::Differences;
        left.after_sum(right, subtracts).filter(|_| !is_unclear)
    }

    fn term(&self, term: &Term) -> Result<Value, Fault> {
        if let Some(point) = self.point(term)? {
            return Ok(point);
        }
        let mut product: Option<Value> = None;
        let (mut size, mut dimension, mut kind) = (Factor::ONE, Dimension::NONE, Kind::Plain);
        let mut own = Dimension::NONE;
        for item in &term.items {
            let span = item.span.start..item.end;
            let divides = item.join == Join::Over || (item.may_divide && self.choice.under_slash);
            let halves = item.power.halves() * if divides { -1 } else { 1 };
            let mut value = match &item.atom {
                Atom::Unit(word) if !item.negative => {
                    if let Some(lead) = self.lead(word) {
                        let halves = if item.enclosed {
                            halves
                        } else if divides {
                            -2
                        } else {
                            2
                        };
                        let power = lead.factor.pow_halves(halves);
                        dimension = times_power(dimension, lead.dimension, halves, &span)?;
                        size = size.times(power.ok_or_else(|| out_of_range(&span))?);
                    }
                    let scale = self.scale(word);
                    let power = scale.factor.pow_halves(halves);
                    dimension = times_power(dimension, scale.dimension, halves, &span)?;
                    own = times_power(own, scale.custom, halves, &span)?;
                    size = size.times(power.ok_or_else(|| out_of_range(&span))?);
                    kind = if matches!(scale.origin, Origin::Above(_) | Origin::Difference) {
                        Kind::Difference
                    } else {
                        kind
                    };
                    continue;
                }
                _ => self.atom(&item.atom)?,
            };
            if term.items.len() == 1 && halves == 2 && !term.negative {
                return Ok(value);
            }
            if value.kind == Kind::Point {
                return Err(Cause::PointArithmetic.at(term.span()));
            }
            kind = if value.kind == Kind::Difference { Kind::Difference } else { kind };
            dimension = times_power(dimension, value.dimension, halves, &span)?;
            own = times_power(own, value.custom, halves, &span)?;
            let faulty = |why: NoResult| Cause::NoResult(why).at(span.clone());
            if halves != 2 {
                value.number = value.number.pow_halves(halves).map_err(faulty)?;
            }
            if item.negative {
                value.number.negate();
            }
            if let Some(before) = &product {
                value.number = before.number.times(&value.number).map_err(faulty)?;
            }
            product = Some(value);
        }
        let mut number = product.map_or_else(one, |product| product.number);
        number.scale(size);
        if term.negative {
            number.negate();
        }
        let origin = self.origin(term).unwrap_or(Origin::None);
        let has_no_zero = matches!(origin, Origin::None | Origin::Difference);
        let kind = if dimension == KELVIN && own == Dimension::NONE && has_no_zero {
            kind
        } else {
            Kind::Plain
        };
        Ok(Value { number, dimension, custom: own, kind, origin })
    }

    fn atom(&self, atom: &Atom) -> Result<Value, Fault> {
        let (number, (dimension, own)) = match atom {
            Atom::Group(terms) => return self.sum(terms),
            Atom::Numeral(number) | Atom::Constant(number) => {
                (number.clone(), (Dimension::NONE, Dimension::NONE))
            }
            Atom::Unit(word) => {
                let scale = self.scale(word);
                // Only a negated unit comes this way, and that is never split.
                let extent = (scale.dimension, scale.custom);
                let dimension = Some(extent).filter(|_| self.lead(word).is_none());
                (
                    Exact::from(scale.factor).into(),
                    dimension.ok_or(Cause::Mismatch(extent).at(self.tree.span()))?,
                )
            }
        };
        Ok(Value { number, dimension, custom: own, kind: Kind::Plain, origin: Origin::None })
    }

    /// The scale of an item that is a temperature scale and nothing more.
    fn degree(&self, item: &Item) -> Option<UnitDef> {
        let is_plain = item.power.halves() == 2 && item.join != Join::Over && !item.negative;
        item.word()
            .filter(|word| self.lead(word).is_none())
            .map(|word| self.scale(word))
            .filter(|scale| is_plain && scale.has_points())
    }

    /// The zero of a unit such as `0.01 °C`.
    fn origin(&self, term: &Term) -> Option<Origin> {
        let mut units = term.items.iter().filter(|item| item.has_unit);
        let only =
            units.next().filter(|_| self.degrees == Degrees::Steps && units.next().is_none())?;
        let is_plain = only.power.halves() == 2 && only.join != Join::Over && !only.negative;
        Some(self.scale(only.word().filter(|word| is_plain && self.lead(word).is_none())?).origin)
    }

    /// The value of a term that is a number of degrees. Any more arithmetic on one is refused.
    fn point(&self, term: &Term) -> Result<Option<Value>, Fault> {
        let items = &term.items[..];
        let stands_alone = |&at: &usize| {
            !items[at - 1].has_unit && items.get(at + 1).is_none_or(|next| next.has_number)
        };
        let mut places =
            (1..items.len()).filter(|_| self.degrees == Degrees::Points).filter(stands_alone);
        let Some(scale) = places.find_map(|at| self.degree(&items[at])) else { return Ok(None) };
        if items.len() > 2 || items[0].join == Join::Over {
            // On a scale that starts at absolute zero, points and differences are the same numbers.
            let is_absolute = scale.origin == Origin::AbsoluteZero;
            return if is_absolute {
                Ok(None)
            } else {
                Err(Cause::PointArithmetic.at(span_of(items)))
            };
        }
        let faulty = |why: NoResult| Cause::NoResult(why).at(term.span());
        let mut number = self.atom(&items[0].atom)?.number;
        if items[0].power != Power::None {
            number = number.pow_halves(items[0].power.halves()).map_err(faulty)?;
        }
        if term.negative {
            number.negate();
        }
        number.scale(scale.factor);
        let number = number.plus(&scale.origin.kelvins().into()).map_err(faulty)?;
        check_absolute_zero(&number, term.span())?;
        Ok(Some(Value {
            number,
            dimension: KELVIN,
            custom: Dimension::NONE,
            kind: Kind::Point,
            origin: Origin::None,
        }))
    }
}

fn out_of_range(span: &Span) -> Fault {
    Cause::NoResult(NoResult::OutOfRange).at(span.clone())
}

fn one() -> Complex {
    Exact::from(Factor::ONE).into()
}

fn times_power(
    product: Dimension,
    base: Dimension,
    halves: i32,
    span: &Span,
) -> Result<Dimension, Fault> {
    let result = match halves {
        _ if base == Dimension::NONE => Some(product),
        2 => product.checked_mul(base),
        -2 => product.checked_div(base),
        _ => base.checked_pow(halves, 2).and_then(|power| product.checked_mul(power)),
    };
    result.ok_or_else(|| Cause::ExponentOutOfRange.at(span.clone()))
}

pub(super) fn check_absolute_zero(kelvins: &Complex, span: Span) -> Result<(), Fault> {
    match kelvins.as_real() {
        Some(real) if real.has_minus_sign() && !real.is_zero() => {
            Err(Cause::BelowAbsoluteZero.at(span))
        }
        Some(_) => Ok(()),
        None => Err(Cause::ImaginaryTemperature.at(span)),
    }
}
