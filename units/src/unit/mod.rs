//! Units as values: a multiplier, packed bases and, in a `PreciseUnit`, a mark.

mod family;
mod key;
pub(crate) mod multiplier;

pub use key::UnitKey;
use units_data::model::RawUnit;
use units_data::model::commodity::{Commodity, MarkError, MarkProduct, mark_of_product};
use units_data::model::dimension::UnitData;

/// A unit in eight bytes, with a single-precision multiplier and no commodity.
///
/// Two of them are equal when they agree to about seven digits. Prefer [`PreciseUnit`] unless size matters.
///
/// ```
/// use units::{Unit, unit};
///
/// let speed: Unit = "km/h".parse()?;
/// assert_eq!(size_of_val(&speed), 8);
/// assert_eq!(speed, unit!("km/h"));
/// assert!("EUR".parse::<Unit>().is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Unit {
    multiplier: f32,
    data: UnitData,
}

/// A unit in sixteen bytes, with a double-precision multiplier and room for a commodity.
///
/// Two of them are equal when they agree to about thirteen digits. That is not transitive, so a map is keyed by
/// [`key`](Self::key).
///
/// ```
/// use units::{PreciseUnit, unit};
///
/// const SPEED: PreciseUnit = unit!("km/h");
/// assert_eq!(SPEED, unit!("km") / unit!("h"));
/// assert_eq!(SPEED, "kilometers per hour".parse::<PreciseUnit>()?);
/// assert_eq!((36.0 * SPEED).value_as(unit!("m/s"))?, 10.0);
/// assert_eq!(SPEED.to_string(), "km/h");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
#[doc(alias = "precise_unit")]
pub struct PreciseUnit {
    multiplier: f64,
    data: UnitData,
    commodity: Commodity,
}

impl Unit {
    /// How far apart, as a fraction, two equal multipliers or values can be.
    pub(crate) const TOLERANCE: f64 = 5e-7;

    /// The unit that is `multiplier` times the SI bases in `data`; invalid where an `f32` cannot hold the multiplier.
    pub const fn from_parts(multiplier: f64, data: UnitData) -> Self {
        let multiplier = multiplier::narrow(multiplier);
        Self { multiplier, data: if multiplier.is_nan() { UnitData::ERROR } else { data } }
    }

    /// The same unit with a double for its multiplier.
    ///
    /// Of the doubles that round to the stored `f32` it takes the simplest, so a foot is 0.3048 m again.
    #[inline]
    pub const fn to_precise(self) -> PreciseUnit {
        PreciseUnit::from_parts(multiplier::widen(self.multiplier), self.data, Commodity::NONE)
    }

    #[inline]
    pub(crate) const fn from_precise(unit: PreciseUnit) -> Self {
        unit.to_unit()
    }

    /// Rounds the target of a conversion as its source was rounded, so that pounds to pounds changes nothing.
    #[inline]
    pub(crate) const fn as_target(unit: PreciseUnit) -> PreciseUnit {
        let narrow = unit.to_unit();
        if narrow.is_valid() { narrow.to_precise() } else { unit }
    }
}

impl PreciseUnit {
    /// How far apart, as a fraction, two equal multipliers or values can be.
    pub(crate) const TOLERANCE: f64 = 5e-13;

    /// The unit that is `multiplier` times the SI bases in `data`, of `commodity`.
    #[inline]
    pub const fn from_parts(multiplier: f64, data: UnitData, commodity: Commodity) -> Self {
        Self { multiplier, data, commodity }
    }

    /// The commodity, named currency or package, or the two marks of a price; [`Commodity::NONE`] in most units.
    #[inline]
    pub const fn commodity(self) -> Commodity {
        self.commodity
    }

    /// The same unit, of `commodity` in place of any that it had.
    ///
    /// ```
    /// use units::{Commodity, unit};
    ///
    /// assert_eq!(unit!("ozt").with_commodity(Commodity::from_name("gold")), unit!("ozt{gold}"));
    /// ```
    #[must_use]
    pub const fn with_commodity(self, commodity: Commodity) -> Self {
        Self { commodity, ..self }
    }

    /// The same unit in eight bytes. It drops a commodity; a named currency or a package, which would then pass for any other,
    /// gives the invalid unit.
    ///
    /// ```
    /// use units::unit;
    ///
    /// assert_eq!(unit!("kg{gold}").to_unit(), unit!("kg"));
    /// assert!(!unit!("EUR/kg").to_unit().is_valid());
    /// ```
    #[inline]
    #[doc(alias = "unit_cast")]
    pub const fn to_unit(self) -> Unit {
        Unit::from_parts(if self.commodity.is_counted() { f64::NAN } else { self.multiplier }, self.data)
    }

