//! Where a unit or measurement came from, which decides how it is written and which names its methods read.

use std::fmt::{Display, Write};

use pyo3::prelude::*;
use pyo3::types::PyString;
use units::{PreciseUnit, Spelled, Style, Writable};

use crate::errors::OrRaise;
use crate::objects::registry::{Amount, Registry};

/// `str` gives this many significant digits, as in LLNL/units, which hides the rounding of floating point.
const DIGITS: usize = 12;

/// The registry that read a value, and the text that it read if the value still has that unit.
///
/// Most values are never printed, so the spelling of the unit is found in the text only when it is needed.
pub struct Source {
    registry: Py<Registry>,
    text: Option<(Py<PyString>, TextOf)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TextOf {
    Unit,
    Measurement,
}

/// A [`Source`] in a pickle: the registry, and the spelling of the unit.
pub type SourceFields = (Py<Registry>, Option<Py<PyString>>);

impl Source {
    #[inline]
    pub fn typed(registry: &Py<Registry>, text: &Bound<'_, PyString>, text_of: TextOf) -> Self {
        Self { registry: registry.clone_ref(text.py()), text: Some((text.clone().unbind(), text_of)) }
    }

    #[inline]
    pub fn untyped(py: Python<'_>, registry: &Py<Registry>) -> Self {
        Self { registry: registry.clone_ref(py), text: None }
    }

    pub fn shared(py: Python<'_>) -> PyResult<Self> {
        Ok(Self::untyped(py, Registry::shared(py)?))
    }

    #[inline]
    pub fn without_text(&self, py: Python<'_>) -> Self {
        Self::untyped(py, &self.registry)
    }

    #[inline]
    pub fn clone_ref(&self, py: Python<'_>) -> Self {
        Self { text: self.text.as_ref().map(|(text, text_of)| (text.clone_ref(py), *text_of)), ..self.without_text(py) }
    }

    pub fn registry(&self) -> &Py<Registry> {
        &self.registry
    }

    pub fn fields(&self, py: Python<'_>, unit: PreciseUnit) -> SourceFields {
        let spelling = self.spelling(py, unit).map(|spelled| PyString::new(py, spelled.as_str()).unbind());
        (self.registry.clone_ref(py), spelling)
    }

    pub fn from_fields((registry, spelling): SourceFields) -> Self {
        Self { registry, text: spelling.map(|text| (text, TextOf::Unit)) }
    }

    /// The text is read again, so a name that has since been given another meaning is not used.
    fn spelling(&self, py: Python<'_>, unit: PreciseUnit) -> Option<Spelled<PreciseUnit>> {
        let (text, text_of) = self.text.as_ref()?;
        let text = text.to_str(py).ok()?;
        self.registry.get().consult(|registry| match text_of {
            TextOf::Unit => registry.parse_spelled_unit(text.trim()).ok().filter(|spelled| **spelled == unit),
            TextOf::Measurement => registry.spelling_of(unit, text),
        })
    }

    pub fn write_unit(&self, py: Python<'_>, unit: PreciseUnit) -> String {
        match self.spelling(py, unit) {
            Some(spelled) => spelled.as_str().to_owned(),
            None if unit.is_exactly_the_same(PreciseUnit::ONE) => String::new(),
            None => self.registry.get().consult(|registry| registry.display(unit).to_string()),
        }
    }

    pub fn write_amount(&self, py: Python<'_>, amount: Amount) -> String {
        let (spelling, registry) = (self.spelling(py, amount.unit()), self.registry.get());
        if amount.uncertainty() != 0.0 {
            return match spelling.and_then(|spelling| amount.spelled_in(&spelling).ok()) {
                Some(spelled) => spelled.to_string(),
                None => registry.consult(|registry| registry.display(amount).to_string()),
            };
        }
        let exact = amount.to_plain();
        shortened(match spelling.and_then(|spelling| exact.spelled_in(&spelling).ok()) {
            Some(spelled) => written(spelled),
            None => registry.consult(|registry| written(registry.display(exact))),
        })
    }

    pub fn in_style(&self, subject: impl Writable + Send, style: Style) -> PyResult<String> {
        self.registry.get().consult(move |registry| Ok(registry.display(subject).style(style).or_raise()?.to_string()))
    }

    /// The same source, where `unit` counts as typed in the way that it is written.
    pub fn spelled_out(&self, py: Python<'_>, unit: PreciseUnit) -> Self {
        Self::typed(&self.registry, &PyString::new(py, &self.write_unit(py, unit)), TextOf::Unit)
    }

    /// Whether `unit` is still written as it was typed.
    pub fn spells(&self, py: Python<'_>, unit: PreciseUnit) -> bool {
        self.spelling(py, unit).is_some()
    }
}

/// `to_string` starts with no room, and would grow twice for a usual measurement.
fn written(subject: impl Display) -> String {
    let mut text = String::with_capacity(48);
    write!(text, "{subject}").expect("a string takes any text");
    text
}

/// `text`, with the number that it starts with rounded to [`DIGITS`].
fn shortened(text: String) -> String {
    let (number, unit) = text.split_at(text.find(' ').unwrap_or(text.len()));
    if number.len() <= DIGITS {
        return text;
    }
    match number.replace(',', ".").parse().ok().and_then(|value| to_digits(value, DIGITS)) {
        Some(value) => {
            (value * PreciseUnit::ONE).to_string().replace('.', if number.contains(',') { "," } else { "." }) + unit
        }
        None => text,
    }
}

/// `value` rounded to this many significant digits, if that is finite.
pub fn to_digits(value: f64, digits: usize) -> Option<f64> {
    format!("{value:.*e}", digits - 1).parse().ok().filter(|rounded: &f64| rounded.is_finite())
}

/// The number to round to `places` decimals in place of `value`: the one that `str` prints. 0.29 m is
/// 28.999999999999996 cm, which prints as 29 and must not round down to 28.
///
/// `str` also hides true digits of a long number, such as the last of 1700000000.999 s. Those are kept.
pub fn as_printed(value: f64, places: i64) -> f64 {
    let noise = f64::max(1e-6 * 0.1_f64.powf(places as f64), 2.0 * f64::EPSILON * value.abs());
    let is_rounded_already = places >= 0 && value.fract() == 0.0;
    to_digits(value, DIGITS).filter(|printed| !is_rounded_already && (printed - value).abs() <= noise).unwrap_or(value)
}
