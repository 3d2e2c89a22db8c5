//! The styles that other programs read: UCUM's `J/(mol.K)` and UDUNITS-2's `J mol-1 K-1`.

use core::fmt::{self, Write};

use units_data::model::dimension::{Base, Special, UnitData};
use units_data::tables::conventional::Term;
use units_data::tables::ucum::{self, Atom};
use units_data::tables::vocabulary::Prefix;

use super::candidate::{Candidate, UnitToWrite};
use super::form::{Form, Name, Part};
use super::number::{Decimal, Digits};
use crate::unit::multiplier::agree;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Ucum,
    Udunits,
}

/// A unit in a dialect's words.
#[derive(Clone, Copy)]
pub(super) struct Translation {
    pub form: Form<'static>,
    /// Whether it reads back with the same size but other bases or flags, as UCUM's equivalent is a mole.
    pub is_loose: bool,
}

impl Translation {
    const ONE: Self = Self { form: Form::ONE, is_loose: false };

    fn of_code(code: &'static str, prefix: Prefix, halves: i16) -> Self {
        let mut this = Self::ONE;
        this.form.push(Part { prefix, ..Part::new(Name::Code(code), halves) });
        this
    }
}

impl Dialect {
    /// The word for `term` as the table has it, if there is one that takes its prefix and power.
    pub fn word(self, term: Term) -> Option<&'static str> {
        let codes = term.stem.codes()?;
        let word = if self == Self::Ucum { codes.ucum } else { codes.udunits };
        let takes_prefix = match (self, term.prefix) {
            (_, Prefix::NONE) => true,
            (Self::Ucum, prefix) if prefix.is_binary() => prefix.exponent() <= 40,
            // UCUM allows no prefix on a customary unit such as `[ft_i]`. In UDUNITS a name such as `nautical_mile`
            // would need the prefix spelled out.
            (Self::Ucum, prefix) => {
                prefix.exponent().abs() <= 24 && !word.trim_start_matches('~').starts_with(['[', '{'])
            }
            (Self::Udunits, prefix) => prefix.exponent().abs() <= 24 && !prefix.is_binary() && !word.contains('_'),
        };
        (!word.is_empty() && takes_prefix && term.halves % 2 == 0).then_some(word)
    }

    /// The forms that `to_write` may have in this dialect's words, the best first.
    pub fn forms(self, to_write: &UnitToWrite<'_>) -> impl Iterator<Item = Translation> {
        let natural = to_write.choose();
        let atoms = if self == Self::Ucum { ucum::atoms() } else { &[] };
        let by_atom = atoms.iter().filter(|atom| is_general(atom)).filter_map(|atom| with_atom(atom, to_write));
        let numbered = [natural, to_write.in_bases()].into_iter();
        let translate = move |candidate| self.translate(Translation::ONE, &candidate);
        (natural.number == 1.0)
            .then_some(natural)
            .and_then(translate)
            .into_iter()
            .chain(by_atom)
            .chain(numbered.filter_map(translate))
    }

    /// `start` times `candidate` in this dialect's words, or `None` if it lacks one.
    fn translate(self, start: Translation, candidate: &Candidate) -> Option<Translation> {
        let Translation { mut form, mut is_loose } = start;
        let is_alone = form.parts().is_empty() && matches!(*candidate.terms, [Term { halves: 2, .. }]);
        form.number = candidate.number;
        for term in candidate.terms.iter() {
            let words = match (self, self.word(*term)?) {
                // UCUM has no arithmetic on a temperature scale, so a step of one is given in the absolute scale.
                (Self::Ucum, "[degF]") if !is_alone => "[degR]",
                (Self::Ucum, "Cel") if !is_alone => "K",
                // A count per second is as likely a bit per second, and UCUM would give each another code.
                (Self::Ucum, "~{count}") if !is_alone => return None,
                (_, words) => words,
            };
            is_loose |= words.starts_with('~');
            // A watt-hour is two words, and its prefix goes on the first.
            for (index, word) in words.trim_start_matches('~').split('.').enumerate() {
                let prefix = if index == 0 { term.prefix } else { Prefix::NONE };
                form.push(Part { prefix, ..Part::new(Name::Code(word), term.halves) });
            }
        }
        let is_whole = candidate.special == Special::None && form.number.is_finite() && form.number > 0.0;
        is_whole.then_some(Translation { form, is_loose })
    }

    /// Writes one of its [`forms`](Self::forms).
    pub fn write(self, out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
        match self {
            Self::Ucum => write_ucum(out, form),
            Self::Udunits => write_udunits(out, form),
        }
    }
}

