//! What [`Unit`] and [`PreciseUnit`] have in common, written once.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use units_data::convert::base_unit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::{Base, UnitData, ZeroPoint};

use super::{AnyUnit, PreciseUnit, Unit, UnitKey, multiplier, sealed};
use crate::convert::{ConvertError, Converter};
use crate::example::given;

/// Methods that ask the same question of the unit's [`UnitData`].
macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident -> $answer:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $name(self) -> $answer {
            self.data.$name()
        }
    )*};
}

/// Methods that make the same change to the unit's [`UnitData`].
macro_rules! modifiers {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[must_use]
        #[inline]
        pub const fn $name(self) -> Self {
            Self::from_precise(self.to_precise().with_data(self.data.$name()))
        }
    )*};
}

macro_rules! checked {
    ($($name:ident = $unchecked:ident($argument:ident: $type:ty) with $other:expr;)*) => {$(
        #[doc = concat!("[`", stringify!($unchecked), "`](Self::", stringify!($unchecked), "), with an error in place of the invalid unit.")]
        ///
        /// # Errors
        /// An operand is invalid, the marks of the operands do not fit in one unit, or the result has no encoding.
        #[inline]
        pub const fn $name(self, $argument: $type) -> Result<Self, ConvertError> {
            let result = self.$unchecked($argument);
            if result.is_valid() { Ok(result) } else { Err(ConvertError::of_product(self.to_precise(), $other)) }
        }
    )*};
}

