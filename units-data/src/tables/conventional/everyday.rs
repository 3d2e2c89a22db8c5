//! The everyday kinds, such as length and power: the units that results are written in, and the shapes of their rows.

use super::entries::{Row, Standing, Term};
use super::shape::Shape;
use crate::model::dimension::UnitData;
use crate::tables::generated::written::{EVERYDAY_KINDS, RESULT_BOUNDS, RESULT_UNITS, SHAPES};

/// Whether `data` is one of the everyday kinds.
#[inline]
pub fn is_everyday(data: UnitData) -> bool {
    EVERYDAY_KINDS.contains(&data.to_bits())
}

/// The units that a result with these bases may be written in, none unless the kind is an everyday one. Each is either
/// [`Standing::Usual`] for a result, or for one purpose.
pub fn result_units(data: UnitData) -> impl Iterator<Item = (Row, Standing)> + Clone {
    let kind = EVERYDAY_KINDS.iter().position(|bits| *bits == data.to_bits());
    let range = kind.map_or(0..0, |kind| RESULT_BOUNDS[kind].into()..RESULT_BOUNDS[kind + 1].into());
    RESULT_UNITS[range].iter().map(|&(row, standing)| (Row(row.into()), standing))
}

impl Shape {
    /// The shape of the product of `terms`.
    pub fn of_terms(terms: &[Term]) -> Self {
        Self::of(terms.iter().map(|term| (term.stem.data(), term.halves)))
    }

    /// Whether a convention for an everyday kind has this shape.
    pub fn is_listed(self) -> bool {
        SHAPES.binary_search(&self.0).is_ok()
    }
}
