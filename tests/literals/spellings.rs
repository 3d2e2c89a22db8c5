//! `spellings!`, held to `FromStr`.

use std::fmt::Debug;
use std::str::FromStr;

use fastrand::Rng;
use units::typed::{AnyValue, QuantityError, QuantityErrorKind, Spellings};
use units::{origin, point, quantity, spellings};

const VOLTAGE: Spellings<quantity!("mV", i32)> = spellings!["V", "mV", "volts"];

#[test]
fn a_number_and_a_listed_unit_are_read() {
    for (text, millivolts) in [
        ("1.25 V", 1250),
        ("-40mV", -40),
        ("  +.5\tvolts\r\n", 500),
        ("2e3 mV", 2000),
        ("1250000E-6V", 1250),
        ("-2147483.648 V", i32::MIN),
        ("1.000000000000000000000000000000000000000000000000 V", 1000),
        ("0e9999999999 V", 0),
    ] {
        assert_eq!(VOLTAGE.parse(text), Ok(quantity!(millivolts "mV", i32)), "{text}");
    }
}

#[test]
fn anything_else_is_refused_with_its_cause() {
    use QuantityErrorKind::{Inexact, OutOfRange, Unreadable, WrongUnit};
    let cases: [(&[&str], _); 4] = [
        (&["", "V", "-V", ". V", "--1 V", "one V"], Unreadable),
        (&["1", "1 kV", "1 MV", "1 v", "1 V 2 mV", "1 Volts", "1 é"], WrongUnit),
        (&["0.5 mV", "1e-4 V", "1e-9999999999 V"], Inexact),
        (&["2147483.648 V", "1e40 mV", "1e9999999999 V"], OutOfRange),
    ];
    for (texts, kind) in cases {
        for text in texts {
            assert_eq!(VOLTAGE.parse(text).map_err(|error| error.kind()), Err(kind), "{text}");
        }
    }
    for text in ["1,5 V", "1.2.3 V", "1 000 mV", "1/2 V", "0x10 V"] {
        assert_eq!(VOLTAGE.parse(text).map_err(|error| error.kind()), Err(Unreadable), "{text}");
    }
    assert_eq!(VOLTAGE.parse("1 kV").unwrap_err().to_string(), "expected one of these units: V, mV, volts");
}

#[test]
fn a_unit_does_not_run_into_its_number() {
    const ENERGY: Spellings<quantity!("eV", u32)> = spellings!["eV", "keV"];
    assert_eq!(["5eV", "5e2eV"].map(|text| ENERGY.parse(text)), [5, 500].map(|n| Ok(quantity!(n "eV", u32))));
    const RATE: Spellings<quantity!("Hz")> = spellings!["1/s", "/min"];
    assert_eq!(RATE.parse("5 1/s"), Ok(quantity!(5 "Hz")));
    assert!(RATE.parse("51/s").is_err());
}

fn random_number(random: &mut Rng) -> String {
    let digits = |random: &mut Rng| {
        let longest = [2, 3, 4, 9, 20, 45][random.usize(..6)];
        let zeros = if random.bool() { 0 } else { random.usize(..5) };
        (0..random.usize(1..longest)).map(|_| random.digit(10)).collect::<String>() + &"0".repeat(zeros)
    };
    let mut number = ["", "", "-", "+"][random.usize(..4)].to_owned() + &digits(random);
    if random.bool() {
        number += &format!(".{}", digits(random));
    }
    match random.u8(..8) {
        0 | 1 => format!("{number}e{}", random.i32(-6..9)),
        2 => format!("{number}E{:+}", random.i32(-340..340)),
        _ => number,
    }
}

/// Checks that `spellings` and `FromStr` take the same texts, and give the same bits, which `Debug` tells apart.
fn assert_agrees<V: AnyValue + FromStr<Err = QuantityError> + Debug>(spellings: Spellings<V>) {
    let list = spellings.to_string();
    let units: Vec<&str> = list.split(", ").collect();
    let mut random = Rng::with_seed(16);
    let mut taken = 0;
    for _ in 0..3000 {
        let number = random_number(&mut random);
        let text = format!("{number}{}{}", ["", " ", "  "][random.usize(..3)], units[random.usize(..units.len())]);
        match (spellings.parse(&text), text.parse::<V>()) {
            (Ok(ours), Ok(theirs)) => {
                assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{text}");
                taken += 1;
            }
            (Err(_), Err(_)) => {}
            // The grammar's fractions have 38 digits, and it refuses an integer that it cannot be sure of.
            (Ok(_), Err(_)) if number.len() > 25 => {}
            (ours, theirs) => panic!("{text}: {ours:?}, but `FromStr` gives {theirs:?}"),
        }
    }
    assert!(taken > 100, "only {taken} texts were read in {list}");
}

#[test]
fn the_bits_are_those_of_from_str() {
    origin!(SeaLevel: "m");
    macro_rules! check {
        ($($kind:ident!($($unit:tt)*) in $list:tt;)*) => {$(
            check!(@each [f64 f32 i16 i32 u32 i64 u128] $kind [$($unit)*] $list);
        )*};
        (@each [$($storage:ty)*] $kind:ident $unit:tt $list:tt) => { $(check!(@one $storage, $kind $unit $list);)* };
        (@one $storage:ty, $kind:ident [$($unit:tt)*] $list:tt) => {
            assert_agrees::<$kind!($($unit)*, $storage)>(spellings! $list)
        };
    }
    check! {
        quantity!("mV") in ["V", "mV", "µV", "volts", "kV"];
        quantity!("mm") in ["in", "ft", "mm", "miles"];
        quantity!("m/s") in ["km/h", "mph", "m/s", "knots"];
        quantity!("B") in ["KiB", "GiB", "bit", "kB"];
        quantity!("arcmin") in ["deg", "°", "rad", "arcsec"];
        quantity!("permille") in ["%", "ppm"];
        quantity!("mK") in ["K", "delta_degF"];
        point!("mdegC") in ["degC", "°F", "K", "degR"];
        point!("degF") in ["degC", "degF", "K"];
        point!("Pa") in ["barg", "kPa", "psig", "atm"];
        point!("cm" from SeaLevel) in ["m", "ft"];
    }
}
