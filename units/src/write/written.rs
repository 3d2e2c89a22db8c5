//! The builder that joins a unit or measurement, a style and a registry.

use core::fmt::{self, Formatter, Write};

use units_data::model::Domain;
use units_data::model::dimension::Base;
use units_data::read::{DecimalMark, LONGEST_TEXT, Options, Reader};
use units_data::tables::conventional::Term;

use super::buffer::Buffer;
use super::candidate::UnitToWrite;
use super::codes::{Dialect, Translation};
use super::form::{Form, Name, Part};
use super::latex;
use super::number::Digits;
use super::pad::padded;
use super::style::{Lack, Style, StyleError};
use super::subject::Subject;
use super::uncertain::{Margin, Signs};
use super::words::Words;
use crate::registry::Registry;
use crate::unit::PreciseUnit;

/// A unit or measurement that is ready to be displayed, from `display` on it or on a [`Registry`].
///
/// It honors width and precision as the unit or measurement itself does.
///
/// ```
/// use units::{Style, measure};
///
/// let gravity = measure!(9.81 +/- 0.02 "m/s^2");
/// assert_eq!(gravity.display(Style::Unicode)?.concise().to_string(), "9.81(2) m/s²");
/// assert_eq!(measure!(3 "ft").display(Style::Words)?.to_string(), "3 feet");
/// # Ok::<(), units::StyleError>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Written<'a> {
    subject: Subject,
    /// The subject as it was given, if a leftover factor has since been moved into its number.
    unsimplified: Option<Subject>,
    form: Form<'a>,
    style: Style,
    margin: Margin,
    /// Whether the words must be [guarded](Words::guarded).
    guarded: bool,
    registry: Option<&'a Registry>,
}

impl<'a> Written<'a> {
    /// The same in `style`.
    ///
    /// ```
    /// use units::{Registry, Style, measure};
    ///
    /// let registry = Registry::new();
    /// assert_eq!(registry.display(measure!(2 "kWh")).style(Style::Words)?.to_string(), "2 kilowatt hours");
    /// # Ok::<(), units::StyleError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the style has no way to write it.
    pub fn style(self, style: Style) -> Result<Self, StyleError> {
        Ok(Self { margin: self.margin, ..Self::new(self.unsimplified.unwrap_or(self.subject), style, self.registry)? })
    }

    /// Puts an uncertainty in brackets after the digits that it applies to: `6.67430(15)e-11`.
    pub const fn concise(self) -> Self {
        Self { margin: Margin::Concise, ..self }
    }

    /// Writes the value and its uncertainty with every digit and in their own unit, so that both read back to the bit.
    ///
    /// ```
    /// use units::{Style, measure};
    ///
    /// let trip = (measure!(10 "m/s") * measure!(2 "h")).display(Style::Ascii)?;
    /// assert_eq!(trip.to_string(), "72 km");
    /// assert_eq!(trip.exact().to_string(), "20 (3600*m)");
    /// # Ok::<(), units::StyleError>(())
    /// ```
    pub const fn exact(self) -> Self {
        Self { margin: Margin::Exact, ..self }
    }

    /// In ASCII, which can write anything.
    pub(super) fn ascii(subject: Subject, registry: Option<&'a Registry>) -> Self {
        let as_given = Self::as_given(subject, registry);
        let is_meant = as_given.has_users_unit() || registry.is_some_and(|it| it.is_dose(&subject));
        match subject.simplified().filter(|_| !is_meant) {
            Some(simplified) => Self { unsimplified: Some(subject), ..Self::as_given(simplified, registry) },
            None => as_given,
        }
    }

    fn as_given(subject: Subject, registry: Option<&'a Registry>) -> Self {
        let form = registry.map_or_else(|| subject.form(), |it| it.form(&subject));
        Self {
            subject,
            unsimplified: None,
            form,
            style: Style::Ascii,
            margin: Margin::Rounded,
            guarded: false,
            registry,
        }
    }

    fn has_users_unit(&self) -> bool {
        self.form.parts().iter().any(|part| matches!(part.name, Name::User(_)))
    }

    pub(super) fn new(subject: Subject, style: Style, registry: Option<&'a Registry>) -> Result<Self, StyleError> {
        Self::ascii(subject, registry).in_style(style)
    }

