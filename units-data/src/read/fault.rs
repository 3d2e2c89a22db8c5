//! What every stage gives when it refuses a text: a kind and a span.

use core::num::NonZeroU32;
use core::ops::Range;

/// Why a string could not be read.
///
/// ```
/// use units::{ParseErrorKind, PreciseMeasurement};
///
/// let error = "4,500 m".parse::<PreciseMeasurement>().unwrap_err();
/// assert_eq!(error.kind(), ParseErrorKind::AmbiguousNumber);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is nothing but spaces.
    Empty,
    /// The text is longer than 1,024 bytes.
    TooLong,
    /// Brackets are nested more than 32 deep, or roots and sums more than 3 deep.
    TooDeep,
    /// A word is no unit.
    UnknownUnit,
    /// A word has several common meanings.
    AmbiguousUnit,
    /// A trade code is not in its standard.
    UnknownCode,
    /// A bracket after a name is neither a qualifier of it nor another name for it.
    UnknownQualifier,
    /// A unit is missing, as after the slash of `m/`.
    ExpectedUnit,
    /// A measurement does not start with a number.
    ExpectedNumber,
    /// Something stands where it has no meaning.
    Unexpected,
    /// A bracket has no partner.
    UnbalancedBracket,
    /// A power is missing or malformed.
    BadPower,
    /// The powers do not fit a unit, or the unit cannot be raised or multiplied like this.
    Unrepresentable,
    /// A number is malformed.
    BadNumber,
    /// A comma could be decimal or grouping, as in `4,500`.
    AmbiguousNumber,
    /// A number or a unit's size is too large or too small for a double.
    OutOfRange,
    /// A range or a bound stands where one value is due. An `Interval` reads those.
    NotOneValue,
    /// The terms of a sum, or a value and its uncertainty, are of different kinds.
    MixedKinds,
    /// One unit has more commodities, currencies or packages than it has room for.
    TwoMarks,
    /// There is an uncertainty, and the type being read has no room for one.
    HasUncertainty,
    /// The unit or value only fits the precise types: a named currency, a package, or a size beyond an `f32`.
    NeedsPrecise,
    /// The text is not valid UCUM.
    NotUcum,
    /// The text needs a part of the grammar that is switched off.
    Disabled,
    /// Numbers stand together in a way that is not always arithmetic: `2x4 in`, `120/80 mmHg`, `23·4`.
    AmbiguousNotation,
    /// A second amount seems to say the first again in other units, as in `1 lb 454 g`.
    RepeatedAmount,
    /// The text reads, but may well mean something else, as `20 C` does. Only a cautious registry refuses that.
    InDoubt,
    /// No value lies between the ends of a range, as in `20-10 m`.
    EmptyRange,
    /// A measurement goes on with the unit to convert it to, as `10 km in miles` does.
    AsksForConversion,
}

/// A kind and a span: all that the grammar passes around until it gives up. It fits a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub struct Fault(
    /// From the top: the end and the start in twelve bits each, and the kind, counted from 1. Being one number that is
    /// never zero, it is returned in a register, where zero stands for success.
    NonZeroU32,
);

/// Every kind, in the order of their declaration.
const KINDS: &[ParseErrorKind] = {
    use ParseErrorKind::*;
    &[
        Empty,
        TooLong,
        TooDeep,
        UnknownUnit,
        AmbiguousUnit,
        UnknownCode,
        UnknownQualifier,
        ExpectedUnit,
        ExpectedNumber,
        Unexpected,
        UnbalancedBracket,
        BadPower,
        Unrepresentable,
        BadNumber,
        AmbiguousNumber,
        OutOfRange,
        NotOneValue,
        MixedKinds,
        TwoMarks,
        HasUncertainty,
        NeedsPrecise,
        NotUcum,
        Disabled,
        AmbiguousNotation,
        RepeatedAmount,
        InDoubt,
        EmptyRange,
        AsksForConversion,
    ]
};

impl Fault {
    /// A fault in the bytes from `start` up to `end`.
    pub const fn new(kind: ParseErrorKind, start: usize, end: usize) -> Self {
        debug_assert!(KINDS[kind as usize] as u8 == kind as u8, "`KINDS` has to list every kind, in order");
        let bits = ((start | end << 12) as u32) << 8 | (kind as u32 + 1);
        Self(NonZeroU32::new(bits).expect("the kind is counted from 1"))
    }

    pub(super) const fn kind(self) -> ParseErrorKind {
        KINDS[self.0.get() as u8 as usize - 1]
    }

    pub(super) const fn span(self) -> Range<usize> {
        let bits = (self.0.get() >> 8) as usize;
        bits & 0xfff..bits >> 12
    }

    /// The same fault in a text that has `offset` more bytes in front.
    pub const fn shifted(self, offset: usize) -> Self {
        Self::new(self.kind(), self.span().start + offset, self.span().end + offset)
    }
}
