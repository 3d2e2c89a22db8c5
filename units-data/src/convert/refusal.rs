//! Why a conversion or a calculation is refused, and how to say so.

use core::fmt::{self, Display};

use super::assumption::Assumption;
use super::base_unit::base_unit;
use crate::model::RawUnit;
use crate::model::commodity::{Commodity, MarkError};
use crate::model::dimension::level::{is_point_or_level, is_relative_level};
use crate::model::dimension::{Base, UnitData, ZeroPoint};
use crate::tables::kinds::kind_of;

/// Why a conversion, or arithmetic on units or measurements, has no answer.
///
/// ```
/// use units::{Assumption, ConvertErrorKind, measure, unit};
///
/// let why = |target| measure!(1 "kg").value_as(target).unwrap_err().kind();
/// assert_eq!(why(unit!("m")), ConvertErrorKind::Mismatch);
/// assert_eq!(why(unit!("N")), ConvertErrorKind::NeedsAssumption(Assumption::StandardGravity));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConvertErrorKind {
    /// The units measure different things.
    Mismatch,
    /// The units are of different commodities, currencies or packages.
    DifferentMarks,
    /// A product or quotient would need more commodities, currencies or packages than fit in one unit.
    TwoMarks,
    /// One unit is a temperature and the other a difference of temperatures.
    PointAndDifference,
    /// The units convert only with this assumption.
    NeedsAssumption(Assumption),
    /// A per-unit value needs a base value of the right kind.
    NeedsBase,
    /// A constant cannot evaluate the formula of an equation unit.
    NeedsFormula,
    /// A unit is invalid or infinite, or the target is zero.
    InvalidUnit,
    /// A value is NaN, has no answer (0/0, the square root of −1), or cannot serve as a base.
    InvalidValue,
    /// The value is not on the scale of an equation unit, or the result is too large.
    OutOfRange,
    /// A point or a level, such as 20 °C or 3 dBm, was added to another, scaled, multiplied or raised to a power.
    PointArithmetic,
    /// No unit can stand for the result, as with the cube root of a meter.
    Unrepresentable,
    /// No product of small powers of the given facts leads from one unit to the other.
    FactsDoNotFit,
    /// The given facts lead from one unit to the other in two ways, which are as short and have different results.
    FactsDisagree,
    /// A given fact is a pure number, zero, infinite or invalid.
    UnusableFact,
}

/// The message for a refusal, given the two units and what to call them.
pub struct Explanation<'a> {
    /// Why.
    pub kind: ConvertErrorKind,
    /// The unit converted from, or the left operand.
    pub from: (RawUnit, &'a dyn Display),
    /// The unit converted to, or the right operand.
    pub to: (RawUnit, &'a dyn Display),
}

impl Display for Explanation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ConvertErrorKind as Kind;

        let ((source, from), (target, to)) = (self.from, self.to);
        match self.kind {
            Kind::Mismatch if source.data.is_equation() && source.data == target.data => {
                write!(f, "cannot convert {from} to {to}: no formula covers a rate or multiple of this scale")
            }
            Kind::Mismatch if differ_by_an_angle(source.data, target.data) => write!(
                f,
                "cannot convert {from} to {to}: it is unclear whether a turn counts as 1 or as 2π here; \
                 keep `rev` or `rad` on both sides"
            ),
            Kind::Mismatch => write!(f, "cannot convert {from} to {to}: {}", Kinds(self)),
            Kind::DifferentMarks if differ_in(source.mark, target.mark, Commodity::is_currency) => {
                write!(f, "cannot convert {from} to {to}: there is no fixed rate between currencies")
            }
            Kind::DifferentMarks if differ_in(source.mark, target.mark, Commodity::is_package) => {
                write!(f, "cannot convert {from} to {to}: a package has no fixed size")
            }
            Kind::DifferentMarks => write!(f, "cannot convert {from} to {to}: they are of different commodities"),
            Kind::TwoMarks => write!(f, "{from} and {to} cannot be combined: {}", MarkError::ROOM),
            Kind::PointAndDifference => {
                let (point, difference) = if ZeroPoint::of(source.data).is_point() { (from, to) } else { (to, from) };
                write!(f, "{point} is a temperature, {difference} is a temperature difference; K serves as either")
            }
            Kind::NeedsAssumption(assumption) => {
                write!(f, "{}; they convert only by assuming that {assumption}", Kinds(self))
            }
            Kind::NeedsBase => write!(f, "relating {from} to {to} needs a per-unit base value of the right kind"),
            Kind::NeedsFormula => write!(f, "converting {from} to {to} needs a formula, which a constant cannot use"),
            Kind::InvalidUnit if target.multiplier == 0.0 => f.write_str("cannot convert to a unit of size zero"),
            Kind::InvalidUnit => f.write_str("a unit is invalid or infinite"),
            Kind::InvalidValue => write!(f, "the value in {from} is NaN, or one that this operation has no answer for"),
            Kind::OutOfRange if source.data.is_equation() || target.data.is_equation() => {
                write!(f, "the value is outside the range in which {from} converts to {to}")
            }
            Kind::OutOfRange => write!(f, "the value in {from} has no finite value in {to}"),
            Kind::PointArithmetic => {
                let is_about_source = is_point_or_level(source.data) || source.data.is_equation();
                let (unit, name) = if is_about_source { self.from } else { self.to };
                let advice = if is_relative_level(unit.data) {
                    "add or subtract dB, or subtract another level"
                } else {
                    "convert it to base units first"
                };
                write!(f, "a value in {name} is a place on a scale, not an amount; {advice}")
            }
            Kind::Unrepresentable => write!(f, "no unit can stand for the result of this arithmetic on {from}"),
            Kind::FactsDoNotFit => write!(f, "the facts do not convert {from} to {to}: {}", Kinds(self)),
            Kind::FactsDisagree => write!(f, "the facts convert {from} to {to} in two ways that differ; leave one out"),
            Kind::UnusableFact => f.write_str("a fact needs a unit, and a finite value other than zero"),
        }
    }
}

