//! Why input did not become a typed value.

use core::fmt;

use units_data::model::dimension::Base;
use units_data::read::ParseError;

use super::fraction;
use super::steps::Steps;
#[cfg(feature = "std")]
use super::type_unit::TypeUnit;
use crate::convert::{ConvertError, ConvertErrorKind};
#[cfg(feature = "std")]
use crate::infer::Attempt;
use crate::typed::Number;
use crate::unit::PreciseUnit;

/// Text, a measurement or a `Duration` did not become a [`Quantity`](crate::Quantity) or a [`Point`](crate::Point), or
/// the reverse.
///
/// ```
/// use units::quantity;
/// use units::typed::QuantityErrorKind;
///
/// let error = "1.5 mV".parse::<quantity!("mV", i32)>().unwrap_err();
/// assert_eq!(error.kind(), QuantityErrorKind::Inexact);
/// assert_eq!(error.to_string(), "the value is not a whole number of mV, and i32 holds no other");
/// ```
#[derive(Clone, Copy)]
pub struct QuantityError(pub(in crate::typed) QuantityCause);

/// The kinds of [`QuantityError`].
///
/// ```
/// use units::typed::{Meters, QuantityErrorKind};
///
/// let kind_of = |text: &str| text.parse::<Meters<u8>>().unwrap_err().kind();
/// assert_eq!(kind_of("3 kg"), QuantityErrorKind::WrongUnit);
/// assert_eq!(kind_of("1 km"), QuantityErrorKind::OutOfRange);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum QuantityErrorKind {
    /// The text is not a measurement. [`QuantityError::parse_error`] says where.
    Unreadable,
    /// The unit is of another dimension, or does not convert for another reason.
    WrongUnit,
    /// The value lies between two that the storage holds.
    Inexact,
    /// The value is beyond those that the storage holds.
    OutOfRange,
    /// A bare number above 1 was given for a fraction such as `%`, and is unlikely to be meant as a ratio.
    Ambiguous,
}

#[derive(Clone, Copy)]
pub(in crate::typed) enum QuantityCause {
    Parse(ParseError),
    Convert(ConvertError),
    /// Either of those with the text, for a message that offers another reading. Firmware would link inference for it.
    #[cfg(feature = "std")]
    ParseFor(ParseError, Attempt),
    #[cfg(feature = "std")]
    ConvertFor(ConvertError, Attempt),
    /// The input has an origin and the type has none, or one of its own.
    Point(PreciseUnit),
    /// The input is in an equation unit, whose formulas are linked only with `std`.
    NotLinear(PreciseUnit),
    /// The input has the type's bases, but only one of them is a dose, an activity or another kind with the e flag.
    OtherKind {
        from: PreciseUnit,
        to: PreciseUnit,
    },
    /// The input has another power of a base made by `dimension!`.
    OwnBase {
        symbol: &'static str,
        power: i32,
    },
    /// The input is a bare number above 1, and the type's unit is a fraction.
    BareFraction {
        number: f64,
        unit: PreciseUnit,
    },
    Inexact(Destination),
    OutOfRange(Destination),
    /// The value is out of the range of a signal, or between two of its steps.
    Signal(QuantityErrorKind, &'static Steps),
}

/// What was to hold the value.
#[derive(Clone, Copy)]
pub(in crate::typed) struct Destination {
    pub name: &'static str,
    /// `None` for a unit with bases made by `dimension!`.
    pub unit: Option<PreciseUnit>,
}

impl Destination {
    pub const fn of<T: Number>(unit: Option<PreciseUnit>) -> Self {
        Self { name: T::NAME, unit }
    }

    fn unit(&self) -> &dyn fmt::Display {
        match &self.unit {
            Some(unit) => unit,
            None => &"its unit",
        }
    }
}

impl QuantityError {
    /// What went wrong.
    pub const fn kind(&self) -> QuantityErrorKind {
        match self.0 {
            #[cfg(feature = "std")]
            QuantityCause::ParseFor(..) => QuantityErrorKind::Unreadable,
            #[cfg(feature = "std")]
            QuantityCause::ConvertFor(..) => QuantityErrorKind::WrongUnit,
            QuantityCause::Parse(_) => QuantityErrorKind::Unreadable,
            QuantityCause::Convert(error) => match error.kind() {
                ConvertErrorKind::OutOfRange | ConvertErrorKind::InvalidValue => QuantityErrorKind::OutOfRange,
                _ => QuantityErrorKind::WrongUnit,
            },
            QuantityCause::Point(_)
            | QuantityCause::NotLinear(_)
            | QuantityCause::OtherKind { .. }
            | QuantityCause::OwnBase { .. } => QuantityErrorKind::WrongUnit,
            QuantityCause::BareFraction { .. } => QuantityErrorKind::Ambiguous,
            QuantityCause::Signal(kind, _) => kind,
            QuantityCause::Inexact(_) => QuantityErrorKind::Inexact,
            QuantityCause::OutOfRange(_) => QuantityErrorKind::OutOfRange,
        }
    }

