//! The grammar of a unit. `docs/grammar.md` has the rules in full.
//!
//! ```text
//! unit    = sum { "or" sum }
//! sum     = product { "+" product }
//! product = [ "/" | "per" ] group { ( "*" | "." | "×" | "times" | "/" | "per" ) group }
//! group   = factor { [ " " | "·" | "-" | "_" ] factor }
//! factor  = { "square" | "cubic" | "reciprocal" | "sqrt" } ( name | number | "(" sum ")" ) [ power ] [ commodity ]
//! ```
//!
//! Every factor goes straight into one running product, with the power that the brackets around it add up to. So 32
//! levels of brackets cost a few bytes each, not a stack frame, which matters on a microcontroller.

use crate::model::ExactUnit;
use crate::model::dimension::{Base, UnitData, ZeroPoint};
use crate::number::Factor;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::Syntax;
use crate::read::parser::Parser;
use crate::read::text::cursor::{class, is_letter, starts_word};
use crate::read::unit::brackets::Brackets;
use crate::read::unit::codes::at_trade_code;
use crate::read::unit::product::Product;
use crate::read::value::arithmetic::{self, at_infinity};
use crate::read::value::exponent::{self, Exponent};
use crate::read::value::numeral;
use crate::tables::vocabulary::Keyword;

/// A product that is being read.
pub(crate) struct Expression {
    pub product: Product,
    pub brackets: Brackets,
    /// Whether the present group divides.
    pub divides: bool,
    /// The last factor, if it was a name, for a bracket after it to restate.
    pub last_name: Option<usize>,
}

impl Expression {
    const EMPTY: Self = Self { product: Product::ONE, brackets: Brackets::NONE, divides: false, last_name: None };

    /// The power that the place of the next factor gives it.
    #[inline]
    pub fn power(&self) -> Exponent {
        Exponent::whole(if self.divides { -self.brackets.power } else { self.brackets.power })
    }
}

impl Keyword {
    /// The power that this word gives the factor after it.
    #[inline]
    pub(crate) fn leading_power(self) -> Option<Exponent> {
        match self {
            Self::Square => Some(Exponent::whole(2)),
            Self::Cubic => Some(Exponent::whole(3)),
            Self::Reciprocal => Some(Exponent::whole(-1)),
            Self::Root => Some(Exponent::HALF),
            _ => None,
        }
    }
}

