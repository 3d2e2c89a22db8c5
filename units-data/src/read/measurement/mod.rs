//! Measurements: values with their units, and uncertainties.

pub(crate) mod repeat;
pub(crate) mod terms;
pub(crate) mod uncertainty;
