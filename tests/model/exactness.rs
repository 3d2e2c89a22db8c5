//! Conversions against whole-number arithmetic on the legal definitions.

use units::{Converter, Measurement, PreciseUnit, quick_convert};

use crate::{convert, u};

/// Units of one kind, each as a whole number of some small common unit.
const KINDS: &[&[(&str, u128)]] = &[
    &[
        ("nm", 1),
        ("um", 1_000),
        ("mm", 1_000_000),
        ("m", 1_000_000_000),
        ("km", 1_000_000_000_000),
        ("in", 25_400_000),
        ("ft", 304_800_000),
        ("yd", 914_400_000),
        ("mi", 1_609_344_000_000),
        ("nmi", 1_852_000_000_000),
    ],
    &[
        ("mg", 1_000_000),
        ("kg", 1_000_000_000_000),
        ("grain", 64_798_910),
        ("oz", 28_349_523_125),
        ("lb", 453_592_370_000),
        ("troy oz", 31_103_476_800),
        ("stone", 6_350_293_180_000),
    ],
    &[
        ("mL", 256_000_000),
        ("L", 256_000_000_000),
        ("in^3", 256 * 16_387_064),
        ("ft^3", 256 * 1728 * 16_387_064),
        ("gal", 256 * 231 * 16_387_064),
        ("cup", 16 * 231 * 16_387_064),
        ("tsp", 77 * 16_387_064),
    ],
    &[("m/s", 3_600_000), ("km/h", 1_000_000), ("mph", 1_609_344), ("knot", 1_852_000), ("ft/s", 1_097_280)],
    &[("mm/min", 10), ("ft/min", 3048), ("m/s", 600_000), ("mph", 268_224), ("ft/s", 182_880)],
    &[("mm^2", 100), ("m^2", 100_000_000), ("in^2", 64_516), ("ft^2", 9_290_304), ("yd^2", 83_612_736)],
    &[("J", 1000), ("Wh", 3_600_000), ("MJ", 1_000_000_000), ("cal", 4184), ("kcal", 4_184_000)],
    &[("Pa", 760), ("mbar", 76_000), ("atm", 101_325 * 760), ("torr", 101_325)],
    &[("arcsec", 1), ("arcmin", 60), ("deg", 3600), ("gon", 3240), ("rev", 1_296_000)],
    &[("ms", 1), ("min", 60_000), ("h", 3_600_000), ("day", 86_400_000), ("week", 604_800_000)],
];

/// Every pair of units of a kind, with its ratio in lowest terms.
fn pairs() -> impl Iterator<Item = (&'static str, &'static str, u128, u128)> {
    fn gcd(a: u128, b: u128) -> u128 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    KINDS.iter().flat_map(|kind| {
        kind.iter().flat_map(|&(from, a)| kind.iter().map(move |&(to, b)| (from, to, a / gcd(a, b), b / gcd(a, b))))
    })
}

#[test]
fn whole_numbers_convert_to_the_bit() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (from, to, p, q) in pairs().filter(|&(.., p, q)| p == 1 || q == 1 || p.max(q) <= 10_000) {
        let converter = Converter::new(u(from), u(to)).unwrap();
        for times in (0..200).map(|_| rng.u128(1..1000)).filter(|times| times * p.max(q) < 1 << 53) {
            assert_eq!(converter.apply((times * q) as f64), (times * p) as f64, "{} {from} in {to}", times * q);
        }
    }
}

#[test]
fn the_error_is_under_five_parts_in_ten_to_the_sixteenth() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (from, to, p, q) in pairs() {
        let converter = Converter::new(u(from), u(to)).unwrap();
        for _ in 0..200 {
            let value = rng.u64(1 << 52..1 << 53) as f64;
            // Whole values this large have results that a shift turns into whole numbers too.
            let result = converter.apply(value);
            let shift = (52 - result.log2().floor() as i32).max(0);
            let actual = (result * 2f64.powi(shift)) as u128 * q;
            let exact = (value as u128 * p) << shift;
            assert!(actual.abs_diff(exact) as f64 <= 5e-16 * exact as f64, "{value} {from} in {to}");
        }
    }
}

