//! The common kinds, such as length and power: the units that results are written in, and the shapes of their rows.

use super::entries::{Row, Standing, Term};
use super::shape::Shape;
use crate::model::dimension::UnitData;
use crate::tables::generated::written::{COMMON_KINDS, RESULT_BOUNDS, RESULT_UNITS, SHAPES};

/// Whether `data` is one of the common kinds.
#[inline]
pub fn is_common_kind(data: UnitData) -> bool {
    COMMON_KINDS.contains(&data.to_bits())
}

/// The units that a result with these bases may be written in, none unless the kind is a common one. A unit that is
/// not [`Standing::Usual`] serves only for a rate times a time: `Mbit` comes of `Mbit/s` times minutes.
pub fn result_units(data: UnitData) -> impl Iterator<Item = (Row, Standing)> + Clone {
    let kind = COMMON_KINDS.iter().position(|bits| *bits == data.to_bits());
    let range = kind.map_or(0..0, |kind| RESULT_BOUNDS[kind].into()..RESULT_BOUNDS[kind + 1].into());
    RESULT_UNITS[range].iter().map(|&(row, standing)| (Row(row.into()), standing))
}

impl Shape {
    /// The shape of the product of `terms`.
    pub fn of_terms(terms: &[Term]) -> Self {
        Self::of(terms.iter().map(|term| (term.stem.data(), term.halves)))
    }

    /// Whether a convention for a common kind has this shape, as `gal/acre` has and `Wh/N` has not.
    pub fn is_listed(self) -> bool {
        SHAPES.binary_search(&self.0).is_ok()
    }
}
