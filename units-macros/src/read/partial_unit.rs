//! Reading a string that uses the caller's own constants, whose values a macro cannot see.
//!
//! Each name is read as the number one, which gives the rest of the unit. Reading again with one name as a larger number
//! shows what power it has. The expansion then multiplies the constant in.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Result;
use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::read::{ParseError, Reader, Suggestions, UserNames, UserUnit};

use super::reader;
use crate::input::expression::Expression;
use crate::input::options::Options;
use crate::input::text::Text;

/// A unit of which only a part is known to the macro.
pub struct PartialUnit {
    pub known: RawUnit,
    /// The caller's constants, each with twice its power.
    pub constants: Vec<(TokenStream, i32)>,
}

/// The names, with the one at `tested` standing for `size` and the others for one.
struct Probe<'a> {
    names: &'a [(Text, Expression)],
    tested: usize,
    size: f64,
}

impl UserNames for Probe<'_> {
    fn unit(&self, name: &str) -> Option<UserUnit> {
        let index = self.names.iter().position(|(known, _)| known.as_str() == name)?;
        let multiplier = if index == self.tested { self.size } else { 1.0 };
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
pub type Reading<T> = std::result::Result<(T, RawUnit), ParseError>;

impl PartialUnit {
    pub fn read(text: &Text, options: &Options) -> Result<Self> {
        let ((), unit) = Self::read_by(text, options, |reader, text| Ok(((), reader.unit(text)?)))?;
        Ok(unit)
    }

    /// Reads `text` by `read`, which may find a value before the unit.
    pub fn read_by<T: PartialEq>(
        text: &Text,
        options: &Options,
        read: fn(&Reader<'_>, &str) -> Reading<T>,
    ) -> Result<(T, Self)> {
        let names = options.named.as_slice();
        let probe = |tested, size| {
            let probe = Probe { names, tested, size };
            let user = (!names.is_empty()).then_some(&probe as &dyn UserNames);
            read(&Reader { user, ..reader(options.domain) }, text.as_str()).map_err(|error| {
                let mut message = Suggestions::for_error(&error);
                names.iter().for_each(|(name, _)| message.consider(name.as_str()));
                text.underlined(&error, message)
            })
        };
        let (value, known) = probe(0, 1.0)?;
        let mut constants = Vec::new();
        for (index, (name, constant)) in names.iter().enumerate() {
            // Four to the power p is two to the power 2p. Sixteen must then give the square, which a sum does not.
            let (value_by_four, by_four) = probe(index, 4.0)?;
            let (_, by_sixteen) = probe(index, 16.0)?;
            let halves = (by_four.multiplier / known.multiplier).log2();
            let is_factor = value_by_four == value && by_sixteen.multiplier == known.multiplier * (2.0 * halves).exp2();
            if !is_factor || halves.fract() != 0.0 {
                let fault = "can only be a factor with a whole or half power, not part of a sum";
                return Err(text.error(format_args!("`{}` {fault}", name.as_str())));
            }
            if halves != 0.0 {
                constants.push((constant.to_token_stream(), halves as i32));
            }
        }
        Ok((value, Self { known, constants }))
    }

    /// The unit as a constant. `units` is the path of that crate.
    pub fn tokens(&self, units: &TokenStream) -> TokenStream {
        let RawUnit { multiplier, data, mark } = self.known;
        let (multiplier, data, mark) = (multiplier.to_bits(), data.to_bits(), mark.code());
        let mut tokens = quote!(#units::__private::unit_from_bits(#multiplier, #data, #mark));
        for (constant, halves) in &self.constants {
            tokens = quote!(#units::__private::times_named(#tokens, #constant, #halves));
        }
        quote!(const { #tokens })
    }
}
