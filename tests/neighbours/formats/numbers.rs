//! Numbers that a double would change, and floats of the other width.

use serde::Serialize;
use serde::de::value::{Error, F32Deserializer};
use serde::de::{Deserialize, DeserializeOwned};
use units::{PreciseUnit, Spelled, SplitError, point, quantity, unit};

fn converted<To: DeserializeOwned>(value: impl Serialize) -> Option<To> {
    rmp_serde::from_slice(&rmp_serde::to_vec(&value).unwrap()).ok()
}

#[test]
fn a_binary_format_converts_integers_exactly() {
    let odd = quantity!(9_007_199_254_740_993 "ms", i64);
    assert_eq!(converted(odd), Some(quantity!(9_007_199_254_740_993_000 "us", i64)));
    assert_eq!(converted::<quantity!("s", i64)>(odd), None);
    assert_eq!(converted::<quantity!("ns", i64)>(odd), None);
    assert_eq!(converted(quantity!(1_700_000_001 "s", i64)), Some(quantity!(1_700_000_001_000_000_000 "ns", i64)));
    assert_eq!(
        converted(quantity!(5_000_000_000_000_001 "in", u64)),
        Some(quantity!(1_270_000_000_000_000_254 "0.1 mm", u64))
    );
    assert_eq!(converted(point!(20 "degC", i64)), Some(point!(293_150_000_000_000_000 "fK", i64)));
    assert_eq!(converted(quantity!(3 "deg", i32)), Some(quantity!(180 "arcmin", i32)));

    let bytes = postcard::to_allocvec(&quantity!(i128::MAX / 1000 "km", i128)).unwrap();
    assert_eq!(postcard::from_bytes(&bytes), Ok(quantity!(i128::MAX / 1000 * 1000 "m", i128)));
}

#[test]
fn the_unit_is_converted_before_the_storage() {
    assert_eq!(converted(quantity!(5_000_000_000 "ns", i64)), Some(quantity!(5 "s", u8)));
    assert_eq!(converted(quantity!(1e40 "nm")), Some(quantity!(1e31 "m", f32)));
    assert_eq!(converted::<quantity!("m", f32)>(quantity!(1e40 "m")), None);
    assert_eq!(converted::<quantity!("m", u8)>(quantity!(-1 "m", i8)), None);
    assert_eq!(converted::<quantity!("m", u8)>(quantity!(1.5 "m")), None);
}

#[test]
fn a_single_stands_for_its_digits_as_a_double_does() {
    assert_eq!(Deserialize::deserialize(F32Deserializer::<Error>::new(0.8)), Ok(quantity!(80 "%", u8)));
    assert_eq!(converted(quantity!(1.1 "V")), Some(quantity!(1100 "mV", i16)));
    assert_eq!(converted(quantity!(1.1 "V", f32)), Some(quantity!(1100 "mV", i16)));
}

fn spelling(text: &str) -> Spelled<PreciseUnit> {
    text.parse().unwrap()
}

#[test]
fn a_spelled_integer_keeps_every_digit() {
    let time = quantity!(-1_700_000_000_123_456_789 "ns", i64);
    assert_eq!(time.spelled_in(&spelling("ns")).unwrap().to_string(), "-1700000000123456789 ns");
    let in_seconds = time.spelled_in(&spelling("sec")).unwrap();
    assert_eq!(serde_json::to_string(&in_seconds).unwrap(), r#""-1700000000.123456789 sec""#);
    assert_eq!(format!("{in_seconds:.8}|{in_seconds:.0}"), "-1700000000.12345679 sec|-1700000000 sec");
    let warm = point!(293_150_000_000_000_001 "fK", u64).spelled_in(&spelling("°C")).unwrap();
    assert_eq!(warm.to_string(), "20.000000000000001 °C");
}

#[test]
fn a_spelled_integer_always_opens() {
    let inches = spelling("in");
    let stored = |mm: i32| serde_json::to_string(&quantity!(mm "mm", i32).spelled_in(&inches).unwrap()).unwrap();
    assert_eq!((stored(127).as_str(), stored(1001).as_str()), (r#""5 in""#, r#""1001 mm""#));
    assert_eq!(format!("{:.1}", quantity!(1001 "mm", i32).spelled_in(&inches).unwrap()), "39.4 in");

    for unit in ["km", "ft", "nmi", "fm", "parsec", "100 m"].map(spelling) {
        for mm in [0, 1, -3048, 1001, i64::MAX, i64::MIN] {
            let stored = serde_json::to_string(&quantity!(mm "mm", i64).spelled_in(&unit).unwrap()).unwrap();
            assert_eq!(serde_json::from_str(&stored).ok(), Some(quantity!(mm "mm", i64)), "{stored}");
        }
    }
    let angle = serde_json::to_string(&quantity!(90 "deg", u8).spelled_in(&spelling("rad")).unwrap()).unwrap();
    assert_eq!(angle, r#""90 deg""#);
}

#[test]
fn a_split_integer_keeps_every_digit() {
    let time = quantity!(1_700_000_000_123_456_789 "ns", i64);
    let parts = time.split(&[unit!("day"), unit!("s"), unit!("ns")]).unwrap();
    assert_eq!(parts.values(), [19_675.0, 80_000.0, 123_456_789.0]);
    assert_eq!((-time).split(&[unit!("s"), unit!("ms")]).unwrap().values(), [-1_700_000_000.0, -123.456789]);
    assert_eq!(time.split(&[unit!("ns")]).unwrap_err(), SplitError::TooManyDigits);
}

#[test]
fn a_single_is_spelled_and_split_by_its_digits() {
    assert_eq!(quantity!(0.1 "m", f32).spelled_in(&spelling("cm")).unwrap().to_string(), "10 cm");
    assert_eq!(quantity!(1.1 "h", f32).split(&[unit!("min"), unit!("s")]).unwrap().values(), [66.0, 0.0]);
}
