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

use super::brackets::Brackets;
use super::codes::at_trade_code;
use super::cursor::{class, is_letter, starts_word};
use super::exponent::{self, Exponent};
use super::{Fault, ParseErrorKind, Parser, Product, Syntax, numeral, value};
use crate::dimension::{Scale, scale_of};
use crate::vocabulary::Keyword;
use crate::{Base, ExactUnit, Factor, UnitData};

/// A product that is being read.
pub(super) struct Expression {
    pub product: Product,
    pub brackets: Brackets,
    /// Whether the present group divides.
    pub divides: bool,
    /// The last factor, if it was a name, for a bracket after it to restate.
    pub last_name: Option<usize>,
}

impl Expression {
    #[inline]
    pub fn new() -> Self {
        Self { product: Product::ONE, brackets: Brackets::NONE, divides: false, last_name: None }
    }

    /// The power that the place of the next factor gives it.
    #[inline]
    pub fn power(&self) -> Exponent {
        Exponent::whole(if self.divides { -self.brackets.power } else { self.brackets.power })
    }
}

impl Keyword {
    /// The power that this word gives the factor after it.
    #[inline]
    pub(super) fn leading_power(self) -> Option<Exponent> {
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
    #[inline]
    pub(super) fn sum(&mut self) -> Result<ExactUnit, Fault> {
        let mut total = self.product()?;
        while self.cursor.peek() == b'+' && !value::plus_minus(&mut self.cursor.clone()) {
            self.cursor = self.cursor.next().past_spaces();
            let start = self.cursor.at;
            let term = self.product()?;
            self.require_addable(&total, &term, start)?;
            total.factor = total.factor.plus(&term.factor);
        }
        Ok(total)
    }

    /// Checks that `term`, which began at `start` and has just been read, can be added to `total`.
    pub(super) fn require_addable(&self, total: &ExactUnit, term: &ExactUnit, start: usize) -> Result<(), Fault> {
        self.require(Syntax::Sums, start)?;
        let linear = !total.data.is_equation() && matches!(scale_of(total.data), Scale::Absolute | Scale::Difference);
        if linear && (total.data, total.mark) == (term.data, term.mark) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds))
        }
    }

    /// Reads a product, and the spaces after it.
    #[inline]
    pub(super) fn product(&mut self) -> Result<ExactUnit, Fault> {
        self.product_after(None)
    }

    /// Reads a product whose first factor, if given, has been read already.
    #[inline(never)]
    pub(super) fn product_after(&mut self, first: Option<&ExactUnit>) -> Result<ExactUnit, Fault> {
        let start = self.cursor.at;
        let mut expression = Expression::new();
        match first {
            Some(first) => self.multiply(&mut expression.product, first, Exponent::ONE, start)?,
            None => self.factor(&mut expression, true)?,
        }
        while self.operator(&mut expression)? {
            self.factor(&mut expression, false)?;
        }
        if expression.brackets.is_open() {
            return Err(self.cursor.fault(ParseErrorKind::Unexpected));
        }
        expression.product.finish().map_err(|kind: ParseErrorKind| -> Fault { self.cursor.fault_since(start, kind) })
    }

    /// Reads what stands between two factors, and tells whether another follows.
    #[inline]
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
                _ if starts_word(class) && !value::plus_minus(&mut self.cursor.clone()) => {
                    match self.operator_word()? {
                        Some(Keyword::Per) => break true,
                        Some(Keyword::Times) => break false,
                        Some(Keyword::Or | Keyword::And | Keyword::To) => return Ok(false),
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

    /// Whether the `an` of `miles an hour` is next. Beside a symbol, `a` stays the are.
    #[inline]
    pub(super) fn at_article(&self) -> bool {
        let ([b'a', b' ', rest @ ..] | [b'a', b'n', b' ', rest @ ..]) = self.cursor.rest() else { return false };
        self.cursor.previous_byte() == b' '
            && rest.get(..3).is_some_and(|word: &[u8]| -> bool { word.iter().all(u8::is_ascii_lowercase) })
    }

    /// Reads one factor into the product. Brackets that open before it stay open.
    #[inline]
    fn factor(&mut self, expression: &mut Expression, mut is_first: bool) -> Result<(), Fault> {
        let mut power = Exponent::ONE;
        let (start, unit, is_name) = loop {
            while self.cursor.eat(b' ') || self.cursor.eat(b'_') {}
            let (start, class) = (self.cursor.at, self.cursor.peek());
            if let Some((unit, end)) = self.user_unit_at(start) {
                self.cursor.at = end;
                break (start, unit, true);
            }
            if at_trade_code(self.cursor) {
                break (start, self.trade_code()?, false);
            }
            if starts_word(class) {
                let token = self.token_at(start);
                if let Some(word) = token.word
                    && let Some(unit) = word.unit()
                {
                    self.cursor.at = token.end;
                    break (start, unit, true);
                }
                match token.keyword() {
                    None | Some(Keyword::Ambiguous) => break (start, self.unlisted_word(token)?, true),
                    Some(Keyword::Per) if is_first => expression.divides = self.operator_word()?.is_some(),
                    Some(keyword) => {
                        let own = self.leading_keyword(keyword, token.end)?;
                        power =
                            power.times(own).ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
                    }
                }
                is_first = false;
                continue;
            }
            match class {
                b'/' if is_first => (self.cursor, expression.divides) = (self.cursor.next(), true),
                class::RADICAL => {
                    self.cursor.bump();
                    power = power
                        .times(Exponent::HALF)
                        .ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
                }
                b'(' | b'[' => {
                    if class == b'['
                        && let Some(unit) = self.bracketed_name()?
                    {
                        break (start, unit, false);
                    }
                    if !self.open_bracket(expression, power)? {
                        return Ok(());
                    }
                    (power, is_first) = (Exponent::ONE, true);
                    continue;
                }
                b'{' => break (start, self.counted_commodity()?, false),
                _ => break (start, self.number_factor(is_first)?, false),
            }
            is_first = false;
        };
        expression.last_name = is_name.then_some(start);
        self.suffixes(expression, &unit, power, start)
    }

    /// Steps over `square` or its like, which ends at `end`, and gives its power.
    fn leading_keyword(&mut self, keyword: Keyword, end: usize) -> Result<Exponent, Fault> {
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

    /// `{cells}` with no unit before it.
    #[cold]
    fn counted_commodity(&mut self) -> Result<ExactUnit, Fault> {
        let mark = self.commodity_in_braces()?;
        Ok(ExactUnit { data: const { UnitData::from_base(Base::Count) }, mark, ..ExactUnit::ONE })
    }

    #[inline(never)]
    fn number_factor(&mut self, signed: bool) -> Result<ExactUnit, Fault> {
        let mut next = self.cursor;
        let negative = signed && next.minus_sign();
        if !next.at_numeral() {
            return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit));
        }
        self.cursor = next;
        self.refuse_starred_power()?;
        let size = if self.cursor.eat(class::INFINITY) {
            Factor::INFINITY
        } else if let Some((numerator, denominator)) = numeral::vulgar_fraction(&mut self.cursor) {
            Factor::new(numerator.into(), denominator.into(), 0)
        } else {
            let digits = numeral::numeral(&mut self.cursor, self.reader.options.decimal)?;
            digits.value().times_power_of_ten(numeral::tens(&mut self.cursor).unwrap_or(0))
        };
        // `-2^2` is read both ways.
        let after = self.cursor;
        if negative && exponent::marked(&mut after.clone())?.is_some() {
            return Err(after.fault(ParseErrorKind::Unexpected));
        }
        Ok(ExactUnit::number(if negative { size.negated() } else { size }))
    }

    /// Multiplies `product` by a factor that began at `start` and has just been read.
    #[inline]
    pub(super) fn multiply(
        &self,
        product: &mut Product,
        unit: &ExactUnit,
        power: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        let result = match power.denominator {
            1 => product.times(unit, power.numerator),
            _ => times_root(product, unit, power),
        };
        result.map_err(|kind: ParseErrorKind| -> Fault { self.cursor.fault_since(start, kind) })
    }
}

#[cold]
fn times_root(product: &mut Product, unit: &ExactUnit, power: Exponent) -> Result<(), ParseErrorKind> {
    let factor = unit.factor.root(power.denominator).ok_or(ParseErrorKind::Unrepresentable)?;
    product.times(&ExactUnit { factor, data: unit.data.root(power.denominator), mark: unit.mark }, power.numerator)
}
