//! The sizes and traits that users rely on.

use static_assertions::{assert_eq_size, assert_impl_all};
use units::UnitData;

assert_eq_size!(UnitData, u32);
assert_impl_all!(UnitData: Copy, Eq, Ord, core::hash::Hash, Send, Sync);
