use std::collections::{BTreeSet, HashMap};

use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any};
use units::*;

use crate::u;

assert_eq_size!(Unit, [u8; 8]);
assert_eq_size!(PreciseUnit, Measurement, FixedMeasurement, UncertainMeasurement, [u8; 16]);
assert_eq_size!(PreciseMeasurement, FixedPreciseMeasurement, [u8; 24]);
assert_eq_size!(PreciseUncertainMeasurement, [u8; 32]);
assert_impl_all!(UnitKey: Copy, Eq, Ord, std::hash::Hash);
assert_impl_all!(Converter: Copy, Send, Sync);
assert_impl_all!(ConvertError: Copy, Eq, Send, Sync, std::error::Error);
assert_not_impl_any!(PreciseUnit: Eq, PartialOrd);

#[test]
fn arithmetic_gives_the_bits_that_reading_does() {
    for (computed, text) in [
        (u("ft").pow(3), "ft^3"),
        (u("mm").pow(-3), "mm^-3"),
        (u("lb") / u("ft").pow(3), "lb/ft^3"),
        (u("km") / u("h"), "km/h"),
        (u("km/h") * u("min"), "km*min/h"),
        (u("um") * u("ms"), "um*ms"),
        (u("W") / u("degF"), "W/degF"),
        (u("in^2").sqrt(), "in"),
        (u("mL").root(3), "cm"),
        (u("ft^2").root(-2), "1/ft"),
        (PreciseUnit::new(0.1, u("mm")), "0.1 mm"),
    ] {
        assert!(computed.is_exactly_the_same(u(text)), "{text}: {}", computed.multiplier());
    }
}

#[test]
fn what_has_no_unit_is_invalid_and_spreads() {
    let huge = u("1e200 m");
    for invalid in
        [u("m").pow(4000), u("m").root(3), u("m").root(0), u("kg{gold}") / u("L{water}"), huge * huge, huge.pow(-2)]
    {
        assert!(!invalid.is_valid() && !(invalid * u("s")).is_valid() && !invalid.pow(0).is_valid());
        assert_ne!(invalid, invalid);
    }
    assert!(!PreciseUnit::new(-4.0, u("m^2")).sqrt().is_valid());
    assert_eq!(u("m").checked_root(3).unwrap_err().kind(), ConvertErrorKind::Unrepresentable);
    assert_eq!(u("kg{gold}").checked_div(u("L{water}")).unwrap_err().kind(), ConvertErrorKind::TwoMarks);
    assert_eq!(u("m").checked_mul(u("m")), Ok(u("m^2")));
    assert_eq!(u("m").checked_pow(i32::MIN).unwrap_err().kind(), ConvertErrorKind::Unrepresentable);
}

#[test]
fn equality_is_rounded() {
    assert_eq!(PreciseUnit::new(1.0 + 1e-13, u("m")), u("m"));
    assert_ne!(PreciseUnit::new(1.0 + 1e-11, u("m")), u("m"));
    assert_eq!(Unit::new(1.0 + 2e-7, common::METER), common::METER);
    assert_ne!(Unit::new(1.0 + 2e-6, common::METER), common::METER);
    assert_eq!(u("lb").to_unit(), u("lb"));
    assert_ne!(u("VAR"), u("W"));
    assert_ne!(u("L{water}"), u("L"));
}

#[test]
fn a_mark_follows_its_power() {
    let gold = u("oz{gold}");
    assert_eq!((u("$") / gold).commodity(), gold.commodity().inv());
    assert_eq!(u("$/oz{gold}") * gold, u("$"));
    assert_eq!(gold.pow(2).sqrt(), gold);
    assert_eq!(u("oz").with_commodity(gold.commodity()), gold);
}

