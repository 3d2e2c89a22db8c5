//! The grammar of a measurement.
//!
//! ```text
//! measurement = term { [ "+" | "and" | "," ] term }
//! term        = [ sign ] ( value [ unit ] | currency value [ "/" unit ] )
//! ```

use crate::model::ExactUnit;
use crate::model::dimension::{Base, UnitData};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::measurement::repeat::repeats;
use crate::read::options::Syntax;
use crate::read::parser::{Goal, Parser, Step};
use crate::read::text::cursor::{Cursor, class, is_letter, starts_word};
use crate::read::unit::expression::FirstFactor;
use crate::read::value::arithmetic::{Value, plus_minus};
use crate::read::value::{exponent, number_words, numeral, power_of_ten};
use crate::tables::vocabulary::Keyword;

/// A value with its unit, before either is rounded.
pub(crate) struct Reading {
    pub value: Value,
    /// The number one, unless it `has_unit`.
    pub unit: ExactUnit,
    pub has_unit: bool,
}

impl Reading {
    /// What each function here expects to be given to fill in.
    pub const BLANK: Self = Self { value: Value::ONE, unit: ExactUnit::ONE, has_unit: false };
}

/// What stands between two terms.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    Plus,
    /// A space, a comma or `and`, before a smaller unit: `5 ft 3 in`.
    Falling,
}

