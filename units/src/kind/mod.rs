//! Kinds of quantity, and the named units of each.

mod composed;
mod named_unit;

use core::fmt;
use core::hash::{Hash, Hasher};

pub use named_unit::NamedUnit;
use units_data::model::dimension::ZeroPoint;
use units_data::tables::kinds::{self, KindEntry, class_of};

use crate::{PreciseUnit, UnitData};

/// The default unit of the kind of quantity with this name: the coherent SI unit, where there is one.
///
/// Letter case, spaces, underscores, hyphens and square brackets make no difference. Beside the name of a [`Kind`], this
/// takes its plural, a name made from one (`rate of mass`, `mass rate`, `inverse length`, `quantity of heat`), and the
/// symbols of the SI's dimensions: `L`, `M`, `T`, `I`, `Θ`, `N` and `J`.
///
/// ```
/// use units::default_unit;
///
/// assert_eq!(default_unit("Mass_Density").unwrap().data().to_string(), "m^-3*kg");
/// assert!(default_unit("strain").unwrap().data().is_per_unit());
/// assert_eq!(default_unit("rate of mass"), default_unit("mass flow"));
/// assert_eq!(default_unit("beauty"), None);
/// ```
pub fn default_unit(kind: &str) -> Option<PreciseUnit> {
    composed::default_unit(kind)
}

/// A kind of quantity, such as length or thermal conductivity. It prints as its name.
///
/// A unit does not know what it was meant for, so kinds that share a unit (energy and torque) have the same units.
///
/// ```
/// use units::Kind;
///
/// let torque = Kind::from_name("moment of force").unwrap();
/// assert_eq!(torque.name(), "torque");
/// assert_eq!(Kind::of(torque.default_unit()).unwrap().name(), "energy");
/// assert!(Kind::from_name("length").unwrap().units().any(|unit| unit.name() == "furlong"));
/// ```
#[derive(Clone, Copy)]
pub struct Kind(&'static KindEntry);

impl Kind {
    /// The kind with this name or synonym. Letter case, spaces, underscores, hyphens and square brackets make no
    /// difference.
    ///
    /// ```
    /// use units::Kind;
    ///
    /// assert_eq!(Kind::from_name("Mass_Density").map(Kind::name), Some("density"));
    /// ```
    pub fn from_name(name: &str) -> Option<Self> {
        kinds::named(name).map(Self)
    }

    /// The most general kind that `unit` measures, which is the one that errors name.
    ///
    /// ```
    /// use units::{Kind, unit};
    ///
    /// assert_eq!(Kind::of(unit!("psi")).map(Kind::name), Some("pressure"));
    /// assert_eq!(Kind::of(unit!("kg^3*cd")), None);
    /// ```
    pub fn of(unit: PreciseUnit) -> Option<Self> {
        Self::all_of(unit).next()
    }

    /// Every kind that `unit` can measure, the most general first.
    ///
    /// ```
    /// use units::{Kind, unit};
    ///
    /// assert!(Kind::all_of(unit!("J")).any(|kind| kind.name() == "torque"));
    /// ```
    pub fn all_of(unit: PreciseUnit) -> impl Iterator<Item = Self> {
        let class = class_of(unit.data());
        Self::all().filter(move |kind| kind.class() == class)
    }

    /// Every kind, the common ones first.
    pub fn all() -> impl Iterator<Item = Self> {
        kinds::all().iter().map(Self)
    }

    /// The name, such as `heat capacity`.
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// The coherent SI unit, or the usual unit of a kind that has none.
    pub const fn default_unit(self) -> PreciseUnit {
        PreciseUnit::from_raw(self.0.unit())
    }

    /// The units of this kind that have a name of their own, for menus and completion. Those of the SI come first.
    ///
    /// ```
    /// use units::{Kind, NamedUnit};
    ///
    /// let speeds = Kind::from_name("speed").unwrap().units();
    /// assert!(speeds.filter_map(NamedUnit::symbol).any(|symbol| symbol == "mph"));
    /// ```
    pub fn units(self) -> impl Iterator<Item = NamedUnit> {
        NamedUnit::all().filter(move |named| self.is_measured_in(named.unit().data()))
    }

    fn class(self) -> UnitData {
        class_of(self.0.unit().data)
    }

    fn is_measured_in(self, data: UnitData) -> bool {
        let class = self.class();
        // Plain kelvin serves as a difference too.
        class_of(data) == class || (ZeroPoint::of(class) == ZeroPoint::Difference && data == class.without_origin())
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Kind {}

impl Hash for Kind {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Kind({self})")
    }
}