/// Whether `atom` may stand for any unit of its size. `[LPF]`, a microscope's field, has the size 100 but is no way to
/// write a hundred, and `bit` is no way to write a count.
fn is_general(atom: &Atom) -> bool {
    let data = atom.unit().data;
    (data != UnitData::ONE || atom.code == "[pptr]") && data != UnitData::from_base(Base::Count)
}

/// `to_write` as one of UCUM's own units: alone under a prefix (`mm[Hg]`), or, for an arbitrary unit, in a compound.
fn with_atom(atom: &'static Atom, to_write: &UnitToWrite<'_>) -> Option<Translation> {
    let unit = atom.unit();
    if unit.data == to_write.data {
        let mut prefixes = [Prefix::NONE].into_iter().chain(Prefix::all().filter(|_| atom.metric));
        let fits = |prefix: &Prefix| agree(prefix.apply(&unit.factor).to_f64(), to_write.size, to_write.tolerance);
        // Any other prefix on a rare unit is harder to read than a number.
        if let Some(prefix) = prefixes.find(fits).filter(|prefix| matches!(prefix.exponent(), -3..=0)) {
            return Some(Translation::of_code(atom.code, prefix, 2));
        }
    }
    let custom = |data: UnitData| (data.custom_number(), data.custom_count_number());
    if custom(unit.data) == (None, None) || custom(unit.data) != custom(to_write.data) {
        return None;
    }
    let sign = if to_write.data.is_custom_inverted() { -1 } else { 1 };
    let start = Translation::of_code(atom.code, Prefix::NONE, 2 * sign);
    let (size, data) = (unit.factor.pow(sign.into()).to_f64(), unit.data.pow(sign.into()));
    Dialect::Ucum.translate(
        start,
        &UnitToWrite { size: to_write.size / size, data: to_write.data.per(data), ..*to_write }.choose(),
    )
}

fn write_ucum(out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
    let write_part = |out: &mut dyn Write, part: &Part<'_>, follows: bool| {
        out.write_str(if follows { "." } else { "" })?;
        part.write_symbol(out, false)?;
        if part.halves.abs() == 2 { Ok(()) } else { write!(out, "{}", part.halves.abs() / 2) }
    };
    let has_number = form.number != 1.0 || form.parts().is_empty();
    if has_number {
        // UCUM has whole numbers and powers of ten, but no decimals.
        match Decimal::shortest(form.number).ok_or(fmt::Error)? {
            whole @ Decimal { place: 0..=2, .. } => whole.write(out, 0, 0),
            Decimal { digits: 1, place } => write!(out, "10*{place}"),
            Decimal { digits, place } => write!(out, "{digits}.10*{place}"),
        }?;
    }
    for (index, part) in form.above().enumerate() {
        write_part(out, part, has_number || index > 0)?;
    }
    let below = form.below().count();
    if below > 0 {
        out.write_str(if below > 1 { "/(" } else { "/" })?;
    }
    for (index, part) in form.below().enumerate() {
        write_part(out, part, index > 0)?;
    }
    out.write_str(if below > 1 { ")" } else { "" })
}

fn write_udunits(out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
    let has_number = form.number != 1.0 || form.parts().is_empty();
    if has_number {
        Digits::default().write(out, form.number)?;
    }
    for (index, part) in form.above().chain(form.below()).enumerate() {
        out.write_str(if has_number || index > 0 { " " } else { "" })?;
        part.write_symbol(out, false)?;
        match part.halves / 2 {
            1 => Ok(()),
            power @ -9..=9 => write!(out, "{power}"),
            power => write!(out, "^{power}"),
        }?;
    }
    Ok(())
}
