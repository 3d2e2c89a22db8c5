//! Converting a measurement to a unit, both given as text.

use units::{ConvertError, Converter, Domain, ParseError, PerUnitBase, PreciseUnit, Registry, Style, Writable};

use super::{Answer, Charset, Failure, Field};

/// A registry, and the choices that hold for every conversion.
#[derive(Clone, Debug)]
pub struct Calculator {
    pub registry: Registry,
    /// Whether to refuse assumptions.
    pub strict: bool,
    /// Significant digits, if they were chosen.
    pub digits: Option<u8>,
    /// The base of per-unit values, and the base of the result if that is another.
    pub bases: Option<(PerUnitBase, Option<PerUnitBase>)>,
}

impl Calculator {
    /// The domain that it reads in.
    pub fn domain(&self) -> Domain {
        self.registry.domain()
    }

    /// Reads in `domain` from now on.
    pub fn set_domain(&mut self, domain: Domain) {
        self.registry = std::mem::take(&mut self.registry).with_domain(domain);
    }

    /// Sets the bases of per-unit values from the arguments of `--base` and `--to-base`.
    pub fn with_bases(self, base: &[&str], to_base: &[&str]) -> Result<Self, String> {
        let to_base = self.base("--to-base", to_base)?;
        Ok(Self { bases: self.base("--base", base)?.zip(Some(to_base)), ..self })
    }

    fn base(&self, option: &str, values: &[&str]) -> Result<Option<PerUnitBase>, String> {
        let read = |text| {
            let explain = |error| format!("in {option}: {}", self.registry.explain(&error));
            self.registry.parse_measurement(text).map_err(explain)
        };
        match *values {
            [] => Ok(None),
            [base] => PerUnitBase::new(read(base)?).map(Some).map_err(|error| format!("in {option}: {error}")),
            [first, second] => {
                let (first, second) = (read(first)?, read(second)?);
                match PerUnitBase::power_system(first, second).or(PerUnitBase::power_system(second, first)) {
                    Ok(base) => Ok(Some(base)),
                    Err(_) => Err(format!("the two values of {option} must be a power and a voltage, neither zero")),
                }
            }
            _ => Err(format!("{option} takes one base value, or a power and a voltage")),
        }
    }

    /// Converts `measurement` to `target`, which is a unit, or `*` or `<base>` for SI base units.
    pub fn convert<'a>(&'a self, measurement: &'a str, target: &'a str) -> Result<Answer<'a>, Failure<'a>> {
        let source =
            self.registry.parse_uncertain(measurement).map_err(self.unreadable(Field::Measurement, measurement))?;
        let target_text = Some(target.trim()).filter(|text| !matches!(*text, "*" | "<base>"));
        let target = match target_text {
            Some(_) => self.registry.parse_unit(target).map_err(self.unreadable(Field::Target, target))?,
            None => source.unit().to_base(),
        };
        let refused = |error| Failure::refused(self, error, target_text);
        let converter = self.converter(source.unit(), target).map_err(refused)?;
        let value = converter.try_apply(source.value()).map_err(refused)?;
        Ok(Answer { calculator: self, source, target, target_text, converter, value })
    }

    pub fn unreadable<'a>(&'a self, field: Field, text: &'a str) -> impl Fn(ParseError) -> Failure<'a> {
        move |error| Failure::unreadable(self, error, field, text)
    }

    fn converter(&self, from: PreciseUnit, to: PreciseUnit) -> Result<Converter, ConvertError> {
        // A base that was given is never passed over for an assumed one.
        match self.bases.filter(|_| from.is_per_unit() || to.is_per_unit()) {
            Some((base, Some(to_base))) => Converter::between_bases(from, base, to, to_base),
            Some((base, None)) => Converter::per_unit(from, to, base),
            None if self.strict => Converter::new(from, to),
            None => Converter::assuming(from, to),
        }
    }

    /// `value` as the registry writes it.
    pub fn write(&self, value: impl Writable, charset: Charset) -> String {
        match charset {
            Charset::Ascii => format!("{}", self.registry.display(value)),
            Charset::Unicode => format!("{:#}", self.registry.display(value)),
        }
    }

    /// `value` in `style`, if the style can express it.
    pub fn write_in(&self, value: impl Writable, style: Style) -> Option<String> {
        Some(format!("{}", self.registry.display(value).style(style).ok()?))
    }
}
