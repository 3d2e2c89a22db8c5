//! serde for quantities that hold more than a number.

use std::fmt::Debug;

use nalgebra::{Matrix2, Vector3};
use ndarray::array;
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::prelude::*;
use units::typed::{BaseUnit, Meters, Ohms, Quotient, StoredAs};

fn reads_back<Q: Serialize + DeserializeOwned + PartialEq + Debug>(value: Q) {
    /// serde buffers what is in such an enum, and then claims that any format is one for people.
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Buffered<Q> {
        Only(Q),
    }
    assert_eq!(serde_json::from_str::<Q>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
    assert_eq!(postcard::from_bytes::<Q>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
    let buffered = Buffered::Only(value);
    assert_eq!(rmp_serde::from_slice::<Buffered<Q>>(&rmp_serde::to_vec(&buffered).unwrap()).unwrap(), buffered);
}

fn error_of<Q: DeserializeOwned + Debug>(json: &str) -> String {
    serde_json::from_str::<Q>(json).unwrap_err().to_string()
}

#[test]
fn every_storage_reads_back() {
    reads_back(<quantity!("uT", [f32; 3])>::new([0.1, -2.5, 3e20]));
    reads_back(<quantity!("deg/s", Vector3<f64>)>::new(Vector3::new(0.1, 0.2, 0.3)));
    reads_back(<quantity!("lb*ft^2", Matrix2<f64>)>::new(Matrix2::new(1.0, 2.0, 3.0, 4.0)));
    reads_back(Meters::new(glam::Vec2::new(1.0, 2.0)) / quantity!(7 "fortnight", f32));
    reads_back(Meters::new(array![[1.0_f64, 2.0], [3.0, 4.0]]));
    reads_back(Ohms::new(Complex64::new(3.0, -4.0)));
}

#[test]
fn the_stored_form_is_the_numbers_and_the_unit() {
    let position = <quantity!("km", [f64; 2])>::new([1.5, -2.0]);
    let (json, bytes) = (serde_json::to_string(&position).unwrap(), postcard::to_allocvec(&position).unwrap());
    assert_eq!(json, r#"[[1.5,-2.0],"km"]"#);
    assert_eq!(bytes, postcard::to_allocvec(&([1.5, -2.0], units::unit!("km"))).unwrap());

    let in_meters = Meters::new([1500.0, -2000.0]);
    assert_eq!(serde_json::from_str::<Meters<[f64; 2]>>(&json).unwrap(), in_meters);
    assert_eq!(postcard::from_bytes::<Meters<[f64; 2]>>(&bytes).unwrap(), in_meters);
}

#[test]
fn bases_of_ones_own_are_stored_too() {
    units::dimension!(Pixel = "px");
    type Drift = StoredAs<Quotient<BaseUnit<Pixel>, quantity!("s")>, [f32; 2]>;
    reads_back(Drift::new([1.0, -2.0]));
    assert_eq!(serde_json::from_str::<Drift>(r#"[[1, 2], "1 px/ms"]"#).unwrap(), Drift::new([1000.0, 2000.0]));
    assert!(error_of::<Drift>(r#"[[1, 2], "1 m/s"]"#).contains("px"));
}

#[test]
fn what_would_be_a_wrong_number_is_an_error() {
    assert!(error_of::<Meters<[f64; 2]>>(r#"[[1, 2], "kg"]"#).contains("mass"));
    assert!(error_of::<Meters<[f64; 0]>>(r#"[[], "kg"]"#).contains("mass"));
    assert!(error_of::<quantity!("K", [f64; 2])>(r#"[[1, 2], "degC"]"#).contains("point"));
    assert!(error_of::<Meters<[f32; 2]>>(r#"[[1, 1e38], "km"]"#).contains("f32"));
    assert!(error_of::<Meters<[f64; 2]>>("[[1, 2]]").contains("and then their unit"));
    assert!(error_of::<Meters<[f64; 2]>>(r#""[1, 2] m""#).contains("and then their unit"));
    assert!(serde_json::to_string(&Meters::new([1.0, f64::NAN])).is_err());
}
