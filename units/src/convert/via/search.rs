//! Finding the powers of the facts that lead from one unit to another.

use units_data::convert::{Conversion, ConvertErrorKind};

use super::combination::{Combination, MOST_FACTORS};
use crate::convert::error::ConvertError;
use crate::measurement::{AnyMeasurement, PreciseUncertainMeasurement};
use crate::unit::PreciseUnit;

/// A conversion, and the facts that went into it.
pub type Found = (Conversion, Combination);

/// The conversion from `from` to `to` with the fewest factors.
pub fn shortest<Fact: AnyMeasurement>(
    from: PreciseUnit,
    to: PreciseUnit,
    facts: &[Fact],
) -> Result<Found, ConvertError> {
    let mut search = Search { from, to, facts, keeps_commodity: false, found: None };
    for index in 0..facts.len() {
        search.check_fact(index)?;
    }
    for factors in 0..=most_factors(facts.len()) {
        search.try_all(false, Combination::NONE, 0, factors)?;
        if factors > 0 {
            search.try_all(true, Combination::NONE, 0, factors - 1)?;
        }
        if let Some(found) = search.found {
            return Ok(found);
        }
        // 30 psig over a density could be the head above the air's pressure, or above a vacuum.
        if !is_amount(from) || !is_amount(to) {
            let is_valid = from.is_valid() && to.is_valid();
            let kind = if is_valid { ConvertErrorKind::PointArithmetic } else { ConvertErrorKind::InvalidUnit };
            return Err(ConvertError::new(kind, from, to));
        }
    }
    Err(ConvertError::new(ConvertErrorKind::FactsDoNotFit, from, to))
}

/// A long list of facts, such as a table of exchange rates, has too many long products to try them all.
#[inline]
fn most_factors(facts: usize) -> i32 {
    match facts {
        ..=8 => MOST_FACTORS as i32,
        9..=16 => 4,
        17..=40 => 3,
        _ => 2,
    }
}

/// Whether values in `unit` can be multiplied, which points and levels cannot.
#[inline]
fn is_amount(unit: PreciseUnit) -> bool {
    PreciseUncertainMeasurement::new(1.0, 0.0, unit).as_unit().is_valid()
}

struct Search<'a, Fact> {
    from: PreciseUnit,
    to: PreciseUnit,
    facts: &'a [Fact],
    /// Whether a fact changes nothing but the commodity, as `3 kg CO2/kg` does. It would never be used if kilograms
    /// still converted to kilograms of CO2 without it.
    keeps_commodity: bool,
    found: Option<Found>,
}

impl<Fact: AnyMeasurement> Search<'_, Fact> {
    fn fact(&self, index: usize) -> PreciseUncertainMeasurement {
        self.facts[index].into()
    }

    fn check_fact(&mut self, index: usize) -> Result<(), ConvertError> {
        let fact = self.fact(index);
        let unit = fact.unit();
        let is_number = unit.data().is_number();
        self.keeps_commodity |= is_number && !unit.commodity().is_counted();
        if fact.is_valid() && !is_amount(unit) {
            Err(ConvertError::new(ConvertErrorKind::PointArithmetic, unit, self.to))
        } else if !fact.is_valid()
            || !fact.as_unit().multiplier().is_normal()
            || (is_number && unit.commodity().is_none())
        {
            // No unit says whether to multiply or to divide by a pure number, such as an efficiency.
            Err(ConvertError::new(ConvertErrorKind::UnusableFact, unit, self.to))
        } else {
            Ok(())
        }
    }

    /// Tries each way to add `factors` more factors to `chosen`, from the facts at `first` and after.
    fn try_all(
        &mut self,
        is_reciprocal: bool,
        chosen: Combination,
        first: usize,
        factors: i32,
    ) -> Result<(), ConvertError> {
        if factors == 0 {
            return self.conversion(is_reciprocal, chosen).map_or(Ok(()), |conversion| self.keep(conversion, chosen));
        }
        for index in first..self.facts.len() {
            for power in (-factors..=factors).filter(|power| *power != 0) {
                self.try_all(is_reciprocal, chosen.with(index, power), index + 1, factors - power.abs())?;
            }
        }
        Ok(())
    }

    fn conversion(&self, is_reciprocal: bool, chosen: Combination) -> Option<Conversion> {
        let product = self.product(if is_reciprocal { self.from.inv() } else { self.from }, chosen)?;
        if self.keeps_commodity && product.commodity() != self.to.commodity() {
            return None;
        }
        if !is_reciprocal {
            return Conversion::strict(product.to_raw(), self.to.to_raw()).ok();
        }
        // The result is one over the value times a ratio, and that ratio converts the other way.
        match Conversion::strict(self.to.to_raw(), product.to_raw()) {
            Ok(Conversion::Linear(ratio)) => Some(Conversion::Reciprocal(ratio)),
            _ => None,
        }
    }

    /// `unit` times the chosen powers, if a unit can stand for that.
    fn product(&self, mut unit: PreciseUnit, chosen: Combination) -> Option<PreciseUnit> {
        let mut pending = [None; MOST_FACTORS];
        for (slot, power) in pending.iter_mut().zip(chosen.powers()) {
            *slot = Some(power);
        }
        // A unit has room for two currencies, so USD times JPY/EUR must wait until USD/EUR has divided it.
        for _ in chosen.powers() {
            unit = pending.iter_mut().find_map(|slot| {
                let (index, power) = (*slot)?;
                let factor = self.fact(index).as_unit().pow(power.abs());
                let product = if power > 0 { unit.times(factor) } else { unit.per(factor) };
                slot.take_if(|_| product.is_valid()).map(|_| product)
            })?;
        }
        Some(unit)
    }

    fn keep(&mut self, conversion: Conversion, chosen: Combination) -> Result<(), ConvertError> {
        let Some((earlier, _)) = self.found else {
            let share = |(index, power)| f64::from(power) * self.fact(index).fractional_uncertainty();
            let mut combination = chosen;
            combination.uncertainty = chosen.powers().map(share).fold(0.0, libm::hypot);
            self.found = Some((conversion, combination));
            return Ok(());
        };
        // Two values tell a product from a reciprocal, which may agree on one.
        let agree = |value| (conversion.apply(value) / earlier.apply(value) - 1.0).abs() <= PreciseUnit::TOLERANCE;
        match agree(1.0) && agree(2.0) {
            true => Ok(()),
            false => Err(ConvertError::new(ConvertErrorKind::FactsDisagree, self.from, self.to)),
        }
    }
}
