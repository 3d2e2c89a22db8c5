//! What may follow a factor: its power and its commodity.

use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::parser::Parser;
use crate::read::text::cursor::{class, starts_word};
use crate::read::unit::expression::Expression;
use crate::read::value::exponent::{self, Exponent};
use crate::tables::vocabulary::{Keyword, Meaning, PackedUnit, Word};

impl Parser<'_> {
    /// Reads the power and commodity of `unit`, which began at `start` with words that gave it `leading`, and
    /// multiplies it into the product.
    #[inline]
    pub(crate) fn suffixes(
        &mut self,
        expression: &mut Expression,
        unit: &mut ExactUnit,
        leading: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        let mut mark = if self.cursor.peek() == b'{' { self.commodity_in_braces()? } else { Commodity::NONE };
        let takes_bare_power =
            matches!(self.cursor.peek(), b'0'..=b'9' | b'-') && self.takes_bare_power(unit.data, start);
        let own = self.power(takes_bare_power, expression.divides)?.unwrap_or(Exponent::ONE);
        if mark.is_none() {
            mark = self.commodity(unit.data.is_number())?;
        }
        let power = expression.power().times(leading).and_then(|outer| outer.times(own));
        let power = power.ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
        self.multiply(&mut expression.product, unit, power, start)?;
        self.mark(expression, mark, power, start)
    }

    pub(crate) fn mark(
        &self,
        expression: &mut Expression,
        mark: Commodity,
        power: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        let marked = expression.product.mark(mark, power.numerator.signum());
        marked.map_err(|kind| self.cursor.fault_since(start, kind))
    }

    /// Whether a digit after `unit` is a power. It is not after a number, or in `$5`, `5'3"` or `1h5min`.
    #[inline(never)]
    fn takes_bare_power(&mut self, data: UnitData, start: usize) -> bool {
        let name = self.cursor.moved_to(start);
        let is_money = data == const { UnitData::from_base(Base::Currency) } && self.cursor.peek() != b'-';
        if is_money
            || name.at_numeral()
            || matches!(name.peek(), b'\'' | b'"' | b'-' | b'+')
            || self.cursor.since(start) == "°"
        {
            return false;
        }
        let after_digit = self.cursor.next();
        if !self.is_measurement || self.cursor.peek() == b'-' || !starts_word(after_digit.peek()) {
            return true;
        }
        let next = self.token_at(after_digit.at).word.map(Word::meaning).and_then(Meaning::entry);
        next.map(PackedUnit::data) != Some(data)
    }

    /// Reads a power in any form, if one is next.
    #[inline(never)]
    pub(crate) fn power(&mut self, takes_bare_power: bool, divides: bool) -> Result<Option<Exponent>, Fault> {
        if takes_bare_power && let power @ Some(_) = exponent::bare(&mut self.cursor) {
            return Ok(power);
        }
        let before = self.cursor.at;
        // The dot of `in.²` or `ft. squared` ends an abbreviation.
        if self.cursor.peek() == b'.' && matches!(self.cursor.next().peek(), b' ' | b'^' | class::SUPERSCRIPT) {
            self.cursor.bump();
        }
        let mut power = exponent::marked(&mut self.cursor)?;
        if power.is_none() {
            self.cursor.eat(b'-');
            if let Some((keyword, end)) = self.keyword_after(self.cursor) {
                power = self.power_in_words(keyword, end, divides)?;
            }
        }
        if power.is_none() {
            self.cursor.at = before;
        }
        Ok(power)
    }

    /// Steps over `keyword`, which is next and ends at `end`, and gives the power that it starts.
    #[inline(never)]
    fn power_in_words(&mut self, keyword: Keyword, end: usize, divides: bool) -> Result<Option<Exponent>, Fault> {
        let (start, after) = (self.cursor.past_spaces().at, &mut self.cursor);
        after.at = end;
        Ok(match keyword {
            Keyword::Squared => Some(Exponent::whole(2)),
            Keyword::Cubed => Some(Exponent::whole(3)),
            // `per second square` can mean nothing else, but `10 feet square` is 100 square feet.
            Keyword::Square if divides && after.past_spaces().peek() == class::END => Some(Exponent::whole(2)),
            Keyword::To if after.clone().eat_word("the") => {
                Some(exponent::in_words(after).ok_or(after.fault_since(start, ParseErrorKind::BadPower))?)
            }
            _ => None,
        })
    }

    /// Reads a commodity, if one is next. After a pure number `of` would be a product: `10% of a mile`.
    #[inline(never)]
    pub(crate) fn commodity(&mut self, after_number: bool) -> Result<Commodity, Fault> {
        let mut next = self.cursor;
        if next.peek() == b'.' && next.next().peek() == b' ' {
            next.bump();
        }
        next.skip_spaces();
        if next.peek() == b'{' && (next.at == self.cursor.at || !after_number) {
            self.cursor = next;
            return self.commodity_in_braces();
        }
        match self.keyword_after(next) {
            Some((Keyword::Of, end)) if !after_number => {
                self.cursor.at = end;
                self.commodity_after_of(next.at)
            }
            _ => Ok(Commodity::NONE),
        }
    }
}
