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
use crate::model::dimension::reading::is_reading;
use crate::model::dimension::{Base, UnitData};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::Syntax;
use crate::read::parser::{Goal, Parser, Step};
use crate::read::text::cursor::{class, is_letter, starts_word};
use crate::read::unit::brackets::{Bracket, Brackets};
use crate::read::unit::codes::at_trade_code;
use crate::read::unit::product::RunningProduct;
use crate::read::unit::suffix::FractionSide;
use crate::read::value::arithmetic::{self, at_infinity};
use crate::read::value::exponent::Exponent;
use crate::read::value::power_of_ten;
use crate::tables::vocabulary::Keyword;

/// A product that is being read.
pub(crate) struct Expression {
    pub product: RunningProduct,
    pub brackets: Brackets,
    /// Whether the present group divides.
    pub divides: bool,
    /// Where the last factor starts, if it was a name, for a bracket after it to restate.
    pub last_name: Option<usize>,
    /// Whether the last factor has a negative power, all told.
    pub last_is_below: bool,
    /// The plain bases of the factors before the first such one.
    pub above: Option<UnitData>,
}

impl Expression {
    const EMPTY: Self = Self {
        product: RunningProduct::ONE,
        brackets: Brackets::NONE,
        divides: false,
        last_name: None,
        last_is_below: false,
        above: None,
    };

    /// The plain bases of what is measured: a mass, in `mg/L` and in `mg L-1`.
    pub fn numerator(&self) -> UnitData {
        self.above.unwrap_or(self.product.plain_bases())
    }

    /// The side of the fraction that the present group is on.
    #[inline]
    pub fn side(&self) -> FractionSide {
        if self.divides { FractionSide::Denominator } else { FractionSide::Numerator }
    }

    /// The power that the position of the next factor gives it.
    #[inline]
    pub fn power(&self) -> Exponent {
        Exponent::whole(if self.divides { -self.brackets.power } else { self.brackets.power })
    }
}

/// Where a product's first factor comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FirstFactor {
    /// It is next in the text.
    Next,
    /// It has been read already, as the `$` of `$5/kg` has.
    Given,
}

/// Where a factor stands in its product or bracket. Only the first can have a sign, or `/` or `per` before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    First,
    Later,
}

/// What comes after a factor.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sequel {
    Rational,
    EndOfProduct,
}

