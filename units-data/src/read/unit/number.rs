//! Numbers among the factors of a unit: `1e-3 kg`, `L/100 km`, `x10E3/uL`.

use crate::number::Rational;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::Syntax;
use crate::read::parser::{Goal, Parser, Step};
use crate::read::text::cursor::{class, starts_word};
use crate::read::unit::expression::Position;
use crate::read::unit::suffix::FractionSide;
use crate::read::value::arithmetic::at_infinity;
use crate::read::value::{exponent, numeral, power_of_ten};

impl Parser<'_> {
    /// Reads a number as a factor, if one is next.
    #[inline(never)]
    pub(crate) fn number_factor(
        &mut self,
        number: &mut Rational,
        position: Position,
        side: FractionSide,
    ) -> Result<Step, Fault> {
        let start = self.cursor.at;
        let mut next = self.cursor;
        let negative = position == Position::First && next.minus_sign();
        if !next.at_numeral() && !at_infinity(next) {
            return Ok(Step::Absent);
        }
        self.cursor = next;
        match self.laboratory_factor(position, side)? {
            Some(ten) => number.shift(ten, 0),
            None => {
                self.simple_number(number)?;
                number.shift(numeral::tens(&mut self.cursor).unwrap_or(0), 0);
            }
        }
        number.negate_if(negative);
        // `-2^2` is read both ways.
        if negative && exponent::explicit(&mut self.cursor.clone())?.is_some() {
            return Err(self.cursor.fault(ParseErrorKind::Unexpected));
        }
        self.refuse_split_number(start)?;
        let is_rate = side == FractionSide::Denominator && starts_word(self.cursor.past_spaces().peek());
        if position == Position::Later && !is_rate {
            self.require(Syntax::Arithmetic, start)?;
        }
        Ok(Step::Read)
    }

    /// Reads `10*9` or `10E9`, if that is next and is a power of ten here, and gives its exponent.
    fn laboratory_factor(&mut self, position: Position, side: FractionSide) -> Result<Option<i32>, Fault> {
        let mut after = self.cursor;
        let Some(ten) = power_of_ten::in_laboratory_form(&mut after) else { return Ok(None) };
        let is_starred = self.cursor.rest().starts_with(b"10*");
        let follows_value =
            self.goal == Goal::Measurement && position == Position::First && self.cursor.previous_byte() == b' ';
        let is_rate = is_starred && after.peek() == b'/' && !after.next().at_numeral();
        if follows_value || is_rate || self.at_laboratory_count(after) {
            self.cursor = after;
            Ok(Some(ten))
        } else if is_starred && side == FractionSide::Denominator {
            // `U/10*12` is per 10¹² cells, and `m/10*2` a fifth of a meter.
            Err(after.fault_since(self.cursor.at, ParseErrorKind::AmbiguousNotation))
        } else {
            Ok(None)
        }
    }

    /// Checks that the number from `start` up to here is not half of one: the `1` of `L/1¾ pints` or the `0` of `0·5`.
    fn refuse_split_number(&self, start: usize) -> Result<(), Fault> {
        let mut next = self.cursor.past_spaces();
        let is_split = if self.cursor.peek() == class::CENTER_DOT {
            next.bump();
            let is_whole = self.cursor.since(start).bytes().all(|byte| byte.is_ascii_digit());
            is_whole && next.peek().is_ascii_digit() && power_of_ten::in_any_form(&mut next.clone()).is_none()
        } else {
            next.at_numeral() && !next.at_reciprocal()
        };
        if is_split { Err(next.next().fault_since(start, ParseErrorKind::AmbiguousNotation)) } else { Ok(()) }
    }
}
