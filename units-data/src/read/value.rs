//! The number at the head of a measurement: signs, fractions, powers of ten, arithmetic and words.

use super::codes::at_trade_code;
use super::cursor::{Cursor, class, is_letter};
use super::numeral::{self, Numeral, vulgar_fraction};
use super::{Fault, MOST_NESTED, ParseErrorKind, Parser, exponent, number_words};
use crate::Factor;

/// A value, with the uncertainty that brackets gave it: `3.1(3)` or `(3.1 ± 0.3)`.
#[derive(Clone, Copy)]
pub(super) struct Value {
    pub number: Factor,
    pub uncertainty: Option<Factor>,
}

impl Value {
    #[inline]
    fn certain(number: Factor) -> Self {
        Self { number, uncertainty: None }
    }

    pub fn scale(&mut self, factor: &Factor) {
        self.number = self.number.times(factor);
        if let Some(uncertainty) = &mut self.uncertainty {
            *uncertainty = uncertainty.times(factor);
        }
    }
}

/// Reads `+/-` or any other spelling of it, if one is next.
pub(super) fn plus_minus(cursor: &mut Cursor<'_>) -> bool {
    let mut next = *cursor;
    let found = match next.peek() {
        b'+' => {
            next.bump();
            next.eat(b'/');
            next.eat(b'-')
        }
        b'<' => next.eat_text("<u>+</u>"),
        b'$' => next.eat_text("$\\pm$"),
        _ => next.eat(class::PLUS_MINUS),
    };
    if found {
        *cursor = next;
    }
    found
}

impl Parser<'_> {
    /// Reads a value with no sign, if one is next.
    pub(super) fn unsigned_value(&mut self) -> Result<Option<Value>, Fault> {
        let start = self.cursor.at;
        if !at_operand(self.cursor) {
            if self.cursor.eat_word("inf") || self.cursor.eat_word("infinity") {
                return Ok(Some(Value::certain(Factor::INFINITY)));
            }
            return Ok(number_words::number(&mut self.cursor)?.map(Value::certain));
        }
        let mut value = self.arithmetic()?;
        if self.cursor.peek() == b' ' {
            self.words_after_digits(&mut value, start);
        }
        let mut next = self.cursor.past_spaces();
        if (next.eat(b'-') || next.eat(b'~') || next.eat_text("..") || next.eat_word("to"))
            && next.past_spaces().at_numeral()
        {
            self.cursor = next.past_spaces();
            self.operand()?;
            return Err(self.cursor.fault_since(start, ParseErrorKind::NotOneValue));
        }
        Ok(Some(value))
    }

    /// `1 and a half`, `3/4 of an`, `2.5 million`.
    fn words_after_digits(&mut self, value: &mut Value, start: usize) {
        if let Some(fraction) = number_words::and_fraction(&mut self.cursor) {
            value.number = value.number.plus(&fraction);
        } else if self.cursor.since(start).bytes().any(|byte: u8| -> bool { byte == b'/' || !byte.is_ascii() }) {
            number_words::skip_of_a(&mut self.cursor);
        }
        // A scale word joins the value only before a unit. Alone it is the unit, so that `4 dozen` keeps its 4.
        loop {
            let word = self.cursor.past_spaces();
            let Some(scale) = number_words::scale(word.ascii_word()) else { return };
            let after = word.moved_to(word.at + word.ascii_word().len());
            let before_unit = after.peek() == b' '
                && is_letter(after.past_spaces().peek())
                && self.keyword_after(after).is_none_or(|(keyword, _): (crate::vocabulary::Keyword, usize)| -> bool {
                    keyword.leading_power().is_some()
                });
            if !before_unit || self.user_unit_at(word.at).is_some() || self.token_at(word.at).end != after.at {
                return;
            }
            value.scale(&Factor::new(scale.into(), 1, 0));
            self.cursor = after;
        }
    }

    /// Products and quotients of numbers. An operator that no number follows is left for the unit.
    fn arithmetic(&mut self) -> Result<Value, Fault> {
        let start = self.cursor.at;
        let mut value = self.operand()?;
        loop {
            let operator = self.cursor.past_spaces();
            let after = operator.next().past_spaces();
            let divides = operator.peek() == b'/';
            let multiplies = matches!(operator.peek(), b'*' | b'x' | b'X' | class::CROSS | class::CENTER_DOT);
            if !(divides || multiplies) || !at_operand(after) || at_trade_code(operator) {
                return Ok(value);
            }
            let is_hexadecimal = after.since(start).eq_ignore_ascii_case("0x");
            self.cursor = after;
            self.refuse_starred_power()?;
            let operand = self.operand()?;
            if is_hexadecimal || operand.uncertainty.is_some() || (divides && operand.number.is_zero()) {
                return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
            }
            value.scale(&if divides { operand.number.inv() } else { operand.number });
        }
    }

    /// Laboratories write `10*9/L` for 10⁹ a litre, which as arithmetic would be 90.
    pub(super) fn refuse_starred_power(&self) -> Result<(), Fault> {
        let mut next = self.cursor;
        if next.eat_text("10*") && next.whole_number().is_some() && next.peek() == b'/' {
            return Err(next.fault_since(self.cursor.at, ParseErrorKind::BadPower));
        }
        Ok(())
    }

    /// A number or a bracket of them, with its power.
    pub(super) fn operand(&mut self) -> Result<Value, Fault> {
        let start = self.cursor.at;
        let mut value = if self.cursor.peek() == b'(' { self.bracketed_value()? } else { self.mixed_number()? };
        if let Some(ten) = numeral::tens(&mut self.cursor) {
            value.scale(&Factor::new(1, 1, ten));
        }
        if let Some(power) = exponent::marked(&mut self.cursor)? {
            let root =
                value.number.root(power.denominator).filter(|_: &Factor| -> bool { value.uncertainty.is_none() });
            value.number = root.ok_or(self.cursor.fault_since(start, ParseErrorKind::BadNumber))?.pow(power.numerator);
        }
        Ok(value)
    }

    /// `(2 + 3)` or `(3.1 ± 0.3)`. There is no minus, since `(10-20)` is as likely a range.
    #[cold]
    fn bracketed_value(&mut self) -> Result<Value, Fault> {
        let open = self.cursor;
        if self.nested == MOST_NESTED {
            return Err(open.fault(ParseErrorKind::TooDeep));
        }
        self.nested += 1;
        self.cursor = open.next().past_spaces();
        let negative = self.cursor.minus_sign();
        let mut value = self.arithmetic()?;
        if negative {
            value.number = value.number.negated();
        }
        loop {
            self.cursor.skip_spaces();
            let is_uncertainty = plus_minus(&mut self.cursor);
            if value.uncertainty.is_some() || !(is_uncertainty || self.cursor.eat(b'+')) {
                break;
            }
            self.cursor.skip_spaces();
            match self.arithmetic()? {
                Value { number, uncertainty: None } if is_uncertainty => value.uncertainty = Some(number),
                Value { number, uncertainty: None } => value.number = value.number.plus(&number),
                _ => return Err(self.cursor.fault_since(open.at, ParseErrorKind::BadNumber)),
            }
        }
        self.nested -= 1;
        if self.cursor.eat(b')') { Ok(value) } else { Err(self.cursor.fault(ParseErrorKind::Unexpected)) }
    }

    /// `2`, `2½`, `2 1/2`, `2-1/2` or `3.1(3)`.
    fn mixed_number(&mut self) -> Result<Value, Fault> {
        if self.cursor.eat(class::INFINITY) {
            return Ok(Value::certain(Factor::INFINITY));
        }
        if let Some((numerator, denominator)) = vulgar_fraction(&mut self.cursor) {
            return Ok(Value::certain(Factor::new(numerator.into(), denominator.into(), 0)));
        }
        let numeral = numeral::numeral(&mut self.cursor, self.reader.options.decimal)?;
        let mut value = Value::certain(numeral.value());
        if self.cursor.peek() == b'(' {
            value.uncertainty = self.concise_uncertainty(&numeral);
        } else if numeral.whole().is_some()
            && let Some(fraction) = proper_fraction(&mut self.cursor)
        {
            value.number = value.number.plus(&fraction);
        }
        Ok(value)
    }

    /// The `(15)` of `6.67430(15)`, which counts in the last place, or the `(1.2)` of `12.3(1.2)`.
    fn concise_uncertainty(&mut self, value: &Numeral) -> Option<Factor> {
        let mut next = self.cursor.next();
        let digits = numeral::numeral(&mut next, self.reader.options.decimal).ok()?;
        if !next.eat(b')') {
            return None;
        }
        self.cursor = next;
        Some(digits.value().times_power_of_ten(if digits.whole().is_some() { value.ten } else { 0 }))
    }
}

