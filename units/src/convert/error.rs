//! The error of conversions and of checked arithmetic.

use core::fmt;
use core::hash::{Hash, Hasher};

use units_data::convert::Explanation;

use super::ConvertErrorKind;
use crate::unit::PreciseUnit;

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

    /// The message, with the two [units](Self::units) called what the user called them.
    ///
    /// ```
    /// use units::{measure, unit};
    ///
    /// let error = measure!(10 "feet").value_as(unit!("kilos")).unwrap_err();
    /// assert!(error.with_names(&"feet", &"kilos").to_string().contains("feet is a length, kilos is a mass"));
    /// ```
    pub fn with_names<'a>(&self, from: &'a dyn fmt::Display, to: &'a dyn fmt::Display) -> impl fmt::Display + use<'a> {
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
        self.with_names(&self.from, &self.to).fmt(f)
    }
}

impl core::error::Error for ConvertError {}
