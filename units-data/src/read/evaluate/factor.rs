//! One factor of a product: a name or a number, with its powers and its commodity.

use super::unit::Product;
use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::number::Rational;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::numeral::exponent;
use crate::read::lex::power::{Exponent, marked_power};
use crate::read::options::Syntax;
use crate::read::rules::{digit, laboratory, numbers};
use crate::read::syntax::factor::{self, Lead};
use crate::read::syntax::remark::commodity_in_braces;
use crate::read::syntax::{Place, number};
use crate::read::words::{self, Cursor, Named, Neighbours};

impl Product<'_> {
    /// Reads one factor into the product. Brackets that open before it stay open.
    #[inline(never)]
    pub fn factor(&mut self, at: &mut Cursor<'_>) -> Result<(), Fault> {
        let (mut named, mut leading) = (Named::ONE, Exponent::ONE);
        let (start, is_name) = loop {
            while at.eat(Class::UNDERSCORE) {}
            let start = *at;
            // The `x` of `x10^3` is no unit.
            if self.scope.place.is_first
                && (start.class() != Class::WORD || start.name().data().is_none())
                && let Some(ten) = number::times_power_of_ten(at)
            {
                named.unit.factor.shift(ten, 0);
                break (start, false);
            } else if words::unit(at, self.neighbours(start), &mut named)? {
                break (start, true);
            } else if matches!(at.class(), Class::OPEN | Class::OPEN_SQUARE) {
                if !self.open_bracket(at, core::mem::replace(&mut leading, Exponent::ONE))? {
                    return Ok(());
                }
            } else if self.number_or_count(at, &mut named.unit)? {
                break (start, false);
            } else {
                match factor::lead(at, self.scope.place)? {
                    Lead::Divides => self.scope.place.divides = true,
                    Lead::Raises(power) => leading = times(leading, power, start, *at)?,
                }
                (self.scope.place.is_first, self.scope.follows_unit) = (false, true);
            }
        };
        self.read.last_name = (is_name && start.class() != Class::OPEN_SQUARE).then_some((start.token, named.word));
        self.scope.follows_unit = is_name;
        self.with_suffixes(at, start, &named, leading)
    }

    /// What stands before the word at `at`.
    #[inline]
    fn neighbours(&mut self, at: Cursor<'_>) -> Neighbours {
        let is_opening = self.read.product.is_number() && !self.scope.place.divides;
        let opening =
            if is_opening && at.is_word() { core::mem::replace(&mut self.opening, at.start()) } else { self.opening };
        Neighbours { follows_unit: self.scope.follows_unit, divides: self.power().numerator < 0, is_opening, opening }
    }

    /// Reads a number into `unit`, or braces with no unit before them, which are a count: `{cells}`. It tells whether
    /// either is next.
    #[inline(never)]
    fn number_or_count(&mut self, at: &mut Cursor<'_>, unit: &mut ExactUnit) -> Result<bool, Fault> {
        if at.class() == Class::OPEN_BRACE {
            (unit.data, unit.mark) = (const { UnitData::from_base(Base::Count) }, commodity_in_braces(at)?);
            return Ok(true);
        }
        let is_number = number_in_unit(at, self.scope.place, &mut unit.factor)?;
        if is_number && !self.scope.place.is_first {
            self.read.product.count_amount();
        }
        Ok(is_number)
    }

    /// Reads the power and the commodity of what is `named` at `start`, and multiplies it in. The words before it
    /// gave it the power `leading`.
    #[inline]
    fn with_suffixes(
        &mut self,
        at: &mut Cursor<'_>,
        start: Cursor<'_>,
        named: &Named,
        leading: Exponent,
    ) -> Result<(), Fault> {
        let (span, has_braces_first) = (at.span_since(start.start()), at.touches(Class::OPEN_BRACE));
        let (own, commodity) = match factor::is_over(*at) {
            true => (Exponent::ONE, Commodity::NONE),
            false => suffixes(at, start, &named.unit, self.scope.place)?,
        };
        let power = match (leading, own) {
            (Exponent::ONE, Exponent::ONE) => self.power(),
            _ => times(times(self.power(), leading, start, *at)?, own, start, *at)?,
        };
        if power.numerator < 0 {
            self.read.dividend = Some(self.read.numerator());
        }
        (self.read.last, self.read.last_power) = (named.unit.data, power.numerator);
        // An observer is shown the name alone, and an error the power too.
        self.multiply(named, power, span.clone()).map_err(|fault| at.fault_since(span.start, fault.kind()))?;
        if commodity.is_none() {
            return Ok(());
        }
        let is_raised = has_braces_first && leading == Exponent::ONE;
        self.mark(commodity, if is_raised { power } else { self.power_of_commodity() }, at.span_since(span.start))
    }
}

/// The product of two powers of the factor from `start` up to `at`.
#[inline]
pub(super) fn times(a: Exponent, b: Exponent, start: Cursor<'_>, at: Cursor<'_>) -> Result<Exponent, Fault> {
    a.times(b).ok_or_else(|| at.fault_since(start.start(), ParseErrorKind::Unrepresentable))
}

/// Reads the power and the commodity of the `unit` that is written at `start`. Braces may come before the power.
#[inline(never)]
fn suffixes(
    at: &mut Cursor<'_>,
    start: Cursor<'_>,
    unit: &ExactUnit,
    place: Place,
) -> Result<(Exponent, Commodity), Fault> {
    let mut commodity = if at.touches(Class::OPEN_BRACE) { commodity_in_braces(at)? } else { Commodity::NONE };
    let has_digit = matches!(at.class(), Class::DIGITS | Class::MINUS | Class::DOT);
    let power = match if has_digit { digit::power(at, start, unit, place)? } else { None } {
        None => factor::stated_power(at, place.divides)?,
        bare => bare,
    };
    if commodity.is_none() && !factor::is_over(*at) {
        commodity = factor::commodity(at, unit.data.is_number())?;
    }
    Ok((power.unwrap_or(Exponent::ONE), commodity))
}

/// Reads a number among the factors into `size`, and tells whether one is next: `1e-3 kg`, `L/100 km`, `10*3/uL`.
fn number_in_unit(at: &mut Cursor<'_>, place: Place, size: &mut Rational) -> Result<bool, Fault> {
    let (start, mut digits) = (*at, *at);
    let is_negative = place.is_first && digits.eat_sign();
    if !number::is_number(digits) || (digits.is_spaced() && digits.token != start.token) {
        return Ok(false);
    }
    *at = digits;
    let ten = match laboratory::in_unit(at, place)? {
        Some(ten) => ten,
        None => number::simple_number(at, size).map(|_| exponent(at).unwrap_or(0))?,
    };
    size.shift(ten, 0);
    size.negate_if(is_negative);
    // `-2^2` is read both ways.
    if is_negative && marked_power(&mut { *at })?.is_some() {
        return Err(at.fault(ParseErrorKind::Unexpected));
    }
    numbers::check_whole(start, *at)?;
    // The number of `L/100 km` is no arithmetic.
    if !(place.is_first || (place.divides && at.is_word())) {
        at.require(Syntax::Arithmetic, start.start())?;
    }
    Ok(true)
}
