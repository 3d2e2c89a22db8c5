//! The perfect-hash tables that words are looked up in.
//!
//! Each table has exactly as many slots as keys, and no two keys share a slot. A lookup takes three steps:
//!
//! 1. A first hash of the key picks a *bucket*, which holds about five keys.
//! 2. The bucket has a *pilot*: a number that the generator found by trial, such that a second hash, of the key and the
//!    pilot, sends each key of the bucket to a slot of its own.
//! 3. The key in that slot is compared with the one sought, since a word that is not in the table lands somewhere too.
//!
//! This is the scheme of PTHash (Pibiri and Trani, 2021). The multipliers are arbitrary odd numbers with well-mixed
//! bits: others would do as well once the tables were regenerated.
//!
//! These are not `phf` maps: a lookup here is a few multiplications where `phf` runs SipHash, and an entry holds no
//! pointer, which is what lets the whole vocabulary fit a microcontroller's flash.

use super::{Meaning, Word};

/// A minimal perfect hash: each bucket of keys has a pilot that sends all of them to free slots.
#[derive(Clone, Copy, Debug)]
pub struct Pilots(pub &'static [u16]);

/// The bucket of a key.
#[inline]
pub const fn bucket_of(key: u64, buckets: usize) -> usize {
    reduce(key.wrapping_mul(0x9e37_79b9_7f4a_7c15), buckets)
}

/// The slot of a key under `pilot`.
#[inline]
pub const fn slot_of(key: u64, pilot: u16, slots: usize) -> usize {
    // The pilot's term is even, so each pilot gives another odd multiplier.
    let multiplier = 0xd6e8_feb8_6659_fd93 ^ (pilot as u64).wrapping_mul(0x5851_f42d_4c95_7f2e);
    // A product carries bits only upwards, so the high bytes of the key are first mixed into the low ones.
    reduce((key ^ key >> 29).wrapping_mul(multiplier), slots)
}

/// Maps `hash` to `0..len` without a division: its high half, taken as a fraction of 2³², times `len`.
#[inline]
const fn reduce(hash: u64, len: usize) -> usize {
    (((hash >> 32) * len as u64) >> 32) as usize
}

impl Pilots {
    #[inline]
    pub(crate) fn slot(self, key: u64, slots: usize) -> Option<usize> {
        Some(slot_of(key, *self.0.get(bucket_of(key, self.0.len()))?, slots))
    }
}

/// A spelling of at most eight bytes as a number, with the first byte lowest.
#[inline]
pub fn short_key(spelling: &[u8]) -> Option<u64> {
    // Loads that overlap cover any length without a loop: the first and last four bytes, or for a shorter spelling
    // the first, middle and last byte. A byte that is loaded twice lands on itself.
    let len = spelling.len();
    match (spelling.first_chunk::<4>(), spelling.last_chunk::<4>()) {
        _ if len > 8 => None,
        (Some(low), Some(high)) => {
            Some(u64::from(u32::from_le_bytes(*low)) | u64::from(u32::from_le_bytes(*high)) << (8 * (len - 4)))
        }
        _ if len == 0 => Some(0),
        _ => Some(
            u64::from(spelling[0])
                | u64::from(spelling[len / 2]) << (8 * (len / 2))
                | u64::from(spelling[len - 1]) << (8 * (len - 1)),
        ),
    }
}

/// `key` with its ASCII capitals made small.
#[inline]
pub const fn lower_key(key: u64) -> u64 {
    /// A byte times this is that byte in all eight positions.
    const ONES: u64 = u64::MAX / 255;
    // All eight bytes are tested at once. With its top bit cleared, no sum carries from one byte into the next, and
    // the top bit of each sum tells whether the byte reached `A`, or passed `Z`.
    let seven_bits = key & (0x7f * ONES);
    let from_a = seven_bits + (0x80 - b'A' as u64) * ONES;
    let past_z = seven_bits + (0x7f - b'Z' as u64) * ONES;
    let capitals = from_a & !past_z & !key & (0x80 * ONES);
    // Moved down by two, that bit is 0x20, which is what a small letter has and its capital lacks.
    key | capitals >> 2
}

/// The key of a name of any length, whatever the case of its ASCII letters. Up to eight bytes it is the name itself.
///
/// A longer name gets a hash of its length and its first, middle and last eight bytes. The generator would fail if two
/// names had one key, and a lookup compares the whole name.
#[inline]
pub fn name_key(name: &[u8]) -> u64 {
    match (name.first_chunk::<8>(), name.last_chunk::<8>()) {
        (Some(first), Some(last)) if name.len() > 8 => {
            let middle = name[(name.len() - 8) / 2..].first_chunk::<8>().unwrap_or(first);
            let [first, middle, last] = [first, middle, last].map(|bytes| lower_key(u64::from_le_bytes(*bytes)));
            (first.wrapping_mul(0xff51_afd7_ed55_8ccd) ^ middle).wrapping_mul(0xc4ce_b9fe_1a85_ec53).rotate_left(32)
                ^ last.wrapping_add(name.len() as u64)
        }
        _ => lower_key(short_key(name).unwrap_or(0)),
    }
}

/// Keys that are stored in `BYTES` bytes each, the lowest first, since most of a `u64` would be zeros in flash.
#[derive(Debug)]
pub struct Keys<const BYTES: usize> {
    /// Hashes each key.
    pub pilots: Pilots,
    /// The key in each slot.
    pub keys: &'static [[u8; BYTES]],
}

impl<const BYTES: usize> Keys<BYTES> {
    #[inline]
    fn key_in(&self, slot: usize) -> Option<u64> {
        let mut bytes = [0; 8];
        *bytes.first_chunk_mut()? = *self.keys.get(slot)?;
        Some(u64::from_le_bytes(bytes))
    }

    #[inline]
    fn slot_of(&self, key: u64) -> Option<usize> {
        self.pilots.slot(key, self.keys.len()).filter(|slot| self.key_in(*slot) == Some(key))
    }
}

/// Spellings of at most eight bytes, matched exactly by their [`short_key`].
#[derive(Debug)]
pub struct SymbolTable {
    /// Those of up to four bytes, which are nine in ten.
    pub short: Keys<4>,
    /// The others, whose slots are counted on from those.
    pub long: Keys<8>,
    /// The word in each slot.
    pub words: PackedWords,
}

impl SymbolTable {
    /// The word with this [`short_key`].
    #[inline]
    pub fn get(&self, key: u64) -> Option<Word> {
        let slot = if key >> 32 == 0 { self.short.slot_of(key) } else { self.long_slot_of(key) }?;
        self.words.get(slot)
    }

    #[inline(never)]
    fn long_slot_of(&self, key: u64) -> Option<usize> {
        Some(self.short.keys.len() + self.long.slot_of(key)?)
    }

    fn key_in(&self, slot: usize) -> Option<u64> {
        self.short.key_in(slot).or_else(|| self.long.key_in(slot - self.short.keys.len()))
    }

    /// The key of every symbol, with its word.
    pub fn entries(&self) -> impl Iterator<Item = (u64, Word)> {
        (0..).map_while(|slot| self.key_in(slot)).zip(self.words.all())
    }
}

/// The common symbols by their spelling in lower case. A slot only points into the table of symbols, to save flash.
#[derive(Debug)]
pub struct FoldedTable {
    /// Hashes each [`lower_key`].
    pub pilots: Pilots,
    /// The table that is pointed into.
    pub symbols: &'static SymbolTable,
    /// For each slot, the slot of its symbol there.
    pub slots: &'static [u16],
}

impl FoldedTable {
    /// The word whose symbol has the letters of `key` in some letter case, as a guess.
    pub fn get(&self, key: u64) -> Option<Word> {
        let lower = lower_key(key);
        let slot = usize::from(*self.slots.get(self.pilots.slot(lower, self.slots.len())?)?);
        let word = Word(self.symbols.words.get(slot)?.0 & !Word::SI);
        (lower_key(self.symbols.key_in(slot)?) == lower).then_some(word.with(Word::GUESSED))
    }
}

/// A [`Word`] for each slot, in half the room. Words differ in their low bits, but have few patterns of high ones.
#[derive(Debug)]
pub struct PackedWords {
    /// For each slot, the word's `low_bits`, and above those the index of its pattern.
    pub slots: &'static [u16],
    /// As many as leave room for that index.
    pub low_bits: u32,
    /// The distinct words with their low bits cleared.
    pub patterns: &'static [u32],
}

impl PackedWords {
    #[inline]
    fn get(&self, slot: usize) -> Option<Word> {
        let packed = u32::from(*self.slots.get(slot)?);
        Some(Word(self.patterns.get((packed >> self.low_bits) as usize)? | packed & ((1 << self.low_bits) - 1)))
    }

    /// The word in each slot in turn.
    pub fn all(&self) -> impl Iterator<Item = Word> {
        (0..).map_while(|slot| self.get(slot))
    }
}

/// Single words of any length, stored in lower case and matched whatever the case of their ASCII letters.
#[derive(Debug)]
pub struct NameTable {
    /// Hashes each [`name_key`].
    pub pilots: Pilots,
    /// All the names, in the order of their slots.
    pub text: &'static str,
    /// Where each slot's name starts in `text`, and where the last one ends.
    pub bounds: &'static [u16],
    /// The word in each slot.
    pub words: PackedWords,
}

impl NameTable {
    /// The word spelt `name`, whose [`name_key`] is `key`.
    #[inline]
    pub fn get(&self, key: u64, name: &[u8]) -> Option<Word> {
        let slot = self.pilots.slot(key, self.words.slots.len())?;
        let &[start, end] = self.bounds.get(slot..slot + 2)? else { return None };
        let stored = self.text.as_bytes().get(usize::from(start)..usize::from(end))?;
        let same = stored.len() == name.len()
            && short_key(stored).map_or_else(|| stored.eq_ignore_ascii_case(name), |stored| stored == key);
        if same { self.words.get(slot) } else { None }
    }

    /// The names whose first byte is `initial`.
    pub fn starting_with(&self, initial: u8) -> impl Iterator<Item = &'static [u8]> + use<> {
        let text = self.text.as_bytes();
        let names = self.bounds.windows(2).filter(move |ends| text.get(usize::from(ends[0])) == Some(&initial));
        names.filter_map(move |ends| text.get(usize::from(ends[0])..usize::from(ends[1])))
    }

    /// Every name with its word.
    pub fn entries(&self) -> impl Iterator<Item = (&'static str, Word)> {
        let text = self.text;
        let names = self.bounds.windows(2).filter_map(move |ends| text.get(usize::from(ends[0])..usize::from(ends[1])));
        names.zip(self.words.all())
    }
}

