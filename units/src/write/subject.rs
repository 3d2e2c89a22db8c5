//! What is written, and the `Display` and `Debug` of every type.

use core::fmt::{self, Formatter, Write};

use super::form::{Form, Name, Part, is_unshadowed};
use super::number::{Digits, widened};
use super::pad::padded;
use super::search::Sought;
use super::style::{Style, StyleError};
use super::symbols::Symbols;
use super::uncertain::{self, Margin, Signs};
use super::written::Written;
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::unit::{AnyUnit, PreciseUnit, Unit};

/// A unit or a measurement of any type, as [`Registry::display`](crate::Registry::display) takes them. No other type
/// can implement it.
pub trait Writable: Sealed + Copy {}

pub trait Sealed {
    fn subject(&self) -> Subject;
}

/// Any unit or measurement.
#[derive(Clone, Copy)]
pub struct Subject {
    pub(super) value: Option<f64>,
    pub(super) uncertainty: Option<f64>,
    pub(super) unit: PreciseUnit,
    /// Whether the unit's multiplier was a double.
    is_precise: bool,
}

impl Subject {
    #[inline]
    fn new<U: AnyUnit>(value: Option<f64>, uncertainty: Option<f64>, unit: U) -> Self {
        Self { value, uncertainty, unit: unit.into(), is_precise: U::IS_PRECISE }
    }

    /// The unit, for the search. It leaves some of the tolerance of `==` for rounding when the text is read.
    #[inline]
    pub(super) fn sought(&self) -> Sought<'static> {
        let tolerance = 0.7 * if self.is_precise { PreciseUnit::TOLERANCE } else { Unit::TOLERANCE };
        Sought { size: self.unit.multiplier(), data: self.unit.data(), tolerance, accepts: None }
    }

    /// Whether `unit` is equal to this one's, as its own type compares them.
    pub(super) fn has_unit(&self, unit: PreciseUnit) -> bool {
        if self.is_precise { unit == self.unit } else { unit == self.unit.to_unit() }
    }

    /// The natural form of the unit.
    pub(super) fn form(&self) -> Form<'static> {
        let mut form = Form::ONE;
        self.fill(&mut form);
        form
    }

    /// [`form`](Self::form) in place, since moving one takes a good part of the time that writing does.
    #[inline]
    fn fill(&self, form: &mut Form<'_>) {
        if !self.unit.is_valid() {
            return form.push(Part::new(Name::Code("invalid"), 2));
        }
        match self.sought().listed() {
            Some(row) => form.extend_with_terms(row.terms()),
            None => form.extend(&self.sought().unlisted()),
        }
        if !self.unit.commodity().is_none() {
            form.attach(self.unit.commodity(), &is_unshadowed);
        }
        self.shorten_number(form);
    }

    /// Drops the digits that a single-precision multiplier never had.
    #[inline]
    pub(super) fn shorten_number(&self, form: &mut Form<'_>) {
        if !self.is_precise && form.number != 1.0 {
            form.number = widened(form.number as f32);
        }
    }

    /// Writes the value and its uncertainty, if there are any.
    pub(super) fn write_value(
        &self,
        out: &mut dyn Write,
        digits: Digits,
        margin: Margin,
        signs: &Signs,
    ) -> fmt::Result {
        match (self.value, self.uncertainty) {
            (Some(value), Some(uncertainty)) => uncertain::write(out, value, uncertainty, digits, margin, signs),
            (Some(value), None) => digits.write(out, value),
            (None, _) => Ok(()),
        }
    }

    /// Writes this in symbols, with its unit in `form`.
    #[inline]
    pub(super) fn write(
        &self,
        out: &mut dyn Write,
        form: &Form<'_>,
        unicode: bool,
        digits: Digits,
        margin: Margin,
    ) -> fmt::Result {
        let symbols = Symbols { unicode, comma: digits.comma };
        if self.value.is_none() {
            return symbols.write(out, form);
        }
        self.write_value(out, digits, margin, if unicode { &Signs::UNICODE } else { &Signs::ASCII })?;
        symbols.write_after_value(out, form)
    }

    fn format(&self, f: &mut Formatter<'_>, unicode: bool, digits: Digits, margin: Margin) -> fmt::Result {
        let mut form = Form::ONE;
        self.fill(&mut form);
        padded(f, self.value.is_some(), &|out| self.write(out, &form, unicode, digits, margin))
    }
}

/// Displays in ASCII with every digit, whatever the formatter asks for, so that the text reads back to the bit.
#[cfg(feature = "serde")]
pub(crate) struct Exact<T>(pub T);

#[cfg(feature = "serde")]
impl<T: Writable> fmt::Display for Exact<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let subject = self.0.subject();
        subject.write(f, &subject.form(), false, Digits::default(), Margin::Exact)
    }
}

/// Writes `number` and `unit` as a measurement is written, for a number that a double would not hold.
pub(crate) fn number_with_unit(f: &mut Formatter<'_>, number: &dyn fmt::Display, unit: PreciseUnit) -> fmt::Result {
    let form = unit.subject().form();
    let digits = Digits::of(f);
    let symbols = Symbols { unicode: f.alternate(), comma: false };
    padded(f, true, &|out| {
        match (digits.plus, digits.decimals) {
            (false, None) => write!(out, "{number}"),
            (true, None) => write!(out, "{number:+}"),
            (false, Some(decimals)) => write!(out, "{number:.decimals$}"),
            (true, Some(decimals)) => write!(out, "{number:+.decimals$}"),
        }?;
        symbols.write_after_value(out, &form)
    })
}

macro_rules! writable {
    ($($($Type:ident),* => |$this:ident| $subject:expr;)*) => {$(
        writable!(@each [$($Type)*] $this $subject);
    )*};
    (@each [$($Type:ident)*] $this:ident $subject:expr) => {$(
        impl Writable for $Type {}

        impl Sealed for $Type {
            #[inline]
            fn subject(&self) -> Subject {
                let $this = self;
                $subject
            }
        }

        impl $Type {
            /// Prepares this to be written in `style`.
            ///
            /// # Errors
            ///
            /// If the style has no way to write it.
            pub fn display(self, style: Style) -> Result<Written<'static>, StyleError> {
                Written::new(self.subject(), style, None)
            }
        }

        /// Writes ASCII, or Unicode with `{:#}`. A width applies to the whole, and a precision to the numbers.
        impl fmt::Display for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.subject().format(f, f.alternate(), Digits::of(f), Margin::Rounded)
            }
        }

        /// Writes ASCII, with every digit.
        impl fmt::Debug for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.subject().format(f, false, Digits::of(f), Margin::Exact)
            }
        }
    )*};
}

writable! {
    Unit, PreciseUnit => |unit| Subject::new(None, None, *unit);
    Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement =>
        |it| Subject::new(Some(it.value()), None, it.unit());
    UncertainMeasurement =>
        |it| Subject::new(Some(widened(it.value() as f32)), Some(widened(it.uncertainty() as f32)), it.unit());
    PreciseUncertainMeasurement => |it| Subject::new(Some(it.value()), Some(it.uncertainty()), it.unit());
}

macro_rules! scientific {
    ($($Type:ident),*) => {$(
        /// Writes as `Display` does, with an exponent on every number.
        impl fmt::LowerExp for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.subject().format(f, f.alternate(), Digits { scientific: true, ..Digits::of(f) }, Margin::Rounded)
            }
        }
    )*};
}

scientific! {
    Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement, UncertainMeasurement,
    PreciseUncertainMeasurement
}
