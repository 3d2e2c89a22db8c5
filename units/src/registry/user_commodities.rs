//! Users' own names for commodities.

use alloc::{boxed::Box, collections::BTreeMap, string::String, vec::Vec};

use units_data::model::commodity::Commodity;

use super::name::{self, Key};
use super::{DefineError, Registry};

impl Registry {
    /// Names a commodity for reading (in any letter case) and for writing, in place of any earlier one of the name.
    ///
    /// A commodity that has several names is written with the latest.
    ///
    /// ```
    /// let mut plant = units::Registry::new();
    /// let resin = units::Commodity::from_code(0x5c00_4001);
    /// plant.define_commodity("epoxy resin", resin)?;
    /// assert_eq!(plant.parse_unit("kg{epoxy resin}")?.commodity(), resin);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The name is empty, too long or holds a brace, or `commodity` is none or an inverse.
    #[inline]
    #[doc(alias("addUserDefinedCommodity", "addCustomCommodity"))]
    pub fn define_commodity(&mut self, name: &str, commodity: Commodity) -> Result<(), DefineError> {
        let name = name::checked(name, &['{', '}'])?;
        let key = Key::of(name).ok_or(DefineError::LongName)?;
        if commodity.is_none() || commodity.is_inverse() {
            return Err(DefineError::InvalidCommodity);
        }
        self.remove_commodity(name);
        self.commodities.codes.insert(key.caseless().into(), commodity);
        self.commodities.names.entry(commodity).or_default().push(name.into());
        Ok(())
    }

    /// Removes your name for a commodity, and returns the commodity.
    #[inline]
    pub fn remove_commodity(&mut self, name: &str) -> Option<Commodity> {
        let name = name.trim();
        let commodity = self.commodities.codes.remove(Key::of(name)?.caseless())?;
        let mut names = self.commodities.names.remove(&commodity)?;
        names.retain(|other| !other.eq_ignore_ascii_case(name));
        if !names.is_empty() {
            self.commodities.names.insert(commodity, names);
        }
        Some(commodity)
    }

    /// Removes all your names for commodities.
    #[inline]
    #[doc(alias("clearUserDefinedCommodities", "clearCustomCommodities"))]
    pub fn clear_commodities(&mut self) {
        self.commodities = UserCommodities { enabled: self.commodities.enabled, ..UserCommodities::new() };
    }

    /// Switches your names for commodities off or on again. They stay defined meanwhile.
    #[inline]
    #[doc(alias(
        "enableUserDefinedCommodities",
        "disableUserDefinedCommodities",
        "enableCustomCommodities",
        "disableCustomCommodities"
    ))]
    pub fn set_commodities_enabled(&mut self, enabled: bool) {
        self.commodities.enabled = enabled;
    }

    /// Your names for commodities in the order of their codes, whether or not they are switched on.
    #[inline]
    pub fn commodities(&self) -> impl Iterator<Item = (&str, Commodity)> {
        #[inline]
        fn pairs<'a>(
            (code, names): (&Commodity, &'a Vec<String>),
        ) -> impl Iterator<Item = (&'a str, Commodity)> + use<'a> {
            names.iter().map(String::as_str).zip(core::iter::repeat(*code))
        }
        self.commodities.names.iter().flat_map(pairs)
    }
}

/// The names, indexed both ways.
#[derive(Clone, Debug)]
pub(super) struct UserCommodities {
    /// By [`Key::caseless`].
    codes: BTreeMap<Box<[u8]>, Commodity>,
    /// In the order of their definition.
    names: BTreeMap<Commodity, Vec<String>>,
    enabled: bool,
}

impl UserCommodities {
    #[inline]
    pub const fn new() -> Self {
        Self { codes: BTreeMap::new(), names: BTreeMap::new(), enabled: true }
    }

    #[inline]
    pub fn code(&self, name: &str) -> Option<Commodity> {
        let code = *self.codes.get(Key::of(name)?.caseless())?;
        self.enabled.then_some(code)
    }

    #[inline]
    pub fn name(&self, commodity: Commodity) -> Option<&str> {
        let name = self.names.get(&commodity)?.last()?;
        self.enabled.then_some(name)
    }

    #[inline]
    pub fn is_active(&self) -> bool {
        self.enabled && !self.codes.is_empty()
    }
}
