//! The units that have a name of their own.

use core::fmt;

use units_data::tables::labels;

use crate::PreciseUnit;

/// A unit with a name of its own, as a menu would list it. Each of its strings reads back as the unit.
///
/// ```
/// use units::{NamedUnit, default_unit};
///
/// let meter = NamedUnit::all().find(|named| Some(named.unit()) == default_unit("length")).unwrap();
/// assert_eq!((meter.name(), meter.plural(), meter.symbol()), ("meter", "meters", Some("m")));
/// assert!(meter.spellings().any(|spelling| spelling == "metre"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NamedUnit {
    /// Its position in the tables of units and of labels.
    index: usize,
}

impl NamedUnit {
    /// Every named unit, those of the SI first. Physical constants and prefixed forms are left out.
    #[doc(alias("getUnitStringMap", "getUnitNameMap"))]
    pub fn all() -> impl Iterator<Item = Self> {
        let is_unit = |index: &usize| labels::all()[*index].field != "constants";
        (0..labels::all().len()).filter(is_unit).map(|index| Self { index })
    }

    /// The unit.
    pub fn unit(self) -> PreciseUnit {
        PreciseUnit::from_raw(labels::unit(self.index).round())
    }

    /// The name, in American spelling.
    pub fn name(self) -> &'static str {
        labels::all()[self.index].name
    }

    /// The plural of the name.
    pub fn plural(self) -> &'static str {
        labels::all()[self.index].plural
    }

    /// The usual symbol, in ASCII where there is such a form.
    pub fn symbol(self) -> Option<&'static str> {
        let label = &labels::all()[self.index];
        [label.symbol, label.unicode].into_iter().find(|symbol| !symbol.is_empty())
    }

    /// Its symbols and then its names, without those that the rules for prefixes and plurals give.
    pub fn spellings(self) -> impl Iterator<Item = &'static str> {
        labels::spellings(self.index)
    }
}

impl fmt::Debug for NamedUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "NamedUnit({})", self.name())
    }
}
