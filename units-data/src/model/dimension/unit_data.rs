//! The packed bases and flags of a unit: making one and asking about it.

use core::fmt;

use super::base::Base;
use super::encoding::{self, E_FLAG, FLAGS, I_FLAG, PER_UNIT, TAGGED, standard_mask};
use super::power::Power;
use super::unpacked::{Flags, Special, Unpacked};

/// The bases, powers and flags of a unit, in four bytes.
///
/// Each unit has exactly one encoding, so `==` compares bits. Powers never wrap: a result that has no encoding is
/// [`UnitData::ERROR`], which spreads through later arithmetic.
///
/// ```
/// use units::{Base, UnitData};
///
/// const SPEED: UnitData = UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]);
/// assert_eq!(SPEED.pow(2).second(), -2);
/// assert_eq!(SPEED.root(2).meter().to_f64(), 0.5);
/// assert!(SPEED.root(3).is_error());
/// ```
///
/// # Flags
///
/// Three flags tell apart units that have the same bases.
///
/// | Flag | Marks | Converts to the unit without it |
/// |---|---|---|
/// | per-unit | a fraction of a base value: `puMW` | only with a base |
/// | i | a reactive quantity (`VAR`), or a difference of temperatures (`delta_degC`) | only the difference does |
/// | e | a unit for a special purpose (`Sv`), or one with an origin of its own (`degC`, `psig`) | yes |
///
/// A temperature with both the i and the e flag is measured from 0 °F.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use]
#[repr(transparent)]
#[doc(alias = "unit_data")]
pub struct UnitData {
    pub(crate) bits: u32,
}

