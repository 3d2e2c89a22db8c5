//! What is written, and the `Display` and `Debug` of every type.

use core::fmt::{self, Formatter, Write};

use units_data::model::dimension::level::is_multiple;

use super::candidate::UnitToWrite;
use super::form::{Form, Name, Part, is_unshadowed};
use super::leftover::without_noise;
use super::number::{Digits, widened};
use super::pad::padded;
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
///
/// ```
/// use units::{Registry, Writable, measure, unit};
///
/// fn cell(registry: &Registry, content: impl Writable) -> String {
///     format!("{:>8}", registry.display(content))
/// }
///
/// assert_eq!(cell(&Registry::new(), unit!("km/h")), "    km/h");
/// assert_eq!(cell(&Registry::new(), measure!(5 "kg")), "    5 kg");
/// ```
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
    pub(super) fn new<U: AnyUnit>(value: Option<f64>, uncertainty: Option<f64>, unit: U) -> Self {
        Self { value, uncertainty, unit: unit.into(), is_precise: U::IS_PRECISE }
    }

    /// The unit, for the search.
    #[inline]
    pub(super) fn unit_to_write(&self) -> UnitToWrite<'static> {
        let tolerance = if self.is_precise { PreciseUnit::TOLERANCE } else { Unit::TOLERANCE };
        UnitToWrite::new(self.unit.multiplier(), self.unit.data(), tolerance)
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

    /// Puts the natural form into `form`, which is blank. A form is large, and returning one would slow all writing.
    #[inline]
    fn fill(&self, form: &mut Form<'_>) -> Fitness {
        if !self.unit.is_valid() {
            form.push(Part::new(Name::Code("invalid"), 2));
            return Fitness::Fit;
        }
        let to_write = self.unit_to_write();
        let mut is_fit = true;
        match to_write.signature().and_then(|signature| to_write.listed(signature)) {
            Some(row) => form.extend_with_terms(row.terms()),
            None => is_fit = self.fill_unlisted(form),
        }
        if !self.unit.commodity().is_none() {
            form.attach(self.unit.commodity(), &is_unshadowed);
            // Nobody writes `250 cent{iso4217:EUR}`, so that becomes `2.5 EUR`.
            is_fit &= !matches!(form.parts(), [money] if money.mark.has_currency());
        }
        if is_fit || self.value.is_none() { Fitness::Fit } else { Fitness::HasLeftover }
    }

    /// Tells whether the form suits this subject's value, if there is one.
    #[inline(never)]
    fn fill_unlisted(&self, form: &mut Form<'_>) -> bool {
        let to_write = self.unit_to_write();
        if let Some(named) = to_write.signature().and_then(|signature| to_write.nearest_named(signature)) {
            form.extend(&named);
            return true;
        }
        let made_up = to_write.unnamed();
        form.extend(&made_up);
        self.shorten_number(form);
        self.value.is_none() || to_write.suits_a_value(&made_up)
    }

    /// The same amount in a usual unit, if nobody would write this one after a number.
    pub(super) fn simplified(&self) -> Option<Self> {
        self.value?;
        match self.fill(&mut { Form::ONE }) {
            Fitness::Fit => None,
            Fitness::HasLeftover => self.without_leftover(),
        }
    }

    #[inline(never)]
    fn without_leftover(&self) -> Option<Self> {
        let size = self.unit.multiplier();
        if !is_multiple(self.unit.data()) || !size.is_normal() {
            return None;
        }
        // The unit of `45°S` is minus one degree, so only its sign has to move, to give `-45 deg`.
        let upright = UnitToWrite { size: size.abs(), ..self.unit_to_write() };
        let is_only_sign = size < 0.0 && upright.named().is_some();
        self.in_size(if is_only_sign { upright.size } else { upright.usual_size(self.value?) })
    }

    /// The same amount in the unit of `size`, unless a number would overflow or vanish.
    pub(super) fn in_size(&self, size: f64) -> Option<Self> {
        let ratio = self.unit.multiplier() / size;
        let scaled = |number: f64| without_noise(number * ratio, self.is_precise);
        // A compact uncertain value is read back into two `f32`s, where a moved factor could cost more than its
        // uncertainty.
        let is_single = !self.is_precise && self.uncertainty.is_some();
        let is_finer_than_single = |(value, uncertainty): (f64, f64)| {
            uncertainty != 0.0 && uncertainty < value.abs() * f64::from(f32::EPSILON)
        };
        if is_single && ratio.abs() != 1.0 && self.value.zip(self.uncertainty).is_some_and(is_finer_than_single) {
            return None;
        }
        let fits = |number: f64| if is_single { (number as f32).is_normal() } else { number.is_normal() };
        let keeps_range = |number: f64| !number.is_finite() || number == 0.0 || fits(scaled(number));
        self.value.into_iter().chain(self.uncertainty).all(keeps_range).then(|| Self {
            value: self.value.map(scaled),
            uncertainty: self.uncertainty.map(|it| scaled(it).abs()),
            unit: PreciseUnit::from_parts(size, self.unit.data(), self.unit.commodity()),
            ..*self
        })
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

    fn format(mut self, f: &mut Formatter<'_>, unicode: bool, digits: Digits, margin: Margin) -> fmt::Result {
        let mut form = Form::ONE;
        if self.fill(&mut form) == Fitness::HasLeftover
            && margin != Margin::Exact
            && let Some(simplified) = self.without_leftover()
        {
            self = simplified;
            form = Form::ONE;
            self.fill(&mut form);
        }
        padded(f, self.value.is_some(), &|out| self.write(out, &form, unicode, digits, margin))
    }
}

