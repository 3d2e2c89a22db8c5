//! The table of named units and conventional compounds that the writer chooses from.
//!
//! Rows are found by [`Signature`]. It ignores powers of ten, so one row stands for a unit under every prefix, and it
//! adds when units multiply, so trying a factor costs the writer one addition and one bit test.

use core::f64::consts::{LOG10_2, LOG10_E, SQRT_2};
use core::ops::{Add, Neg, Range, Sub};

use crate::model::dimension::{Base, Special, UnitData, Unpacked};
use crate::tables::generated::UNITS;
use crate::tables::generated::written::{
    DATA, OCCUPIED, PREFIXES, SIGNATURES, SIZES, SPANS, STARTS, SYMBOL_BOUNDS, SYMBOL_TEXT, TERMS, UNICODE,
};
use crate::tables::vocabulary::{Meaning, Prefix, Word};

/// The bits of the standard layout that hold powers, and the sign bit of each power.
const FIELDS_AND_SIGNS: (u32, u32) = {
    let (mut fields, mut signs, mut base) = (0, 0, 0);
    while base < Base::LIST.len() {
        let field = UnitData::from_base(Base::LIST[base]).inv().to_bits();
        (fields, signs, base) = (fields | field, signs | 1 << field.ilog2(), base + 1);
    }
    (fields, signs)
};
const FIELDS: u32 = FIELDS_AND_SIGNS.0;
const SIGNS: u32 = FIELDS_AND_SIGNS.1;
const FLAGS: u32 = UnitData::ONE.with_per_unit().with_i_flag().with_e_flag().to_bits();

/// A hash of a unit's bases and of the digits of its size. That of a product is the sum of those of its factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Signature(pub u32);

impl Signature {
    /// How far apart the signatures of two equal units can be, even in single precision.
    pub const SLACK: u32 = 1024;
    /// How many of the top bits pick a place in the table of occupied signatures.
    pub const FILTER_BITS: u32 = 16;
    /// How many pick a place in the table of where rows start.
    pub const INDEX_BITS: u32 = 11;

    /// The signature of `size` times `data`. `size` must be positive and normal.
    #[inline]
    pub fn of(size: f64, data: UnitData) -> Self {
        let bits = data.to_bits();
        let powers = match bits & !(FIELDS | FLAGS) {
            0 => 2 * (i64::from((bits & FIELDS) ^ SIGNS) - i64::from(SIGNS)),
            _ => tagged_powers(data),
        };
        let hash = (powers as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        // In fixed point, the whole part of the logarithm falls off the top.
        Self((hash as u32).wrapping_add((log10(size) * (1u64 << 32) as f64) as i64 as u32))
    }

    /// The place of this signature in the table, which keeps the pure numbers away from where 32 bits wrap.
    #[inline]
    pub const fn key(self) -> u32 {
        self.0.wrapping_add(1 << 31)
    }

    /// Whether any row might have this signature.
    #[inline]
    pub fn may_be_listed(self) -> bool {
        let place = (self.key() >> (32 - Self::FILTER_BITS)) as usize;
        OCCUPIED[place / 64] >> (place % 64) & 1 != 0
    }

    /// The rows that have this signature, the most usual first.
    #[inline]
    pub fn rows(self) -> Rows {
        let lowest = self.key().saturating_sub(Self::SLACK);
        let mut next = STARTS[(lowest >> (32 - Self::INDEX_BITS)) as usize].into();
        while SIGNATURES.get(next).is_some_and(|key| *key < lowest) {
            next += 1;
        }
        Rows { next, highest: self.key().saturating_add(Self::SLACK) }
    }
}

/// The sum that the standard layout holds ready made, of each doubled power shifted to its field; and a part for the
/// equation or custom unit.
#[cold]
fn tagged_powers(data: UnitData) -> i64 {
    let unit = Unpacked::of(data).unwrap_or(Unpacked::ONE);
    let special = match unit.special {
        Special::Custom { number, inverted, .. } => (i64::from(number) + 2) * if inverted { -1 } else { 1 },
        Special::Equation(_) => 1,
        Special::None => 0,
    };
    let shifted = |base: &Base| i64::from(unit.halves_of(*base)) * i64::from(UnitData::from_base(*base).to_bits());
    (special << 32) + Base::LIST.iter().map(shifted).sum::<i64>()
}

impl Add for Signature {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Signature {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}

impl Neg for Signature {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.wrapping_neg())
    }
}

