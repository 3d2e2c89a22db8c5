//! Numbers side by side that only look like arithmetic: `2x4 in`, `120/80 mmHg`, `23·4`, `1.5 × 103`.
//!
//! `*`, `+` and brackets always calculate. An `x`, a raised dot and a slash do so only where nobody writes them for
//! anything else, and that can depend on the unit. So a value keeps its [`Form`] until the unit has been read.

use crate::model::ExactUnit;
use crate::model::dimension::{Base, UnitData, ZeroPoint};
use crate::number::gcd::gcd_u32;
use crate::read::options::Options;
use crate::read::text::cursor::{Cursor, class};

/// How a value was written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// Digits, with or without an exponent: `12`, `1.5e3`.
    Plain,
    /// `2 1/2` or `2½`.
    Mixed,
    /// `10^3`, or a laboratory's `10E3`.
    PowerOfTen,
    /// A fraction that can be nothing else: `3/4`, `15/16`.
    Fraction,
    /// A fraction or two values: `45/60`, `50/60`.
    Pair,
    /// `1.1/2`, which is how plumbers write 1½.
    DottedFraction,
    /// A product or the sides of something: `4 x 25`, `2x4`.
    Sides,
    /// Anything that a sign or a bracket shows to be a calculation.
    Calculated,
}

/// One side of an operator.
#[derive(Clone, Copy)]
pub(crate) struct Operand<'a> {
    pub form: Form,
    pub text: &'a str,
}

impl Operand<'_> {
    fn whole_number(self) -> Option<u32> {
        let mut digits = Cursor::new(self.text);
        digits.whole_number().filter(|_| digits.past_spaces().peek() == class::END)
    }

    fn has_point(self) -> bool {
        self.text.bytes().any(|byte| byte == b'.')
    }
}

/// The form of two operands with `operator` between them, or `None` if no unit could make them a calculation.
pub(crate) fn joined(left: Operand<'_>, operator: u8, right: Operand<'_>) -> Option<Form> {
    use Form::*;
    // Text that has lost its superscripts has `103` for 10³, and `1024` for 10²⁴.
    let has_lost_power = matches!(right.whole_number(), Some(101..=109 | 1010..=1099));
    Some(match (left.form, operator, right.form) {
        (Calculated, ..) | (_, b'*', _) => Calculated,
        (Sides, ..) => Sides,
        (_, _, PowerOfTen | Calculated) | (PowerOfTen, ..) => Calculated,
        // `1/4-1/2` is a range.
        (_, b'/', Mixed) => return None,
        (Plain, b'/', _) => quotient(left, right),
        (Pair, b'/', _) if is_rising(left, right) => return None,
        (_, b'/', _) => Pair,
        _ if has_lost_power => return None,
        // Medical journals raise the decimal point.
        (Plain, class::CENTER_DOT, Plain) if !left.has_point() && !right.has_point() => return None,
        (_, class::CENTER_DOT, _) => Calculated,
        _ => Sides,
    })
}

fn quotient(top: Operand<'_>, bottom: Operand<'_>) -> Form {
    /// No trade writes a pair of numbers as long as those of `101325/760`.
    const LONG: u32 = 100_000;
    let mut digits = Cursor::new(top.text);
    let is_dotted = digits.whole_number() > Some(0) && (digits.eat(b'.') || digits.eat(b','));
    match (top.whole_number(), bottom.whole_number()) {
        (Some(1), _) | (Some(LONG..), _) | (_, Some(LONG..)) => Form::Fraction,
        (Some(top), Some(bottom)) if is_everyday_fraction(top, bottom) => Form::Fraction,
        (None, Some(bottom))
            if is_dotted
                && bottom.is_power_of_two()
                && digits.whole_number().is_some_and(|top| is_everyday_fraction(top, bottom)) =>
        {
            Form::DottedFraction
        }
        _ => Form::Pair,
    }
}

/// Whether a pair and the number after it rise, as a list of sizes does: `10/20/30`.
fn is_rising(pair: Operand<'_>, third: Operand<'_>) -> bool {
    let mut digits = Cursor::new(pair.text);
    let first = digits.whole_number();
    let second = digits.next().whole_number();
    first < second && second < third.whole_number()
}

/// Whether this is a proper fraction in lowest terms, of the parts that people divide things into.
fn is_everyday_fraction(top: u32, bottom: u32) -> bool {
    top < bottom && matches!(bottom, 0..=10 | 16 | 32 | 64) && gcd_u32(bottom, top) == 1
}

impl Form {
    /// Whether those who write this form before `unit` mean something other than its arithmetic.
    #[inline]
    pub(crate) fn is_notation_for(self, unit: &ExactUnit, options: &Options) -> bool {
        match self {
            Self::Pair | Self::Sides if options.is_definition => false,
            Self::Pair => comes_in_pairs(unit),
            Self::Sides => has_sides(unit),
            Self::DottedFraction => !is_metric(unit),
            _ => false,
        }
    }
}

/// Ratings and readings: `110/220 V`, `50/60 Hz`, `120/80 mmHg`, `10/100 Mbit/s`, `80/60 °C`, `875/125 mg`.
#[inline(never)]
fn comes_in_pairs(unit: &ExactUnit) -> bool {
    use Base::*;
    const RATINGS: [UnitData; 5] = [
        UnitData::from_powers(&[(Second, -1)]),
        UnitData::from_powers(&[(Radian, 1), (Second, -1)]),
        UnitData::from_powers(&[(Count, 1), (Second, -1)]),
        UnitData::from_powers(&[(Kilogram, 1), (Meter, -1), (Second, -2)]),
        UnitData::from_powers(&[(Kilogram, 1), (Meter, 2), (Second, -3)]),
    ];
    let data = unit.data;
    let is_dose = data == const { UnitData::from_base(Kilogram) } && unit.factor.to_f64() < 1.0 && is_metric(unit);
    is_dose
        || RATINGS.contains(&data.without_flags())
        || !data.power(Ampere).is_zero()
        || ZeroPoint::of(data).is_point()
        || data.is_equation()
}

/// Boards, screens, cables and three-phase supplies: `2x4 in`, `1920x1080 px`, `3 x 2.5 mm²`, `3 x 230 V`. Of anything
/// else, `4 x 25 g` is four lots.
#[inline(never)]
fn has_sides(unit: &ExactUnit) -> bool {
    use Base::*;
    const COUNT: UnitData = UnitData::from_base(Count);
    const SIDES: [UnitData; 6] = [
        UnitData::ONE,
        UnitData::from_base(Meter),
        UnitData::from_powers(&[(Meter, 2)]),
        UnitData::from_powers(&[(Count, 1), (Meter, -1)]),
        UnitData::from_base(Ampere),
        UnitData::from_powers(&[(Kilogram, 1), (Meter, 2), (Second, -3), (Ampere, -1)]),
    ];
    SIDES.contains(&unit.data) || (unit.data == COUNT && unit.factor.to_f64() == 1.0)
}

/// Whether the size of `unit` is a power of ten.
fn is_metric(unit: &ExactUnit) -> bool {
    unit.factor.is_power_of_ten()
}
