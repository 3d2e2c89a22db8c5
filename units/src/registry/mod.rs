//! The dynamic parser: a domain, reading options, and users' own units and commodities, held in a value.
//!
//! Nearly all of it is `#[inline]`, so that its maps are compiled only for the programs that use them.

#[cfg(feature = "alloc")]
mod definitions;
#[cfg(feature = "alloc")]
mod name;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "alloc")]
mod user_commodities;
#[cfg(feature = "alloc")]
mod user_units;

use core::fmt::Display;

use units_data::model::Domain;
use units_data::model::commodity::Commodity;
use units_data::read::{DecimalMark, Options, ParseError, Reader, Suggestion, Suggestions, Syntax};

use crate::measurement::{PreciseMeasurement, PreciseUncertainMeasurement};
use crate::read::{Check, Read};
use crate::unit::PreciseUnit;

#[cfg(feature = "alloc")]
pub use {
    definitions::{DefinitionsError, LineError, LineErrorKind},
    name::DefineError,
    user_units::Definition,
};

/// Reads and writes units in a chosen domain, with chosen options, and with your own units and commodities.
///
/// `str::parse` and `Display` behave like `Registry::new()`, and no registry ever affects them or another registry.
/// It is `Send + Sync`: set it up once and share it. A domain and options need no allocator, and can be `const`.
///
/// ```
/// use units::{Domain, Registry};
///
/// static KITCHEN: Registry = Registry::new().with_domain(Domain::Cooking);
/// assert_eq!(KITCHEN.parse_unit("T")?, "tablespoon".parse::<units::PreciseUnit>()?);
///
/// let mut plant = Registry::new();
/// plant.load_definitions("pallet = 48 dozen")?;
/// assert_eq!(plant.parse_measurement("2 pallets")?.value_as(plant.parse_unit("dozen")?)?, 96.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Features
///
/// Whatever concerns your own units and commodities needs `alloc`, and loading them from a path needs `std`. Both are on by
/// default. `seed` and `serializable` need `serde`.
#[derive(Clone, Debug)]
#[doc(alias("setDefaultFlags", "getDefaultFlags"))]
pub struct Registry {
    options: Options,
    /// The check that caution makes. It is a pointer so that only a program that asks for caution links it.
    caution: Option<Check>,
    #[cfg(feature = "alloc")]
    units: user_units::UserUnits,
    #[cfg(feature = "alloc")]
    commodities: user_commodities::UserCommodities,
}

impl Default for Registry {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Registry {
    /// The standard domain and options, with no units of your own.
    #[inline]
    pub const fn new() -> Self {
        Self {
            options: Options::STANDARD,
            caution: None,
            #[cfg(feature = "alloc")]
            units: user_units::UserUnits::new(),
            #[cfg(feature = "alloc")]
            commodities: user_commodities::UserCommodities::new(),
        }
    }

    /// Gives ambiguous symbols the meaning that they have in `domain`.
    #[must_use]
    #[inline]
    #[doc(alias = "setUnitsDomain")]
    pub const fn with_domain(mut self, domain: Domain) -> Self {
        self.options.domain = domain;
        self
    }

    /// Whether to ignore letter case. With [`Domain::Ucum`] this selects the standard's case-insensitive codes.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let legacy = Registry::new().with_case_insensitive(true);
    /// assert_eq!(legacy.parse_unit("KG/M3")?, unit!("kg/m^3"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[inline]
    #[doc(alias = "case_insensitive")]
    pub const fn with_case_insensitive(mut self, enabled: bool) -> Self {
        self.options.case_insensitive = enabled;
        self
    }

    /// Whether all that follows a slash is the denominator, so that `W/m*K` is `W/(m*K)`.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let handbook = Registry::new().with_single_slash(true);
    /// assert_eq!(handbook.parse_unit("W/m*K")?, unit!("W/(m*K)"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[inline]
    #[doc(alias = "single_slash")]
    pub const fn with_single_slash(mut self, enabled: bool) -> Self {
        self.options.single_slash = enabled;
        self
    }

