//! The number at the head of a measurement: signs, fractions, powers of ten, arithmetic and words.

use crate::number::Rational;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::limits::MOST_NESTED;
use crate::read::options::Syntax;
use crate::read::parser::{Parser, Step};
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::unit::codes::at_trade_code;
use crate::read::value::notation::{self, Form, Operand};
use crate::read::value::numeral::{self, vulgar_fraction};
use crate::read::value::{exponent, number_words, power_of_ten};

/// A value, with the uncertainty that brackets gave it: `3.1(3)` or `(3.1 ± 0.3)`.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    pub number: Rational,
    /// Zero unless it `is_uncertain`.
    pub uncertainty: Rational,
    pub is_uncertain: bool,
    pub form: Form,
}

impl Value {
    /// What each function here expects to be given to fill in.
    pub const ONE: Self =
        Self { number: Rational::ONE, uncertainty: Rational::new(0, 1, 0), is_uncertain: false, form: Form::Plain };

    pub fn scale(&mut self, multiple: u64) {
        self.number.scale(multiple, 1);
        self.uncertainty.scale(multiple, 1);
    }
}

/// Reads `+/-` or any other spelling of it, if one is next.
pub(crate) fn plus_minus(cursor: &mut Cursor<'_>) -> bool {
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
    #[inline(never)]
    pub(crate) fn unsigned_value(&mut self, value: &mut Value) -> Result<Step, Fault> {
        let start = self.cursor.at;
        if !at_operand(self.cursor) {
            return self.number_in_words(&mut value.number);
        }
        self.arithmetic(value)?;
        // `10k ohm`, where a prefix has come adrift from its unit.
        if matches!(self.cursor.rest(), [b'k', b' ', ..])
            && is_letter(self.cursor.next().past_spaces().peek())
            && !self.at_user_unit(self.cursor.at)
        {
            value.scale(1000);
            self.cursor.bump();
        } else if self.cursor.peek() == b' ' {
            self.words_after_digits(value, start);
        }
        let mut next = self.cursor.past_spaces();
        if (next.eat(b'-') || next.eat(b'~') || next.eat_text("..") || next.eat_word("to"))
            && next.past_spaces().at_numeral()
        {
            self.cursor = next.past_spaces();
            self.operand(value)?;
            return Err(self.cursor.fault_since(start, ParseErrorKind::NotOneValue));
        }
        Ok(Step::Read)
    }

    /// A user's `quarter` is a unit, so the words end where one of theirs starts. Their `a` leaves `half a mile` alone.
    fn number_in_words(&mut self, number: &mut Rational) -> Result<Step, Fault> {
        let mut end = self.cursor;
        while self.reader.user.is_some() && !matches!(end.peek(), class::END | b'+') {
            let could_be_unit = end.at == self.cursor.at || number_words::could_end_number(end);
            if could_be_unit && !end.previous_byte().is_ascii_alphabetic() && self.at_user_unit(end.at) {
                break;
            }
            end.bump();
        }
        // The unit's first letter stays, for `a` to see that a word follows.
        let text = if self.reader.user.is_some() { end.next().since(0) } else { end.text };
        let mut words = Cursor { text, at: self.cursor.at };
        let found = number_words::number(&mut words, number);
        self.cursor.at = words.at;
        found
    }

    /// `1 and a half`, `3/4 of an`, `2.5 million`.
    #[inline(never)]
    fn words_after_digits(&mut self, value: &mut Value, start: usize) {
        let is_fraction = self.cursor.since(start).bytes().any(|byte| byte == b'/' || !byte.is_ascii());
        if !number_words::add_fraction(&mut self.cursor, &mut value.number) && is_fraction {
            number_words::skip_of_a(&mut self.cursor);
        }
        // A word such as `million` joins the value only before a unit. Alone it is the unit, so that `4 dozen` keeps its 4.
        loop {
            let word = self.cursor.past_spaces();
            let Some(multiple) = number_words::multiple(word.ascii_word()) else { return };
            let after = word.moved_to(word.at + word.ascii_word().len());
            let before_unit = after.peek() == b' '
                && is_letter(after.past_spaces().peek())
                && !matches!(self.keyword_after(after), Some((keyword, _)) if keyword.leading_power().is_none());
            if !before_unit || self.at_user_unit(word.at) || self.token_at(word.at).end != after.at {
                return;
            }
            value.scale(multiple);
            self.cursor = after;
        }
    }

    /// Products and quotients of numbers. An operator that no number follows is left for the unit.
    fn arithmetic(&mut self, value: &mut Value) -> Result<(), Fault> {
        let start = self.cursor.at;
        // A float's `10E3` keeps its meaning at the head of a value.
        if !(self.cursor.rest().starts_with(b"10*") && self.laboratory_operand(value, b'*')) {
            self.operand(value)?;
        }
        loop {
            let operator = self.cursor.past_spaces();
            let after = operator.next().past_spaces();
            let is_operator = operator.peek() == b'/' || power_of_ten::is_times(operator.peek());
            if !is_operator || !at_operand(after) || at_trade_code(operator) {
                return Ok(());
            }
            self.further_operand(value, start)?;
        }
    }

    /// Reads an operator and its operand into `value`, which began at `start`.
    #[inline(never)]
    fn further_operand(&mut self, value: &mut Value, start: usize) -> Result<(), Fault> {
        let left = Operand { form: value.form, text: self.cursor.since(start) };
        self.cursor.skip_spaces();
        let operator = self.cursor.peek();
        let is_hexadecimal = left.text == "0" && matches!(self.cursor.rest(), [b'x' | b'X', b'0'..=b'9', ..]);
        self.cursor = self.cursor.next().past_spaces();
        let operand_start = self.cursor.at;
        let mut operand = Value::ONE;
        if !self.laboratory_operand(&mut operand, operator) {
            self.operand(&mut operand)?;
        }
        let sign = if operator == b'/' { -1 } else { 1 };
        if is_hexadecimal || operand.is_uncertain || (sign < 0 && operand.number.is_zero()) {
            return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
        }
        let right = Operand { form: operand.form, text: self.cursor.since(operand_start) };
        let is_one_number = match (left.form, right.form) {
            (Form::Plain, Form::Plain) => sign < 0,
            (_, form) => form == Form::PowerOfTen && sign > 0,
        };
        if !is_one_number {
            self.require(Syntax::Arithmetic, start)?;
        }
        let notation = self.cursor.fault_since(start, ParseErrorKind::AmbiguousNotation);
        value.form = notation::joined(left, operator, right).ok_or(notation)?;
        value.number.multiply(&operand.number, sign);
        if value.is_uncertain {
            value.uncertainty.multiply(&operand.number, sign);
        }
        Ok(())
    }

    /// Reads `10E9` or `10*9` as 10⁹, and tells whether that is next and is a power of ten after `operator`.
    #[inline(never)]
    fn laboratory_operand(&mut self, value: &mut Value, operator: u8) -> bool {
        let mut after = self.cursor;
        let Some(ten) = power_of_ten::in_laboratory_form(&mut after) else { return false };
        let is_power = !matches!(operator, b'*' | b'/') || self.at_laboratory_count(after);
        if is_power {
            value.number.shift(ten, 0);
            value.form = Form::PowerOfTen;
            self.cursor = after;
        }
        is_power
    }

    /// A number or a bracket of them, with its power.
    #[inline(never)]
    pub(crate) fn operand(&mut self, value: &mut Value) -> Result<(), Fault> {
        let start = self.cursor.at;
        if self.cursor.peek() == b'(' { self.bracketed_value(value) } else { self.mixed_number(value) }?;
        let ten = numeral::tens(&mut self.cursor).unwrap_or(0);
        value.number.shift(ten, 0);
        value.uncertainty.shift(ten, 0);
        let base = self.cursor;
        let Some(power) = exponent::explicit(&mut self.cursor)? else { return Ok(()) };
        if value.is_uncertain || !value.number.take_root(power.denominator) {
            return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
        }
        value.number.raise(power.numerator);
        let is_ten = base.since(start) == "10" && power.denominator == 1;
        // A raised zero is typed for a degree sign, and is a power only in `× 10⁰`.
        let is_degree =
            power.numerator == 0 && base.peek() == class::SUPERSCRIPT && !(is_ten && follows_times(base, start));
        // `3.10^8` has a dot for its times sign.
        if is_degree || base.since(start).as_bytes().ends_with(b".10") {
            return Err(self.cursor.fault_since(start, ParseErrorKind::AmbiguousNotation));
        }
        value.form = if is_ten { Form::PowerOfTen } else { Form::Calculated };
        if is_ten { Ok(()) } else { self.require(Syntax::Arithmetic, start) }
    }

    /// `(2 + 3)` or `(3.1 ± 0.3)`. There is no minus, since `(10-20)` is as likely a range.
    #[inline(never)]
    fn bracketed_value(&mut self, value: &mut Value) -> Result<(), Fault> {
        let start = self.cursor.at;
        if self.nested == MOST_NESTED {
            return Err(self.cursor.fault(ParseErrorKind::TooDeep));
        }
        self.nested += 1;
        self.cursor = self.cursor.next().past_spaces();
        let negative = self.cursor.minus_sign();
        self.arithmetic(value)?;
        value.number.negate_if(negative);
        loop {
            self.cursor.skip_spaces();
            let is_margin = !value.is_uncertain && plus_minus(&mut self.cursor);
            if value.is_uncertain || !(is_margin || self.cursor.eat(b'+')) {
                break;
            }
            self.cursor.skip_spaces();
            let mut term = Value::ONE;
            self.arithmetic(&mut term)?;
            if term.is_uncertain {
                return Err(self.cursor.fault_since(start, ParseErrorKind::BadNumber));
            }
            if !is_margin {
                self.require(Syntax::Arithmetic, start)?;
            }
            value.is_uncertain = is_margin;
            if is_margin { &mut value.uncertainty } else { &mut value.number }.add(&term.number);
        }
        self.nested -= 1;
        value.form = Form::Calculated;
        if self.cursor.eat(b')') { Ok(()) } else { Err(self.cursor.fault(ParseErrorKind::Unexpected)) }
    }

    /// `2`, `2½`, `2 1/2`, `2-1/2` or `3.1(3)`.
    #[inline(never)]
    fn mixed_number(&mut self, value: &mut Value) -> Result<(), Fault> {
        let Some(last_place) = self.simple_number(&mut value.number)? else { return Ok(()) };
        if self.cursor.peek() == b'(' {
            self.concise_uncertainty(value, last_place);
        } else if last_place == 0
            && let Some((numerator, denominator)) = proper_fraction(&mut self.cursor)
        {
            value.number.grow_by(numerator, denominator);
            value.form = Form::Mixed;
        }
        Ok(())
    }

    /// Reads digits, a character such as `½`, or infinity. For digits it gives the power of ten of the last.
    pub(crate) fn simple_number(&mut self, number: &mut Rational) -> Result<Option<i32>, Fault> {
        if self.cursor.eat(class::INFINITY) || (at_infinity(self.cursor) && self.cursor.eat_word("inf")) {
            number.scale(1, 0);
        } else if let Some((numerator, denominator)) = vulgar_fraction(&mut self.cursor) {
            number.scale(numerator.into(), denominator.into());
        } else {
            return numeral::numeral(&mut self.cursor, self.reader.options.decimal, number).map(Some);
        }
        Ok(None)
    }

    /// The `(15)` of `6.67430(15)`, which counts in the last place, or the `(1.2)` of `12.3(1.2)`.
    fn concise_uncertainty(&mut self, value: &mut Value, last_place: i32) {
        let mut next = self.cursor.next();
        let mut digits = Rational::ONE;
        if let Ok(own_place) = numeral::numeral(&mut next, self.reader.options.decimal, &mut digits)
            && next.eat(b')')
        {
            digits.shift(if own_place == 0 { last_place } else { 0 }, 0);
            value.uncertainty = digits;
            value.is_uncertain = true;
            self.cursor = next;
        }
    }
}

