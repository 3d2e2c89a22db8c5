//! Planning a conversion with an equation unit on one side or both.

use super::assumption::{Assumption, Assumptions};
use super::bases::Restating;
use super::conversion::{Conversion, Planned, scaled};
use super::curve::{Curve, MPH, decibels_in};
use super::formula::Formula;
use super::refusal::ConvertErrorKind;
use super::shifted::Shifted;
use crate::model::dimension::{Base, Special, equation};
use crate::number::scaling::Scaling;

/// No base is dropped here: a slope of 5 % is not the number 0.04996, though its angle is that many radians.
pub(super) const fn by_formula(
    mut from: Restating,
    mut to: Restating,
    origins: (f64, f64),
    assumed: &mut Assumptions,
) -> Planned {
    state_reference(&mut from);
    state_reference(&mut to);
    share_water(&mut from, &to);
    share_water(&mut to, &from);
    if !from.has_bases_of(&to) {
        return Err(ConvertErrorKind::Mismatch);
    }
    if let (Special::Equation(source), Special::Equation(target)) = (from.unit.special, to.unit.special) {
        if equation::is_linear(source) && equation::is_linear(target) {
            return scaled(from.size * decibels_in(source), to.size * decibels_in(target), origins);
        }
        if source == target && Scaling::between(from.size, to.size).apply(1.0) == 1.0 {
            return Ok(Conversion::IDENTITY);
        }
    }
    let (Some((source, from_size)), Some((target, to_size))) = (curve(&from, &to, assumed), curve(&to, &from, assumed))
    else {
        return Err(ConvertErrorKind::Mismatch);
    };
    if !(from_size / to_size).is_normal() {
        return Err(ConvertErrorKind::OutOfRange);
    }
    let between = Shifted::between(from_size, origins.0, to_size, origins.1);
    Ok(Conversion::Formula(Formula { from: source, between, to: target }))
}

/// Adds the part of an equation unit's reference that its bits leave implied.
const fn state_reference(side: &mut Restating) {
    match side.unit.special {
        Special::Equation(equation::PRISM_DIOPTER) => side.unit.halves[Base::Radian as usize] = 2,
        Special::Equation(equation::SAFFIR_SIMPSON) => side.size *= MPH,
        _ => {}
    }
}

/// The API and Baumé scales are defined on the specific gravity against water at 60 °F. Beside one of them, `SG` is
/// taken against that water, and not against water at its densest.
const fn share_water(side: &mut Restating, scale: &Restating) {
    /// The size of `SG`, in kg/m³.
    const DENSEST_WATER: f64 = 999.972;
    let is_hydrometer = matches!(scale.unit.special, Special::Equation(equation::API_GRAVITY..=equation::BAUME_HEAVY));
    if is_hydrometer && matches!(side.unit.special, Special::None) && side.size == DENSEST_WATER {
        side.size = scale.size;
    }
}

/// Whether the bases of `side` can be the reference of equation `number`. Those of `dBm/Hz` are; those of `pH/min` or
/// `Sh/s` are not, since they are rates of the level itself, which the formula would get wrong.
const fn is_reference(number: u8, side: &Restating) -> bool {
    let [meter, kilogram, second, ..] = side.unit.halves;
    let mechanical = side.has_only(&[Base::Meter, Base::Kilogram, Base::Second]);
    // The patterns are in halves: (-6, 2, 0) is kg/m³, (2, 0, -2) is m/s and (4, 2, -4) is J.
    match number {
        equation::API_GRAVITY..=equation::BAUME_HEAVY => mechanical && matches!((meter, kilogram, second), (-6, 2, 0)),
        equation::SAFFIR_SIMPSON..=equation::FUJITA => mechanical && matches!((meter, kilogram, second), (2, 0, -2)),
        equation::MOMENT_MAGNITUDE.. => mechanical && matches!((meter, kilogram, second), (4, 2, -4)),
        equation::PRISM_DIOPTER => side.has_only(&[Base::Radian]),
        equation::NEG_LOG10..=equation::NEG_LOG50000 => second == 0,
        equation::BEL_POWER..=equation::DECIBEL_AMPLITUDE => true,
        // A logarithm with no reference is also a unit of information, so `Sh/s` is a data rate and no level above 1 Hz.
        _ => !mechanical || side.has_only(&[]) || meter > 0 || kilogram > 0 || second > 0,
    }
}

/// The formula of `side` and the size of its reference.
const fn curve(side: &Restating, other: &Restating, assumed: &mut Assumptions) -> Option<(Curve, f64)> {
    use equation::{BEL_AMPLITUDE, BEL_POWER, DECIBEL_AMPLITUDE, DECIBEL_POWER, NEPER, NEPER_AMPLITUDE, NEPER_POWER};

    let number = match side.unit.special {
        Special::None => return Some((Curve::Straight, side.size)),
        Special::Custom { .. } => return None,
        Special::Equation(number) => number,
    };
    if let Some(curve) = Curve::of(number) {
        return if is_reference(number, side) { Some((curve, side.size)) } else { None };
    }
    if !equation::is_linear(number) || !side.has_only(&[]) {
        return None;
    }
    let amplitude = match other.unit.special {
        Special::Equation(NEPER_AMPLITUDE | BEL_AMPLITUDE | DECIBEL_AMPLITUDE) => true,
        Special::Equation(NEPER_POWER | BEL_POWER | DECIBEL_POWER) => false,
        _ => {
            assumed.add(if number == NEPER { Assumption::AmplitudeRatio } else { Assumption::PowerRatio });
            number == NEPER
        }
    };
    Some((Curve::of_level(side.size * decibels_in(number), amplitude), 1.0))
}
