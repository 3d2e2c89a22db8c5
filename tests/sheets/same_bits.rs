//! `table!` and `sheet::Reader` fill one struct with the same bits.

use std::f64::consts::{PI, TAU};

use serde::Deserialize;
use units::sheet::{Options, Reader};
use units::typed::Rounding;
use units::{point, quantity, table};

const FILE: &str = "tests/sheets/bits.csv";

#[derive(Debug, Deserialize)]
struct Row {
    altitude: quantity!("m"),
    water: point!("K", f32),
    bearing: quantity!("rad"),
    spin: quantity!("rad/s"),
    boost: point!("kPa"),
    torque: quantity!("lbf*ft/rad"),
    level: point!("dBW"),
    mass_g: f64,
    result: quantity!("g/L"),
}

#[test]
fn floats_agree() {
    static BUILT_IN: &[Row] = &table!(
        Row { altitude, water, bearing, spin, boost, torque, level, mass_g, result } from "tests/sheets/bits.csv"
    );
    let loaded: Vec<Row> = Reader::from_path(FILE).unwrap().deserialize().collect::<Result<_, _>>().unwrap();
    // `Debug` writes every digit that tells two floats apart.
    assert_eq!(format!("{loaded:#?}"), format!("{BUILT_IN:#?}"));

    let Row { altitude, water, bearing, spin, boost, torque, level, mass_g, result } = loaded[0];
    assert_eq!((altitude, water, boost), (quantity!(3048 "m"), point!(283.15 "K", f32), point!(101.325 "kPa")));
    assert_eq!((bearing, level, mass_g, result), (quantity!(PI "rad"), point!(0 "dBW"), 9.0, quantity!(0.0015 "g/L")));
    assert!(spin.approx_eq(quantity!(TAU "rad/s"), quantity!(1e-14 "rad/s")));
    assert!(torque.approx_eq(quantity!(200 "N*m/rad"), quantity!(1e-12 "N*m/rad")));
}

#[test]
fn rounded_integers_agree() {
    #[derive(Debug, Deserialize, PartialEq)]
    struct Rounded {
        water: point!("mdegC", i32),
        mass: quantity!("oz", u16),
    }
    static BUILT_IN: &[Rounded] = &table!(Rounded { water, mass } from "tests/sheets/bits.csv", rounding = Ceil);
    let reader = Options::new().with_rounding(Rounding::Ceil).from_path(FILE).unwrap();
    assert_eq!(reader.deserialize().collect::<Result<Vec<Rounded>, _>>().unwrap(), BUILT_IN);
    assert_eq!(BUILT_IN[0], Rounded { water: point!(10_000 "mdegC", i32), mass: quantity!(1 "oz", u16) });
}
