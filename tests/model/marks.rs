//! Currencies and packages through arithmetic.

use fastrand::Rng;
use units::ConvertErrorKind::DifferentMarks;
use units::{Commodity, PreciseUnit};

use crate::{m, u};

#[test]
fn a_currency_or_a_package_is_counted() {
    for (marked, bare) in [("EUR", "$"), ("x12:BX", "count")].map(|(marked, bare)| (u(marked), u(bare))) {
        let kept = (5.0 * marked) * (2.0 * marked) / (1.0 * marked);
        assert_eq!(kept.value_as(marked), Ok(10.0));
        assert_eq!(kept.value_as(bare).unwrap_err().kind(), DifferentMarks);

        let exchanged = (5.0 * marked) * (2.0 * bare) / (1.0 * marked);
        assert_eq!(exchanged.value_as(bare), Ok(10.0));
        assert_eq!(((5.0 * marked) * (2.0 * bare) / (1.0 * bare)).value_as(marked), Ok(10.0));

        assert_eq!(((3.0 * marked).pow(2) + (4.0 * marked).pow(2)).sqrt().value_as(marked), Ok(5.0));
        assert_eq!((marked / bare).pow(2).sqrt(), marked / bare);
        assert_ne!(marked * bare, marked * marked);
    }
    assert_eq!((m("5 EUR^2") / m("2 EUR")).value_as(u("EUR")), Ok(2.5));
}

#[test]
fn a_string_counts_marks_as_arithmetic_does() {
    let (euro, dollar) = (u("EUR"), u("$"));
    for (text, product) in [
        ("EUR*EUR/EUR", euro),
        ("EUR*$", euro * dollar),
        ("(EUR/$)^2", (euro / dollar).pow(2)),
        ("sqrt(EUR^4)/EUR", euro),
        ("sqrt(EUR)*sqrt(EUR)/EUR", PreciseUnit::ONE),
        ("sqrt(EUR^2/$^2)", euro / dollar),
        ("$^2{iso4217:EUR}", euro.pow(2)),
    ] {
        assert_eq!(u(text), product, "{text}");
    }
    assert_eq!(u("EUR*$") / euro, dollar);
    assert!("EUR^2*$".parse::<PreciseUnit>().is_err());
}

#[test]
fn a_commodity_outlasts_its_square() {
    let (gold, price) = (u("kg{gold}"), u("$/kg{gold}"));
    assert_eq!([gold * gold / gold, gold.inv() * gold.pow(2)], [gold; 2]);
    assert_eq!(price * price / price, price);
    assert_eq!([gold / gold, gold / u("L{gold}"), price * gold], ["1", "kg/L", "$"].map(u));
}

#[test]
fn a_commodity_on_either_side_marks_the_result() {
    let (bare, water) = (m("5 L"), m("2 L{water}"));
    for result in [bare + water, bare - water, bare % water, bare % m("30 mL{water}"), bare.hypot(water)] {
        assert_eq!(result.unit(), water.unit());
    }
    assert!("5 EUR +/- 1 $".parse::<units::PreciseUncertainMeasurement>().is_err());
}

#[test]
fn a_product_has_its_true_mark_or_is_invalid() {
    let drum = u("count").with_commodity(Commodity::NONE.with_form_factor(34).unwrap());
    let mut rng = Rng::with_seed(5);
    let mut valid = 0;
    for (marked, bare) in [(u("EUR"), u("$")), (u("x12:BX"), u("count")), (drum, u("count"))] {
        for _ in 0..2000 {
            let mut product = PreciseUnit::ONE;
            let mut powers = [0, 0];
            for _ in 0..5 {
                let (which, exponent) = (rng.usize(..2), rng.i32(-1..=2));
                product *= [marked, bare][which].pow(exponent);
                powers[which] += exponent;
            }
            if product.is_valid() {
                valid += 1;
                assert_eq!(product.commodity().is_none(), powers[0] == 0, "{powers:?}");
                assert_eq!(product / marked.pow(powers[0]), bare.pow(powers[1]), "{powers:?}");
            }
        }
    }
    assert!(valid > 2000, "{valid}");
}

#[test]
fn a_mixed_product_is_stored() {
    assert_eq!((u("EUR") * u("$")).commodity().code(), 0x46c5_5552);
    assert_eq!((u("x12:BX") * u("count")).commodity().code(), u("x12:BX").commodity().code() | 1 << 20);
    for unit in [u("EUR") * u("$"), (u("EUR") / u("$")).pow(-2), u("x12:BX") * u("count") / u("s")] {
        assert_eq!(u(&unit.to_string()), unit);
    }
}
