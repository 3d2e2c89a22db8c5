//! Conversion between two units that the compiler knows, so that only the arithmetic itself is left for run time.
//!
//! Each module uses only those above it.
//!
//! | Module | Job |
//! |---|---|
//! | `frame` | what a number is measured in and from, and the constants of a conversion |
//! | `refuse` | the compile error where an integer could round, and the panic where it does not fit |
//! | `float`, `integer`, `any` | one number from one frame to another |
//! | `whole` | the same, rounded to a whole number |
//! | `mixed`, `product`, `interpolate` | arithmetic on numbers in different frames |
//!
//! All of it is `const fn`, which can call no trait method and no closure. That accounts for four habits.
//!
//! - **`if const { … }` chooses the code.** A function is written once for floats and integers, and the compiler keeps
//!   the one branch that applies, even in a debug build. It still evaluates the `const` blocks of the others, so those
//!   must not fail for a type that never reaches them: see `frame::expect_affine`.
//! - **Integers travel as `i128`.** `number::to_i128` and `from_i128` are `as` casts that work on any `T`. A cast up and
//!   down again is optimized away, so `to_i128(value) as i32` costs what `value as i32` would. A `u128` above
//!   `i128::MAX` keeps its bits and looks negative, so `integer::sign_and_size` asks the type for its sign.
//! - **The width is chosen from the types, not the values.** `integer` takes the first of `i32`, `u32`, `i64` and `u64`
//!   in which no value of the operands' types could overflow on the way, and otherwise 256 bits. So a microcontroller
//!   links long division only if its types call for it.
//! - **`let … else` and `match` stand where `?` and `map` would.**

mod any;
pub mod float;
pub mod frame;
pub mod integer;
pub mod interpolate;
pub mod mixed;
pub mod product;
mod refuse;
pub mod whole;

pub use any::convert;
pub use frame::{Between, PointFrame};
pub(super) use refuse::refuse_rounding;
pub use refuse::{expect_fit, refuse_if};
pub use units_data::number::Rounding;
