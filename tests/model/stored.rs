use fastrand::Rng;
use serde::Serialize;
use serde::de::DeserializeOwned;
use units::*;

use crate::properties::wild_unit;
use crate::{m, u};

fn both_ways<T: Serialize + DeserializeOwned>(value: &T) -> [T; 2] {
    let text = serde_json::to_string(value).unwrap();
    let from_text = serde_json::from_str(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
    [from_text, postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()]
}

#[test]
fn the_text_form_is_pinned() {
    let speed = m("2.5 km/h");
    let all = (speed.unit(), speed.unit().to_unit(), speed, speed.to_compact(), speed.to_fixed(), m("1800 $/oz{gold}"));
    assert_eq!(
        serde_json::to_string(&all).unwrap(),
        r#"["km/h","km/h","2.5 km/h","2.5 km/h","2.5 km/h","1800 $/oz{gold}"]"#
    );
    let uncertain = m("9.80665 m").with_uncertainty(0.123);
    assert_eq!(
        serde_json::to_string(&(uncertain, uncertain.to_compact())).unwrap(),
        r#"["9.80665+/-0.123 m","9.80665+/-0.123 m"]"#
    );
}

#[test]
fn the_compact_form_is_pinned() {
    fn bytes(value: impl Serialize) -> Vec<u8> {
        postcard::to_allocvec(&value).unwrap()
    }
    // Postcard writes floats little-endian, and integers seven bits to a byte. m/s is 0xf1, and EUR is 0x46455552.
    let (narrow, wide) = ([0, 0, 0x7a, 0x44, 0xf1, 0x01], [0, 0, 0, 0, 0, 0x40, 0x8f, 0x40, 0xf1, 0x01, 0]);
    let (two, half) = ([0, 0, 0, 0, 0, 0, 0, 0x40], [0, 0, 0, 0, 0, 0, 0xe0, 0x3f]);
    let speed = m("2 km/s");
    assert_eq!(bytes(speed.unit().to_unit()), narrow);
    assert_eq!(bytes(speed.unit()), wide);
    assert_eq!(bytes(speed.to_compact()), [&two[..], &narrow].concat());
    assert_eq!(bytes(speed), [&two[..], &wide].concat());
    assert_eq!(bytes(speed.to_fixed()), bytes(speed));
    assert_eq!(bytes(speed.with_uncertainty(0.5)), [&two[..], &half, &wide].concat());
    assert_eq!(
        bytes(speed.with_uncertainty(0.5).to_compact()),
        [&[0, 0, 0, 0x40, 0, 0, 0, 0x3f], &narrow[..]].concat()
    );
    assert_eq!(bytes(u("EUR"))[8..], [0x80, 0x80, 0x80, 0x08, 0xd2, 0xaa, 0x95, 0xb2, 0x04]);
}

#[test]
fn any_value_comes_back_to_the_bit() {
    fn check<M: AnyMeasurement + Serialize + DeserializeOwned>(original: M) {
        if original.is_valid() {
            for copy in both_ways(&original) {
                let bits = |it: M| (it.value().to_bits(), it.uncertainty().to_bits(), it.unit());
                assert_eq!(bits(copy), bits(original));
            }
        }
    }
    let mut rng = Rng::with_seed(12);
    let named =
        ["m", "1", "%", "degF", "dBm", "$", "EUR/kWh", "1/s", "0.25 m", "1000", "lb/ft^3", "defunit", "deg"].map(u);
    for _ in 0..3000 {
        let unit = if rng.bool() { rng.choice(named).unwrap() } else { wild_unit(&mut rng) };
        let mut number = || match rng.u8(..4) {
            0 => rng.choice([0.0, -0.0, 1.0, 5e-324, f64::MAX, f64::INFINITY, f64::NEG_INFINITY]).unwrap(),
            1 => f64::from_bits(rng.u64(..)),
            _ => (rng.f64() - 0.5) * 1e4,
        };
        let measurement = PreciseUncertainMeasurement::new(number(), number(), unit);
        if !unit.multiplier().is_normal() {
            continue;
        }
        check(measurement);
        check(measurement.to_compact());
        check(measurement.to_plain());
        check(measurement.to_plain().to_compact());
        check(measurement.to_fixed());
        if unit.is_valid() {
            assert_eq!(both_ways(&unit), [unit; 2]);
        }
    }
}

#[test]
fn text_is_anything_that_the_grammar_reads() {
    assert_eq!(serde_json::from_str::<Measurement>(r#""two and a half hours""#).unwrap(), m("150 min"));
    assert_eq!(serde_json::from_reader::<_, PreciseUnit>(&br#""\u00b5m""#[..]).unwrap(), u("um"));
}

#[test]
fn bad_data_is_an_error_that_names_the_cause() {
    let message = |json| serde_json::from_str::<PreciseMeasurement>(json).unwrap_err().to_string();
    assert!(message(r#""3 meetr""#).contains("did you mean"));
    assert!(message("3").contains(r#"a string such as "10 m""#));
    let no_unit = postcard::to_allocvec(&(1f32, u32::MAX - 1)).unwrap();
    assert!(postcard::from_bytes::<Unit>(&no_unit).is_err());
}

#[test]
fn only_the_compact_form_holds_what_is_not_a_number() {
    for odd in [m("1 m") + m("1 s"), f64::NAN * u("m")] {
        assert!(serde_json::to_string(&odd).unwrap_err().to_string().contains("would not read back"));
        let copy: PreciseMeasurement = postcard::from_bytes(&postcard::to_allocvec(&odd).unwrap()).unwrap();
        assert_eq!((copy.value().to_bits(), copy.unit().key()), (odd.value().to_bits(), odd.unit().key()));
    }
}
