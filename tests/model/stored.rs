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

#[test]
fn a_compact_value_opens_whatever_its_uncertainty() {
    let from_text: UncertainMeasurement = serde_json::from_str(r#""299792450+/-1 m/s""#).unwrap();
    let bytes = postcard::to_allocvec(&(299_792_448_f32, 1_f32, 1_f32, 0xf1_u32)).unwrap();
    for stored in [from_text, postcard::from_bytes(&bytes).unwrap()] {
        assert_eq!((stored.value(), stored.uncertainty()), (299_792_448.0, 1.0));
    }
}

#[test]
fn either_form_comes_back_through_the_buffers_of_serde() {
    #[derive(Serialize, serde::Deserialize, PartialEq, Debug, Clone, Copy)]
    struct All {
        units: (Unit, PreciseUnit),
        plain: (Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement),
        uncertain: (UncertainMeasurement, PreciseUncertainMeasurement),
        height: quantity!("cm"),
        voltage: quantity!("mV", i32),
        share: quantity!("%", f32),
        temperature: point!("degC"),
    }
    #[derive(Serialize, serde::Deserialize, PartialEq, Debug)]
    #[serde(tag = "kind")]
    enum Tagged {
        Only { all: All },
    }
    #[derive(Serialize, serde::Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Untagged {
        Time(quantity!("s")),
        Length(quantity!("m")),
        All(All),
    }
    #[derive(Serialize, serde::Deserialize, PartialEq, Debug)]
    struct Flattened {
        #[serde(flatten)]
        all: All,
    }
    fn check<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: T) {
        assert_eq!(rmp_serde::from_slice::<T>(&rmp_serde::to_vec_named(&value).unwrap()).unwrap(), value);
        assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
    }
    let (mass, price) = (m("2.5 lb"), m("3 EUR/kg"));
    let all = All {
        units: (mass.unit().to_unit(), price.unit()),
        plain: (mass.to_compact(), price, mass.to_compact().to_fixed(), price.to_fixed()),
        uncertain: (mass.with_uncertainty(0.5).to_compact(), price.with_uncertainty(0.5)),
        height: quantity!(180 "cm"),
        voltage: quantity!(-5 "mV", i32),
        share: quantity!(5 "%", f32),
        temperature: point!(20 "degC"),
    };
    check(Tagged::Only { all });
    check(Flattened { all });
    check(Untagged::All(all));
    check(Untagged::Length(quantity!(2 "m")));
}

#[test]
fn a_typed_pure_number_reads_a_bare_one_as_it_would_the_text() {
    use serde_json::from_str;

    assert_eq!(from_str::<quantity!("1")>("0.8").unwrap().value(), 0.8);
    assert_eq!(from_str::<quantity!("1")>("0.0").unwrap().value(), 0.0);
    assert_eq!(from_str::<quantity!("1", f32)>("-3").unwrap().value(), -3.0);
    assert_eq!(from_str::<quantity!("1", u64)>("18446744073709551615").unwrap().value(), u64::MAX);
    assert_eq!(from_str::<quantity!("%", i32)>("0.29").unwrap(), quantity!(29 "%", i32));
    assert_eq!(from_str::<quantity!("%")>(r#""80 %""#).unwrap(), quantity!(80 "%"));
    assert!(from_str::<quantity!("1", i32)>("0.5").is_err() && from_str::<quantity!("1", u8)>("-1").is_err());
    assert!(from_str::<quantity!("m")>("0.8").unwrap_err().to_string().contains("a string with a unit"));
    assert!(from_str::<quantity!("rad")>("0.8").is_err());
}
