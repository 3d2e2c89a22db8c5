//! Recovering the fraction that a double stands for.
//!
//! Units are defined by short decimals and small fractions, but stored as the nearest double. The stored inch over the
//! stored foot is not quite 1/12. There are three ways back to the fraction, for three needs:
//!
//! | Way | Finds | In | Cost |
//! |---|---|---|---|
//! | `whole_near` | a fraction with a usual denominator | the quotient of two sizes, for every conversion | an addition and a mask |
//! | [`short_decimal`] | the decimal that defines a unit | one size, before units are multiplied | a few divisions |
//! | `small_fraction_near` | any small fraction | the quotient of two irrational sizes, for integers | dozens of divisions |
//!
//! # Why none misses
//!
//! One rounding changes a number by at most 2⁻⁵³ of itself, which is between a half and one *ulp*, the step to the next
//! double. Each way accepts what the roundings before it can add up to.
//!
//! - A stored size has been rounded once, so its decimal must round to that very double.
//! - The quotient of two sizes, times a denominator, has been rounded four times: by up to three ulps, and then by half
//!   of one. It is a double, and so is the whole number that it stands for, so they are at most three ulps apart.
//! - A quotient of irrational sizes may be made of several, as in degrees per second, so it is allowed eight roundings.
//!
//! # Why a false find does no harm
//!
//! A number may lie that near a simple fraction by chance. The fraction is then wrong by no more than the allowance, so
//! a result is off by a few parts in 10¹⁶, as it might have been anyway. It is also rare: each try of `whole_near`
//! passes 8 of every 2²⁰ doubles, and the other two ways about one in a thousand.

mod continued;
mod decimal;
mod whole;

pub(super) use continued::small_fraction_near;
pub use decimal::{short_decimal, short_decimal_of_f32};
pub(crate) use whole::whole_near;
pub(super) use whole::{MOST_ULPS, nearest_whole};
