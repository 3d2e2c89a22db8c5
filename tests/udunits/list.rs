//! Lists units in the UDUNITS style, each beside its size in base units, for `.ci/udunits` to put to `udunits2`.

use units::{Base, Commodity, PreciseUnit, Style};
use units_data::tables::conventional::Row;

fn main() {
    for row in Row::all() {
        let row = PreciseUnit::from_parts(row.size(), row.data(), Commodity::NONE);
        // A lone unit is tried under every prefix, since one can turn it into another program's word for something else.
        let is_lone = row.to_string().chars().all(char::is_alphabetic);
        for tens in if is_lone { -24_i32..=24 } else { 0..=0 } {
            let unit = PreciseUnit::new(format!("1e{tens}").parse().unwrap(), row);
            if let Ok(written) = unit.display(Style::Udunits)
                && (tens.abs() <= 1 || written.to_string().starts_with(char::is_alphabetic))
            {
                println!("{written}\t{}", in_base_units(unit));
            }
        }
    }
}

fn in_base_units(unit: PreciseUnit) -> String {
    let (mut text, data) = (format!("{:e}", unit.multiplier()), unit.data());
    for base in Base::LIST.iter().filter(|base| !data.power(**base).is_zero()) {
        text += &format!(" {}^{}", base.symbol(), data.power(*base));
    }
    // UDUNITS-2 counts an origin in steps of the unit.
    let origin = if data.has_i_flag() { 459.67 * 5.0 / 9.0 } else { 273.15 };
    if unit.is_point() { format!("({text}) @ {}", origin / unit.multiplier()) } else { text }
}