    /// Whether to hold input to the spellings of the SI, so that `Km` is an error.
    ///
    /// ```
    /// let journal = units::Registry::new().with_strict_si(true);
    /// assert!(journal.parse_unit("km").is_ok() && journal.parse_unit("Km").is_err());
    /// ```
    #[must_use]
    #[inline]
    #[doc(alias = "strict_si")]
    pub const fn with_strict_si(mut self, enabled: bool) -> Self {
        self.options.strict_si = enabled;
        self
    }

    /// Settles whether the point or the comma is the decimal mark. Without this, `4,500` is an error, since it has two readings.
    #[must_use]
    #[inline]
    pub const fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.options.decimal = mark;
        self
    }

    /// Switches a part of the grammar off, so that input which uses it is an error.
    ///
    /// ```
    /// use units::{Registry, Syntax};
    ///
    /// let symbols = Registry::new().without(Syntax::Per).without(Syntax::Phrases);
    /// assert!(symbols.parse_unit("mi/h").is_ok() && symbols.parse_unit("miles per hour").is_err());
    /// ```
    #[must_use]
    #[inline]
    #[doc(alias(
        "no_per_operators",
        "no_of_operator",
        "no_addition",
        "no_commodities",
        "no_locality_modifiers",
        "skip_si_prefix_check",
        "skip_code_replacements"
    ))]
    pub const fn without(mut self, syntax: Syntax) -> Self {
        self.options.disabled = self.options.disabled.with(syntax);
        self
    }

    /// Whether to refuse a text that has a second likely meaning. Use it where you do not know which unit to expect.
    ///
    /// The error is of the kind [`InDoubt`](crate::ParseErrorKind::InDoubt), and suggests a spelling for each meaning.
    ///
    /// ```
    /// let careful = units::Registry::new().with_caution(true);
    /// assert!(careful.parse_measurement("3 mH").is_ok());
    ///
    /// let error = careful.parse_measurement("20 C").unwrap_err();
    /// assert_eq!(error.to_string(), "`C` may mean something else here; did you mean `degC` or `coulomb`?");
    /// ```
    #[must_use]
    #[inline]
    pub const fn with_caution(mut self, enabled: bool) -> Self {
        self.caution = if enabled { Some(units_data::infer::refuse_doubt) } else { None };
        self
    }

    /// Whether [caution](Self::with_caution) is on.
    ///
    /// ```
    /// assert!(!units::Registry::new().is_cautious());
    /// ```
    #[inline]
    pub const fn is_cautious(&self) -> bool {
        self.caution.is_some()
    }

    /// The domain.
    #[inline]
    pub const fn domain(&self) -> Domain {
        self.options.domain
    }

    /// Reads a unit, such as `kg/m^3` or `miles per hour`.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// assert_eq!(Registry::new().parse_unit("miles per hour")?, unit!("mi/h"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The text is no unit, or has two meanings. [`explain`](Self::explain) gives the message with your units in mind.
    #[inline]
    #[doc(alias("unit_from_string", "unit_cast_from_string"))]
    pub fn parse_unit(&self, text: &str) -> Result<PreciseUnit, ParseError> {
        self.read(text)
    }

    /// Reads a number with its unit, such as `5 ft 3 in`.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// assert_eq!(Registry::new().parse_measurement("5 ft 3 in")?.value_as(unit!("in"))?, 63.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`parse_unit`](Self::parse_unit); the number is missing or has two readings; or the text gives a range or
    /// an uncertainty.
    #[inline]
    #[doc(alias("measurement_from_string", "measurement_cast_from_string"))]
    pub fn parse_measurement(&self, text: &str) -> Result<PreciseMeasurement, ParseError> {
        self.read(text)
    }

    /// Reads a measurement with its uncertainty, such as `3.1(3) m`. The uncertainty is zero if none is written.
    ///
    /// ```
    /// let length = units::Registry::new().parse_uncertain("3.1(3) m")?;
    /// assert_eq!((length.value(), length.uncertainty()), (3.1, 0.3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The text is no measurement, or its uncertainty is of another kind than its value.
    #[inline]
    #[doc(alias = "uncertain_measurement_from_string")]
    pub fn parse_uncertain(&self, text: &str) -> Result<PreciseUncertainMeasurement, ParseError> {
        self.read(text)
    }

    #[inline]
    pub(crate) fn read<T: Read>(&self, text: &str) -> Result<T, ParseError> {
        match self.caution {
            Some(check) => T::read_checked(&self.reader(), text, check),
            None => T::read(&self.reader(), text),
        }
    }

    /// The message of `error`, with your units among its suggestions.
    ///
    /// ```
    /// let mut plant = units::Registry::new();
    /// plant.load_definitions("supersack = 1000 kg")?;
    /// let error = plant.parse_unit("supersak").unwrap_err();
    /// assert_eq!(plant.explain(&error).to_string(), "unknown unit `supersak`; did you mean `supersack`?");
    /// # Ok::<(), units::DefinitionsError>(())
    /// ```
    #[inline]
    pub fn explain<'a>(&self, error: &'a ParseError) -> impl Display + use<'a> {
        self.nearest_names(error)
    }

    /// Like [`ParseError::suggestions`], with your units among them.
    #[inline]
    pub fn suggestions(&self, error: &ParseError) -> impl Iterator<Item = Suggestion> + use<> {
        self.nearest_names(error).into_iter()
    }

    #[inline]
    fn nearest_names<'a>(&self, error: &'a ParseError) -> Suggestions<'a> {
        let mut nearest = Suggestions::for_error(error);
        self.input_names().for_each(|name| nearest.consider(name));
        nearest
    }
}