/// Names of several words, as steps from what has been read so far, over one more word, to a new meaning.
///
/// Steps go by meaning, not by spelling, so `board foot` also reads `board feet` and `Board ft`.
#[derive(Debug)]
pub struct PhraseTable {
    /// Each [`packed_step`] in three bytes, the lowest first. They are sorted by group, and within a group by value.
    pub steps: &'static [[u8; 3]],
    /// Where the steps of each [`group_of`] meanings start, and where the last one ends.
    pub bounds: &'static [u16],
    /// A bit for each meaning, set if a step leads on from it. Meaning `n` has bit `n % 8` of byte `n / 8`.
    pub continued: &'static [u8],
}

/// How many bits of a step each meaning has. The generator checks that they suffice; there is room for 12.
pub const MEANING_BITS: u32 = 11;

/// The bits of a step that are left for the meaning that it leads from. The group gives the higher bits of that.
const FROM_BITS: u32 = 24 - 2 * MEANING_BITS;

/// The group that holds the steps from `from` and from a few of its neighbours.
#[inline]
pub const fn group_of(from: Meaning) -> usize {
    from.0 as usize >> FROM_BITS
}

/// The step from `from` over `word` to `to`, with the three in that order from the top.
#[inline]
pub const fn packed_step(from: Meaning, word: Meaning, to: Meaning) -> u32 {
    let from = from.0 as u32 % (1 << FROM_BITS);
    (from << MEANING_BITS | word.0 as u32) << MEANING_BITS | to.0 as u32
}

