use std::collections::BTreeMap;

use units::{Commodity, Unit};
use units_data::tables::commodity::{currency_codes, listed_names};

use crate::{ratio, unit};

/// The codes here were worked out from the layout in `docs/formats.md`.
#[test]
fn codes_are_pinned() {
    for (name, code) in [
        ("", 0),
        ("gold", 71 << 14 | 8 << 7),
        ("gasoline", 27 << 14 | 10 << 7 | 12),
        ("hs:27101245", 45 << 21 | 27 << 14 | 10 << 7 | 12),
        ("1/gold", !(71 << 14 | 8 << 7)),
        ("a", 0x4000_0000 | 2 << 20),
        ("cells", 0x4000_0000 | 4 << 20 | 6 << 15 | 13 << 10 | 13 << 5 | 20),
        ("a z", 0x4000_0000 | 2 << 20 | 27 << 10),
        ("H2O", 0x4d00_0000 | 40 << 18 | 18 << 12 | 47 << 6),
        ("iso4217:EUR", 0x4645_5552),
        ("x12:BX", 0x3fe0_0000 | 2 << 18 | 34 << 12 | 56 << 6),
        ("r20:E27", 0x3fe0_0000 | 1 << 18 | 37 << 12 | 18 << 6 | 23),
        ("diesel", 0x70a7_a6eb),
        ("saffron threads", 0x728a_20e5),
        ("café", 0x682b_504c),
    ] {
        assert_eq!(Commodity::from_name(name).code(), code, "{name}");
    }
    let drum_of_crude = Commodity::harmonized(270900).and_then(|crude| crude.with_form_factor(34));
    assert_eq!(drum_of_crude.map(Commodity::code), Some(1 << 29 | 34 << 21 | 27 << 14 | 9 << 7));
}

#[test]
fn the_list_of_traded_goods_is_closed() {
    let weighted = |name: &str| {
        let digits = Commodity::from_name(name).harmonized_code()?;
        Some(u64::from(digits) * name.bytes().map(u64::from).sum::<u64>())
    };
    let goods: Vec<u64> = listed_names().filter_map(weighted).collect();
    assert_eq!((goods.len(), goods.iter().sum()), (118, 24_096_959_131_u64));
}

#[test]
fn listed_names_print_as_names_and_share_codes_only_as_synonyms() {
    let mut first_names = BTreeMap::new();
    for name in listed_names() {
        let commodity = Commodity::from_name(name);
        let first = *first_names.entry(commodity).or_insert(name);
        assert_eq!(commodity.to_string(), first);
        assert!(first == name || commodity.harmonized_code().is_some(), "{name} collides with {first}");
    }
}

#[test]
fn case_and_gaps_make_no_difference() {
    for (a, b) in [("natural gas", " Natural__GAS\t"), ("co2", "CO2"), ("Cells", "cells"), ("long name", "LONG_NAME")] {
        assert_eq!(Commodity::from_name(a), Commodity::from_name(b));
    }
    assert_ne!(Commodity::from_name("a b"), Commodity::from_name("ab"));
    assert_ne!(Commodity::from_name("Na+"), Commodity::from_name("Na"));
}

#[test]
fn every_code_reads_back_from_its_name() {
    let mut random = fastrand::Rng::with_seed(3);
    let layouts =
        [(0, 32), (0, 21), (0, 29), (0x4000_0000, 25), (0x4600_0000, 24), (0x4d00_0000, 24), (0x3fe0_0000, 21)];
    for _ in 0..20_000 {
        let (tag, width) = random.choice(layouts).unwrap();
        let commodity = Commodity::from_code(tag | random.u32(..) >> (32 - width));
        for commodity in [commodity, commodity.inv()] {
            assert_eq!(Commodity::from_name(&commodity.to_string()).code(), commodity.code());
        }
    }
    for code in [0, 1, 0x4000_0000, 0x4d00_0000, 1 << 31, u32::MAX] {
        assert_eq!(Commodity::from_name(&Commodity::from_code(code).to_string()).code(), code);
    }
}

#[test]
fn a_plain_name_is_never_a_currency_a_package_or_a_users_code() {
    let mut random = fastrand::Rng::with_seed(4);
    let names = (0..20_000).map(|_| (0..random.usize(1..12)).map(|_| random.alphanumeric()).collect::<String>());
    for name in names.chain(currency_codes().map(String::from)) {
        let commodity = Commodity::from_name(&name);
        assert!(!(commodity.is_none() || commodity.is_inverse() || commodity.is_currency() || commodity.is_package()));
        assert_ne!(commodity.code() >> 26, 0b010111, "{name}");
    }
}

#[test]
fn a_malformed_explicit_form_is_only_a_name() {
    for name in
        ["CXCOMM[4294967296]", "CXCOMM[]", "CXCOMM[-1]", "hs:000100", "hs:27090", "iso4217:EU", "x12:B", "1/2 in"]
    {
        assert_eq!(Commodity::from_name(name).code() >> 29, 0b011, "{name}");
    }
}

#[test]
fn goods_take_a_national_code_or_a_form_but_not_both() {
    let crude = Commodity::harmonized(270900).unwrap();
    let (national, drum) = (crude.with_national_code(10).unwrap(), crude.with_form_factor(34).unwrap());
    assert_eq!(national.to_string(), "hs:27090010");
    assert_eq!([national, drum, drum.inv()].map(Commodity::harmonized_code), [Some(270900); 3]);
    assert_eq!([drum, national, Commodity::from_name("x12:BX")].map(Commodity::form_factor), [Some(34), None, None]);
    assert_eq!(Commodity::NONE.with_form_factor(0).map(Commodity::is_package), Some(true));
    let refused = [
        national.with_form_factor(34),
        drum.with_national_code(10),
        crude.with_national_code(100),
        crude.with_form_factor(255),
        Commodity::from_name("cells").with_form_factor(1),
        Commodity::harmonized(9999),
        Commodity::harmonized(1_000_000),
    ];
    assert_eq!(refused, [None; 7]);
}

#[test]
fn every_currency_is_found_by_its_code() {
    assert!(currency_codes().is_sorted() && currency_codes().count() > 180);
    for code in currency_codes() {
        let currency = Commodity::currency(code).unwrap();
        assert!(currency.is_currency() && !currency.is_package());
        assert_eq!((currency.currency_code(), currency.inv().currency_code()), (Some(code), Some(code)));
    }
    assert_eq!(["eur", "EU", "EURO", "AAA", "ZZZ", "€"].map(Commodity::currency), [None; 6]);
}

#[test]
fn only_a_commodity_converts_to_its_bare_unit() {
    assert_eq!(ratio(unit("gal{water}"), unit("L")), Some(3.785411784));
    assert_eq!(ratio(unit("EUR/MWh"), unit("EUR/kWh")), Some(0.001));
    for (from, to) in [("gal{water}", "gal{gasoline}"), ("$/oz{gold}", "$/oz{silver}"), ("CHF", "$"), ("CHF", "SEK")] {
        assert_eq!(ratio(unit(from), unit(to)), None, "{from} to {to}");
    }
    assert_eq!(unit("kg{wheat}").to_unit().data(), unit("kg").data());
    assert_eq!([unit("CHF"), unit("{x12:BX}")].map(|unit| unit.to_unit()).map(Unit::is_valid), [false; 2]);
}
