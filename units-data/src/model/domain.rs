//! The fields of work in which a symbol has a meaning of its own.

use core::fmt;
use core::str::FromStr;

/// A field of work, which decides what an ambiguous symbol means: `T` is a tesla, but a tablespoon in cooking.
///
/// It prints as its [name](Self::name), and reads from that.
///
/// ```
/// use units::{Domain, Registry, unit};
///
/// let domain: Domain = "cooking".parse()?;
/// assert_eq!(Registry::new().with_domain(domain).parse_unit("T")?, unit!("tablespoon"));
/// assert_eq!(Domain::UsCustomary.to_string(), "us-customary");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Domain {
    /// The SI meaning of every symbol.
    #[default]
    Standard,
    /// The Unified Code for Units of Measure: a strict dialect with a grammar of its own.
    #[doc(alias = "strict_ucum")]
    Ucum,
    /// `C` and `c` are cups, `T` and `TB` tablespoons, `t` a teaspoon, `ds` a dessertspoon.
    #[doc(alias = "cooking_units")]
    Cooking,
    /// `am` and `as` are minutes and seconds of arc, and `year` is the tropical year.
    #[doc(alias = "astronomy_units")]
    Astronomy,
    /// `rad` and `rd` are the absorbed dose.
    #[doc(alias = "nuclear_units")]
    Nuclear,
    /// `'` and `"` are feet and inches.
    #[doc(alias = "surveying_units")]
    Surveying,
    /// `kt` is a kilotonne.
    #[doc(alias = "climate_units")]
    Climate,
    /// Cooking and surveying together.
    #[doc(alias = "us_customary_units")]
    UsCustomary,
    /// The symbols of every other domain at once, in the ordinary grammar.
    #[doc(alias = "allDomains")]
    All,
}

impl Domain {
    /// Every domain.
    pub const LIST: &'static [Self] = &[
        Self::Standard,
        Self::Ucum,
        Self::Cooking,
        Self::Astronomy,
        Self::Nuclear,
        Self::Surveying,
        Self::Climate,
        Self::UsCustomary,
        Self::All,
    ];

    /// The name in lower case, such as `us-customary`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Standard => "standard",
            Self::Ucum => "ucum",
            Self::Cooking => "cooking",
            Self::Astronomy => "astronomy",
            Self::Nuclear => "nuclear",
            Self::Surveying => "surveying",
            Self::Climate => "climate",
            Self::UsCustomary => "us-customary",
            Self::All => "all",
        }
    }

    /// The domain with this [name](Self::name), in any letter case and with `_` or `-`.
    ///
    /// ```
    /// use units::Domain;
    ///
    /// assert_eq!(Domain::from_name("US_customary"), Some(Domain::UsCustomary));
    /// assert_eq!(Domain::from_name("baking"), None);
    /// ```
    pub fn from_name(name: &str) -> Option<Self> {
        let folded = name.bytes().map(|byte| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() });
        Self::LIST.iter().copied().find(|domain| domain.name().bytes().eq(folded.clone()))
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Reads what [`Domain::from_name`] does.
impl FromStr for Domain {
    type Err = ParseDomainError;

    fn from_str(name: &str) -> Result<Self, ParseDomainError> {
        Self::from_name(name).ok_or(ParseDomainError)
    }
}

/// A string is not the name of a [`Domain`]. The message lists the names.
///
/// ```
/// let error = "baking".parse::<units::Domain>().unwrap_err();
/// assert!(error.to_string().starts_with("unknown domain; the domains are standard, ucum, cooking,"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ParseDomainError;

impl fmt::Display for ParseDomainError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut before = "unknown domain; the domains are ";
        Domain::LIST.iter().try_for_each(|domain| write!(f, "{}{domain}", core::mem::replace(&mut before, ", ")))
    }
}

impl core::error::Error for ParseDomainError {}
