//! `FromStr` and serde never guess, but their errors quote what was typed and offer what would have fitted.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use units::typed::QuantityErrorKind;
use units::{ConvertErrorKind, InferErrorKind, Registry, point, quantity, unit};

fn message<T: FromStr<Err: Display + Debug> + Debug>(text: &str) -> String {
    text.parse::<T>().unwrap_err().to_string()
}

#[test]
fn a_mismatch_says_which_word_was_read_as_what() {
    assert_eq!(
        message::<quantity!("mL")>("12 oz"),
        "cannot convert oz to mL: oz is a mass, mL is a volume; here `oz` is the ounce; did you mean `12 floz`?"
    );
    let message = message::<quantity!("m/s")>("5 M/S");
    assert!(message.starts_with("cannot convert M/S to m/s: "), "{message}");
    assert!(message.ends_with("`S` is the siemens; did you mean `5 m/s`?"), "{message}");
}

#[test]
fn a_real_mismatch_is_offered_nothing() {
    assert_eq!(message::<quantity!("m")>("3 kg"), "cannot convert kg to m: kg is a mass, m is a length");
}

#[test]
fn an_offer_is_one_that_the_type_takes() {
    assert!(message::<point!("degC")>("20 C").ends_with("`20 degC`"));
    assert!(message::<quantity!("K")>("20 C").ends_with("did you mean `20 delta_degC`?"));
    assert!(message::<quantity!("ohm")>("4k7").ends_with("did you mean `4.7 kohm`?"));
    assert!(message::<quantity!("W")>("5 mw").ends_with("did you mean `5 MW` or `5 mW`?"));
}

#[test]
fn an_error_with_an_offer_keeps_its_kind_and_its_cause() {
    let mismatch = "20 C".parse::<point!("degC")>().unwrap_err();
    assert_eq!(mismatch.kind(), QuantityErrorKind::WrongUnit);
    assert_eq!(mismatch.convert_error().unwrap().units(), (unit!("C"), unit!("degC")));
    let unreadable = "5 blorp".parse::<quantity!("m")>().unwrap_err();
    assert_eq!((unreadable.kind(), unreadable.parse_error().unwrap().span()), (QuantityErrorKind::Unreadable, 2..7));
}

#[test]
fn serde_offers_the_same() {
    let error = serde_json::from_str::<quantity!("s")>("\"15m\"").unwrap_err().to_string();
    assert!(error.contains("did you mean `15 min`?"), "{error}");
}

#[test]
fn a_message_is_one_line_whatever_the_text() {
    for text in ["20\nC", "20 C\n", &format!("{:>60}", "20 C")] {
        let message = message::<point!("degC")>(text);
        assert!(message.starts_with("cannot convert C to degC") && !message.contains('\n'), "{message}");
    }
}

#[test]
fn inference_that_finds_nothing_gives_the_ordinary_fault() {
    let error = Registry::new().infer("1 kg", unit!("N")).unwrap_err();
    assert!(matches!(error.convert_error().unwrap().kind(), ConvertErrorKind::NeedsAssumption(_)));
    let error = Registry::new().infer("5 blorp", unit!("m")).unwrap_err();
    assert_eq!((error.kind(), error.parse_error().unwrap().span()), (InferErrorKind::Unreadable, 2..7));
}
