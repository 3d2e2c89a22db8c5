//! `table!` from a CSV file.

use units::{point, quantity, table};

#[derive(Debug, PartialEq)]
struct Air {
    altitude: quantity!("m"),
    air_density: quantity!("mg/m^3", u32),
    temperature: point!("mK", i32),
}

const fn air(meters: f64, density: u32, millikelvins: i32) -> Air {
    Air {
        altitude: quantity!(meters "m"),
        air_density: quantity!(density "mg/m^3", u32),
        temperature: point!(millikelvins "mK", i32),
    }
}

#[test]
fn a_file_as_people_save_it_reads_like_a_clean_one() {
    let expected = [air(0.0, 1_225_000, 288_150), air(3048.0, 904_600, 268_350), air(6096.0, 652_700, 248_550)];
    assert_eq!(table!(Air from "tests/literals/data/plain.csv"), expected);
    assert_eq!(table!(Air from "data/excel.csv"), expected);
    assert_eq!(table!(Air from "data/german.csv"), expected);
    assert_eq!(table!(Air from "data/unicode.txt"), expected);
    assert_eq!(table!(Air from "data/margin.csv"), expected);
    assert_eq!(table!(Air from "data/wide.csv"), expected);
}

#[test]
fn columns_can_be_chosen_and_renamed() {
    struct Level {
        height: quantity!("km"),
        temperature: point!("degC", i8),
    }
    const LEVELS: &[Level] =
        &table!(Level { height: "Altitude", temperature } from "tests/literals/data/plain.csv", rounding = Floor);
    assert_eq!((LEVELS[2].height, LEVELS[2].temperature), (quantity!(6.096 "km"), point!(-25 "degC", i8)));

    const PAIRS: [(point!("degC"), quantity!("ft", u16)); 3] =
        table!((temperature, "Altitude (ft)") from "tests/literals/data/plain.csv");
    assert_eq!(PAIRS[1], (point!(-4.8 "degC"), quantity!(10_000 "ft", u16)));
}

#[test]
fn a_column_with_no_unit_is_text_or_bare_numbers() {
    type Metal = (&'static str, u16, f32, quantity!("psi", u32), f64);
    const METALS: [Metal; 2] = table!(from "data/metals.csv");
    assert_eq!(METALS[0], ("Steel, mild", 1018, 0.29, quantity!(54_000 "psi", u32), 0.15));
}

#[test]
fn an_option_settles_what_the_file_does_not() {
    const BY_POINT: [quantity!("m"); 1] = table!((length) from "data/doubtful.csv", decimal = point);
    const BY_COMMA: [quantity!("m"); 1] = table!((length) from "data/doubtful.csv", decimal = comma);
    assert_eq!((BY_POINT[0], BY_COMMA[0]), (quantity!(1.25 "m"), quantity!(1250 "m")));

    type Masses<const N: usize> = [quantity!("g", u8); N];
    const SKIPPED: Masses<2> = table!((mass) from "data/totals.csv", totals = skip);
    const KEPT: Masses<3> = table!((mass) from "data/totals.csv", totals = keep);
    assert_eq!((SKIPPED[1], KEPT[2]), (quantity!(4 "g", u8), quantity!(16 "g", u8)));

    const PARTS: [(&str, quantity!("um", u16)); 1] = table!(from "data/cyrillic.csv", encoding = "windows-1251");
    assert_eq!(PARTS[0], ("болт", quantity!(12_500 "um", u16)));
}

#[test]
fn the_type_or_the_caller_says_what_a_heading_leaves_open() {
    const WARM: [point!("K"); 1] = table!((reading) from "../sheets/files/doubt.csv");
    const CHARGED: [quantity!("mC"); 1] = table!((reading) from "../sheets/files/doubt.csv");
    const GIVEN: [quantity!("Hz"); 1] = table!((channel as "kHz") from "../sheets/files/doubt.csv");
    assert_eq!((WARM[0], CHARGED[0], GIVEN[0]), (point!(293.15 "K"), quantity!(20_000 "mC"), quantity!(1000 "Hz")));

    const FIRST: [quantity!("m"); 2] = table!((x) from "../sheets/files/two-tables.csv", header = 1);
    const SECOND: [quantity!("m"); 1] = table!((x) from "../sheets/files/two-tables.csv", header = 5);
    assert_eq!((FIRST[1], SECOND[0]), (quantity!(3 "m"), quantity!(5 "m")));
}

#[test]
fn a_field_that_has_the_unit_in_its_name_may_be_a_bare_number() {
    const MASSES: [(u8, quantity!("mg"), quantity!("kg")); 2] =
        table!((body_mass_g, body_mass_g, body_mass) from "../sheets/files/suffixes.csv");
    assert_eq!(MASSES[0], (9, quantity!(9000 "mg"), quantity!(0.009 "kg")));
}

#[test]
fn a_cell_in_quotes_is_neither_a_comment_nor_unquoted_twice() {
    const PARTS: [(&str, quantity!("in"), &str); 2] = table!(from "../sheets/files/quotes.csv");
    assert_eq!(PARTS[0], ("# 10 screw", quantity!(2 "in"), r#""a" and "b""#));
}
