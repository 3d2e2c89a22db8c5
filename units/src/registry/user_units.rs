//! Users' own units.

use alloc::{boxed::Box, collections::BTreeMap, vec::Vec};
use core::ops::Bound;

use units_data::model::commodity::Commodity;
use units_data::read::{LONGEST_USER_NAME, Options, Reader, UserNames, UserUnit};

use super::name::{self, Key};
use super::{DefineError, Registry};
use crate::unit::PreciseUnit;

/// A name of these alone would change what every compound means.
const OPERATORS: &[char] = &['.', '-', '+', '(', ')', '·', '×', ' '];

impl Registry {
    /// Defines a unit that is both read and written by this name, in place of any earlier one of the name.
    ///
    /// The name comes before every built-in meaning, takes plurals, and joins compounds.
    ///
    /// ```
    /// let mut lab = units::Registry::new();
    /// lab.define("idgit", "4.754 mol/m^2".parse::<units::PreciseUnit>()?)?;
    /// assert_eq!(lab.parse_unit("idgits per minute")?, lab.parse_unit("4.754 mol/m^2/min")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The name could not be read back, or the unit has no size. Nothing changes then.
    #[inline]
    #[doc(alias = "addUserDefinedUnit")]
    pub fn define(&mut self, name: &str, unit: impl Into<PreciseUnit>) -> Result<(), DefineError> {
        self.units.insert(name, unit.into(), Direction::Both)
    }

    /// Like [`define`](Self::define), for a unit that also takes prefixes, as in `kilosmoot`.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let mut bridge = Registry::new();
    /// bridge.define_with_prefixes("smoot", unit!("67 in"))?;
    /// assert_eq!(bridge.parse_unit("kilosmoots")?, unit!("67000 in"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`define`](Self::define).
    #[inline]
    pub fn define_with_prefixes(&mut self, name: &str, unit: impl Into<PreciseUnit>) -> Result<(), DefineError> {
        self.units.insert(name, unit.into(), Direction::BothWithPrefixes)
    }

    /// Like [`define`](Self::define), for a name that is read but never written.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let mut forms = Registry::new();
    /// forms.define_input("klik", unit!("km"))?;
    /// assert_eq!(forms.display(forms.parse_measurement("3 kliks")?).to_string(), "3 km");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`define`](Self::define).
    #[inline]
    #[doc(alias = "addUserDefinedInputUnit")]
    pub fn define_input(&mut self, name: &str, unit: impl Into<PreciseUnit>) -> Result<(), DefineError> {
        self.units.insert(name, unit.into(), Direction::Input)
    }

    /// Like [`define`](Self::define), for a name that is written but never read.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let mut report = Registry::new();
    /// report.define_output("kms", unit!("km/s"))?;
    /// assert_eq!(report.display(unit!("km/s")).to_string(), "kms");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`define`](Self::define).
    #[inline]
    #[doc(alias = "addUserDefinedOutputUnit")]
    pub fn define_output(&mut self, name: &str, unit: impl Into<PreciseUnit>) -> Result<(), DefineError> {
        self.units.insert(name, unit.into(), Direction::Output)
    }

    /// Removes your unit of this name, and returns it. Units that were defined in terms of it keep their size.
    #[inline]
    #[doc(alias = "removeUserDefinedUnit")]
    pub fn remove_unit(&mut self, name: &str) -> Option<PreciseUnit> {
        self.units.remove(name.trim())
    }

    /// Removes all your units.
    #[inline]
    #[doc(alias = "clearUserDefinedUnits")]
    pub fn clear_units(&mut self) {
        self.units = UserUnits { enabled: self.units.enabled, ..UserUnits::new() };
    }

    /// Switches your units off or on again, for reading and for writing. They stay defined meanwhile.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// let mut britain = Registry::new();
    /// britain.define("gal", unit!("4.54609 L"))?;
    /// britain.set_units_enabled(false);
    /// assert_eq!(britain.parse_unit("gal")?, unit!("gal"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[doc(alias("enableUserDefinedUnits", "disableUserDefinedUnits"))]
    pub fn set_units_enabled(&mut self, enabled: bool) {
        self.units.set_enabled(enabled);
    }

