//! `table!` with its cells written out.

use std::f64::consts::PI;

use units::typed::{Number, Rounding};
use units::{origin, point, quantity, table};

#[test]
fn a_float_cell_is_the_nearest_to_its_exact_value() {
    const ROWS: [(quantity!("m"), point!("degC"), point!("kPa", f32)); 3] = table![
        "in", "degF", "barg";
        0.3, 32, 0;
        1e-30, 98.6, -1.01325;
        -7e200, -459.67, 2.5;
    ];
    assert_eq!(ROWS[0], (quantity!(0.00762 "m"), point!(0 "degC"), point!(101.325 "kPa", f32)));
    assert_eq!(ROWS[1], (quantity!(2.54e-32 "m"), point!(37 "degC"), point!(0 "kPa", f32)));
    assert_eq!(ROWS[2], (quantity!(-1.778e199 "m"), point!(-273.15 "degC"), point!(351.325 "kPa", f32)));
}

#[test]
fn long_cells_keep_their_digits() {
    const POUNDS: [quantity!("kg"); 2] =
        table!["lb"; 0.100_000_000_000_000_01; 1.000_000_000_000_000_000_000_000_000_000_000_001];
    assert_eq!(POUNDS, [quantity!(0.045_359_237_000_000_004_535_923_7 "kg"), quantity!(0.453_592_37 "kg")]);
    const TIMES: [quantity!("ns", u128); 2] = table!["s"; 9_007_199_254.740_993_001; 3e29];
    assert_eq!(TIMES, [quantity!(9_007_199_254_740_993_001 "ns", u128), quantity!(3e38 "ns", u128)]);
}

#[test]
fn angles_convert_by_their_irrational_factor_or_their_whole_ratio() {
    const ROWS: [(quantity!("rad"), quantity!("arcmin", i32), quantity!("mrad", i32)); 1] =
        table!["deg", "deg", "deg"; 180, 1.5, 0];
    assert_eq!(ROWS[0], (quantity!(PI "rad"), quantity!(90 "arcmin", i32), quantity!(0 "mrad", i32)));
    const ROUNDED: [quantity!("mrad", i32); 1] = table!["deg", rounding = Nearest; 180];
    assert_eq!(ROUNDED[0], quantity!(3142 "mrad", i32));
}

#[test]
fn integers_round_as_named() {
    macro_rules! rounded {
        ($rounding:expr) => {{
            let cells: [i8; 4] = table!["%", rounding = $rounding; 250; -250; 100; 1e-60];
            cells
        }};
    }
    assert_eq!(rounded!(Nearest), [3, -3, 1, 0]);
    assert_eq!(rounded!(Floor), [2, -3, 1, 0]);
    assert_eq!(rounded!(Rounding::Ceil), [3, -2, 1, 1]);
    assert_eq!(rounded!(TowardZero), [2, -2, 1, 0]);
}

#[test]
fn rows_may_be_structs_with_other_fields() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Kind {
        Dry,
        Wet,
    }
    #[derive(Debug, PartialEq)]
    struct Measure {
        kind: Kind,
        size: quantity!("tsp", u8),
    }
    static MEASURES: &[Measure] =
        &table![Measure { size: "T", kind: _ }, domain = cooking; 1, Kind::Dry; 16, Kind::Wet,];
    assert_eq!(MEASURES[1], Measure { kind: Kind::Wet, size: quantity!(48 "tsp", u8) });
    assert_eq!(MEASURES[0].kind, Kind::Dry);
}

#[test]
fn kelvins_are_points_or_amounts_as_the_type_is() {
    origin!(SeaLevel: "m");
    origin!(Runway = SeaLevel + 100 "m");
    let [row]: [(point!("degC"), quantity!("mK"), point!("m" from Runway)); 1] = table!["K", "K", "ft"; 300, 300, 1000];
    assert_eq!(row, (point!(26.85 "degC"), quantity!(300_000 "mK"), point!(304.8 "m" from Runway)));
}

#[test]
fn the_storage_may_be_a_parameter() {
    fn steps<T: Number>() -> [quantity!("mm", T); 2] {
        table!["cm"; 0.5; 12]
    }
    assert_eq!(steps::<u8>(), [quantity!(5 "mm", u8), quantity!(120 "mm", u8)]);
    assert_eq!(steps::<f32>(), [quantity!(5 "mm", f32), quantity!(120 "mm", f32)]);
}

#[test]
fn a_cell_may_hold_commas() {
    const STEPS: [(quantity!("mm"), fn(i32, i32) -> i32); 2] = table!["cm", _; 1, |a, b| a + b; 2, |a, b| a * b];
    assert_eq!(STEPS.map(|(_, operation)| operation(3, 4)), [7, 12]);
}