/// What stands for `prefix` as a step of a phrase. These are the highest meanings, which no word has.
pub const fn prefix_step(prefix: super::Prefix) -> Meaning {
    Meaning((1 << MEANING_BITS) - 1 - prefix.0 as u16)
}

impl PhraseTable {
    /// Whether any phrase goes on from `meaning`.
    #[inline]
    pub fn continues(&self, meaning: Meaning) -> bool {
        self.continued.get(usize::from(meaning.0 / 8)).is_some_and(|byte| byte >> (meaning.0 % 8) & 1 != 0)
    }

    /// Where `word` leads from `from`.
    #[inline]
    pub fn step(&self, from: Meaning, word: Meaning) -> Option<Meaning> {
        let &[start, end, ..] = self.bounds.get(group_of(from)..)? else { return None };
        let group = self.steps.get(usize::from(start)..usize::from(end))?;
        let unpacked = |&[low, middle, high]: &[u8; 3]| u32::from_le_bytes([low, middle, high, 0]);
        // The step that is sought, if there is one, is above this by the meaning that it leads to.
        let least = packed_step(from, word, Meaning(0));
        let to = unpacked(group.get(group.partition_point(|step| unpacked(step) < least))?) - least;
        (to < 1 << MEANING_BITS).then_some(Meaning(to as u16))
    }
}