    /// Your units in the order of their definition, whether or not they are switched on.
    #[inline]
    pub fn units(&self) -> impl DoubleEndedIterator<Item = &Definition> + ExactSizeIterator + Clone {
        self.units.definitions.values()
    }
}

/// One of a [`Registry`]'s own units.
///
/// Needs the feature `alloc`.
///
/// ```
/// let mut plant = units::Registry::new();
/// plant.load_definitions("pallet = 48 dozen\nskid => 1 pallet")?;
/// let written: Vec<&str> = plant.units().filter(|own| own.is_output()).map(|own| own.name()).collect();
/// assert_eq!(written, ["pallet"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    name: Box<str>,
    unit: PreciseUnit,
    direction: Direction,
}

impl Definition {
    /// The name.
    #[inline]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The unit that the name stands for.
    #[inline]
    pub fn unit(&self) -> PreciseUnit {
        self.unit
    }

    /// Whether the name is read.
    #[inline]
    pub fn is_input(&self) -> bool {
        self.direction != Direction::Output
    }

    /// Whether the name is written.
    #[inline]
    pub fn is_output(&self) -> bool {
        self.direction != Direction::Input
    }

    /// Whether the name takes prefixes.
    #[inline]
    pub fn takes_prefixes(&self) -> bool {
        self.direction == Direction::BothWithPrefixes
    }

    #[inline]
    fn to_user_unit(&self) -> UserUnit {
        UserUnit { unit: self.unit.to_raw(), takes_prefixes: self.takes_prefixes() }
    }

    /// Whether `recased`, the name in another letter case, can mean nothing else. A user's `ton` has to take `Ton`
    /// from the built-in ton, and a user's `gal` has to leave `Gal` to the galileo.
    #[inline]
    fn answers_to(&self, recased: &str) -> bool {
        let built_in = |text| Reader::STANDARD.unit(text).ok();
        if self.name.len() < 3 {
            return false;
        }
        // Capitals within a name, as in `mQx`, are there for a reason.
        let has_plain_case = !self.name.bytes().skip(1).any(|byte| byte.is_ascii_uppercase())
            || !self.name.bytes().any(|byte| byte.is_ascii_lowercase());
        match built_in(recased) {
            None => has_plain_case,
            meaning => meaning == built_in(&self.name),
        }
    }

    #[inline]
    fn reads_back(&self) -> bool {
        let alone = Alone(self);
        let reader = Reader { options: Options::STANDARD, user: Some(&alone) };
        let is_operator = self.name.eq_ignore_ascii_case("per") || self.name.trim_matches(OPERATORS).is_empty();
        !is_operator
            && !self.name.starts_with(|first: char| first.is_ascii_digit())
            && reader.unit(&self.name).map(PreciseUnit::from_raw).ok() == Some(self.unit)
    }
}

/// A vocabulary of one definition, to try its name on the grammar.
struct Alone<'a>(&'a Definition);

impl UserNames for Alone<'_> {
    #[inline]
    fn unit(&self, name: &str) -> Option<UserUnit> {
        (name == self.0.name()).then(|| self.0.to_user_unit())
    }

    #[inline]
    fn longest_name(&self) -> usize {
        self.0.name.len()
    }

    #[inline]
    fn commodity(&self, _: &str) -> Option<Commodity> {
        None
    }
}

/// Which way a name is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Both,
    BothWithPrefixes,
    Input,
    Output,
}

/// The definitions, kept in order and indexed by name.
#[derive(Clone, Debug)]
pub(super) struct UserUnits {
    /// By serial number, which rises with each definition.
    definitions: BTreeMap<u64, Definition>,
    /// The serial numbers by [`Key::exact`], which sorts names that differ only in letter case next to each other.
    serials: BTreeMap<Vec<u8>, u64>,
    /// A bit for each length that a name has had, and one for each first byte: most words are no user's name, and
    /// these say so without a search.
    lengths: u128,
    initials: u128,
    enabled: bool,
}

impl UserUnits {
    #[inline]
    pub const fn new() -> Self {
        Self { definitions: BTreeMap::new(), serials: BTreeMap::new(), lengths: 0, initials: 0, enabled: true }
    }

