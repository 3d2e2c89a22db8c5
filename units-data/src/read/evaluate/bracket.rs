//! Brackets in a unit. Each looks ahead to its power, so that its factors can go straight into the running product.

use super::factor::times;
use super::unit::{Product, sum};
use super::{Observer, Scope};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::power::Exponent;
use crate::read::limits::{DEEPEST_BRACKETS, MOST_NESTED};
use crate::read::rules::beside;
use crate::read::syntax::Place;
use crate::read::syntax::factor::{self, Contents};
use crate::read::words::{Cursor, Named};

/// The brackets that are open in one product.
pub(super) struct Brackets {
    /// The power that they give a factor inside.
    pub power: i32,
    /// For each, the power outside it.
    outside: [i16; DEEPEST_BRACKETS],
    /// For each, a bit that tells whether it is a divisor. The innermost has the lowest.
    divisors: u32,
    count: u8,
}

impl Brackets {
    pub const NONE: Self = Self { power: 1, outside: [0; DEEPEST_BRACKETS], divisors: 0, count: 0 };

    #[inline]
    pub fn is_open(&self) -> bool {
        self.count > 0
    }

    fn open(&mut self, power: i32, divides: bool) {
        self.outside[usize::from(self.count) % DEEPEST_BRACKETS] = core::mem::replace(&mut self.power, power) as i16;
        (self.divisors, self.count) = (self.divisors << 1 | u32::from(divides), self.count + 1);
    }

    /// Closes the innermost, and tells whether it was a divisor.
    fn close(&mut self) -> bool {
        let divides = self.divisors & 1 != 0;
        (self.divisors, self.count) = (self.divisors >> 1, self.count - 1);
        self.power = self.outside[usize::from(self.count) % DEEPEST_BRACKETS].into();
        divides
    }
}

impl Product<'_> {
    /// Starts on the bracket that is next, which the words before it gave the power `leading`, and tells whether it
    /// stays open. A root, a sum and what may restate a name are read to their end.
    #[inline(never)]
    pub fn open_bracket(&mut self, at: &mut Cursor<'_>, leading: Exponent) -> Result<bool, Fault> {
        let open = *at;
        let inside = factor::contents(open, self.scope.place.depth)?;
        *at = inside.close.after();
        let own = factor::power_of_bracket(at)?;
        let power = times(times(self.power(), leading, open, *at)?, own.unwrap_or(Exponent::ONE), open, *at)?;
        if own.is_some() || self.scope.nested > 0 {
            self.read.last_name = None;
        }
        if power.denominator != 1 || inside.has_sum || self.read.last_name.is_some() {
            return self.whole_bracket(at, open, &inside, power).and(Ok(false));
        }
        let place = &mut self.scope.place;
        self.brackets.open(power.numerator, place.divides);
        *place = Place { is_first: true, depth: place.depth + 1, divides: false, ..*place };
        *at = open.after();
        Ok(true)
    }

    /// Works out the bracket at `open` by itself, and multiplies it in. The cursor is past its power.
    #[inline(never)]
    fn whole_bracket(
        &mut self,
        at: &mut Cursor<'_>,
        open: Cursor<'_>,
        inside: &Contents<'_>,
        power: Exponent,
    ) -> Result<(), Fault> {
        let outer = self.scope;
        if usize::from(outer.nested) == MOST_NESTED {
            return Err(open.fault(ParseErrorKind::TooDeep));
        }
        let place = Place { depth: outer.place.depth + 1, ..Place::start(outer.place.goal) };
        let (mut next, scope) = (open.after(), Scope { place, nested: outer.nested + 1, observer: None, ..outer });
        let named = Named { unit: sum(&mut next, &scope)?, word: None };
        if next.token != inside.close.token {
            return Err(next.fault(ParseErrorKind::Unexpected));
        }
        let is_restatement =
            self.read.last_name.is_some() && beside::is_restatement(open, next, &named.unit, &self.read)?;
        (self.read.last_name, self.read.last) = (None, named.unit.data);
        if is_restatement {
            return Ok(());
        }
        // An observer is shown the factors of a root, and not their product.
        if let Some(&Observer { show, power: around }) = outer.observer.filter(|_| !inside.has_sum) {
            let observer = Observer { show, power: times(around, power, open, *at)? };
            sum(&mut open.after(), &Scope { observer: Some(&observer), ..scope })?;
            self.scope.observer = None;
        }
        self.multiply(&named, power, at.span_since(open.start()))?;
        self.scope = outer;
        self.commodity_of_bracket(at, power)
    }

    /// Steps over the closing bracket that is next, with its power and its commodity.
    #[inline(never)]
    pub fn close_bracket(&mut self, at: &mut Cursor<'_>) -> Result<(), Fault> {
        let power = Exponent::whole(self.brackets.power);
        self.scope.place.divides = self.brackets.close();
        self.scope.place.depth -= 1;
        self.read.last_name = None;
        at.advance();
        // The power was applied when the bracket opened.
        factor::power_of_bracket(at)?;
        self.commodity_of_bracket(at, power)
    }

    fn commodity_of_bracket(&mut self, at: &mut Cursor<'_>, power: Exponent) -> Result<(), Fault> {
        let start = at.start();
        let commodity = if factor::is_over(*at) { return Ok(()) } else { factor::commodity(at, false)? };
        if commodity.is_none() { Ok(()) } else { self.mark(commodity, power, at.span_since(start)) }
    }
}
