//! The arguments `assume` and `via`, which let a conversion reach another kind of quantity.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use units::{Converter, PreciseUnit};

use crate::arguments::numbers::is_list_or_tuple;
use crate::errors::OrRaise;
use crate::objects::registry::{Amount, Registry};
use crate::objects::values::Measurement;

/// What a conversion may rely on besides the two units.
pub enum Route {
    Direct,
    /// An assumption, such as standard gravity.
    Assuming,
    /// Facts that the caller gives, such as a density.
    Via(Vec<Amount>),
}

impl Route {
    /// `via` is one fact or a list of them, each a measurement or a text that `registry` reads.
    #[inline]
    pub fn of(registry: &Py<Registry>, assume: bool, via: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let read = |fact: &Bound<'_, PyAny>| Measurement::read(fact, registry).map(|fact| fact.amount);
        match via {
            None => Ok(if assume { Self::Assuming } else { Self::Direct }),
            Some(_) if assume => {
                Err(PyValueError::new_err("pass either assume= or via=; standard gravity is via='[g0]'"))
            }
            Some(facts) if is_list_or_tuple(facts) => {
                facts.try_iter()?.map(|fact| read(&fact?)).collect::<PyResult<_>>().map(Self::Via)
            }
            Some(fact) => Ok(Self::Via(vec![read(fact)?])),
        }
    }

    #[inline]
    pub fn converter(&self, from: PreciseUnit, to: PreciseUnit) -> Result<Converter, units::ConvertError> {
        match self {
            Self::Direct => Converter::new(from, to),
            Self::Assuming => Converter::assuming(from, to),
            Self::Via(facts) => Converter::via(from, to, facts),
        }
    }

    #[inline]
    pub fn convert(&self, amount: Amount, to: PreciseUnit) -> PyResult<Amount> {
        if let Self::Direct = self {
            return amount.convert_to(to).or_raise();
        }
        let converter = self.converter(amount.unit(), to).or_raise()?;
        let uncertainty = converter.apply_to_uncertainty(amount.value(), amount.uncertainty());
        Ok(Amount::new(converter.try_apply(amount.value()).or_raise()?, uncertainty, to))
    }
}
