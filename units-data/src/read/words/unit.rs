//! The unit that a token names: a user's own, a word of the vocabulary, or a code such as `[c]`, `r20:KGM` or `USD`.

use super::context::{self, Neighbours};
use super::given::Sense;
use super::lookup;
use super::source::{Cursor, Name};
use super::substance::{self, Formula};
use crate::model::ExactUnit;
use crate::model::commodity::standard_of_prefix;
use crate::model::dimension::{Base, UnitData};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::has_negative_power;
use crate::read::options::Syntax;
use crate::tables::commodity::currency;
use crate::tables::grammar::MASS;
use crate::tables::vocabulary::{Keyword, Word, overrides};

/// A unit, with the entry of the vocabulary that named it if one did.
#[derive(Clone, Copy)]
pub(crate) struct Named {
    pub unit: ExactUnit,
    pub word: Option<Word>,
}

impl Named {
    /// What a name is before it is read. It is filled in, since each copy would cost a microcontroller 60 bytes of stack.
    pub const ONE: Self = Self { unit: ExactUnit::ONE, word: None };

    /// Takes the unit of `word`, and tells whether it is one.
    #[inline]
    fn set(&mut self, word: Word) -> bool {
        self.word = Some(word).filter(|word| word.write_unit(&mut self.unit));
        self.word.is_some()
    }
}

/// Reads a name or a code into `named`, and tells whether one is next. A word that is neither a unit nor a keyword is
/// a fault.
#[inline]
pub(crate) fn unit(at: &mut Cursor<'_>, neighbours: Neighbours, named: &mut Named) -> Result<bool, Fault> {
    let start = *at;
    let is_ordinary = start.source.user.is_none() && start.source.given.is_empty() && trade_code_length(start) == 0;
    if !is_ordinary && ahead_of_vocabulary(at, &mut named.unit)? {
        return Ok(true);
    }
    if !start.is_word() {
        return if start.class() == Class::OPEN_SQUARE { in_square_brackets(at, named) } else { Ok(false) };
    }
    let mut name = start.name();
    name.word = context::in_context(start, name, neighbours);
    if name.word.is_some_and(|word| named.set(word)) {
        at.token = name.after;
        return Ok(true);
    }
    not_in_vocabulary(at, name, neighbours, &mut named.unit)
}

/// The same for the `$` of `$5` or the `pH` of `pH 7`.
pub(crate) fn unit_before_value(at: &mut Cursor<'_>, named: &mut Named) -> bool {
    let start = at.start();
    let is_read = unit(at, Neighbours { follows_unit: false, divides: false, is_opening: true, opening: start }, named)
        == Ok(true);
    is_read && context::overridden(at.since(start), overrides::LEADING).is_none_or(|word| named.set(word))
}

/// Reads a unit that was given, a user's unit or a trade code, and tells whether one is next.
#[inline(never)]
fn ahead_of_vocabulary(at: &mut Cursor<'_>, unit: &mut ExactUnit) -> Result<bool, Fault> {
    let (start, len) = (at.start(), trade_code_length(*at));
    match (at.given(), at.source.user.and_then(|user| user.longest_at(*at))) {
        (Some(Sense::Unit(given)), _) => (*unit, *at) = (*given, at.after()),
        (None, Some((own, after))) => (*unit, at.token) = (own, after),
        (None, None) if len > 0 => {
            *at = at.after_byte(start + len);
            *unit = trade_code(at.since(start)).ok_or_else(|| at.fault_since(start, ParseErrorKind::UnknownCode))?;
        }
        _ => return Ok(false),
    }
    Ok(true)
}

/// How many bytes the trade code at `at` has, such as `r20:KGM`. Zero if there is none.
#[inline]
pub(crate) fn trade_code_length(at: Cursor<'_>) -> usize {
    match at.rest().as_bytes() {
        [a, b, c, b':', code @ ..] if standard_of_prefix(&[*a, *b, *c]).is_some() => {
            "r20:".len() + code.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()
        }
        _ => 0,
    }
}

#[cfg(feature = "trade-codes")]
fn trade_code(text: &str) -> Option<ExactUnit> {
    let (standard, code) = text.split_once(':')?;
    crate::tables::trade::unit(standard, code)
}

#[cfg(not(feature = "trade-codes"))]
fn trade_code(_text: &str) -> Option<ExactUnit> {
    None
}

