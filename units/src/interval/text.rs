//! Reading and writing an interval.

use core::fmt::{self, Display, Formatter, Write};
use core::str::FromStr;

use units_data::interval::read_interval;
use units_data::read::{ParseError, Reader};

use super::Interval;
use crate::measurement::PreciseMeasurement;
use crate::read::{Check, Read};
use crate::registry::Registry;
use crate::unit::PreciseUnit;
use crate::write::padded;

impl Registry {
    /// Reads a range, a bound or one value, such as `10-20 m`, `<0.5 mg/L` or `3 kg`.
    ///
    /// ```
    /// use units::{DecimalMark, Registry};
    ///
    /// let germany = Registry::new().with_decimal_mark(DecimalMark::Comma);
    /// assert_eq!(germany.parse_interval("1,250 bis 2,5 kg")?.to_string(), "1.25 to 2.5 kg");
    /// # Ok::<(), units::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// An end is no [measurement](Self::parse_measurement), the ends are of different kinds, or no value lies between them.
    #[inline]
    pub fn parse_interval(&self, text: &str) -> Result<Interval, ParseError> {
        self.read(text)
    }
}

impl Read for Interval {
    #[inline]
    fn read(reader: &Reader<'_>, text: &str) -> Result<Self, ParseError> {
        Self::read_checked(reader, text, |_, _| Ok(()))
    }

    #[inline]
    fn read_checked(reader: &Reader<'_>, text: &str, check: Check) -> Result<Self, ParseError> {
        read_interval(reader, text, &|end| check(reader, end)).map(Self)
    }
}

/// Reads a range, a bound or one value, with the default options and no users' units.
impl FromStr for Interval {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(&Reader::STANDARD, text)
    }
}

impl Interval {
    /// Writes its signs and words, and has `write_end` write each end. Only the last end has the unit. It is public
    /// only for the Python package, which keeps the spelling of the unit.
    #[doc(hidden)]
    pub fn write(
        self,
        out: &mut dyn Write,
        is_unicode: bool,
        write_end: &dyn Fn(&mut dyn Write, PreciseMeasurement) -> fmt::Result,
    ) -> fmt::Result {
        let ([lower, upper], [has_lower, has_upper]) = (self.0.ends, self.0.includes);
        let [at_least, at_most] = if is_unicode { ["≥", "≤"] } else { [">=", "<="] };
        let (sign, last) = match (lower.is_finite(), upper.is_finite()) {
            _ if lower == upper => ("", upper),
            (true, false) => (if has_lower { at_least } else { ">" }, lower),
            (false, true) => (if has_upper { at_most } else { "<" }, upper),
            (is_bounded, _) => {
                out.write_str(if is_bounded && !has_lower { ">" } else { "" })?;
                write_end(out, PreciseMeasurement::new(lower, PreciseUnit::ONE))?;
                (if is_bounded && !has_upper { " to <" } else { " to " }, upper)
            }
        };
        out.write_str(sign)?;
        write_end(out, PreciseMeasurement::new(last, self.unit()))
    }
}

/// Writes `10 to 20 m`, `<0.5 mg/L` or `>=3 kg`, in Unicode with `{:#}`. A width applies to the whole, and a precision to
/// the numbers.
impl Display for Interval {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (precision, is_unicode, registry) = (f.precision(), f.alternate(), Registry::new());
        let write_end = |out: &mut dyn Write, end: PreciseMeasurement| {
            // Each number must stay in the unit that the two share.
            let end = registry.display(end).exact();
            match (precision, is_unicode) {
                (None, false) => write!(out, "{end}"),
                (None, true) => write!(out, "{end:#}"),
                (Some(decimals), false) => write!(out, "{end:.decimals$}"),
                (Some(decimals), true) => write!(out, "{end:#.decimals$}"),
            }
        };
        padded(f, true, &|out| self.write(out, is_unicode, &write_end))
    }
}

impl fmt::Debug for Interval {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Interval({self})")
    }
}
