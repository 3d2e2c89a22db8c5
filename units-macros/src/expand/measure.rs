//! `unit!` and `measure!`: constants that carry their unit at run time.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};
use units_data::convert::{Conversion, Explanation};
use units_data::infer::{Offer, Side};
use units_data::read::{ParseErrorKind, Reader};

use crate::input::call::Call;
use crate::input::expression::Expression;
use crate::input::text::Text;
use crate::read::partial_unit::{PartialUnit, Reading};
use crate::read::reader;

pub fn unit(tokens: TokenStream) -> Result<TokenStream> {
    let call = parse(tokens, r#"unit!("kg/m^3")"#)?;
    if let Some(value) = &call.value {
        return Err(Error::new(value.span(), r#"a unit has no value; for a measurement write `measure!(10 "ft")`"#));
    }
    if let Some(target) = &call.target {
        return Err(target.content.error("only `measure!` converts"));
    }
    Ok(PartialUnit::read(&call.text, &call.options)?.tokens(&call.units))
}

pub fn measure(tokens: TokenStream) -> Result<TokenStream> {
    let call = parse(tokens, r#"measure!(10 "ft")"#)?;
    let measurement = match &call.value {
        Some(value) => KnownParts::of_tokens(&call, value)?,
        None => KnownParts::of_string(&call)?,
    };
    match &call.target {
        None => Ok(measurement.tokens(&call.units)),
        Some(target) => measurement.converted(&call, &target.content),
    }
}

fn parse(tokens: TokenStream, usage: &str) -> Result<Call> {
    let call = Call::parse_uncertain(tokens, usage)?;
    if let Some(origin) = &call.origin {
        return Err(Error::new(origin.keyword, "only `point!` takes an origin"));
    }
    call.options.refuse_storage("expected `domain = name`, or `name = CONST` for a unit of your own")?;
    Ok(call)
}

/// A double that the macro knows, or the caller's expression for one.
enum Double {
    Known(f64),
    Expression(TokenStream),
}

impl Double {
    fn parse(units: &TokenStream, value: &Expression) -> Result<Self> {
        match value.decimal()? {
            Some(decimal) => decimal.to_f64().map(Self::Known),
            None => value.stored_as(units, &quote!(f64)).map(Self::Expression),
        }
    }

    fn tokens(&self, units: &TokenStream) -> TokenStream {
        match self {
            Self::Known(value) => {
                let bits = value.to_bits();
                quote!(#units::__private::number(#bits))
            }
            Self::Expression(expression) => expression.clone(),
        }
    }
}

/// A measurement, as far as the macro knows it.
struct KnownParts {
    value: Double,
    uncertainty: Option<Double>,
    unit: PartialUnit,
}

impl KnownParts {
    fn known(value: f64, uncertainty: Option<f64>, unit: PartialUnit) -> Self {
        Self { value: Double::Known(value), uncertainty: uncertainty.map(Double::Known), unit }
    }

    /// `measure!("10 ft")` or `measure!("9.81(2) m/s^2")`.
    fn of_string(call: &Call) -> Result<Self> {
        fn read(reader: &Reader<'_>, text: &str) -> Reading<(f64, Option<f64>)> {
            match reader.measurement(text) {
                Ok((value, unit)) => Ok(((value, None), unit)),
                Err(error) if error.kind() != ParseErrorKind::HasUncertainty => Err(error),
                Err(_) => {
                    let (value, uncertainty, unit) = reader.uncertain(text)?;
                    Ok(((value, Some(uncertainty)), unit))
                }
            }
        }
        let ((value, uncertainty), unit) = PartialUnit::read_by(&call.text, &call.options, read)?;
        Ok(Self::known(value, uncertainty, unit))
    }

    /// `measure!(10 "ft")` or `measure!(9.81 +/- 0.02 "m/s^2")`.
    fn of_tokens(call: &Call, value: &Expression) -> Result<Self> {
        let unit = PartialUnit::read(&call.text, &call.options)?;
        let uncertainty = call.uncertainty.as_ref().map(|clause| match Double::parse(&call.units, &clause.content)? {
            Double::Known(..0.0) => Err(Error::new(clause.content.span(), "an uncertainty cannot be negative")),
            uncertainty => Ok(uncertainty),
        });
        Ok(Self { value: Double::parse(&call.units, value)?, uncertainty: uncertainty.transpose()?, unit })
    }

    /// The value and any uncertainty, unless one of them is an expression.
    fn known_numbers(&self) -> Option<(f64, Option<f64>)> {
        match (&self.value, &self.uncertainty) {
            (&Double::Known(value), None) => Some((value, None)),
            (&Double::Known(value), &Some(Double::Known(uncertainty))) => Some((value, Some(uncertainty))),
            _ => None,
        }
    }

    fn tokens(&self, units: &TokenStream) -> TokenStream {
        let (value, unit) = (self.value.tokens(units), self.unit.tokens(units));
        let measurement = match self.uncertainty.as_ref().map(|uncertainty| uncertainty.tokens(units)) {
            None => quote!(#units::PreciseMeasurement::new(#value, #unit)),
            Some(uncertainty) => quote!(#units::PreciseUncertainMeasurement::new(#value, #uncertainty, #unit)),
        };
        if self.known_numbers().is_some() { quote!(const { #measurement }) } else { measurement }
    }

    /// Converts here if all is known, and otherwise leaves it to a `const fn` with both units as constants.
    fn converted(&self, call: &Call, target: &Text) -> Result<TokenStream> {
        let units = &call.units;
        let (from, to) = (&self.unit, PartialUnit::read(target, &call.options)?);
        let (measurement, from_tokens, to_tokens) = (self.tokens(units), from.tokens(units), to.tokens(units));
        if !(from.constants.is_empty() && to.constants.is_empty()) {
            let checked = quote!(const { #units::__private::checked_target(#from_tokens, #to_tokens) });
            return Ok(quote!((#measurement).quick_convert_to(#checked)));
        }
        let explain = |kind| {
            let (typed, wanted) = (call.text.as_str(), target.as_str());
            let source = if call.value.is_none() { Side::Measurement(typed) } else { Side::Unit(typed) };
            let offer = Offer::new(&reader(call.options.domain), source, Side::Known(to.known));
            let explanation = Explanation { kind, from: (from.known, &typed), to: (to.known, &wanted) };
            target.error(format_args!("{explanation}{offer}"))
        };
        let conversion = Conversion::strict(from.known, to.known).map_err(explain)?;
        match self.known_numbers() {
            Some((value, uncertainty)) => {
                let uncertainty = uncertainty.map(|uncertainty| conversion.apply_to_uncertainty(value, uncertainty));
                let value = conversion.try_apply(value).map_err(explain)?;
                Ok(Self::known(value, uncertainty, to).tokens(units))
            }
            None if matches!(conversion, Conversion::Formula(_)) => {
                Err(target
                    .error("this conversion follows a formula and can fail, so give a literal or call `convert_to`"))
            }
            None => Ok(quote!((#measurement).quick_convert_to(#to_tokens))),
        }
    }
}
