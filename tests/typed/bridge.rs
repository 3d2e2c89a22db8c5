//! To and from text, run-time measurements, serde and `Duration`.

use std::time::Duration;

use units::typed::QuantityErrorKind::{self, Inexact, OutOfRange, Unreadable, WrongUnit};
use units::typed::{Meters, QuantityError, Seconds};
use units::{Measurement, PreciseMeasurement, measure, point, quantity};

type Millivolts = quantity!("mV", i16);

fn refusal<T: std::str::FromStr<Err = QuantityError> + std::fmt::Debug>(text: &str) -> QuantityErrorKind {
    text.parse::<T>().unwrap_err().kind()
}

#[test]
fn text_in_any_unit_is_read() {
    assert_eq!("10000 ft".parse::<Meters>().unwrap(), Meters::new(3048.0));
    assert_eq!("5 ft 3 in".parse::<quantity!("in", u8)>().unwrap(), quantity!(63 "in", u8));
    assert_eq!("30 dBm".parse::<quantity!("W")>().unwrap(), quantity!(1 "W"));
    assert_eq!("230 °F".parse::<point!("degC")>().unwrap(), point!(110 "degC"));
    assert_eq!("300 K".parse::<point!("mdegC", i32)>().unwrap(), point!(26_850 "mdegC", i32));
}

#[test]
fn the_bases_must_be_the_same() {
    assert_eq!(refusal::<Meters>("3 kg"), WrongUnit);
    assert_eq!(refusal::<Meters>("3"), WrongUnit);
    assert_eq!(refusal::<Meters>("m 3 m)"), Unreadable);
    assert_eq!(refusal::<quantity!("J")>("200 N*m/rad"), WrongUnit);
    assert_eq!(refusal::<quantity!("Hz", u32)>("60 rpm"), WrongUnit);
    assert_eq!(refusal::<quantity!("W")>("3 VAR"), WrongUnit);
    assert_eq!(refusal::<quantity!("$", u32)>("3 EUR"), WrongUnit);
    assert!("3 kg".parse::<Meters>().unwrap_err().to_string().contains("kg is a mass"));
    assert_eq!("3 meetr".parse::<Meters>().unwrap_err().parse_error().unwrap().span(), 2..7);
}

#[test]
fn a_point_is_not_read_as_an_amount_nor_the_reverse() {
    assert_eq!(refusal::<quantity!("delta_degC")>("5 degC"), WrongUnit);
    assert_eq!(refusal::<quantity!("Pa", i32)>("1 barg"), WrongUnit);
    assert_eq!(refusal::<point!("K")>("5 delta_degC"), WrongUnit);
    assert_eq!("9 delta_degF".parse::<quantity!("K", u8)>().unwrap(), quantity!(5 "K", u8));
}

#[test]
fn an_integer_takes_only_what_it_holds_exactly() {
    assert_eq!("1.1 V".parse::<Millivolts>().unwrap(), Millivolts::new(1100));
    assert_eq!("-32.768 V".parse::<Millivolts>().unwrap(), Millivolts::new(i16::MIN));
    assert_eq!(
        "9007199254.740993 s".parse::<quantity!("us", i64)>().unwrap(),
        quantity!(9_007_199_254_740_993 "us", i64)
    );
    assert_eq!("1.5 deg".parse::<quantity!("arcmin", u8)>().unwrap(), quantity!(90 "arcmin", u8));
    assert_eq!("0 rad".parse::<quantity!("deg", u8)>().unwrap(), quantity!(0 "deg", u8));
    for (text, kind) in [
        ("1.5 mV", Inexact),
        ("1.00000000000000000001 V", Inexact),
        ("1e-60 V", Inexact),
        ("32.768 V", OutOfRange),
        ("1e60 V", OutOfRange),
    ] {
        assert_eq!(refusal::<Millivolts>(text), kind, "{text}");
    }
    assert_eq!(refusal::<Meters<u8>>("-1 m"), OutOfRange);
    assert_eq!(refusal::<quantity!("deg", u8)>("1 rad"), Inexact);
    assert_eq!(refusal::<Meters<f32>>("1e39 m"), OutOfRange);
    assert_eq!(refusal::<Meters<f32>>("1e-50 m"), OutOfRange);
}

#[test]
fn the_widest_integers_read_back() {
    for value in [i128::MIN, i128::MAX] {
        assert_eq!(Meters::new(value).to_string().parse::<Meters<i128>>().unwrap(), Meters::new(value));
    }
    assert_eq!(Meters::new(u128::MAX).to_string().parse::<Meters<u128>>().unwrap(), Meters::new(u128::MAX));
}