    #[inline]
    pub fn insert(&mut self, name: &str, unit: PreciseUnit, direction: Direction) -> Result<(), DefineError> {
        // If `m/s` were a name, `m/s^2` would be its square.
        let name = name::checked(name, if matches!(direction, Direction::Output) { &[] } else { &['*', '/', '^'] })?;
        let key = Key::of(name).ok_or(DefineError::LongName)?;
        if !unit.is_valid() || !unit.multiplier().is_normal() {
            return Err(DefineError::InvalidUnit);
        }
        let mut definition = Definition { name: name.into(), unit, direction };
        if definition.is_input() && !definition.reads_back() {
            return Err(DefineError::UnreadableName);
        }
        // `a => x` and `a <= x` together make `a = x`.
        if let Some(earlier) = self.find(&key)
            && earlier.unit == unit
            && let (Direction::Input, Direction::Output) | (Direction::Output, Direction::Input) =
                (earlier.direction, direction)
        {
            definition.direction = Direction::Both;
        }
        self.remove(name);
        let serial = self.definitions.keys().next_back().map_or(0, |last| last + 1);
        self.definitions.insert(serial, definition);
        self.serials.insert(key.exact().into(), serial);
        self.lengths |= length_bit(name);
        self.initials |= initial_bit(name);
        Ok(())
    }

    #[inline]
    fn remove(&mut self, name: &str) -> Option<PreciseUnit> {
        let serial = self.serials.remove(Key::of(name)?.exact())?;
        self.definitions.remove(&serial).as_ref().map(Definition::unit)
    }

    #[inline]
    fn find(&self, key: &Key) -> Option<&Definition> {
        self.definitions.get(self.serials.get(key.exact())?)
    }

    /// The unit that is read as `name`. Another letter case counts only where one name fits.
    #[inline]
    pub fn input(&self, name: &str, any_case: bool) -> Option<UserUnit> {
        if self.lengths & length_bit(name) == 0 || self.initials & initial_bit(name) == 0 {
            return None;
        }
        let key = Key::of(name)?;
        let mut alike = self
            .serials
            .range::<[u8], _>((Bound::Included(key.caseless()), Bound::Unbounded))
            .map_while(|(other, serial)| other.starts_with(key.caseless()).then_some(*serial));
        let definition = match (alike.next()?, alike.next()) {
            (only, None) => self.definitions.get(&only)?,
            _ => self.find(&key)?,
        };
        let fits = definition.name() == name || any_case || definition.answers_to(name);
        (self.enabled && definition.is_input() && fits).then(|| definition.to_user_unit())
    }

    /// The definitions in force, the latest first.
    fn active(&self) -> impl Iterator<Item = &Definition> + Clone {
        self.definitions.values().rev().take(if self.enabled { usize::MAX } else { 0 })
    }

    #[inline]
    pub fn input_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.active().filter(|definition| definition.is_input()).map(Definition::name)
    }

    #[inline]
    pub fn outputs(&self) -> impl Iterator<Item = (&str, PreciseUnit)> + Clone {
        #[inline]
        fn output(definition: &Definition) -> Option<(&str, PreciseUnit)> {
            definition.is_output().then_some((definition.name(), definition.unit))
        }
        self.active().filter_map(output)
    }

    #[inline]
    pub fn longest_name(&self) -> usize {
        (u128::BITS - self.lengths.leading_zeros()) as usize
    }

    #[inline]
    pub fn is_active(&self) -> bool {
        self.enabled && !self.definitions.is_empty()
    }

    /// Returns the setting that it replaces.
    #[inline]
    pub fn set_enabled(&mut self, enabled: bool) -> bool {
        core::mem::replace(&mut self.enabled, enabled)
    }
}

/// Bit 0 for a name of one byte, and so on; no bit for a length that no name can have.
#[inline]
fn length_bit(name: &str) -> u128 {
    if (1..=LONGEST_USER_NAME).contains(&name.len()) { 1 << (name.len() - 1) } else { 0 }
}

/// The bit numbered by the first byte in lower case. Bytes beyond ASCII share bits, which only costs a search.
#[inline]
fn initial_bit(name: &str) -> u128 {
    1 << (name.bytes().next().unwrap_or_default().to_ascii_lowercase() % 128)
}
