//! The words, kinds and units that the rules of the grammar ask about. `definitions/grammar.txt` explains each.

pub use super::generated::grammar::*;
use super::vocabulary::Roles;
use super::vocabulary::hash::{NameTable, SymbolTable, lower_key, name_key, short_key};
use crate::model::ExactUnit;
use crate::model::dimension::UnitData;

/// Words with their [`Roles`].
pub struct RoleTable {
    /// Those whose letter case matters. They come first.
    pub(super) symbols: SymbolTable,
    pub(super) names: NameTable,
}

impl RoleTable {
    /// The roles of `spelling`.
    #[inline(never)]
    pub fn get(&self, spelling: &[u8]) -> Roles {
        let key = short_key(spelling);
        let as_name = || self.names.get(key.map_or_else(|| name_key(spelling), lower_key), spelling);
        key.and_then(|key| self.symbols.get(key)).or_else(as_name).map_or(Roles::NONE, |entry| Roles(entry.0))
    }
}

/// Kinds of quantity, as the bits of their bases.
pub struct Kinds(pub(super) &'static [u32]);

impl Kinds {
    /// Whether a unit with exactly these bases and flags is of one of them.
    #[inline]
    pub fn has(&self, data: UnitData) -> bool {
        self.0.iter().any(|bits| *bits == data.to_bits())
    }
}

/// Units, as their sizes and the bits of their bases.
pub struct Units(pub(super) &'static [(f64, u32)]);

impl Units {
    /// Whether `unit` is one of them, however it was spelt.
    pub fn has(&self, unit: &ExactUnit) -> bool {
        self.0.iter().any(|(size, bits)| *bits == unit.data.to_bits() && *size == unit.factor.to_f64())
    }
}
