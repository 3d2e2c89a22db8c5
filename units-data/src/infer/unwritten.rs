//! What nobody writes, although the grammar reads it: rare symbols, and units that do not belong side by side.

use crate::model::dimension::{Base, UnitData};
use crate::read::lex::{Class, Tokens};
use crate::read::{Factor, ShortText};
use crate::tables::kinds;
use crate::tables::labels::{self, Label};
use crate::tables::second_meanings::{SecondMeanings, Setting};
use crate::tables::vocabulary::hash::short_key;
use crate::tables::vocabulary::{Meaning, Prefix, SYMBOLS, Word};

/// A longer word is a name, or as clear as one.
const LONGEST_SYMBOL: usize = 4;
const SECOND: UnitData = UnitData::from_base(Base::Second);

/// Whether `data` is of a kind in `definitions/kinds.txt`, or is a level or an arbitrary unit. What is counted makes no
/// difference, so `1/mL` is of a known kind as `cells/mL` is.
pub(super) fn is_known_kind(data: UnitData) -> bool {
    const COUNT: UnitData = UnitData::from_base(Base::Count);
    let is_listed = |data: UnitData| kinds::all().iter().any(|kind| kind.unit().data.has_same_base(data));
    let is_custom = data.custom_number().or(data.custom_count_number()).is_some();
    data.is_equation() || is_custom || [data, data.times(COUNT), data.per(COUNT)].into_iter().any(is_listed)
}

/// Whether `data` is so much of a known kind in a second, as `U/day` is.
pub(super) fn is_known_rate(data: UnitData) -> bool {
    is_known_kind(data.times(SECOND))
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
    // Whoever types `KM` means kilometers, but `MPS` and `v` may be short for anything.
    let is_common = SecondMeanings::of(symbol.as_str()).has(Setting::Symbols);
    let is_abbreviation = typed.len() == 1 || (!is_common && typed.bytes().all(|byte| byte.is_ascii_uppercase()));
    let is_recased = is_abbreviation && !is_listed(typed);
    !is_usual_prefix || (word.has(Word::RARE) && (typed.len() <= 2 || is_odd_product)) || (is_recased && is_odd_product)
}

/// Whether only a space or a hyphen parts two factors that are seldom meant as a product.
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
    let between = text.get(first.span.end..second.span.start).unwrap_or("*");
    (is_one_kind || is_scaled || is_noun)
        && Tokens::new(&between).iter().all(|at| matches!(at.class(), Class::MINUS | Class::UNDERSCORE))
}

/// Whether a slash parts two sizes in one unit, as in `160GB/230GB`. With a round divisor it is a share: `5 g/100 g`.
pub(super) fn are_two_sizes([first, second]: [&Factor; 2], text: &str) -> bool {
    let between = text.get(first.span.end..second.span.start).unwrap_or_default();
    let mut at = Tokens::new(&between);
    let is_round = |number: u32| number == 0 || number == 10u32.pow(number.ilog10());
    first.word == second.word
        && at.eat(Class::SLASH)
        && at.iter().any(|at| at.whole_number().is_some_and(|number| !is_round(number)))
}

pub(super) fn label_of(word: Word) -> Option<&'static Label> {
    labels::all().get(usize::from(word.meaning().0.checked_sub(Meaning::FIRST_UNIT)?))
}
