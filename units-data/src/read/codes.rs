//! Units that are written as a code, not a word: `[c]`, `CXUN[37]`, `r20:KGM`, `USD`; and commodities.

use super::cursor::{Cursor, class, is_letter};
use super::words::Token;
use super::{Fault, ParseErrorKind, Parser, Syntax, lookup};
use crate::vocabulary::Keyword;
use crate::{Base, Commodity, ExactUnit, UnitData};

impl Parser<'_> {
    /// A constant or other name in square brackets, such as `[c]`.
    pub(super) fn bracketed_name(&mut self) -> Result<Option<ExactUnit>, Fault> {
        let start = self.cursor.at;
        let mut bytes = self.cursor.rest().iter().take(lookup::LONGEST_WORD);
        let Some(len) = bytes.position(|byte: &u8| -> bool { *byte == b']' }) else { return Ok(None) };
        let after = self.cursor.moved_to(start + len + 1);
        let unit = match self.look_up(after.since(start)) {
            Some(word) => word.unit(),
            None => self.ucum_atom(after, start)?,
        };
        if unit.is_some() {
            self.cursor = after;
        }
        Ok(unit)
    }

    /// The UCUM atom in the square brackets from `start` up to `after`, unless they hold an ordinary unit, as `[S]` does.
    ///
    /// A word with a subscript is never taken apart first, for `[oz_tr]` is no ounce times a turn. Without the table
    /// there is no telling which of those are atoms, so all are refused.
    #[cold]
    fn ucum_atom(&self, after: Cursor<'_>, start: usize) -> Result<Option<ExactUnit>, Fault> {
        let code = after.since(start);
        let inside = code.get(1..code.len() - 1).unwrap_or_default();
        let is_joint = |byte: u8| -> bool { matches!(byte, b'_' | b'\'') };
        let is_word = inside.bytes().all(|byte: u8| -> bool { byte.is_ascii_alphanumeric() || is_joint(byte) });
        let has_subscript = is_word && inside.bytes().skip(1).any(is_joint);
        if !cfg!(feature = "ucum-atoms") || self.reader.options.strict_si {
            return if has_subscript { Err(after.fault_since(start, ParseErrorKind::UnknownUnit)) } else { Ok(None) };
        }
        let Some(atom) = crate::ucum::atom(code) else { return Ok(None) };
        Ok((has_subscript || self.reader.ordinary_unit(inside).is_err()).then_some(atom))
    }

    #[cold]
    pub(super) fn trade_code(&mut self) -> Result<ExactUnit, Fault> {
        let start = self.cursor.at;
        self.cursor.at += 4;
        while self.cursor.peek().is_ascii_alphanumeric() {
            self.cursor.bump();
        }
        #[cfg(feature = "trade-codes")]
        if let Some((standard, code)) = self.cursor.since(start).split_once(':')
            && let Some(unit) = crate::trade::unit(standard, code)
        {
            return Ok(unit);
        }
        Err(self.cursor.fault_since(start, ParseErrorKind::UnknownCode))
    }

    /// What a word that is in no table may yet be: a currency, or a numbered unit such as `CXUN[37]`.
    #[cold]
    pub(super) fn unlisted_word(&mut self, token: Token) -> Result<ExactUnit, Fault> {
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
            && let Some(mark) = crate::commodity::currency(spelling.as_bytes())
        {
            return Ok(ExactUnit { data: const { UnitData::from_base(Base::Currency) }, mark, ..ExactUnit::ONE });
        }
        if !self.cursor.eat(b'[') {
            return Err(unknown);
        }
        let number = self.cursor.whole_number().ok_or(unknown)?;
        let data = match spelling {
            _ if !self.cursor.eat(b']') => return Err(unknown),
            "CXUN" => UnitData::custom(number.try_into().unwrap_or(u16::MAX)),
            "CXCUN" => UnitData::custom_count(number.try_into().unwrap_or(u16::MAX)),
            "EQXUN" => UnitData::equation(number.try_into().unwrap_or(u8::MAX)),
            _ => return Err(unknown),
        };
        if data.is_error() {
            return Err(self.cursor.fault_since(token.start, ParseErrorKind::UnknownUnit));
        }
        Ok(ExactUnit { data, ..ExactUnit::ONE })
    }

    /// The commodity in the braces that are next. `{#}` and `{}` name none.
    #[cold]
    pub(super) fn commodity_in_braces(&mut self) -> Result<Commodity, Fault> {
        let open = self.cursor;
        self.cursor.bump();
        let start = self.cursor.at;
        while !matches!(self.cursor.peek(), b'}' | b'{' | class::END) {
            self.cursor.bump();
        }
        let name = self.cursor.since(start).trim_matches(' ');
        if !self.cursor.eat(b'}') {
            return Err(open.fault(ParseErrorKind::UnbalancedBracket));
        }
        self.require(Syntax::Commodities, open.at)?;
        Ok(if matches!(name, "" | "#") { Commodity::NONE } else { self.commodity_named(name) })
    }

    /// The commodity after an `of` that began at `start` and has been read: the words up to a sign or a `per`.
    #[cold]
    pub(super) fn commodity_after_of(&mut self, start: usize) -> Result<Commodity, Fault> {
        self.require(Syntax::Of, start)?;
        self.require(Syntax::Commodities, start)?;
        let past_gap = |mut cursor: Cursor<'_>| -> usize {
            while matches!(cursor.peek(), b' ' | b'_' | b'-') {
                cursor.bump();
            }
            cursor.at
        };
        let first = past_gap(self.cursor);
        let mut next = self.cursor.moved_to(first);
        while is_letter(next.peek()) && !matches!(self.token_at(next.at).keyword(), Some(Keyword::Per | Keyword::Times))
        {
            while is_letter(next.peek()) || next.peek().is_ascii_digit() || next.peek() == b'\'' {
                next.bump();
            }
            self.cursor = next;
            next.at = past_gap(next);
        }
        if self.cursor.at <= first {
            return Err(self.cursor.fault_since(start, ParseErrorKind::Unexpected));
        }
        Ok(self.commodity_named(self.cursor.since(first)))
    }

    fn commodity_named(&self, name: &str) -> Commodity {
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
pub(super) fn at_trade_code(cursor: Cursor<'_>) -> bool {
    matches!(cursor.rest(), [a, b, c, b':', ..] if crate::commodity::standard_of_prefix(&[*a, *b, *c]).is_some())
}
