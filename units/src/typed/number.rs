//! The numbers that a quantity can be stored as, and `const` arithmetic on any of them.
//!
//! A `const fn` cannot call a trait method, so each type carries a witness of which primitive it is. Matching on that
//! constant costs nothing once optimized, and lets every `const` method of a quantity be written once.

use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::ops::{Add, Div, Mul, Rem, Sub};

use typewit::TypeEq;

use super::scalar::real::FloatFunctions;
use super::scalar::{self, AnyScalar};
use super::storage::inference::Single;
use super::storage::scalars::FixedSize;

/// `f64`, `f32` or any primitive integer. A quantity holds one of these, or a [`Storage`](super::storage::Storage).
///
/// ```
/// use units::typed::{Number, Volts};
///
/// fn span<T: Number>(low: Volts<T>, high: Volts<T>) -> Volts<T> {
///     high - low
/// }
/// assert_eq!(span(Volts::new(2_u8), Volts::new(5)), Volts::new(3));
/// assert_eq!(span(Volts::new(0.5_f32), Volts::new(2.0)), Volts::new(1.5));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that a quantity can hold",
    note = "a quantity holds an `f64`, an `f32` or a primitive integer"
)]
pub trait Number:
    Primitive
    + AnyScalar
    + FixedSize<StoredNumber = Self, StorageForm = Single>
    + Copy
    + Default
    + PartialOrd
    + Debug
    + Display
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + 'static
{
    /// What holds the distance between any two: the unsigned integer of the same width, or the float itself.
    type Magnitude: Number;
}

/// A primitive integer.
///
/// ```
/// use units::typed::{Integer, Volts};
///
/// fn highest<T: Integer>(readings: &[Volts<T>]) -> Option<&Volts<T>> {
///     readings.iter().max()
/// }
/// assert_eq!(highest(&[Volts::new(5), Volts::new(2)]), Some(&Volts::new(5)));
/// ```
pub trait Integer: Number + Ord + core::hash::Hash {}

/// `f64` or `f32`.
///
/// ```
/// use units::typed::{Float, Meters, SquareMeters};
///
/// fn side<T: Float>(area: SquareMeters<T>) -> Meters<T> {
///     area.sqrt()
/// }
/// assert_eq!(side(SquareMeters::new(9_f32)), Meters::new(3.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "this needs a quantity stored as a float, not as `{Self}`",
    note = "`convert` changes the storage as well as the unit"
)]
pub trait Float: Number + FloatFunctions + crate::convert::ConvertAll {}

/// The values that an integer type holds.
#[derive(Clone, Copy)]
pub struct Range {
    pub min: i128,
    pub max: u128,
}

impl Range {
    /// Whether `value` is one of these.
    #[inline(always)]
    pub const fn holds(self, value: i128) -> bool {
        value >= self.min && (value < 0 || value as u128 <= self.max)
    }

    /// Whether every value of `other` is one of these.
    pub const fn covers(self, other: Self) -> bool {
        self.min <= other.min && self.max >= other.max
    }

    /// The largest magnitude among these.
    pub const fn largest_size(self) -> u128 {
        if self.min.unsigned_abs() > self.max { self.min.unsigned_abs() } else { self.max }
    }

    /// A range that holds each of these times anything of up to `size`, as far as 128 bits go.
    pub const fn times(self, size: u128) -> Self {
        let max = self.largest_size().saturating_mul(size);
        Self { min: if self.min < 0 { 0_i128.saturating_sub_unsigned(max) } else { 0 }, max }
    }
}

/// What `const` code needs to know of a number. Users cannot name it, which seals [`Number`].
pub trait Primitive: Sized {
    const WITNESS: Witness<Self>;
    const NAME: &'static str;
    const IS_FLOAT: bool;
    /// Means nothing for a float.
    const RANGE: Range;
    /// The type's own `MIN`.
    const LOWEST: Self;
    /// The type's own `MAX`.
    const HIGHEST: Self;
}

