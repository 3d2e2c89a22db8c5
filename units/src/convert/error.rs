//! The error of conversions and of checked arithmetic.

use core::fmt;
use core::hash::{Hash, Hasher};

use units_data::convert::{ConvertErrorKind, Explanation};
use units_data::model::dimension::{Base, UnitData};

use crate::unit::PreciseUnit;

/// The facts that conversions most often lack.
const COMMON_FACTS: [(&str, UnitData); 2] = [
    ("density", UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, -3)])),
    ("molar mass", UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Mole, -1)])),
];

/// A conversion, or checked arithmetic, has no answer.
///
/// ```
/// use units::{ConvertErrorKind, measure, unit};
///
/// let error = measure!(10 "ft").value_as(unit!("kg")).unwrap_err();
/// assert_eq!(error.kind(), ConvertErrorKind::Mismatch);
/// assert!(error.to_string().contains("ft is a length, kg is a mass"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ConvertError {
    kind: ConvertErrorKind,
    from: PreciseUnit,
    to: PreciseUnit,
}

impl ConvertError {
    #[inline]
    pub(crate) const fn new(kind: ConvertErrorKind, from: PreciseUnit, to: PreciseUnit) -> Self {
        Self { kind, from, to }
    }

    /// Why a product, quotient, power or root of these units is invalid.
    pub(crate) const fn of_product(left: PreciseUnit, right: PreciseUnit) -> Self {
        let kind = if !left.is_valid() || !right.is_valid() {
            ConvertErrorKind::InvalidUnit
        } else if !left.has_room_for_marks_of(right) {
            ConvertErrorKind::TwoMarks
        } else {
            ConvertErrorKind::Unrepresentable
        };
        Self::new(kind, left, right)
    }

    /// What went wrong.
    pub const fn kind(&self) -> ConvertErrorKind {
        self.kind
    }

    /// The units converted from and to, or those of the left and right operands.
    pub const fn units(&self) -> (PreciseUnit, PreciseUnit) {
        (self.from, self.to)
    }

    /// The name of the fact with which the units would [convert](crate::Converter::via), if that is `density` or
    /// `molar mass`.
    ///
    /// ```
    /// use units::{measure, unit};
    ///
    /// let error = measure!(90 "mg/dL").value_as(unit!("mmol/L")).unwrap_err();
    /// assert_eq!(error.missing_fact(), Some("molar mass"));
    /// assert!(error.to_string().starts_with("cannot convert mg/dL to mmol/L without a molar mass"));
    /// ```
    #[inline]
    pub fn missing_fact(&self) -> Option<&'static str> {
        let is_mismatch = matches!(self.kind, ConvertErrorKind::Mismatch | ConvertErrorKind::FactsDoNotFit);
        let ratio = self.from.data().per(self.to.data());
        let bridges = |(_, fact): &(&str, UnitData)| is_mismatch && (ratio == *fact || ratio == fact.inv());
        COMMON_FACTS.into_iter().find(bridges).map(|(name, _)| name)
    }

    /// The message, with the two [units](Self::units) called what the user called them.
    ///
    /// ```
    /// use units::{measure, unit};
    ///
    /// let error = measure!(10 "feet").value_as(unit!("kilos")).unwrap_err();
    /// assert!(error.with_names(&"feet", &"kilos").to_string().contains("feet is a length, kilos is a mass"));
    /// ```
    pub fn with_names<'a>(&self, from: &'a dyn fmt::Display, to: &'a dyn fmt::Display) -> impl fmt::Display + use<'a> {
        self.explanation(from, to)
    }

    fn explanation<'a>(&self, from: &'a dyn fmt::Display, to: &'a dyn fmt::Display) -> Explanation<'a> {
        Explanation { kind: self.kind, from: (self.from.to_raw(), from), to: (self.to.to_raw(), to) }
    }
}

impl PartialEq for ConvertError {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, self.from.key(), self.to.key()) == (other.kind, other.from.key(), other.to.key())
    }
}

impl Eq for ConvertError {}

impl Hash for ConvertError {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.kind, self.from.key(), self.to.key()).hash(state);
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (from, to) = (&self.from, &self.to);
        let explanation = self.explanation(from, to);
        match self.missing_fact() {
            Some(fact) => write!(f, "cannot convert {from} to {to} without a {fact}: {}", explanation.kinds()),
            None => explanation.fmt(f),
        }
    }
}

impl core::error::Error for ConvertError {}