#[test]
fn measurements_convert_both_ways() {
    assert_eq!(<quantity!("km/h")>::try_from(measure!(10 "m/s")).unwrap(), quantity!(36 "km/h"));
    assert_eq!(PreciseMeasurement::from(point!(212 "degF")), measure!(100 "degC"));
    assert_eq!(Meters::try_from(Measurement::from(quantity!(2 "km"))).unwrap(), Meters::new(2000.0));
    assert_eq!(Millivolts::try_from(measure!(1.1 "V")).unwrap(), Millivolts::new(1100));
    assert_eq!(<point!("mdegC", i32)>::try_from(measure!(273.25 "K")).unwrap(), point!(100 "mdegC", i32));
    assert_eq!(Millivolts::try_from(measure!(1.0005 "V")).unwrap_err().kind(), Inexact);
    assert_eq!(Millivolts::try_from(measure!(f64::NAN "V")).unwrap_err().kind(), OutOfRange);
    assert_eq!(Meters::<f64>::try_from(measure!(1 "s")).unwrap_err().kind(), WrongUnit);
}

#[test]
fn values_print_their_own_digits() {
    assert_eq!(quantity!(36 "km/h").to_string(), "36 km/h");
    assert_eq!(quantity!(0.1 "m", f32).to_string(), "0.1 m");
    assert_eq!(format!("{:e}|{:.1e}", quantity!(0.1 "m", f32), point!(1234 "K")), "1e-1 m|1.2e3 K");
    assert_eq!(quantity!(9_007_199_254_740_993 "ns", i64).to_string(), "9007199254740993 ns");
    assert_eq!(
        format!("{:>10.2}|{:<8}|{:#}", quantity!(1.5 "m"), Millivolts::new(-3), point!(20 "degC")),
        "    1.50 m|-3 mV   |20 °C"
    );
}

#[test]
fn durations_convert_both_ways() {
    assert_eq!(<quantity!("ms")>::from(Duration::from_micros(1500)), quantity!(1.5 "ms"));
    assert_eq!(<quantity!("ms", u32)>::try_from(Duration::from_secs(2)).unwrap(), quantity!(2 "s", u32));
    assert_eq!(Seconds::<u8>::try_from(Duration::from_millis(1500)).unwrap_err().kind(), Inexact);
    assert_eq!(Seconds::<u8>::try_from(Duration::MAX).unwrap_err().kind(), OutOfRange);
    assert_eq!(Duration::try_from(quantity!(1.5 "min")).unwrap(), Duration::from_secs(90));
    assert_eq!(Duration::try_from(quantity!(u64::MAX "s", u64)).unwrap(), Duration::from_secs(u64::MAX));
    assert_eq!(Duration::try_from(quantity!(1 "ps", u8)).unwrap_err().kind(), Inexact);
    for seconds in [-1e-12, f64::NAN, 2e19] {
        assert_eq!(Duration::try_from(Seconds::new(seconds)).unwrap_err().kind(), OutOfRange);
    }
}

#[test]
fn long_durations_keep_their_fractions() {
    let stamp = Duration::new(1_700_000_000, 250_000_000);
    assert_eq!(Duration::try_from(quantity!(1_700_000_000.25 "s")).unwrap(), stamp);
    assert_eq!(Duration::try_from(quantity!(1_700_000_000_250 "ms")).unwrap(), stamp);
    assert_eq!(Seconds::<f64>::from(stamp), quantity!(1_700_000_000.25 "s"));
    let mut random = fastrand::Rng::with_seed(11);
    for seconds in (0..2000).map(|_| 1e9 + random.f64() * 1e10) {
        let duration = Duration::try_from(Seconds::new(seconds)).unwrap();
        assert!(duration.abs_diff(Duration::from_secs_f64(seconds)).as_nanos() <= 1, "{seconds}");
        assert_eq!(Seconds::<f64>::from(duration), Seconds::new(seconds));
    }
}

#[test]
fn a_missing_radian_or_count_is_named() {
    let torque = "200 J".parse::<quantity!("N*m/rad")>().unwrap_err().to_string();
    assert!(torque.ends_with("the same power of rad as N*m/rad has"), "{torque}");
    assert!("3 Bq".parse::<quantity!("Hz")>().unwrap_err().to_string().contains("the same power of count"));
    assert!(!"3 rad".parse::<Meters>().unwrap_err().to_string().contains("the same power"));
}
