//! A unit as it is to be written, in no style yet.

use core::fmt::{self, Write};

use units_data::model::commodity::Commodity;
use units_data::model::dimension::{Base, Special};
use units_data::tables::conventional::{Stem, Term, is_shadowed_currency};
use units_data::tables::vocabulary::Prefix;

use super::candidate::Candidate;
use super::term_list::MOST_TERMS;

/// What a factor is called.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Name<'a> {
    /// A unit of the vocabulary.
    Listed(Stem),
    /// One whose symbol would be misread, by its name.
    Spelled(&'static str),
    /// A user's unit.
    User(&'a str),
    /// A currency's code, or another program's word for a unit.
    Code(&'static str),
    /// `CXUN[37]` and its like.
    Numbered(&'static str, u16),
}

/// One factor.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub name: Name<'a>,
    pub prefix: Prefix,
    /// Twice its power.
    pub halves: i16,
    /// What it is of, as the braces after it say.
    pub mark: Commodity,
}

impl<'a> Part<'a> {
    pub const fn new(name: Name<'a>, halves: i16) -> Self {
        Self { name, prefix: Prefix::NONE, halves, mark: Commodity::NONE }
    }

    pub fn is(&self, base: Base) -> bool {
        self.name == Name::Listed(Term::of_base(base).stem)
    }

    /// Turns `${iso4217:EUR}` into `EUR`, if that code `is_read` as the currency.
    fn name_currency(&mut self, is_read: &dyn Fn(&str) -> bool) {
        if self.is(Base::Currency)
            && self.prefix == Prefix::NONE
            && !self.mark.is_inverse()
            && let Some(code) = self.mark.currency_code().filter(|code| is_read(code))
        {
            *self = Self::new(Name::Code(code), self.halves);
        }
    }

    /// Writes the prefix and the symbol.
    #[inline]
    pub fn write_symbol(&self, out: &mut dyn Write, unicode: bool) -> fmt::Result {
        let symbol = match self.name {
            Name::Listed(stem) if unicode => stem.unicode(),
            Name::Listed(stem) => stem.symbol(),
            Name::User(text) | Name::Code(text) => text,
            Name::Spelled(name) => return write!(out, "{}{name}", self.prefix.name()),
            Name::Numbered(family, number) => return write!(out, "{family}[{number}]"),
        };
        match self.prefix {
            Prefix::NONE => {}
            Prefix::MICRO if unicode => out.write_str("µ")?,
            prefix => out.write_str(prefix.symbol())?,
        }
        out.write_str(symbol)
    }
}

/// Whether the default registry reads an ISO 4217 code as that currency. `KGS` is kilograms.
pub(super) fn is_unshadowed(code: &str) -> bool {
    !is_shadowed_currency(code)
}

/// A number times some factors.
#[derive(Clone, Copy)]
pub(super) struct Form<'a> {
    pub number: f64,
    parts: [Part<'a>; MOST_TERMS + 1],
    len: usize,
    /// The mark, where there is no factor to carry it.
    pub bare_mark: Commodity,
    /// A mark that a user has named, and that name.
    pub mark_name: Option<(Commodity, &'a str)>,
}

impl<'a> Form<'a> {
    pub const ONE: Self = Self {
        number: 1.0,
        parts: [Part::new(Name::Listed(Stem(0)), 0); MOST_TERMS + 1],
        len: 0,
        bare_mark: Commodity::NONE,
        mark_name: None,
    };

    /// Multiplies by what the search chose.
    #[inline]
    pub fn extend(&mut self, candidate: &Candidate) {
        self.number *= candidate.number;
        match candidate.special {
            Special::None => {}
            Special::Equation(number) => self.push(Part::new(Name::Numbered("EQXUN", number.into()), 2)),
            Special::Custom { number, counting, inverted } => {
                let name = Name::Numbered(if counting { "CXCUN" } else { "CXUN" }, number);
                self.push(Part::new(name, if inverted { -2 } else { 2 }));
            }
        }
        self.extend_with_terms(candidate.terms.iter().copied());
    }

    #[inline]
    pub fn extend_with_terms(&mut self, terms: impl Iterator<Item = Term>) {
        for Term { stem, prefix, halves } in terms {
            self.push(Part { prefix, ..Part::new(Name::Listed(stem), halves) });
        }
    }

    #[inline]
    pub fn push(&mut self, part: Part<'a>) {
        if let Some(free) = self.parts.get_mut(self.len) {
            *free = part;
            self.len += 1;
        }
    }

    /// Takes every factor away.
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Puts `mark` on the factors where people would write it. `is_read` tells which codes are read as currencies.
    pub fn attach(&mut self, mark: Commodity, is_read: &dyn Fn(&str) -> bool) {
        let mut in_parts = *self;
        let has_room = match mark.price_parts() {
            Some((first, second)) if second.is_currency() => in_parts.name_currencies([first, second], is_read),
            Some((currency, other)) => in_parts.place(currency, is_read) && in_parts.place(other, is_read),
            None => false,
        };
        if has_room {
            *self = in_parts;
        } else if !self.place(mark, is_read) {
            self.bare_mark = mark;
        }
    }

    /// Puts a currency in place of the `$`, and any other mark on the first factor on its side of the fraction that is
    /// not money. Tells whether there was a factor with no mark yet.
    fn place(&mut self, mark: Commodity, is_read: &dyn Fn(&str) -> bool) -> bool {
        let rank = |part: &&mut Part<'_>| {
            let is_money = part.is(Base::Currency) || matches!(part.name, Name::Code(_));
            let is_users = matches!(part.name, Name::User(_));
            ((part.halves < 0) != mark.is_inverse(), is_money != mark.is_currency(), is_users)
        };
        let Some(part) = self.parts_mut().iter_mut().filter(|part| part.mark.is_none()).min_by_key(rank) else {
            return false;
        };
        part.mark = if part.halves < 0 { mark.inv() } else { mark };
        part.name_currency(is_read);
        true
    }

    /// Multiplies by each currency over `$`, since an exchange rate such as `USD/EUR` has no `$` left to replace.
    /// Tells whether there was room.
    fn name_currencies(&mut self, currencies: [Commodity; 2], is_read: &dyn Fn(&str) -> bool) -> bool {
        let dollar = Part::new(Name::Listed(Term::of_base(Base::Currency).stem), 0);
        let is_dollar = |part: &Part<'_>| part.name == dollar.name && part.prefix == Prefix::NONE;
        let mut dollars: i16 = self.parts().iter().filter(|part| is_dollar(part)).map(|part| part.halves).sum();
        let rest = *self;
        self.len = 0;
        for currency in currencies {
            let halves = if currency.is_inverse() { -2 } else { 2 };
            let mut part = Part { halves, mark: currency.upright(), ..dollar };
            part.name_currency(is_read);
            self.push(part);
            dollars -= halves;
        }
        let others = rest.parts().iter().filter(|part| !is_dollar(part)).copied();
        others
            .chain([Part { halves: dollars, ..dollar }])
            .filter(|part| part.halves != 0)
            .for_each(|part| self.push(part));
        rest.len + 3 <= self.parts.len()
    }

    #[inline]
    pub fn parts(&self) -> &[Part<'a>] {
        &self.parts[..self.len]
    }

    pub fn parts_mut(&mut self) -> &mut [Part<'a>] {
        &mut self.parts[..self.len]
    }

    /// The factors with a positive power.
    #[inline]
    pub fn above(&self) -> impl Iterator<Item = &Part<'a>> + Clone {
        self.parts().iter().filter(|part| part.halves > 0)
    }

    /// The factors with a negative power.
    #[inline]
    pub fn below(&self) -> impl Iterator<Item = &Part<'a>> + Clone {
        self.parts().iter().filter(|part| part.halves < 0)
    }

    /// Whether this is the number one, which is left out after a value.
    pub fn is_one(&self) -> bool {
        self.len == 0 && self.number == 1.0 && self.bare_mark.is_none()
    }

    /// Writes the name of `mark`, without its braces.
    pub fn write_mark(&self, out: &mut dyn Write, mark: Commodity) -> fmt::Result {
        match self.mark_name {
            Some((named, name)) if named == mark => out.write_str(name),
            _ => write!(out, "{mark}"),
        }
    }

    /// Writes `{gold}`, or nothing for no mark.
    #[inline]
    pub fn write_braces(&self, out: &mut dyn Write, mark: Commodity) -> fmt::Result {
        if mark.is_none() {
            return Ok(());
        }
        out.write_char('{')?;
        self.write_mark(out, mark)?;
        out.write_char('}')
    }
}
