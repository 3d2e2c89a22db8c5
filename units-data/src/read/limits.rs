//! The limits that keep the time and the stack of a reading small.

/// The longest text that is read, in bytes.
pub const LONGEST_TEXT: usize = 1024;
/// The most brackets that can be open at once.
pub const DEEPEST_BRACKETS: usize = 32;
/// The most roots, sums and brackets of numbers that can be open at once. Each takes a stack frame.
pub(crate) const MOST_NESTED: usize = 3;
