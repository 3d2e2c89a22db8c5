//! Stores a typed value as its number alone, for `#[serde(with = "units::bare")]`. Needs the feature `serde`.
//!
//! **Such a file does not record its unit.** The number is in the unit of the field's type, so changing that type from
//! feet to meters silently changes what every stored file means. Use this for files that already hold bare numbers, and
//! put the unit in the field's name.
//!
//! ```
//! use units::quantity;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Car {
//!     #[serde(with = "units::bare")]
//!     length_meters: quantity!("m"),
//!     #[serde(with = "units::bare")]
//!     limits_mph: Vec<quantity!("mph", u8)>,
//!     #[serde(with = "units::bare", default)]
//!     charge_percent: Option<quantity!("%")>,
//! }
//!
//! let car: Car = serde_json::from_str(r#"{"length_meters": "10 ft", "limits_mph": [30, 55], "charge_percent": 80}"#)?;
//! assert_eq!(car.charge_percent, Some(quantity!(80 "%")));
//! assert_eq!(serde_json::to_string(&car)?, r#"{"length_meters":3.048,"limits_mph":[30,55],"charge_percent":80.0}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! It serves quantities, points, signals and vectors, also inside `Option`, `Box`, `Vec`, `VecDeque`, slices, arrays,
//! tuples and the values of maps. [Stored formats](crate::guide::formats#bare-numbers) has the rules.

mod containers;

use serde::{Deserializer, Serializer};
pub(crate) use traits::{DeserializeBare, SerializeBare};

/// Users cannot name these, which seals them.
mod traits {
    use serde::{Deserializer, Serializer};

    #[diagnostic::on_unimplemented(
        message = "`units::bare` cannot write a `{Self}`",
        note = "it takes typed values, and `Option`, `Vec`, arrays, tuples and maps of them; in a struct, mark each field"
    )]
    pub trait SerializeBare {
        fn serialize_bare<W: Serializer>(&self, to: W) -> Result<W::Ok, W::Error>;
    }

    #[diagnostic::on_unimplemented(
        message = "`units::bare` cannot read a `{Self}`",
        note = "it takes typed values, and `Option`, `Vec`, arrays, tuples and maps of them; in a struct, mark each field"
    )]
    pub trait DeserializeBare<'de>: Sized {
        fn deserialize_bare<R: Deserializer<'de>>(from: R) -> Result<Self, R::Error>;
    }
}

/// Writes the number of each typed value in `value`, in the unit of its type.
///
/// ```
/// let json = units::bare::serialize(&units::point!(21.5 "degC"), serde_json::value::Serializer)?;
/// assert_eq!(json, 21.5);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// # Errors
///
/// Those of the format.
pub fn serialize<T: SerializeBare + ?Sized, W: Serializer>(value: &T, serializer: W) -> Result<W::Ok, W::Error> {
    value.serialize_bare(serializer)
}

/// Reads a number as being in the unit of its type. A format for people may also hold text with any unit.
///
/// ```
/// use units::quantity;
///
/// let spans: [quantity!("m"); 2] = units::bare::deserialize(serde_json::json!([18, "2 km"]))?;
/// assert_eq!(spans, [quantity!(18 "m"), quantity!(2000 "m")]);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// # Errors
///
/// If the storage cannot hold the number, or the text does not read as that type.
pub fn deserialize<'de, T: DeserializeBare<'de>, R: Deserializer<'de>>(deserializer: R) -> Result<T, R::Error> {
    T::deserialize_bare(deserializer)
}

/// Stands for a bare `T` in a JSON schema: a number, with the unit of `T` named. Needs the feature `schemars`.
///
/// schemars takes the `with` of serde for a type, so a bare field needs one of its own:
/// `#[schemars(with = "units::bare::Schema<Meters>")]`. For a container, put this inside it.
///
/// ```
/// use units::bare::Schema;
/// use units::typed::Meters;
///
/// let schema = schemars::schema_for!(Vec<Schema<Meters>>);
/// assert_eq!(schema.pointer("/items/x-unit").unwrap(), "m");
/// ```
#[cfg(feature = "schemars")]
pub struct Schema<T>(core::marker::PhantomData<T>);
