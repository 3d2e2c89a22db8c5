use units::ConvertErrorKind::{InvalidValue, Mismatch, PointArithmetic, Unrepresentable};
use units::*;

use crate::{assert_near, m, u};

#[track_caller]
fn assert_is(actual: impl AnyMeasurement, value: f64, unit: &str) {
    assert_eq!((actual.value(), actual.unit().into()), (value, u(unit)));
}

#[test]
fn a_sum_is_in_the_unit_of_its_left_side() {
    assert_is(m("3 ft") + m("6 in"), 3.5, "ft");
    assert_is(m("6 in") - m("1 ft"), -6.0, "in");
    assert_is([m("1 m"), m("50 cm")].iter().sum::<PreciseMeasurement>(), 1.5, "m");
    let nothing: PreciseMeasurement = std::iter::empty::<PreciseMeasurement>().sum();
    assert_eq!(nothing.value_as(u("kg")), Ok(0.0));
    assert_is(nothing + m("2 ft"), 2.0, "ft");
    assert_eq!(m("1 m").checked_sub(m("1 s")).unwrap_err().kind(), Mismatch);
    assert!(!(m("1 L") + m("1 L{water}") + m("1 L{oil}")).is_valid());
}

#[test]
fn numbers_and_units_on_either_side() {
    assert_is(u("m") * 2.0, 2.0, "m");
    assert_is(u("m") / 4.0, 0.25, "m");
    assert_is(2.0 * m("3 m") / 4.0, 1.5, "m");
    assert_is(1.0 / m("4 s"), 0.25, "Hz");
    assert_is(u("m") / m("4 s"), 0.25, "m/s");
    assert_is(m("5 J") / u("degF"), 5.0, "J/degR");
    assert_is(-m("3 m"), -3.0, "m");
    let mut length = m("3 m");
    length *= 2.0;
    length -= m("100 cm");
    length /= m("2 s");
    length *= u("s");
    assert_is(length, 2.5, "m");
}

#[test]
fn the_table_of_points_and_differences() {
    assert_is(m("30 degC") - m("68 degF"), 10.0, "delta_degC");
    assert_is(m("300 K") - m("20 degC"), 300.0 - 293.15, "delta_degC");
    assert_is(m("20 degC") + m("9 delta_degF"), 25.0, "degC");
    assert_is(m("20 degC") - m("5 K"), 15.0, "degC");
    assert_is(m("5 K") + m("50 degF"), 59.0, "degF");
    assert_is(m("5 delta_degC") + m("300 K"), 305.0, "K");
    assert_is(m("5 delta_degC") * 2.0, 10.0, "delta_degC");
    assert_is(m("3 barg") - m("1 barg"), 2.0, "bar");
    assert_is(m("3 barg") + m("100 kPa"), 4.0, "barg");

    let point = m("27 degC");
    assert_eq!(point.checked_pow(4).unwrap_err().kind(), PointArithmetic);
    for invalid in [
        point + point,
        m("5 delta_degC") - point,
        point * 2.0,
        point / 2.0,
        -point,
        point.abs(),
        point * m("2 kg"),
        m("2 J") / point,
        point / u("s"),
        point.sqrt(),
        point % m("5 K"),
        point.hypot(point),
        m("2 psig") * m("1 in^2"),
    ] {
        assert!(!invalid.is_valid(), "{invalid}");
    }
    assert!(!point.as_unit().is_valid());
}

#[test]
fn a_flagged_number_gives_no_origin() {
    let stress = m("200 GPa") * (1e-3 * u("eflag"));
    assert_near(stress.value_as(u("MPa")).unwrap(), 200.0);
}

#[test]
fn powers_and_roots() {
    assert_is(m("3 ft").pow(2), 9.0, "ft^2");
    assert_is(m("2 s").pow(-2), 0.25, "s^-2");
    assert_is(m("2 s").pow(0), 1.0, "1");
    assert_is(m("9 ft^2").sqrt(), 3.0, "ft");
    assert_is(m("-27 L").cbrt(), -3.0, "dm");
    assert_is(m("1e50 m^5").root(5), 1e10, "m");
    assert_is(m("16 s^4").root(-4), 0.5, "Hz");
    assert_is(m("4 Hz").sqrt(), 2.0, "sqrt(Hz)");
    assert_eq!(m("8 m").checked_root(3).unwrap_err().kind(), Unrepresentable);
    assert_eq!(m("-4 m^2").checked_root(2).unwrap_err().kind(), InvalidValue);
    assert!(!m("1 m").root(0).is_valid() && !m("-16 m^4").root(4).is_valid());
}

#[test]
fn rounding_remainders_and_angles() {
    let length = m("-2.5 ft");
    for (rounded, value) in
        [(length.round(), -3.0), (length.trunc(), -2.0), (length.ceil(), -2.0), (length.floor(), -3.0)]
    {
        assert_is(rounded, value, "ft");
    }
    assert_is(length.abs(), 2.5, "ft");
    assert_is(m("40 in") % m("1 ft"), 4.0, "in");
    assert_is(m("40 in") % 7.0, 5.0, "in");
    assert!(m("1 m").checked_rem(m("0 m")).is_err());
    assert_is(m("3 m").hypot(m("400 cm")).hypot(m("12 m")), 13.0, "m");
    assert_near(m("30 deg").sin().unwrap(), 0.5);
    assert_near(m("60 deg").cos().unwrap(), 0.5);
    assert_near(m("50 gon").tan().unwrap(), 1.0);
    assert!(m("1 m").sin().is_err() && m("1 sr").cos().is_err());
}

