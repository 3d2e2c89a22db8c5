//! Units: products and sums of names, with their powers and marks.

pub(crate) mod brackets;
pub(crate) mod codes;
pub(crate) mod expression;
pub(crate) mod formula;
pub(crate) mod number;
pub(crate) mod product;
pub(crate) mod remark;
pub(crate) mod suffix;
