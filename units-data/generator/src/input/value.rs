//! Exact sizes with their bases.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use units_data::model::commodity::{Commodity, mark_of_product};
use units_data::model::dimension::UnitData;
use units_data::tables::vocabulary::Prefix;

const PI: &str = "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899";

/// What an expression comes to: `ratio × π^pi` in SI base units.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub ratio: BigRational,
    pub pi: i32,
    /// `ratio` holds only the first 40 or more digits of a root or a logarithm.
    pub truncated: bool,
    pub data: UnitData,
    pub mark: Commodity,
}

/// A magnitude as `numerator / denominator × 10^ten`.
pub struct Fraction {
    pub numerator: u64,
    pub denominator: u64,
    pub ten: i16,
    pub exact: bool,
}

pub fn power_of(base: i32, exponent: i32) -> BigRational {
    BigRational::from_integer(base.into()).pow(exponent)
}

/// The value of a decimal such as `1.5e-3`.
pub fn decimal(text: &str) -> Option<BigRational> {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits: BigInt = format!("{whole}{fraction}").parse().ok()?;
    Some(power_of(10, exponent.parse::<i32>().ok()? - fraction.len() as i32) * digits)
}

impl Value {
    pub fn number(ratio: BigRational) -> Self {
        Self { ratio, pi: 0, truncated: false, data: UnitData::ONE, mark: Commodity::NONE }
    }

    pub fn of_data(data: UnitData) -> Self {
        Self { data, ..Self::number(BigRational::one()) }
    }

    pub fn with_prefix(&self, prefix: Prefix) -> Self {
        let base = if prefix.is_binary() { 2 } else { 10 };
        Self { ratio: &self.ratio * power_of(base, prefix.exponent()), ..self.clone() }
    }

    pub fn times(&self, other: &Self) -> Self {
        let data = self.data.times(other.data);
        let mark = mark_of_product((self.mark, self.data), (other.mark, other.data), 1, data);
        Self {
            ratio: &self.ratio * &other.ratio,
            pi: self.pi + other.pi,
            truncated: self.truncated || other.truncated,
            data,
            mark: mark.expect("the marks of a definition fit in one unit"),
        }
    }

    pub fn per(&self, other: &Self) -> Self {
        Self { data: self.data.per(other.data), ..self.times(&other.pow(-1)) }
    }

    pub fn pow(&self, exponent: i32) -> Self {
        let data = self.data.pow(exponent);
        let mark = mark_of_product((Commodity::NONE, UnitData::ONE), (self.mark, self.data), exponent, data);
        Self {
            ratio: self.ratio.pow(exponent),
            pi: self.pi * exponent,
            truncated: self.truncated,
            data,
            mark: mark.expect("a mark has room for its power"),
        }
    }

    pub fn sqrt(&self) -> Self {
        let (square, scale) = (self.size(), BigInt::from(10).pow(60));
        let ratio =
            BigRational::new((square.numer() * square.denom() * &scale * &scale).sqrt(), square.denom() * scale);
        let truncated = !self.is_exact() || ratio.pow(2) != square;
        Self { ratio, pi: 0, truncated, data: self.data.root(2), mark: self.mark }
    }

    pub fn is_exact(&self) -> bool {
        self.pi == 0 && !self.truncated
    }

    /// The size, with π multiplied in.
    pub fn size(&self) -> BigRational {
        &self.ratio * decimal(PI).unwrap().pow(self.pi)
    }

    /// The double nearest the size.
    pub fn to_f64(&self) -> f64 {
        self.size().to_f64().unwrap()
    }

    /// The magnitude in the smallest terms, or where they are too large the closest fraction that fits.
    pub fn to_fraction(&self) -> Fraction {
        let size = self.size().abs();
        let (mut numerator, mut denominator, mut ten) = (size.numer().clone(), size.denom().clone(), 0);
        for (prime, partner) in [(2, 5), (5, 2)] {
            while (&denominator % BigInt::from(prime)).is_zero() {
                (numerator, denominator, ten) = (numerator * partner, denominator / prime, ten - 1);
            }
        }
        while (&numerator % BigInt::from(10)).is_zero() {
            (numerator, ten) = (numerator / 10, ten + 1);
        }
        let fitting = |numerator: &BigInt, denominator: &BigInt, ten| {
            Some(Fraction { numerator: numerator.to_u64()?, denominator: denominator.to_u64()?, ten, exact: true })
        };
        let exact = fitting(&numerator, &denominator, ten).or_else(|| fitting(size.numer(), size.denom(), 0));
        exact.filter(|_| self.is_exact()).unwrap_or_else(|| closest_fraction(&size))
    }
}

/// The last convergent of the continued fraction of `size` whose terms fit, which is good to about 37 digits.
fn closest_fraction(size: &BigRational) -> Fraction {
    let ten = size.numer().to_string().len() as i32 - size.denom().to_string().len() as i32;
    let mut rest = size / power_of(10, ten);
    let (mut before, mut last) = ((0_u64, 1_u64), (1_u64, 0_u64));
    while let Some(term) = rest.to_integer().to_u64() {
        let next = |last: u64, before| last.checked_mul(term)?.checked_add(before);
        let (Some(numerator), Some(denominator)) = (next(last.0, before.0), next(last.1, before.1)) else { break };
        (before, last) = (last, (numerator, denominator));
        if rest.is_integer() {
            break;
        }
        rest = rest.fract().recip();
    }
    Fraction { numerator: last.0, denominator: last.1, ten: ten as i16, exact: false }
}

#[test]
fn a_decimal_size_has_no_denominator() {
    let Fraction { numerator, denominator, ten, exact } = Value::number(decimal("0.02540").unwrap()).to_fraction();
    assert_eq!((numerator, denominator, ten, exact), (254, 1, -4, true));
}

#[test]
fn the_fraction_for_pi_is_good_to_35_digits() {
    let pi = Value { pi: 1, ..Value::of_data(UnitData::ONE) };
    let Fraction { numerator, denominator, ten, exact } = pi.to_fraction();
    let error = BigRational::new(numerator.into(), denominator.into()) * power_of(10, ten.into()) - pi.size();
    assert!(!exact && error.abs() < power_of(10, -35));
}