#[test]
fn narrowing_drops_a_commodity_and_refuses_the_rest() {
    assert_eq!(u("oz{gold}").to_unit(), u("oz").to_unit());
    for text in ["EUR", "1/EUR", "x12:BX", "1e60 m", "1e-60 m"] {
        assert!(!u(text).to_unit().is_valid(), "{text}");
    }
    for text in ["m", "ft", "mi", "km/h", "degF", "1/day", "GiB", "pm"] {
        assert!(u(text).is_cast_lossless(), "{text}");
    }
    assert!(!u("deg").is_cast_lossless() && !u("oz{gold}").is_cast_lossless());
}

#[test]
fn keys_serve_in_maps_and_sets() {
    let names = HashMap::from([(u("kg/m^3").key(), "density"), (u("m/s").key(), "speed")]);
    assert_eq!(names[&u("g/L").key()], "density");
    assert_eq!(names[&PreciseUnit::new(1.0 - f64::EPSILON, u("m/s")).key()], "speed");
    assert!(!names.contains_key(&u("km/h").key()));

    let sizes = [-2.0, -1.0, 0.0, 1e-9, 1.0, 1e9].map(|size| PreciseUnit::new(size, u("m")).key());
    assert!(BTreeSet::from(sizes).into_iter().eq(sizes));
    assert_eq!(u("m").root(3).key(), PreciseUnit::INVALID.key());
}

#[test]
fn questions_about_a_unit() {
    assert_eq!(u("N").base_count(), 3);
    assert!(u("VAR").has_i_flag() && u("VAR").has_same_base(u("W")) && u("VAR").without_flags() == u("W"));
    assert!(u("Sv").has_e_flag() && u("puMW").is_per_unit() && u("dBm").is_equation());
    assert!(u("rad/s").equivalent_non_counting(u("Hz")) && !u("rad/s").is_convertible(u("Hz")));
    assert!(["K", "degC", "degF", "degR", "delta_degF"].iter().all(|text| u(text).is_temperature()));
    assert!(!u("K/s").is_temperature() && u("psig").is_point() && !u("K").is_point());
    assert!(u("ft").is_normal());
    for special in [PreciseUnit::ONE, PreciseUnit::ANY, PreciseUnit::INVALID, PreciseUnit::new(-1.0, u("m"))] {
        assert!(!special.is_normal());
    }
    assert!(PreciseUnit::new(f64::INFINITY, u("m")).is_infinite() && PreciseUnit::INVALID.is_nan());
    for (unit, base) in [("degF", "K"), ("psig", "Pa"), ("dBm", "W"), ("dB/km", "dB/m"), ("prism diopter", "rad")] {
        assert_eq!(u(unit).to_base(), u(base));
    }
}

#[test]
fn every_custom_unit_survives_inversion_and_products() {
    let factors = ["1", "m", "1/m^3", "kg", "1/(kg*s)", "$", "1/$"].map(u);
    let same_unit = |unit: PreciseUnit, number: fn(UnitData) -> Option<u16>, expected| {
        for factor in factors {
            let (upright, inverted) = ((unit * factor).data(), (factor / unit).data());
            assert_eq!((number(upright), upright.is_custom_inverted()), (Some(expected), false));
            assert_eq!((number(inverted), inverted.is_custom_inverted()), (Some(expected), true));
        }
    };
    (0..1024).for_each(|number| same_unit(PreciseUnit::custom(number), UnitData::custom_number, number));
    (0..16).for_each(|number| same_unit(PreciseUnit::custom_count(number), UnitData::custom_count_number, number));
    assert!(!PreciseUnit::custom(1024).is_valid() && !PreciseUnit::custom_count(16).is_valid());
    assert!(!PreciseUnit::custom(3).is_convertible(PreciseUnit::custom_count(3)));
}

#[test]
fn code_can_be_generic_over_units() {
    fn per_second<U: AnyUnit>(unit: U) -> U {
        unit / U::from_precise(u("s"))
    }
    assert_eq!(per_second(u("m")), u("m/s"));
    assert_eq!(per_second(common::METER), u("m/s").to_unit());
}
