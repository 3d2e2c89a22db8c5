//! Brackets in a unit.

use crate::model::ExactUnit;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::limits::{DEEPEST_BRACKETS, MOST_NESTED};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::unit::expression::Expression;
use crate::read::unit::suffix::{FractionSide, Suffixed, at_end_of_factor};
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

/// How far a bracket has been read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bracket {
    /// Its factors are next, and go into the product around it.
    Open,
    /// To its end, as a root, a sum or a restatement is.
    ReadWhole,
}

/// What a bracket after a name does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// It says the name again: `tonne (metric ton)`.
    Restatement,
    /// It multiplies: `kg (m/s)`.
    Rational,
}

/// What a bracket holds, as far as can be seen without reading it.
struct Contents<'a> {
    /// The position after the closing bracket.
    after: Cursor<'a>,
    has_sum: bool,
}

/// Finds the partner of the bracket that is next, which `enclosing` others are open around.
#[inline(never)]
fn contents(open: Cursor<'_>, enclosing: usize) -> Result<Contents<'_>, Fault> {
    let mut found = Contents { after: open, has_sum: false };
    let mut depth = 0;
    // A bit for each open bracket, set if it is a square one. The innermost has the lowest.
    let mut square = 0u64;
    loop {
        let here = found.after;
        found.after.bump();
        match here.peek() {
            b'(' | b'[' if enclosing + depth == DEEPEST_BRACKETS => return Err(here.fault(ParseErrorKind::TooDeep)),
            class @ (b'(' | b'[') => {
                depth += 1;
                square = square << 1 | u64::from(class == b'[');
            }
            class @ (b')' | b']') if square & 1 == u64::from(class == b']') => {
                depth -= 1;
                square >>= 1;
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
    /// Starts on the bracket that is next, which words before it gave the power `leading`.
    #[inline(never)]
    pub(crate) fn open_bracket(
        &mut self,
        expression: &mut Expression,
        unit: &mut ExactUnit,
        leading: Exponent,
    ) -> Result<Bracket, Fault> {
        let open = self.cursor;
        let inside = contents(open, self.open_brackets)?;
        self.cursor = inside.after;
        let own = if at_end_of_factor(&self.cursor) { None } else { self.any_power(FractionSide::Numerator)? };
        let too_large = self.cursor.fault_since(open.at, ParseErrorKind::Unrepresentable);
        let outer = expression.power().times(leading).ok_or(too_large)?;
        let power = outer.times(own.unwrap_or(Exponent::ONE)).ok_or(too_large)?;
        let restated = expression.last_name.take().filter(|_| own.is_none() && self.nested == 0);

        let end = core::mem::replace(&mut self.cursor, open.next()).at;
        self.open_brackets += 1;
        if power.denominator == 1 && !inside.has_sum && restated.is_none() {
            let brackets = &mut expression.brackets;
            brackets.outside[usize::from(brackets.depth) % DEEPEST_BRACKETS] = brackets.power as i16;
            brackets.divisors = brackets.divisors << 1 | u32::from(core::mem::take(&mut expression.divides));
            brackets.power = power.numerator;
            brackets.depth += 1;
            return Ok(Bracket::Open);
        }

        self.whole_bracket(unit, open, inside.after.at)?;
        self.cursor.at = end;
        if let Some(name) = restated
            && self.role(expression, name, unit, open, inside.after.at)? == Role::Restatement
        {
            return Ok(Bracket::ReadWhole);
        }
        self.multiply(&mut expression.product, unit, power, open.at)?;
        let mark = self.commodity(Suffixed::Unit)?;
        self.mark(expression, mark, power, open.at).and(Ok(Bracket::ReadWhole))
    }

    /// Reads the inside of the bracket at `open` as a unit of its own.
    fn whole_bracket(&mut self, unit: &mut ExactUnit, open: Cursor<'_>, end: usize) -> Result<(), Fault> {
        if self.nested == MOST_NESTED {
            return Err(open.fault(ParseErrorKind::TooDeep));
        }
        self.nested += 1;
        self.sum(unit)?;
        self.nested -= 1;
        self.open_brackets -= 1;
        if self.cursor.next().at == end { Ok(()) } else { Err(self.cursor.fault(ParseErrorKind::Unexpected)) }
    }

    /// What the bracket from `open` to `end`, which holds `unit`, does to the name at `name` or to all before it. One
    /// that looks like a qualifier, as in `kg (s)`, `ft (in)` or `inHg (20 °C)`, is not taken for a factor.
    #[inline(never)]
    fn role(
        &mut self,
        expression: &Expression,
        name: usize,
        unit: &ExactUnit,
        open: Cursor<'_>,
        end: usize,
    ) -> Result<Role, Fault> {
        let first = open.next().past_spaces();
        let is_one_name =
            is_letter(first.peek()) && first.moved_to(self.token_at(first.at).end).past_spaces().next().at == end;
        let mut could_qualify = is_one_name || first.at_numeral();
        // `% (v/v)` says what the ratio is of.
        if is_same(unit, &ExactUnit::ONE) && !could_qualify {
            return Ok(Role::Restatement);
        }
        let mut before = ExactUnit::ONE;
        let mut restates = |before: &ExactUnit| {
            could_qualify |= before.data == unit.data;
            is_same(before, unit)
        };
        if (expression.product.write(&mut before).is_ok() && restates(&before))
            || (self.token_at(name).word.is_some_and(|word| word.write_unit(&mut before)) && restates(&before))
        {
            Ok(Role::Restatement)
        } else if could_qualify {
            Err(self.cursor.fault_since(open.at, ParseErrorKind::UnknownQualifier))
        } else {
            Ok(Role::Rational)
        }
    }

    /// Steps over the closing bracket that is next, with its power and commodity.
    pub(crate) fn close_bracket(&mut self, expression: &mut Expression) -> Result<(), Fault> {
        let start = self.cursor.at;
        let brackets = &mut expression.brackets;
        let power = Exponent::whole(brackets.power);
        brackets.depth -= 1;
        brackets.power = brackets.outside[usize::from(brackets.depth) % DEEPEST_BRACKETS].into();
        expression.divides = brackets.divisors & 1 != 0;
        expression.last_name = None;
        brackets.divisors >>= 1;
        self.open_brackets -= 1;
        self.cursor.bump();
        if at_end_of_factor(&self.cursor) {
            return Ok(());
        }
        // The power was applied when the bracket opened.
        self.any_power(FractionSide::Numerator)?;
        let mark = self.commodity(Suffixed::Unit)?;
        self.mark(expression, mark, power, start)
    }
}

/// Whether two units are the same, to the precision of a double.
#[inline(never)]
pub(crate) fn is_same(a: &ExactUnit, b: &ExactUnit) -> bool {
    (a.data, a.mark) == (b.data, b.mark) && a.factor.per(&b.factor).to_f64() == 1.0
}
