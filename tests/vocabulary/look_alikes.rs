//! Everyday input that the rules for prefixes, letter case and products would misread.

use units::{PreciseMeasurement, PreciseUnit};

use crate::trades::assert_all;

#[test]
fn the_everyday_meaning_wins() {
    assert_all(&[
        ("3 db", "dB", 3.0),
        ("24 EA", "count", 24.0),
        ("2400 KG/M3", "g/cm^3", 2.4),
        ("50 M2", "m^2", 50.0),
        ("400 nt", "cd/m^2", 400.0),
        ("5 at.%", "ppm", 50_000.0),
        ("2 therm_us", "US therm", 2.0),
    ]);
}

#[test]
fn a_likely_misreading_is_refused() {
    let apart_from_its_unit = ["4.7 K ohm", "1 M ohm", "5 M Hz", "5 M USD"];
    let no_product = ["3000 degree days", "5 V pk", "1 A pk", "5 % p.a.", "16 in o.c.", "5 kg DM/ha"];
    let several_meanings = ["50000 GT", "900 sft", "3 smi", "350 ci"];
    let inputs = [&apart_from_its_unit[..], &no_product, &several_meanings].concat();
    let read: Vec<&str> = inputs.into_iter().filter(|input| input.parse::<PreciseMeasurement>().is_ok()).collect();
    assert_eq!(read, [""; 0]);
}

#[test]
fn real_products_of_the_same_words_are_still_read() {
    for (text, product) in [("W ohm K-2", "W*ohm/K^2"), ("K W-1", "K/W"), ("M-2 s-1", "1/(M^2*s)"), ("deg*d", "d*deg")]
    {
        assert_eq!(text.parse::<PreciseUnit>().unwrap(), product.parse::<PreciseUnit>().unwrap(), "{text}");
    }
}
