//! Quantities whose dimension the compiler checks.
//!
//! A [`Quantity`] is a bare number at run time. Its type holds the dimension and the size of the unit, and
//! [`quantity!`](crate::quantity) writes that type from the same strings that the rest of the crate reads.
//!
//! ```
//! use units::quantity;
//!
//! type Speed = quantity!("m/s");
//!
//! let speed: Speed = quantity!(100 "m") / quantity!(10 "s");
//! assert_eq!(speed.value_in::<quantity!("km/h")>(), 36.0);
//! assert_eq!(speed, "36 km/h".parse::<Speed>()?);
//! # Ok::<(), units::typed::QuantityError>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | name a unit, or write a value | [`quantity!`](crate::quantity), or an alias such as [`Meters`] |
//! | drop or put on a kind, such as the CO₂ of `t CO2` | [`without_kind`](Quantity::without_kind), [`with_kind`](Quantity::with_kind) |
//! | hold a temperature, a gauge pressure, a level or an altitude | [`point!`](crate::point) and [`Point`] |
//! | hold a raw number from a bus or a register | [`signal!`](crate::signal) and [`Signal`] |
//! | hold a vector, a matrix or a complex number | [`storage`] |
//! | hold a fixed-point number, a dual number or one of your own | [`scalar`] |
//! | use a physical constant | [`constants`] |
//! | interpolate in a table | [`Lookup`], or for several keys [`Grid`] |
//! | keep a const table in the units of its source | [`table!`](crate::table) |
//! | print in a chosen unit, or read one of a few, with no table linked | [`show!`](crate::show), [`spellings!`](crate::spellings) |
//! | be generic over the unit | [`Scale`], with an alias such as [`Length`] |
//! | be generic over the dimension | [`Multiply`], [`Divide`], [`Raise`], [`TakeRoot`], [`AnyQuantity`] |
//! | declare units of your own | [`Scaled`], [`Product`], [`Quotient`], [`Inverse`], [`Raised`], [`StoredAs`] |
//! | declare bases and origins of your own | [`dimension!`](crate::dimension), [`origin!`](crate::origin) |

mod aliases;
pub(crate) mod bridge;
pub mod constants;
mod convert;
mod dimension;
mod interop;
mod kind;
mod lookup;
pub(crate) mod macros;
mod marker;
mod number;
mod overflow;
mod physical;
mod point;
mod quantity;
mod references;
pub mod scalar;
mod scale;
mod signal;
mod spellings;
mod stated;
pub mod storage;
pub(crate) mod table;
mod value;
pub(crate) mod write;

pub use aliases::*;
pub use bridge::{QuantityError, QuantityErrorKind};
/// How [`Quantity::convert_rounded`] and its kin round.
///
/// ```
/// use units::quantity;
/// use units::typed::Rounding;
///
/// let ticks: quantity!("ms", u32) = quantity!(1200 "us", u32).convert_rounded(Rounding::Ceil);
/// assert_eq!(ticks, quantity!(2 "ms", u32));
/// ```
///
pub use convert::Rounding;
pub use dimension::half::PlusHalf;
pub(crate) use dimension::own::OwnPower;
pub use dimension::own::{BaseDimension, NoOwn, Own};
pub use dimension::{
    Dim, Dimension, Divide, IsBuiltIn, IsDimensionless, Multiply, OfAmpere, OfCandela, OfCount, OfCurrency, OfKelvin,
    OfKilogram, OfMeter, OfMole, OfRadian, OfSecond, Raise, SameAs, TakeHalfPower, TakeRoot,
};
pub use lookup::{Grid, GridKey, Lookup};
#[cfg(feature = "alloc")]
pub use lookup::{OwnedGrid, OwnedLookup, RowsError};
pub use number::{Float, Integer, Number};
pub use point::level::Level;
pub use point::origin::{Absolute, Atmosphere, CelsiusZero, FahrenheitZero, IsAbsolute, Origin, SameDatum};
pub use point::{AnyPoint, Point};
pub use quantity::{AnyQuantity, Quantity};
pub use scale::{Factor, Per, Pow, Ratio, Root, Scale, Si, Times};
pub use signal::{Calibration, Linear, Signal};
pub use spellings::{Spellings, SpellingsError};
pub use value::AnyValue;

mod sealed {
    pub trait Sealed {}

    /// Keeps users from declaring two datums the same, which would give wrong numbers.
    pub trait Same<Other> {}

    impl<T> Same<T> for T {}
}
