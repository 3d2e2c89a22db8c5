//! What people write, and what they do not: known kinds, and rare symbols.

use crate::model::dimension::{Base, UnitData};
use crate::read::ShortText;
use crate::tables::second_meanings::SecondMeanings;
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Meaning, Prefix, SYMBOLS, Word};
use crate::tables::{kinds, labels};

/// Whether `data` is of a kind in `definitions/kinds.txt`. What is counted makes no difference, so `1/mL` is of one.
pub(super) fn is_known_kind(data: UnitData) -> bool {
    let bases = |data: UnitData| {
        let counted = UnitData::from_half_powers(&[(Base::Count, data.power(Base::Count))]);
        kinds::class_of(data).without_flags().per(counted)
    };
    let wanted = bases(data);
    data.is_equation() || kinds::all().iter().any(|kind| bases(kind.unit().data) == wanted)
}

/// Whether `data` is of a known kind, or is so much of one in a second, as `U/day` is.
pub(super) fn is_known_kind_or_rate(data: UnitData) -> bool {
    is_known_kind(data) || is_known_kind(data.times(UnitData::from_base(Base::Second)))
}

/// How seldom people write a symbol for the unit that the grammar takes it for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rarity {
    Usual,
    /// One trade writes it, as medicine does `MET`.
    Rare,
    /// It is more often an abbreviation or a slip, as `Rs`, `PF` and `Ba` are.
    Unwritten,
}

/// How seldom people write `typed` for `word`.
pub(super) fn rarity(typed: &str, word: Word) -> Rarity {
    const LONGEST_SYMBOL: usize = 4;
    let (length, Some(label)) = (typed.chars().count(), label_of(word)) else { return Rarity::Usual };
    if length > LONGEST_SYMBOL || label.name.eq_ignore_ascii_case(typed) || SecondMeanings::of(typed).is_in_use() {
        return Rarity::Usual;
    }
    let prefix = word.prefix();
    let symbol = ShortText::<8>::abridged(format_args!("{}{}", prefix.symbol(), label.symbol));
    let is_listed = |symbol: &str| short_key(symbol.as_bytes()).and_then(|key| SYMBOLS.get(key)).is_some();
    // Nearly any two letters are some prefix on some unit, so such a pair has to be listed.
    let is_usual_prefix = prefix == Prefix::NONE
        || prefix.is_binary()
        || (length > 2 && (-15..=12).contains(&prefix.exponent()))
        || is_listed(typed)
        || is_listed(symbol.as_str())
        || SecondMeanings::of(symbol.as_str()).is_in_use();
    match (is_usual_prefix, word.has(Word::RARE)) {
        (true, false) => Rarity::Usual,
        (true, true) if length > 2 || !typed.is_ascii() => Rarity::Rare,
        _ => Rarity::Unwritten,
    }
}

/// The name of `word`, which nobody can take for another unit: `coulomb`, `petafarad`.
pub(super) fn name_of(word: Word) -> Option<ShortText<27>> {
    let mut name = ShortText::whole(word.prefix().name())?;
    name.push(label_of(word)?.name).and(Some(name))
}

fn label_of(word: Word) -> Option<&'static labels::Label> {
    labels::all().get(usize::from(word.meaning().0.checked_sub(Meaning::FIRST_UNIT)?))
}
