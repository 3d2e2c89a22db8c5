//! Interpolation over several keys.

use fastrand::Rng;
use num_rational::BigRational;
use units::typed::{Grid, Meters, OwnedGrid};
use units::{point, quantity};

use crate::fraction::Whole;

/// Up to four random keys in rising order, and a key between the first and the last.
fn random_axis<K: Whole>(random: &mut Rng) -> (Vec<K>, K) {
    let mut keys: Vec<K> = (0..random.usize(1..6)).map(|_| K::random(random)).collect();
    keys.sort();
    keys.dedup();
    let sought = random.usize(..keys.len());
    let is_inner = 0 < sought && sought + 1 < keys.len();
    let key = if is_inner { keys.remove(sought) } else { keys[sought] };
    (keys, key)
}

fn exact<K: Whole>((keys, key): &(Vec<K>, K)) -> (Vec<BigRational>, BigRational) {
    (keys.iter().map(|key| key.exact()).collect(), key.exact())
}

/// Interpolates in fractions: along the first axis, between what the other axes give.
fn by_fractions(axes: &[(Vec<BigRational>, BigRational)], values: &[BigRational]) -> BigRational {
    let [(keys, key), others @ ..] = axes else { return values[0].clone() };
    let at = |index| by_fractions(others, values.chunks(values.len() / keys.len()).nth(index).unwrap());
    let above = keys.iter().position(|listed| listed >= key).unwrap();
    if keys[above] == *key {
        return at(above);
    }
    at(above - 1) + (key - &keys[above - 1]) / (&keys[above] - &keys[above - 1]) * (at(above) - at(above - 1))
}

macro_rules! agrees_with_fractions {
    ($($axis:ident: $Key:ty),* => $Value:ty) => {
        let mut random = Rng::with_seed(26);
        for _ in 0..150 {
            $(let $axis = random_axis::<$Key>(&mut random);)*
            let values: Vec<$Value> = (0..1 $(* $axis.0.len())*).map(|_| Whole::random(&mut random)).collect();
            let grid = Grid::<($($Key),*), _, _>::new(($(&$axis.0),*), &values);
            let due = by_fractions(&[$(exact(&$axis)),*], &values.iter().map(|value| value.exact()).collect::<Vec<_>>());
            assert_eq!(grid.at(($($axis.1),*)), <$Value>::fit(&due.round()), "{:?} in {grid:?}", ($($axis.1),*));
        }
    };
}

#[test]
fn integers_are_rounded_once_and_never_overflow() {
    agrees_with_fractions!(a: u8, b: i8 => i8);
    agrees_with_fractions!(a: u8, b: u8 => u16);
    agrees_with_fractions!(a: u16, b: i16 => i16);
    agrees_with_fractions!(a: u16, b: u16 => u32);
    agrees_with_fractions!(a: i32, b: i32 => i32);
    agrees_with_fractions!(a: u64, b: i64 => i128);
    agrees_with_fractions!(a: u8, b: i16, c: u8 => i16);
    agrees_with_fractions!(a: u32, b: i32, c: u32 => u64);
    agrees_with_fractions!(a: u8, b: i8, c: u8, d: u8 => u32);
    agrees_with_fractions!(a: u32, b: i32, c: u32, d: i32 => u128);
}

#[test]
fn the_widest_keys_still_interpolate() {
    const ENDS: &[u128] = &[0, u128::MAX];
    const SUM: Grid<(u128, u128, u128), u16> = Grid::new((ENDS, ENDS, ENDS), &[0, 8, 80, 88, 800, 808, 880, 888]);
    assert_eq!(SUM.at((u128::MAX / 2, u128::MAX / 4, u128::MAX / 8)), Some(421));
}

