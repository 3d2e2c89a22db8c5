//! What may follow a factor: its power and its commodity.

use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::parser::{Goal, Parser};
use crate::read::text::cursor::{Cursor, class, starts_word};
use crate::read::unit::expression::{Expression, Position};
use crate::read::unit::formula::{ChemicalFormula, formula};
use crate::read::value::exponent::{self, Exponent};
use crate::tables::vocabulary::Keyword;

const LENGTH: UnitData = UnitData::from_base(Base::Meter);
/// The kinds that are raised beyond the third power with no sign: `cm4`, `s4`, `W/m2K4`.
const HIGH_POWERS: [UnitData; 4] =
    [LENGTH, UnitData::from_base(Base::Second), UnitData::from_base(Base::Kelvin), UnitData::from_base(Base::Kilogram)];

/// What a power or a commodity follows, as far as that changes how it is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Suffixed {
    /// A pure number. `of` after it would be a product: `10% of a mile`.
    Number,
    Unit,
}

/// Which side of the fraction a factor is on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FractionSide {
    Numerator,
    Denominator,
}

/// Whether it is plain that no power or commodity is next, as it is after most factors.
#[inline]
pub(crate) fn at_end_of_factor(cursor: &Cursor<'_>) -> bool {
    match cursor.rest() {
        [b'*', b'*', ..] => false,
        rest => matches!(rest, [] | [b'/' | b'*' | b')', ..] | [b'.', b'A'..=b'Z' | b'a'..=b'z', ..]),
    }
}

