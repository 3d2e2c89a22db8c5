//! Products and quotients of integers across units.

use std::hint::black_box;

use fastrand::Rng;
use num_traits::{One, Signed};
use units::quantity;
use units::typed::{Meters, Quantity, Ratio, Rounding, Scaled, Seconds};

use crate::fraction::{ROUNDINGS, Whole, rounded};

type Ticks<T> = Quantity<units::typed::Dim, units::typed::Si, T>;
type Area<T> = units::typed::Product<Meters<T>, Meters<T>>;

/// Multiplies and divides a length in units of `TIMES / OVER` meters by one in meters.
macro_rules! agrees_with_fractions {
    ($($name:ident: $Operand:ident => $Result:ident;)*) => {$(
        #[test]
        fn $name() {
            agrees_with_fractions!(@scales $Operand => $Result: 1 1, 1000 1, 1 1000, 381 1250, 10000000000000000000000 7);
        }
    )*};
    (@scales $Operand:ident => $Result:ident: $($times:literal $over:literal),*) => {$({
        let (mut random, size) = (Rng::with_seed(12), u128::exact($times) / u128::exact($over));
        for _ in 0..300 {
            let (a, b) = ($Operand::random(&mut random), $Operand::random(&mut random));
            let (left, right) = (Scaled::<Meters<$Operand>, $times, $over>::new(a), Meters::new(b));
            let rounding = random.choice(ROUNDINGS).unwrap();
            let case = format!("{a} × {size} and {b}, {rounding:?}");

            let product = $Result::fit(&rounded(&(a.exact() * &size * b.exact()), rounding));
            assert_eq!(left.checked_times_rounded(right, rounding), product.map(Area::<$Result>::new), "{case}");

            let quotient = (b != 0).then(|| a.exact() * &size / b.exact());
            let ticks = quotient.as_ref().and_then(|quotient| $Result::fit(&rounded(quotient, rounding)));
            assert_eq!(left.checked_per_rounded(right, rounding), ticks.map(Ticks::new), "{case}");

            // `/` gives the bare quotient, unless the part that it drops is worth 1 or more.
            let bare = a.checked_div(b).filter(|bare| (quotient.unwrap() - bare.exact() * &size).abs() < One::one());
            assert_eq!(left.checked_div(right), bare.map(Quantity::<_, Ratio<$times, $over>, _>::new), "{case}");
        }
    })*};
}

agrees_with_fractions! {
    bytes: i8 => u8;
    shorts: u16 => i16;
    words: i32 => i32;
    unsigned_words: u32 => u64;
    longs: i64 => i64;
    the_widest: i128 => i128;
    the_widest_unsigned: u128 => u128;
}

#[test]
fn what_firmware_works_out() {
    const TICKS: Ticks<u16> = quantity!(72 "MHz", u32).per_rounded(quantity!(20 "kHz", u32), Rounding::Nearest);
    assert_eq!(TICKS.value(), 3600);
    assert_eq!(Seconds::new(1_u8).per_rounded::<Ticks<u8>>(quantity!(10 "ms", u8), Rounding::Floor).value(), 100);

    let power: quantity!("mW", i32) =
        quantity!(12_000 "mV", i32).times_rounded(quantity!(200_000 "uA", i32), Rounding::Floor);
    assert_eq!(power, quantity!(2400 "mW", i32));
    let amperes: quantity!("A", f32) = quantity!(3 "V", i32).per_rounded(quantity!(4 "ohm", i32), Rounding::Floor);
    assert_eq!(amperes, quantity!(0.75 "A", f32));
}

#[test]
fn floats_round_once_into_an_integer() {
    let steps = |length: f64| Meters::new(length).checked_per_rounded::<Ticks<i32>>(Meters::new(0.1), Rounding::Floor);
    assert_eq!([0.3, 0.39, -0.01].map(|length| steps(length).unwrap().value()), [3, 3, -1]);
    assert_eq!([f64::NAN, f64::INFINITY, 1e9].map(steps), [None; 3]);
}

#[test]
fn a_quotient_that_loses_nothing_whole_is_the_bare_one() {
    assert_eq!((quantity!(80 "MHz", u32) / quantity!(20 "kHz", u32)).value(), 4000);
    assert_eq!((Meters::new(7) / Meters::new(2)).value(), 3);
    assert_eq!(quantity!(7 "km", i32) / quantity!(2 "s", i32), quantity!(3 "km/s", i32));
    assert_eq!(2 / quantity!(1 "%", i32), 200);
}

#[test]
#[should_panic = "per_rounded"]
fn a_ratio_does_not_lose_whole_units() {
    let _ = black_box(Seconds::new(1)) / quantity!(10 "ms", i32);
}

#[test]
#[should_panic = "per_rounded"]
fn nor_does_it_through_references() {
    let (clock, pwm) = (&quantity!(72 "MHz", u32), &quantity!(20 "kHz", u32));
    let _ = black_box(clock) / pwm;
}

#[test]
#[should_panic = "per_rounded"]
fn nor_does_a_number_over_a_ratio() {
    let _ = 1 / black_box(quantity!(10 "%", i32));
}
