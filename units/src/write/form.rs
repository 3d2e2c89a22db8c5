//! A unit as it is to be written, in no style yet.

use core::fmt::{self, Write};

use units_data::model::commodity::Commodity;
use units_data::model::dimension::{Base, Special};
use units_data::tables::conventional::{Stem, Term, is_shadowed_currency};
use units_data::tables::vocabulary::Prefix;

use super::sought::Choice;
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
    /// A user's name for the mark.
    pub mark_name: Option<&'a str>,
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
    pub fn extend(&mut self, choice: &Choice) {
        self.number *= choice.number;
        match choice.special {
            Special::None => {}
            Special::Equation(number) => self.push(Part::new(Name::Numbered("EQXUN", number.into()), 2)),
            Special::Custom { number, counting, inverted } => {
                let name = Name::Numbered(if counting { "CXCUN" } else { "CXUN" }, number);
                self.push(Part::new(name, if inverted { -2 } else { 2 }));
            }
        }
        self.extend_with_terms(choice.terms.iter().copied());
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

    /// Puts `mark` where people would: in place of the `$` if it is a currency whose code `is_read` as one, or else on
    /// the first factor on its side of the fraction that is not money.
    pub fn attach(&mut self, mark: Commodity, is_read: &dyn Fn(&str) -> bool) {
        let rank = |part: &&mut Part<'_>| {
            let is_users = matches!(part.name, Name::User(_));
            ((part.halves < 0) != mark.is_inverse(), part.is(Base::Currency) != mark.is_currency(), is_users)
        };
        let Some(part) = self.parts_mut().iter_mut().min_by_key(rank) else {
            self.bare_mark = mark;
            return;
        };
        part.mark = if part.halves < 0 { mark.inv() } else { mark };
        if part.is(Base::Currency)
            && part.prefix == Prefix::NONE
            && !part.mark.is_inverse()
            && let Some(code) = mark.currency_code()
            && is_read(code)
        {
            *part = Part::new(Name::Code(code), part.halves);
        }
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
            Some(name) if !mark.is_inverse() => out.write_str(name),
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
