//! Interpolation in a table.

use fastrand::Rng;
use units::typed::{Lookup, Meters, OwnedLookup, Seconds};
use units::{point, quantity, table};

use crate::fraction::{Whole, of_float};

/// Looks random keys up in random tables, whose keys and values reach the ends of their integers.
fn agrees_with_fractions<K: Whole, V: Whole>() {
    let mut random = Rng::with_seed(16);
    for _ in 0..200 {
        let mut rows: Vec<_> =
            (0..random.usize(1..9)).map(|_| (K::random(&mut random), V::random(&mut random))).collect();
        rows.sort();
        rows.dedup_by_key(|row| row.0);
        let typed: Vec<_> = rows.iter().map(|&(key, value)| (Seconds::new(key), Meters::new(value))).collect();
        let table = Lookup::new(&typed);

        for (key, value) in &typed {
            assert_eq!(table.at(*key), Some(*value));
        }
        for key in (0..10).map(|_| K::random(&mut random)) {
            let (below, above) = (rows.iter().rfind(|row| row.0 <= key), rows.iter().find(|row| row.0 >= key));
            let value = match (below, above) {
                (Some((x0, y0)), Some((x1, y1))) if x0 != x1 => {
                    let share = (key.exact() - x0.exact()) / (x1.exact() - x0.exact());
                    V::fit(&(y0.exact() + share * (y1.exact() - y0.exact())).round()).unwrap()
                }
                _ => below.or(above).unwrap().1,
            };
            assert_eq!(table.at(Seconds::new(key)), below.and(above).map(|_| Meters::new(value)), "{key} in {rows:?}");
            assert_eq!(table.clamped(Seconds::new(key)), Meters::new(value), "{key} in {rows:?}");
        }
    }
}

#[test]
fn integers_are_exact_and_never_overflow() {
    agrees_with_fractions::<i8, u8>();
    agrees_with_fractions::<u16, i16>();
    agrees_with_fractions::<i32, i32>();
    agrees_with_fractions::<u32, u32>();
    agrees_with_fractions::<i64, i8>();
    agrees_with_fractions::<u8, u64>();
    agrees_with_fractions::<i128, i128>();
    agrees_with_fractions::<u128, u128>();
}

#[test]
fn the_compiler_looks_values_up() {
    type Celsius = point!("degC");
    const AIR: Lookup<Meters, Celsius> =
        Lookup::new(&[(quantity!(0 "m"), point!(15 "degC")), (quantity!(11_000 "m"), point!(-56.5 "degC"))]);
    const HALFWAY: Option<Celsius> = AIR.at(quantity!(5.5 "km").convert());
    assert_eq!(HALFWAY, Some(point!(-20.75 "degC")));
    assert_eq!(AIR.clamped(Meters::new(f64::INFINITY)), point!(-56.5 "degC"));
    assert_eq!(AIR.at(Meters::new(f64::NAN)), None);
    assert!(AIR.clamped(Meters::new(f64::NAN)).is_nan());
}

#[test]
fn floats_and_integers_mix() {
    assert_eq!(Lookup::new(&[(0_u16, 1.0_f32), (4, 2.0)]).at(1), Some(1.25));
    assert_eq!(Lookup::new(&[(0.0, -10_i8), (1.0, 0)]).at(0.25), Some(-8));
    assert_eq!(Lookup::new(&[(0.0_f32, 0_u64), (1.0, u64::MAX)]).at(0.5), Some(1 << 63));
}

#[test]
fn floats_stay_between_their_rows() {
    let mut random = Rng::with_seed(16);
    for _ in 0..2000 {
        let [y0, y1] = [(); 2].map(|()| (random.f64() - 0.5) * 10_f64.powi(random.i32(-3..4)));
        let key = random.choice([1e-300, 0.3, 1_f64.next_down()]).unwrap();
        let value = Lookup::new(&[(0.0, y0), (1.0, y1)]).clamped(key);
        assert!(y0.min(y1) <= value && value <= y0.max(y1), "{value} from {y0} to {y1}");
        let error = of_float(value) - (of_float(y0) + of_float(key) * (of_float(y1) - of_float(y0)));
        assert!(num_traits::abs(error) <= of_float(4.0 * f64::EPSILON * y0.abs().max(y1.abs())));
    }
}

