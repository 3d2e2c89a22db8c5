//! Typed fields under serde.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::typed::{BaseUnit, Scaled};
use units::{point, quantity};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Config {
    runway: quantity!("m"),
    oil: point!("degC", f32),
    trigger: quantity!("mV", i16),
}

const CONFIG: Config =
    Config { runway: quantity!(3048 "m"), oil: point!(110.1 "degC", f32), trigger: quantity!(-1500 "mV", i16) };

#[test]
fn people_get_strings_and_may_write_any_unit() {
    assert_eq!(
        serde_json::to_string(&CONFIG).unwrap(),
        r#"{"runway":"3048 m","oil":"110.1 degC","trigger":"-1500 mV"}"#
    );
    let text = r#"{"runway": "10000 ft", "oil": "230.18 °F", "trigger": "-1.5 V"}"#;
    assert_eq!(serde_json::from_str::<Config>(text).unwrap(), CONFIG);
}

#[test]
fn a_wrong_or_missing_unit_is_explained() {
    let message = |text| serde_json::from_str::<quantity!("m")>(text).unwrap_err().to_string();
    assert!(message(r#""3 kg""#).contains("kg is a mass"));
    assert!(message("3").contains(r#"expected a string with a unit, such as "10 m""#));
    assert!(serde_json::to_string(&quantity!(f64::NAN "m")).is_err());
}

fn reads_back<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: T) {
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
}

#[test]
fn integers_read_back_in_a_unit_that_no_decimal_gives() {
    units::dimension!(Pixel = "px");
    reads_back(Scaled::<quantity!("V", u16), 5, 1023>::new(512));
    reads_back(Scaled::<quantity!("s", u64), 1, 72_000_000>::new(u64::MAX));
    reads_back(Scaled::<quantity!("m", u64), 1, 3>::new(10_u64.pow(16)));
    reads_back(Scaled::<BaseUnit<Pixel, i32>, 16>::new(4) / quantity!(1 "in", i32));
}

#[test]
fn floats_read_back_to_the_bit() {
    let mut random = fastrand::Rng::with_seed(10);
    for _ in 0..2000 {
        let (double, single) = (f64::from_bits(random.u64(..0x7ff << 52)), f32::from_bits(random.u32(..0xff << 23)));
        reads_back(quantity!(double "lb/ft^3"));
        reads_back(point!(double "degF"));
        reads_back(quantity!(single "deg/s", f32));
    }
}

#[test]
fn the_compact_form_is_the_number_and_its_unit() {
    let bytes = postcard::to_allocvec(&quantity!(3 "km", u8)).unwrap();
    // The number; 1000.0; the bases, with the meter in the lowest bits; no mark.
    assert_eq!(bytes, [&[3][..], &1000_f64.to_le_bytes(), &[1, 0]].concat());
    assert_eq!(postcard::from_bytes::<quantity!("km", u8)>(&bytes).unwrap(), quantity!(3 "km", u8));
    assert_eq!(postcard::from_bytes::<quantity!("hm", u8)>(&bytes).unwrap(), quantity!(3 "km", u8));
    assert!(postcard::from_bytes::<quantity!("m", u8)>(&bytes).is_err());
    assert!(postcard::from_bytes::<quantity!("kg", u8)>(&bytes).is_err());
}
