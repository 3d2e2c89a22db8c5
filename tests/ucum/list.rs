//! Lists units in the UCUM style for `.ci/ucum`. Beside each code stands what one of it is in base units, where UCUM
//! can convert it.

#[path = "../writing/random.rs"]
#[expect(dead_code, reason = "only the random units are used here")]
mod random;

use fastrand::Rng;
use units::{Base, Commodity, PreciseUnit, Style};
use units_data::tables::conventional::Row;
use units_data::tables::{labels, ucum};

fn main() {
    let rows = Row::all().map(|row| PreciseUnit::from_parts(row.size(), row.data(), Commodity::NONE));
    let prefixed = rows.flat_map(|row| [1.0, 1e-9, 1e-3, 0.1, 100.0, 1e6].map(|scale| PreciseUnit::new(scale, row)));
    let named = labels::all().iter().filter_map(|label| label.name.parse().ok());
    let registry = units::Registry::new().with_domain(units::Domain::Ucum);
    let atoms = ucum::atoms().iter().filter_map(|atom| registry.parse_unit(atom.code).ok());
    let per_liter = atoms.flat_map(|atom| [atom, atom / units::unit!("L")]);
    let mut random = Rng::with_seed(7);
    let products = (0..2000).map(|_| random::any_product(&mut random));

    for unit in prefixed.chain(named).chain(per_liter).chain(products) {
        if let Ok(code) = unit.display(Style::Ucum) {
            println!("{code}\t{}", in_base_units(unit).unwrap_or_default());
        }
    }
}

/// A number, a tab and a code.
fn in_base_units(unit: PreciseUnit) -> Option<String> {
    let data = unit.data();
    if data.is_equation() || data.custom_number().or(data.custom_count_number()).is_some() {
        return None;
    }
    let size = if unit.is_point() { (1.0 * unit).value_as(units::unit!("K")).ok()? } else { unit.multiplier() };
    // In UCUM a count is the number one.
    let bases = Base::LIST.iter().filter(|base| **base != Base::Count && !data.power(**base).is_zero());
    let factors: Vec<_> = bases.map(|base| format!("{}{}", base.symbol(), data.power(*base))).collect();
    Some(format!("{size:e}\t{}", if factors.is_empty() { "1".to_owned() } else { factors.join(".") }))
}
