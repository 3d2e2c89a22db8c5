//! A currency and one other mark in one unit.

use fastrand::Rng;
use units::ConvertErrorKind::{DifferentMarks, NeedsAssumption, TwoMarks, Unrepresentable};
use units::{Assumption, Commodity, ParseErrorKind, PreciseMeasurement, PreciseUnit, Registry, Style};
use units_data::tables::commodity::{currency_codes, listed_names};

use crate::{m, u};

#[test]
fn each_mark_of_a_price_cancels() {
    let cost = m("80 EUR/t CO2") * m("2500 kg CO2");
    assert_eq!(cost.value_as(u("EUR")), Ok(200.0));
    assert_eq!((cost * m("1.25 USD/EUR")).value_as(u("USD")), Ok(250.0));
    assert_eq!((cost * m("1.25 USD") / m("1 EUR")).value_as(u("USD")), Ok(250.0));
    assert_eq!((cost / m("80 EUR/t CO2")).unit().commodity(), Commodity::from_name("CO2"));
    assert_eq!(u("USD/bbl{oil}") * u("EUR/USD"), u("EUR/bbl{oil}"));
    assert_eq!(u("USD/bbl{oil}*EUR/USD"), u("EUR/bbl{oil}"));
    assert_eq!(u("USD/EUR") * u("GBP/USD"), u("GBP/EUR"));
    assert_eq!(u("EUR/t{CO2}") * u("t{CO2}/MWh"), u("EUR/MWh"));
    assert_eq!(u("EUR/x12:BX") * u("x12:BX"), u("EUR"));
    assert_eq!(u("USD/EUR").inv(), u("EUR/USD"));
}

#[test]
fn a_price_outlasts_its_square() {
    let price = u("EUR/t CO2");
    assert_eq!([price.pow(2).sqrt(), price * price / price], [price; 2]);
}

#[test]
fn a_price_converts_with_or_without_its_commodity() {
    let why = |from, to| m(from).value_as(u(to)).unwrap_err();
    assert_eq!(m("80 EUR/t CO2").value_as(u("EUR/kg CO2")), Ok(0.08));
    assert_eq!(m("80 EUR/t CO2").value_as(u("EUR/kg")), Ok(0.08));
    assert_eq!(m("80 EUR/t").value_as(u("EUR/kg CO2")), Ok(0.08));
    for (from, to, cause) in [
        ("80 EUR/t CO2", "USD/t CO2", "between currencies"),
        ("80 EUR/t CO2", "$/t CO2", "between currencies"),
        ("80 EUR/t CO2", "EUR/t CH4", "different commodities"),
        ("5 EUR/x12:BX", "EUR/count", "a package"),
        ("1.25 USD/EUR", "1", "between currencies"),
        ("1.25 USD/EUR", "USD/GBP", "between currencies"),
        ("1 USD*EUR", "EUR^2", "between currencies"),
    ] {
        assert_eq!(why(from, to).kind(), DifferentMarks, "{from} to {to}");
        assert!(why(from, to).to_string().contains(cause), "{}", why(from, to));
    }
    assert_eq!(crate::assuming("1.25 USD/EUR", "EUR/USD", &[Assumption::Reciprocal]), 0.8);
    assert_eq!(why("80 USD/bbl{oil}", "$/bbl{oil}").kind(), NeedsAssumption(Assumption::DollarAsUsd));
    assert_eq!((m("1 EUR/t") + m("2 EUR/t CO2")).unit(), u("EUR/t CO2"));
    assert!(!u("EUR/t CO2").to_unit().is_valid() && !u("USD/EUR").to_unit().is_valid());
}

#[test]
fn a_pair_that_does_not_fit_is_an_error() {
    for text in ["EUR/t{saffron threads}", "EUR/USD/t{CO2}", "EUR*t{CO2}/t{CH4}", "EUR/t{CXCOMM[77]}"] {
        assert_eq!(text.parse::<PreciseUnit>().unwrap_err().kind(), ParseErrorKind::TwoMarks, "{text}");
    }
    let error = u("EUR").checked_div(u("t{saffron threads}")).unwrap_err();
    assert_eq!(error.kind(), TwoMarks);
    assert!(error.to_string().contains("a listed name"), "{error}");
    assert_eq!(u("EUR").checked_mul(u("EUR/USD")).unwrap_err().kind(), Unrepresentable);
}

