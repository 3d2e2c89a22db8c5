//! Deciding whether two units convert, and how.

use super::bases::{Side, reconcile};
use super::formula::by_formula;
use super::{Assumption, Assumptions, Conversion, ConvertErrorKind, STANDARD_ATMOSPHERE, Shifted, origin_of, per_unit};
use crate::model::RawUnit;
use crate::model::commodity::{Commodity, currency_mark};
use crate::model::dimension::{Base, Special, UnitData, Unpacked, ZeroPoint, equation, is_plain};
use crate::number::ratio::{Ratio, Terms};

/// A unit without its mark.
type Size = (f64, UnitData);
pub(super) type Planned = Result<Conversion, ConvertErrorKind>;

const ANY: UnitData = UnitData::ONE.with_per_unit().with_i_flag();
const USD: Commodity = currency_mark(*b"USD");

impl Conversion {
    /// The conversion from `from` to `to`, if it needs no assumption.
    #[inline]
    pub const fn strict(from: RawUnit, to: RawUnit) -> Planned {
        if differ_only_in_size(from, to) && (from.multiplier / to.multiplier).is_normal() {
            return Ok(Self::Linear(Ratio::between(from.multiplier, to.multiplier)));
        }
        match Self::assuming(from, to, STANDARD_ATMOSPHERE) {
            Ok((conversion, assumed)) => match assumed.first() {
                None => Ok(conversion),
                Some(assumption) => Err(ConvertErrorKind::NeedsAssumption(assumption)),
            },
            Err(kind) => Err(kind),
        }
    }

    /// Converts one value with no assumption. It gives what [`strict`](Self::strict) and
    /// [`try_apply`](Self::try_apply) would, and for everyday units builds no plan.
    #[inline]
    pub fn once(value: f64, from: RawUnit, to: RawUnit) -> Result<f64, ConvertErrorKind> {
        // Only numbers cross these calls, so the units stay in registers.
        let result = if differ_only_in_size(from, to) {
            rescaled(value, from.multiplier, to.multiplier)
        } else if from.mark == to.mark {
            between_origins(value, (from.multiplier, from.data), (to.multiplier, to.data))
        } else {
            f64::NAN
        };
        // Anything amiss with the value or the multipliers shows in the result, and is then looked into.
        if result.abs() < f64::INFINITY && result != 0.0 {
            return Ok(result);
        }
        planned_once(value, (from.multiplier, from.data), from.mark, (to.multiplier, to.data), to.mark)
    }

    /// The conversion from `from` to `to` and the assumptions that it makes, with gauges reading zero at `ambient` Pa.
    pub const fn assuming(from: RawUnit, to: RawUnit, ambient: f64) -> Result<(Self, Assumptions), ConvertErrorKind> {
        let mut assumed = Assumptions::NONE;
        match plan(from, to, ambient, &mut assumed) {
            Ok(conversion) => Ok((conversion, assumed)),
            Err(kind) => Err(kind),
        }
    }
}

#[inline]
const fn differ_only_in_size(from: RawUnit, to: RawUnit) -> bool {
    from.data.to_bits() == to.data.to_bits() && from.mark.code() == to.mark.code() && is_plain(from.data)
}

fn rescaled(value: f64, from: f64, to: f64) -> f64 {
    Terms::between(from, to).apply(value)
}

/// NaN unless the units are of one kind and differ in their origins.
fn between_origins(value: f64, (from, from_data): Size, (to, to_data): Size) -> f64 {
    let (Some((from_kind, from_origin)), Some((to_kind, to_origin))) = (place(from_data), place(to_data)) else {
        return f64::NAN;
    };
    if from_kind == to_kind { Shifted::between(from, from_origin, to, to_origin).apply(value) } else { f64::NAN }
}

/// The bases and the origin of a unit that is a point or has no flag.
#[inline]
fn place(data: UnitData) -> Option<(UnitData, f64)> {
    let comparable = is_plain(data) || ZeroPoint::of(data).is_point();
    comparable.then_some((data.without_flags(), origin_of(data, STANDARD_ATMOSPHERE)))
}

#[cold]
#[inline(never)]
fn planned_once(
    value: f64,
    from: Size,
    from_mark: Commodity,
    to: Size,
    to_mark: Commodity,
) -> Result<f64, ConvertErrorKind> {
    let raw = |(multiplier, data), mark| RawUnit { multiplier, data, mark };
    Conversion::strict(raw(from, from_mark), raw(to, to_mark))?.try_apply(value)
}

/// The SI unit of what `unit` measures: kelvins for °C, watts for dBm, dB/m for dB/km. Flags and the mark stay.
pub const fn base_unit(unit: RawUnit) -> RawUnit {
    let data = match unit.data.equation_number() {
        Some(equation::PRISM_DIOPTER) => unit.data.without_flags().times(UnitData::from_base(Base::Radian)),
        Some(number) if !equation::is_linear(number) => unit.data.without_flags(),
        _ if ZeroPoint::of(unit.data).is_point() => unit.data.without_origin(),
        _ => unit.data,
    };
    RawUnit { multiplier: 1.0, data, mark: unit.mark }
}

