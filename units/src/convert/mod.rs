//! Converting values from one unit to another.

mod error;
mod per_unit;
mod slice;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod vector;
mod via;

pub use error::ConvertError;
pub use per_unit::PerUnitBase;
pub use slice::ConvertAll;
pub use units_data::convert::{Assumption, ConvertErrorKind};
use units_data::convert::{Assumptions, Conversion, checked};
use units_data::model::dimension::{Base, STANDARD_ATMOSPHERE, UnitData};
use via::combination::Combination;

use crate::measurement::PreciseMeasurement;
use crate::unit::PreciseUnit;

/// A conversion between two units, worked out once and then applied to any number of values.
///
/// ```
/// use units::{Converter, unit};
///
/// let to_celsius = Converter::new(unit!("degF"), unit!("degC"))?;
/// assert_eq!(to_celsius.apply(212.0), 100.0);
///
/// let mut readings = [32.0, 98.6];
/// to_celsius.apply_slice(&mut readings);
/// assert_eq!(readings, [0.0, 37.0]);
/// # Ok::<(), units::ConvertError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    conversion: Conversion,
    assumptions: Assumptions,
    combination: Combination,
    from: PreciseUnit,
    to: PreciseUnit,
}

impl Converter {
    /// The conversion from `from` to `to`.
    ///
    /// # Errors
    /// The units measure different things, or convert only with an assumption or a base value.
    #[inline]
    pub const fn new(from: PreciseUnit, to: PreciseUnit) -> Result<Self, ConvertError> {
        match Conversion::strict(from.to_raw(), to.to_raw()) {
            Ok(conversion) => Ok(Self::of(conversion, Assumptions::NONE, from, to)),
            Err(kind) => Err(ConvertError::new(kind, from, to)),
        }
    }

    /// Like [`new`](Self::new), but makes any [`Assumption`] that the conversion needs.
    ///
    /// ```
    /// use units::{Assumption, Converter, unit};
    ///
    /// let weigh = Converter::assuming(unit!("kg"), unit!("N"))?;
    /// assert_eq!(weigh.apply(1.0), 9.80665);
    /// assert!(weigh.assumptions().eq([Assumption::StandardGravity]));
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Errors
    /// No assumption makes the units convert.
    #[doc(alias = "convert")]
    pub const fn assuming(from: PreciseUnit, to: PreciseUnit) -> Result<Self, ConvertError> {
        Self::planned(from, to, STANDARD_ATMOSPHERE)
    }

    /// The same conversion with gauges reading zero at the absolute pressure `ambient`, not at 101,325 Pa.
    ///
    /// ```
    /// use units::{Converter, measure, unit};
    ///
    /// let in_denver = Converter::new(unit!("barg"), unit!("bar"))?.with_ambient_pressure(measure!(840 "hPa"))?;
    /// assert_eq!(in_denver.apply(2.0), 2.84);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// `ambient` is not a pressure, or is negative.
    pub const fn with_ambient_pressure(self, ambient: PreciseMeasurement) -> Result<Self, ConvertError> {
        const PASCAL: PreciseUnit = PreciseUnit::from_data(UnitData::from_powers(&[
            (Base::Kilogram, 1),
            (Base::Meter, -1),
            (Base::Second, -2),
        ]));

        match quick_convert(ambient.value(), ambient.unit(), PASCAL) {
            Ok(pascals) if pascals < 0.0 || pascals.is_infinite() => {
                Err(ConvertError::new(ConvertErrorKind::InvalidValue, ambient.unit(), PASCAL))
            }
            Ok(_) if !self.from.is_point() && !self.to.is_point() => Ok(self),
            Ok(pascals) => Self::planned(self.from, self.to, pascals),
            Err(error) => Err(error),
        }
    }

    const fn planned(from: PreciseUnit, to: PreciseUnit, ambient: f64) -> Result<Self, ConvertError> {
        match Conversion::assuming(from.to_raw(), to.to_raw(), ambient) {
            Ok((conversion, assumptions)) => Ok(Self::of(conversion, assumptions, from, to)),
            Err(kind) => Err(ConvertError::new(kind, from, to)),
        }
    }

    #[inline]
    const fn of(conversion: Conversion, assumptions: Assumptions, from: PreciseUnit, to: PreciseUnit) -> Self {
        Self { conversion, assumptions, combination: Combination::NONE, from, to }
    }

    /// The assumptions that this conversion makes.
    pub fn assumptions(&self) -> impl Iterator<Item = Assumption> + Clone + use<> {
        self.assumptions
    }

