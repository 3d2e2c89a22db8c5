//! Raw numbers with a scale and an offset. `tests/exact/signals.rs` has their arithmetic.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any, assert_type_eq_all};
use units::typed::{BaseUnit, QuantityErrorKind, Rounding};
use units::{PreciseMeasurement, dimension, measure, point, quantity, show, signal};

type Current = signal!("A", u16, scale = 0.05, offset = -1600);
type Coolant = signal!("degC", u8, offset = -40);
type Throttle = signal!("%", u8, scale = 100 / 255);
type Gain = signal!("1", u16, scale = 0.01);
type Time = signal!("s", u64, scale = 1e-9);
type Level = signal!("V", f32, scale = 2, offset = -1);

assert_eq_size!(Current, u16);
assert_impl_all!(Current: Copy, Ord, std::hash::Hash, Send, Sync);
assert_not_impl_any!(Current: PartialEq<quantity!("V")>, PartialEq<f64>, std::ops::Add<Current>, Default);
assert_not_impl_any!(Coolant: PartialEq<quantity!("K")>);
assert_not_impl_any!(signal!("delta_degC", u8): PartialEq<point!("degC")>);
assert_type_eq_all!(Current, signal!("ampere", u16, offset = -(1000 + 2 * 300), scale = 1 / 20));

#[test]
fn it_prints_its_value() {
    assert_eq!(format!("{} {:#?}", Current::from_raw(32_201), Coolant::from_raw(130)), "10.05 A 90 °C");
    assert_eq!(format!("{:>+9.1}|{:08}", Current::from_raw(32_201), Current::from_raw(31_990)), "  +10.1 A|-000.5 A");
    assert_eq!(format!("{} {}", Current::MIN, Current::MAX), "-1600 A 1676.75 A");
    assert_eq!(Time::MAX.to_string(), "18446744073.709551615 s");
    assert_eq!(Throttle::from_raw(128).to_string(), "50.2 %");
    assert_eq!(Gain::from_raw(150).to_string(), "1.5");
    assert_eq!(<signal!("rpm", u16, scale = 0.125)>::from_raw(6401).to_string(), "800.125 rpm");
    assert_eq!(show!(Coolant::from_raw(131), "°F").to_string(), "195.8 °F");
    assert_eq!(show!(Current::from_raw(1), "mA").to_string(), "-1599950 mA");
}

#[test]
fn a_unit_without_a_label_reads_back() {
    let flux = <signal!("psi*ft/min", i8, scale = 0.5)>::from_raw(-3);
    assert!(flux.to_string().starts_with("-1.5 "), "{flux}");
    assert_eq!(flux.to_string().parse(), Ok(flux));

    dimension!(Pixel = "px");
    let width = <signal!(BaseUnit<Pixel>, u8, scale = 0.25)>::from_raw(5);
    assert_eq!((width.to_string(), "1.25 px".parse()), ("1.25 px".to_owned(), Ok(width)));
}

#[test]
fn text_must_be_on_a_step_and_in_range() {
    assert_eq!("10050 mA".parse::<Current>().unwrap().raw(), 32_201);
    assert_eq!("194 °F".parse::<Coolant>().unwrap().raw(), 130);
    assert_eq!("80".parse::<Gain>().unwrap().raw(), 8000);

    let fault = |error: units::typed::QuantityError| (error.kind(), error.to_string());
    let between = "the value is between two steps of the signal, whose step is 0.05 A";
    for text in ["10.01 A", "10.0500000000000000001 A", "1 mA"] {
        assert_eq!(text.parse::<Current>().map_err(fault), Err((QuantityErrorKind::Inexact, between.into())));
    }
    let beyond = "the value is out of the range of the signal, which is -40 to 215 degC";
    for text in ["300 degC", "215.2 degC", "-40.1 degC", "0 K", "1e300 degC", "inf degC"] {
        let (kind, message) = text.parse::<Coolant>().map_err(fault).unwrap_err();
        assert_eq!(kind, QuantityErrorKind::OutOfRange, "{text}");
        assert!(message == beyond || text.starts_with("inf"), "{text}: {message}");
    }
    for text in ["90", "90 A", "90 delta_degC"] {
        assert_eq!(text.parse::<Coolant>().unwrap_err().kind(), QuantityErrorKind::WrongUnit, "{text}");
    }
    assert_eq!("80".parse::<Throttle>().unwrap_err().kind(), QuantityErrorKind::Ambiguous);
}