impl Keyword {
    /// The power that this word gives the factor after it.
    #[inline]
    pub(crate) fn leading_power(self) -> Option<Exponent> {
        match self {
            Self::Square => Some(Exponent::whole(2)),
            Self::Cubic => Some(Exponent::whole(3)),
            Self::Quartic => Some(Exponent::whole(4)),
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
        let start = self.cursor.at;
        let mut term = ExactUnit::ONE;
        self.product(&mut term)?;
        total.factor.add(&term.factor);
        self.require(Syntax::Arithmetic, start)?;
        self.require_addable(total, &term, start)
    }

    /// Checks that `term`, which began at `start` and has just been read, can be added to `total`.
    pub(crate) fn require_addable(&self, total: &ExactUnit, term: &ExactUnit, start: usize) -> Result<(), Fault> {
        self.require(Syntax::Sums, start)?;
        let linear = !total.data.is_equation() && !is_reading(total.data);
        if linear && (total.data, total.mark) == (term.data, term.mark) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds))
        }
    }

    /// Reads a product, and the spaces after it.
    pub(crate) fn product(&mut self, unit: &mut ExactUnit) -> Result<(), Fault> {
        self.product_from(FirstFactor::Next, unit)
    }

    /// Reads a product into `unit`, which holds each factor in turn, and on the way in one that is given.
    #[inline(never)]
    pub(crate) fn product_from(&mut self, first: FirstFactor, unit: &mut ExactUnit) -> Result<(), Fault> {
        let start = self.cursor.at;
        let mut expression = Expression::EMPTY;
        if first == FirstFactor::Given {
            self.multiply(&mut expression.product, unit, Exponent::ONE, start)?;
        } else {
            self.factor(&mut expression, unit, Position::First)?;
        }
        while self.operator(&mut expression, unit.data)? == Sequel::Rational {
            self.factor(&mut expression, unit, Position::Later)?;
        }
        if expression.brackets.is_open() {
            return Err(self.cursor.fault(ParseErrorKind::Unexpected));
        }
        expression.product.write(unit).map_err(|kind| self.cursor.fault_since(start, kind))
    }

    /// Reads what stands between two factors, the first of which is of `last`.
    #[cfg_attr(target_os = "none", inline(never))]
    fn operator(&mut self, expression: &mut Expression, last: UnitData) -> Result<Sequel, Fault> {
        let mut end_of_factor = self.cursor.at;
        let divides = loop {
            let class = self.cursor.peek();
            match class {
                class::END => return Ok(Sequel::EndOfProduct),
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
                    let after = self.cursor.next();
                    let spaced = self.cursor.at > end_of_factor;
                    if after.at_numeral() && !spaced && self.goal == Goal::Measurement {
                        return Ok(Sequel::EndOfProduct);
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
                    self.cursor.bump();
                    expression.last_name = None;
                    return Ok(Sequel::Rational);
                }
                b'-' if is_letter(self.cursor.next().past_spaces().peek()) => self.cursor.bump(),
                b'(' | b'[' | b'A'..=b'Z' | b'a'..=b'z'
                    if !(class.is_ascii_alphabetic() && self.at_known_word(last))
                        && self.remark(expression, last)? == Step::Read =>
                {
                    end_of_factor = self.cursor.at;
                }
                // `1E-9 1/ft`. In a measurement, a number outside brackets starts another term.
                b'1' if self.cursor.at > end_of_factor
                    && (self.goal == Goal::Unit || self.open_brackets > 0)
                    && self.cursor.at_reciprocal() =>
                {
                    return Ok(Sequel::Rational);
                }
                b'(' | b'[' | b'{' | class::RADICAL => return Ok(Sequel::Rational),
                _ if starts_word(class) && !(class == b'$' && arithmetic::plus_minus(&mut self.cursor.clone())) => {
                    match self.operator_word()? {
                        Some(Keyword::Per) => break true,
                        Some(Keyword::Times) => break false,
                        Some(Keyword::Or | Keyword::And | Keyword::To) => return Ok(Sequel::EndOfProduct),
                        None if self.at_subscript() => return Err(self.cursor.fault(ParseErrorKind::Unexpected)),
                        _ if self.at_number_word() => return Ok(Sequel::EndOfProduct),
                        _ => return Ok(Sequel::Rational),
                    }
                }
                _ => return Ok(Sequel::EndOfProduct),
            }
        };
        expression.divides = divides || (expression.divides && self.reader.options.single_slash);
        expression.last_name = None;
        Ok(Sequel::Rational)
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
    #[cfg_attr(target_os = "none", inline(never))]
    fn factor(
        &mut self,
        expression: &mut Expression,
        unit: &mut ExactUnit,
        mut position: Position,
    ) -> Result<(), Fault> {
        let mut power = Exponent::ONE;
        *unit = ExactUnit::ONE;
        let (start, name) = loop {
            let start = self.cursor.at;
            let class = self.cursor.peek();
            if matches!(class, b' ' | b'_') {
                self.cursor.bump();
                continue;
            }
            if position == Position::First
                && power_of_ten::is_times(class)
                && let Some(ten) = power_of_ten::after_times(&mut self.cursor)
            {
                unit.factor.shift(ten, 0);
                break (start, None);
            }
            if self.name(unit)? == Step::Read {
                break (start, Some(start));
            }
            match class {
                b'/' if position == Position::First => {
                    self.cursor.bump();
                    expression.divides = true;
                }
                b'[' if self.bracketed_name(unit)? == Step::Read => break (start, None),
                b'(' | b'[' => {
                    if self.open_bracket(expression, unit, power)? == Bracket::ReadWhole {
                        return Ok(());
                    }
                    power = Exponent::ONE;
                    position = Position::First;
                    continue;
                }
                b'{' => {
                    // With no unit before it, `{cells}` is a count.
                    unit.data = const { UnitData::from_base(Base::Count) };
                    unit.mark = self.commodity_in_braces()?;
                    break (start, None);
                }
                _ if self.number_factor(&mut unit.factor, position, expression.side())? == Step::Read => {
                    if position == Position::Later {
                        expression.product.count_amount();
                    }
                    break (start, None);
                }
                _ if position == Position::First && self.operator_word()? == Some(Keyword::Per) => {
                    expression.divides = true
                }
                _ => {
                    self.cursor.at = start;
                    let own = self.leading_power()?;
                    power = power.times(own).ok_or(self.cursor.fault_since(start, ParseErrorKind::Unrepresentable))?;
                }
            }
            position = Position::Later;
        };
        expression.last_name = name;
        self.suffixes(expression, unit, power, position, start)
    }

    /// Reads a name or a code, if one is next.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn name(&mut self, unit: &mut ExactUnit) -> Result<Step, Fault> {
        if self.user_unit(unit) {
            return Ok(Step::Read);
        }
        if self.mixing_ratio(unit) {
            return Ok(Step::Read);
        }
        if at_trade_code(self.cursor) {
            return self.trade_code(unit).and(Ok(Step::Read));
        }
        if !starts_word(self.cursor.peek()) || at_infinity(self.cursor) {
            return Ok(Step::Absent);
        }
        let token = self.token_at(self.cursor.at);
        match token.keyword() {
            None if token.word.is_some_and(|word| word.write_unit(unit)) => self.cursor.at = token.end,
            None | Some(Keyword::Ambiguous) => self.unlisted_word(token, unit)?,
            Some(_) => return Ok(Step::Absent),
        }
        Ok(Step::Read)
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
            self.cursor.at = end;
            power = Exponent::HALF;
        }
        if power == Exponent::HALF {
            self.cursor.eat_word("of");
        }
        if !self.cursor.eat(b'.') && is_letter(self.cursor.next().peek()) {
            self.cursor.eat(b'-');
        }
        Ok(power)
    }

    /// Multiplies `product` by a factor that began at `start` and has just been read.
    #[inline]
    pub(crate) fn multiply(
        &self,
        product: &mut RunningProduct,
        unit: &mut ExactUnit,
        power: Exponent,
        start: usize,
    ) -> Result<(), Fault> {
        let word = self.last_token.word.filter(|_| self.last_token.start == start);
        if self.observe(start, *unit, word, crate::model::commodity::Commodity::NONE, power) {
            unit.mark = crate::model::commodity::Commodity::NONE;
        }
        if power.denominator != 1 {
            unit.take_root(power.denominator);
        }
        product.times(unit, power.numerator).map_err(|kind| self.cursor.fault_since(start, kind))
    }

    /// Shows a factor to the observer, and tells whether there is one.
    pub(crate) fn observe(
        &self,
        start: usize,
        unit: ExactUnit,
        word: Option<crate::tables::vocabulary::Word>,
        commodity: crate::model::commodity::Commodity,
        power: Exponent,
    ) -> bool {
        let Some(observer) = self.observer.filter(|_| self.nested == 0) else { return false };
        let word = word.or_else(|| {
            self.look_up(self.cursor.moved_to(start + self.cursor.moved_to(start).ascii_word().len()).since(start))
        });
        let word = word.filter(|word| word.unit().is_some_and(|named| named.round() == unit.round()));
        let (span, power) = (start..self.cursor.at, (power.numerator, power.denominator));
        observer(crate::read::Factor { span, unit, word, commodity, power });
        true
    }
}