#[test]
fn keys_must_rise() {
    let refused: [&[(f64, f64)]; 6] = [
        &[],
        &[(1.0, 0.0), (1.0, 1.0)],
        &[(1.0, 0.0), (2.0, 0.0), (1.5, 0.0)],
        &[(f64::NAN, 0.0)],
        &[(0.0, 0.0), (f64::INFINITY, 1.0)],
        &[(f64::MIN, 0.0), (f64::MAX, 1.0)],
    ];
    for rows in refused {
        assert!(Lookup::checked_new(rows).is_none(), "{rows:?}");
    }
}

#[test]
fn an_end_key_is_found_after_a_conversion() {
    // One division of two whole numbers gives the float nearest their quotient, as `table!` does.
    for tenths in 1..20_000 {
        let (tenths, single) = (f64::from(tenths), tenths as f32);
        let key = Meters::new(tenths / 10_000.0);
        assert_eq!(Lookup::new(&[(key, 1)]).at(quantity!(tenths / 10.0 "mm").convert()), Some(1), "{key}");
        let key = Meters::new(single / 10_000.0);
        assert_eq!(Lookup::new(&[(key, 1)]).at(quantity!(single / 10.0 "mm", f32).convert()), Some(1), "{key}");

        let (kelvin, celsius) = (point!(tenths / 10.0 "K"), point!((tenths * 10.0 - 27_315.0) / 100.0 "degC"));
        let fahrenheit = point!((tenths * 18.0 - 45_967.0) / 100.0 "degF");
        assert_eq!(Lookup::new(&[(kelvin, 1)]).at(celsius.convert()), Some(1), "{kelvin}");
        assert_eq!(Lookup::new(&[(celsius, 1)]).at(kelvin.convert()), Some(1), "{kelvin}");
        assert_eq!(Lookup::new(&[(celsius, 1)]).at(fahrenheit.convert()), Some(1), "{kelvin}");
        assert_eq!(Lookup::new(&[(fahrenheit, 1)]).at(kelvin.convert()), Some(1), "{kelvin}");

        let (absolute, gauge) = (point!(tenths / 10.0 "kPa"), point!((tenths * 100.0 - 101_325.0) / 1e5 "barg"));
        assert_eq!(Lookup::new(&[(absolute, 1)]).at(gauge.convert()), Some(1), "{absolute}");
    }
}

#[test]
fn a_key_beyond_the_rounding_is_outside() {
    const GAIN: Lookup<Meters, f64> = Lookup::new(&table!["m", "1"; 1e-20, 1; 1000, 2]);
    for key in [0.0, 0.999_999_999_999_99e-20, 1_000.000_000_000_01, f64::INFINITY] {
        assert_eq!(GAIN.at(Meters::new(key)), None, "{key}");
    }
    assert_eq!(Lookup::new(&[(0.0, 1), (1.0, 2)]).at(-f64::MIN_POSITIVE), None);
}

#[test]
fn a_listed_key_gives_its_own_value() {
    let table = Lookup::new(&[(0, f64::INFINITY), (1, 2.0), (2, f64::NAN)]);
    assert_eq!((table.at(0), table.at(1)), (Some(f64::INFINITY), Some(2.0)));
}

#[test]
fn rows_from_run_time_are_sorted_and_checked() {
    let table = OwnedLookup::from_rows([(3.0, 30), (1.0, 10), (2.0, 0)]).unwrap();
    assert_eq!(table.as_lookup().rows(), [(1.0, 10), (2.0, 0), (3.0, 30)]);
    assert_eq!((table.at(2.5), table.at(4.0), table.clamped(4.0)), (Some(15), None, 30));

    let fault = |rows: &[(f64, u8)]| OwnedLookup::from_rows(rows.iter().copied()).unwrap_err().to_string();
    assert_eq!(fault(&[]), "a table needs at least one row");
    assert_eq!(fault(&[(0.0, 1), (f64::NAN, 2)]), "row 2 has a key that is infinite or NaN");
    assert_eq!(fault(&[(0.0, 1), (5.0, 2), (-0.0, 3)]), "rows 1 and 3 have the same key");
    assert!(fault(&[(f64::MIN, 1), (f64::MAX, 2)]).contains("beyond the range"));
}
