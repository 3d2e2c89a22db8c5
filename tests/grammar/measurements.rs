use ::units::{ParseErrorKind, PreciseMeasurement};

use super::{all_measure, all_refused};

#[test]
fn digits() {
    all_measure(&[
        ("10 m", 10.0, "m"),
        ("10m", 10.0, "m"),
        ("+5 m", 5.0, "m"),
        ("−5 m", -5.0, "m"),
        (".5 m", 0.5, "m"),
        ("5. m", 5.0, "m"),
        ("1e3m", 1e3, "m"),
        ("1eV", 1.0, "eV"),
        ("1.5E-3 m", 1.5e-3, "m"),
        ("１０ m", 10.0, "m"),
        ("10*m", 10.0, "m"),
        ("10/s", 10.0, "1/s"),
        ("10 1/s", 10.0, "1/s"),
        ("1.234 1/s", 1.234, "1/s"),
        ("4.5 10^9/L", 4.5, "1e9/L"),
        ("12-inch", 12.0, "in"),
        ("2 x12:LB", 2.0, "lb"),
        ("7", 7.0, "1"),
        ("10 (0.25*m)", 10.0, "0.25 m"),
        ("-inf m", f64::NEG_INFINITY, "m"),
    ]);
}

#[test]
fn decimal_marks_and_grouping() {
    all_measure(&[
        ("1,5 m", 1.5, "m"),
        ("0,250 kg", 0.25, "kg"),
        ("1234,567 m", 1234.567, "m"),
        ("1,234,567 m", 1234567.0, "m"),
        ("12,34,567 m", 1234567.0, "m"),
        ("1,234.5 m", 1234.5, "m"),
        ("1.234,5 m", 1234.5, "m"),
        ("1.234.567 m", 1234567.0, "m"),
        ("1.234 m", 1.234, "m"),
        ("29 000 ft", 29000.0, "ft"),
        ("1 234,567 m", 1234.567, "m"),
        ("1'000 m", 1000.0, "m"),
        ("1_000 m", 1000.0, "m"),
        ("0.453 592 37 kg", 0.45359237, "kg"),
        ("1,234.567 m", 1234.567, "m"),
    ]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::AmbiguousNumber, &["4,500 kg", "$1,000", "1 m/1,000 s"]);
    all_refused::<PreciseMeasurement>(
        ParseErrorKind::BadNumber,
        &["1.2.3 m", "1,2,3 m", "1,23.4 m", "1,234,56 m", "1/0 m", "0x10 m"],
    );
}

#[test]
fn fractions_and_arithmetic() {
    all_measure(&[
        ("1/2 m", 0.5, "m"),
        ("2 1/2 in", 2.5, "in"),
        ("2-1/2 in", 2.5, "in"),
        ("-2 1/2 in", -2.5, "in"),
        ("1½ cups", 1.5, "cup"),
        ("¾ cup", 0.75, "cup"),
        ("1 125/128 in", 1.9765625, "in"),
        ("1 and 1/2 cups", 1.5, "cup"),
        ("3/4 of an inch", 0.75, "in"),
        ("1.5 × 10³ kg", 1500.0, "kg"),
        ("1.5x10^3 kg", 1500.0, "kg"),
        ("3·10⁻² m", 0.03, "m"),
        ("10^3 m", 1000.0, "m"),
        ("45.7*22.2 ft", 1014.54, "ft"),
        ("(2+3)*4 m", 20.0, "m"),
        ("2^0.5 m", std::f64::consts::SQRT_2, "m"),
    ]);
}

#[test]
fn number_words() {
    all_measure(&[
        ("ten meters", 10.0, "m"),
        ("four hundred seventy-three kg", 473.0, "kg"),
        ("hundred pounds", 100.0, "lb"),
        ("three thousand four hundred and twenty-seven miles", 3427.0, "mi"),
        ("dozen feet", 12.0, "ft"),
        ("two million five hundred thousand t", 2.5e6, "t"),
        ("twelve hundred ft", 1200.0, "ft"),
        ("a mile", 1.0, "mi"),
        ("half a mile", 0.5, "mi"),
        ("two and a half hours", 2.5, "h"),
        ("an hour and a half", 1.5, "h"),
        ("three quarters of an inch", 0.75, "in"),
        ("half a million tonnes", 5e5, "t"),
        ("two point five m", 2.5, "m"),
        ("minus forty degF", -40.0, "degF"),
        ("2.5 million tonnes", 2.5e6, "t"),
        ("4 dozen", 4.0, "dozen"),
        ("one second", 1.0, "s"),
        ("1 and a half cups", 1.5, "cup"),
        ("zero K", 0.0, "K"),
    ]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::BadNumber, &["five twenty m", "one two m"]);
}

#[test]
fn units_before_the_value() {
    all_measure(&[
        ("$27.92", 27.92, "$"),
        ("-$5", -5.0, "$"),
        ("$-5", -5.0, "$"),
        ("€5/kg", 5.0, "EUR/kg"),
        ("USD 100", 100.0, "USD"),
        ("$5/1000 gal", 5.0, "$/(1000 gal)"),
        ("$2.5 million", 2.5e6, "$"),
        ("$4 per gallon", 4.0, "$/gal"),
        ("$4 a gallon", 4.0, "$/gal"),
        ("pH 7", 7.0, "[pH]"),
    ]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::Unexpected, &["$5M", "$5 kg"]);
    all_refused::<PreciseMeasurement>(ParseErrorKind::ExpectedNumber, &["m", "kg 5", "$", "-", "(kg)"]);
}

#[test]
fn falling_units_add_up() {
    all_measure(&[
        ("5 ft 3 in", 63.0, "in"),
        ("5ft3in", 63.0, "in"),
        ("5 ft, 3 in", 63.0, "in"),
        ("5 feet and 3 inches", 63.0, "in"),
        ("six feet two inches", 74.0, "in"),
        ("-5 ft 3 in", -63.0, "in"),
        ("-5 ft + 3 in", -57.0, "in"),
        ("1h30min", 90.0, "min"),
        ("1h5min", 65.0, "min"),
        ("5 ft 3 1/2 in", 63.5, "in"),
        ("5 ft. 3 in.", 63.0, "in"),
        ("12°30'36\"", 45036.0, "arcsec"),
        ("-0° 30′", -30.0, "arcmin"),
        ("2 in + 1 ft", 14.0 / 12.0, "ft"),
        ("1 ft + -2 in", 10.0, "in"),
    ]);
    let mixed = ["3 in 5 ft", "5 ft 3 ft", "5 ft 3 kg", "20 degC 5 K", "1h30m"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::MixedKinds, &mixed);
    all_refused::<PreciseMeasurement>(ParseErrorKind::ExpectedUnit, &["5 ft 3", "1m80", "10 20 m", "5'3", "2 3/2 in"]);
}

#[test]
fn ranges_and_bounds_are_not_values() {
    let texts =
        ["10-20 m", "10 – 20 m", "10 to 20 m", "10 m - 20 m", "10 m to 20 m", "10m-20m", "<5 m", "≥ 5 m", "~5 m"];
    all_refused::<PreciseMeasurement>(ParseErrorKind::NotOneValue, &texts);
}

#[test]
fn numbers_beyond_a_double() {
    all_refused::<PreciseMeasurement>(
        ParseErrorKind::OutOfRange,
        &["1e999 m", "1e-999 m", "1 Qm^12", "1e99999999999 m"],
    );
}