impl Parser<'_> {
    /// Reads products joined by `+`.
    pub(crate) fn sum(&mut self, total: &mut ExactUnit) -> Result<(), Fault> {
        self.product(total)?;
        while self.cursor.peek() == b'+' && !arithmetic::plus_minus(&mut self.cursor.clone()) {
            self.addend(total)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn addend(&mut self, total: &mut ExactUnit) -> Result<(), Fault> {
        self.cursor = self.cursor.next().past_spaces();
        let (start, mut term) = (self.cursor.at, ExactUnit::ONE);
        self.product(&mut term)?;
        total.factor.add(&term.factor);
        self.require_addable(total, &term, start)
    }

    /// Checks that `term`, which began at `start` and has just been read, can be added to `total`.
    pub(crate) fn require_addable(&self, total: &ExactUnit, term: &ExactUnit, start: usize) -> Result<(), Fault> {
        self.require(Syntax::Sums, start)?;
        let linear = !total.data.is_equation()
            && matches!(ZeroPoint::of(total.data), ZeroPoint::Absolute | ZeroPoint::Difference);
        if linear && (total.data, total.mark) == (term.data, term.mark) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds))
        }
    }

    /// Reads a product, and the spaces after it.
    pub(crate) fn product(&mut self, unit: &mut ExactUnit) -> Result<(), Fault> {
        self.rest_of_product(unit, false)
    }

    /// Reads a product into `unit`, which holds its first factor if that `has_begun`, and each factor in turn.
    #[inline(never)]
    pub(crate) fn rest_of_product(&mut self, unit: &mut ExactUnit, has_begun: bool) -> Result<(), Fault> {
        let (start, mut expression) = (self.cursor.at, Expression::EMPTY);
        if has_begun {
            self.multiply(&mut expression.product, unit, Exponent::ONE, start)?;
        } else {
            self.factor(&mut expression, unit, true)?;
        }
        while self.operator(&mut expression)? {
            self.factor(&mut expression, unit, false)?;
        }
        if expression.brackets.is_open() {
            return Err(self.cursor.fault(ParseErrorKind::Unexpected));
        }
        expression.product.write(unit).map_err(|kind| self.cursor.fault_since(start, kind))
    }

    /// Reads what stands between two factors, and tells whether another follows.
    #[inline(never)]
    fn operator(&mut self, expression: &mut Expression) -> Result<bool, Fault> {
        let mut end_of_factor = self.cursor.at;
        let divides = loop {
            let class = self.cursor.peek();
            match class {
                class::END => return Ok(false),
                b' ' | b'_' => self.cursor.bump(),
                b'/' | b'*' | class::CROSS => {
                    self.cursor.bump();
                    break class == b'/';
                }
                b')' | b']' if expression.brackets.is_open() => {
                    self.close_bracket(expression)?;
                    end_of_factor = self.cursor.at;
                }
                b'.' => {
                    // A dot that nothing follows closely ends an abbreviation, and `sq.` has taken its own.
                    let (after, spaced) = (self.cursor.next(), self.cursor.at > end_of_factor);
                    if after.at_numeral() && !spaced && self.is_measurement {
                        return Ok(false);
                    }
                    self.cursor = after;
                    if spaced || starts_word(after.peek()) || matches!(after.peek(), b'(' | b'[' | b'{' | b'0'..=b'9') {
                        break false;
                    }
                    if after.peek() == b'.' {
                        return Err(after.fault(ParseErrorKind::Unexpected));
                    }
                }
                class::CENTER_DOT => {
                    (self.cursor, expression.last_name) = (self.cursor.next(), None);
                    return Ok(true);
                }
                b'-' if is_letter(self.cursor.next().past_spaces().peek()) => self.cursor.bump(),
                b'(' | b'[' | b'{' | class::RADICAL => return Ok(true),
                _ if starts_word(class) && !arithmetic::plus_minus(&mut self.cursor.clone()) => {
                    match self.operator_word()? {
                        Some(Keyword::Per) => break true,
                        Some(Keyword::Times) => break false,
                        Some(Keyword::Or | Keyword::And | Keyword::To) => return Ok(false),
                        None if self.at_subscript() => return Err(self.cursor.fault(ParseErrorKind::Unexpected)),
                        _ => return Ok(!self.at_number_word()),
                    }
                }
                _ => return Ok(false),
            }
        };
        expression.divides = divides || (expression.divides && self.reader.options.single_slash);
        expression.last_name = None;
        Ok(true)
    }

    /// The keyword that is next. Steps over it if it is an operator.
    #[inline]
    fn operator_word(&mut self) -> Result<Option<Keyword>, Fault> {
        let start = self.cursor.at;
        let (keyword, end) = match self.keyword_after(self.cursor) {
            Some(found) => found,
            None if self.at_article() => (Keyword::Per, start + self.cursor.ascii_word().len()),
            None if self.cursor.previous_byte() == b' ' && self.cursor.rest().starts_with(b"x ") => {
                (Keyword::Times, start + 1)
            }
            None => return Ok(None),
        };
        if matches!(keyword, Keyword::Per | Keyword::Times) {
            self.cursor.at = end;
            if keyword == Keyword::Per {
                self.require(Syntax::Per, start)?;
            }
            self.cursor.eat(b'-');
        }
        Ok(Some(keyword))
    }

    /// Whether a symbol is next after an underscore. In `oz_tr` or `m_s` that is a subscript, not a factor.
    fn at_subscript(&self) -> bool {
        self.cursor.previous_byte() == b'_' && (1..3).contains(&self.cursor.ascii_word().len())
    }

    /// Whether the `an` of `miles an hour` is next. Beside a symbol, `a` stays the are.
    #[inline]
    pub(crate) fn at_article(&self) -> bool {
        let ([b'a', b' ', rest @ ..] | [b'a', b'n', b' ', rest @ ..]) = self.cursor.rest() else { return false };
        self.cursor.previous_byte() == b' ' && rest.get(..3).is_some_and(|word| word.iter().all(u8::is_ascii_lowercase))
    }

    /// Reads one factor into the product, by way of `unit`. Brackets that open before it stay open.
    #[inline(never)]
    fn factor(&mut self, expression: &mut Expression, unit: &mut ExactUnit, mut is_first: bool) -> Result<(), Fault> {
        let mut power = Exponent::ONE;
        *unit = ExactUnit::ONE;
        let (start, is_name) = loop {
            while self.cursor.eat(b' ') || self.cursor.eat(b'_') {}
            let (start, class) = (self.cursor.at, self.cursor.peek());
            if self.name(unit)? {
                break (start, true);
            }
            match class {
                b'/' if is_first => {
                    self.cursor.bump();
                    expression.divides = true;
                }
                b'[' if self.bracketed_name(unit)? => break (start, false),
                b'(' | b'[' => {
                    if !self.open_bracket(expression, unit, power)? {
                        return Ok(());
                    }
                    (power, is_first) = (Exponent::ONE, true);
                    continue;
                }
                b'{' => {
                    // With no unit before it, `{cells}` is a count.
                    (unit.data, unit.mark) = (const { UnitData::from_base(Base::Count) }, self.commodity_in_braces()?);
                    break (start, false);
                }
                _ if self.number_factor(&mut unit.factor, is_first)? => break (start, false),
                _ if is_first && self.operator_word()? == Some(Keyword::Per) => expression.divides = true,
                _ => {
                    self.cursor.at = start;
                    let own = self.leading_power()?;
                    power = power.times(own).ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
                }
            }
            is_first = false;
        };
        expression.last_name = is_name.then_some(start);
        self.suffixes(expression, unit, power, start)
    }

    /// Reads a name or a code, and tells whether one is next.
    #[inline(never)]
    pub(crate) fn name(&mut self, unit: &mut ExactUnit) -> Result<bool, Fault> {
        if self.user_unit(unit) {
            return Ok(true);
        }
        if self.mixing_ratio(unit) {
            return Ok(true);
        }
        if at_trade_code(self.cursor) {
            return self.trade_code(unit).and(Ok(true));
        }
        if !starts_word(self.cursor.peek()) || at_infinity(self.cursor) {
            return Ok(false);
        }
        let token = self.token_at(self.cursor.at);
        match token.keyword() {
            None if token.word.is_some_and(|word| word.write_unit(unit)) => self.cursor.at = token.end,
            None | Some(Keyword::Ambiguous) => self.unlisted_word(token, unit)?,
            Some(_) => return Ok(false),
        }
        Ok(true)
    }

    /// Steps over `√`, `square` or its like, and gives its power. Anything else cannot begin a factor.
    #[inline(never)]
    fn leading_power(&mut self) -> Result<Exponent, Fault> {
        if self.cursor.eat(class::RADICAL) {
            return Ok(Exponent::HALF);
        }
        let (keyword, end) = self.keyword_after(self.cursor).ok_or(self.cursor.fault(ParseErrorKind::ExpectedUnit))?;
        let mut power = keyword.leading_power().ok_or(Fault::new(ParseErrorKind::ExpectedUnit, self.cursor.at, end))?;
        self.cursor.at = end;
        if keyword == Keyword::Square
            && let Some((Keyword::Root, end)) = self.keyword_after(self.cursor)
        {
            (self.cursor.at, power) = (end, Exponent::HALF);
        }
        if power == Exponent::HALF {
            self.cursor.eat_word("of");
        }
        if !self.cursor.eat(b'.') && is_letter(self.cursor.next().peek()) {
            self.cursor.eat(b'-');
        }
        Ok(power)
    }

    /// Reads a number as a factor, and tells whether one is next.
    #[inline(never)]
    fn number_factor(&mut self, number: &mut Factor, signed: bool) -> Result<bool, Fault> {
        let mut next = self.cursor;
        let negative = signed && next.minus_sign();
        if !next.at_numeral() && !at_infinity(next) {
            return Ok(false);
        }
        self.cursor = next;
        self.refuse_starred_power()?;
        self.simple_number(number)?;
        number.shift(numeral::tens(&mut self.cursor).unwrap_or(0), 0);
        number.negate_if(negative);
        // `-2^2` is read both ways.
        if negative && exponent::marked(&mut self.cursor.clone())?.is_some() {
            return Err(self.cursor.fault(ParseErrorKind::Unexpected));
        }
        Ok(true)
    }

    /// Multiplies `product` by a factor that began at `start` and has just been read.
    pub(crate) fn multiply(
        &self,
        product: &mut Product,
        unit: &mut ExactUnit,
        power: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        if power.denominator != 1 {
            let has_root = unit.factor.take_root(power.denominator);
            unit.data = if has_root { unit.data.root(power.denominator) } else { UnitData::ERROR };
        }
        product.times(unit, power.numerator).map_err(|kind| self.cursor.fault_since(start, kind))
    }
}
