//! What nobody writes, although the grammar reads it: rare symbols, and units that do not belong side by side.

use crate::model::dimension::{Base, UnitData};
use crate::read::{Factor, ShortText};
use crate::tables::kinds;
use crate::tables::labels::{self, Label};
use crate::tables::second_meanings::SecondMeanings;
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Meaning, Prefix, SYMBOLS, Word};

/// A longer word is a name, or as clear as one.
const LONGEST_SYMBOL: usize = 4;
const SECOND: UnitData = UnitData::from_base(Base::Second);

/// Whether `data` is of a kind in `definitions/kinds.txt`, or is a level or an arbitrary unit. What is counted makes no
/// difference, so `1/mL` is of a known kind as `cells/mL` is.
pub(super) fn is_known_kind(data: UnitData) -> bool {
    let bases = |data: UnitData| {
        let counted = UnitData::from_half_powers(&[(Base::Count, data.power(Base::Count))]);
        kinds::class_of(data).without_flags().per(counted)
    };
    let (wanted, is_custom) = (bases(data), data.custom_number().or(data.custom_count_number()).is_some());
    data.is_equation() || is_custom || kinds::all().iter().any(|kind| bases(kind.unit().data) == wanted)
}

/// Whether `data` is of a known kind, or is so much of one in a second, as `U/day` is.
pub(super) fn is_known_kind_or_rate(data: UnitData) -> bool {
    is_known_kind(data) || is_known_kind(data.times(SECOND))
}

/// Whether `typed` is more often an abbreviation or a slip than the symbol of `word`.
///
/// A rare prefix (`Rs`, `PF`) or a rare symbol of two letters (`Ba`, `pk`) always is. A longer rare symbol (`MET`), or a
/// letter in the wrong case (`v`), is only so in a product that is of no known kind, which `is_odd_product` tells.
pub(super) fn is_rare_symbol(typed: &str, word: Word, is_odd_product: bool) -> bool {
    let Some(label) = label_of(word).filter(|_| typed.bytes().all(|byte| byte.is_ascii_alphabetic())) else {
        return false;
    };
    if typed.len() > LONGEST_SYMBOL || label.name.eq_ignore_ascii_case(typed) || SecondMeanings::of(typed).is_in_use() {
        return false;
    }
    let prefix = word.prefix();
    let symbol = ShortText::<8>::abridged(format_args!("{}{}", prefix.symbol(), label.symbol));
    let is_listed = |symbol: &str| short_key(symbol.as_bytes()).and_then(|key| SYMBOLS.get(key)).is_some();
    // Nearly any two letters are some prefix on some unit, so such a pair has to be listed.
    let is_usual_prefix = prefix == Prefix::NONE
        || prefix.is_binary()
        || (typed.len() > 2 && prefix.exponent().abs() <= 18)
        || [typed, symbol.as_str()].into_iter().any(is_listed)
        || SecondMeanings::of(symbol.as_str()).is_in_use();
    let is_capitals = typed.len() > 1 && typed.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_recased =
        (typed.len() == 1 || is_capitals) && !is_listed(typed) && !SecondMeanings::of(symbol.as_str()).is_symbol();
    let is_rare = word.has(Word::RARE);
    !is_usual_prefix
        || (is_rare && typed.len() <= 2)
        || (is_odd_product && (is_rare || is_recased || (typed.len() == 1 && !is_listed(typed))))
}

/// Whether two factors that only a space or a hyphen parts are seldom meant as a product.
pub(super) fn are_no_product([first, second]: [&Factor; 2], text: &str, is_odd_product: bool) -> bool {
    let [one, other] = [first, second].map(|factor| factor.unit.round());
    let is_plural = |factor: &Factor| factor.span.len() >= LONGEST_SYMBOL && text[factor.span.clone()].ends_with('s');
    let is_number = |data: UnitData| data.is_number() || data == UnitData::from_base(Base::Count);
    // `ft-in` names the parts of a value.
    let is_one_kind = one.data == other.data && one != other && [first.power, second.power] == [(1, 1); 2];
    // `mol ppm` says what kind of ppm, though `EUR million` is a product.
    let is_scaled = is_number(other.data)
        && other.multiplier != 1.0
        && !is_number(one.data)
        && one.data.power(Base::Currency).is_zero();
    // `5 kg bars` says what is weighed, though `kg year` is a product.
    let is_noun = is_odd_product && is_plural(second) && other.data != SECOND;
    is_one_kind || is_scaled || is_noun
}

/// The name of `word`, which nobody can take for another unit: `coulomb`, `petafarad`.
pub(super) fn name_of(word: Word) -> Option<ShortText<27>> {
    let mut name = ShortText::whole(word.prefix().name())?;
    name.push(label_of(word)?.name).and(Some(name))
}

pub(super) fn label_of(word: Word) -> Option<&'static Label> {
    labels::all().get(usize::from(word.meaning().0.checked_sub(Meaning::FIRST_UNIT)?))
}
