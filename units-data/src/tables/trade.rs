//! The units of UN/ECE Recommendation 20, ASC X12 and the US Department of Defense, by their codes.

use crate::model::ExactUnit;
use crate::model::commodity::{Commodity, TradeCode, code_of_key, key_of, parse_code, standard_of_prefix};
use crate::tables::generated::trade::{CODES, UNITS};
use crate::tables::vocabulary::UnitEntry;

/// The unit with `code` in the standard that `standard_prefix` names, both in any letter case.
pub fn unit(standard_prefix: &str, code: &str) -> Option<ExactUnit> {
    unit_of(parse_code(standard_of_prefix(standard_prefix.as_bytes())?, code.as_bytes())?)
}

/// The unit of `code`, if its standard lists it.
pub fn unit_of(code: TradeCode) -> Option<ExactUnit> {
    unit_at(*CODES.get(&key_of(code))?)
}

fn unit_at(index: u16) -> Option<ExactUnit> {
    let ((numerator, denominator, ten, data, flags), mark) = *UNITS.get(usize::from(index))?;
    let entry = UnitEntry { numerator, denominator, data, mark: 0, flags, ten };
    Some(ExactUnit { mark: Commodity::from_code(mark), ..entry.unit() })
}

/// Every code with its unit. Of the codes that a standard has for one unit, the one to prefer comes first.
pub fn codes() -> impl Iterator<Item = (TradeCode, ExactUnit)> {
    CODES.entries().filter_map(|(&key, &index)| code_of_key(key).zip(unit_at(index)))
}
