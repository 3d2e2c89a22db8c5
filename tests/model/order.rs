//! Comparing, sorting and rounding.

use std::cmp::Ordering;

use fastrand::Rng;
use units::{Measurement, PreciseMeasurement};

use crate::properties::wild_unit;
use crate::{m, u};

#[test]
fn values_that_are_equal_within_rounding_sort() {
    for unit in ["Hz", "km/h", "degF", "dBm", "[pH]", "dBA"].map(u) {
        let mut close: Vec<PreciseMeasurement> =
            (0..200).map(|index| f64::from_bits(7.3f64.to_bits() + index * 37 % 100) * unit).collect();
        let mut compact: Vec<Measurement> = close.iter().map(|it| it.to_compact()).collect();
        close.sort_by(PreciseMeasurement::total_cmp);
        compact.sort_by(Measurement::total_cmp);
        assert!(close.iter().map(|it| it.value()).is_sorted(), "{unit}");
        assert!(compact.iter().map(|it| it.value()).is_sorted(), "{unit}");
    }
}

#[test]
fn the_total_order_goes_by_size() {
    for rising in [
        ["11 in", "1 ft", "1 m"],
        ["31 degF", "0 degC", "274 K"],
        ["45°S", "10°S", "1 deg"],
        ["0.5 mW", "0 dBm", "1 W"],
        ["5 dB", "1 Np", "1 bel"],
        ["1 Hz", "2 Bq", "3 Hz"],
        ["1 L{water}", "2 L", "1 gal{water}"],
    ] {
        assert!(rising.map(m).is_sorted_by(|a, b| a.total_cmp(b).is_lt() && a < b), "{rising:?}");
    }
    assert_eq!(m("12 in").total_cmp(&m("1 ft")), Ordering::Equal);
    assert_eq!((m("1 m") + m("1 s")).total_cmp(&m("1e300 m")), Ordering::Greater);
}

#[test]
fn any_measurements_have_a_total_order() {
    let mut rng = Rng::with_seed(3);
    let named = ["m", "ft", "degC", "K", "[pH]", "mol/L", "Bft", "m/s", "EUR", "$", "defunit"].map(u);
    let mut all: Vec<PreciseMeasurement> = (0..150)
        .map(|_| {
            let unit = if rng.u8(..4) == 0 { wild_unit(&mut rng) } else { rng.choice(named).unwrap() };
            rng.choice([-1.0, 0.0, 1.0, 3.0, f64::MAX, f64::INFINITY, f64::NAN]).unwrap() * unit
        })
        .collect();
    all.sort_by(PreciseMeasurement::total_cmp);
    for (index, earlier) in all.iter().enumerate() {
        assert!(all[index..].iter().all(|later| earlier.total_cmp(later).is_le() && later.total_cmp(earlier).is_ge()));
    }
}

#[test]
fn a_magnitude_is_positive_in_a_unit_of_negative_size() {
    let south = m("45°S");
    assert_eq!((south.abs().value(), south.abs().value_as(u("deg"))), (45.0, Ok(45.0)));
    assert_eq!(m("3°S").hypot(m("4°S")).value_as(u("deg")), Ok(5.0));
    assert!(south.to_compact() < m("10°S").to_compact() && south < m("-44 deg") && m("-46 deg") < south);

    let fixed = south.to_fixed();
    for magnitude in [fixed.abs(), fixed.hypot(fixed.with_value(0.0))] {
        assert_eq!((magnitude.unit(), magnitude.value()), (south.unit(), -45.0));
    }
}

#[test]
fn nothing_rounds_in_a_unit_that_nobody_named() {
    assert_eq!((m("1.4 m") / m("250 mm")).floor().value_as(u("1")), Ok(5.0));
    assert_eq!((10.0 / m("4 %")).floor().value_as(u("1")), Ok(250.0));
    assert_eq!((m("2.5 dozen") * m("2.5 dozen")).ceil().value_as(u("1")), Ok(900.0));
    assert_eq!((m("12.3 %") * 2.0).round().value_as(u("%")), Ok(25.0));

    let trip = m("100 km/h") * m("10 min");
    let km = u("km");
    let rounded = [trip.round_in(km), trip.floor_in(km), trip.ceil_in(km), (-trip).trunc_in(km)];
    assert_eq!(rounded.map(|it| it.unwrap().value()), [17.0, 16.0, 17.0, -16.0]);
    assert_eq!(m("300 K").round_in(u("degC")).unwrap().value(), 27.0);
    assert!(trip.round_in(u("s")).is_err());
}

#[test]
fn the_error_of_a_conversion_does_not_cost_a_whole_unit() {
    for hundredths in 1..2000 {
        let (whole, cm) = (f64::from(hundredths), u("cm"));
        let length = whole / 100.0 * u("m");
        assert_eq!([length.floor_in(cm), length.ceil_in(cm)].map(|it| it.unwrap().value()), [whole; 2]);
        let (weight, lb) = ((16.0 * whole * u("oz")).to_compact(), u("lb"));
        assert_eq!([weight.floor_in(lb), weight.ceil_in(lb)].map(|it| it.unwrap().value()), [whole; 2]);
    }
    assert_eq!(m("0.28999 m").floor_in(u("cm")).unwrap().value(), 28.0);
    assert_eq!(m("33.8 degF").floor_in(u("degC")).unwrap().value(), 1.0);
}
