//! One amount said twice: `1 cup (240 ml)`, `450g/1lb`. That is neither a product, a ratio nor a sum.

use crate::model::ExactUnit;
use crate::model::dimension::{Base, STANDARD_ATMOSPHERE, UnitData, ZeroPoint};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::measurement::terms::Reading;
use crate::read::parser::{Goal, Parser, Step};
use crate::read::text::cursor::{Cursor, class};

/// How far apart two roundings of one amount may be. That takes in 30 g for an ounce and 250 mL for a cup, but not
/// the metric ton, the troy ounce or the imperial pint, where the second amount shows that we misread the first.
const ROUNDING: f64 = 0.06;
/// The same for temperatures and gauge pressures, which are compared from absolute zero.
const ROUNDING_OF_POINTS: f64 = 0.01;
/// Amounts in two systems that are closer than this are no ratio that anyone would write.
const TOO_CLOSE_FOR_A_RATIO: f64 = 0.5;

impl<'a> Parser<'a> {
    /// Reads the first amount, if the whole text is one amount said twice.
    #[inline]
    pub(crate) fn repeated_amount(&mut self, first: &mut Reading) -> Result<Step, Fault> {
        match second_amount(self.cursor) {
            Some(joint) => self.amounts_around(joint, first),
            None => Ok(Step::Absent),
        }
    }

    /// Reads the amounts on both sides of the bracket or slash at `joint`, and compares them.
    #[inline(never)]
    fn amounts_around(&mut self, joint: usize, first: &mut Reading) -> Result<Step, Fault> {
        let whole = self.cursor;
        let is_bracketed = whole.moved_to(joint).peek() == b'(';
        let end = whole.text.trim_ascii_end().len() - usize::from(is_bracketed);
        let mut second = Reading::BLANK;
        let are_amounts =
            self.amount_in(whole, joint, first) && self.amount_in(whole.moved_to(joint + 1), end, &mut second);
        *self = Parser::new(self.reader, whole.text, Goal::Measurement);

        let could_repeat = are_amounts && (is_bracketed || !are_of_one_system(&first.unit, &second.unit));
        if let Some(gap) = gap(first, &second).filter(|_| could_repeat) {
            if gap <= if ZeroPoint::of(first.unit.data).is_point() { ROUNDING_OF_POINTS } else { ROUNDING } {
                self.cursor.at = whole.text.len();
                return Ok(Step::Read);
            }
            if !is_bracketed && gap < TOO_CLOSE_FOR_A_RATIO {
                return Err(Fault::new(ParseErrorKind::RepeatedAmount, joint, end));
            }
        }
        self.cursor = whole;
        *first = Reading::BLANK;
        Ok(Step::Absent)
    }

    /// Reads the text from `start` up to `end` alone, and tells whether it is a value with a unit.
    #[inline(always)]
    fn amount_in(&mut self, start: Cursor<'a>, end: usize, amount: &mut Reading) -> bool {
        *self = Parser::new(self.reader, start.moved_to(end).since(0), Goal::Measurement);
        self.cursor.at = start.past_spaces().at;
        self.measurement(amount).is_ok()
            && self.cursor.peek() == class::END
            && amount.has_unit
            && !amount.value.is_uncertain
    }
}

/// Where a second amount could be joined on: at a bracket that ends the text, or else at the first slash between a
/// unit and a number.
fn second_amount(start: Cursor<'_>) -> Option<usize> {
    let text = start.rest().trim_ascii_end();
    let has_number_after = |offset| start.moved_to(start.at + offset + 1).past_spaces().at_numeral();
    let offset = if text.ends_with(b")") {
        text.iter().rposition(|byte| *byte == b'(')?
    } else {
        let unit = text.iter().position(u8::is_ascii_alphabetic)?;
        (unit..text.len()).find(|offset| text[*offset] == b'/' && has_number_after(*offset))?
    };
    has_number_after(offset).then_some(start.at + offset)
}

/// The difference between two amounts of one kind, as a share of the larger.
#[inline(never)]
fn gap(first: &Reading, second: &Reading) -> Option<f64> {
    let in_base_units = |amount: &Reading| {
        let origin = ZeroPoint::of(amount.unit.data).origin(STANDARD_ATMOSPHERE);
        amount.value.number.to_f64() * amount.unit.factor.to_f64() + origin
    };
    let (data, other) = (first.unit.data, second.unit.data);
    let are_comparable = data.without_origin() == other.without_origin()
        && !data.is_equation()
        && (second.unit.mark.is_none() || second.unit.mark == first.unit.mark);
    let (a, b) = (in_base_units(first), in_base_units(second));
    are_comparable.then(|| (a - b).abs() / a.abs().max(b.abs()))
}

/// Whether two units of one kind belong together, as feet and inches do, and feet and centimeters do not.
///
/// Within a system the larger unit is a whole number of the smaller, or of its halves, as a rod is 5½ yards. The
/// calendar is the exception.
#[inline(never)]
pub(crate) fn are_of_one_system(a: &ExactUnit, b: &ExactUnit) -> bool {
    /// Survey units are two parts in a million longer than the feet that they are written with.
    const SLACK: f64 = 5e-6;
    let (a_size, b_size) = (a.factor.to_f64(), b.factor.to_f64());
    let halves = 2.0 * (a_size / b_size).max(b_size / a_size);
    // Only the last bits of a number this large can lie between two whole numbers.
    let nearest = if halves < 1e9 { f64::from((halves + 0.5) as u32) } else { halves };
    (halves - nearest).abs() <= (SLACK * halves).min(0.05) || a.data == const { UnitData::from_base(Base::Second) }
}

/// Whether `term` says again what `total` has said, where `1 L 1000 mL` would otherwise be two liters.
pub(crate) fn repeats(total: &Reading, term: &Reading) -> bool {
    !are_of_one_system(&total.unit, &term.unit) || gap(total, term).is_some_and(|gap| gap < 1e-12)
}