#[cfg(feature = "alloc")]
impl Registry {
    #[inline]
    pub(crate) fn reader(&self) -> Reader<'_> {
        // With no names to look up, the grammar keeps to its fast paths.
        let has_names = self.units.is_active() || self.commodities.is_active();
        Reader { options: self.options, user: has_names.then_some(self) }
    }

    /// The users' units to write with, the latest first.
    pub(crate) fn output_units(&self) -> impl Iterator<Item = (&str, PreciseUnit)> + Clone {
        self.units.outputs()
    }

    #[inline]
    pub(crate) fn user_commodity_name(&self, commodity: Commodity) -> Option<&str> {
        self.commodities.name(commodity)
    }

    #[inline]
    fn input_names(&self) -> impl Iterator<Item = &str> {
        self.units.input_names()
    }
}

#[cfg(feature = "alloc")]
#[doc(hidden)]
impl units_data::read::UserNames for Registry {
    #[inline]
    fn unit(&self, name: &str) -> Option<units_data::read::UserUnit> {
        self.units.input(name, self.options.case_insensitive)
    }

    #[inline]
    fn longest_name(&self) -> usize {
        self.units.longest_name()
    }

    #[inline]
    fn commodity(&self, name: &str) -> Option<Commodity> {
        self.commodities.code(name)
    }
}

#[cfg(not(feature = "alloc"))]
impl Registry {
    #[inline]
    pub(crate) fn reader(&self) -> Reader<'_> {
        Reader { options: self.options, user: None }
    }

    #[inline]
    pub(crate) fn output_units(&self) -> impl Iterator<Item = (&str, PreciseUnit)> + Clone {
        core::iter::empty()
    }

    #[inline]
    pub(crate) fn user_commodity_name(&self, _: Commodity) -> Option<&str> {
        None
    }

    #[inline]
    fn input_names(&self) -> impl Iterator<Item = &str> {
        core::iter::empty()
    }
}