#[test]
fn a_step_with_endless_decimals_is_read_as_it_is_rounded() {
    let raw = |text: &str| text.parse::<signal!("V", u8, scale = 1 / 9)>().ok().map(|signal| signal.raw());
    assert_eq!(["0.1 V", "0.11 V", "111.1 mV", "1/9 V", "1 V"].map(raw), [1, 1, 1, 1, 9].map(Some));
    assert_eq!(["0.12 V", "0.16 V", "0.5 V", "1/7 V"].map(raw), [None; 4]);
}

#[test]
fn the_value_is_rounded_and_not_the_raw_number() {
    let frost = |rounding| Coolant::from_rounded(point!(-10.5 "degC"), rounding).to_string();
    assert_eq!(
        [Rounding::Floor, Rounding::Ceil, Rounding::TowardZero, Rounding::Nearest].map(frost),
        ["-11 degC", "-10 degC", "-10 degC", "-11 degC"]
    );

    // No step of this one is at zero.
    type Sensor = signal!("degC", u16, scale = 0.5, offset = -273.15);
    assert_eq!(Sensor::from_rounded(point!(20 "degC", i8), Rounding::Floor).to_string(), "19.85 degC");
    assert_eq!(Sensor::from_rounded(point!(-20 "degC", i8), Rounding::TowardZero).to_string(), "-19.65 degC");
    assert_eq!(Sensor::from_rounded(point!(300 "K"), Rounding::Ceil).raw(), 600);
}

#[test]
fn what_is_no_number_is_refused() {
    let (nan, infinity) = (quantity!(f64::NAN "A"), quantity!(f32::INFINITY "A", f32));
    assert!(Current::checked_from_rounded(nan, Rounding::Nearest).is_none() && Current::try_from(nan).is_err());
    assert_eq!(Current::MAX.partial_cmp(&nan), None);
    assert_eq!(Current::saturating_from_rounded(infinity, Rounding::Floor), Current::MAX);
    assert_eq!(Current::saturating_from_rounded(-infinity, Rounding::Floor), Current::MIN);
    assert!(std::panic::catch_unwind(|| Current::saturating_from_rounded(nan, Rounding::Floor)).is_err());
}

#[test]
fn signals_compare_by_their_values() {
    type Loss = signal!("mV", i8, scale = -20);
    assert_eq!(Loss::from_raw(-50), <signal!("V", u16, scale = 0.5, offset = -3)>::from_raw(8));
    assert!(Loss::from_raw(1) < Loss::from_raw(0) && Loss::MIN.raw() == 127);
    assert_eq!(BTreeSet::from([3, -4].map(Loss::from_raw)).first().unwrap().raw(), 3);

    let air = <signal!("K", u16, scale = 0.01)>::from_raw(29_315);
    assert!(air == point!(20 "degC", i8) && air == quantity!(293.15 "K") && air == Coolant::from_raw(60));
}

#[test]
fn a_float_is_a_raw_number_too() {
    let level = Level::from_raw(0.75);
    assert_eq!((level.to_string(), level.value_in::<quantity!("mV")>()), ("0.5 V".into(), 500.0));
    assert_eq!("250 mV".parse::<Level>().unwrap().raw(), 0.625);
    assert_eq!(Level::from_rounded(quantity!(2 "V", i8), Rounding::Floor).raw(), 1.5);
    assert_eq!("1e40 V".parse::<Level>().unwrap_err().kind(), QuantityErrorKind::OutOfRange);
    assert_eq!(Level::saturating_from_rounded(quantity!(-1e40 "V"), Rounding::Floor).raw(), f32::MIN);
}

#[test]
fn a_signal_may_be_a_level_a_kind_or_a_torque() {
    type Strength = signal!("dBm", u8, scale = -0.5);
    assert_eq!(
        (Strength::from_raw(141).to_string(), "-100.5 dBW".parse()),
        ("-70.5 dBm".into(), Ok(Strength::from_raw(141)))
    );
    assert_eq!("1 uW".parse::<Strength>().unwrap().raw(), 60);
    assert_eq!(Strength::from_raw(140).convert::<point!("dBW")>(), point!(-100 "dBW"));
    assert_eq!(Strength::from_rounded(point!(-70.2 "dBm"), Rounding::Floor).raw(), 141);

    type Price = signal!("EUR/kWh", u16, scale = 0.001);
    assert_eq!(Price::from_raw(255).to_string().parse(), Ok(Price::from_raw(255)));
    assert_eq!("255 EUR/MWh".parse::<Price>().unwrap().raw(), 255);
    assert!("0.255 USD/kWh".parse::<Price>().is_err());

    type Torque = signal!("N*m/rad", u16, scale = 0.5, offset = -1000);
    assert_eq!("200 Nm".parse::<Torque>().unwrap().raw(), 2400);
    assert_eq!(Torque::from_raw(2401).to_string().parse(), Ok(Torque::from_raw(2401)));
    assert!("200 J".parse::<Torque>().is_err());
}

