//! The SI and binary prefixes.

use crate::number::Rational;

/// An SI or binary prefix, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prefix(pub(super) u8);

/// Symbol, name and exponent: of ten up to [`Prefix::FIRST_BINARY`], and of two from there.
const PREFIXES: [(&str, &str, i8); 33] = [
    ("", "", 0),
    ("q", "quecto", -30),
    ("r", "ronto", -27),
    ("y", "yocto", -24),
    ("z", "zepto", -21),
    ("a", "atto", -18),
    ("f", "femto", -15),
    ("p", "pico", -12),
    ("n", "nano", -9),
    ("u", "micro", -6),
    ("m", "milli", -3),
    ("c", "centi", -2),
    ("d", "deci", -1),
    ("da", "deca", 1),
    ("h", "hecto", 2),
    ("k", "kilo", 3),
    ("M", "mega", 6),
    ("G", "giga", 9),
    ("T", "tera", 12),
    ("P", "peta", 15),
    ("E", "exa", 18),
    ("Z", "zetta", 21),
    ("Y", "yotta", 24),
    ("R", "ronna", 27),
    ("Q", "quetta", 30),
    ("Ki", "kibi", 10),
    ("Mi", "mebi", 20),
    ("Gi", "gibi", 30),
    ("Ti", "tebi", 40),
    ("Pi", "pebi", 50),
    ("Ei", "exbi", 60),
    ("Zi", "zebi", 70),
    ("Yi", "yobi", 80),
];

/// For each ASCII letter, the first prefix whose symbol starts with it.
const BY_LETTER: [u8; 128] = {
    let mut table = [0; 128];
    let mut index = PREFIXES.len() - 1;
    while index > 0 {
        table[PREFIXES[index].0.as_bytes()[0] as usize] = index as u8;
        index -= 1;
    }
    table
};

impl Prefix {
    /// No prefix.
    pub const NONE: Self = Self(0);
    /// 10⁻⁶.
    pub const MICRO: Self = Self(9);
    /// 10⁻³.
    pub const MILLI: Self = Self(10);
    /// 10.
    pub const DECA: Self = Self(13);
    /// 10³.
    pub const KILO: Self = Self(15);
    /// 10⁶.
    pub const MEGA: Self = Self(16);
    const FIRST_BINARY: u8 = 25;
    const KIBI: Self = Self(Self::FIRST_BINARY);

    /// Every prefix, from the smallest decimal one to the largest binary one.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (1..PREFIXES.len() as u8).map(Self)
    }

    /// The prefix at `index` in [`all`](Self::all).
    pub const fn at(index: u8) -> Self {
        Self(index + 1)
    }

    /// The ASCII symbol: `u` for micro.
    pub const fn symbol(self) -> &'static str {
        PREFIXES[self.0 as usize].0
    }

    /// The name.
    pub const fn name(self) -> &'static str {
        PREFIXES[self.0 as usize].1
    }

    /// The power of ten, or of two for a [binary](Self::is_binary) prefix.
    #[inline]
    pub const fn exponent(self) -> i32 {
        PREFIXES[self.0 as usize].2 as i32
    }

    /// Whether this is a power of 1,024.
    #[inline]
    pub const fn is_binary(self) -> bool {
        self.0 >= Self::FIRST_BINARY
    }

    /// `factor` with this prefix on it.
    #[inline]
    pub const fn apply(self, factor: &Rational) -> Rational {
        let mut scaled = *factor;
        self.scale(&mut scaled);
        scaled
    }

    /// Puts this prefix on `factor`.
    #[inline]
    pub(crate) const fn scale(self, factor: &mut Rational) {
        if self.is_binary() { factor.shift(0, self.exponent()) } else { factor.shift(self.exponent(), 0) }
    }

    /// The two-byte prefix symbol that `word` starts with: `da`, `µ` or a binary one.
    pub fn of_two_bytes(word: &[u8]) -> Option<Self> {
        match word {
            [b'd', b'a', ..] => Some(Self::DECA),
            // The micro sign and the Greek letter.
            [0xc2, 0xb5, ..] | [0xce, 0xbc, ..] => Some(Self::MICRO),
            [b'K' | b'k', b'i', ..] => Some(Self::KIBI),
            // The binary prefixes are listed in the same order as the decimal ones from kilo on.
            [letter @ b'A'..=b'Z', b'i', ..] => match Self::of_letter(*letter)? {
                large if large > Self::KILO && large.exponent() <= 24 => {
                    Some(Self(large.0 - Self::KILO.0 + Self::KIBI.0))
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// The prefix whose symbol is `letter`.
    pub fn of_letter(letter: u8) -> Option<Self> {
        let prefix = Self(*BY_LETTER.get(usize::from(letter))?);
        (prefix != Self::NONE && !prefix.is_binary()).then_some(prefix)
    }

    /// The prefix name that `word` starts with, in any letter case.
    pub fn of_name(word: &[u8]) -> Option<Self> {
        // Setting bit 0x20 of each byte makes a capital small.
        let start = u32::from_le_bytes(*word.first_chunk()?) | 0x2020_2020;
        if start == u32::from_le_bytes(*b"deka") {
            return Some(Self::DECA);
        }
        // `exa` has only three letters, so the fourth byte is dropped.
        let start = if start << 8 == u32::from_le_bytes(*b"\0exa") { start & 0xff_ffff } else { start };
        let prefix = Self(NAME_STARTS.iter().position(|known| *known == start)? as u8);
        word.get(..prefix.name().len())?.eq_ignore_ascii_case(prefix.name().as_bytes()).then_some(prefix)
    }
}

/// The first four letters of each name, which tell them all apart.
const NAME_STARTS: [u32; PREFIXES.len()] = {
    let mut starts = [0; PREFIXES.len()];
    let mut index = 1;
    while index < PREFIXES.len() {
        let name = PREFIXES[index].1.as_bytes();
        starts[index] = u32::from_le_bytes([name[0], name[1], name[2], if name.len() > 3 { name[3] } else { 0 }]);
        index += 1;
    }
    starts
};
