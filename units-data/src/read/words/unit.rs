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
    #[inline]
    pub const fn unlisted(unit: ExactUnit) -> Self {
        Self { unit, word: None }
    }

    #[inline]
    fn listed(word: Word) -> Option<Self> {
        Some(Self { unit: word.unit()?, word: Some(word) })
    }
}

/// Reads a name or a code, if one is next. A word that is neither a unit nor a keyword is a fault.
#[inline]
pub(crate) fn unit(at: &mut Cursor<'_>, neighbours: Neighbours) -> Result<Option<Named>, Fault> {
    let start = *at;
    let is_ordinary = start.source.user.is_none() && start.source.given.is_empty() && trade_code_length(start) == 0;
    if !is_ordinary && let Some(unit) = ahead_of_vocabulary(at)? {
        return Ok(Some(Named::unlisted(unit)));
    }
    if !start.is_word() {
        return if start.class() == Class::OpenSquare { in_square_brackets(at) } else { Ok(None) };
    }
    let mut name = start.name();
    name.word = context::in_context(start, name, neighbours);
    if let named @ Some(_) = name.word.and_then(Named::listed) {
        *at = start.on(name.after);
        return Ok(named);
    }
    Ok(not_in_vocabulary(at, name)?.map(Named::unlisted))
}

/// Reads the `$` of `$5` or the `pH` of `pH 7`.
pub(crate) fn unit_before_value(at: &mut Cursor<'_>) -> Option<Named> {
    let start = at.start();
    let named = unit(at, Neighbours { follows_unit: false, is_opening: true, opening: start }).ok()??;
    context::overridden(at.since(start), overrides::LEADING).and_then(Named::listed).or(Some(named))
}

/// Reads a unit that was given, a user's unit or a trade code, if one is next.
#[inline(never)]
fn ahead_of_vocabulary(at: &mut Cursor<'_>) -> Result<Option<ExactUnit>, Fault> {
    let start = *at;
    let (unit, after) = match (start.given(), start.source.user.and_then(|user| user.longest_at(start))) {
        (Some(Sense::Unit(unit)), _) => (*unit, start.after()),
        (None, Some((unit, after))) => (unit, start.on(after)),
        (None, None) if trade_code_length(start) > 0 => {
            let after = start.after_byte(start.start() + trade_code_length(start));
            let unit = trade_code(after.since(start.start()));
            (unit.ok_or_else(|| after.fault_since(start.start(), ParseErrorKind::UnknownCode))?, after)
        }
        _ => return Ok(None),
    };
    *at = after;
    Ok(Some(unit))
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

/// Reads a `name` that is no unit of the vocabulary. It may yet be a currency, `CXUN[37]` or `tCO2`.
#[inline(never)]
fn not_in_vocabulary(at: &mut Cursor<'_>, name: Name) -> Result<Option<ExactUnit>, Fault> {
    let (start, mut after) = (*at, at.on(name.after));
    let kind = match name.keyword() {
        Some(Keyword::Ambiguous) => ParseErrorKind::AmbiguousUnit,
        None if start.after_infinity().is_none() => ParseErrorKind::UnknownUnit,
        _ => return Ok(None),
    };
    let spelling = after.since(start.start());
    let unknown = Fault::new(kind, start.start(), start.start() + spelling.len());
    if start.options().strict_si {
        return Err(unknown);
    }
    let unit = if let Some(mark) = currency(spelling.as_bytes()) {
        ExactUnit { data: const { UnitData::from_base(Base::Currency) }, mark, ..ExactUnit::ONE }
    } else if after.eat_touching(Class::OpenSquare) {
        let number = after.take_whole_number().filter(|_| after.eat_touching(Class::CloseSquare));
        let data = number.and_then(|number| numbered(spelling, number)).ok_or(unknown)?;
        if data.is_error() {
            return Err(after.fault_since(start.start(), ParseErrorKind::UnknownUnit));
        }
        ExactUnit { data, ..ExactUnit::ONE }
    } else {
        return mass_with_formula(at).map(Some).ok_or(unknown);
    };
    *at = after;
    Ok(Some(unit))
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

/// Reads a mass with a compound run on to it, as in `tCO2`. Letters alone, as in `kgCO`, are too like a slip.
fn mass_with_formula(at: &mut Cursor<'_>) -> Option<ExactUnit> {
    let [_, second, ..] = at.spelling().as_bytes() else { return None };
    let (symbol, rest) = at.rest().split_at_checked(1 + usize::from(second.is_ascii_lowercase()))?;
    let (Formula::Compound, formula) = substance::formula(rest)? else { return None };
    let unit = at.source.look_up(symbol)?.unit().filter(|unit| MASS.has(unit.data))?;
    *at = at.after_byte(at.start() + symbol.len() + formula.len());
    let is_sound = !formula.bytes().all(|byte| byte.is_ascii_alphabetic()) && !substance::is_equivalent(*at);
    let mark = substance::named(*at, formula).filter(|_| is_sound && at.options().allows(Syntax::Commodities))?;
    Some(ExactUnit { mark, ..unit })
}

/// Reads a constant or another name in square brackets, such as `[c]`, if one is next.
#[inline(never)]
fn in_square_brackets(at: &mut Cursor<'_>) -> Result<Option<Named>, Fault> {
    let len = at.rest().bytes().take(lookup::LONGEST_WORD).position(|byte| byte == b']');
    let Some(code) = len.and_then(|len| at.rest().get(..=len)) else { return Ok(None) };
    let named = match at.source.look_up(code) {
        Some(word) => Named::listed(word),
        None => ucum_atom(*at, code)?.map(Named::unlisted),
    };
    if named.is_some() {
        *at = at.after_as(Class::CloseSquare, at.start() + code.len());
    }
    Ok(named)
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
