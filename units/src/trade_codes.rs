//! The unit codes of trade documents: UN/ECE Recommendation 20, ASC X12 and the US Department of Defense.
//!
//! Any unit string can hold one too, as `r20:KGM`, `x12:LB` or `dod:SC`. A code for a package or a count is a unit of
//! its own, which converts to no other package and to no bare number.
//!
//! Needs the feature `trade-codes`, which is on by default.
//!
//! ```
//! use units::trade_codes::{self, Standard};
//!
//! let pound = trade_codes::unit(Standard::X12, "LB").unwrap();
//! assert_eq!(pound.multiplier(), 0.45359237);
//! assert_eq!(trade_codes::code(Standard::Rec20, pound).unwrap().as_str(), "LBR");
//! assert!(trade_codes::unit(Standard::X12, "BX").unwrap().commodity().is_package());
//! ```

use units_data::model::ExactUnit;
use units_data::model::commodity::parse_code;
pub use units_data::model::commodity::{Standard, TradeCode};
use units_data::tables::trade;

use crate::PreciseUnit;

/// The unit that `standard` means by `code`, which may be in any letter case.
#[doc(alias("x12_unit", "dod_unit", "r20_unit"))]
pub fn unit(standard: Standard, code: &str) -> Option<PreciseUnit> {
    trade::unit_of(parse_code(standard, code.as_bytes())?).map(rounded)
}

/// The code of `unit` in `standard`. Where there are several, this is the plainest one still in force.
pub fn code(standard: Standard, unit: PreciseUnit) -> Option<TradeCode> {
    codes(unit).find(|code| code.standard() == standard)
}

/// Every code of `unit`, in all the standards. Within a standard, the one that [`code`] gives comes first.
pub fn codes(unit: PreciseUnit) -> impl Iterator<Item = TradeCode> {
    trade::codes()
        .filter_map(move |(code, listed)| (listed.data == unit.data() && rounded(listed) == unit).then_some(code))
}

/// Every code of `standard`, with its unit.
pub fn all(standard: Standard) -> impl Iterator<Item = (TradeCode, PreciseUnit)> {
    trade::codes().filter_map(move |(code, unit)| (code.standard() == standard).then_some((code, rounded(unit))))
}

fn rounded(unit: ExactUnit) -> PreciseUnit {
    PreciseUnit::from_raw(unit.round())
}
