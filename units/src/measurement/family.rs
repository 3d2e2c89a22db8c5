//! The methods of the measurement types, written once.

use core::cmp::Ordering;

use units_data::model::dimension::{Base, UnitData};
use units_data::number::rounding::{Rounding, round_converted};

use super::any::{AnyMeasurement, sealed};
use super::arithmetic::Errors;
use super::parts::{Outcome, Parts};
use super::types::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::convert::{ConvertError, ConvertErrorKind};
use crate::example::given;
use crate::unit::{AnyUnit, PreciseUnit, Unit};

const RADIAN: PreciseUnit = PreciseUnit::from_data(UnitData::from_base(Base::Radian));

macro_rules! roundings {
    ($Name:ident, $Into:ty: $($name:ident, $name_in:ident, $rounding:ident: $how:literal;)*) => {$(
        #[doc = concat!("The value rounded ", $how, ", in the unit that it has. A product's unit is rarely the one")]
        #[doc = concat!("that you have in mind, so name that with [`", stringify!($name_in), "`](Self::", stringify!($name_in), ").")]
        #[must_use]
        #[inline]
        pub fn $name(self) -> Self {
            self.with_value(libm::$name(self.value()))
        }

        #[doc = concat!("The measurement in `unit`, rounded ", $how, ".")]
        ///
        /// A value that the conversion leaves within its own rounding error of a whole number or a half counts as that.
        ///
        /// ```
        #[doc = given!($Name: speed = "100 km/h", time = "10 min")]
        #[doc = concat!("let trip = (speed * time).", stringify!($name_in), "(unit!(\"km\"))?;")]
        #[doc = concat!("assert_eq!(trip.value(), f64::", stringify!($name), "(100.0 / 6.0));")]
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// Those of [`value_as`](Self::value_as).
        #[inline]
        pub fn $name_in(self, unit: $Into) -> Result<Self, ConvertError> {
            self.convert_to(unit).map(|converted| self.rounded_as(converted, Rounding::$rounding))
        }
    )*

        /// `converted`, which is `self` in another unit or the same, rounded to a whole number.
        #[inline]
        fn rounded_as(self, converted: Self, rounding: Rounding) -> Self {
            let epsilon = match <Self as AnyMeasurement>::Unit::IS_PRECISE {
                _ if converted.unit.is_exactly_the_same(self.unit) => 0.0,
                true => f64::EPSILON,
                false => f32::EPSILON.into(),
            };
            let shift = self.with_value(0.0).value_as(converted.unit).unwrap_or(0.0);
            converted.with_value(round_converted(converted.value(), shift, epsilon, rounding))
        }
    };
}

macro_rules! on_angle {
    ($($name:ident: $what:literal,)*) => {$(
        #[doc = concat!("The ", $what, " of an angle.")]
        ///
        /// # Errors
        /// The measurement does not convert to radians.
        #[inline]
        pub fn $name(self) -> Result<f64, ConvertError> {
            self.parts().value_as(RADIAN).map(libm::$name)
        }
    )*};
}