/// Code for each primitive, with the operands and the result cast to and from it.
macro_rules! numbers {
    (floats: $($float:ident)*; signed and unsigned integers: $($signed:ident $unsigned:ident),*) => {
        numbers!(@each $($float $float true)* $($signed $unsigned false $unsigned $unsigned false)*);
        $(#[diagnostic::do_not_recommend] impl Float for $float {})*
        $(impl Integer for $signed {} impl Integer for $unsigned {})*
        numbers!(@checked [$($signed $unsigned)*] checked_multiply checked_mul multiply);
        numbers!(@checked [$($signed $unsigned)*] checked_divide checked_div divide);
    };
    (@each $($number:ident $magnitude:ident $is_float:literal)*) => {
        /// Proof of which primitive `T` is.
        #[expect(non_camel_case_types, reason = "each variant is named after its type")]
        pub enum Witness<T> {
            $($number(TypeEq<T, $number>),)*
        }

        $(
            #[diagnostic::do_not_recommend]
            impl Number for $number {
                type Magnitude = $magnitude;
            }

            impl scalar::Sealed for $number {}

            #[diagnostic::do_not_recommend]
            impl AnyScalar for $number {
                #[inline]
                fn from_constant(constant: f64) -> Self {
                    constant as $number
                }
            }

            impl Primitive for $number {
                const WITNESS: Witness<Self> = Witness::$number(TypeEq::NEW);
                const NAME: &'static str = stringify!($number);
                const IS_FLOAT: bool = $is_float;
                const RANGE: Range = Range { min: $number::MIN as i128, max: $number::MAX as u128 };
                const LOWEST: Self = $number::MIN;
                const HIGHEST: Self = $number::MAX;
            }
        )*

        numbers!(@operators [$($number)*] add +, subtract -, multiply *, divide /, remainder %);
        numbers!(@casts [$($number)*] to_f64 from_f64 f64, to_f32 from_f32 f32, to_i128 from_i128 i128);

        /// `a.partial_cmp(&b)`.
        #[inline]
        pub const fn order<T: Number>(a: T, b: T) -> Option<Ordering> {
            let (at_most, at_least) = match T::WITNESS {
                $(Witness::$number(is) => (is.to_right(a) <= is.to_right(b), is.to_right(a) >= is.to_right(b)),)*
            };
            match (at_most, at_least) {
                (true, true) => Some(Ordering::Equal),
                (true, false) => Some(Ordering::Less),
                (false, true) => Some(Ordering::Greater),
                (false, false) => None,
            }
        }
    };
    (@operators $all:tt $($name:ident $operator:tt),*) => { $(numbers!(@operator $all $name $operator);)* };
    (@operator [$($number:ident)*] $name:ident $operator:tt) => {
        #[inline]
        pub const fn $name<T: Number>(a: T, b: T) -> T {
            match T::WITNESS {
                $(Witness::$number(is) => is.to_left(is.to_right(a) $operator is.to_right(b)),)*
            }
        }
    };
    (@checked [$($integer:ident)*] $name:ident $method:ident $of_floats:ident) => {
        #[inline]
        pub const fn $name<T: Number>(a: T, b: T) -> Option<T> {
            match T::WITNESS {
                $(Witness::$integer(is) => match is.to_right(a).$method(is.to_right(b)) {
                    Some(result) => Some(is.to_left(result)),
                    None => None,
                },)*
                _ => Some($of_floats(a, b)),
            }
        }
    };
    (@casts $all:tt $($to:ident $from:ident $other:ident),*) => { $(numbers!(@cast $all $to $from $other);)* };
    (@cast [$($number:ident)*] $to:ident $from:ident $other:ident) => {
        /// An `as` cast.
        #[inline]
        pub const fn $to<T: Number>(value: T) -> $other {
            match T::WITNESS {
                $(Witness::$number(is) => is.to_right(value) as $other,)*
            }
        }

        /// An `as` cast.
        #[inline]
        pub const fn $from<T: Number>(value: $other) -> T {
            match T::WITNESS {
                $(Witness::$number(is) => is.to_left(value as $number),)*
            }
        }
    };
}

numbers!(floats: f64 f32; signed and unsigned integers: i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize);

/// Whether `T` is `f32`.
pub const fn is_single<T: Number>() -> bool {
    matches!(T::WITNESS, Witness::f32(_))
}

#[inline]
pub const fn is_finite<T: Number>(value: T) -> bool {
    !T::IS_FLOAT || if is_single::<T>() { to_f32(value).is_finite() } else { to_f64(value).is_finite() }
}

#[inline]
pub const fn is_sign_negative<T: Float>(value: T) -> bool {
    if is_single::<T>() { to_f32(value).is_sign_negative() } else { to_f64(value).is_sign_negative() }
}

/// The float next above `value`, or next below.
#[inline]
pub const fn next_float<T: Number>(value: T, is_up: bool) -> T {
    match T::WITNESS {
        Witness::f32(_) => from_f32(if is_up { to_f32(value).next_up() } else { to_f32(value).next_down() }),
        _ => from_f64(if is_up { to_f64(value).next_up() } else { to_f64(value).next_down() }),
    }
}

/// `high - low`, where that is not negative. It cannot overflow.
#[inline]
pub const fn distance<T: Number>(low: T, high: T) -> T::Magnitude {
    match T::WITNESS {
        Witness::f32(_) => from_f32(to_f32(high) - to_f32(low)),
        Witness::f64(_) => from_f64(to_f64(high) - to_f64(low)),
        _ => from_i128(to_i128(high).wrapping_sub(to_i128(low))),
    }
}

/// The low bits of a product do not depend on the higher bits of its factors, so the widest type serves for all.
#[inline]
pub const fn wrapping_multiply<T: Integer>(a: T, b: T) -> T {
    from_i128(to_i128(a).wrapping_mul(to_i128(b)))
}

#[inline]
pub const fn saturating_multiply<T: Integer>(a: T, b: T) -> T {
    match checked_multiply(a, b) {
        Some(product) => product,
        None if T::RANGE.min < 0 && (to_i128(a) < 0) != (to_i128(b) < 0) => T::LOWEST,
        None => T::HIGHEST,
    }
}

/// `-value`, which overflows for an unsigned integer other than zero.
#[inline]
pub const fn negate<T: Number>(value: T) -> T {
    match T::WITNESS {
        Witness::f64(is) => is.to_left(-is.to_right(value)),
        Witness::f32(is) => is.to_left(-is.to_right(value)),
        _ => subtract(from_i128(0), value),
    }
}

#[inline]
pub const fn abs<T: Number>(value: T) -> T {
    match T::WITNESS {
        Witness::f64(is) => is.to_left(is.to_right(value).abs()),
        Witness::f32(is) => is.to_left(is.to_right(value).abs()),
        _ if T::RANGE.min < 0 && to_i128(value) < 0 => negate(value),
        _ => value,
    }
}

/// `value` to a whole power, by squaring.
#[inline]
pub const fn pow<T: Number>(value: T, exponent: u32) -> T {
    let Some(top_bit) = exponent.checked_ilog2() else { return from_i128(1) };
    // The top bit stands for `value` itself. Each lower one doubles the exponent so far, and adds one if it is set.
    let mut power = value;
    let mut bit = top_bit;
    while bit > 0 {
        bit -= 1;
        power = multiply(power, power);
        if (exponent >> bit) & 1 == 1 {
            power = multiply(power, value);
        }
    }
    power
}

/// Halfway between two numbers, without overflow; an integer result is rounded toward zero.
#[inline]
pub const fn midpoint<T: Number>(a: T, b: T) -> T {
    match T::WITNESS {
        Witness::f64(is) => is.to_left(is.to_right(a).midpoint(is.to_right(b))),
        Witness::f32(is) => is.to_left(is.to_right(a).midpoint(is.to_right(b))),
        Witness::u128(is) => is.to_left(is.to_right(a).midpoint(is.to_right(b))),
        _ => from_i128(to_i128(a).midpoint(to_i128(b))),
    }
}
