//! `grid!`.

use units::typed::Grid;
use units::{grid, point, quantity};

#[test]
fn cells_are_converted_and_keys_sorted() {
    type Pressure = quantity!("kPa", u8);
    static BOOST: Grid<(quantity!("rpm", u16), point!("degC", i8)), Pressure> = grid![
        "rev/s", "degF", "psi", rounding = Nearest;
            50, -4, -40;
        50,  1,  2,   3;
        9.5, 4,  5,   6;
    ];
    assert_eq!(format!("{:?}", BOOST.axes()), "([570 rpm, 3000 rpm], [-40 degC, -20 degC, 10 degC])");
    assert_eq!(BOOST.values(), [41, 34, 28, 21, 14, 7].map(Pressure::new));
}

#[test]
fn each_row_starts_with_all_keys_but_the_last() {
    const DIGITS: Grid<(u8, u8, u8, u8), u16> = grid![
        "1", "1", "1", "1", "1";
                    0,    9;
        9, 0, 0, 9000, 9009;
        0, 0, 0,    0,    9;
        0, 9, 0,  900,  909;
        9, 9, 0, 9900, 9909;
    ];
    const AT_COMPILE_TIME: Option<u16> = DIGITS.at((1, 2, 0, 4));
    assert_eq!(AT_COMPILE_TIME, Some(1204));
}

#[test]
fn keys_beyond_a_double_stay_apart() {
    let steps: Grid<(u64, i8), u8> = grid!["1", "1", "1"; 0; 9007199254740993, 2; 9007199254740992, 1];
    assert_eq!(steps.values(), [1, 2]);
}

#[test]
fn a_file_has_a_row_for_each_combination() {
    static CELL: Grid<(point!("degC", i8), quantity!("%", u8)), quantity!("mohm", u8)> =
        grid!((temperature, charge), resistance from "tests/literals/data/cell.csv");
    assert_eq!(
        format!("{CELL:?}"),
        "Grid { axes: ([0 degC, 20 degC], [20 %, 100 %]), values: [80 mohm, 50 mohm, 30 mohm, 20 mohm] }"
    );
}
