//! The mark that a precise unit can carry: a commodity, a named currency or a package.

use super::layout::{self, CONTROL, CURRENCY, DETAIL_SHIFT, GOOD, INVERSE, PACKAGED, TRADE_FORM};

/// What a unit measures: a commodity (`oz{gold}`), a named currency (`EUR`) or a package (`x12:BX`), as a 32-bit code.
///
/// A unit of a commodity converts to the bare unit, and a currency or a package does not. Units with two different
/// marks never convert. One code also holds the [two marks of a price](Self::price_parts), such as `EUR/t CO2`.
///
/// ```
/// use units::Commodity;
///
/// const GOLD: Commodity = Commodity::from_name("gold");
/// assert_eq!(GOLD.harmonized_code(), Some(710800));
/// assert_eq!(GOLD.to_string(), "gold");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(not(feature = "tables"), derive(Debug))]
#[doc(alias = "getCommodityName")]
pub struct Commodity(pub(super) u32);

impl Commodity {
    /// No commodity.
    pub const NONE: Self = Self(0);

    /// The commodity with this code.
    pub const fn from_code(code: u32) -> Self {
        Self(code)
    }

    /// The 32-bit code, which is stable across releases.
    pub const fn code(self) -> u32 {
        self.0
    }

    /// Whether this is [`Commodity::NONE`].
    pub const fn is_none(self) -> bool {
        self.0 == 0
    }

    /// Whether the commodity is in the denominator, as gold is in `$/oz{gold}`.
    ///
    /// ```
    /// let mark = units::unit!("$/oz{gold}").commodity();
    /// assert!(mark.is_inverse());
    /// assert_eq!(mark.upright().to_string(), "gold");
    /// ```
    pub const fn is_inverse(self) -> bool {
        self.0 & INVERSE != 0
    }

    /// The same commodity on the other side of the fraction.
    #[must_use]
    pub const fn inv(self) -> Self {
        if self.is_none() { self } else { Self(!self.0) }
    }

    /// The same commodity in the numerator.
    #[must_use]
    pub const fn upright(self) -> Self {
        if self.is_inverse() { self.inv() } else { self }
    }

    /// Whether this is a named currency, or the inverse of one.
    pub const fn is_currency(self) -> bool {
        self.upright().0 >> 24 == CURRENCY >> 24
    }

    /// Whether this is a package, or the inverse of one.
    pub const fn is_package(self) -> bool {
        self.upright().0 & CONTROL == PACKAGED
    }

    /// Whether this holds a currency or a package. Unlike a commodity, those have a power and are never dropped.
    #[doc(hidden)]
    #[inline]
    pub const fn is_counted(self) -> bool {
        self.is_currency() || self.is_package() || self.price_parts().is_some()
    }

    /// What is left when a conversion drops the commodity: `EUR` of `EUR/t CO2`, and nothing of `gold`.
    #[doc(hidden)]
    #[inline]
    pub const fn without_commodity(self) -> Self {
        match self.price_parts() {
            Some((currency, other)) if !other.is_counted() => currency,
            None if !self.is_currency() && !self.is_package() => Self::NONE,
            _ => self,
        }
    }

    /// Whether this holds a commodity, alone or in a price.
    #[doc(hidden)]
    #[inline]
    pub const fn has_commodity(self) -> bool {
        self.without_commodity().0 != self.0
    }

    /// The good with these six digits in the Harmonized System: 270900 for heading 27.09, crude oil.
    ///
    /// `None` unless the chapter is from 1 to 99. Whether the tariff has such a heading is not checked.
    pub const fn harmonized(digits: u32) -> Option<Self> {
        if matches!(digits, 10_000..1_000_000) { Some(Self(layout::pack_good(digits))) } else { None }
    }

    /// The six digits of this good in the Harmonized System, packaged or not, on either side of the fraction.
    pub const fn harmonized_code(self) -> Option<u32> {
        let code = self.upright().0;
        if code & CONTROL == 0 || self.form_factor().is_some() { layout::unpack_good(code) } else { None }
    }

    /// This good with the seventh and eighth digits that a country's own tariff adds.
    ///
    /// `None` for `digits` above 99, and for anything but a six-digit good by itself.
    ///
    /// ```
    /// use units::Commodity;
    ///
    /// let heavy_crude = Commodity::harmonized(270900).and_then(|crude| crude.with_national_code(10)).unwrap();
    /// assert_eq!(heavy_crude.harmonized_code(), Some(270900));
    /// assert_ne!(heavy_crude, Commodity::from_name("crude oil"));
    /// ```
    #[must_use]
    pub const fn with_national_code(self, digits: u8) -> Option<Self> {
        if self.is_six_digit_good() && digits < 100 {
            Some(Self(self.0 | (digits as u32) << DETAIL_SHIFT))
        } else {
            None
        }
    }

    /// This good as a package with the form factor `form`; of [`Commodity::NONE`], the form factor by itself.
    ///
    /// Form factors 0 to 99 are the numeric codes of UN/ECE Recommendation 21, and 100 to 254 are free for your own.
    /// `None` for 255, and for anything but a six-digit good by itself.
    ///
    /// ```
    /// use units::Commodity;
    ///
    /// let drum_of_crude = Commodity::from_name("crude oil").with_form_factor(34).unwrap();
    /// assert!(drum_of_crude.is_package());
    /// assert_eq!((drum_of_crude.form_factor(), drum_of_crude.harmonized_code()), (Some(34), Some(270900)));
    /// ```
    #[must_use]
    pub const fn with_form_factor(self, form: u8) -> Option<Self> {
        let fits = (self.is_none() || self.is_six_digit_good()) && form != TRADE_FORM;
        if fits { Some(Self(PACKAGED | (form as u32) << DETAIL_SHIFT | self.0)) } else { None }
    }

    /// The form factor that [`with_form_factor`](Self::with_form_factor) gave, on either side of the fraction.
    pub const fn form_factor(self) -> Option<u8> {
        let form = (self.upright().0 >> DETAIL_SHIFT) as u8;
        if self.is_package() && form != TRADE_FORM { Some(form) } else { None }
    }

    const fn is_six_digit_good(self) -> bool {
        self.0 & !GOOD == 0 && layout::unpack_good(self.0).is_some()
    }
}

/// The mark of a power or a root: it keeps only the sign of the exponent.
pub const fn power(mark: Commodity, exponent: i32) -> Commodity {
    match exponent {
        0 => Commodity::NONE,
        1.. => mark,
        _ => mark.inv(),
    }
}

/// The mark of the currency with this three-letter code, whether or not ISO 4217 lists it.
pub const fn currency_mark(code: [u8; 3]) -> Commodity {
    Commodity(CURRENCY | u32::from_be_bytes([0, code[0], code[1], code[2]]))
}
