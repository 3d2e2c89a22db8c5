//! The name and the unit at the top of a column.

use core::fmt;
use core::str::FromStr;

use units_data::read::Reader;
use units_data::sheet::{self, Error, Standing};

use crate::unit::PreciseUnit;

/// The top of a column, such as `Altitude (ft)`, `density [kg/m^3]`, `T / K` or `mass_g`.
///
/// Its unit is read with caution. A name such as `Temp` or `Depth` settles a doubt, and otherwise parsing fails with both
/// readings. What is no unit, such as a date format or a remark, gives a heading without one.
///
/// ```
/// use units::{sheet::Heading, unit};
///
/// let heading: Heading = "Coolant Temp (C)".parse()?;
/// assert_eq!((heading.name(), heading.unit()), ("Coolant Temp", Some(unit!("degC"))));
///
/// assert_eq!("Date (MM/DD/YYYY)".parse::<Heading>()?.unit(), None);
/// assert!("Reading (C)".parse::<Heading>().is_err());
/// # Ok::<(), units::sheet::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Heading(pub(super) sheet::Heading);

impl Heading {
    /// The heading without its unit.
    ///
    /// ```
    /// assert_eq!("body_mass_g".parse::<units::sheet::Heading>()?.name(), "body_mass");
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn name(&self) -> &str {
        self.0.name()
    }

    /// The unit, if the heading states one that is in no doubt.
    ///
    /// ```
    /// assert_eq!("wind_m_s".parse::<units::sheet::Heading>()?.unit(), Some(units::unit!("m/s")));
    /// # Ok::<(), units::sheet::Error>(())
    /// ```
    pub fn unit(&self) -> Option<PreciseUnit> {
        Some(PreciseUnit::from_raw(self.0.unit.as_ref()?.settled()?.unit.round()))
    }
}

impl FromStr for Heading {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let heading = sheet::Heading::read(&Reader::STANDARD, text);
        match &heading.unit {
            Some(unit) if unit.standing == Standing::InDoubt => Err(unit.unsettled(heading.name())),
            _ => Ok(Self(heading)),
        }
    }
}

/// The whole heading, on one line.
impl fmt::Display for Heading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.text)
    }
}

impl PartialEq for Heading {
    fn eq(&self, other: &Self) -> bool {
        (self.name(), self.unit()) == (other.name(), other.unit())
    }
}