impl Explanation<'_> {
    /// The part of a message that says what each unit measures.
    pub fn kinds(&self) -> impl Display {
        Kinds(self)
    }
}

/// Whether one unit has a radian and the other none, and they are otherwise alike.
fn differ_by_an_angle(from: UnitData, to: UnitData) -> bool {
    let radian = UnitData::from_base(Base::Radian);
    let has_none = from.power(Base::Radian).is_zero() || to.power(Base::Radian).is_zero();
    has_none && !from.is_equation() && [radian, radian.inv()].contains(&from.per(to))
}

/// Whether the two marks differ in their parts of one sort: `EUR/t CO2` and `EUR/t CH4` do not differ in their
/// currencies.
fn differ_in(from: Commodity, to: Commodity, is_of_sort: fn(Commodity) -> bool) -> bool {
    let parts = |mark: Commodity| <[_; 2]>::from(mark.one_or_two()).into_iter().filter(|&part| is_of_sort(part));
    parts(from).ne(parts(to))
}

/// “ft is a length, kg is a mass”.
struct Kinds<'a>(&'a Explanation<'a>);

impl Display for Kinds<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ((source, from), (target, to)) = (self.0.from, self.0.to);
        match (kind(source), kind(target)) {
            (Some(first), Some(second)) if first == second => {
                write!(f, "{from} and {to} are not the same kind of {first}")
            }
            _ => {
                describe(f, source, from)?;
                f.write_str(", ")?;
                describe(f, target, to)
            }
        }
    }
}

fn kind(unit: RawUnit) -> Option<&'static str> {
    let data = base_unit(unit).data;
    match ZeroPoint::of(data) {
        ZeroPoint::Difference => Some("temperature difference"),
        _ if data.is_equation() && data.base_count() == 0 => Some("level"),
        _ if data.is_equation() => Some("rate of level"),
        _ if unit.data.is_equation() && data.is_number() => Some("logarithm"),
        _ if data.custom_number().is_some() || data.custom_count_number().is_some() => Some("unit with no SI value"),
        _ if data.is_per_unit() => Some("per-unit value"),
        _ => kind_of(data),
    }
}

fn describe(f: &mut fmt::Formatter<'_>, unit: RawUnit, name: &dyn Display) -> fmt::Result {
    match kind(unit) {
        Some(kind) if kind.starts_with(['a', 'e', 'i', 'o']) => write!(f, "{name} is an {kind}"),
        Some(kind) => write!(f, "{name} is a {kind}"),
        None => write!(f, "{name} has the base units {}", unit.data),
    }
}
