//! Finding rows, and what they hold.

use super::entries::{Companion, Row, Standing, Term};
use super::signature::Signature;
use crate::model::dimension::UnitData;
use crate::tables::generated::written::{COMPANIONS, DATA, OCCUPIED, SIGNATURES, SIZES, SPANS, STARTS, TERMS};

/// The factors to try beside a row, the most usual first.
#[inline]
pub fn companions() -> &'static [Companion] {
    &COMPANIONS
}

impl Signature {
    /// Whether any row might have this signature. Most have none, which one bit of a filter tells.
    #[inline]
    pub fn may_be_listed(self) -> bool {
        let range = (self.key() >> (u32::BITS - Self::FILTER_BITS)) as usize;
        OCCUPIED[range / 64] >> (range % 64) & 1 != 0
    }

    /// The rows that have this signature, the most usual first.
    #[inline]
    pub const fn rows(self) -> Rows {
        let lowest = self.key().saturating_sub(Self::SLACK);
        let mut next = STARTS[(lowest >> (u32::BITS - Self::INDEX_BITS)) as usize] as usize;
        while next < SIGNATURES.len() && SIGNATURES[next] < lowest {
            next += 1;
        }
        Rows { next, highest: self.key().saturating_add(Self::SLACK) }
    }
}

/// The rows of one [`Signature`].
#[derive(Clone, Debug)]
pub struct Rows {
    next: usize,
    highest: u32,
}

impl Rows {
    /// [`Iterator::next`], as a `const fn`.
    #[inline]
    pub const fn next_row(&mut self) -> Option<Row> {
        if self.next >= SIGNATURES.len() || SIGNATURES[self.next] > self.highest {
            return None;
        }
        self.next += 1;
        Some(Row(self.next - 1))
    }
}

impl Iterator for Rows {
    type Item = Row;

    #[inline]
    fn next(&mut self) -> Option<Row> {
        self.next_row()
    }
}

impl Row {
    /// Every row.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..SIGNATURES.len()).map(Self)
    }

    /// The size in SI base units.
    #[inline]
    pub const fn size(self) -> f64 {
        SIZES[self.0]
    }

    /// The bases and flags.
    #[inline]
    pub const fn data(self) -> UnitData {
        UnitData::from_valid_bits(DATA[self.0])
    }

    /// How freely it may be used.
    #[inline]
    pub const fn standing(self) -> Standing {
        match SPANS[self.0] % (1 << Self::STANDING_BITS) {
            0 => Standing::Usual,
            1 => Standing::OnePurpose,
            2 => Standing::AsListed,
            _ => Standing::Rare,
        }
    }

    /// The factors, in the order in which they are written.
    #[inline]
    pub fn terms(self) -> impl ExactSizeIterator<Item = Term> + Clone {
        self.packed_terms().iter().copied().map(Term::from_bits)
    }

    /// The same for a `const fn`, to be read with [`Term::from_bits`].
    #[inline]
    pub const fn packed_terms(self) -> &'static [u32] {
        let position = (SPANS[self.0] >> Self::STANDING_BITS) as usize;
        let (start, length) = (position >> Self::LENGTH_BITS, position % (1 << Self::LENGTH_BITS));
        TERMS.split_at(start).1.split_at(length).0
    }
}