#[test]
fn decimal_definitions_come_out_as_written() {
    for (from, to, expected) in [
        ("10 ft", "m", 3.048),
        ("1 mi", "km", 1.609344),
        ("1 lb", "g", 453.59237),
        ("1 ft^3", "L", 28.316846592),
        ("3 gal", "L", 11.356235352),
        ("1 m", "am", 1e18),
        ("1e18 am", "m", 1.0),
        ("1 Qm", "qm", 1e60),
    ] {
        assert_eq!(convert(from, to), expected, "{from} in {to}");
    }
}

#[test]
fn temperatures_are_exact() {
    for celsius in (-270..2000).step_by(5) {
        let hundredths = |hundredths: i32| f64::from(hundredths) / 100.0;
        let fahrenheit = celsius / 5 * 9 + 32;
        let points =
            [(f64::from(celsius), "degC"), (f64::from(fahrenheit), "degF"), (hundredths(celsius * 100 + 27315), "K")];
        for (value, from) in points {
            for (expected, to) in points {
                assert_eq!((value * u(from)).value_as(u(to)), Ok(expected), "{value} {from} in {to}");
            }
        }
        assert_eq!((f64::from(fahrenheit) * u("degF")).value_as(u("degR")), Ok(hundredths(fahrenheit * 100 + 45967)));
    }
    assert_eq!(convert("300 K", "degC"), 26.85);
    assert_eq!(convert("0 K", "degF"), -459.67);
    assert_eq!(convert("-459.67 degF", "K"), 0.0);
    assert_eq!(convert("98.6 degF", "degC"), 37.0);
}

#[test]
fn nothing_overflows_on_the_way() {
    for (from, to, ratio) in [("ft", "m", 0.3048), ("lb", "kg", 0.45359237), ("degF", "degC", 5.0 / 9.0)] {
        crate::assert_near((f64::MAX * u(from)).value_as(u(to)).unwrap(), f64::MAX * ratio);
        crate::assert_near((f64::MAX * ratio * 0.99 * u(to)).value_as(u(from)).unwrap(), f64::MAX * 0.99);
    }
}

#[test]
fn every_path_gives_the_same_bits() {
    let mut rng = fastrand::Rng::with_seed(3);
    let shifted = [("degF", "degC"), ("K", "degF"), ("mdegC", "degC"), ("psig", "kPa"), ("Sv", "rem"), ("deg", "rad")];
    for (from, to) in pairs().map(|(from, to, ..)| (from, to)).chain(shifted) {
        let (from, to): (PreciseUnit, PreciseUnit) = (u(from), u(to));
        let converter = Converter::new(from, to).unwrap();
        for value in [0.0, -0.0, 5e-324, rng.f64() * 1e3, -rng.f64()] {
            let bits = converter.apply(value).to_bits();
            assert_eq!((value * from).value_as(to).unwrap().to_bits(), bits);
            assert_eq!(quick_convert(value, from, to).unwrap().to_bits(), bits);
        }
    }
}

#[test]
fn compact_units_keep_common_conversions_exact() {
    for (from, to, expected) in [
        ("12 in", "ft", 1.0),
        ("10 ft", "m", 3.048),
        ("1 mi", "ft", 5280.0),
        ("1 lb", "oz", 16.0),
        ("3 lb", "lb", 3.0),
        ("212 degF", "degC", 100.0),
        ("36 km/h", "m/s", 10.0),
        ("1 GiB", "MiB", 1024.0),
    ] {
        assert_eq!(from.parse::<Measurement>().unwrap().value_as(u(to)), Ok(expected), "{from} in {to}");
    }
    let single = |from, to, value| Converter::new(u(from), u(to)).unwrap().apply_f32(value);
    assert_eq!(single("m", "ft", 38_100.0), 125_000.0);
    assert_eq!(single("degF", "degC", 212.0), 100.0);
    assert_eq!(single("K", "degC", 273.15), 0.0);
    assert_eq!(single("Qm", "qm", 1e-30), 1e30);
}
