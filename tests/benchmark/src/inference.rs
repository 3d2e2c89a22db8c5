//! Inference that needs a guess, against the ordinary reading of what it finds.

use std::hint::black_box;

use units::{PreciseMeasurement, PreciseUnit, Registry};

use crate::{Times, each, timing};

/// Texts that need a guess, each with its target. Every kind of guess is among them.
const GUESSED: &str = "20 C>K|98.6 F>degC|12 oz>mL|12 pt>mm|6'2\">cm|1 1/2\">mm|15m>s|4k7>ohm|10k>ohm|100n>F|3V3>V|\
    5 ms-1>km/h|340 Wm-2>W/m^2|5 mg/kg.day>1/s|3 kt>t|5 M/S>km/h|5 PA>kPa|200 NM>N*m|3000 U/min>rpm|2 G>m/s^2|\
    1 Btu/lb-F>J/(kg*K)|0.04 W/mK>W/(m*K)|512Mi>B|1h30>s|50 lb-ft>N*m|4oz (100g)>g";

pub fn guessing() -> Times {
    let registry = Registry::new();
    let job = |pair: &'static str| {
        let (text, target) = pair.split_once('>').unwrap();
        (text, target.parse::<PreciseUnit>().unwrap())
    };
    let jobs: Vec<_> = GUESSED.split('|').map(job).collect();
    let respell = |&(text, target): &(&str, PreciseUnit)| {
        let inferred = registry.infer(text, target).unwrap();
        assert!(inferred.guesses().count() > 0, "{text} needs no guess");
        inferred.respell(text).to_string()
    };
    let spelled_out: Vec<_> = jobs.iter().map(respell).collect();

    let infer_all = || {
        for (text, target) in &jobs {
            black_box(&registry.infer(black_box(text), *target));
        }
    };
    let read_all = || {
        for text in &spelled_out {
            black_box(&black_box(text.as_str()).parse::<PreciseMeasurement>());
        }
    };
    each(timing::compare(infer_all, read_all), jobs.len())
}