macro_rules! power_getters {
    ($($(#[$alias:meta])? $name:ident: $base:ident),*) => {$(
        #[doc = concat!("The power of [`Base::", stringify!($base), "`].")]
        $(#[$alias])?
        pub const fn $name(self) -> Power {
            self.power(Base::$base)
        }
    )*};
}

impl UnitData {
    /// No base and no flag: a pure number.
    pub const ONE: Self = Self { bits: 0 };
    /// The result of arithmetic that has none. All its bits are set.
    pub const ERROR: Self = Self { bits: encoding::ERROR };

    /// One base to the first power.
    pub const fn from_base(base: Base) -> Self {
        Self::from_powers(&[(base, 1)])
    }

    /// The product of bases to whole powers.
    pub const fn from_powers(mut powers: &[(Base, i32)]) -> Self {
        let mut product = Unpacked::ONE;
        while let [(base, power), rest @ ..] = powers {
            let mut factor = Unpacked::ONE;
            factor.halves[*base as usize] = 2;
            let Some(next) = product.times_power(&factor, *power) else { return Self::ERROR };
            product = next;
            powers = rest;
        }
        product.pack()
    }

    /// The product of bases to whole or half powers, with each base named once.
    #[doc(hidden)]
    pub const fn from_half_powers(mut powers: &[(Base, Power)]) -> Self {
        let mut product = Unpacked::ONE;
        while let [(base, power), rest @ ..] = powers {
            if power.halves() as i16 as i32 != power.halves() {
                return Self::ERROR;
            }
            product.halves[*base as usize] = power.halves() as i16;
            powers = rest;
        }
        product.pack()
    }

    /// Custom unit `number`, from 0 to 1023, which converts to no other unit. It is written `CXUN[number]`.
    pub const fn custom(number: u16) -> Self {
        Self::from_special(Special::Custom { number, counting: false, inverted: false })
    }

    /// Custom counting unit `number`, from 0 to 15. It is written `CXCUN[number]`.
    pub const fn custom_count(number: u16) -> Self {
        Self::from_special(Special::Custom { number, counting: true, inverted: false })
    }

    /// Equation unit `number`, from 0 to 31, with a reference of one. It is written `EQXUN[number]`.
    pub const fn equation(number: u8) -> Self {
        Self::from_special(Special::Equation(number))
    }

    const fn from_special(special: Special) -> Self {
        Unpacked { special, ..Unpacked::ONE }.pack()
    }

    /// The unit that [`to_bits`](Self::to_bits) gave. A pattern that it never gives is [`UnitData::ERROR`].
    ///
    /// ```
    /// use units::{UnitData, unit};
    ///
    /// let stored: u32 = unit!("m/s").data().to_bits();
    /// assert_eq!(UnitData::from_bits(stored).to_string(), "m*s^-1");
    /// ```
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        if bits & TAGGED == 0 {
            return Self { bits };
        }
        match encoding::unpack(bits) {
            Some(unit) if encoding::pack(&unit) == bits => Self { bits },
            _ => Self::ERROR,
        }
    }

    /// For macro expansions and generated tables, whose bits are known to be valid.
    #[doc(hidden)]
    pub const fn from_valid_bits(bits: u32) -> Self {
        Self { bits }
    }

    /// The encoding, which is stable across releases.
    pub const fn to_bits(self) -> u32 {
        self.bits
    }

    /// The power of `base`; zero in the error pattern.
    pub const fn power(self, base: Base) -> Power {
        Power::from_halves(self.parts().halves_of(base))
    }

    power_getters! {
        meter: Meter, #[doc(alias = "kg")] kilogram: Kilogram, second: Second, ampere: Ampere, kelvin: Kelvin, mole: Mole,
        candela: Candela, currency: Currency, count: Count, radian: Radian
    }

    /// How many bases have a power other than zero.
    #[doc(alias = "unit_type_count")]
    pub const fn base_count(self) -> usize {
        let halves = self.parts().halves;
        let mut count = 0;
        let mut base = 0;
        while base < halves.len() {
            count += (halves[base] != 0) as usize;
            base += 1;
        }
        count
    }

    /// Whether this is a pure number, whatever its flags. Equation and custom units are not.
    #[inline]
    #[doc(alias = "empty")]
    pub const fn is_number(self) -> bool {
        self.bits & !FLAGS == 0
    }

    /// Whether this is [`UnitData::ERROR`].
    #[inline]
    pub const fn is_error(self) -> bool {
        self.bits == encoding::ERROR
    }

    /// Whether the per-unit flag is set: a value is then a fraction of a base value.
    pub const fn is_per_unit(self) -> bool {
        self.has(PER_UNIT)
    }

    /// Whether the i flag is set, as in VAR or a temperature difference.
    pub const fn has_i_flag(self) -> bool {
        self.has(I_FLAG)
    }

    /// Whether the e flag is set, as in the sievert, °C or a gauge pressure.
    pub const fn has_e_flag(self) -> bool {
        self.has(E_FLAG)
    }

    const fn has(self, flag: u32) -> bool {
        self.bits & (TAGGED | flag) == flag
    }

    /// The same unit with the per-unit flag set. Only a unit in the standard layout has room for a flag.
    ///
    /// ```
    /// use units::unit;
    ///
    /// assert!(unit!("W").data().with_per_unit().is_per_unit());
    /// assert!(unit!("K^4").data().with_per_unit().is_error());
    /// ```
    #[doc(alias = "add_per_unit")]
    pub const fn with_per_unit(self) -> Self {
        self.with(PER_UNIT)
    }

    /// The same unit with the i flag set.
    #[doc(alias = "add_i_flag")]
    pub const fn with_i_flag(self) -> Self {
        self.with(I_FLAG)
    }

    /// The same unit with the e flag set.
    #[doc(alias = "add_e_flag")]
    pub const fn with_e_flag(self) -> Self {
        self.with(E_FLAG)
    }

    const fn with(self, flag: u32) -> Self {
        if self.bits & TAGGED == 0 { Self { bits: self.bits | flag } } else { Self::ERROR }
    }

    /// The same bases with no flag. Of an equation unit this leaves the bases of its reference.
    #[doc(alias = "clear_flags")]
    pub const fn without_flags(self) -> Self {
        if self.bits & TAGGED == 0 {
            return Self { bits: self.bits & !FLAGS };
        }
        match self.parts() {
            Unpacked { halves, special: Special::Equation(_), .. } => Unpacked { halves, ..Unpacked::ONE }.pack(),
            _ => self,
        }
    }

    /// Whether values relate to the quantity by a formula, as with dBm or pH.
    pub const fn is_equation(self) -> bool {
        self.equation_number().is_some()
    }

    /// Which formula an equation unit has.
    #[doc(alias("eq_type", "is_power_unit"))]
    pub const fn equation_number(self) -> Option<u8> {
        match self.parts().special {
            Special::Equation(number) => Some(number),
            _ => None,
        }
    }

    /// The number of the custom unit in this one, on either side of the fraction.
    #[doc(alias("is_custom_unit", "custom_unit_number"))]
    pub const fn custom_number(self) -> Option<u16> {
        match self.parts().special {
            Special::Custom { number, counting: false, .. } => Some(number),
            _ => None,
        }
    }

    /// The number of the custom counting unit in this one, on either side of the fraction.
    #[doc(alias("is_custom_count_unit", "custom_count_unit_number"))]
    pub const fn custom_count_number(self) -> Option<u16> {
        match self.parts().special {
            Special::Custom { number, counting: true, .. } => Some(number),
            _ => None,
        }
    }

    /// Whether a custom or custom counting unit is in the denominator.
    #[doc(alias("is_custom_unit_inverted", "is_custom_count_unit_inverted"))]
    pub const fn is_custom_inverted(self) -> bool {
        matches!(self.parts().special, Special::Custom { inverted: true, .. })
    }

    /// Whether the bases and their powers are the same, whatever the flags.
    pub const fn has_same_base(self, other: Self) -> bool {
        !self.is_error() && self.without_flags().bits == other.without_flags().bits
    }

    /// Whether the bases are the same apart from the counting ones: the mole, the radian and the count.
    pub const fn equivalent_non_counting(self, other: Self) -> bool {
        self.without_counting().has_same_base(other.without_counting())
    }

    const fn without_counting(self) -> Self {
        const COUNTING: u32 = standard_mask(Base::Mole) | standard_mask(Base::Radian) | standard_mask(Base::Count);
        if self.bits & TAGGED == 0 {
            return Self { bits: self.bits & !COUNTING };
        }
        let Some(mut unit) = Unpacked::of(self) else { return self };
        unit.halves[Base::Mole as usize] = 0;
        unit.halves[Base::Radian as usize] = 0;
        unit.halves[Base::Count as usize] = 0;
        unit.pack()
    }

    const fn parts(self) -> Unpacked {
        match Unpacked::of(self) {
            Some(unit) => unit,
            None => Unpacked::ONE,
        }
    }
}

impl Unpacked {
    /// Takes `data` apart; `None` for the error pattern.
    pub const fn of(data: UnitData) -> Option<Self> {
        encoding::unpack(data.bits)
    }

    /// The one encoding of this unit, or [`UnitData::ERROR`] where it has none.
    pub const fn pack(&self) -> UnitData {
        UnitData { bits: encoding::pack(self) }
    }
}

/// Writes the bases as a string that reads back, such as `m*kg*s^-2`.
impl fmt::Display for UnitData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(unit) = Unpacked::of(*self) else { return f.write_str("invalid") };
        let mut separator = "";
        let mut factor = |f: &mut fmt::Formatter<'_>, name: fmt::Arguments<'_>, power: Power| {
            write!(f, "{}{name}", core::mem::replace(&mut separator, "*"))?;
            if power == 1 { Ok(()) } else { write!(f, "^{power}") }
        };
        let once = Power::from_halves(2);
        match unit.special {
            Special::None => {}
            Special::Equation(number) => factor(f, format_args!("EQXUN[{number}]"), once)?,
            Special::Custom { number, counting, inverted } => {
                let name = if counting { "CXCUN" } else { "CXUN" };
                factor(f, format_args!("{name}[{number}]"), Power::from_halves(if inverted { -2 } else { 2 }))?;
            }
        }
        for (base, halves) in Base::LIST.iter().zip(unit.halves).filter(|(_, halves)| *halves != 0) {
            factor(f, format_args!("{}", base.symbol()), Power::from_halves(halves.into()))?;
        }
        let Flags { per_unit, i, e } = unit.flags;
        for (_, name) in [(per_unit, "pu"), (i, "iflag"), (e, "eflag")].into_iter().filter(|(set, _)| *set) {
            factor(f, format_args!("{name}"), once)?;
        }
        if separator.is_empty() { f.write_str("1") } else { Ok(()) }
    }
}

impl fmt::Debug for UnitData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnitData({self})")
    }
}
