//! Units of every sort, and the check that what is written reads back. The example `sweep` shares this file.

use std::sync::LazyLock;

use fastrand::Rng;
use units::{Commodity, Domain, PreciseMeasurement, PreciseUnit, Registry, Style, Unit, UnitData, unit};
use units_data::tables::labels;

static STANDARD: LazyLock<Registry> = LazyLock::new(Registry::new);
static UCUM: LazyLock<Registry> = LazyLock::new(|| Registry::new().with_domain(Domain::Ucum));

/// Any valid pattern of bits, with any multiplier and mark.
pub fn any_pattern(random: &mut Rng) -> PreciseUnit {
    // Most units that people use have few bits set.
    let bits = (0..random.u32(1..5)).fold(u32::MAX, |bits, _| bits & random.u32(..));
    let multiplier = match random.u32(..8) {
        0 => f64::from_bits(random.u64(..)),
        1 => 10f64.powf(random.f64() * 40.0 - 20.0),
        2 => format!("1e{}", random.i32(-33..=33)).parse().unwrap(),
        3 => [0.0, -1.0, 60.0, 0.3048, 5e-324, f64::MAX, f64::INFINITY, f64::NEG_INFINITY][random.usize(..8)],
        _ => 1.0,
    };
    let unit = PreciseUnit::from_parts(multiplier, UnitData::from_bits(bits), any_mark(random));
    if unit.is_valid() { unit } else { any_pattern(random) }
}

/// A product of up to four units of the vocabulary, most of them common ones.
pub fn any_product(random: &mut Rng) -> PreciseUnit {
    let mut product = PreciseUnit::ONE;
    for _ in 0..random.u32(1..=4) {
        let among = [9, 40, labels::all().len()][random.usize(..3)];
        let Ok(unit) = labels::all()[random.usize(..among)].name.parse() else { continue };
        let prefix = [1.0, 1.0, 1.0, 1e3, 1e-3, 1e-6, 1e9, 1e-2][random.usize(..8)];
        product *= PreciseUnit::new(prefix, unit).pow([1, 1, 1, -1, -1, 2, -2, 3][random.usize(..8)]);
    }
    if product.commodity().is_none() {
        product = product.with_commodity(any_mark(random));
    }
    if product.is_valid() { product } else { any_product(random) }
}

fn any_mark(random: &mut Rng) -> Commodity {
    let names = ["gold", "water", "mercury", "natural gas", "cells", "iso4217:EUR", "iso4217:KGS", "x12:BX", "per"];
    let mark = match random.u32(..12) {
        0 => Commodity::from_code(random.u32(..)),
        1 | 2 => Commodity::from_name(names[random.usize(..names.len())]),
        _ => Commodity::NONE,
    };
    if random.bool() { mark } else { mark.inv() }
}

/// Writes `unit`, alone and after `value`, in each style that is read, and tells of the first text that reads back as
/// something else. Only UCUM and UDUNITS may decline.
pub fn check(unit: PreciseUnit, value: f64) -> Result<(), String> {
    let measurement = PreciseMeasurement::new(value, unit);
    for style in [Style::Ascii, Style::Unicode, Style::Words, Style::Ucum, Style::Udunits] {
        let fault = |text: &dyn std::fmt::Display| format!("{} in {style:?}: {text}", fields(unit));
        let (alone, after_value) = match (unit.display(style), measurement.display(style)) {
            (Ok(alone), Ok(after_value)) => (alone.to_string(), after_value),
            _ if matches!(style, Style::Ucum | Style::Udunits) => continue,
            (Err(error), _) | (_, Err(error)) => return Err(fault(&error)),
        };
        if matches!(style, Style::Ucum | Style::Udunits) && is_written_loosely(unit) {
            continue;
        }
        let registry = if style == Style::Ucum { &UCUM } else { &STANDARD };
        if registry.parse_unit(&alone).ok() != Some(unit) || (style != Style::Unicode && !alone.is_ascii()) {
            return Err(fault(&alone));
        }
        let is_same = |read: PreciseMeasurement| {
            // `2 million barrels` is read as 2,000,000 barrels.
            (read.value().to_bits() == value.to_bits() && read.unit() == unit)
                || (style == Style::Words && read == measurement)
        };
        let [exact, simplified] = [after_value.exact(), after_value].map(|it| it.to_string());
        if !registry.parse_measurement(&exact).is_ok_and(is_same) {
            return Err(fault(&exact));
        }
        if !registry.parse_measurement(&simplified).is_ok_and(|read| is_same(read) || read == measurement) {
            return Err(fault(&simplified));
        }
    }
    let narrow = unit.to_unit();
    if narrow.is_valid() && narrow.to_string().parse::<Unit>().ok() != Some(narrow) {
        return Err(format!("{} as a Unit: {narrow}", fields(unit)));
    }
    Ok(())
}

/// Whether other programs' word for `unit` has other bases or flags: a count, an equivalent or a temperature difference.
fn is_written_loosely(unit: PreciseUnit) -> bool {
    let data = unit.data();
    [unit!("count").data(), unit!("delta_degC").data()].contains(&data)
        || data.custom_number() == unit!("Eq").data().custom_number()
}

fn fields(unit: PreciseUnit) -> String {
    format!("{:e} {:?} {:?}", unit.multiplier(), unit.data(), unit.commodity())
}

/// Any value but NaN.
pub fn any_value(random: &mut Rng) -> f64 {
    let any = Some(f64::from_bits(random.u64(..))).filter(|value| !value.is_nan()).unwrap_or(-0.0);
    [1.0, 10.0, -2.5, random.f64(), any][random.usize(..5)]
}