    /// Converts `value`. One that is not on the scale of an equation unit, such as −1 mW in dBm, gives NaN.
    #[inline]
    pub fn apply(&self, value: f64) -> f64 {
        self.conversion.apply(value)
    }

    /// Converts `value`.
    ///
    /// ```
    /// use units::{Converter, unit};
    ///
    /// let level = Converter::new(unit!("mW"), unit!("dBm"))?;
    /// assert_eq!(level.try_apply(100.0), Ok(20.0));
    /// assert!(level.try_apply(-1.0).is_err() && level.apply(-1.0).is_nan());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The value is NaN, is not on the scale of an equation unit, or is finite and has no finite result.
    #[inline]
    pub fn try_apply(&self, value: f64) -> Result<f64, ConvertError> {
        self.conversion.try_apply(value).map_err(|kind| self.refusal(kind))
    }

    /// Converts `value` in single precision, to within two last places of what [`apply`](Self::apply) gives for units
    /// with a common zero.
    #[inline]
    pub fn apply_f32(&self, value: f32) -> f32 {
        self.conversion.apply_f32(value)
    }

    /// What an `uncertainty` around `value` becomes. No origin is added to it, and under a formula it follows the
    /// slope at `value`. The uncertainties of [facts](Self::via) join it as independent ones.
    ///
    /// ```
    /// use units::{Converter, unit};
    ///
    /// let to_fahrenheit = Converter::new(unit!("degC"), unit!("degF"))?;
    /// assert_eq!((to_fahrenheit.apply(20.0), to_fahrenheit.apply_to_uncertainty(20.0, 5.0)), (68.0, 9.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply_to_uncertainty(&self, value: f64, uncertainty: f64) -> f64 {
        let from_facts = self.combination.uncertainty;
        let uncertainty = if from_facts == 0.0 { uncertainty } else { libm::hypot(uncertainty, from_facts * value) };
        self.conversion.apply_to_uncertainty(value, uncertainty)
    }

    /// Converts `f64` or `f32` values in place, to the very bits that [`apply`](Self::apply) or
    /// [`apply_f32`](Self::apply_f32) gives. With `std` it uses the vector instructions that the processor has.
    ///
    /// ```
    /// use units::{Converter, unit};
    ///
    /// let mut heights = [12.0_f32, 30.0];
    /// Converter::new(unit!("in"), unit!("ft"))?.apply_slice(&mut heights);
    /// assert_eq!(heights, [1.0, 2.5]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply_slice<T: crate::typed::Float>(&self, values: &mut [T]) {
        T::convert_all(&self.conversion, slice::Slices { values: None, results: values });
    }

    /// Converts `values` as [`apply_slice`](Self::apply_slice) does, but into `results`, which saves a copy.
    ///
    /// ```
    /// use units::{Converter, unit};
    ///
    /// let mut feet = [0.0; 2];
    /// Converter::new(unit!("in"), unit!("ft"))?.apply_into(&[12.0, 30.0], &mut feet);
    /// assert_eq!(feet, [1.0, 2.5]);
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the two differ in length.
    #[track_caller]
    pub fn apply_into<T: crate::typed::Float>(&self, values: &[T], results: &mut [T]) {
        assert!(values.len() == results.len(), "`values` and `results` differ in length");
        T::convert_all(&self.conversion, slice::Slices { values: Some(values), results });
    }

    const fn refusal(&self, kind: ConvertErrorKind) -> ConvertError {
        ConvertError::new(kind, self.from, self.to)
    }
}

/// Converts `value` in a constant, by the same rules and to the same bits as [`Converter::new`].
///
/// ```
/// use units::{quick_convert, unit};
///
/// const BOILING: Result<f64, units::ConvertError> = quick_convert(100.0, unit!("degC"), unit!("degF"));
/// assert_eq!(BOILING.ok(), Some(212.0));
/// ```
///
/// # Errors
/// Those of [`Converter::new`] and [`Converter::try_apply`], and [`ConvertErrorKind::NeedsFormula`] for a logarithm or
/// another formula, which stable Rust cannot evaluate in a constant.
pub const fn quick_convert(value: f64, from: PreciseUnit, to: PreciseUnit) -> Result<f64, ConvertError> {
    let converter = match Converter::new(from, to) {
        Ok(converter) => converter,
        Err(error) => return Err(error),
    };
    let result = match converter.conversion.apply_const(value) {
        Some(result) => checked(value, result),
        None => Err(ConvertErrorKind::NeedsFormula),
    };
    match result {
        Ok(result) => Ok(result),
        Err(kind) => Err(converter.refusal(kind)),
    }
}