const fn plan(from: RawUnit, to: RawUnit, ambient: f64, assumed: &mut Assumptions) -> Planned {
    let (Some(source), Some(target)) = (side(from), side(to)) else { return Err(ConvertErrorKind::InvalidUnit) };
    if is_any(from) || is_any(to) {
        return Ok(Conversion::IDENTITY);
    }
    if to.multiplier == 0.0 {
        return Err(ConvertErrorKind::InvalidUnit);
    }
    let (from_per_unit, to_per_unit) = (from.data.is_per_unit(), to.data.is_per_unit());
    let is_special = !matches!((source.unit.special, target.unit.special), (Special::None, Special::None));
    if (from_per_unit || to_per_unit)
        && !is_special
        && let Some(conversion) = per_unit::without_base(from, to, assumed)
    {
        return with_marks(conversion, from.mark, to.mark, assumed);
    }
    if from_per_unit != to_per_unit {
        return match per_unit::on_assumed_base(if from_per_unit { from } else { to }, assumed) {
            Some(from) if from_per_unit => plan(from, to, ambient, assumed),
            Some(to) => plan(from, to, ambient, assumed),
            None if from.data.has_same_base(to.data) || from.data.is_number() || to.data.is_number() => {
                Err(ConvertErrorKind::NeedsBase)
            }
            None => Err(ConvertErrorKind::Mismatch),
        };
    }
    let (from_scale, to_scale) = (ZeroPoint::of(from.data), ZeroPoint::of(to.data));
    let origins = (origin_of(from.data, ambient), origin_of(to.data, ambient));
    let planned = if source.unit.flags.i != target.unit.flags.i {
        Err(ConvertErrorKind::Mismatch)
    } else if from.data.is_equation() || to.data.is_equation() {
        by_formula(source, target, origins, assumed)
    } else {
        by_bases(source, target, origins, assumed)
    };
    match (planned, from_scale, to_scale) {
        (Ok(_), ZeroPoint::Difference, point) | (Ok(_), point, ZeroPoint::Difference) if point.is_point() => {
            Err(ConvertErrorKind::PointAndDifference)
        }
        (Ok(Conversion::Reciprocal(ratio)), ..) => {
            with_marks(Conversion::Reciprocal(ratio), from.mark, to.mark.inv(), assumed)
        }
        (Ok(conversion), ..) => with_marks(conversion, from.mark, to.mark, assumed),
        (Err(kind), ..) => Err(kind),
    }
}

const fn side(unit: RawUnit) -> Option<Side> {
    match Unpacked::of(unit.data.without_origin()) {
        Some(bases) if unit.multiplier.is_finite() => Some(Side { size: unit.multiplier, unit: bases }),
        _ => None,
    }
}

const fn is_any(unit: RawUnit) -> bool {
    unit.data.to_bits() == ANY.to_bits() && unit.multiplier == 1.0
}

const fn with_marks(conversion: Conversion, from: Commodity, to: Commodity, assumed: &mut Assumptions) -> Planned {
    let mark = if from.is_none() { to } else { from };
    if from.code() == to.code() {
        Ok(conversion)
    } else if !from.is_none() && !to.is_none() {
        Err(ConvertErrorKind::DifferentMarks)
    } else if mark.upright().code() == USD.code() {
        assumed.add(Assumption::DollarAsUsd);
        Ok(conversion)
    } else if mark.is_currency() || mark.is_package() {
        Err(ConvertErrorKind::DifferentMarks)
    } else {
        Ok(conversion)
    }
}

/// Units that are products of bases, with or without a custom unit among them.
const fn by_bases(from: Side, to: Side, origins: (f64, f64), assumed: &mut Assumptions) -> Planned {
    let (mut source, mut target, mut direct) = (from, to, *assumed);
    if same_custom_unit(&from, &to) && reconcile(&mut source, &mut target, &mut direct) {
        *assumed = direct;
        return scaled(source.size, target.size, origins);
    }
    let Some(inverse) = Unpacked::ONE.times_power(&to.unit, -1) else { return Err(ConvertErrorKind::Mismatch) };
    let (mut source, mut target) = (from, Side { size: 1.0 / to.size, unit: inverse });
    let from_zero = origins.0 == 0.0 && origins.1 == 0.0;
    if !(from_zero && same_custom_unit(&source, &target) && reconcile(&mut source, &mut target, assumed)) {
        return Err(ConvertErrorKind::Mismatch);
    }
    assumed.add(Assumption::Reciprocal);
    match scaled(source.size, target.size, origins) {
        Ok(Conversion::Linear(ratio)) => Ok(Conversion::Reciprocal(ratio)),
        refusal => refusal,
    }
}

const fn same_custom_unit(from: &Side, to: &Side) -> bool {
    match (from.unit.special, to.unit.special) {
        (Special::None, Special::None) => true,
        (
            Special::Custom { number, counting, inverted },
            Special::Custom { number: other, counting: other_counting, inverted: other_inverted },
        ) => number == other && counting == other_counting && inverted == other_inverted,
        _ => false,
    }
}

pub(super) const fn scaled(from: f64, to: f64, (from_origin, to_origin): (f64, f64)) -> Planned {
    if !(from / to).is_normal() && from != 0.0 {
        Err(ConvertErrorKind::OutOfRange)
    } else if from_origin == to_origin {
        Ok(Conversion::Linear(Ratio::between(from, to)))
    } else {
        Ok(Conversion::Shifted(Shifted::between(from, from_origin, to, to_origin)))
    }
}
