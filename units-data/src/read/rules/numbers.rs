//! Numbers side by side that only look like arithmetic: `2x4 in`, `120/80 mmHg`, `23·4`, `1.5 × 103`, `10-20 m`.
//!
//! `*`, `+` and brackets always calculate. An `x`, a raised dot and a slash do so only where nobody writes them for
//! anything else, and that can depend on the unit. So a value keeps its [`Notation`] until the unit has been read.

use crate::model::ExactUnit;
use crate::model::dimension::{Base, ZeroPoint};
use crate::number::gcd::gcd_u32;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::Exponent;
use crate::read::options::Options;
use crate::read::syntax::number::{Notation, is_reciprocal, power_of_ten};
use crate::read::words::Cursor;
use crate::tables::grammar::{COUNT, MASS, PERCENT_SIGN, RATINGS, SIDES};
use crate::tables::vocabulary::Keyword;

/// One side of an operator, which runs from `start` up to `end`.
pub(crate) struct Operand<'a> {
    pub notation: Notation,
    pub start: Cursor<'a>,
    pub end: Cursor<'a>,
}

impl Operand<'_> {
    /// Its value, if it is one run of digits.
    #[inline(never)]
    pub fn whole_number(&self) -> Option<u32> {
        self.start.whole_number().filter(|_| self.start.after().token == self.end.token)
    }

    fn has_point(&self) -> bool {
        self.start.iter().take_while(|at| at.token != self.end.token).any(|at| at.class() == Class::DOT)
    }

    /// Its first digits, the sign that touches them, and the digits that touch that: `10/20`, `1.1`.
    #[inline(never)]
    fn two_numbers(&self) -> Option<(u32, Class, u32)> {
        let sign = Some(self.start.after()).filter(|sign| !sign.is_spaced() && sign.token != self.end.token)?;
        Some((self.start.whole_number()?, sign.class(), sign.after().take_whole_number()?))
    }
}

/// The notation of two operands with `operator` between them, or `None` if no unit could make them a calculation.
pub(crate) fn joined(left: &Operand<'_>, operator: Class, right: &Operand<'_>) -> Option<Notation> {
    use Notation::*;
    Some(match (left.notation, operator, right.notation) {
        (Calculated, ..) | (_, Class::STAR, _) => Calculated,
        (Sides, ..) => Sides,
        (_, _, PowerOfTen | Calculated) | (PowerOfTen, ..) => Calculated,
        // `1/4-1/2` is a range.
        (_, Class::SLASH, Mixed) => return None,
        (Single, Class::SLASH, _) => quotient(left, right),
        (Pair | ClosePair, Class::SLASH, _) if is_rising(left, right) => return None,
        (_, Class::SLASH, _) => Pair,
        // Text that has lost its superscripts has `103` for 10³, and `1024` for 10²⁴.
        _ if matches!(right.whole_number(), Some(101..=109 | 1010..=1099)) => return None,
        // Medical journals raise the decimal point: `23·4`.
        (Single, Class::RAISED_DOT, Single) if !left.has_point() && !right.has_point() => return None,
        (_, Class::RAISED_DOT, _) => Calculated,
        _ => Sides,
    })
}

fn quotient(top: &Operand<'_>, bottom: &Operand<'_>) -> Notation {
    /// No trade writes a pair of numbers as long as those of `101325/760`.
    const LONG: u32 = 100_000;
    match (top.whole_number(), bottom.whole_number(), top.two_numbers()) {
        (Some(1 | LONG..), ..) | (_, Some(LONG..), _) => Notation::Fraction,
        (Some(top), Some(bottom), _) if is_common_fraction(top, bottom) => Notation::Fraction,
        (_, Some(bottom), Some((1.., Class::DOT | Class::COMMA, top)))
            if bottom.is_power_of_two() && is_common_fraction(top, bottom) =>
        {
            Notation::DottedFraction
        }
        (Some(a @ 100..), Some(b @ 100..), _) if a.abs_diff(b) <= a.min(b) / 4 => Notation::ClosePair,
        _ => Notation::Pair,
    }
}

/// Whether a pair and the number after it rise, as a list of sizes does: `10/20/30`.
fn is_rising(pair: &Operand<'_>, third: &Operand<'_>) -> bool {
    pair.two_numbers()
        .zip(third.whole_number())
        .is_some_and(|((first, _, second), third)| first < second && second < third)
}

/// Whether this is a proper fraction in lowest terms, of the parts that people divide things into.
fn is_common_fraction(top: u32, bottom: u32) -> bool {
    top < bottom && matches!(bottom, 0..=10 | 16 | 32 | 64) && gcd_u32(bottom, top) == 1
}

/// Whether those who write `notation` before `unit` mean something other than its arithmetic.
#[inline]
pub(crate) fn is_no_calculation(notation: Notation, unit: &ExactUnit, options: &Options) -> bool {
    match notation {
        Notation::Pair | Notation::ClosePair | Notation::Sides if options.is_definition => false,
        Notation::Pair => comes_in_pairs(unit),
        Notation::ClosePair => comes_in_pairs(unit) || !unit.data.power(Base::Kilogram).is_zero(),
        Notation::Sides => has_sides(unit),
        Notation::DottedFraction => !unit.factor.is_power_of_ten(),
        _ => false,
    }
}

