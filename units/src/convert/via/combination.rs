//! Which facts a conversion multiplies and divides by.

/// The most factors in one conversion. A square counts as two, and the reciprocal of the value as one.
pub const MOST_FACTORS: usize = 6;

/// The powers of some of the facts that were given.
#[derive(Clone, Copy, Debug)]
pub struct Combination {
    /// The position of each fact among those given, and its power. Slots that are not in use have the power zero.
    powers: [(u32, i8); MOST_FACTORS],
    /// The uncertainty of the product of these powers, as a fraction of it.
    pub uncertainty: f64,
}

impl Combination {
    /// No fact.
    pub const NONE: Self = Self { powers: [(0, 0); MOST_FACTORS], uncertainty: 0.0 };

    /// The same with the fact at `index` as well.
    #[inline]
    pub fn with(mut self, index: usize, power: i32) -> Self {
        self.powers[self.powers().count()] = (index as u32, power as i8);
        self
    }

    /// The position and the power of each fact that takes part.
    #[inline]
    pub fn powers(self) -> impl Iterator<Item = (usize, i32)> + Clone {
        let in_use = self.powers.into_iter().take_while(|(_, power)| *power != 0);
        in_use.map(|(index, power)| (index as usize, power.into()))
    }
}
