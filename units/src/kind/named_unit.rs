//! The units that have a name of their own.

use core::fmt;

use units_data::tables::generated::{LABELS, SPELLINGS, UNITS};
use units_data::tables::vocabulary::{Meaning, Prefix, Word};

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
    /// Its place in the tables of units and of labels.
    index: usize,
}

impl NamedUnit {
    /// Every named unit, those of the SI first. Physical constants and prefixed forms are left out.
    pub fn all() -> impl Iterator<Item = Self> {
        let is_unit = |index: &usize| LABELS[*index].field != "constants";
        (0..LABELS.len()).filter(is_unit).map(|index| Self { index })
    }

    /// The unit.
    pub fn unit(self) -> PreciseUnit {
        PreciseUnit::from_raw(UNITS[self.index].unit().round())
    }

    /// The name, in American spelling.
    pub fn name(self) -> &'static str {
        LABELS[self.index].name
    }

    /// The plural of the name.
    pub fn plural(self) -> &'static str {
        LABELS[self.index].plural
    }

    /// The usual symbol, in ASCII where there is such a form.
    pub fn symbol(self) -> Option<&'static str> {
        let label = &LABELS[self.index];
        [label.symbol, label.unicode].into_iter().find(|symbol| !symbol.is_empty())
    }

    /// Its symbols and then its names, without those that the rules for prefixes and plurals give.
    pub fn spellings(self) -> impl Iterator<Item = &'static str> {
        let meaning = Meaning(Meaning::FIRST_UNIT + self.index as u16);
        SPELLINGS.iter().filter_map(move |&(spelling, word)| {
            (Word(word).meaning() == meaning && Word(word).prefix() == Prefix::NONE).then_some(spelling)
        })
    }
}

impl fmt::Debug for NamedUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "NamedUnit({})", self.name())
    }
}
