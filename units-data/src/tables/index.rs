//! The lesser lookups, by the same perfect hash as words: UCUM's codes, trade codes and the names of kinds.

use super::vocabulary::hash::Pilots;

/// What an [`Index`] is searched by.
pub trait IndexKey: Copy + PartialEq {
    /// The number that is hashed. The generator would fail if two keys of a table had the same.
    fn number(self) -> u64;
}

impl IndexKey for u32 {
    fn number(self) -> u64 {
        self.into()
    }
}

impl IndexKey for &str {
    /// The bytes as digits in base 257, which tells apart all keys of up to seven.
    #[inline]
    fn number(self) -> u64 {
        self.bytes().fold(0, |number: u64, byte| number.wrapping_mul(257).wrapping_add(byte.into()))
    }
}

/// Keys, each with its row in another table.
#[derive(Clone, Copy, Debug)]
pub struct Index<'a, K> {
    /// Hashes each [`IndexKey::number`].
    pub pilots: Pilots,
    /// For each slot, the position of its key in `keys`.
    pub positions: &'a [u16],
    /// In the order that the generator gave them.
    pub keys: &'a [K],
    /// The row of each key.
    pub rows: &'a [u16],
}

impl<'a, K: IndexKey> Index<'a, K> {
    /// The row of `key`.
    pub fn get(self, key: K) -> Option<usize> {
        let slot = self.pilots.slot(key.number(), self.positions.len())?;
        let position = usize::from(*self.positions.get(slot)?);
        if *self.keys.get(position)? == key { self.rows.get(position).copied().map(usize::from) } else { None }
    }

    /// Every key with its row.
    pub fn entries(self) -> impl Iterator<Item = (K, usize)> + use<'a, K> {
        self.keys.iter().copied().zip(self.rows.iter().copied().map(usize::from))
    }
}
