//! What a reader can be told.

use crate::model::Domain;

/// Which character separates the decimals, where a number could be read in two ways.
///
/// ```
/// use units::{DecimalMark, Registry};
///
/// let germany = Registry::new().with_decimal_mark(DecimalMark::Comma);
/// assert_eq!(germany.parse_measurement("4,500 m")?.value(), 4.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// Whichever fits: `1,5` and `1,234.5` are read, and `4,500` is an error.
    #[default]
    Either,
    /// A comma only groups digits: `4,500` is 4500.
    Point,
    /// A comma is always decimal: `4,500` is 4.5, and `4.500` is 4500.
    Comma,
}

/// A part of the grammar that can be switched off. Text that needs it is then an error.
///
/// ```
/// use units::{ParseErrorKind, Registry, Syntax};
///
/// let form = Registry::new().without(Syntax::Sums);
/// assert_eq!(form.parse_measurement("5 ft 3 in").unwrap_err().kind(), ParseErrorKind::Disabled);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// The word `per`.
    Per,
    /// Names of several words, qualifiers included: `light year`, `gallon (UK)`.
    Phrases,
    /// A commodity after `of`: `gallon of water`.
    Of,
    /// Sums and mixed units: `3 ft + 2 in`, `5 ft 3 in`.
    Sums,
    /// Commodities, in braces or after `of`.
    Commodities,
    /// Prefixes on units.
    Prefixes,
    /// Other forms of a word's characters, such as full-width letters.
    LookAlikes,
    /// Numbers that work on each other: `45.7*22.2 m`, `3 m x 4 m`, `3 ft + 2 in`. One number, a simple fraction and a
    /// power of ten (`1.5 × 10³`) are not arithmetic, and nor is the number in `L/100 km`.
    Arithmetic,
}

/// A set of [`Syntax`] values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SyntaxSet(u8);

impl SyntaxSet {
    /// The empty set.
    pub const EMPTY: Self = Self(0);

    /// This set and `syntax`.
    pub const fn with(self, syntax: Syntax) -> Self {
        Self(self.0 | 1 << syntax as u8)
    }

    /// Whether `syntax` is in the set.
    #[inline]
    pub const fn contains(self, syntax: Syntax) -> bool {
        self.0 & 1 << syntax as u8 != 0
    }
}

/// How to read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The field of work.
    pub domain: Domain,
    /// Letter case carries no meaning.
    pub case_insensitive: bool,
    /// Everything after a slash is in the denominator.
    pub single_slash: bool,
    /// Only the symbols and names of the SI Brochure are units.
    pub strict_si: bool,
    /// The decimal mark.
    pub decimal: DecimalMark,
    /// The parts of the grammar that are switched off.
    pub disabled: SyntaxSet,
    /// The text defines one unit, so `5/60 Hz` and `2 x 3 m` can only be arithmetic.
    pub is_definition: bool,
}

impl Options {
    /// The options of `FromStr` and of the macros.
    pub const STANDARD: Self = Self {
        domain: Domain::Standard,
        case_insensitive: false,
        single_slash: false,
        strict_si: false,
        decimal: DecimalMark::Either,
        disabled: SyntaxSet::EMPTY,
        is_definition: false,
    };

    /// Whether every word means what it does by default.
    #[inline]
    pub(crate) const fn has_standard_words(&self) -> bool {
        matches!(self.domain, Domain::Standard) && !self.case_insensitive && !self.strict_si && self.disabled.0 == 0
    }

    #[inline]
    pub(crate) const fn allows(&self, syntax: Syntax) -> bool {
        !self.disabled.contains(syntax)
    }
}