macro_rules! measurement_family {
    ($($Name:ident {
        unit: $Unit:ident, into: $Into:ty, product: $Product:ident, precise: $Precise:ident, compact: $Compact:ident,
        ordinary: $Ordinary:ident, fixed: $Fixed:ident, uncertain: $Uncertain:ident, is_fixed: $is_fixed:literal
    })*) => {$(
        impl $Name {
            /// The number.
            #[inline]
            pub const fn value(self) -> f64 {
                self.parts().value
            }

            /// The unit.
            #[inline]
            pub const fn unit(self) -> $Unit {
                self.unit
            }

            /// The same measurement with another number.
            #[must_use]
            #[inline]
            pub const fn with_value(self, value: f64) -> Self {
                Self::assemble(value, self.parts().uncertainty, self.unit)
            }

            /// The number of `unit`s in this measurement.
            ///
            /// ```
            #[doc = given!($Name: span = "10 ft")]
            /// assert_eq!(span.value_as(unit!("in"))?, 120.0);
            /// assert!(span.value_as(unit!("kg")).is_err());
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// The units do not convert without an assumption, the measurement is invalid, or the value is not on the
            /// scale of an equation unit or overflows.
            #[inline]
            pub fn value_as(self, unit: $Into) -> Result<f64, ConvertError> {
                self.parts().value_as($Unit::as_target(unit.into()))
            }

            /// The same measurement in `unit`.
            ///
            /// ```
            #[doc = given!($Name: room = "20 degC")]
            /// assert_eq!(room.convert_to(unit!("degF"))?.value(), 68.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// Those of [`value_as`](Self::value_as).
            #[inline]
            pub fn convert_to(self, unit: $Into) -> Result<Self, ConvertError> {
                Self::checked(self.parts().convert_to($Unit::as_target(unit.into())))
            }

            /// [`convert_to`](Self::convert_to) for constants. It gives an invalid measurement in place of an error, and
            /// for a logarithm or another formula, which a constant cannot evaluate.
            ///
            /// ```
            /// use units::{PreciseMeasurement, measure, unit};
            ///
            /// const CEILING: PreciseMeasurement = measure!(10_000 "ft").quick_convert_to(unit!("m"));
            /// assert_eq!(CEILING.value(), 3048.0);
            /// ```
            #[must_use]
            #[inline]
            pub const fn quick_convert_to(self, unit: $Unit) -> Self {
                Self::pack(self.parts().quick_convert_to(unit.to_precise()))
            }

            /// The same measurement in [SI base units](PreciseUnit::to_base).
            ///
            /// ```
            #[doc = given!($Name: tyre = "2 barg")]
            /// assert_eq!(tyre.convert_to_base().value(), 301_325.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn convert_to_base(self) -> Self {
                Self::or_invalid(self.parts().convert_to(self.unit.to_base().to_precise()))
            }

            /// The unit that is this large: 10 m gives a unit of ten meters. A point or a level, such as 20 °C, gives
            /// the invalid unit.
            ///
            /// ```
            #[doc = given!($Name: lap = "400 m")]
            /// assert_eq!(measure!(10 "km").value_as(lap.as_unit().into())?, 25.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn as_unit(self) -> $Unit {
                if self.parts().is_point_or_level() { $Unit::INVALID } else { $Unit::new(self.value(), self.unit) }
            }

            /// Whether the unit is valid and no number is NaN.
            #[inline]
            pub const fn is_valid(self) -> bool {
                self.parts().is_valid()
            }

            /// Whether the unit is [normal](PreciseUnit::is_normal), and the value normal or zero.
            #[inline]
            #[doc(alias = "isnormal")]
            pub const fn is_normal(self) -> bool {
                self.unit.is_normal() && (self.value.is_normal() || self.value == 0.0)
            }

            /// The same measurement with a [`PreciseUnit`].
            #[inline]
            pub const fn to_precise(self) -> $Precise {
                $Precise::pack(self.parts())
            }

            /// The same measurement in sixteen bytes, its unit narrowed by [`PreciseUnit::to_unit`].
            #[inline]
            #[doc(alias = "measurement_cast")]
            pub const fn to_compact(self) -> $Compact {
                $Compact::pack(self.parts())
            }

            /// The value and the unit, neither fixed nor uncertain.
            #[inline]
            pub const fn to_plain(self) -> $Ordinary {
                $Ordinary::new(self.value(), self.unit)
            }

            /// The value, with the unit fixed as it is now.
            #[inline]
            pub const fn to_fixed(self) -> $Fixed {
                $Fixed::new(self.value(), self.unit)
            }

            /// The same value with `uncertainty`, which is in the same unit.
            ///
            /// ```
            #[doc = given!($Name: mass = "2 kg")]
            /// assert_eq!(mass.with_uncertainty(0.25).uncertainty_as(unit!("g"))?, 250.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub const fn with_uncertainty(self, uncertainty: f64) -> $Uncertain {
                $Uncertain::new(self.value(), uncertainty, self.unit)
            }

            /// An order of all measurements, to sort by. `partial_cmp` is none: it allows for rounding, so two values
            /// can each equal a third and not each other, and a sort may then panic.
            ///
            /// Measurements that convert are in the order of their sizes, exactly and whatever their uncertainties.
            /// Other kinds follow in an order that means nothing, and invalid measurements come last.
            ///
            /// ```
            #[doc = given!($Name: meter = "1 m", foot = "1 ft", yard = "1 yd")]
            /// let mut lengths = [meter, foot, yard];
            /// lengths.sort_by(|a, b| a.total_cmp(b));
            /// assert_eq!(lengths, [foot, yard, meter]);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                self.parts().total_cmp(other.parts())
            }

            /// The product, as `*` gives it.
            #[must_use]
            #[inline]
            pub const fn times(self, other: Self) -> $Product {
                $Product::or_invalid(self.parts().times(other.parts(), Errors::Independent))
            }

            /// The quotient, as `/` gives it.
            #[must_use]
            #[inline]
            pub const fn per(self, other: Self) -> $Product {
                $Product::or_invalid(self.parts().per(other.parts(), Errors::Independent))
            }

            /// The inverse.
            #[must_use]
            #[inline]
            pub const fn inv(self) -> $Product {
                self.pow(-1)
            }

            /// A whole power.
            #[must_use]
            #[inline]
            pub const fn pow(self, exponent: i32) -> $Product {
                $Product::or_invalid(self.parts().pow(exponent))
            }

            /// The `degree`th root; invalid where the unit has none, and for an even root of a negative value.
            ///
            /// ```
            #[doc = given!($Name: tank = "8 L")]
            /// assert_eq!(tank.root(3), measure!(20 "cm"));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn root(self, degree: i32) -> $Product {
                $Product::or_invalid(self.parts().root(degree))
            }

            /// The square root.
            #[must_use]
            #[inline]
            pub fn sqrt(self) -> $Product {
                self.root(2)
            }

            /// The cube root.
            #[must_use]
            #[inline]
            pub fn cbrt(self) -> $Product {
                self.root(3)
            }

            /// The magnitude; invalid for a point or a level, such as −5 °C. That of 45°S is 45°, which a fixed
            /// measurement holds as −45°S.
            #[must_use]
            #[inline]
            pub const fn abs(self) -> Self {
                let magnitude = Parts::or_invalid(self.parts().magnitude());
                let keeps_sign_in_unit = Self::IS_FIXED && self.unit.multiplier() < 0.0 && magnitude.is_valid();
                if keeps_sign_in_unit { self.with_value(-magnitude.value) } else { Self::pack(magnitude) }
            }

            /// The hypotenuse of a right triangle with these sides, in this one's unit. Call it again for a third side.
            ///
            /// ```
            #[doc = given!($Name: east = "3 m", north = "400 cm")]
            /// assert_eq!(east.hypot(north).value(), 5.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn hypot(self, other: Self) -> Self {
                Self::result_from(self.parts(), self.parts().hypot(other.parts()))
            }

            /// Like `*`, except that a per-unit factor of the other's kind is a bare fraction: a strain times a length
            /// is a length.
            ///
            /// ```
            #[doc = given!($Name: strain = "0.25 strain", length = "8 m")]
            /// assert_eq!(strain.multiplies(length), measure!(2 "m"));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub const fn multiplies(self, other: Self) -> $Product {
                $Product::or_invalid(self.parts().multiplies(other.parts()))
            }

            /// Like `/`, except that the ratio of two of a kind is per-unit: a length over a length is a strain.
            ///
            /// ```
            #[doc = given!($Name: stretch = "2 m", length = "8 m")]
            /// assert_eq!(stretch.divides(length).value_as(unit!("strain"))?, 0.25);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn divides(self, other: Self) -> $Product {
                $Product::or_invalid(self.parts().divides(other.parts()))
            }

            roundings! { $Name, $Into:
                round, round_in, Nearest: "to the nearest whole number, halves away from zero";
                trunc, trunc_in, TowardZero: "toward zero";
                ceil, ceil_in, Ceil: "up";
                floor, floor_in, Floor: "down";
            }

            on_angle! { sin: "sine", cos: "cosine", tan: "tangent", }

            /// `+`, with an error in place of an invalid measurement.
            ///
            /// ```
            #[doc = given!($Name: length = "3 ft", time = "1 s")]
            /// assert_eq!(length.checked_add(length)?.value(), 6.0);
            /// assert_eq!(length.checked_add(time).unwrap_err().kind(), units::ConvertErrorKind::Mismatch);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// The units do not convert, or both sides are points or levels, such as 20 °C or 3 dBm.
            #[inline]
            pub fn checked_add(self, other: Self) -> Result<Self, ConvertError> {
                Self::checked(self.parts().plus(other.parts(), Errors::Independent))
            }

            /// `-`, with an error in place of an invalid measurement.
            ///
            /// # Errors
            /// The units do not convert, or a difference has no meaning on their scale, as on Beaufort's.
            #[inline]
            pub fn checked_sub(self, other: Self) -> Result<Self, ConvertError> {
                Self::checked(self.parts().minus(other.parts(), Errors::Independent))
            }

            /// `*`, with an error in place of an invalid measurement.
            ///
            /// ```
            #[doc = given!($Name: room = "20 degC", heat = "4 kJ/K")]
            /// assert_eq!(room.checked_mul(heat).unwrap_err().kind(), units::ConvertErrorKind::PointArithmetic);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// A side is a point or a level, their marks do not fit in one unit, or no unit can stand for the result.
            #[inline]
            pub const fn checked_mul(self, other: Self) -> Result<$Product, ConvertError> {
                $Product::checked(self.parts().times(other.parts(), Errors::Independent))
            }

            /// `/`, with an error in place of an invalid measurement.
            ///
            /// # Errors
            /// Those of [`checked_mul`](Self::checked_mul), and zero over zero. Anything else over zero is infinite.
            #[inline]
            pub const fn checked_div(self, other: Self) -> Result<$Product, ConvertError> {
                $Product::checked(self.parts().per(other.parts(), Errors::Independent))
            }

            /// `%`, with an error in place of an invalid measurement.
            ///
            /// # Errors
            /// The units do not convert, a side is a point or a level, or `other` is zero.
            #[inline]
            pub fn checked_rem(self, other: Self) -> Result<Self, ConvertError> {
                Self::checked(self.parts().remainder(other.parts()))
            }

            /// [`pow`](Self::pow), with an error in place of an invalid measurement.
            ///
            /// # Errors
            /// The measurement is a point or a level, or no unit can stand for the result.
            #[inline]
            pub const fn checked_pow(self, exponent: i32) -> Result<$Product, ConvertError> {
                $Product::checked(self.parts().pow(exponent))
            }

            /// [`root`](Self::root), with an error in place of an invalid measurement.
            ///
            /// # Errors
            /// Those of [`checked_pow`](Self::checked_pow), and an even root of a negative value.
            #[inline]
            pub fn checked_root(self, degree: i32) -> Result<$Product, ConvertError> {
                $Product::checked(self.parts().root(degree))
            }

            /// Whether the unit never changes.
            pub(super) const IS_FIXED: bool = $is_fixed;

            #[inline]
            pub(crate) const fn pack(parts: Parts) -> Self {
                Self::assemble(parts.value, parts.uncertainty, $Unit::from_precise(parts.unit))
            }

            /// The result of an operation on `left`, whose unit a fixed measurement keeps wherever it can.
            #[inline]
            pub(super) fn result_from(left: Parts, result: Outcome) -> Self {
                let result = Parts::or_invalid(result);
                Self::pack(if Self::IS_FIXED { result.preferring(left.unit) } else { result })
            }

            #[inline]
            pub(super) const fn or_invalid(outcome: Outcome) -> Self {
                Self::pack(Parts::or_invalid(outcome))
            }

            /// Narrowing can fail where the arithmetic did not.
            #[inline]
            pub(super) const fn checked(outcome: Outcome) -> Result<Self, ConvertError> {
                match outcome {
                    Ok(parts) if Self::pack(parts).is_valid() => Ok(Self::pack(parts)),
                    Ok(parts) if Self::pack(parts).unit.is_valid() => {
                        Err(parts.refusal(ConvertErrorKind::OutOfRange, parts.unit))
                    }
                    Ok(parts) => Err(parts.refusal(ConvertErrorKind::Unrepresentable, parts.unit)),
                    Err(error) => Err(error),
                }
            }
        }

        impl sealed::Sealed for $Name {}

        impl AnyMeasurement for $Name {
            type Unit = $Unit;
            type Product = $Product;

            fn exactly(value: f64, unit: $Unit) -> Self {
                Self::assemble(value, 0.0, unit)
            }

            fn value(self) -> f64 {
                self.value()
            }

            fn unit(self) -> $Unit {
                self.unit
            }

            #[inline]
            fn value_as(self, unit: PreciseUnit) -> Result<f64, ConvertError> {
                self.value_as(unit)
            }
        }
    )*};
}