macro_rules! unit_family {
    ($($Unit:ident, precise: $precise:literal;)*) => {$(
        impl $Unit {
            /// The number one, which is also the [`Default`].
            pub const ONE: Self = Self::from_data(UnitData::ONE);
            /// The unit of a value that was given without one. It converts to and from any unit, leaving the value as
            /// it is.
            #[doc(alias = "defunit")]
            pub const ANY: Self = Self::from_data(UnitData::ONE.with_per_unit().with_i_flag());
            /// The result of arithmetic that has none. Like NaN it spreads, and equals nothing.
            pub const INVALID: Self =
                Self::from_precise(PreciseUnit::from_parts(f64::NAN, UnitData::ERROR, Commodity::NONE));

            /// The unit that is `multiplier` times `unit`.
            #[inline]
            pub const fn new(multiplier: f64, unit: Self) -> Self {
                let unit = unit.to_precise();
                let size = multiplier::product(multiplier, unit.multiplier);
                Self::from_precise(PreciseUnit::result(size, unit.data, Ok(unit.commodity)))
            }

            /// The SI unit with these bases and flags.
            #[inline]
            pub const fn from_data(data: UnitData) -> Self {
                Self::from_precise(PreciseUnit::from_parts(1.0, data, Commodity::NONE))
            }

            /// Custom unit `number`, from 0 to 1023, which converts only to its own multiples.
            ///
            /// The library keeps 32 to 159 and 960 to 1023 for itself.
            ///
            /// ```
            /// use units::{PreciseUnit, unit};
            ///
            /// const PIXEL: PreciseUnit = PreciseUnit::custom(200);
            /// let width = 300.0 * (PIXEL / unit!("in")) * (2.0 * unit!("in"));
            /// assert_eq!(width.value_as(PIXEL)?, 600.0);
            /// assert!(width.value_as(unit!("1")).is_err());
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            #[doc(alias = "generate_custom_unit")]
            pub const fn custom(number: u16) -> Self {
                Self::from_data(UnitData::custom(number))
            }

            /// Custom counting unit `number`, from 0 to 15, which converts only to its own multiples.
            #[inline]
            #[doc(alias = "generate_custom_count_unit")]
            pub const fn custom_count(number: u16) -> Self {
                Self::from_data(UnitData::custom_count(number))
            }

            /// Equation unit `number`, from 0 to 31. Multiply it by a unit to give it a reference.
            ///
            /// ```
            /// use units::{PreciseUnit, unit};
            ///
            /// let decibels_of_power = PreciseUnit::equation(11);
            /// assert_eq!(decibels_of_power * unit!("mW"), unit!("dBm"));
            /// ```
            #[inline]
            pub const fn equation(number: u8) -> Self {
                Self::from_data(UnitData::equation(number))
            }

            /// The size in SI base units.
            ///
            /// ```
            #[doc = given!($Unit: foot = "ft")]
            /// assert_eq!(foot.multiplier(), 0.3048);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            #[doc(alias = "multiplier_f")]
            pub const fn multiplier(self) -> f64 {
                self.to_precise().multiplier
            }

            /// The bases, their powers and the flags.
            ///
            /// ```
            #[doc = given!($Unit: force = "kN")]
            /// assert_eq!(force.data().to_string(), "m*kg*s^-2");
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            #[doc(alias = "base_units")]
            pub const fn data(self) -> UnitData {
                self.data
            }

            /// The product, as `*` gives it. It is invalid where a power or the size has no encoding, or where the
            /// factors have two different marks.
            #[inline]
            #[must_use]
            pub const fn times(self, other: Self) -> Self {
                Self::from_precise(self.to_precise().product(other.to_precise()))
            }

            /// The quotient, as `/` gives it.
            #[inline]
            #[must_use]
            pub const fn per(self, other: Self) -> Self {
                Self::from_precise(self.to_precise().quotient(other.to_precise()))
            }

            /// The inverse.
            #[must_use]
            #[inline]
            pub const fn inv(self) -> Self {
                Self::ONE.per(self)
            }

            /// A whole power.
            #[must_use]
            #[inline]
            pub const fn pow(self, exponent: i32) -> Self {
                Self::from_precise(self.to_precise().power(exponent))
            }

            /// The `degree`th root, or its inverse for a negative degree. It is invalid where a power would be neither
            /// whole nor a half.
            ///
            /// ```
            #[doc = given!($Unit: volume = "L")]
            /// assert_eq!(volume.root(3), unit!("dm"));
            /// assert!(!volume.root(4).is_valid());
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub const fn root(self, degree: i32) -> Self {
                Self::from_precise(self.to_precise().nth_root(degree))
            }

            /// The square root.
            #[must_use]
            #[inline]
            pub const fn sqrt(self) -> Self {
                self.root(2)
            }

            checked! {
                checked_mul = times(other: Self) with other.to_precise();
                checked_div = per(other: Self) with other.to_precise();
                checked_pow = pow(exponent: i32) with PreciseUnit::ONE;
                checked_root = root(degree: i32) with PreciseUnit::ONE;
            }

            modifiers! {
                /// The same unit as a fraction of a base value.
                with_per_unit;
                /// The same unit with the [i flag](UnitData#flags) set.
                with_i_flag;
                /// The same unit with the [e flag](UnitData#flags) set.
                with_e_flag;
                /// The same size and bases with no flag and no equation.
                without_flags;
            }

            questions! {
                /// How many bases have a power other than zero.
                base_count -> usize;
                /// Whether the bases are [`UnitData::ERROR`].
                is_error -> bool;
                /// Whether a value is a fraction of a base value.
                is_per_unit -> bool;
                /// Whether values relate to the quantity by a formula, as with dBm or pH.
                is_equation -> bool;
                /// Whether the [i flag](UnitData#flags) is set, as in VAR or a temperature difference.
                has_i_flag -> bool;
                /// Whether the [e flag](UnitData#flags) is set, as in the sievert, °C or a gauge pressure.
                has_e_flag -> bool;
            }

            /// Whether this stands for a unit at all.
            #[inline]
            pub const fn is_valid(self) -> bool {
                !self.is_error() && !self.is_nan()
            }

            /// Whether the multiplier is NaN.
            #[inline]
            #[doc(alias = "isnan")]
            pub const fn is_nan(self) -> bool {
                self.multiplier.is_nan()
            }

            /// Whether the multiplier is infinite.
            #[inline]
            #[doc(alias = "isinf")]
            pub const fn is_infinite(self) -> bool {
                self.multiplier.is_infinite()
            }

            /// Whether this is [`ANY`](Self::ANY).
            #[inline]
            #[doc(alias = "is_default")]
            pub const fn is_any(self) -> bool {
                self.is_exactly_the_same(Self::ANY)
            }

            /// Whether this is an ordinary unit: valid, of a positive normal size, and neither [`ONE`](Self::ONE) nor
            /// [`ANY`](Self::ANY).
            #[inline]
            pub const fn is_normal(self) -> bool {
                let special = self.is_error() || self.is_any() || self.is_exactly_the_same(Self::ONE);
                !special && self.multiplier.is_normal() && self.multiplier > 0.0
            }

            /// Whether this measures a temperature or a difference of temperatures.
            #[inline]
            pub const fn is_temperature(self) -> bool {
                self.data.without_origin().to_bits() == UnitData::from_base(Base::Kelvin).to_bits()
            }

            /// Whether values are points, with an origin of its own, as with °C, °F and gauge pressures.
            ///
            /// ```
            #[doc = given!($Unit: celsius = "degC", kelvin = "K")]
            /// assert!(celsius.is_point() && !kelvin.is_point());
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn is_point(self) -> bool {
                ZeroPoint::of(self.data).is_point()
            }

            /// Whether every field is the same, with no rounding.
            #[inline]
            pub const fn is_exactly_the_same(self, other: Self) -> bool {
                self.multiplier == other.multiplier && self.to_precise().has_same_kind(other.to_precise())
            }

            /// Whether the bases and their powers are the same, whatever the size and the flags.
            ///
            /// ```
            #[doc = given!($Unit: active = "kW", reactive = "VAR")]
            /// assert!(active.has_same_base(reactive) && !active.is_convertible(reactive));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn has_same_base(self, other: Self) -> bool {
                self.data.has_same_base(other.data)
            }

            /// Whether the bases are the same apart from the counting ones: the mole, the radian and the count.
            ///
            /// ```
            #[doc = given!($Unit: spin = "rad/s", rate = "Hz")]
            /// assert!(spin.equivalent_non_counting(rate) && !spin.has_same_base(rate));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn equivalent_non_counting(self, other: Self) -> bool {
                self.data.equivalent_non_counting(other.data)
            }

            /// Whether [`Converter::new`] accepts the pair, which is to say that they convert with no assumption.
            ///
            /// ```
            #[doc = given!($Unit: pound = "lb", gram = "g", newton = "N")]
            /// assert!(pound.is_convertible(gram) && !pound.is_convertible(newton));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[inline]
            pub const fn is_convertible(self, other: Self) -> bool {
                Converter::new(self.to_precise(), other.to_precise()).is_ok()
            }

            /// The SI unit of what this one measures: kelvins for °C, pascals for psig, watts for dBm.
            ///
            /// ```
            #[doc = given!($Unit: gauge = "psig")]
            /// assert_eq!(gauge.to_base(), unit!("Pa"));
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            #[must_use]
            #[inline]
            pub const fn to_base(self) -> Self {
                if !self.is_valid() {
                    return Self::INVALID;
                }
                Self::from_precise(PreciseUnit::from_raw(base_unit(self.to_precise().to_raw())))
            }

            /// What to key a map or a set with.
            #[inline]
            #[doc(alias = "cround")]
            pub const fn key(self) -> UnitKey {
                UnitKey::new(self.to_precise(), Self::TOLERANCE)
            }
        }

        impl Default for $Unit {
            fn default() -> Self {
                Self::ONE
            }
        }

        impl From<UnitData> for $Unit {
            fn from(data: UnitData) -> Self {
                Self::from_data(data)
            }
        }

        impl sealed::Sealed for $Unit {}

        impl AnyUnit for $Unit {
            const IS_PRECISE: bool = $precise;

            #[inline]
            fn from_precise(unit: PreciseUnit) -> Self {
                Self::from_precise(unit)
            }
        }

        impl MulAssign for $Unit {
            fn mul_assign(&mut self, other: Self) {
                *self = self.times(other);
            }
        }

        impl DivAssign for $Unit {
            fn div_assign(&mut self, other: Self) {
                *self = self.per(other);
            }
        }
    )*};
}

