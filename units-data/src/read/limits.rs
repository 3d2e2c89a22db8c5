//! The limits that keep the time and the stack of a reading small.

/// The longest text that is read, in bytes.
pub const LONGEST_TEXT: usize = 1024;
/// The most brackets that can be open at once.
pub const DEEPEST_BRACKETS: usize = 32;
/// The most roots, sums and brackets of numbers that can be open at once. Each takes a stack frame.
pub(crate) const MOST_NESTED: usize = 3;

/// The longest name of a user's unit, in bytes. The grammar looks this far ahead for the longest match, so the
/// limit also bounds its time.
pub const LONGEST_USER_NAME: usize = 128;
