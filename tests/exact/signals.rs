//! Signals against `raw × scale + offset` in fractions.

use fastrand::Rng;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use units::typed::{QuantityErrorKind, Rounding};
use units::{point, quantity, signal};

use crate::fraction::Whole;

fn fraction(numerator: i128, denominator: i128) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

fn rounded(number: &BigRational, rounding: Rounding) -> BigRational {
    match rounding {
        Rounding::Floor => number.floor(),
        Rounding::Ceil => number.ceil(),
        Rounding::TowardZero => number.trunc(),
        _ => number.round(),
    }
}

/// Checks a signal in `$unit` against `$Other`, a type whose number is the signal's value times `$times`, plus `$plus`.
/// The offset is a whole number of steps, so that a rounding has one meaning.
macro_rules! agrees_with_fractions {
    ($unit:literal, $Raw:ty, $scale:literal / $per:literal, $offset:literal => $Other:ty, $Number:ty, $times:expr, $plus:expr) => {{
        type Signal = signal!($unit, $Raw, scale = $scale / $per, offset = $offset);
        let (scale, offset) = (fraction($scale, $per), fraction($offset, 1));
        let (step, mut random) = (num_traits::abs(scale.clone()), Rng::with_seed(24));
        for _ in 0..300 {
            let raw = <$Raw>::random(&mut random);
            let signal = Signal::from_raw(raw);
            let due = (raw.exact() * &scale + &offset) * $times + $plus;
            let exact = Some(&due).filter(|due| due.is_integer()).and_then(<$Number>::fit);
            assert_eq!(signal.checked_convert(), exact.map(<$Other>::new), "{signal}");
            assert_eq!(signal.to_string().parse(), Ok(signal));

            let next = Signal::from_raw(<$Raw>::random(&mut random));
            assert_eq!(signal.cmp(&next), (raw.exact() * &scale).cmp(&(next.raw().exact() * &scale)));
            assert_eq!(signal.partial_cmp(&next), Some(signal.cmp(&next)));

            for rounding in [Rounding::Floor, Rounding::Ceil, Rounding::TowardZero, Rounding::Nearest] {
                let near = <$Number>::fit(&rounded(&due, rounding));
                assert_eq!(signal.checked_convert_rounded(rounding), near.map(<$Other>::new), "{signal} {rounding:?}");

                for number in near.into_iter().chain([<$Number>::random(&mut random)]) {
                    let other = <$Other>::new(number);
                    assert_eq!(signal.partial_cmp(&other), Some(due.cmp(&number.exact())), "{signal} and {other}");
                    assert_eq!(other.partial_cmp(&signal), Some(number.exact().cmp(&due)), "{other} and {signal}");

                    let value = (number.exact() - $plus) / $times;
                    let raw = (rounded(&(&value / &step), rounding) * &step - &offset) / &scale;
                    let stored = Signal::checked_from_rounded(other, rounding).map(Signal::raw);
                    assert_eq!(stored, <$Raw>::fit(&raw), "{other} {rounding:?}");
                    let end = if raw > 0.exact() { <$Raw>::MAX } else { <$Raw>::MIN };
                    assert_eq!(
                        Signal::saturating_from_rounded(other, rounding).raw(),
                        stored.unwrap_or(end),
                        "{other}"
                    );

                    let raw = (value - &offset) / &scale;
                    let due = match <$Raw>::fit(&raw.floor()).and(<$Raw>::fit(&raw.ceil())) {
                        Some(whole) if raw.is_integer() => Ok(whole),
                        Some(_) => Err(QuantityErrorKind::Inexact),
                        None => Err(QuantityErrorKind::OutOfRange),
                    };
                    assert_eq!(Signal::try_from(other).map(Signal::raw).map_err(|error| error.kind()), due, "{other}");
                }
            }
        }
    }};
}

#[test]
fn integers_are_exact_and_never_overflow() {
    let (zero, one) = (&fraction(0, 1), &fraction(1, 1));
    let (thousand, per_kelvin, freezing) = (&fraction(1000, 1), &fraction(9, 5), &fraction(32, 1));
    agrees_with_fractions!("A", u16, 1 / 20, -1600 => quantity!("mA", i32), i32, thousand, zero);
    agrees_with_fractions!("A", u16, 1 / 20, -1600 => quantity!("A", i8), i8, one, zero);
    agrees_with_fractions!("A", i16, -3 / 8, 6 => quantity!("mA", i32), i32, thousand, zero);
    agrees_with_fractions!("V", u8, -1 / 2, 0 => quantity!("mV", i16), i16, thousand, zero);
    agrees_with_fractions!("V", u8, 100 / 255, 0 => quantity!("mV", u32), u32, thousand, zero);
    agrees_with_fractions!("degC", u8, 1 / 1, -40 => point!("degF", i16), i16, per_kelvin, freezing);
    agrees_with_fractions!("degC", u16, 1 / 32, -273 => point!("degF", u8), u8, per_kelvin, freezing);
    agrees_with_fractions!("K", i32, -1 / 100, 300 => point!("mdegC", i64), i64, thousand, &fraction(-273_150, 1));
    agrees_with_fractions!("km", u32, 1 / 8, 0 => quantity!("mi", u32), u32, &fraction(1_000_000, 1_609_344), zero);
    agrees_with_fractions!("deg", u32, 1 / 10_000_000, -210 => quantity!("arcsec", i32), i32, &fraction(3600, 1), zero);
    agrees_with_fractions!("s", u64, 1 / 1024, -5 => quantity!("ms", i128), i128, thousand, zero);
    agrees_with_fractions!("s", i64, -7 / 1, 14 => quantity!("min", i64), i64, &fraction(1, 60), zero);
}

#[test]
fn every_step_is_the_nearest_float_and_comes_back() {
    type Current = signal!("A", u16, scale = 0.05, offset = -1600);
    for raw in 0..=u16::MAX {
        let current = Current::from_raw(raw);
        let (double, single): (quantity!("A"), quantity!("A", f32)) = (current.convert(), current.convert());
        let text = format!("{}e-2", i32::from(raw) * 5 - 160_000);
        assert_eq!(
            (double, single),
            (quantity!(text.parse::<f64>().unwrap() "A"), quantity!(text.parse::<f32>().unwrap() "A", f32))
        );
        assert!(current == double && current == single);
        for rounding in [Rounding::Floor, Rounding::Ceil] {
            assert_eq!(Current::from_rounded(double, rounding).raw(), raw);
            assert_eq!(Current::from_rounded(single, rounding).raw(), raw);
        }
    }
}

#[test]
fn an_irrational_factor_keeps_zero() {
    type Latitude = signal!("deg", u32, scale = 1e-7, offset = -210);
    let equator = Latitude::from_raw(2_100_000_000);
    assert_eq!(equator.value_in::<quantity!("rad")>(), 0.0);
    assert_eq!(equator.convert_rounded::<quantity!("urad", i32)>(Rounding::Floor), quantity!(0 "urad", i32));
    assert_eq!(Latitude::from_rounded(quantity!(0 "urad", i32), Rounding::Floor), equator);
    assert_eq!("0 rad".parse(), Ok(equator));

    let steps = (180.0 / std::f64::consts::PI * 1e7).floor().to_u32().unwrap();
    assert_eq!(Latitude::from_rounded(quantity!(1 "rad", i8), Rounding::Floor).raw(), equator.raw() + steps);
    assert_eq!(Latitude::from_rounded(quantity!(1 "rad"), Rounding::Floor).raw(), equator.raw() + steps);
    assert_eq!("0.25 rev".parse::<Latitude>().unwrap().raw(), 3_000_000_000);
}