#[test]
fn comparisons_convert() {
    assert!(m("1 mi") > m("1 km") && m("1 ft") <= m("12 in") && m("1 ft") >= m("12 in"));
    assert!(m("0 degC") == m("273.15 K") && m("0 degC") > m("31 degF") && m("1 W") > m("29 dBm"));
    assert_eq!(m("1 m").partial_cmp(&m("1 s")), None);
    assert_ne!(m("1 m"), m("1.00000001 m"));
    assert_eq!(m("1 m").to_compact(), m("1.00000001 m"));
    assert_eq!(m("1e-310 m"), m("0 m"));
    // One scale rises where the other falls, so neither is the greater.
    assert_eq!(m("3 [pH]").partial_cmp(&m("1e-7 mol/L")), None);
}

#[test]
fn a_fixed_measurement_keeps_its_unit() {
    let mut oil = FixedPreciseMeasurement::new(20.0, u("degC"));
    oil += 5.0;
    oil -= m("9 delta_degF");
    assert_is(oil, 20.0, "degC");
    assert_eq!(oil.assign(m("1 m")).unwrap_err().kind(), Mismatch);
    assert_is(oil, 20.0, "degC");
    oil.assign(m("212 degF")).unwrap();
    assert!(oil == 100.0 && 99.0 < oil);
    assert_is(oil - m("90 degC"), 10.0, "delta_degC");
    oil -= m("90 degC");
    assert!(!oil.is_valid() && oil.unit() == u("degC"));

    assert_is(m("5 K").to_fixed() + m("20 degC"), 298.15, "K");
    assert_is(10.0 - m("4 m").to_fixed(), 6.0, "m");
    let area: PreciseMeasurement = m("4 m").to_fixed() * m("2 m");
    assert_is(area, 8.0, "m^2");
}

#[test]
fn mixed_types_lose_nothing() {
    let (compact, uncertain) = (m("2 m").to_compact(), m("3 m").to_compact().with_uncertainty(0.5));
    let sum: UncertainMeasurement = compact + uncertain;
    assert_eq!((sum.value(), sum.uncertainty()), (5.0, 0.5));
    let price: PreciseMeasurement = compact * m("4 EUR/m");
    assert_is(price, 8.0, "EUR");
    assert!(!m("4 EUR").to_compact().is_valid());
    assert_is(PreciseMeasurement::from(compact.to_fixed()), 2.0, "m");
    assert!(!uncertain.pow(100).is_valid() && uncertain.checked_pow(100).is_err());
}

#[test]
fn all_six_types_serve_generic_code() {
    fn check<M: AnyMeasurement>() {
        let length = |value, unit| M::exactly(value, M::Unit::from_precise(u(unit)));
        let total = length(1.0, "ft") + length(6.0, "in") * 2.0;
        assert_eq!((total * total).value_as(u("in^2")), Ok(576.0));
        assert!(total > length(0.5, "m") && total.uncertainty() == 0.0 && !(total - length(1.0, "s")).is_valid());
    }
    check::<Measurement>();
    check::<PreciseMeasurement>();
    check::<FixedMeasurement>();
    check::<FixedPreciseMeasurement>();
    check::<UncertainMeasurement>();
    check::<PreciseUncertainMeasurement>();
}

#[test]
fn a_pure_number_scales_the_value() {
    assert_is(m("200 kg") * m("5 %"), 10.0, "kg");
    assert_is(m("7 %") * m("100 ft"), 7.0, "ft");
    assert_is(m("6 $") / m("2 dozen"), 0.25, "$");
    assert_is(m("3 dB") * m("50 %"), 1.5, "dB");
    assert_is(m("5 %") / m("2 yr"), 2.5, "%/yr");
    assert_is(m("5 %") * 2.0, 10.0, "%");
    assert_eq!((m("200 kg").with_uncertainty(20.0) * m("5 %")).uncertainty(), 1.0);
    assert!(!(m("20 degC") * m("50 %")).is_valid());
}

#[test]
fn units_that_cancel_leave_a_bare_number() {
    assert_is(m("6 ft") / m("2 in"), 36.0, "1");
    assert_is(m("2 kHz") * m("3 min"), 360_000.0, "1");
    assert_is(m("1 km").to_compact() / m("1 m").to_compact(), 1000.0, "1");
}

#[test]
fn a_whole_multiple_leaves_no_remainder() {
    for (whole, part) in [("1 m", "10 cm"), ("1 ft", "1 in"), ("1 h", "20 min"), ("1 yd", "1 ft")] {
        assert_eq!((m(whole) % m(part)).value(), 0.0, "{whole} % {part}");
    }
    assert_is(m("1 h") % m("45 min"), 0.25, "h");
}

#[test]
fn a_measurement_takes_a_unit_of_either_width() {
    assert_is(m("6 m") / common::SECOND, 6.0, "m/s");
    assert_is(common::METER / m("4 s"), 0.25, "m/s");
    assert_is(m("2 kg").to_compact() * u("EUR/kg"), 2.0, "EUR");
    assert_eq!((u("m") * m("2 m").to_compact().with_uncertainty(0.5)).uncertainty(), 0.5);
}