impl Parser<'_> {
    /// Reads the power and commodity of `unit`, which began at `start` with words that gave it `leading`, and
    /// multiplies it into the product.
    #[inline]
    pub(crate) fn suffixes(
        &mut self,
        expression: &mut Expression,
        unit: &mut ExactUnit,
        leading: Exponent,
        position: Position,
        start: usize,
    ) -> Result<(), Fault> {
        let mut mark = if self.cursor.peek() == b'{' { self.commodity_in_braces()? } else { Commodity::NONE };
        let mut own = None;
        if matches!(self.cursor.peek(), b'0'..=b'9' | b'-') {
            own = self.bare_power(unit.data, position, start)?;
        }
        if own.is_none() && !at_end_of_factor(&self.cursor) {
            own = self.stated_power(expression.side())?;
        }
        if mark.is_none() && !at_end_of_factor(&self.cursor) {
            mark = self.commodity(if unit.data.is_number() { Suffixed::Number } else { Suffixed::Unit })?;
        }
        let own = own.unwrap_or(Exponent::ONE);
        let power = expression.power().times(leading).and_then(|outer| outer.times(own));
        let power = power.ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
        expression.last_is_below = power.numerator < 0;
        if expression.last_is_below {
            expression.above = Some(expression.numerator());
        }
        self.multiply(&mut expression.product, unit, power, start)?;
        self.mark(expression, mark, power, start)
    }

    #[inline]
    pub(crate) fn mark(
        &self,
        expression: &mut Expression,
        mark: Commodity,
        power: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        if mark.is_none() || self.observe(start, ExactUnit::ONE, None, mark, power) {
            return Ok(());
        }
        let marked = expression.product.mark(mark, power.numerator.signum());
        marked.map_err(|kind| self.cursor.fault_since(start, kind))
    }

    /// Reads a digit after a factor of `data`, which began at `start`, as its power. It is none after a number, or in
    /// `$5`, `5'3"` or `1h5min`. Where it can be neither a power nor a value, as in `3V3`, that is an error.
    #[inline(never)]
    fn bare_power(&mut self, data: UnitData, position: Position, start: usize) -> Result<Option<Exponent>, Fault> {
        let mut after = self.cursor;
        let Some(power) = exponent::bare(&mut after) else { return Ok(None) };
        let name = self.cursor.moved_to(start);
        let is_money = data == const { UnitData::from_base(Base::Currency) } && power.numerator > 0;
        if is_money
            || name.at_numeral()
            || matches!(name.peek(), b'\'' | b'"' | b'-' | b'+')
            || self.cursor.since(start) == "°"
        {
            return Ok(None);
        }
        let follows_value = self.goal == Goal::Measurement && position == Position::First && self.open_brackets == 0;
        let touches_value = follows_value && name.previous_byte().is_ascii_digit();
        // `5 ft3 in` could be a product, while `5ft3 in` and `5 ft-3 in` are not.
        let next = if touches_value || (follows_value && power.numerator < 0) { after.past_spaces() } else { after };
        let could_be_value = self.goal == Goal::Measurement && (power.numerator > 0 || follows_value);
        if could_be_value && self.at_lone_unit_of(data, next) {
            return Ok(None);
        }
        let stands_between = touches_value && !matches!(after.peek(), b'/' | b'*' | b'.');
        let is_usual = match (power.numerator, self.cursor.since(start)) {
            // Fortran writes `1.5d-3` for `1.5e-3`.
            (..-1, "d") if stands_between => false,
            (..0, _) => true,
            _ if formula(&mut { name }) == Some(ChemicalFormula::Compound) => false,
            (4, "mm" | "cm" | "in") => true,
            // Between two digits a unit stands for the decimal point (`3V3`, `1m5`) or before a smaller one (`2m3s`).
            (power, _) if stands_between => data == LENGTH && matches!(power, 2 | 3) && after.rest() != b"s",
            (..4, _) => true,
            _ => HIGH_POWERS.contains(&data.without_flags()),
        };
        self.cursor = after;
        if is_usual { Ok(Some(power)) } else { Err(after.fault_since(start, ParseErrorKind::BadPower)) }
    }

    /// Whether a unit of `data` with no negative power is at `cursor`, which would make the digit before it a value.
    fn at_lone_unit_of(&mut self, data: UnitData, cursor: Cursor<'_>) -> bool {
        if !starts_word(cursor.peek()) {
            return false;
        }
        let token = self.token_at(cursor.at);
        let mut after = cursor.moved_to(token.end);
        let power = exponent::bare(&mut after).or_else(|| exponent::explicit(&mut after).ok()?);
        token.data() == Some(data) && power.is_none_or(|power| power.numerator > 0)
    }

    /// Reads a power in any form, if one is next.
    pub(crate) fn any_power(&mut self, side: FractionSide) -> Result<Option<Exponent>, Fault> {
        match exponent::bare(&mut self.cursor) {
            None => self.stated_power(side),
            bare => Ok(bare),
        }
    }

    /// Reads a power that a sign or a word announces, if one is next: `^2`, `²`, `squared`.
    #[inline(never)]
    fn stated_power(&mut self, side: FractionSide) -> Result<Option<Exponent>, Fault> {
        let before = self.cursor.at;
        // The dot of `in.²` or `ft. squared` ends an abbreviation.
        if self.cursor.peek() == b'.' && matches!(self.cursor.next().peek(), b' ' | b'^' | class::SUPERSCRIPT) {
            self.cursor.bump();
        }
        let mut power = exponent::explicit(&mut self.cursor)?;
        if power.is_none() {
            self.cursor.eat(b'-');
            if let Some((keyword, end)) = self.keyword_after(self.cursor) {
                power = self.power_in_words(keyword, end, side)?;
            }
        }
        if power.is_none() {
            self.cursor.at = before;
        }
        Ok(power)
    }

    /// Steps over `keyword`, which is next and ends at `end`, and gives the power that it starts.
    #[inline(never)]
    fn power_in_words(&mut self, keyword: Keyword, end: usize, side: FractionSide) -> Result<Option<Exponent>, Fault> {
        let start = self.cursor.past_spaces().at;
        let after = &mut self.cursor;
        after.at = end;
        Ok(match keyword {
            Keyword::Squared => Some(Exponent::whole(2)),
            Keyword::Cubed => Some(Exponent::whole(3)),
            // `per second square` can mean nothing else, but `10 feet square` is 100 square feet.
            Keyword::Square if side == FractionSide::Denominator && after.past_spaces().peek() == class::END => {
                Some(Exponent::whole(2))
            }
            Keyword::To if after.clone().eat_word("the") => {
                Some(exponent::in_words(after).ok_or(after.fault_since(start, ParseErrorKind::BadPower))?)
            }
            _ => None,
        })
    }

    /// Reads a commodity, if one is next.
    #[inline(never)]
    pub(crate) fn commodity(&mut self, stem: Suffixed) -> Result<Commodity, Fault> {
        let mut next = self.cursor;
        if next.peek() == b'.' && next.next().peek() == b' ' {
            next.bump();
        }
        next.skip_spaces();
        if matches!(next.rest(), [b'-', b'o', b'f', ..]) {
            next.bump();
        }
        if next.peek() == b'{' && (next.at == self.cursor.at || stem == Suffixed::Unit) {
            self.cursor = next;
            return self.commodity_in_braces();
        }
        match self.keyword_after(next) {
            Some((Keyword::Of, end)) if stem == Suffixed::Unit => {
                self.cursor.at = end;
                self.commodity_after_of(next.at)
            }
            _ => Ok(Commodity::NONE),
        }
    }
}