/// Ratings and measured values: `110/220 V`, `50/60 Hz`, `120/80 mmHg`, `80/60 °C`, `875/125 mg`, `40/80 GB`.
#[inline(never)]
fn comes_in_pairs(unit: &ExactUnit) -> bool {
    let (data, size) = (unit.data, unit.factor.to_f64());
    let is_dose = MASS.has(data) && size < 1.0 && unit.factor.is_power_of_ten();
    let is_capacity = COUNT.has(data) && size >= 1000.0;
    let is_on_scale = ZeroPoint::of(data).is_point() || data.is_equation();
    is_dose || is_capacity || is_on_scale || RATINGS.has(data.without_flags()) || !data.power(Base::Ampere).is_zero()
}

/// Boards, screens, cables and three-phase supplies: `2x4 in`, `1920x1080 px`, `3 x 2.5 mm²`, `3 x 230 V`. Of anything
/// else, `4 x 25 g` is four lots.
#[inline(never)]
fn has_sides(unit: &ExactUnit) -> bool {
    SIDES.has(unit.data) || (COUNT.has(unit.data) && unit.factor.to_f64() == 1.0)
}

/// Reads the `10−5` of `2.48×10−5`, whose exponent lost its raised type, and gives that exponent. It must not be the
/// range of `3 x 10-12`, so it needs a true minus, decimals before it, or an exponent that would make the range fall.
pub(crate) fn flattened_power_of_ten(at: &mut Cursor<'_>, left: &Operand<'_>) -> Option<i32> {
    let minus = at.is_exactly(10).then(|| at.after()).filter(|minus| minus.class() == Class::MINUS)?;
    let mut after = minus.after();
    let size = after.take_whole_number().filter(|size| *size < 100 && !after.touches_numeral())?;
    let is_fraction = after.touches(Class::SLASH) && after.after().touches_numeral();
    (!is_fraction && (minus.is_true_minus() || (!minus.is_spaced() && (left.has_point() || size < 10))))
        .then(|| *at = after)?;
    Some(-(size as i32))
}

/// Whether a `power` on `base` was typed for something else: the degree sign of `45⁰`, or the `× 10⁸` of `3.10^8`.
pub(crate) fn is_false_power(base: &Operand<'_>, power: Exponent, is_after_times: bool) -> bool {
    let is_degree = power.numerator == 0 && base.end.touches(Class::SUPERSCRIPT);
    let has_ten_as_decimals = |dot: Cursor<'_>| {
        dot.class() == Class::DOT && dot.after().is_exactly(10) && dot.after().after().token == base.end.token
    };
    (is_degree && !(is_after_times && base.whole_number() == Some(10)))
        || base.start.iter().take_while(|at| at.token != base.end.token).any(has_ten_as_decimals)
}

/// Whether `0x` opens a hexadecimal number.
pub(crate) fn is_hexadecimal(left: &Operand<'_>) -> bool {
    left.whole_number() == Some(0) && left.end.touches(Class::WORD) && left.end.after().touches(Class::DIGITS)
}

/// The number that ends a range, if `-20`, `~20`, `..20` or `to 20` is next.
#[inline]
pub(crate) fn end_of_range(mut at: Cursor<'_>) -> Option<Cursor<'_>> {
    let has_sign = match at.class() {
        Class::MINUS | Class::ABOUT | Class::AT_MOST | Class::AT_LEAST => at.eat(at.class()),
        Class::DOT => at.eat(Class::DOT) && at.eat_touching(Class::DOT),
        _ => at.eat_keyword(Keyword::To),
    };
    (has_sign && at.is_numeral()).then_some(at)
}

/// Whether a sign is next that makes a bound or an estimate of a value: `<5`, `≥ 3`, `~5`.
pub(crate) fn is_bound(at: Cursor<'_>) -> bool {
    matches!(at.class(), Class::LESS | Class::AT_MOST | Class::GREATER | Class::AT_LEAST | Class::ABOUT)
}

/// Checks that the number from `start` up to `at`, in a unit, is not half of one: the `1` of `L/1¾ pints` or the `0` of
/// `0·5`.
pub(crate) fn check_whole(start: Cursor<'_>, at: Cursor<'_>) -> Result<(), Fault> {
    let is_raised_point = at.touches(Class::RAISED_DOT);
    let next = if is_raised_point { at.after() } else { at };
    let is_split = if is_raised_point {
        start.after().token == at.token && next.touches(Class::DIGITS) && power_of_ten(&mut { next }).is_none()
    } else {
        next.is_numeral() && !is_reciprocal(next)
    };
    if is_split { Err(next.after().fault_since(start.start(), ParseErrorKind::AmbiguousNotation)) } else { Ok(()) }
}

/// The cursor after the bracket at `open`, if it is a statistic beside the value and no factor of the unit: the standard
/// deviation of `72 (12) kg`, or the share of `72 (12%)`. With nothing after it, `(12)` is a unit that we write.
#[inline(never)]
pub(crate) fn after_statistic(open: Cursor<'_>) -> Option<Cursor<'_>> {
    let mut next = open.after();
    next.eat(Class::DIGITS).then_some(())?;
    while next.eat_touching(Class::DOT) || next.eat_touching(Class::COMMA) {
        next.take_whole_number()?;
    }
    let is_share = !next.is_spaced() && next.eat_role(PERCENT_SIGN);
    let is_closed = next.eat(Class::CLOSE) || next.eat(Class::CLOSE_SQUARE);
    (is_closed && (is_share || next.is_word())).then_some(next)
}