impl Parser<'_> {
    /// Reads terms that add up, and gives their total in the unit of the last.
    pub(crate) fn measurement(&mut self, total: &mut Reading) -> Result<(), Fault> {
        let start = self.cursor.at;
        self.term(total)?;
        // A sign covers the falling units after it: `-5 ft 3 in` is -63 in.
        let mut negative = total.value.number.is_negative();
        while total.has_unit && self.cursor.peek() != class::END {
            // `an hour and a half`.
            if number_words::add_fraction(&mut self.cursor, &mut total.value.number) {
                self.cursor.skip_spaces();
                break;
            }
            let Some(joint) = self.joint(start)? else { break };
            self.further_term(total, joint, &mut negative)?;
        }
        Ok(())
    }

    /// Steps over what joins another term to those from `first` on, if one follows.
    #[inline(never)]
    fn joint(&mut self, first: usize) -> Result<Option<Joint>, Fault> {
        let mut next = self.cursor;
        let adds = !plus_minus(&mut next.clone()) && next.eat(b'+');
        // Drawings write `5'-3"` and `5 ft-3 in`.
        let after_feet = ["'", "′", "’", "ft"].into_iter().any(|feet| next.since(first).ends_with(feet));
        let joined = adds || next.eat(b',') || next.eat_word("and") || (after_feet && next.eat(b'-'));
        if joined || next.at_numeral() || self.at_number_word() {
            self.cursor = next.past_spaces();
            Ok(Some(if adds { Joint::Plus } else { Joint::Falling }))
        } else if (next.eat(b'-') || next.eat_word("to")) && next.past_spaces().at_numeral() {
            Err(Fault::new(ParseErrorKind::NotOneValue, first, next.text.len()))
        } else {
            Ok(None)
        }
    }

    #[inline(never)]
    fn further_term(&mut self, total: &mut Reading, joint: Joint, negative: &mut bool) -> Result<(), Fault> {
        let start = self.cursor.at;
        let mut term = Reading::BLANK;
        self.term(&mut term)?;
        if !term.has_unit {
            return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit));
        }
        self.require_addable(&total.unit, &term.unit, start)?;
        let adds = joint == Joint::Plus;
        let own_sign = term.value.number.is_negative();
        let is_repeat = !adds && repeats(total, &term);
        let ratio = &mut total.unit.factor;
        ratio.multiply(&term.unit.factor, -1);
        if !(adds || (ratio.to_f64() > 1.0 && !own_sign)) || term.value.is_uncertain || total.value.is_uncertain {
            return Err(self.cursor.fault_since(start, ParseErrorKind::MixedKinds));
        }
        if is_repeat {
            return Err(self.cursor.fault_since(start, ParseErrorKind::RepeatedAmount));
        }
        if adds {
            self.require(Syntax::Arithmetic, start)?;
        }
        *negative = if adds { own_sign } else { *negative };
        term.value.number.negate_if(*negative != own_sign);
        total.value.number.multiply(ratio, 1);
        total.value.number.add(&term.value.number);
        total.unit.factor = term.unit.factor;
        Ok(())
    }

    /// Whether the `two` of `six feet two inches` is next.
    pub(crate) fn at_number_word(&self) -> bool {
        self.goal == Goal::Measurement
            && self.cursor.previous_byte() == b' '
            && matches!(number_words::classify(self.cursor.ascii_word()), Some(number_words::NumberWord::Small(_)))
    }

    fn term(&mut self, reading: &mut Reading) -> Result<(), Fault> {
        let start = self.cursor.at;
        let mut negative = self.sign();
        if self.unsigned_value(&mut reading.value)? == Step::Absent {
            self.unit_before_value(reading, start, &mut negative)?;
            reading.has_unit = true;
            // Anything but a divisor would be misread: `$5M` is not five dollar-molars.
            if self.at_divisor() {
                self.product_from(FirstFactor::Given, &mut reading.unit)?;
            }
        } else {
            let not_one_number = self.cursor.fault_since(start, ParseErrorKind::AmbiguousNotation);
            if self.lead_to_unit(start)? == Step::Read {
                reading.has_unit = true;
                self.product(&mut reading.unit)?;
                self.restatements(&reading.unit)?;
            }
            if reading.value.form.is_notation_for(&reading.unit, &self.reader.options) {
                return Err(not_one_number);
            }
        }
        reading.value.number.negate_if(negative);
        Ok(())
    }

    fn at_divisor(&mut self) -> bool {
        self.cursor.skip_spaces();
        self.cursor.peek() == b'/'
            || self.at_article()
            || matches!(self.keyword_after(self.cursor), Some((Keyword::Per, _)))
    }

    /// Reads a sign, and tells whether it is a minus.
    #[inline]
    fn sign(&mut self) -> bool {
        if self.cursor.peek().is_ascii_digit() {
            return false;
        }
        let negative = self.cursor.minus_sign() || self.cursor.eat_word("minus") || self.cursor.eat_word("negative");
        self.cursor.skip_spaces();
        negative
    }

    /// Steps over what joins the value from `start` on to its unit, if a unit follows.
    #[inline(never)]
    fn lead_to_unit(&mut self, start: usize) -> Result<Step, Fault> {
        // `10*m`, and the hyphen of `a 12-inch pipe`.
        let hyphenated = self.cursor.peek() == b'-' && is_letter(self.cursor.next().peek());
        self.cursor.skip_spaces();
        match self.cursor.peek() {
            b'*' | class::CROSS | class::CENTER_DOT => self.cursor.bump(),
            b'-' if hyphenated => self.cursor.bump(),
            b'0'..=b'9' if !self.at_unit_number() => return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit)),
            b'(' | b'[' => {
                if let Some(end) = after_aside(self.cursor) {
                    return Err(Fault::new(ParseErrorKind::AmbiguousNotation, start, end));
                }
            }
            class::END | class::PLUS_MINUS => return Ok(Step::Absent),
            b'+' | b'<' | b'$' if plus_minus(&mut self.cursor.clone()) => return Ok(Step::Absent),
            b'+' | b'-' | b'.' | class::FRACTION | class::INFINITY => {
                return Err(self.cursor.fault(ParseErrorKind::ExpectedUnit));
            }
            _ => {}
        }
        Ok(Step::Read)
    }

    /// Whether the number that is next can only be the start of a unit: `1`, `1/s`, `1e-3 kg`, `10^9/L`.
    fn at_unit_number(&self) -> bool {
        let mut next = self.cursor;
        if self.at_user_unit(next.at) {
            return true;
        }
        if next.at_reciprocal() || power_of_ten::in_laboratory_form(&mut next).is_some() {
            return true;
        }
        match next.whole_number() {
            Some(1) => matches!(next.past_spaces().peek(), class::END | b'{') || numeral::tens(&mut next).is_some(),
            Some(10) => matches!(exponent::explicit(&mut next), Ok(Some(_))),
            _ => false,
        }
    }

    /// `$27.92`, `USD 5 million`, `pH 7`, `Mach 2`.
    #[inline(never)]
    fn unit_before_value(&mut self, reading: &mut Reading, start: usize, negative: &mut bool) -> Result<(), Fault> {
        let name = self.cursor;
        let unit = &mut reading.unit;
        if matches!(name.peek(), b'<' | b'>' | b'~') {
            return Err(Fault::new(ParseErrorKind::NotOneValue, start, name.text.len()));
        }
        if !starts_word(name.peek()) {
            return Err(name.fault(ParseErrorKind::ExpectedNumber));
        }
        let no_number = Fault::new(ParseErrorKind::ExpectedNumber, name.at, self.token_at(name.at).end);
        let is_named = self.name(unit) == Ok(Step::Read);
        // Before a number, `pH` is no picohenry.
        if self.cursor.since(name.at) == "pH"
            && let Some(word) = self.look_up("[pH]")
        {
            word.write_unit(unit);
        }
        self.cursor.skip_spaces();
        *negative = *negative || self.cursor.minus_sign();
        let leads = unit.data == const { UnitData::from_base(Base::Currency) }
            || unit.data.is_equation()
            || unit.data.is_per_unit();
        if !(is_named && leads && self.cursor.at_numeral()) {
            return Err(no_number);
        }
        // The slash of `$5/1000 gal` belongs to the unit.
        self.operand(&mut reading.value)?;
        let word = self.cursor.past_spaces();
        if let Some(multiple) = number_words::multiple(word.ascii_word()) {
            reading.value.scale(multiple);
            self.cursor.at = word.at + word.ascii_word().len();
        } else if self.cursor.ascii_word() == b"k" {
            reading.value.scale(1000);
            self.cursor.bump();
        }
        Ok(())
    }
}

/// The end of the bracket that is next, if it is a statistic beside the value and no factor of the unit: the standard
/// deviation of `72 (12) kg`, or the share of `72 (12%)`. With nothing after it, `(12)` is a unit that we write.
fn after_aside(open: Cursor<'_>) -> Option<usize> {
    let mut next = open.next().past_spaces();
    next.whole_number()?;
    while next.eat(b'.') || next.eat(b',') {
        next.whole_number()?;
    }
    let is_share = next.eat(b'%');
    next.skip_spaces();
    let is_closed = next.eat(b')') || next.eat(b']');
    (is_closed && (is_share || starts_word(next.past_spaces().peek()))).then_some(next.at)
}
