//! The conversion of a column, or of its rows in one unit.

use std::format;
use std::string::String;
use std::vec::Vec;

use units_data::sheet::{Error, Number, Reading, quoted};

use crate::convert::Converter;
use crate::typed::table::{CellConversion, CellUnit, Digits};
use crate::unit::PreciseUnit;

/// One conversion, with the words that report it.
pub struct Step {
    /// What converts the values.
    pub converter: Converter,
    /// The unit before and after.
    pub units: [PreciseUnit; 2],
    /// The unit as the sheet writes it.
    pub from: String,
    /// The unit that it becomes.
    pub to: String,
    /// What was taken for granted about the unit, such as “`C` means `degC`”.
    pub guess: Option<String>,
    /// The same conversion on the digits of a cell, which spares 0.07 km from becoming 70.00000000000001 m.
    exact: Option<CellConversion>,
    /// Whether more becomes less, as from miles per gallon to liters per 100 km.
    is_falling: bool,
}

impl Step {
    pub(super) fn new(
        converter: Converter,
        readings: [&Reading; 2],
        texts: [String; 2],
        guess: Option<String>,
    ) -> Self {
        const ROUNDING: f64 = 1e-12;
        let [source, target] = readings.map(CellUnit::from);
        // A formula, an assumption or a given fact makes the converter more than a factor and a shift between the units.
        let agrees = |exact: &CellConversion| {
            [1, 1000].into_iter().all(|digits| {
                let by_digits = exact.apply::<f64>(Digits { digits, places: 0 }, None);
                by_digits.is_ok_and(|value| (value / converter.apply(digits as f64) - 1.0).abs() < ROUNDING)
            })
        };
        let [from, to] = texts;
        let is_falling = converter.apply(2.0) < converter.apply(1.0);
        Self {
            converter,
            units: [source.unit, target.unit],
            from,
            to,
            guess,
            exact: Some(source.conversion_to(&target)).filter(agrees),
            is_falling,
        }
    }

    /// The value that `number` converts to.
    #[inline]
    pub fn apply(&self, number: Number) -> Result<f64, Error> {
        let exact = self.exact.as_ref().zip(number.digits_and_places());
        let by_digits = exact.and_then(|(exact, (digits, places))| exact.apply(Digits { digits, places }, None).ok());
        match by_digits.map_or_else(|| self.converter.try_apply(number.to_f64()), Ok) {
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) => Err(Error::new("the value is out of the range of a double")),
            Err(error) => Err(Error::new(error)),
        }
    }

    /// Appends a converted `value` to `cell` in its shortest digits, after the `sign` of a bound such as `<0.5`.
    #[inline]
    pub fn write(&self, sign: &str, value: f64, cell: &mut String) {
        const SIGNS: [char; 4] = ['<', '≤', '≥', '>'];
        let opposite =
            |sign| SIGNS.iter().position(|it| *it == sign).map_or(sign, |index| SIGNS[SIGNS.len() - 1 - index]);
        sign.chars().for_each(|sign| cell.push(if self.is_falling { opposite(sign) } else { sign }));
        let mut buffer = ryu::Buffer::new();
        // Adding zero turns -0 into 0.
        let digits = buffer.format(value + 0.0);
        cell.push_str(digits.strip_suffix(".0").unwrap_or(digits));
    }

    /// This conversion of the column called `name` in words, such as “`Temp`: C to K, assuming that `C` means `degC`”.
    pub fn describe(&self, name: &str) -> String {
        let assumptions = self.converter.assumptions().map(|assumption| format!("{assumption}"));
        let clauses: Vec<String> = self.guess.iter().cloned().chain(assumptions).collect();
        let assuming = if clauses.is_empty() { "" } else { ", assuming that " };
        format!("{}: {} to {}{assuming}{}", quoted(name), self.from, self.to, clauses.join(", and "))
    }
}

/// The words for a reading that is not simply what `text` says.
pub(super) fn guess(text: &str, reading: &Reading) -> String {
    if text == reading.spelling {
        format!("`{text}` is the unit")
    } else {
        format!("`{text}` means `{}`", reading.spelling)
    }
}
