//! `units::bare`.

use std::collections::{BTreeMap, HashMap, VecDeque};

use serde::{Deserialize, Serialize};
use units::typed::Meters;
use units::{point, quantity};

use crate::{Format, reads_back};

macro_rules! bare {
    ($($Name:ident: $Type:ty;)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(transparent)]
        struct $Name(#[serde(with = "units::bare")] $Type);
    )*};
}

bare! {
    Length: Meters;
    Single: quantity!("km/h", f32);
    Cell: quantity!("mV", i16);
    Epoch: quantity!("ns", i64);
    Huge: quantity!("ns", u128);
    Charge: quantity!("%");
    Oil: point!("degC");
    Position: quantity!("km", [f64; 2]);
}

fn from_json<T: serde::de::DeserializeOwned>(json: &str) -> Result<T, String> {
    serde_json::from_str(json).map_err(|error| error.to_string())
}

#[test]
fn numbers_read_back_from_every_format() {
    let all = &Format::ALL;
    reads_back(all, Length(quantity!(18 "m")));
    reads_back(all, Length(quantity!(0.1_f32 as f64 "m")));
    reads_back(all, Single(quantity!(0.1 "km/h", f32)));
    reads_back(all, Cell(quantity!(-3700 "mV", i16)));
    reads_back(all, Epoch(quantity!(1_700_000_000_123_456_789 "ns", i64)));
    reads_back(all, Charge(quantity!(80 "%")));
    reads_back(all, Oil(point!(110.5 "degC")));
    reads_back(&[Format::Json, Format::Yaml, Format::Ron, Format::Xml], Huge(quantity!(u128::MAX "ns", u128)));
    reads_back(
        &[Format::Json, Format::Yaml, Format::MessagePack],
        Position(<quantity!("km", [f64; 2])>::new([1.5, -2.0])),
    );
}

#[test]
fn the_stored_form_is_that_of_the_number() {
    let values = (Length(quantity!(18 "m")), Cell(quantity!(3700 "mV", i16)), Oil(point!(20 "degC")));
    assert_eq!(serde_json::to_string(&values).unwrap(), "[18.0,3700,20.0]");
    let bytes = postcard::to_allocvec(&values).unwrap();
    assert_eq!(bytes, postcard::to_allocvec(&(18.0, 3700_i16, 20.0)).unwrap());
    assert_eq!(bytes.len(), 8 + 2 + 8);
    assert_eq!(postcard::from_bytes(&bytes), Ok(values));
}

#[test]
fn text_may_have_any_unit_and_digits_alone_are_in_the_type_s() {
    assert_eq!(from_json(r#""10 ft""#), Ok(Length(quantity!(3.048 "m"))));
    assert_eq!(from_json(r#""212 °F""#), Ok(Oil(point!(100 "degC"))));
    assert_eq!(from_json(r#""3.7 V""#), Ok(Cell(quantity!(3700 "mV", i16))));
    assert_eq!(from_json(r#""0.5""#), Ok(Charge(quantity!(0.5 "%"))));
    assert_eq!(from_json(r#""1/2""#), Ok(Charge(quantity!(0.5 "%"))));
    assert!(from_json::<Length>(r#""3 kg""#).unwrap_err().contains("mass"));
    assert!(from_json::<Length>(r#""""#).is_err());
}

#[test]
fn a_number_that_the_storage_would_change_is_refused() {
    assert_eq!(from_json("3700.0"), Ok(Cell(quantity!(3700 "mV", i16))));
    assert!(from_json::<Cell>("3700.5").unwrap_err().contains("not a whole number of mV"));
    assert!(from_json::<Cell>("40000").unwrap_err().contains("range of i16"));
    assert!(from_json::<Single>("1e300").unwrap_err().contains("range of f32"));
    assert!(from_json::<Huge>("100000000000000000001").unwrap_err().contains("lost digits"));
}

#[test]
fn nan_and_infinity_pass_where_the_format_has_them() {
    for format in Format::ALL.into_iter().filter(|format| *format != Format::Json) {
        let row = crate::Row { first: Length(Meters::NAN), second: Some(Length(Meters::NEG_INFINITY)) };
        let read: crate::Row<Length> = format.read(&format.write(&row).unwrap()).unwrap();
        assert!(read.first.0.is_nan() && read.second == row.second, "{format:?}");
    }
}

#[test]
fn containers_keep_their_layout() {
    bare! {
        Nested: Option<Vec<[Meters; 2]>>;
        Tables: (BTreeMap<String, Meters<u8>>, HashMap<u8, Option<Meters>>);
        Lists: (Box<[Meters]>, VecDeque<(Meters, point!("K"))>, Box<Meters>);
        Long: [Meters<u8>; 40];
    }
    fn is_kept<T: Serialize + serde::de::DeserializeOwned + PartialEq + std::fmt::Debug>(json: &str) -> T {
        let value: T = from_json(json).unwrap();
        assert_eq!(serde_json::to_string(&value).unwrap(), json);
        assert_eq!(postcard::from_bytes::<T>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
        value
    }
    assert_eq!(is_kept::<Nested>("[[1.0,2.0]]").0, Some(vec![[Meters::new(1.0), Meters::new(2.0)]]));
    assert_eq!(is_kept::<Nested>("null").0, None);
    assert_eq!(is_kept::<Tables>(r#"[{"a":1},{"2":3.5}]"#).0.1[&2], Some(Meters::new(3.5)));
    assert_eq!(is_kept::<Lists>("[[1.0],[[2.0,300.0]],4.0]").0.1[0].1, point!(300 "K"));
    assert_eq!(is_kept::<Long>(&format!("[{}7]", "0,".repeat(39))).0[39], Meters::new(7));
    assert!(from_json::<Long>("[1]").unwrap_err().contains("length 40"));
}
