//! The parts that a word can play in the grammar besides naming a unit.

/// One list of words in `definitions/grammar.txt`, by its position from 1 on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Role(pub u8);

/// Up to two roles of one spelling, and the number that it stands for.
///
/// From the lowest byte up it holds the two roles, the number's leading digits, and its power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Roles(pub u32);

impl Roles {
    /// Those of most words.
    pub const NONE: Self = Self(0);

    /// Whether `role` is among them.
    #[inline]
    pub const fn has(self, role: Role) -> bool {
        let [first, second, ..] = self.0.to_le_bytes();
        first == role.0 || second == role.0
    }

    /// The number that the word stands for in `role`: 12 for `dozen`.
    pub fn number(self, role: Role) -> Option<u64> {
        let [.., digits, ten] = self.0.to_le_bytes();
        self.has(role).then(|| (0..ten).fold(digits.into(), |number, _| number * 10))
    }

    /// These and `role`, if there is room for it and for its `number`.
    pub fn with(self, role: Role, mut number: u64) -> Option<Self> {
        let [first, 0, digits, mut ten] = self.0.to_le_bytes() else { return None };
        while number > 100 && number.is_multiple_of(10) {
            (number, ten) = (number / 10, ten + 1);
        }
        Some(Self(u32::from_le_bytes([role.0, first, digits | u8::try_from(number).ok()?, ten])))
    }
}
