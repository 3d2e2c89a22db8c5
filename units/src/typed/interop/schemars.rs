//! JSON schemas that name a field's unit and give an example.
//!
//! The unit is in `x-unit` as well as in the description, because a field's doc comment replaces that.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Serialize;

use crate::bare;
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::stored::Stored;
use crate::typed::bridge::{TypeUnit, fraction};
use crate::typed::number::{self, Number};
use crate::typed::storage::AnyStorage;
use crate::typed::value::{AnyValue, from_number};
use crate::typed::{Calibration, Dimension, Origin, Point, Quantity, Scale, Signal};
use crate::unit::{PreciseUnit, Unit};
use crate::{Interval, Spelled};

/// Ten of a `V`, as it is stored. Unlike `Display`, that keeps the type's own unit whatever it is.
fn example_of<V: AnyValue + Serialize>() -> String {
    struct AsStored<V>(V);

    impl<V: Serialize> fmt::Display for AsStored<V> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.serialize(f)
        }
    }

    AsStored(from_number::<V>(number::from_i128(10))).to_string()
}

fn unit_of<V: AnyValue + Serialize>() -> String {
    example_of::<V>().strip_prefix("10").map(str::trim).filter(|unit| !unit.is_empty()).unwrap_or("1").into()
}

/// A string in any unit that converts to that of `V`. A pure number may also be a bare one.
fn with_unit<V: AnyValue + Serialize>(example: &str, generator: &SchemaGenerator) -> Schema {
    let (type_unit, unit) = (const { TypeUnit::of::<V>() }, unit_of::<V>());
    let mut schema = json_schema!({
        "type": "string",
        "description": format!("A value in {unit} or in any unit that converts to it, such as \"{example}\"."),
        "examples": [example],
        "x-unit": unit,
    });
    if type_unit.is_pure_number() && generator.contract().is_deserialize() {
        schema.insert("type".into(), ["string", "number"].into());
        if fraction::is_fraction(type_unit.unit) {
            schema.insert("minimum".into(), (-1).into());
            schema.insert("maximum".into(), 1.into());
        }
    }
    schema
}

fn of_number<V: AnyValue + Serialize>(generator: &SchemaGenerator) -> Schema {
    with_unit::<V>(&example_of::<V>(), generator)
}

/// The schema of the `numbers` alone, which are in the unit of `V`. One number may also be read from text with a unit.
fn without_unit<V: AnyValue + Serialize>(mut numbers: Schema, generator: &SchemaGenerator) -> Schema {
    let unit = unit_of::<V>();
    let name = numbers.get("type").and_then(|name| name.as_str()).map(String::from);
    if let Some(name @ ("number" | "integer")) = name.as_deref() {
        numbers.insert("examples".into(), [10].into());
        if generator.contract().is_deserialize() {
            numbers.insert("type".into(), [name, "string"].into());
        }
    }
    numbers.insert("description".into(), format!("In {unit}.").into());
    numbers.insert("x-unit".into(), unit.into());
    numbers
}

/// Each row has a type and its schema, which is written where it is used and not under a name.
macro_rules! schemas {
    ($(impl[$($generics:tt)*] $Type:ty => $name:expr, |$generator:pat_param| $schema:expr;)*) => {$(
        /// Needs the feature `schemars`.
        impl<$($generics)*> JsonSchema for $Type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
    (text: $($Type:ident)*) => {
        schemas! {$(
            impl[] $Type => stringify!($Type), |_| json_schema!({
                "type": "string",
                "description": format!("Text such as \"{}\".", Self::EXAMPLE),
                "examples": [Self::EXAMPLE],
            });
        )*}
    };
}

schemas! {
    text: Unit PreciseUnit Measurement PreciseMeasurement FixedMeasurement FixedPreciseMeasurement UncertainMeasurement
    PreciseUncertainMeasurement Interval
}

schemas! {
    impl[D: Dimension, S: Scale, T: AnyStorage + JsonSchema] Quantity<D, S, T> => "Quantity", |generator| {
        if T::AS_NUMBER.is_some() {
            return of_number::<Quantity<D, S>>(generator);
        }
        let unit = unit_of::<Quantity<D, S>>();
        json_schema!({
            "type": "array",
            "description": format!("The numbers, and then their unit: {unit} or any that converts to it."),
            "prefixItems": [generator.subschema_for::<T>(), { "type": "string", "examples": [unit] }],
            "minItems": 2,
            "maxItems": 2,
            "x-unit": unit,
        })
    };
    impl[D: Dimension, S: Scale, O: Origin<D>, T: Number] Point<D, S, O, T> => "Point",
        |generator| of_number::<Point<D, S, O>>(generator);
    impl[U: AnyValue + Serialize, T: Number, C: Calibration] Signal<U, T, C> => "Signal",
        |generator| with_unit::<U>(&Self::from_raw(number::from_i128(10)).to_string(), generator);
    impl[T: JsonSchema] Spelled<T> => T::schema_name(), |generator| {
        let mut schema = T::json_schema(generator);
        schema.insert("type".into(), "string".into());
        schema
    };

    impl[D: Dimension, S: Scale, T: AnyStorage + JsonSchema] bare::Schema<Quantity<D, S, T>> => "Quantity",
        |generator| without_unit::<Quantity<D, S>>(T::json_schema(generator), generator);
    impl[D: Dimension, S: Scale, O: Origin<D>, T: Number + JsonSchema] bare::Schema<Point<D, S, O, T>> => "Point",
        |generator| without_unit::<Point<D, S, O>>(T::json_schema(generator), generator);
    impl[U: AnyValue + Serialize, T: Number, C: Calibration] bare::Schema<Signal<U, T, C>> => "Signal", |generator| {
        let mut schema = without_unit::<U>(json_schema!({ "type": ["number", "string"] }), generator);
        let example = Signal::<U, T, C>::from_raw(number::from_i128(10));
        schema.insert("examples".into(), [example.to_string()].into());
        schema
    };
}
