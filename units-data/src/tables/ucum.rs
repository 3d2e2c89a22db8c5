//! The atoms of the Unified Code for Units of Measure.

use crate::model::ExactUnit;
use crate::tables::generated::ucum::{ATOMS, BY_CASELESS_CODE, BY_CODE};
use crate::tables::vocabulary::UnitEntry;

/// What UCUM allows to be done with an atom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algebra {
    /// Products, quotients and powers.
    Free,
    /// Nothing but scaling by a number, as with `B` or `[degRe]`.
    Scaled,
    /// Nothing: it is a function of a quantity, as `[pH]` is. Of the prefixes, a bel of this kind takes only `d`.
    None,
}

/// A unit that UCUM has a code for.
#[derive(Clone, Copy, Debug)]
pub struct Atom {
    /// The case-sensitive code, such as `[in_i]`.
    pub code: &'static str,
    /// Whether it takes prefixes.
    pub metric: bool,
    /// Whether it can be part of a compound.
    pub algebra: Algebra,
    pub(crate) entry: UnitEntry,
}

impl Atom {
    /// The unit, with the size that UCUM gives it.
    pub fn unit(&self) -> ExactUnit {
        self.entry.unit()
    }
}

/// Every atom. Of two with the same unit, the more usual comes first.
pub fn atoms() -> &'static [Atom] {
    &ATOMS
}

/// The unit of the atom whose case-sensitive code is `code`.
pub fn atom(code: &str) -> Option<ExactUnit> {
    by_code(code).map(Atom::unit)
}

/// The atom with this case-sensitive code.
pub fn by_code(code: &str) -> Option<&'static Atom> {
    ATOMS.get(usize::from(*BY_CODE.get(code)?))
}

/// The atom with this case-insensitive code, which is in capitals.
pub fn by_caseless_code(capitals: &str) -> Option<&'static Atom> {
    ATOMS.get(usize::from(*BY_CASELESS_CODE.get(capitals)?))
}
