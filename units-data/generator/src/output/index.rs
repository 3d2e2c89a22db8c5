//! The text of an index from keys to the rows of a table, and of the units in such a table.

use std::fmt::Debug;

use num_traits::Signed;
use units_data::tables::index::IndexKey;
use units_data::tables::vocabulary::UnitEntry;

use crate::committed::array;
use crate::input::value::Value;
use crate::output::perfect_hash::arrange;

/// What a file with an index has to import.
pub const IMPORTS: &str = "use crate::tables::index::Index;\nuse crate::tables::vocabulary::hash::Pilots;";

/// An `Index` of these keys, each with its row.
pub fn index<K: IndexKey + Debug>(entries: impl IntoIterator<Item = (K, usize)>) -> String {
    let (keys, rows): (Vec<K>, Vec<usize>) = entries.into_iter().unzip();
    let (pilots, slots) = arrange(keys.iter().map(|key| key.number()).zip(0_usize..).collect());
    format!(
        "Index {{ pilots: Pilots(&{}), positions: &{}, keys: &{}, rows: &{} }}",
        array(pilots),
        array(slots.iter().map(|(_, position)| position)),
        array(keys.iter().map(|key| format!("{key:?}"))),
        array(rows),
    )
}

/// The numerator, denominator, power of ten, data and flags of a `UnitEntry`, as a tuple.
pub fn entry_fields(value: &Value) -> String {
    assert!(value.ratio.is_positive(), "the standards have no negative unit");
    let size = value.to_fraction();
    let flags = if size.exact { 0 } else { UnitEntry::INEXACT };
    format!("({}, {}, {}, {:#x}, {flags})", size.numerator, size.denominator, size.ten, value.data.to_bits())
}
