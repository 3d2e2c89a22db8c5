//! Testing, converting and writing intervals.

use std::ops::Bound;

use units::{Interval, Measurement, PreciseUnit, measure, unit};

fn interval(text: &str) -> Interval {
    text.parse().unwrap()
}

#[test]
fn an_end_is_inside_or_outside_in_any_unit() {
    assert!(interval("0.1-0.3 m").contains(measure!(10 "cm") * 3.0).unwrap());
    assert!(!interval("<0.3 m").contains(measure!(0.1 "m") * 3.0).unwrap());
    assert!(interval("0-100 degC").contains(measure!(32 "degF")).unwrap());
    assert!(!interval(">0 degC").contains(measure!(32 "degF")).unwrap());
    assert!(interval("1-2 ft").contains("24 in".parse::<Measurement>().unwrap()).unwrap());
    assert!(!interval("1-2 ft").contains(measure!(25 +/- 3 "in")).unwrap());
    assert!(interval(">1 m").contains(measure!(1e300 "km")).unwrap());
    assert!(interval("1-2 m").contains(measure!(1 "kg")).is_err());
    assert!(interval("1-2 m").contains(measure!(1 "m") * f64::NAN).is_err());
}

#[test]
fn converting_keeps_what_is_included() {
    assert_eq!(interval("<0.5 km").convert_to(unit!("m")).unwrap().to_string(), "<500 m");
    assert_eq!(interval(">0 to 100 degC").convert_to(unit!("degF")).unwrap().to_string(), ">32 to 212 degF");
    assert!(interval("1-2 m").convert_to(unit!("kg")).is_err());
    assert_eq!(interval("1-2 km"), interval("1000-2000 m"));
    assert_ne!(interval("1-2 km"), interval("1 to <2 km"));
}

#[test]
fn a_scale_that_counts_the_other_way_swaps_the_ends() {
    assert_eq!(interval("10 to <20 °S").convert_to(unit!("°N")).unwrap(), interval(">-20 to -10 °N"));
    assert_eq!(interval(">= pH 3").convert_to(unit!("mol/L")).unwrap(), interval("<=0.001 mol/L"));
}

#[test]
fn an_interval_is_never_empty() {
    for (lower, upper) in [(2.0, 1.0), (1.0, 1.0), (f64::NAN, 1.0)] {
        assert_eq!(Interval::new(Bound::Included(lower), Bound::Excluded(upper), unit!("m")), None);
    }
    assert_eq!(Interval::new(Bound::Unbounded, Bound::Unbounded, PreciseUnit::INVALID), None);
}

#[test]
fn the_formatter_is_honored() {
    assert_eq!(format!("{:#.1}", interval(">=3 um^2")), "≥3.0 µm²");
    assert_eq!(format!("{:>10}|{:<10}|", interval("1-2 m"), interval("<2 m")), "  1 to 2 m|<2 m      |");
}

#[test]
fn what_is_written_reads_back_to_the_bit() {
    let mut random = fastrand::Rng::with_seed(7);
    let units =
        ["1", "m", "degC", "1/s", "%", "EUR/kg", "$", "dBm", "3600*m", "L/100 km", "°S", "kg{gold}", "1000", "in"];
    let mut count = 0;
    for _ in 0..2000 {
        let mut bound = || {
            let number = f64::from(random.i32(-999..999)) * 10f64.powi([0, -2, 3, -30, 30][random.usize(..5)]);
            [Bound::Included(number), Bound::Excluded(number), Bound::Unbounded][random.usize(..3)]
        };
        let (lower, upper) = (bound(), bound());
        let Some(written) = Interval::new(lower, upper, random.choice(units).unwrap().parse().unwrap()) else {
            continue;
        };
        for text in [format!("{written}"), format!("{written:#}")] {
            let read: Interval = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
            let numbers = [read.lower(), read.upper()].map(|end| end.map(|end| end.value()));
            assert_eq!((numbers, read.unit()), ([lower, upper], written.unit()), "{text}");
        }
        count += 1;
    }
    assert!(count > 1000);
}