/// Whether a person would write a subject in the form that its unit has.
#[derive(PartialEq, Eq)]
enum Fitness {
    Fit,
    HasLeftover,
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
            /// Prepares this to be written in `style`. [`Written`] and [`Style`] have examples.
            ///
            /// # Errors
            ///
            /// If the style has no way to write it.
            pub fn display(self, style: Style) -> Result<Written<'static>, StyleError> {
                Written::new(self.subject(), style, None)
            }
        }

        /// Writes ASCII, or Unicode with `{:#}`. A width applies to the whole, and a precision to the numbers. A factor
        /// that arithmetic has left in a measurement's unit goes into its number.
        impl fmt::Display for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.subject().format(f, f.alternate(), Digits::of(f), Margin::Rounded)
            }
        }

        /// Writes ASCII, with every digit, and with the value and the unit as they are.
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

macro_rules! measurements {
    ($($Type:ident($($field:ident),*);)*) => {$(
        impl $Type {
            /// The same amount in the unit that `Display` writes it in. That is its own, unless arithmetic has left a
            /// factor there: 60 mph × 30 min, which is 1800 sixtieths of a mile, gives 30 mi. Which unit
            /// that is can depend on the value, so convert a column of results to a unit that you name.
            ///
            /// ```
            /// use units::{measure, unit};
            ///
            /// let trip = (measure!(60 "mph") * measure!(30 "min")).simplified();
            /// assert_eq!((trip.value(), trip.unit()), (30.0, unit!("mi")));
            /// ```
            #[must_use]
            pub fn simplified(self) -> Self {
                self.subject().simplified().and_then(Self::from_subject).unwrap_or(self)
            }

            /// `None` where this type cannot hold the subject.
            pub(super) fn from_subject(subject: Subject) -> Option<Self> {
                let this = Self::new($(subject.$field?,)* AnyUnit::from_precise(subject.unit));
                this.unit().is_valid().then_some(this)
            }
        }

        /// Writes as `Display` does, with an exponent on every number.
        impl fmt::LowerExp for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.subject().format(f, f.alternate(), Digits { scientific: true, ..Digits::of(f) }, Margin::Rounded)
            }
        }
    )*};
}

measurements! {
    Measurement(value);
    PreciseMeasurement(value);
    FixedMeasurement(value);
    FixedPreciseMeasurement(value);
    UncertainMeasurement(value, uncertainty);
    PreciseUncertainMeasurement(value, uncertainty);
}