#[test]
fn floats_and_integers_mix() {
    // Straight lines along each axis give a product exactly.
    const PRODUCT: Grid<(f64, u8), f32> =
        Grid::<(f64, u8), _>::new((&[1.0, 3.0], &[0, 4, 8]), &[0.0, 4.0, 8.0, 0.0, 12.0, 24.0]);
    const AT_COMPILE_TIME: Option<f32> = PRODUCT.at((2.5, 5));
    assert_eq!(AT_COMPILE_TIME, Some(12.5));

    const ENDS: &[f32] = &[0.0, 1.0];
    let mut values = [0_u32; 16];
    values[15] = 1024;
    assert_eq!(
        Grid::<(f32, f32, f32, f32), _, _>::new((ENDS, ENDS, ENDS, ENDS), &values).at((0.5, 0.25, 0.5, 0.75)),
        Some(48)
    );
}

#[test]
fn each_key_is_checked_and_clamped_alone() {
    type Key = (Meters, point!("degC", i8));
    const DENSITY: Grid<Key, f64> = Grid::<Key, _>::new(
        (&[quantity!(0.0041 "m"), quantity!(1 "m")], &[point!(0 "degC", i8), point!(10 "degC", i8)]),
        &[1.0, 2.0, 3.0, 4.0],
    );
    let mild = point!(5 "degC", i8);
    assert_eq!(DENSITY.at((quantity!(4.1 "mm").convert(), mild)), Some(1.5));
    assert_eq!(DENSITY.at((quantity!(4 "mm").convert(), mild)), None);
    assert_eq!(DENSITY.at((quantity!(1 "m"), point!(11 "degC", i8))), None);
    assert_eq!(DENSITY.clamped((quantity!(2 "m"), mild)), 3.5);
    assert_eq!(DENSITY.clamped((quantity!(0 "m"), point!(99 "degC", i8))), 2.0);
    assert_eq!(DENSITY.at((Meters::new(f64::NAN), mild)), None);
    assert!(DENSITY.clamped((Meters::new(f64::NAN), mild)).is_nan());
}

#[test]
fn axes_must_rise_and_values_fill_them() {
    let holds =
        |a: &[i8], c: &[i8], values: &[i8]| Grid::<(i8, i8, i8), _, _>::checked_new((a, &[0], c), values).is_some();
    assert!(holds(&[1, 2], &[5], &[0, 0]));
    assert!(!holds(&[2, 1], &[5], &[0, 0]) && !holds(&[1], &[5, 5], &[0, 0]) && !holds(&[1], &[], &[]));
    assert!(!holds(&[1, 2], &[5], &[0]) && !holds(&[1, 2], &[5], &[0, 0, 0]));
}

#[test]
fn rows_from_run_time_may_be_in_any_order() {
    let mut rows: Vec<_> = (0..24).map(|n: i32| ((n / 12 * 10, n / 4 % 3 * 10, n % 4 * 10), n)).collect();
    Rng::with_seed(26).shuffle(&mut rows);
    let grid = OwnedGrid::from_rows(rows.iter().copied()).unwrap();
    assert_eq!(grid.as_grid().values(), (0..24).collect::<Vec<_>>());
    assert_eq!(grid.as_grid().axes().1, [0, 10, 20]);
    assert_eq!((grid.at((5, 5, 10)), grid.at((5, 5, 31)), grid.clamped((99, 99, 99))), (Some(9), None, 23));

    for (index, (key, _)) in rows.iter().enumerate() {
        let mut fewer = rows.clone();
        fewer.remove(index);
        let first = 1 + fewer.iter().position(|row| row.0.0 == key.0).unwrap();
        let second = 1 + fewer.iter().position(|row| row.0.1 == key.1).unwrap();
        let third = 1 + fewer.iter().position(|row| row.0.2 == key.2).unwrap();
        assert_eq!(
            OwnedGrid::from_rows(fewer).unwrap_err().to_string(),
            format!(
                "no row has the first key of row {first} together with the second key of row {second} \
                 and the third key of row {third}"
            )
        );
    }
    rows.push(rows[2]);
    assert_eq!(OwnedGrid::from_rows(rows).unwrap_err().to_string(), "rows 3 and 25 have the same key");
}
