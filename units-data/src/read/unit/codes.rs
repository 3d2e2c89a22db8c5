//! Units that are written as a code, not a word: `[c]`, `CXUN[37]`, `r20:KGM`, `USD`; and commodities.

use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::Syntax;
use crate::read::parser::{Parser, Step};
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::unit::remark::past_joiners;
use crate::read::word::lookup;
use crate::read::word::token::Token;
use crate::tables::vocabulary::Keyword;

/// Words after `of` that can make a unit one of another kind: a `kilogram of TNT` is a mass or an energy.
const OTHER_KINDS: [&str; 6] = ["TNT", "equivalent", "force", "thrust", "pressure", "torque"];

impl Parser<'_> {
    /// Reads a constant or other name in square brackets, such as `[c]`, if one is next.
    #[inline(never)]
    pub(crate) fn bracketed_name(&mut self, unit: &mut ExactUnit) -> Result<Step, Fault> {
        let start = self.cursor.at;
        let mut bytes = self.cursor.rest().iter().take(lookup::LONGEST_WORD);
        let Some(len) = bytes.position(|byte| *byte == b']') else { return Ok(Step::Absent) };
        let after = self.cursor.moved_to(start + len + 1);
        let found = match self.look_up(after.since(start)) {
            Some(word) => word.write_unit(unit),
            None => self.ucum_atom(after, start)?.map(|atom| *unit = atom).is_some(),
        };
        if !found {
            return Ok(Step::Absent);
        }
        self.cursor = after;
        Ok(Step::Read)
    }

    /// The UCUM atom in the square brackets from `start` up to `after`, unless they hold an ordinary unit, as `[S]` does.
    ///
    /// A word with a subscript is never taken apart first, for `[oz_tr]` is no ounce times a turn. Without the table
    /// there is no telling which of those are atoms, so all are refused.
    fn ucum_atom(&self, after: Cursor<'_>, start: usize) -> Result<Option<ExactUnit>, Fault> {
        let code = after.since(start);
        let inside = code.get(1..code.len() - 1).unwrap_or_default();
        let is_joint = |byte| matches!(byte, b'_' | b'\'');
        let is_word = inside.bytes().all(|byte| byte.is_ascii_alphanumeric() || is_joint(byte));
        let has_subscript = is_word && inside.bytes().skip(1).any(is_joint);
        if !cfg!(feature = "ucum-atoms") || self.reader.options.strict_si {
            return if has_subscript { Err(after.fault_since(start, ParseErrorKind::UnknownUnit)) } else { Ok(None) };
        }
        let Some(atom) = crate::tables::ucum::atom(code).filter(|_| !lookup::is_left_out(inside)) else {
            return Ok(None);
        };
        Ok((has_subscript || self.reader.ordinary_unit(inside, &mut { atom }).is_err()).then_some(atom))
    }

    #[inline(never)]
    pub(crate) fn trade_code(&mut self, unit: &mut ExactUnit) -> Result<(), Fault> {
        let start = self.cursor.at;
        self.cursor.at += "r20:".len();
        while self.cursor.peek().is_ascii_alphanumeric() {
            self.cursor.bump();
        }
        *unit =
            coded_unit(self.cursor.since(start)).ok_or(self.cursor.fault_since(start, ParseErrorKind::UnknownCode))?;
        Ok(())
    }

    /// Reads the `w/v` or `v/w` of a percentage, which is grams against milliliters and not watts against volts.
    #[inline]
    pub(crate) fn mixing_ratio(&mut self, unit: &mut ExactUnit) -> bool {
        let sign = match self.cursor.rest() {
            [b'w' | b'm', b'/', b'v', ..] => 1,
            [b'v', b'/', b'w', ..] => -1,
            _ => return false,
        };
        let after = self.cursor.moved_to(self.cursor.at + 3);
        let follows_percent =
            matches!(self.cursor.since(0).as_bytes(), [.., b'%', b' ' | b'('] | [.., b'%', b' ', b'(']);
        if is_letter(after.peek()) || !follows_percent {
            return false;
        }
        unit.factor.shift(3 * sign, 0);
        unit.data = const { UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, -3)]) }.pow(sign);
        self.cursor = after;
        true
    }

    /// What a word that is in no table may yet be: a currency, or a numbered unit such as `CXUN[37]`.
    /// `unit` is the number one on the way in.
    #[inline(never)]
    pub(crate) fn unlisted_word(&mut self, token: Token, unit: &mut ExactUnit) -> Result<(), Fault> {
        self.cursor.at = token.end;
        let spelling = self.cursor.since(token.start);
        let kind = if token.keyword() == Some(Keyword::Ambiguous) {
            ParseErrorKind::AmbiguousUnit
        } else {
            ParseErrorKind::UnknownUnit
        };
        let unknown = self.cursor.fault_since(token.start, kind);
        if self.reader.options.strict_si {
            return Err(unknown);
        }
        if spelling.len() == 3
            && let Some(mark) = crate::tables::commodity::currency(spelling.as_bytes())
        {
            unit.data = const { UnitData::from_base(Base::Currency) };
            unit.mark = mark;
            return Ok(());
        }
        if !self.cursor.eat(b'[') {
            return self.mass_with_formula(token.start, unit).ok_or(unknown);
        }
        let number = self.cursor.whole_number().ok_or(unknown)?;
        unit.data = match spelling {
            _ if !self.cursor.eat(b']') => return Err(unknown),
            "CXUN" => UnitData::custom(number.try_into().unwrap_or(u16::MAX)),
            "CXCUN" => UnitData::custom_count(number.try_into().unwrap_or(u16::MAX)),
            "EQXUN" => UnitData::equation(number.try_into().unwrap_or(u8::MAX)),
            _ => return Err(unknown),
        };
        if unit.data.is_error() {
            Err(self.cursor.fault_since(token.start, ParseErrorKind::UnknownUnit))
        } else {
            Ok(())
        }
    }

    /// The commodity in the braces that are next. `{}` names none.
    #[inline(never)]
    pub(crate) fn commodity_in_braces(&mut self) -> Result<Commodity, Fault> {
        let open = self.cursor;
        self.cursor.bump();
        let start = self.cursor.at;
        while !matches!(self.cursor.peek(), b'}' | b'{' | class::END) {
            self.cursor.bump();
        }
        let name = self.cursor.since(start).trim_ascii();
        if !self.cursor.eat(b'}') {
            return Err(open.fault(ParseErrorKind::UnbalancedBracket));
        }
        self.require(Syntax::Commodities, open.at)?;
        Ok(if name.is_empty() { Commodity::NONE } else { self.commodity_named(name) })
    }

    /// The commodity after an `of` that began at `start` and has been read: the words up to a sign or a `per`.
    #[inline(never)]
    pub(crate) fn commodity_after_of(&mut self, start: usize) -> Result<Commodity, Fault> {
        self.require(Syntax::Of, start)?;
        self.require(Syntax::Commodities, start)?;
        let first = past_joiners(self.cursor).at;
        let is_run_together = first == self.cursor.at;
        let mut next = self.cursor.moved_to(first);
        while is_letter(next.peek()) && !matches!(self.token_at(next.at).keyword(), Some(Keyword::Per | Keyword::Times))
        {
            let word_start = next.at;
            while is_letter(next.peek()) || next.peek().is_ascii_digit() || next.peek() == b'\'' {
                next.bump();
                // `gramsOfWaterPerKilogram`.
                if is_run_together && matches!(next.rest(), [b'P', b'e', b'r', b'A'..=b'Z', ..]) {
                    break;
                }
            }
            if lookup::is_left_out(next.since(word_start)) {
                return Err(next.fault_since(word_start, ParseErrorKind::UnknownUnit));
            }
            self.cursor = next;
            next = past_joiners(next);
        }
        if self.cursor.at <= first {
            return Err(self.cursor.fault_since(start, ParseErrorKind::Unexpected));
        }
        let name = self.cursor.since(first);
        let last_word = name.as_bytes().rsplit(|byte| !byte.is_ascii_alphanumeric()).next().unwrap_or_default();
        if OTHER_KINDS.iter().any(|word| last_word.eq_ignore_ascii_case(word.as_bytes())) {
            return Err(self.cursor.fault_since(start, ParseErrorKind::AmbiguousUnit));
        }
        Ok(self.commodity_named(name))
    }

    pub(crate) fn commodity_named(&self, name: &str) -> Commodity {
        if let Some(user) = self.reader.user
            && let Some(commodity) = user.commodity(name)
        {
            return commodity;
        }
        Commodity::from_name(name)
    }
}

/// Whether a trade code such as `r20:KGM` is next.
#[inline]
pub(crate) fn at_trade_code(cursor: Cursor<'_>) -> bool {
    matches!(cursor.rest(), [a, b, c, b':', ..] if crate::model::commodity::standard_of_prefix(&[*a, *b, *c]).is_some())
}

#[cfg(feature = "trade-codes")]
fn coded_unit(text: &str) -> Option<ExactUnit> {
    let (standard, code) = text.split_once(':')?;
    crate::tables::trade::unit(standard, code)
}

#[cfg(not(feature = "trade-codes"))]
fn coded_unit(_text: &str) -> Option<ExactUnit> {
    None
}