unit_family! {
    Unit, precise: false;
    PreciseUnit, precise: true;
}

impl PreciseUnit {
    /// Whether the two differ in nothing but size.
    #[inline]
    pub(crate) const fn has_same_kind(self, other: Self) -> bool {
        self.data.to_bits() == other.data.to_bits() && self.commodity.code() == other.commodity.code()
    }
}

/// A mixed product is precise, so that no mark is lost; a mixed comparison is as coarse as its coarser side.
macro_rules! operators {
    ($($Left:ident, $Right:ident => $Product:ident;)*) => {$(
        impl Mul<$Right> for $Left {
            type Output = $Product;

            #[inline]
            fn mul(self, other: $Right) -> $Product {
                $Product::from_precise(self.to_precise().product(other.to_precise()))
            }
        }

        impl Div<$Right> for $Left {
            type Output = $Product;

            #[inline]
            fn div(self, other: $Right) -> $Product {
                $Product::from_precise(self.to_precise().quotient(other.to_precise()))
            }
        }

        impl PartialEq<$Right> for $Left {
            #[inline]
            fn eq(&self, other: &$Right) -> bool {
                let (left, right) = (self.to_precise(), other.to_precise());
                let tolerance = $Left::TOLERANCE.max($Right::TOLERANCE);
                left.has_same_kind(right)
                    && !left.is_error()
                    && multiplier::agree(left.multiplier, right.multiplier, tolerance)
            }
        }
    )*};
}

operators! {
    Unit, Unit => Unit;
    Unit, PreciseUnit => PreciseUnit;
    PreciseUnit, Unit => PreciseUnit;
    PreciseUnit, PreciseUnit => PreciseUnit;
}
