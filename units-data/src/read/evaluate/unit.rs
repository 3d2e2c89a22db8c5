//! Sums and products of factors.
//!
//! Every factor goes straight into one running product, with the power that the brackets around it add up to. So 32
//! levels of brackets cost a few bytes each and not a stack frame, which matters on a microcontroller.

use core::ops::Range;

use super::bracket::Brackets;
use super::{Factor, Scope};
use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::Exponent;
use crate::read::options::Syntax;
use crate::read::rules::remark::{self, Effect};
use crate::read::rules::{self, Preceding, amounts, beside};
use crate::read::syntax::operator::{self, Joiner, Operator};
use crate::read::syntax::term;
use crate::read::words::{Cursor, Named};
use crate::tables::vocabulary::Keyword;

/// Reads a whole unit.
#[inline]
pub(crate) fn unit(at: &mut Cursor<'_>, scope: &Scope<'_>) -> Result<ExactUnit, Fault> {
    if at.class() == Class::STAR && at.after().class() == Class::END {
        // The wildcard, which converts to and from any unit.
        at.advance();
        return Ok(ExactUnit { data: const { UnitData::ONE.with_per_unit().with_i_flag() }, ..ExactUnit::ONE });
    }
    let unit = sum(at, scope);
    match &unit {
        Ok(named) if at.class() != Class::END => other_names(at, named, scope).and(unit),
        _ => unit,
    }
}

/// Reads any other names that are given for `unit` after `or`, which must agree with it.
#[inline(never)]
pub(super) fn other_names(at: &mut Cursor<'_>, unit: &ExactUnit, scope: &Scope<'_>) -> Result<(), Fault> {
    while let Some((Keyword::Or, after)) = at.keyword() {
        let start = core::mem::replace(at, after).start();
        if !rules::is_same(&product(at, None, &Scope::new(scope.place.goal, None))?, unit) {
            return Err(at.fault_since(start, ParseErrorKind::NotOneValue));
        }
    }
    Ok(())
}

/// Reads products joined by `+`.
#[inline]
pub(super) fn sum(at: &mut Cursor<'_>, scope: &Scope<'_>) -> Result<ExactUnit, Fault> {
    let mut total = product(at, None, scope);
    while let Ok(total) = &mut total
        && at.eat(Class::PLUS)
    {
        add(at, total, &scope.unobserved())?;
    }
    total
}

#[inline(never)]
fn add(at: &mut Cursor<'_>, total: &mut ExactUnit, scope: &Scope<'_>) -> Result<(), Fault> {
    let start = at.start();
    let term = product(at, None, scope)?;
    total.factor.add(&term.factor);
    at.require(Syntax::Arithmetic, start)?;
    amounts::check_addable(total, &term, start, *at)
}

/// Reads a product. Its `first` factor may have been read already, with its bytes, as the `$` of `$5/kg` has.
#[inline(never)]
pub(super) fn product(
    at: &mut Cursor<'_>,
    first: Option<(&Named, Range<usize>)>,
    scope: &Scope<'_>,
) -> Result<ExactUnit, Fault> {
    let start = at.start();
    let mut product =
        Product { scope: *scope, brackets: Brackets::NONE, read: Preceding::NOTHING, basis: None, opening: start };
    // Anything but a divisor after the amount would be misread: `$5M` is not five dollar-molars.
    let may_go_on = first.is_none() || term::is_divisor(*at);
    match first {
        Some((named, span)) => product.multiply(named, Exponent::ONE, span)?,
        None => product.factor(at)?,
    }
    while may_go_on && product.goes_on(at)? {
        product.scope.place.is_first = false;
        product.scope.place.is_after_unit = !product.read.product.is_number();
        product.factor(at)?;
    }
    product.finish(*at, start)
}

/// A product that is being read.
pub(super) struct Product<'a> {
    /// Its `place` is that of the next factor.
    pub scope: Scope<'a>,
    pub brackets: Brackets,
    pub read: Preceding,
    /// A commodity that it gets at the end unless it has another by then, with the power and the bytes of that.
    basis: Option<(Commodity, Exponent, Range<usize>)>,
    /// Where the last factor starts that only pure numbers came before.
    pub opening: usize,
}

