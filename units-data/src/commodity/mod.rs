//! The mark that a precise unit can carry: a commodity, a named currency or a package.

/// What a unit measures: a commodity (`oz{gold}`), a named currency (`EUR`) or a package (`x12:BX`), as a 32-bit code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Commodity(u32);

const INVERSE: u32 = 1 << 31;
const CURRENCY: u32 = 0x4600_0000;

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
    pub const fn is_inverse(self) -> bool {
        self.0 & INVERSE != 0
    }

    /// The same commodity on the other side of the fraction.
    pub const fn inv(self) -> Self {
        if self.is_none() { self } else { Self(!self.0) }
    }

    /// The same commodity in the numerator.
    pub const fn upright(self) -> Self {
        if self.is_inverse() { self.inv() } else { self }
    }

    /// Whether this is a named currency, or the inverse of one.
    pub const fn is_currency(self) -> bool {
        self.upright().0 >> 24 == CURRENCY >> 24
    }

    /// Whether this is a package, or the inverse of one.
    pub const fn is_package(self) -> bool {
        self.upright().0 >> 29 == 1
    }
}

/// The mark of the currency with this three-letter code, whether or not ISO 4217 lists it.
pub const fn currency_mark(code: [u8; 3]) -> Commodity {
    Commodity(CURRENCY | u32::from_be_bytes([0, code[0], code[1], code[2]]))
}

/// The mark of a product, or `None` where the factors have two different marks.
pub const fn product(a: Commodity, b: Commodity) -> Option<Commodity> {
    if b.is_none() || a.0 == b.0 {
        Some(a)
    } else if a.is_none() {
        Some(b)
    } else if a.0 == !b.0 {
        Some(Commodity::NONE)
    } else {
        None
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
