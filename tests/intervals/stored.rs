//! The stored formats of an interval, which must keep opening.

use units::{Interval, unit};

#[test]
fn formats_for_people_hold_the_text() {
    for text in ["10 to 20 m", "<0.5 mg/L", ">=3 kg", ">1 to <5 %", "-40 to 85 degC", "3 kg", "-inf to inf m"] {
        let (interval, json) = (text.parse::<Interval>().unwrap(), format!("\"{text}\""));
        assert_eq!(serde_json::to_string(&interval).unwrap(), json);
        assert_eq!(serde_json::from_str::<Interval>(&json).unwrap(), interval);
    }
}

fn bytes(lower: f64, upper: f64, includes: [u8; 2]) -> Vec<u8> {
    let unit = postcard::to_allocvec(&unit!("km")).unwrap();
    [&lower.to_le_bytes()[..], &upper.to_le_bytes(), &includes, &unit].concat()
}

#[test]
fn binary_formats_hold_both_ends_whether_each_is_included_and_the_unit() {
    for (text, bytes) in [("1 to <2 km", bytes(1.0, 2.0, [1, 0])), ("<=2 km", bytes(f64::NEG_INFINITY, 2.0, [0, 1]))] {
        let interval: Interval = text.parse().unwrap();
        assert_eq!(postcard::to_allocvec(&interval).unwrap(), bytes);
        assert_eq!(postcard::from_bytes::<Interval>(&bytes).unwrap(), interval);
    }
    assert!(postcard::from_bytes::<Interval>(&bytes(2.0, 1.0, [1, 1])).is_err());
    assert!(postcard::from_bytes::<Interval>(&bytes(f64::NAN, 1.0, [1, 1])).is_err());
}

#[test]
fn a_tagged_enum_holds_one_in_either_format() {
    #[derive(serde::Serialize, serde::Deserialize, PartialEq, Debug)]
    #[serde(tag = "type")]
    enum Limit {
        Rated { range: Interval },
    }
    let limit = Limit::Rated { range: "<85 degC".parse().unwrap() };
    assert_eq!(rmp_serde::from_slice::<Limit>(&rmp_serde::to_vec_named(&limit).unwrap()).unwrap(), limit);
    assert_eq!(toml::from_str::<Limit>(&toml::to_string(&limit).unwrap()).unwrap(), limit);
}
