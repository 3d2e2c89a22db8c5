//! Conversion against bare arithmetic.

use std::hint::black_box;

use units::{Converter, PreciseMeasurement, PreciseUnit};

use crate::{Times, each, timing};

fn pairs(list: &str) -> Vec<(PreciseUnit, PreciseUnit)> {
    let pair = |text: &str| {
        let (from, to) = text.split_once('>').unwrap();
        (from.parse().unwrap(), to.parse().unwrap())
    };
    list.split('|').map(pair).collect()
}

pub fn one_off(list: &str) -> Times {
    let jobs: Vec<(PreciseMeasurement, PreciseUnit)> =
        pairs(list).into_iter().map(|(from, to)| (12.5 * from, to)).collect();
    let ours = || {
        for (measurement, to) in black_box(&jobs) {
            black_box(measurement.value_as(*to).unwrap());
        }
    };
    let bare = || {
        for (measurement, to) in black_box(&jobs) {
            black_box(measurement.value() * measurement.unit().multiplier() / to.multiplier());
        }
    };
    each(timing::compare(ours, bare), jobs.len())
}

/// Converts `len` values there and back for each pair of units, so that they keep their size.
pub fn slices(list: &str, len: usize) -> Times {
    let steps: Vec<(Converter, f64)> = pairs(list)
        .into_iter()
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .map(|(from, to)| (Converter::new(from, to).unwrap(), from.multiplier() / to.multiplier()))
        .collect();
    let mut values: Vec<f64> = (0..len).map(|index| index as f64 * 0.37).collect();
    let mut copies = values.clone();
    let ours = || {
        for (converter, _) in &steps {
            black_box(converter).apply_slice(black_box(&mut values[..]));
        }
    };
    let by_hand = || {
        for (_, factor) in &steps {
            let factor = black_box(*factor);
            for value in black_box(&mut copies[..]) {
                *value *= factor;
            }
        }
    };
    each(timing::compare(ours, by_hand), len * steps.len())
}