    /// The fault in the text, with its span and suggestions.
    ///
    /// ```
    /// let error = "3 meetr".parse::<units::typed::Meters>().unwrap_err();
    /// assert_eq!(error.parse_error().map(|error| error.span()), Some(2..7));
    /// ```
    pub const fn parse_error(&self) -> Option<&ParseError> {
        match &self.0 {
            QuantityCause::Parse(error) => Some(error),
            #[cfg(feature = "std")]
            QuantityCause::ParseFor(error, _) => Some(error),
            _ => None,
        }
    }

    /// Why the unit did not convert.
    pub const fn convert_error(&self) -> Option<&ConvertError> {
        match &self.0 {
            QuantityCause::Convert(error) => Some(error),
            #[cfg(feature = "std")]
            QuantityCause::ConvertFor(error, _) => Some(error),
            _ => None,
        }
    }

    /// The same error, which knows that it came of reading `text` for a type.
    #[cfg(feature = "std")]
    #[cold]
    pub(super) fn after_reading(self, text: &str, wanted: &TypeUnit) -> Self {
        // A type that holds amounts refuses `degC`, and is to be offered `delta_degC`.
        let is_difference = !wanted.is_point && wanted.unit.data() == crate::UnitData::from_base(Base::Kelvin);
        let target = if is_difference { wanted.unit.with_i_flag() } else { wanted.unit };
        match (self.0, Attempt::new(text, target)) {
            (QuantityCause::Parse(error), Some(attempt)) => Self(QuantityCause::ParseFor(error, attempt)),
            (QuantityCause::Convert(error), Some(attempt)) if is_of_another_kind(&error) => {
                Self(QuantityCause::ConvertFor(error, attempt))
            }
            _ => self,
        }
    }
}

#[cfg(feature = "std")]
fn is_of_another_kind(error: &ConvertError) -> bool {
    let (from, to) = error.units();
    error.kind() == ConvertErrorKind::Mismatch && !from.data().equivalent_non_counting(to.data())
}

impl From<ParseError> for QuantityError {
    fn from(error: ParseError) -> Self {
        Self(QuantityCause::Parse(error))
    }
}

impl From<ConvertError> for QuantityError {
    fn from(error: ConvertError) -> Self {
        Self(QuantityCause::Convert(error))
    }
}

impl fmt::Display for QuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            QuantityCause::Parse(error) => error.fmt(f),
            #[cfg(feature = "std")]
            QuantityCause::ParseFor(error, attempt) => attempt.write_unreadable(error, f),
            #[cfg(feature = "std")]
            QuantityCause::ConvertFor(error, attempt) => attempt.write_mismatch(error, f),
            QuantityCause::Convert(error) => {
                error.fmt(f)?;
                let (from, to) = error.units();
                let differs = |base| from.data().power(base) != to.data().power(base);
                match [Base::Radian, Base::Count].into_iter().find(|base| differs(*base)) {
                    Some(base) if from.data().equivalent_non_counting(to.data()) => {
                        write!(f, "; here the unit needs the same power of {} as {to} has", base.symbol())
                    }
                    _ => Ok(()),
                }
            }
            QuantityCause::Point(unit) => {
                let plain = if unit.data().kelvin() == 0 { "Pa or psi" } else { "K, delta_degC or delta_degF" };
                write!(f, "{unit} is a point on a scale, but an amount is needed here: use a unit such as {plain}")
            }
            QuantityCause::NotLinear(unit) => write!(f, "{unit} is not linear: convert it as a measurement first"),
            QuantityCause::OtherKind { from, to } => {
                write!(f, "{from} and {to} have the same bases, but are different kinds of quantity")
            }
            QuantityCause::OwnBase { symbol, power } => write!(f, "expected a unit with {symbol} to the power {power}"),
            QuantityCause::BareFraction { number, unit } => fraction::write_refusal(f, *number, *unit),
            QuantityCause::Signal(kind, steps) => steps.write_refusal(f, *kind),
            QuantityCause::Inexact(to) => {
                write!(f, "the value is not a whole number of {}, and {} holds no other", to.unit(), to.name)
            }
            QuantityCause::OutOfRange(to) => write!(f, "the value in {} is out of the range of {}", to.unit(), to.name),
        }
    }
}

/// Without `std` this leaves the message out, so that `unwrap` in firmware does not link the tables that write units.
impl fmt::Debug for QuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("QuantityError");
        fields.field("kind", &self.kind());
        #[cfg(feature = "std")]
        fields.field("message", &format_args!("{self}"));
        fields.finish_non_exhaustive()
    }
}

impl core::error::Error for QuantityError {}

/// Two errors are equal when they are of one kind, and have the same fault in the text or in the unit.
impl PartialEq for QuantityError {
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.parse_error(), self.convert_error())
            == (other.kind(), other.parse_error(), other.convert_error())
    }
}

impl Eq for QuantityError {}