    fn in_style(self, style: Style) -> Result<Self, StyleError> {
        let start = Self { style, ..self };
        let written = match style {
            _ if !self.subject.unit.is_valid() => Err(Lack::Invalid),
            Style::Ascii | Style::Unicode => Ok(start),
            Style::Words => start.in_words(),
            Style::Ucum => start.in_dialect(Dialect::Ucum),
            Style::Udunits => start.in_dialect(Dialect::Udunits),
            Style::Latex => start.in_latex(),
        };
        written.map_err(|lack| StyleError { style, lack })
    }

    /// In words, with the factors of `form`, if that reads back.
    #[cfg(feature = "alloc")]
    pub(super) fn in_words_of(subject: Subject, form: Form<'a>) -> Option<Self> {
        let written = Self { form, style: Style::Words, ..Self::as_given(subject, None) };
        [written, Self { guarded: true, ..written }].into_iter().find(|attempt| attempt.reads_back(&Reader::STANDARD))
    }

    /// Words side by side can make a name with another meaning, as `foot pound` does, so they are read before use.
    fn in_words(self) -> Result<Self, Lack> {
        // A user's unit may be for output only.
        if self.has_users_unit() {
            return Ok(self);
        }
        let own = self.registry.map_or(Reader::STANDARD, Registry::reader);
        let reader = if own.options.domain == Domain::Ucum { Reader::STANDARD } else { own };
        let mut bases = Form::ONE;
        bases.extend(&self.subject.unit_to_write().in_bases());
        bases.attach(self.subject.unit.commodity(), &|_| false);
        let attempts = [self, Self { guarded: true, ..self }, Self { guarded: true, form: bases, ..self }];
        attempts.into_iter().find(|attempt| attempt.reads_back(&reader)).ok_or(Lack::Spelling)
    }

    fn reads_back(&self, reader: &Reader<'_>) -> bool {
        self.read_back(reader).is_some_and(|read| self.subject.has_unit(read))
    }

    fn in_dialect(self, dialect: Dialect) -> Result<Self, Lack> {
        if dialect == Dialect::Udunits && self.subject.uncertainty.is_some() {
            return Err(Lack::Uncertainty);
        }
        // UCUM has no word for a count in a compound. The search would use `bit` instead, and cells per liter must not
        // become bits per liter.
        if dialect == Dialect::Ucum
            && self.form.parts().len() > 1
            && self.form.parts().iter().any(|it| it.is(Base::Count))
        {
            return Err(Lack::Count);
        }
        // UDUNITS-2 drops the origin of a temperature that has a number before it.
        let keeps_origin =
            |form: &Form<'_>| dialect == Dialect::Ucum || form.number == 1.0 || !self.subject.unit.is_point();
        let domain = if dialect == Dialect::Ucum { Domain::Ucum } else { Domain::Standard };
        let reader = Reader { options: Options { domain, ..Options::STANDARD }, user: None };
        let accepts = |term| dialect.word(term).is_some();
        let to_write = UnitToWrite { accepts: Some(&accepts), ..self.subject.unit_to_write() };
        let translations = dialect.forms(&to_write).filter(|it| keeps_origin(&it.form));
        let mut checked = translations.filter_map(|Translation { form, is_loose }| {
            let written = Self { form, ..self };
            let read = written.read_back(&reader)?;
            self.subject.has_unit(if is_loose { read.with_data(to_write.data) } else { read }).then_some(written)
        });
        checked.next().ok_or_else(|| self.lack())
    }