impl Product<'_> {
    /// The unit, from `start` up to `at`. Out of line, this takes no stack while the factors are read.
    #[inline(never)]
    fn finish(&mut self, at: Cursor<'_>, start: usize) -> Result<ExactUnit, Fault> {
        if self.brackets.is_open() {
            return Err(at.fault(ParseErrorKind::Unexpected));
        }
        if let Some((basis, power, span)) = self.basis.take().filter(|_| !self.read.product.has_commodity()) {
            // Beside a package there is no room for it either.
            let _ = self.mark(basis, power, span);
        }
        match self.read.product.finish() {
            Err(_) if self.scope.observer.is_some() => Ok(ExactUnit { data: UnitData::ERROR, ..ExactUnit::ONE }),
            finished => finished.map_err(|kind| at.fault_since(start, kind)),
        }
    }

    /// The power that its place gives the next factor.
    #[inline]
    pub fn power(&self) -> Exponent {
        Exponent::whole(if self.scope.place.divides { -self.brackets.power } else { self.brackets.power })
    }

    /// The power of a commodity after the last factor: one in `m^3{water}`, two in `(t CO2)^2`, and minus one in `kg-1 H2`.
    pub fn power_of_commodity(&self) -> Exponent {
        Exponent::whole(self.read.last_power.signum() * self.brackets.power.abs())
    }

    /// Reads all that stands between two factors, and tells whether another follows.
    #[inline]
    fn goes_on(&mut self, at: &mut Cursor<'_>) -> Result<bool, Fault> {
        loop {
            let start = at.start();
            match operator::operator(at, self.scope.place)? {
                Operator::Close if self.brackets.is_open() => {
                    self.close_bracket(at)?;
                    continue;
                }
                Operator::Close | Operator::End => return Ok(false),
                Operator::Beside(joiner) if self.remark(at, joiner)? => continue,
                Operator::Beside(joiner) => {
                    return beside::check(*at, joiner, &self.read, self.scope.place).and(Ok(true));
                }
                Operator::Per => {
                    (self.scope.place.divides, self.scope.follows_unit) = (true, true);
                    // The `per` of `1 per mil` opens the unit, while that of `vol/vol` does not.
                    self.opening = if self.read.last_name.is_none() && self.read.product.is_number() {
                        start
                    } else {
                        self.opening
                    };
                }
                Operator::Times => self.scope.place.divides &= at.options().single_slash,
                Operator::RaisedDot => {}
            }
            self.read.last_name = None;
            return Ok(true);
        }
    }

    /// Reads a remark, and tells whether one is next.
    #[inline(never)]
    fn remark(&mut self, at: &mut Cursor<'_>, joiner: Joiner) -> Result<bool, Fault> {
        const DENSITY: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, -3)]);
        const GRAM_PER_MILLILITER: Named =
            Named { unit: ExactUnit { data: DENSITY, ..ExactUnit::number(Rational::new(1, 1, 3)) }, word: None };
        let start = at.start();
        let Some(effect) = remark::remark(at, joiner, &self.read)? else { return Ok(false) };
        let (span, side) = (at.span_since(start), self.power_of_commodity());
        match effect {
            Effect::Dropped => {}
            Effect::Density(sign) => {
                self.multiply(&GRAM_PER_MILLILITER, Exponent::whole(sign * self.power().numerator), span)?
            }
            Effect::Basis(basis) => _ = self.basis.get_or_insert((basis, side, span)),
            Effect::OfLast(commodity) => self.mark(commodity, side, span)?,
            Effect::OfAmount(commodity) => {
                self.mark(commodity, Exponent::whole(self.brackets.power.abs().max(1)), span)?
            }
        }
        Ok(true)
    }

    /// Multiplies by a factor to a power.
    #[inline]
    pub fn multiply(&mut self, named: &Named, power: Exponent, span: Range<usize>) -> Result<(), Fault> {
        let outcome = match power.denominator {
            1 => self.read.product.times(&named.unit, power.numerator),
            degree => self.read.product.times_root(&named.unit, power.numerator, degree),
        };
        self.report(outcome, named, Commodity::NONE, power, span)
    }

    /// Puts a commodity on a factor of this `power`.
    #[inline(never)]
    pub fn mark(&mut self, commodity: Commodity, power: Exponent, span: Range<usize>) -> Result<(), Fault> {
        let outcome = self.read.product.mark(commodity, power.numerator.signum());
        self.report(outcome, &Named::ONE, commodity, power, span)
    }

    /// Shows a factor to the observer. Without one, it is a fault if the factor did not fit.
    #[inline]
    fn report(
        &self,
        outcome: Result<(), ParseErrorKind>,
        named: &Named,
        commodity: Commodity,
        power: Exponent,
        span: Range<usize>,
    ) -> Result<(), Fault> {
        let Some(observer) = self.scope.observer else {
            return outcome.map_err(|kind| Fault::new(kind, span.start, span.end));
        };
        let power =
            power.times(observer.power).ok_or(Fault::new(ParseErrorKind::Unrepresentable, span.start, span.end))?;
        (observer.show)(Factor {
            span,
            unit: named.unit,
            word: named.word,
            commodity,
            power: (power.numerator, power.denominator),
        });
        Ok(())
    }
}
