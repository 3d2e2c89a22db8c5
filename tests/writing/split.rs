//! Mixed units.

use fastrand::Rng;
use units::{PreciseMeasurement, PreciseUnit, Split, SplitError, measure, quantity, unit};

use crate::{measurement, unit};

fn split(amount: &str, units: &str) -> Result<Split, SplitError> {
    measurement(amount).split(&units.split(',').map(unit).collect::<Vec<_>>())
}

#[test]
fn each_unit_takes_a_whole_number_and_the_last_what_is_left() {
    for (amount, units, expected) in [
        ("63.5 in", "ft,in", "5 ft 3.5 in"),
        ("-5000 s", "h,min,s", "-1 h 23 min 20 s"),
        ("1.1 h", "h,min,s", "1 h 6 min 0 s"),
        ("-5 in", "ft,in", "-0 ft 5 in"),
        ("1.8288 m", "ft,in", "6 ft 0 in"),
        ("160.1 lb", "stone,lb,oz", "11 stone 6 lb 1.6 oz"),
        ("1 yr", "month,day", "12 month 0 day"),
        ("12.51 deg", "deg,arcmin,arcsec", "12°30'36\""),
        ("-0.5125 deg", "deg,arcmin", "-0°30.75'"),
        ("90 arcsec", "arcmin,arcsec", "1 arcmin 30 arcsec"),
        ("20 degC", "degF", "68 degF"),
    ] {
        assert_eq!(split(amount, units).unwrap().to_string(), expected);
        assert_eq!(measurement(expected), measurement(amount));
    }
    assert_eq!(split("-5000 s", "h,min,s").unwrap().values(), [-1.0, -23.0, -20.0]);
    assert_eq!(format!("{:#}", split("12.51 deg", "deg,arcmin,arcsec").unwrap()), "12°30′36″");
    assert_eq!(quantity!(63 "in").split(&[unit!("ft"), unit!("in")]).unwrap().values(), [5.0, 3.0]);
    assert_eq!(measure!(6 "ft").to_compact().split(&[unit!("yd"), unit!("in")]).unwrap().values(), [2.0, 0.0]);
}

#[test]
fn rounding_carries() {
    let almost_a_day = split("86399.96 s", "day,h,min,s").unwrap();
    assert_eq!(format!("{almost_a_day:.2}"), "0 day 23 h 59 min 59.96 s");
    assert_eq!(format!("{almost_a_day:.1}"), "1 day 0 h 0 min 0.0 s");
    assert_eq!(format!("{:>+14.0}", split("182.8 cm", "ft,in").unwrap()), "    +6 ft 0 in");
    assert_eq!(format!("{:.0}", split("-0.2 in", "ft,in").unwrap()), "0 ft 0 in");
}

#[test]
fn the_text_reads_back_and_the_parts_add_up() {
    let lists =
        ["ft,in", "mi,yd,ft,in", "yr,wk,day,h,min,s", "deg,arcmin,arcsec", "lb,g", "m,in", "gal,qt,cup", "$,cent"];
    let mut random = Rng::with_seed(7);
    for list in lists {
        let units: Vec<PreciseUnit> = list.split(',').map(unit).collect();
        for _ in 0..100 {
            let whole = PreciseMeasurement::new((random.f64() - 0.5) * 10f64.powi(random.i32(-3..7)), units[0]);
            let split = whole.split(&units).unwrap();
            assert_eq!(measurement(&split.to_string()), whole, "{split}");
            assert_eq!(split.parts().sum::<PreciseMeasurement>(), whole);
            let error = measurement(&format!("{split:.1}")) - whole;
            assert!(error.value_as(units[units.len() - 1]).unwrap().abs() < 0.11, "{split:.1} for {whole}");
        }
    }
}

#[test]
fn no_part_fills_the_unit_before_it() {
    assert_eq!(format!("{:.0}", split("181.7 cm", "ft,in").unwrap()), "6 ft 0 in");
    assert_eq!(format!("{:.0}", split("-2264 g", "lb,oz").unwrap()), "-5 lb 0 oz");
    assert_eq!(format!("{:.0}", split("364.7 day", "yr,wk,day").unwrap()), "1 yr 0 week 0 day");

    let lists = ["ft,in", "lb,oz", "stone,lb,oz", "yr,month", "wk,day,h,min,s", "deg,arcmin,arcsec", "lb,g", "m,ft,in"];
    let mut random = Rng::with_seed(11);
    for units in lists.map(|list| list.split(',').map(unit).collect::<Vec<_>>()) {
        let last = units[units.len() - 1];
        let steps: Vec<f64> = units.iter().map(|&unit| (1.0 * unit).value_as(last).unwrap()).collect();
        for _ in 0..400 {
            // Totals just short of a whole number of some unit are the ones that carry.
            let boundary = f64::from(random.i32(1..9)) * steps[random.usize(..steps.len())];
            let total = (boundary - random.f64() * 10f64.powi(random.i32(-14..1))) * [1.0, -1.0][random.usize(..2)];
            let exact = (total * last).convert_to_base().split(&units).unwrap();
            let decimals = random.usize(..5);
            let rounded = exact.rounded(decimals);
            for (split, text) in [(exact, exact.to_string()), (rounded, format!("{exact:.decimals$}"))] {
                let worth = |from: usize| (from..steps.len()).map(|at| split.values()[at] * steps[at]).sum::<f64>();
                assert!((1..steps.len()).all(|at| worth(at).abs() < steps[at - 1]), "{text}");
                assert!((worth(0) - total).abs() <= 0.500_001 * 0.1f64.powi(decimals as i32), "{text} for {total}");
                assert_eq!(measurement(&text), worth(0) * last, "{text}");
            }
        }
    }
}

#[test]
fn what_cannot_be_split_is_an_error() {
    assert!(matches!(split("1 m", "in,ft"), Err(SplitError::NotFalling)));
    assert!(matches!(split("1 m", "ft,ft"), Err(SplitError::NotFalling)));
    assert!(matches!(split("1 m", "lb,in"), Err(SplitError::Convert(_))));
    assert!(matches!(split("1 kg", "ft,in"), Err(SplitError::Convert(_))));
    assert!(matches!(split("300 K", "degC,degF"), Err(SplitError::NotAmounts)));
    assert!(matches!(split("inf m", "ft,in"), Err(SplitError::Infinite)));
    assert!(matches!(measure!(1 "m").split(&[]), Err(SplitError::UnitCount)));
}