/// Makes the three variants that share a unit type.
macro_rules! variants {
    ($($Unit:ident, $Into:ty: $Ordinary:ident, $Fixed:ident, $Uncertain:ident;)*) => {$(
        measurement_family! {
            $Ordinary {
                unit: $Unit, into: $Into, product: $Ordinary, precise: PreciseMeasurement, compact: Measurement,
                ordinary: $Ordinary, fixed: $Fixed, uncertain: $Uncertain, is_fixed: false
            }
            $Fixed {
                unit: $Unit, into: $Into, product: $Ordinary, precise: FixedPreciseMeasurement,
                compact: FixedMeasurement, ordinary: $Ordinary, fixed: $Fixed, uncertain: $Uncertain, is_fixed: true
            }
            $Uncertain {
                unit: $Unit, into: $Into, product: $Uncertain, precise: PreciseUncertainMeasurement,
                compact: UncertainMeasurement, ordinary: $Ordinary, fixed: $Fixed, uncertain: $Uncertain, is_fixed: false
            }
        }
    )*};
}

variants! {
    Unit, impl Into<PreciseUnit>: Measurement, FixedMeasurement, UncertainMeasurement;
    PreciseUnit, PreciseUnit: PreciseMeasurement, FixedPreciseMeasurement, PreciseUncertainMeasurement;
}
