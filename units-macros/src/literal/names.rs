//! Reading a string that uses the caller's own constants, whose values a macro cannot see.
//!
//! Each name is read as the number one, which gives the rest of the unit. Reading again with one name as a larger number
//! shows what power it has. The expansion then multiplies the constant in.

use proc_macro2::TokenStream;
use syn::Result;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::model::{Domain, RawUnit};
use units_data::read::{Options, ParseError, Reader, Suggestions, UserNames, UserUnit};

use super::text::Text;

/// A unit of which only a part is known to the macro.
pub(super) struct PartialUnit {
    pub known: RawUnit,
    /// The caller's constants, each with twice its power.
    pub constants: Vec<(TokenStream, i32)>,
}

/// The names, with the one at `tested` standing for `size` and the others for one.
struct Probe<'a> {
    names: &'a [(Text, TokenStream)],
    tested: usize,
    size: f64,
}

impl UserNames for Probe<'_> {
    fn unit(&self, name: &str) -> Option<UserUnit> {
        let place = self.names.iter().position(|(known, _)| known.as_str() == name)?;
        let multiplier = if place == self.tested { self.size } else { 1.0 };
        Some(UserUnit {
            unit: RawUnit { multiplier, data: UnitData::ONE, mark: Commodity::NONE },
            takes_prefixes: false,
        })
    }

    fn longest_name(&self) -> usize {
        self.names.iter().map(|(name, _)| name.as_str().len()).max().unwrap_or(0)
    }

    fn commodity(&self, _name: &str) -> Option<Commodity> {
        None
    }
}

/// A unit, and whatever was read with it.
pub(super) type Reading<T> = std::result::Result<(T, RawUnit), ParseError>;

/// Reads `text` by `read`.
pub(super) fn read<T: PartialEq>(
    text: &Text,
    domain: Domain,
    names: &[(Text, TokenStream)],
    read: fn(&Reader<'_>, &str) -> Reading<T>,
) -> Result<(T, PartialUnit)> {
    let probe = |tested, size| {
        let probe = Probe { names, tested, size };
        let user = (!names.is_empty()).then_some(&probe as &dyn UserNames);
        read(&Reader { options: Options { domain, ..Options::STANDARD }, user }, text.as_str()).map_err(|error| {
            let mut message = Suggestions::for_error(&error);
            names.iter().for_each(|(name, _)| message.consider(name.as_str()));
            text.underlined(&error, message)
        })
    };
    let (value, known) = probe(0, 1.0)?;
    let mut constants = Vec::new();
    for (place, (name, constant)) in names.iter().enumerate() {
        let (by_four, by_sixteen) = (probe(place, 4.0)?, probe(place, 16.0)?);
        let halves = (by_four.1.multiplier / known.multiplier).log2();
        if by_four.0 != value
            || halves.fract() != 0.0
            || by_sixteen.1.multiplier != known.multiplier * (2.0 * halves).exp2()
        {
            let name = name.as_str();
            return Err(
                text.error(format_args!("`{name}` can only be a factor with a whole or half power, not part of a sum"))
            );
        }
        if halves != 0.0 {
            constants.push((constant.clone(), halves as i32));
        }
    }
    Ok((value, PartialUnit { known, constants }))
}
