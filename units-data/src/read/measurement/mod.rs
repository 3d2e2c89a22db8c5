//! Measurements: values with their units, and uncertainties.

pub(crate) mod terms;
pub(crate) mod uncertainty;
