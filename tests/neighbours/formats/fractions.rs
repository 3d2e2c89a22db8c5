//! A bare number in a field of `%` or `ppm`.

use units::quantity;
use units::typed::QuantityErrorKind;

use crate::{Format, Row};

type Percent = quantity!("%");

#[test]
fn up_to_one_it_is_the_ratio() {
    assert_eq!("0.8".parse(), Ok(quantity!(80 "%")));
    assert_eq!("1".parse(), Ok(quantity!(100 "%", u8)));
    assert_eq!("-1/4".parse(), Ok(quantity!(-25 "%")));
    assert_eq!(serde_json::from_str::<Percent>("0.8").unwrap(), quantity!(80 "%"));
}

#[test]
fn above_one_it_is_refused() {
    for text in ["80", "-80", "1.01", " 8e1 ", "3/2", "1,000.5", "８０"] {
        assert_eq!(text.parse::<Percent>().unwrap_err().kind(), QuantityErrorKind::Ambiguous, "{text}");
    }
    assert!("400".parse::<quantity!("ppm", u64)>().is_err());
    assert!("45".parse::<quantity!("mg/100g")>().is_err());
    for (format, file) in [
        (Format::Json, r#"{"first": 80}"#),
        (Format::Json, r#"{"first": "80"}"#),
        (Format::Yaml, "first: 80.5"),
        (Format::Ron, "(first: 80)"),
        (Format::Xml, "<row><first>80</first></row>"),
        (Format::Csv, "first\n80"),
    ] {
        let error = format.read::<Row<Percent>>(file.as_bytes()).unwrap_err();
        assert!(error.to_string().contains("a bare 80"), "{format:?}: {error}");
    }
}

#[test]
fn the_error_shows_how_to_write_it() {
    let message = "80".parse::<Percent>().unwrap_err().to_string();
    assert_eq!(message, "a bare 80 would be 8000 %: write `80 %` or `0.8`, or else `8000 %`");
    let message = "400".parse::<quantity!("ppm")>().unwrap_err().to_string();
    assert_eq!(message, "a bare 400 would be 400000000 ppm: write `400 ppm` or `0.0004`, or else `400000000 ppm`");
    let message = "150".parse::<Percent>().unwrap_err().to_string();
    assert_eq!(message, "a bare 150 would be 15000 %: write `150 %` or `15000 %`");
}

#[test]
fn a_unit_settles_it() {
    assert_eq!("150 %".parse(), Ok(quantity!(150 "%")));
    assert_eq!("1.5 m/m".parse(), Ok(quantity!(150 "%")));
}

#[test]
fn a_fraction_that_is_spelled_as_a_bare_number_still_opens() {
    let spelled = quantity!(150 "%").spelled_in(&"1".parse().unwrap()).unwrap();
    assert_eq!((spelled.to_string(), serde_json::to_value(&spelled).unwrap()), ("1.5".into(), "150 %".into()));
}

#[test]
fn other_pure_numbers_take_any_size() {
    assert_eq!("80".parse(), Ok(quantity!(80 "1")));
    let pitch = quantity!(18 "in/ft");
    assert_eq!(pitch.to_string().parse(), Ok(pitch));
}