#[test]
fn a_sheet_gives_the_unit_in_a_heading() {
    let log = "Current (mA);Coolant (F);Throttle (%)\n10050;194;50,2\n10051;194;0\n";
    let mut rows =
        units::sheet::Reader::from_reader(log.as_bytes()).unwrap().deserialize::<(Current, Coolant, Throttle)>();
    assert_eq!(rows.next().unwrap().unwrap(), (FRAME.current, FRAME.coolant, FRAME.throttle));
    assert!(rows.next().unwrap().unwrap_err().to_string().contains("whose step is 0.05 A"));
}

#[test]
fn it_crosses_to_run_time() {
    assert_eq!(PreciseMeasurement::from(Coolant::from_raw(130)), measure!(90 "degC"));
    assert_eq!(Current::try_from(measure!(10.15 "A")).unwrap().raw(), 32_203);
    assert_eq!(Current::try_from(measure!(10.16 "A")).unwrap_err().kind(), QuantityErrorKind::Inexact);
    assert_eq!(Current::try_from(measure!(10 "V")).unwrap_err().kind(), QuantityErrorKind::WrongUnit);
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Frame {
    current: Current,
    throttle: Throttle,
    gain: Gain,
    #[serde(with = "units::bare")]
    coolant: Coolant,
    #[serde(with = "units::bare")]
    pedal: Throttle,
    #[serde(with = "units::bare")]
    time: Option<Time>,
}

const FRAME: Frame = Frame {
    current: Current::from_raw(32_201),
    throttle: Throttle::from_raw(128),
    gain: Gain::from_raw(150),
    coolant: Coolant::from_raw(130),
    pedal: Throttle::from_raw(51),
    time: Some(Time::MAX),
};

#[test]
fn the_stored_formats_are_pinned() {
    let json = r#"{"current":"10.05 A","throttle":"50.1960784313725 %","gain":"1.5","coolant":90.0,"pedal":20.0,"time":"18446744073.709551615"}"#;
    assert_eq!(serde_json::to_string(&FRAME).unwrap(), json);
    assert_eq!(serde_json::from_str::<Frame>(json).unwrap(), FRAME);

    let (coolant, pedal) = (90_f64.to_le_bytes(), 20_f64.to_le_bytes());
    let parts: [&[u8]; 4] =
        [b"\x0710.05 A\x1250.1960784313725 %\x031.5", &coolant, &pedal, b"\x01\x1518446744073.709551615"];
    assert_eq!(postcard::to_allocvec(&FRAME).unwrap(), parts.concat());
    assert_eq!(postcard::from_bytes::<Frame>(&parts.concat()).unwrap(), FRAME);
}

#[test]
fn every_step_is_stored_and_opens() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Flat {
        #[serde(flatten)]
        frame: Frame,
    }
    for throttle in (0..=255).map(Throttle::from_raw) {
        let flat = Flat { frame: Frame { throttle, pedal: throttle, ..FRAME } };
        assert_eq!(serde_json::from_str::<Flat>(&serde_json::to_string(&flat).unwrap()).unwrap(), flat);
        assert_eq!(rmp_serde::from_slice::<Flat>(&rmp_serde::to_vec_named(&flat).unwrap()).unwrap(), flat);
        assert_eq!(postcard::from_bytes::<Frame>(&postcard::to_allocvec(&flat.frame).unwrap()).unwrap(), flat.frame);
    }
}

#[test]
fn a_stored_value_is_never_taken_for_the_raw_number() {
    assert!(serde_json::from_str::<Coolant>("130").unwrap_err().to_string().contains("a string with a unit"));
    assert!(serde_json::from_str::<Coolant>(r#""300 degC""#).unwrap_err().to_string().contains("-40 to 215 degC"));
    assert_eq!(serde_json::from_str::<Gain>("1.5").unwrap().raw(), 150);
    assert_eq!(serde_json::from_str::<signal!("mA", i32)>(r#""10.05 A""#).unwrap().raw(), 10_050);
}