    fn in_latex(self) -> Result<Self, Lack> {
        let is_nameless = |part: &Part<'_>| {
            let [_, i_flag, e_flag] = Term::of_flags().map(|flag| Name::Listed(flag.stem));
            matches!(part.name, Name::Numbered(..)) || part.name == i_flag || part.name == e_flag
        };
        let numbers = [Some(self.form.number), self.subject.value, self.subject.uncertainty];
        if !numbers.into_iter().flatten().all(f64::is_finite) {
            Err(Lack::Number)
        } else if !self.form.bare_mark.is_none() {
            Err(Lack::Mark)
        } else if let Some(part) = self.form.parts().iter().find(|part| is_nameless(part)) {
            Err(match part.name {
                Name::Numbered(..) if self.subject.unit.data().is_equation() => Lack::Equation,
                Name::Numbered(..) => Lack::Custom,
                _ => Lack::Flag,
            })
        } else {
            Ok(self)
        }
    }

    /// The likeliest reason why UCUM or UDUNITS cannot write the unit.
    fn lack(&self) -> Lack {
        let (unit, data) = (self.subject.unit, self.subject.unit.data());
        let reasons = [
            (!data.currency().is_zero(), Lack::Money),
            (!unit.commodity().is_none(), Lack::Mark),
            (Base::LIST.iter().any(|base| data.power(*base).whole().is_none()), Lack::HalfPower),
            (data.is_equation(), Lack::Equation),
            (data.custom_number().or(data.custom_count_number()).is_some(), Lack::Custom),
            (data != data.without_flags(), Lack::Flag),
            (!(unit.multiplier().is_finite() && unit.multiplier() > 0.0), Lack::Number),
            (!data.count().is_zero(), Lack::Count),
        ];
        reasons.into_iter().find_map(|(holds, lack)| holds.then_some(lack)).unwrap_or(Lack::Spelling)
    }

    /// What `reader` takes the text of the unit for. A value before it can matter: `twenty` starts a number there.
    fn read_back(&self, reader: &Reader<'_>) -> Option<PreciseUnit> {
        let has_value = self.subject.value.is_some();
        let text = Buffer::<LONGEST_TEXT>::of(|out| {
            if has_value { out.write_str("1").and(self.write_after_value(out)) } else { self.write_unit(out) }
        })?;
        let read = if has_value {
            reader.measurement(text.as_str())
        } else {
            reader.unit(text.as_str()).map(|unit| (1.0, unit))
        };
        read.ok().map(|(value, unit)| PreciseUnit::new(value, PreciseUnit::from_raw(unit)))
    }

    fn has_decimal_comma(&self) -> bool {
        let is_ours = !matches!(self.style, Style::Udunits | Style::Latex);
        is_ours && self.registry.is_some_and(|it| it.reader().options.decimal == DecimalMark::Comma)
    }

    /// Writes the unit in words or in a dialect.
    fn write_unit(&self, out: &mut dyn Write) -> fmt::Result {
        match self.style {
            Style::Ucum => Dialect::Ucum.write(out, &self.form),
            Style::Udunits => Dialect::Udunits.write(out, &self.form),
            _ => {
                let plural = self.subject.value.is_some_and(|value| value.abs() != 1.0);
                Words { plural, guarded: self.guarded, comma: self.has_decimal_comma() }.write(out, &self.form)
            }
        }
    }

    /// Writes the same after a value, with the space between.
    fn write_after_value(&self, out: &mut dyn Write) -> fmt::Result {
        let Self { subject, form, style, .. } = self;
        if form.is_one() {
            return Ok(());
        }
        let needs_brackets = match style {
            // A code has no spaces, so its own number cannot be taken for part of the value.
            Style::Ucum => false,
            // The first word of `million barrels` is read as part of the value, which must not overflow.
            Style::Words if subject.value.is_some_and(|value| value.abs() > 1e280) => true,
            _ => form.number != 1.0,
        };
        let [open, close] = if needs_brackets { [" (", ")"] } else { [" ", ""] };
        out.write_str(open)?;
        self.write_unit(out)?;
        out.write_str(close)
    }

    fn write(&self, out: &mut dyn Write, digits: Digits, alternate: bool) -> fmt::Result {
        let Self { subject, form, margin, .. } = self;
        match self.style {
            Style::Ascii => subject.write(out, form, alternate, digits, *margin),
            Style::Unicode => subject.write(out, form, true, digits, *margin),
            Style::Latex => latex::write(out, subject, form, digits, *margin),
            _ if subject.value.is_none() => self.write_unit(out),
            _ => {
                subject.write_value(out, digits, *margin, if alternate { &Signs::UNICODE } else { &Signs::ASCII })?;
                self.write_after_value(out)
            }
        }
    }
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.margin == Margin::Exact
            && let Some(subject) = self.unsimplified
            && let Ok(as_given) = Self::as_given(subject, self.registry).in_style(self.style)
        {
            return fmt::Display::fmt(&as_given.exact(), f);
        }
        let digits = Digits { comma: self.has_decimal_comma(), ..Digits::of(f) };
        let alternate = f.alternate();
        padded(f, self.subject.value.is_some(), &|out| self.write(out, digits, alternate))
    }
}

impl fmt::Debug for Written<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Written({:?}, {self})", self.style)
    }
}
