//! JSON schemas.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use units::typed::{BaseUnit, Meters, Product};
use units::{Interval, PreciseUncertainMeasurement, Spelled, Unit, bare, point, quantity, signal};

/// Checks that the example of `T` reads as a `T`, and gives its unit.
fn unit_of<T: JsonSchema + DeserializeOwned>() -> Value {
    let schema = schema_for!(T).to_value();
    assert!(serde_json::from_value::<T>(schema["examples"][0].clone()).is_ok(), "{schema}");
    schema["x-unit"].clone()
}

#[test]
fn a_schema_names_the_unit_and_its_example_reads() {
    units::dimension!(Pixel = "px");
    assert_eq!(unit_of::<quantity!("km/h")>(), "km/h");
    assert_eq!(unit_of::<quantity!("mV", i8)>(), "mV");
    assert_eq!(unit_of::<quantity!("%")>(), "%");
    assert_eq!(unit_of::<quantity!("1")>(), "1");
    assert_eq!(unit_of::<quantity!("deg")>(), "deg");
    assert_eq!(unit_of::<point!("degF", f32)>(), "degF");
    assert_eq!(unit_of::<signal!("degC", u8, offset = -40)>(), "degC");
    assert_eq!(unit_of::<BaseUnit<Pixel, u16>>(), "px");
    assert_eq!(unit_of::<Spelled<Meters>>(), "m");
    let leg = unit_of::<Product<quantity!("mph"), quantity!("min")>>();
    assert_eq!(leg.as_str().unwrap().parse(), Ok(units::unit!("mph*min")));
    assert_eq!(
        [unit_of::<Unit>(), unit_of::<PreciseUncertainMeasurement>(), unit_of::<Interval>()],
        [Value::Null, Value::Null, Value::Null]
    );
}

#[test]
fn each_field_has_its_own_schema() {
    #[derive(serde::Deserialize, JsonSchema)]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Settings {
        /// How fast it may go.
        top_speed: quantity!("km/h"),
        charge: quantity!("%"),
        wind: quantity!("m/s", [f64; 2]),
        #[serde(with = "units::bare")]
        #[schemars(with = "Vec<bare::Schema<quantity!(\"mV\", i16)>>")]
        cells: Vec<quantity!("mV", i16)>,
    }
    let schema = schema_for!(Settings).to_value();
    let field = |name: &str| &schema["properties"][name];
    let top_speed =
        json!({"type": "string", "description": "How fast it may go.", "examples": ["10 km/h"], "x-unit": "km/h"});
    assert_eq!(field("top_speed"), &top_speed);
    assert_eq!((&field("charge")["type"], &field("charge")["maximum"]), (&json!(["string", "number"]), &json!(1)));
    assert_eq!(field("wind")["prefixItems"][0]["maxItems"], 2);
    assert_eq!(field("wind")["prefixItems"][1]["examples"], json!(["m/s"]));
    assert_eq!(field("cells")["items"]["type"], json!(["integer", "string"]));
    assert_eq!(field("cells")["items"]["x-unit"], "mV");

    let written = SchemaSettings::default().for_serialize().into_generator().into_root_schema_for::<Settings>();
    assert_eq!(written.pointer("/properties/charge/type").unwrap(), "string");
    assert_eq!(written.pointer("/properties/cells/items/type").unwrap(), "integer");
}