/// Reads a `name` that is no unit of the vocabulary. It may yet be a currency, a thing that is counted, `CXUN[37]` or `tCO2`.
#[inline(never)]
fn not_in_vocabulary(
    at: &mut Cursor<'_>,
    name: Name,
    neighbours: Neighbours,
    unit: &mut ExactUnit,
) -> Result<bool, Fault> {
    let (start, mut after) = (*at, at.on(name.after));
    let kind = match name.keyword() {
        Some(Keyword::Ambiguous) => ParseErrorKind::AmbiguousUnit,
        None if start.after_infinity().is_none() => ParseErrorKind::UnknownUnit,
        _ => return Ok(false),
    };
    let spelling = after.since(start.start());
    let unknown = Fault::new(kind, start.start(), start.start() + spelling.len());
    if start.options().strict_si {
        return Err(unknown);
    }
    if let Some(mark) = currency(spelling.as_bytes()) {
        (unit.data, unit.mark) = (const { UnitData::from_base(Base::Currency) }, mark);
    } else if substance::is_counted(start) && after.token == start.after().token && is_in_compound(neighbours, after) {
        unit.data = const { UnitData::from_base(Base::Count) };
    } else if after.eat_touching(Class::OPEN_SQUARE) {
        let number = after.take_whole_number().filter(|_| after.eat_touching(Class::CLOSE_SQUARE));
        unit.data = number.and_then(|number| numbered(spelling, number)).ok_or(unknown)?;
        if unit.data.is_error() {
            return Err(after.fault_since(start.start(), ParseErrorKind::UnknownUnit));
        }
    } else {
        after = mass_with_formula(start, unit).ok_or(unknown)?;
    }
    *at = after;
    Ok(true)
}

/// Whether a word with these `neighbours` is part of a quotient, or `after` it an operator or a divisor follows.
fn is_in_compound(neighbours: Neighbours, after: Cursor<'_>) -> bool {
    let is_divisor =
        || after.name().keyword() == Some(Keyword::Per) || has_negative_power(after.on(after.name().after));
    neighbours.divides
        || matches!(after.class(), Class::SLASH | Class::STAR | Class::RAISED_DOT)
        || has_negative_power(after)
        || (after.class() == Class::WORD && is_divisor())
}

/// The bases of `CXUN[37]` and its like, which is how the writer spells a unit that has only a number.
fn numbered(family: &str, number: u32) -> Option<UnitData> {
    Some(match family {
        "CXUN" => UnitData::custom(number.try_into().unwrap_or(u16::MAX)),
        "CXCUN" => UnitData::custom_count(number.try_into().unwrap_or(u16::MAX)),
        "EQXUN" => UnitData::equation(number.try_into().unwrap_or(u8::MAX)),
        _ => return None,
    })
}

/// Reads a mass with a compound run on to it, as in `tCO2`, and gives the cursor after it.
/// Letters alone, as in `kgCO`, are too like a slip.
fn mass_with_formula<'a>(at: Cursor<'a>, unit: &mut ExactUnit) -> Option<Cursor<'a>> {
    let [_, second, ..] = at.spelling().as_bytes() else { return None };
    let (symbol, rest) = at.rest().split_at_checked(1 + usize::from(second.is_ascii_lowercase()))?;
    let (Formula::Compound, formula) = substance::formula(rest)? else { return None };
    (at.source.look_up(symbol)?.write_unit(unit) && MASS.has(unit.data)).then_some(())?;
    let after = at.after_byte(at.start() + symbol.len() + formula.len());
    unit.mark = substance::named(at, formula)?;
    let is_sound = !formula.bytes().all(|byte| byte.is_ascii_alphabetic()) && !substance::is_equivalent(after);
    (is_sound && at.options().allows(Syntax::Commodities)).then_some(after)
}

/// Reads a constant or another name in square brackets, such as `[c]`, and tells whether one is next.
#[inline(never)]
fn in_square_brackets(at: &mut Cursor<'_>, named: &mut Named) -> Result<bool, Fault> {
    let len = at.rest().bytes().take(lookup::LONGEST_WORD).position(|byte| byte == b']');
    let Some(code) = len.and_then(|len| at.rest().get(..=len)) else { return Ok(false) };
    let is_named = match at.source.look_up(code) {
        Some(word) => named.set(word),
        None => ucum_atom(*at, code)?.map(|atom| named.unit = atom).is_some(),
    };
    if is_named {
        *at = at.after_as(Class::CLOSE_SQUARE, at.start() + code.len());
    }
    Ok(is_named)
}

/// The UCUM atom with this `code`, unless its brackets hold an ordinary unit, as those of `[S]` do.
///
/// A word with a subscript is never taken apart first, for `[oz_tr]` is no ounce times a turn. Without the table
/// there is no telling which of those are atoms, so all are refused.
fn ucum_atom(at: Cursor<'_>, code: &str) -> Result<Option<ExactUnit>, Fault> {
    let inside = code.get(1..code.len() - 1).unwrap_or_default();
    let is_joint = |byte| matches!(byte, b'_' | b'\'');
    let is_word = inside.bytes().all(|byte| byte.is_ascii_alphanumeric() || is_joint(byte));
    let has_subscript = is_word && inside.bytes().skip(1).any(is_joint);
    if !cfg!(feature = "ucum-atoms") || at.options().strict_si {
        let unknown = Fault::new(ParseErrorKind::UnknownUnit, at.start(), at.start() + code.len());
        return if has_subscript { Err(unknown) } else { Ok(None) };
    }
    let is_ordinary = || {
        let first = at.after();
        first.is_user_unit() || first.is_currency() || first.is_word() && first.name().data().is_some()
    };
    let atom = crate::tables::ucum::atom(code).filter(|_| !lookup::is_left_out(inside));
    Ok(atom.filter(|_| has_subscript || !is_ordinary()))
}
