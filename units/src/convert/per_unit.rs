//! Conversion to and from values given as a fraction of a base value.

use units_data::convert::Conversion;
use units_data::convert::per_unit::{VOLT, WATT, on_base};
use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::model::dimension::level::is_relative_level;

use super::error::ConvertError;
use super::{ConvertErrorKind, Converter};
use crate::measurement::PreciseMeasurement;
use crate::unit::PreciseUnit;

/// What 1 pu stands for: one base value, or the base power and voltage of a power system.
///
/// ```
/// use units::{Converter, PerUnitBase, measure, unit};
///
/// let grid = PerUnitBase::power_system(measure!(100 "MVA"), measure!(80 "kV"))?;
/// assert_eq!(Converter::per_unit(unit!("ohm"), unit!("puOhm"), grid)?.apply(24.0), 0.375);
/// # Ok::<(), units::ConvertError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PerUnitBase {
    first: PreciseUnit,
    /// In volts, where `first` is the base power of a system.
    voltage: Option<f64>,
}

/// The `?` operator, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

impl PerUnitBase {
    /// One base value, for quantities of its kind.
    ///
    /// ```
    /// use units::{Converter, PerUnitBase, measure, unit};
    ///
    /// let mains = PerUnitBase::new(measure!(50 "Hz"))?;
    /// assert_eq!(Converter::per_unit(unit!("Hz"), unit!("pu"), mains)?.apply(49.0), 0.98);
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Errors
    /// `base` is zero or not finite, or is itself per-unit, a level, or a point such as 20 °C.
    pub const fn new(base: PreciseMeasurement) -> Result<Self, ConvertError> {
        let unit = base.unit();
        let first = PreciseUnit::new(base.value(), unit);
        let kind = if unit.is_point() || unit.is_equation() || is_relative_level(unit.data()) {
            ConvertErrorKind::PointArithmetic
        } else if !first.is_valid() || !first.multiplier().is_normal() || unit.is_per_unit() {
            ConvertErrorKind::InvalidValue
        } else {
            return Ok(Self { first, voltage: None });
        };
        Err(ConvertError::new(kind, unit, unit))
    }

    /// The bases of a power system: `power`, `voltage`, the current P/V, the impedance V²/P and the admittance P/V².
    ///
    /// # Errors
    /// Those of [`new`](Self::new), or the arguments are not a power and a voltage.
    pub const fn power_system(power: PreciseMeasurement, voltage: PreciseMeasurement) -> Result<Self, ConvertError> {
        let (watts, volts) = (attempt!(Self::size_in(power, WATT)), attempt!(Self::size_in(voltage, VOLT)));
        Ok(Self { first: PreciseUnit::from_parts(watts, WATT, Commodity::NONE), voltage: Some(volts) })
    }

    const fn size_in(base: PreciseMeasurement, kind: UnitData) -> Result<f64, ConvertError> {
        let first = attempt!(Self::new(base)).first;
        if first.data().has_same_base(kind) {
            Ok(first.multiplier())
        } else {
            Err(ConvertError::new(ConvertErrorKind::Mismatch, base.unit(), PreciseUnit::from_data(kind)))
        }
    }

    /// The ordinary unit that `unit` stands for. A bare `pu` takes its kind from `other`, or else from a lone base.
    const fn resolve(&self, unit: PreciseUnit, other: PreciseUnit) -> Option<PreciseUnit> {
        if !unit.is_per_unit() || unit.is_any() {
            return Some(unit);
        }
        let Some(volts) = self.voltage else { return from_raw(on_base(unit.to_raw(), self.first.to_raw())) };
        let (power, voltage) = (self.first, PreciseUnit::from_parts(volts, VOLT, Commodity::NONE));
        let (current, square) = (power.per(voltage), voltage.pow(2));
        let mut bases: &[PreciseUnit] = &[power, voltage, current, square.per(power), power.per(square)];
        while let [base, rest @ ..] = bases {
            if !unit.data().is_number() {
                if let Some(resolved) = on_base(unit.to_raw(), base.to_raw()) {
                    return Some(PreciseUnit::from_raw(resolved));
                }
            } else if other.has_same_base(*base) {
                let base = if other.has_i_flag() { base.with_i_flag() } else { *base };
                return from_raw(on_base(unit.to_raw(), base.to_raw()));
            }
            bases = rest;
        }
        None
    }
}

const fn from_raw(unit: Option<RawUnit>) -> Option<PreciseUnit> {
    match unit {
        Some(unit) => Some(PreciseUnit::from_raw(unit)),
        None => None,
    }
}

impl Converter {
    /// The conversion from `from` to `to`, where a per-unit value on either side is a fraction of `base`.
    ///
    /// In a [power system](PerUnitBase::power_system), a per-unit power, current, admittance or impedance also converts
    /// to and from any other of these. That holds at the base voltage, so [`assumptions`](Self::assumptions) then has
    /// [`NominalVoltage`](crate::Assumption::NominalVoltage).
    ///
    /// ```
    /// use units::{Converter, PerUnitBase, measure, unit};
    ///
    /// let grid = PerUnitBase::power_system(measure!(100 "MVA"), measure!(80 "kV"))?;
    /// assert_eq!(Converter::per_unit(unit!("puMW"), unit!("MW"), grid)?.apply(0.5), 50.0);
    /// assert_eq!(Converter::per_unit(unit!("puMW"), unit!("A"), grid)?.apply(0.5), 625.0);
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Errors
    /// `base` has no value of the kind needed, or the units measure different things.
    pub const fn per_unit(from: PreciseUnit, to: PreciseUnit, base: PerUnitBase) -> Result<Self, ConvertError> {
        match Self::new(from, to) {
            Ok(converter) => Ok(converter),
            Err(_) => Self::between_bases(from, base, to, base),
        }
    }

    /// The conversion from a per-unit value on one base to a per-unit value on another. Between a power and a current,
    /// or the like, the voltage is that of `from_base`.
    ///
    /// ```
    /// use units::{Converter, PerUnitBase, measure, unit};
    ///
    /// let machine = PerUnitBase::power_system(measure!(50 "MVA"), measure!(20 "kV"))?;
    /// let system = PerUnitBase::power_system(measure!(100 "MVA"), measure!(20 "kV"))?;
    /// assert_eq!(Converter::between_bases(unit!("puOhm"), machine, unit!("puOhm"), system)?.apply(0.1), 0.2);
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Errors
    /// A base has no value of the kind needed, or the units measure different things.
    pub const fn between_bases(
        from: PreciseUnit,
        from_base: PerUnitBase,
        to: PreciseUnit,
        to_base: PerUnitBase,
    ) -> Result<Self, ConvertError> {
        let (Some(source), Some(target)) = (from_base.resolve(from, to), to_base.resolve(to, from)) else {
            return Err(ConvertError::new(ConvertErrorKind::NeedsBase, from, to));
        };
        let kind = match Self::new(source, target) {
            Ok(converter) => return Ok(converter),
            Err(error) => error.kind(),
        };
        if (from.is_per_unit() || to.is_per_unit())
            && !source.has_same_base(target)
            && let Some(volts) = from_base.voltage
            && let Some((conversion, assumptions)) = Conversion::at_voltage(source.to_raw(), target.to_raw(), volts)
        {
            return Ok(Self::of(conversion, assumptions, from, to));
        }
        Err(ConvertError::new(kind, from, to))
    }
}