/// The decimal logarithm of a positive normal number, to nine places. `core` has none, and this one gives the same
/// bits on every machine, which the generated table relies on.
#[inline]
pub fn log10(number: f64) -> f64 {
    let twos = ((number * SQRT_2).to_bits() >> 52) as i64 - 1023;
    let near_one = f64::from_bits(number.to_bits().wrapping_sub((twos << 52) as u64));
    let z = (near_one - 1.0) / (near_one + 1.0);
    let square = z * z;
    let series = 1.0 + square * (1.0 / 3.0 + square * (1.0 / 5.0 + square * (1.0 / 7.0 + square * (1.0 / 9.0))));
    twos as f64 * LOG10_2 + 2.0 * LOG10_E * z * series
}

/// The rows of one [`Signature`].
#[derive(Clone, Debug)]
pub struct Rows {
    next: usize,
    highest: u32,
}

impl Iterator for Rows {
    type Item = Row;

    #[inline]
    fn next(&mut self) -> Option<Row> {
        let row = (*SIGNATURES.get(self.next)? <= self.highest).then_some(Row(self.next))?;
        self.next += 1;
        Some(row)
    }
}

/// How freely a row may be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// In common use, and fit to be part of a longer compound.
    Usual,
    /// Made for one purpose, as the gray is, and so never part of a compound that is not listed.
    OnePurpose,
    /// A named unit that no convention lists.
    Rare,
}

/// A named unit or a conventional compound.
#[derive(Clone, Copy, Debug)]
pub struct Row(usize);

impl Row {
    /// The size in SI base units.
    #[inline]
    pub fn size(self) -> f64 {
        SIZES[self.0]
    }

    /// The bases and flags.
    #[inline]
    pub fn data(self) -> UnitData {
        UnitData::from_valid_bits(DATA[self.0])
    }

    /// How freely it may be used.
    #[inline]
    pub fn standing(self) -> Standing {
        match SPANS[self.0] & 3 {
            0 => Standing::Usual,
            1 => Standing::OnePurpose,
            _ => Standing::Rare,
        }
    }

    /// The factors, in the order in which they are written.
    #[inline]
    pub fn terms(self) -> impl ExactSizeIterator<Item = Term> + Clone {
        let (start, len) = (SPANS[self.0] as usize >> 5, SPANS[self.0] as usize >> 2 & 7);
        TERMS[start..start + len].iter().copied().map(Term::from_bits)
    }

    /// Packs where a row's terms are, and its standing, for the generator.
    pub fn span_bits(terms: Range<usize>, standing: Standing) -> u32 {
        (terms.start << 5 | terms.len() << 2 | standing as usize) as u32
    }
}

/// A unit of the vocabulary, with a prefix and a power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// The unit.
    pub stem: Stem,
    /// The prefix on it.
    pub prefix: Prefix,
    /// Twice its power.
    pub halves: i16,
}

impl Term {
    /// The term that [`to_bits`](Self::to_bits) gave.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self { stem: Stem(bits as u16), prefix: Word(bits).prefix(), halves: (bits as i32 >> 24) as i16 }
    }

    /// The form in which the tables hold a term.
    pub const fn to_bits(self) -> u32 {
        Word::new(Meaning(self.stem.0), self.prefix, 1, (self.halves as u32) << 24).0
    }
}

