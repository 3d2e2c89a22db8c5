//! Names as published tables print them, and the abbreviations of forms and invoices.

use crate::trades::{CUBIC_FOOT, FOOT, GRAVITY, INCH, MM_OF_MERCURY, POUND, assert_all};

#[test]
fn a_temperature_in_brackets_qualifies_and_never_multiplies() {
    assert_all(&[
        ("1 inch mercury (32°F)", "Pa", 25.4 * MM_OF_MERCURY),
        ("1 inch of mercury (60 ºF)", "Pa", 3376.85),
        ("1 centimetre of mercury (0 ºC)", "Pa", 10.0 * MM_OF_MERCURY),
        ("1 millimeter water (4°C)", "Pa", 0.999972 * GRAVITY),
        ("1 inch of water (39.2 ºF)", "Pa", 249.082),
        ("1 foot water (60°F)", "Pa", 12.0 * 248.84),
        ("1 perm (23 ºC)", "ng/(Pa s m^2)", 57.4525),
    ]);
}

#[test]
fn qualified_names() {
    assert_all(&[
        ("1 cental (UK)", "lb", 100.0),
        ("1 ton-force (US short)", "N", 2000.0 * POUND * GRAVITY),
        ("1 ton-force (metric)", "N", 1000.0 * GRAVITY),
        ("1 kiloton (metric)", "kg", 1e6),
        ("1 ton, register", "m^3", 100.0 * CUBIC_FOOT),
        ("1 barrel (UK petroleum) per day", "L/d", 35.0 * 4.54609),
        ("1 chain (based on U.S. survey foot)", "m", 66.0 * 1200.0 / 3937.0),
        ("1 nautical mile (UK)", "m", 6080.0 * FOOT),
        ("1 brake horse power", "W", 550.0 * FOOT * POUND * GRAVITY),
        ("1 kilogram calorie", "J", 4184.0),
        ("1 EMU of charge", "C", 10.0),
        ("1 international candle", "cd", 1.019),
        ("1 gamma", "T", 1e-9),
    ]);
}

#[test]
fn compass_letters_after_a_degree_are_directions() {
    assert_all(&[
        ("45 degree_N", "deg", 45.0),
        ("45°N", "deg", 45.0),
        ("45° S", "deg", -45.0),
        ("120 degrees_W", "deg", -120.0),
        ("120 degreesE", "deg", 120.0),
        ("270 °T", "deg", 270.0),
        ("2 deg s-1", "deg/min", 120.0),
    ]);
}

#[test]
fn abbreviations() {
    assert_all(&[
        ("120 LF", "m", 120.0 * FOOT),
        ("12 BF", "m^3", CUBIC_FOOT),
        ("3 cft", "m^3", 3.0 * CUBIC_FOOT),
        ("40 sqmtrs", "m^2", 40.0),
        ("3937 usft", "m", 1200.0),
        ("2 fath", "m", 12.0 * FOOT),
        ("60 ipm", "m/s", INCH),
        ("5 cms", "m", 0.05),
        ("1013 mbars", "hPa", 1013.0),
        ("45 GWd/t", "MWh/kg", 45.0 * 24.0),
        ("2 troyoz", "g", 2.0 * 31.1034768),
        ("18 man-months", "person years", 1.5),
    ]);
}