#[test]
fn every_currency_prices_every_listed_mark() {
    let currencies = || currency_codes().map(|code| u("$").with_commodity(Commodity::currency(code).unwrap()));
    let goods = || listed_names().map(|name| u("t").with_commodity(Commodity::from_name(name)));
    let pairs = currencies().flat_map(|currency| [u("t{oil}"), u("x12:BX"), u("CHF")].map(|other| (currency, other)));
    for (currency, other) in pairs.chain(goods().chain(currencies()).map(|other| (u("EUR"), other))) {
        let price = currency / other;
        assert_eq!([price * other, price / currency], [currency, other.inv()], "{currency} per {other}");
        assert_eq!(u(&price.to_string()), price);
    }
}

#[test]
fn a_product_of_marked_units_reads_back() {
    let units =
        ["EUR", "USD", "US cent", "k€", "${iso4217:KGS}", "$", "t{CO2}", "MWh{H2}", "x12:BX", "{oil}", "h", "%"].map(u);
    let mut rng = Rng::with_seed(7);
    let mut prices = 0;
    for _ in 0..3000 {
        let factors = (0..rng.usize(2..5)).map(|_| units[rng.usize(..units.len())].pow([1, -1][rng.usize(..2)]));
        let product = factors.fold(PreciseUnit::ONE, |product, factor| product * factor);
        if product.commodity().price_parts().is_some() {
            prices += 1;
            assert_eq!(u(&product.to_string()), product);
            assert_eq!(m(&format!("{:?}", 2.5 * product)).unit(), product);
            assert_eq!(u(&product.display(Style::Words).unwrap().to_string()), product);
        }
    }
    assert!(prices > 500, "{prices}");
}

#[test]
fn a_price_is_written_as_people_write_it() {
    for text in ["EUR/t{CO2}", "USD/bbl{oil}", "USD/EUR", "EUR/USD", "EUR/MWh{H2}", "t{clinker}/EUR"] {
        assert_eq!(u(text).to_string(), text);
    }
    assert_eq!((m("80 EUR/t CO2") * m("2500 kg CO2")).to_string(), "200 EUR");

    let mut plant = Registry::new();
    plant.define_commodity("epoxy resin", Commodity::from_code(0x5c00_4001)).unwrap();
    plant.define("sack", u("25 kg{cement}")).unwrap();
    for text in ["EUR/kg{epoxy resin}", "EUR/sack"] {
        assert_eq!(plant.display(plant.parse_unit(text).unwrap()).to_string(), text);
    }
}

/// The codes are worked out from the layout in the manual. EUR has the place 48 in its list and USD 149, so their top
/// bytes are the 7th and the 19th of those for prices.
#[test]
fn the_codes_of_prices_are_stored() {
    const EUR: u32 = 0x4900_0000;
    const USD: u32 = 0x5600_0000 | 5 << 21;
    const PER: u32 = 1 << 20;
    for (text, code) in [
        ("USD/bbl{oil}", USD | PER | 15 << 15 | 9 << 10 | 12 << 5),
        ("EUR*kg{CH4}", EUR | 3 << 15 | 8 << 10 | 29 << 5),
        ("EUR/x12:BX", EUR | PER | (0xd_8000 + ((37 + 2) * 37 + 24) * 37)),
        ("EUR/USD", EUR | PER | (0xf_e000 + 149)),
        ("USD/EUR", !(EUR | PER | (0xf_e000 + 149))),
        ("EUR/t{live cattle}", EUR | PER | 0xf_e100),
        ("EUR/t{CO2}", EUR | PER | (0xf_e100 + 69)),
        ("EUR/t{clinker}", EUR | PER | (0xf_e100 + 169)),
        ("EUR/t{CXCOMM[1543503877]}", EUR | PER | 5),
    ] {
        assert_eq!(u(text).commodity().code(), code, "{text}");
    }

    let price = m("80 EUR/t CO2");
    assert_eq!(serde_json::to_string(&price).unwrap(), r#""80 EUR/t{CO2}""#);
    let packed = postcard::to_allocvec(&price).unwrap();
    assert_eq!(postcard::from_bytes::<PreciseMeasurement>(&packed).unwrap().unit(), price.unit());
}

/// A code holds a place in a list, so a name that is added anywhere but at the end would change stored prices.
#[test]
fn the_lists_only_grow_at_the_end() {
    let checksum = |top: u32, places: u32| {
        let other = |place| Commodity::from_code(top + place).price_parts().map_or(0, |(_, other)| other.code());
        (0..places).fold(0u32, |sum, place| sum.wrapping_mul(31).wrapping_add(other(place)))
    };
    assert_eq!([checksum(0x421f_e000, 184), checksum(0x421f_e100, 284)], [0xc2b6_e10e, 0xaf55_ea36]);
}
