//! Brackets in a unit.

use crate::model::ExactUnit;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::limits::{DEEPEST_BRACKETS, MOST_NESTED};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::unit::expression::Expression;
use crate::read::value::exponent::Exponent;

/// The brackets that are open in one product.
pub(crate) struct Brackets {
    /// The power that they give a factor inside.
    pub power: i32,
    /// For each, the power outside it.
    outside: [i16; DEEPEST_BRACKETS],
    /// For each, a bit that tells whether it is a divisor.
    divisors: u32,
    depth: u8,
}

impl Brackets {
    pub const NONE: Self = Self { power: 1, outside: [0; DEEPEST_BRACKETS], divisors: 0, depth: 0 };

    #[inline]
    pub fn is_open(&self) -> bool {
        self.depth > 0
    }
}

/// What a bracket holds, as far as can be seen without reading it.
struct Contents<'a> {
    /// The place after the closing bracket.
    after: Cursor<'a>,
    has_sum: bool,
}

/// Finds the partner of the bracket that is next, which `enclosing` others are open around.
#[inline(never)]
fn contents(open: Cursor<'_>, enclosing: usize) -> Result<Contents<'_>, Fault> {
    let mut found = Contents { after: open, has_sum: false };
    // A bit for each open bracket, set if it is a square one.
    let (mut depth, mut square) = (0, 0u64);
    loop {
        let here = found.after;
        found.after.bump();
        match here.peek() {
            b'(' | b'[' if enclosing + depth == DEEPEST_BRACKETS => return Err(here.fault(ParseErrorKind::TooDeep)),
            class @ (b'(' | b'[') => (depth, square) = (depth + 1, square << 1 | u64::from(class == b'[')),
            class @ (b')' | b']') if square & 1 == u64::from(class == b']') => {
                (depth, square) = (depth - 1, square >> 1);
                if depth == 0 {
                    return Ok(found);
                }
            }
            b')' | b']' | class::END => return Err(open.fault(ParseErrorKind::UnbalancedBracket)),
            b'{' => {
                while !matches!(found.after.peek(), b'}' | class::END) {
                    found.after.bump();
                }
            }
            b'+' if depth == 1 && here.previous_byte() != b'^' => found.has_sum = true,
            _ => {}
        }
    }
}

impl Parser<'_> {
    /// Starts on the bracket that is next, which words before it gave the power `leading`. Tells whether it is still
    /// open; a root, a sum or a restatement is read whole.
    #[inline(never)]
    pub(crate) fn open_bracket(
        &mut self,
        expression: &mut Expression,
        unit: &mut ExactUnit,
        leading: Exponent,
    ) -> Result<bool, Fault> {
        let open = self.cursor;
        let inside = contents(open, self.brackets)?;
        self.cursor = inside.after;
        let own = if matches!(self.cursor.peek(), class::END | b'/') { None } else { self.power(true, false)? };
        let too_large = self.cursor.fault_since(open.at, ParseErrorKind::Unrepresentable);
        let outer = expression.power().times(leading).ok_or(too_large)?;
        let power = outer.times(own.unwrap_or(Exponent::ONE)).ok_or(too_large)?;
        let restated = expression.last_name.take().filter(|_| own.is_none() && self.nested == 0);

        let end = core::mem::replace(&mut self.cursor, open.next()).at;
        self.brackets += 1;
        if power.denominator == 1 && !inside.has_sum && restated.is_none() {
            let brackets = &mut expression.brackets;
            brackets.outside[usize::from(brackets.depth) % DEEPEST_BRACKETS] = brackets.power as i16;
            brackets.divisors = brackets.divisors << 1 | u32::from(core::mem::take(&mut expression.divides));
            (brackets.power, brackets.depth) = (power.numerator, brackets.depth + 1);
            return Ok(true);
        }

        let first = self.cursor.past_spaces();
        let is_remark = first.at_numeral()
            || (is_letter(first.peek())
                && first.moved_to(self.token_at(first.at).end).past_spaces().next().at == inside.after.at);
        self.whole_bracket(unit, open, inside.after.at)?;
        self.cursor.at = end;
        if let Some(name) = restated
            && self.restates(expression, name, unit, is_remark, open.at)?
        {
            return Ok(false);
        }
        self.multiply(&mut expression.product, unit, power, open.at)?;
        let mark = self.commodity(false)?;
        self.mark(expression, mark, power, open.at).and(Ok(false))
    }

    /// Reads the inside of the bracket at `open` as a unit of its own.
    fn whole_bracket(&mut self, unit: &mut ExactUnit, open: Cursor<'_>, end: usize) -> Result<(), Fault> {
        if self.nested == MOST_NESTED {
            return Err(open.fault(ParseErrorKind::TooDeep));
        }
        self.nested += 1;
        self.sum(unit)?;
        (self.nested, self.brackets) = (self.nested - 1, self.brackets - 1);
        if self.cursor.next().at == end { Ok(()) } else { Err(self.cursor.fault(ParseErrorKind::Unexpected)) }
    }

    /// Whether the bracket from `start` to here only says again what the name at `name`, or all before it, said:
    /// `tonne (metric ton)`. One that looks like a qualifier, as in `kg (s)`, `ft (in)` or `inHg (20 °C)`, is not
    /// taken for a factor.
    #[inline(never)]
    fn restates(
        &mut self,
        expression: &Expression,
        name: usize,
        unit: &ExactUnit,
        is_remark: bool,
        start: usize,
    ) -> Result<bool, Fault> {
        // `% (v/v)` says what the ratio is of.
        if is_same(unit, &ExactUnit::ONE) && !is_remark {
            return Ok(true);
        }
        let (word, mut before, mut same_kind) = (self.token_at(name).word, ExactUnit::ONE, false);
        for is_whole in [true, false] {
            let is_unit = match word {
                _ if is_whole => expression.product.write(&mut before).is_ok(),
                Some(word) => word.write_unit(&mut before),
                None => false,
            };
            if is_unit && is_same(&before, unit) {
                return Ok(true);
            }
            same_kind |= is_unit && before.data == unit.data;
        }
        if same_kind || is_remark {
            Err(self.cursor.fault_since(start, ParseErrorKind::UnknownQualifier))
        } else {
            Ok(false)
        }
    }

    /// Steps over the closing bracket that is next, with its power and commodity.
    pub(crate) fn close_bracket(&mut self, expression: &mut Expression) -> Result<(), Fault> {
        let (start, brackets) = (self.cursor.at, &mut expression.brackets);
        let power = Exponent::whole(brackets.power);
        brackets.depth -= 1;
        brackets.power = brackets.outside[usize::from(brackets.depth) % DEEPEST_BRACKETS].into();
        (expression.divides, expression.last_name) = (brackets.divisors & 1 != 0, None);
        brackets.divisors >>= 1;
        self.brackets -= 1;
        self.cursor.bump();
        if matches!(self.cursor.peek(), class::END | b'/') {
            return Ok(());
        }
        // The power was applied when the bracket opened.
        self.power(true, false)?;
        let mark = self.commodity(false)?;
        self.mark(expression, mark, power, start)
    }
}

/// Whether two units are the same, to the precision of a double.
#[inline(never)]
pub(crate) fn is_same(a: &ExactUnit, b: &ExactUnit) -> bool {
    (a.data, a.mark) == (b.data, b.mark) && a.factor.per(&b.factor).to_f64() == 1.0
}