/// A unit of the vocabulary, by its place in [`UNITS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stem(pub u16);

impl Stem {
    /// The bases of the unit, with no origin.
    pub fn data(self) -> UnitData {
        UNITS[usize::from(self.0)].data().without_origin()
    }

    /// The ASCII symbol, or the name where people write that. Empty for a unit that is never written.
    #[inline]
    pub fn symbol(self) -> &'static str {
        let place = usize::from(self.0);
        SYMBOL_TEXT.get(SYMBOL_BOUNDS[place].into()..SYMBOL_BOUNDS[place + 1].into()).unwrap_or_default()
    }

    /// The symbol where any character may be used.
    pub fn unicode(self) -> &'static str {
        UNICODE.binary_search_by_key(&self.0, |row| row.0).map_or(self.symbol(), |place| UNICODE[place].1)
    }

    /// The prefix for `10^exponent`, or for `2^exponent` if `binary`, if the writer may choose it for this unit.
    ///
    /// It is never one that turns the symbol into another unit's, as kilo does the
    /// tonne's. An exponent of zero gives no prefix, but only for a unit that takes some.
    pub fn prefix(self, exponent: i32, binary: bool) -> Option<Prefix> {
        let allowed = PREFIXES[usize::from(self.0)];
        let place = match (exponent, binary) {
            (0, _) => return (allowed != 0).then_some(Prefix::NONE),
            (-30..=-3, false) if exponent % 3 == 0 => exponent / 3 + 10,
            (-2..=-1, false) => exponent + 12,
            (1..=2, false) => exponent + 11,
            (3..=30, false) if exponent % 3 == 0 => exponent / 3 + 13,
            (10..=80, true) if exponent % 10 == 0 => exponent / 10 + 23,
            _ => return None,
        };
        Prefix::all().nth(place as usize).filter(|_| allowed >> place & 1 != 0)
    }
}

/// A factor that the writer tries beside a row, as `/h` beside `mg/L`.
#[derive(Clone, Copy, Debug)]
pub struct Companion {
    /// The factor, whose power is negative if it divides.
    pub term: Term,
    /// The size of the factor, power included.
    pub size: f64,
    /// Its bases, power included.
    pub data: UnitData,
    /// Its signature.
    pub signature: Signature,
    /// How unusual it is.
    pub cost: u32,
}

/// What other programs call a unit. An empty string means that one has no word for it.
#[derive(Clone, Copy, Debug)]
pub struct Codes {
    /// The unit.
    pub stem: Stem,
    /// Its UCUM code.
    pub ucum: &'static str,
    /// Its UDUNITS-2 spelling.
    pub udunits: &'static str,
    /// Its siunitx macro, without the backslash.
    pub siunitx: &'static str,
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn the_logarithm_is_good_to_nine_places() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..10_000 {
            let number = 10f64.powf(random.f64() * 600.0 - 300.0);
            assert!((log10(number) - number.log10()).abs() < 1e-9, "{number}");
        }
    }

    #[test]
    fn signatures_add_across_layouts() {
        let (kelvin, custom) = (UnitData::from_base(Base::Kelvin), UnitData::custom(7));
        let speed = UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]);
        for (a, b) in [(speed, kelvin.inv()), (kelvin.pow(3), kelvin), (speed.root(2), speed.root(2)), (custom, speed)]
        {
            let difference = Signature::of(0.3048, a) + Signature::of(60.0, b) - Signature::of(18288.0, a.times(b));
            assert!((difference.0 as i32).abs() < 16, "{a} times {b}");
        }
    }

    #[test]
    fn a_prefix_is_found_by_its_exponent() {
        let meter = Term::from_bits(crate::tables::generated::written::BASES[0]).stem;
        for prefix in Prefix::all().filter(|prefix| !prefix.is_binary()) {
            assert_eq!(meter.prefix(prefix.exponent(), false), Some(prefix));
        }
    }
}