    /// Whether [`to_unit`](Self::to_unit) loses nothing, so that [`Unit::to_precise`] gives this very unit back.
    ///
    /// ```
    /// use units::unit;
    ///
    /// assert!(unit!("ft").is_cast_lossless()); // 0.3048 m
    /// assert!(!unit!("lb").is_cast_lossless()); // 0.45359237 kg
    /// ```
    #[doc(alias = "is_unit_cast_lossless")]
    pub const fn is_cast_lossless(self) -> bool {
        self.to_unit().to_precise().is_exactly_the_same(self)
    }

    #[inline]
    pub(crate) const fn from_raw(unit: RawUnit) -> Self {
        Self::from_parts(unit.multiplier, unit.data, unit.mark)
    }

    #[inline]
    pub(crate) const fn to_raw(self) -> RawUnit {
        RawUnit { multiplier: self.multiplier, data: self.data, mark: self.commodity }
    }

    #[inline]
    pub(crate) const fn to_precise(self) -> Self {
        self
    }

    #[inline]
    pub(crate) const fn from_precise(unit: Self) -> Self {
        unit
    }

    #[inline]
    pub(crate) const fn as_target(unit: Self) -> Self {
        unit
    }

    #[inline]
    pub(crate) const fn with_data(self, data: UnitData) -> Self {
        Self::result(self.multiplier, data, Ok(self.commodity))
    }

    /// Gives every failed operation the one invalid value.
    #[inline]
    const fn result(multiplier: f64, data: UnitData, commodity: Result<Commodity, MarkError>) -> Self {
        match commodity {
            Ok(commodity) if !data.is_error() && !multiplier.is_nan() => Self { multiplier, data, commodity },
            _ => Self::INVALID,
        }
    }

    #[inline]
    const fn product(self, other: Self) -> Self {
        let data = self.data.times(other.data);
        Self::result(multiplier::product(self.multiplier, other.multiplier), data, self.mark_with(other, 1, data))
    }

    #[inline]
    const fn quotient(self, other: Self) -> Self {
        let data = self.data.per(other.data);
        Self::result(multiplier::quotient(self.multiplier, other.multiplier), data, self.mark_with(other, -1, data))
    }

    const fn power(self, exponent: i32) -> Self {
        let data = self.data.pow(exponent);
        Self::result(multiplier::power(self.multiplier, exponent), data, Self::ONE.mark_with(self, exponent, data))
    }

    const fn nth_root(self, degree: i32) -> Self {
        let data = self.data.root(degree);
        let Ok(mark) = MarkProduct::of(self.commodity, self.data).root(degree) else { return Self::INVALID };
        Self::result(multiplier::root(self.multiplier, degree), data, mark.pack(data))
    }

    /// Whether the marks of both units fit in their product and in their quotient, whatever their powers.
    pub(crate) const fn has_room_for_marks_of(self, other: Self) -> bool {
        !matches!(self.mark_with(other, 1, UnitData::ONE), Err(MarkError::NoRoom))
            && !matches!(self.mark_with(other, -1, UnitData::ONE), Err(MarkError::NoRoom))
    }

    /// The mark of `self` times `other` to the power `exponent`, which has the bases `product`.
    #[inline]
    pub(crate) const fn mark_with(self, other: Self, exponent: i32, product: UnitData) -> Result<Commodity, MarkError> {
        if self.commodity.is_none() && other.commodity.is_none() {
            return Ok(Commodity::NONE);
        }
        mark_of_product((self.commodity, self.data), (other.commodity, other.data), exponent, product)
    }
}

impl From<Unit> for PreciseUnit {
    fn from(unit: Unit) -> Self {
        unit.to_precise()
    }
}

/// Code generic over [`Unit`] and [`PreciseUnit`] takes this. No other type can implement it.
///
/// ```
/// use units::{AnyUnit, unit};
///
/// fn per_hour<U: AnyUnit>(amount: U) -> U {
///     amount / U::from_precise(unit!("h"))
/// }
/// assert_eq!(per_hour(unit!("km")), unit!("km/h"));
/// assert_eq!(per_hour(unit!("km").to_unit()), unit!("km/h"));
/// ```
#[doc(alias = "is_unit")]
pub trait AnyUnit:
    sealed::Sealed
    + Copy
    + Default
    + PartialEq
    + Into<PreciseUnit>
    + From<UnitData>
    + core::ops::Mul<Output = Self>
    + core::ops::Div<Output = Self>
    + core::fmt::Debug
    + core::fmt::Display
{
    /// Whether the multiplier is a double.
    const IS_PRECISE: bool;

    /// `unit`, narrowed as by [`PreciseUnit::to_unit`] where this type is [`Unit`].
    fn from_precise(unit: PreciseUnit) -> Self;
}

mod sealed {
    pub trait Sealed {}
}