/// Whether the number at `start` has a sign that multiplies before it.
fn follows_times(cursor: Cursor<'_>, start: usize) -> bool {
    let before = cursor.moved_to(start).since(0).trim_ascii_end();
    before.chars().next_back().is_some_and(|last| !matches!(last, '-' | '−' | '+' | '±' | '(' | '/'))
}

/// Whether the word `inf` is next, which is how a float prints infinity.
#[inline]
pub(crate) fn at_infinity(cursor: Cursor<'_>) -> bool {
    matches!(cursor.rest(), [b'i' | b'I', b'n' | b'N', b'f' | b'F', ..]) && cursor.ascii_word().len() == 3
}

/// Whether a number in digits is next, or a bracket that holds nothing but numbers.
fn at_operand(mut cursor: Cursor<'_>) -> bool {
    if cursor.peek() != b'(' {
        return cursor.at_numeral() || at_infinity(cursor);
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
fn proper_fraction(cursor: &mut Cursor<'_>) -> Option<(u32, u32)> {
    let mut next = *cursor;
    if !next.eat(b'-') {
        next.eat_word("and");
        next.skip_spaces();
    }
    let (numerator, denominator) = match next.peek() {
        class::FRACTION => vulgar_fraction(&mut next).map(|(top, bottom)| (top.into(), bottom.into()))?,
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
    Some((numerator, denominator))
}
