//! Several amounts in one text: a sum, mixed units as in `5 ft 3 in`, or one amount said twice as in `1 cup (240 ml)`.

use crate::model::dimension::level::is_point_or_level;
use crate::model::dimension::{STANDARD_ATMOSPHERE, ZeroPoint};
use crate::model::{ExactUnit, RawUnit};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::{Class, Source, Tokens};
use crate::read::options::Syntax;
use crate::read::syntax::term::{Joint, Term};
use crate::read::words::Cursor;
use crate::tables::grammar::{BEFORE_DASH, TIME};

/// How far apart two roundings of one amount may be. That takes in 30 g for an ounce and 250 mL for a cup, but not
/// the metric ton, the troy ounce or the imperial pint, where the second amount shows that we misread the first.
const ROUNDING: f64 = 0.06;
/// The same for temperatures and gauge pressures, which are compared from absolute zero.
const ROUNDING_OF_POINTS: f64 = 0.01;
/// Amounts in two systems that are closer than this are no ratio that anyone would write.
const TOO_CLOSE_FOR_A_RATIO: f64 = 0.5;

/// Checks that `term`, which runs from the byte `start` up to `at`, can be added to `total`.
pub(crate) fn check_addable(total: &ExactUnit, term: &ExactUnit, start: usize, at: Cursor<'_>) -> Result<(), Fault> {
    at.require(Syntax::Sums, start)?;
    let is_linear = !total.data.is_equation() && !is_point_or_level(total.data);
    let is_alike = (total.data, total.mark) == (term.data, term.mark);
    if is_linear && is_alike { Ok(()) } else { Err(at.fault_since(start, ParseErrorKind::MixedKinds)) }
}

/// Reads the dash that drawings put between mixed units, if that is next: `5'-3"`, `5 feet-3 inches`. After any other
/// unit a dash makes a range.
pub(crate) fn dash(at: &mut Cursor<'_>, unit: &ExactUnit) -> Option<Joint> {
    (BEFORE_DASH.has(unit) && at.eat_touching(Class::MINUS)).then_some(Joint::Mixed)
}

/// Why `term` cannot follow `total` in mixed units. Each unit must be smaller than the last and of its system, so
/// `3 in 5 ft` and `1 lb 454 g` are refused. So is `1 L 1000 mL`, which would be two liters.
pub(crate) fn fault_of_mixed_units(total: &Term, term: &Term) -> Option<ParseErrorKind> {
    if total.unit.factor.per(&term.unit.factor).to_f64() <= 1.0 || term.value.number.is_negative() {
        return Some(ParseErrorKind::MixedKinds);
    }
    let (total, term) = (rounded(total), rounded(term));
    let repeats = !are_of_one_system(total.1, term.1) || gap(total, term).is_some_and(|gap| gap < 1e-12);
    repeats.then_some(ParseErrorKind::RepeatedAmount)
}

/// The bracket or slash at which a second amount could be joined on: a bracket that ends the text, or else the first
/// slash between a word and a number.
pub fn second_amount<S: Source>(start: Tokens<'_, S>) -> Option<Tokens<'_, S>> {
    let (mut slash, mut bracket, mut last, mut has_word) = (None, None, Class::END, false);
    for at in start.iter() {
        match at.class() {
            Class::WORD => has_word = true,
            Class::OPEN => bracket = Some(at),
            Class::SLASH if has_word && slash.is_none() && at.after().is_numeral() => slash = Some(at),
            _ => {}
        }
        last = at.class();
    }
    if last == Class::CLOSE { bracket.filter(|open| open.after().is_numeral()) } else { slash }
}

/// Whether the amount after `joint` says the `first` again: `1 cup (240 ml)`, `450g/1lb`. After a slash, one that is
/// far from it or in the same system is a divisor, as in `10 g/1 lb`.
pub(crate) fn is_said_twice(first: &Term, joint: Cursor<'_>, second: &Term) -> Result<bool, Fault> {
    let (first, second, is_slash) = (rounded(first), rounded(second), joint.class() == Class::SLASH);
    match agree(first, second, 1.0) {
        _ if is_slash && are_of_one_system(first.1, second.1) => Ok(false),
        Some(false) if is_slash && gap(first, second) < Some(TOO_CLOSE_FOR_A_RATIO) => {
            Err(joint.fault_from(joint.start(), ParseErrorKind::RepeatedAmount))
        }
        agreement => Ok(agreement == Some(true)),
    }
}

/// Whether two values with their units are one amount, but for `slack` times the usual rounding. `None` if they are of
/// different kinds.
pub fn agree(first: (f64, RawUnit), second: (f64, RawUnit), slack: f64) -> Option<bool> {
    Some(
        gap(first, second)?
            <= slack * if ZeroPoint::of(first.1.data).is_point() { ROUNDING_OF_POINTS } else { ROUNDING },
    )
}

#[inline(never)]
fn rounded(term: &Term) -> (f64, RawUnit) {
    (term.value.number.to_f64(), term.unit.round())
}

/// The difference between two amounts of one kind, as a share of the larger.
#[inline(never)]
fn gap(first: (f64, RawUnit), second: (f64, RawUnit)) -> Option<f64> {
    let in_base_units =
        |(value, unit): (f64, RawUnit)| value * unit.multiplier + ZeroPoint::of(unit.data).origin(STANDARD_ATMOSPHERE);
    let (unit, other) = (first.1, second.1);
    let are_comparable = unit.data.without_origin() == other.data.without_origin()
        && !unit.data.is_equation()
        && (other.mark.is_none() || other.mark == unit.mark || other.mark == unit.mark.without_commodity());
    let (a, b) = (in_base_units(first), in_base_units(second));
    are_comparable.then(|| (a - b).abs() / larger(a.abs(), b.abs()))
}

/// `f64::max` would link a function for the sake of NaN, which no size is.
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Whether two units of one kind belong together, as feet and inches do, and feet and centimeters do not.
///
/// Within a system the larger unit is a whole number of the smaller, or of its halves, as a rod is 5½ yards. The
/// calendar is the exception.
#[inline(never)]
fn are_of_one_system(a: RawUnit, b: RawUnit) -> bool {
    /// Survey units are two parts in a million longer than the feet that they are written with.
    const SLACK: f64 = 5e-6;
    let halves = 2.0 * larger(a.multiplier / b.multiplier, b.multiplier / a.multiplier);
    // Only the last bits of a number this large can lie between two whole numbers.
    let nearest = if halves < 1e9 { f64::from((halves + 0.5) as u32) } else { halves };
    let miss = (halves - nearest).abs();
    (miss <= SLACK * halves && miss <= 0.05) || TIME.has(a.data)
}
