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
        let mut leading = Exponent::ONE;
        loop {
            while at.eat(Class::Underscore) {}
            let (start, place) = (*at, self.scope.place);
            // The `x` of `x10^3` is no word of the vocabulary.
            let could_be_times = place.is_first && (start.class() != Class::Word || start.name().word.is_none());
            let named = match could_be_times.then(|| number::times_power_of_ten(at)).flatten() {
                Some(ten) => Some(Named::unlisted(ExactUnit::number(Rational::ONE.times_power_of_ten(ten)))),
                None => words::unit(at, self.neighbours(start))?,
            };
            if let Some(named) = &named {
                self.read.last_name = (start.class() != Class::OpenSquare).then_some((start.token, named.word));
                self.scope.follows_unit = true;
                return self.with_suffixes(at, start, named, leading);
            }
            if matches!(at.class(), Class::Open | Class::OpenSquare) {
                if !self.open_bracket(at, leading)? {
                    return Ok(());
                }
                leading = Exponent::ONE;
            } else if let Some(unnamed) = self.number_or_count(at)? {
                (self.read.last_name, self.scope.follows_unit) = (None, false);
                return self.with_suffixes(at, start, &Named::unlisted(unnamed), leading);
            } else {
                match factor::lead(at, place)? {
                    Lead::Divides => self.scope.place.divides = true,
                    Lead::Raises(power) => leading = times(leading, power, start, *at)?,
                }
                (self.scope.place.is_first, self.scope.follows_unit) = (false, true);
            }
        }
    }

    /// What stands before the word at `at`.
    #[inline]
    fn neighbours(&mut self, at: Cursor<'_>) -> Neighbours {
        let is_opening = self.read.product.is_number() && !self.scope.place.divides;
        let opening =
            if is_opening && at.is_word() { core::mem::replace(&mut self.opening, at.start()) } else { self.opening };
        Neighbours { follows_unit: self.scope.follows_unit, is_opening, opening }
    }

    /// Reads a number, or braces with no unit before them, which are a count: `{cells}`.
    #[inline(never)]
    fn number_or_count(&mut self, at: &mut Cursor<'_>) -> Result<Option<ExactUnit>, Fault> {
        if at.class() == Class::OpenBrace {
            let (data, mark) = (const { UnitData::from_base(Base::Count) }, commodity_in_braces(at)?);
            return Ok(Some(ExactUnit { data, mark, ..ExactUnit::ONE }));
        }
        let number = number_in_unit(at, self.scope.place)?;
        if number.is_some() && !self.scope.place.is_first {
            self.read.product.count_amount();
        }
        Ok(number.map(ExactUnit::number))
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
        let (span, has_braces_first) = (at.span_since(start.start()), at.touches(Class::OpenBrace));
        let (own, commodity) = match factor::is_over(*at) {
            true => (Exponent::ONE, Commodity::NONE),
            false => suffixes(at, start, &named.unit, self.scope.place)?,
        };
        let power = times(times(self.power(), leading, start, *at)?, own, start, *at)?;
        if power.numerator < 0 {
            self.read.dividend = Some(self.read.numerator());
        }
        (self.read.last, self.read.last_power) = (named.unit.data, power.numerator);
        self.multiply(named, power, span.clone())?;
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
    let mut commodity = if at.touches(Class::OpenBrace) { commodity_in_braces(at)? } else { Commodity::NONE };
    let has_digit = matches!(at.class(), Class::Digits | Class::Minus | Class::Dot);
    let power = match if has_digit { digit::power(at, start, unit, place)? } else { None } {
        None => factor::stated_power(at, place.divides)?,
        bare => bare,
    };
    if commodity.is_none() && !factor::is_over(*at) {
        commodity = factor::commodity(at, unit.data.is_number())?;
    }
    Ok((power.unwrap_or(Exponent::ONE), commodity))
}

/// Reads a number among the factors, if one is next: `1e-3 kg`, `L/100 km`, `10*3/uL`.
fn number_in_unit(at: &mut Cursor<'_>, place: Place) -> Result<Option<Rational>, Fault> {
    let (start, mut digits) = (*at, *at);
    let is_negative = place.is_first && digits.eat_sign();
    if !number::is_number(digits) || (digits.is_spaced() && digits.token != start.token) {
        return Ok(None);
    }
    *at = digits;
    let mut size = Rational::ONE;
    let ten = match laboratory::in_unit(at, place)? {
        Some(ten) => ten,
        None => number::simple_number(at, &mut size).map(|_| exponent(at).unwrap_or(0))?,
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
    Ok(Some(size))
}
