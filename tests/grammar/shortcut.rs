//! The shortcut for simple strings gives what the grammar does. The exact readings never take it.

use units_data::read::Reader;
use units_data::tables::vocabulary::{NAMES, SYMBOLS};

#[track_caller]
fn assert_agree(text: &str) {
    let reader = Reader::STANDARD;
    assert_eq!(reader.unit(text), reader.exact_unit(text).map(|unit| unit.round()), "{text}");
    let exact = reader.exact_measurement(text).map(|(value, unit)| (value.to_f64().to_bits(), unit.round()));
    assert_eq!(reader.measurement(text).map(|(value, unit)| (value.to_bits(), unit)), exact, "{text}");
}

fn words() -> Vec<String> {
    let symbol = |(key, _): (u64, _)| {
        String::from_utf8(key.to_le_bytes().into_iter().take_while(|byte| *byte != 0).collect()).unwrap()
    };
    SYMBOLS.entries().map(symbol).chain(NAMES.entries().map(|(name, _)| name.to_owned())).collect()
}

#[test]
fn on_every_word() {
    for word in words() {
        for text in [
            "_",
            "_s",
            "k_",
            "milli_",
            "2 _",
            "2 _ m",
            "2 m _",
            "m _ hour",
            "_ per s",
            "m per _",
            "_/s",
            "2 _^2 m",
            "_2",
            "_3/h",
            "2 _³",
            "square _",
            "lb per _ inch",
            "µ_",
            "_·m⁻¹",
            "_%",
            "kg-_",
            "_-m",
            "m._.s",
            "_.S.gal",
            "(1/_)",
            "V _",
            "_**2",
        ] {
            assert_agree(&text.replace('_', &word));
        }
    }
}

#[test]
fn on_random_compounds() {
    let common: Vec<_> =
        "m s kg lb ft h K mol deg pound inch per a an of force square USD one million x e cubic $ % ° µm Ω Nm cent"
            .split(' ')
            .collect();
    let joins = [
        "*", "/", " ", " ", " per ", "/(", "*(", ")/", ") ", "^2*", "^-3/", "-1 ", "^2 ", "^1/", "2 ", "3/", "²", "³ ",
        "⁻¹·", "·", ".", "", "-", "**2", " / ", " * ", "2.", "-2 ",
    ];
    let numbers = [
        "",
        "",
        "(",
        "1/",
        "(1/",
        "1 ",
        "-0 ",
        "12.50 ",
        "1e-3 ",
        "5e308 ",
        "1e-320 ",
        "123456789012345678 ",
        "1.234 ",
        "1. ",
    ];
    let (words, mut random) = (words(), fastrand::Rng::with_seed(4));
    for _ in 0..60_000 {
        let mut text = random.choice(numbers).unwrap().to_owned();
        for place in 0..random.usize(1..5) {
            text += if place > 0 { random.choice(joins).unwrap() } else { "" };
            text += if random.u8(..4) == 0 { random.choice(&words).unwrap() } else { *random.choice(&common).unwrap() };
        }
        assert_agree(&(text + random.choice(["", "", ")", "^2", "-1"]).unwrap()));
    }
}
