//! Numbers that a double would change, and floats of the other width.

use serde::Serialize;
use serde::de::value::{Error, F32Deserializer};
use serde::de::{Deserialize, DeserializeOwned};
use units::{point, quantity};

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