/// Whether a number in digits is next, or a bracket that holds nothing but numbers.
fn at_operand(mut cursor: Cursor<'_>) -> bool {
    if cursor.peek() != b'(' {
        return cursor.at_numeral();
    }
    let mut depth = 0;
    loop {
        match cursor.peek() {
            b'(' if depth > MOST_NESTED => return true,
            b'(' => depth += 1,
            b')' if depth == 1 => return true,
            b')' => depth -= 1,
            b'e' | b'E' | b'x' if cursor.previous_byte() <= b'9' && !is_letter(cursor.next().peek()) => {}
            class::END | b'{' | b'[' | b'\'' | b'"' | b'#' => return false,
            class if is_letter(class) => return false,
            _ => {}
        }
        cursor.bump();
    }
}

/// Reads the fraction of a mixed number, if one is next: `½`, ` 1/2`, `-1/2` or ` and 1/2`.
fn proper_fraction(cursor: &mut Cursor<'_>) -> Option<Factor> {
    let mut next = *cursor;
    if !next.eat(b'-') {
        next.eat_word("and");
        next.skip_spaces();
    }
    let (numerator, denominator) = match next.peek() {
        class::FRACTION => {
            vulgar_fraction(&mut next).map(|(top, bottom): (u8, u8)| -> (u32, u32) { (top.into(), bottom.into()) })?
        }
        _ => (next.whole_number()?, if next.eat(b'/') { next.whole_number()? } else { return None }),
    };
    if numerator >= denominator
        || denominator == u32::MAX
        || next.at_numeral()
        || matches!(next.peek(), b'^' | class::SUPERSCRIPT)
    {
        return None;
    }
    *cursor = next;
    Some(Factor::new(numerator.into(), denominator.into(), 0))
}
