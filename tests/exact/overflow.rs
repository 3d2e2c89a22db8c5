//! Sums that wrap or stop at the ends of their integer, and the other tools for integers.

use fastrand::Rng;
use num_traits::Signed;
use units::typed::Meters;
use units::{point, quantity};

use crate::fraction::{Whole, fraction};

macro_rules! agrees_with_bare_integers_and_fractions {
    ($($name:ident: $T:ident $Unsigned:ident;)*) => {$(
        #[test]
        fn $name() {
            let mut random = Rng::with_seed(16);
            for _ in 0..1000 {
                let (a, b) = ($T::random(&mut random), $T::random(&mut random));
                let (left, right) = (Meters::new(a), Meters::new(b));
                assert_eq!(left.wrapping_add(right), Meters::new(a.wrapping_add(b)));
                assert_eq!(left.wrapping_sub(right), Meters::new(a.wrapping_sub(b)));
                assert_eq!(left.saturating_add(right), Meters::new(a.saturating_add(b)));
                assert_eq!(left.saturating_sub(right), Meters::new(a.saturating_sub(b)));
                assert_eq!(left.abs_diff(right), Meters::new(a.abs_diff(b)));
                assert_eq!(left.checked_times_number(b), a.checked_mul(b).map(Meters::new));
                assert_eq!(left.checked_per_number(b), a.checked_div(b).map(Meters::new));
                assert_eq!(left.wrapping_times_number(b), Meters::new(a.wrapping_mul(b)));
                assert_eq!(left.saturating_times_number(b), Meters::new(a.saturating_mul(b)));
                assert_eq!(left.wrapping_mul(right), quantity!(a.wrapping_mul(b) "m^2", $T));
                assert_eq!(left.saturating_mul(right), quantity!(a.saturating_mul(b) "m^2", $T));

                // Across units, only the result has to fit.
                let left = quantity!(a "cm", $T);
                let gap = a.exact() - b.exact() * fraction("100");
                let stopped = $T::fit(&gap).unwrap_or(if gap.is_negative() { $T::MIN } else { $T::MAX });
                assert_eq!(left.saturating_sub(right), quantity!(stopped "cm", $T));
                assert_eq!(left.wrapping_sub(right), quantity!(a.wrapping_sub(b.wrapping_mul(100)) "cm", $T));
                if let Some(distance) = $Unsigned::fit(&gap.abs()) {
                    assert_eq!(left.abs_diff(right), quantity!(distance "cm", $Unsigned));
                }
            }
            assert_eq!([Meters::<$T>::MIN, Meters::<$T>::MAX], [$T::MIN, $T::MAX].map(Meters::new));
        }
    )*};
}

agrees_with_bare_integers_and_fractions! {
    bytes: i8 u8;
    unsigned_words: u32 u32;
    longs: i64 u64;
    the_widest: i128 u128;
    the_widest_unsigned: u128 u128;
}

#[test]
fn points_take_their_origins_into_account() {
    let (warm, freezing) = (point!(300_000 "mK", i32), point!(0 "degC", i32));
    assert_eq!(warm.wrapping_since(freezing), quantity!(26_850 "mK", i32));
    assert_eq!(warm.abs_diff(point!(100 "degC", i32)), quantity!(73_150 "mK", u32));
    assert_eq!(point!(0 "mK", u32).saturating_since(point!(0 "degC", u32)), quantity!(0 "mK", u32));
    assert_eq!(point!(120 "degC", i8).saturating_add(quantity!(10 "K", i8)), <point!("degC", i8)>::MAX);
    assert_eq!(point!(20 "degC").abs_diff(point!(212 "degF")), quantity!(80 "K"));
}
