//! When a word after a unit says what is measured: `Mt CO2/yr`, `mg/L as N`, `kJ/kg dry air`, `U/mg protein`.
//!
//! What is measured becomes the unit's commodity, so that two of them do not convert. It never changes a size.

use super::Preceding;
use crate::model::Domain;
use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::{has_negative_power, peek_power};
use crate::read::options::Syntax;
use crate::read::syntax::operator::{Joiner, is_article};
use crate::read::syntax::remark::{self, Remark};
use crate::read::words::Cursor;
use crate::read::words::substance::{self, Formula, Stray, Substance};
use crate::tables::grammar::{AMOUNTS, ENERGIES, LENGTH, MEASURES, NOT_BEFORE_SUBSTANCE, PART, POWERS, VOLUME};
use crate::tables::vocabulary::{Keyword, Word};

/// What a remark does to the unit.
#[derive(Clone, Copy)]
pub(crate) enum Effect {
    Dropped,
    /// It multiplies by grams in a milliliter to this power.
    Density(i32),
    /// It is the commodity of the last factor, unless the unit turns out to have another: `g H2O/kg dry air`.
    Basis(Commodity),
    /// It is the commodity of the last factor.
    OfLast(Commodity),
    /// It is the commodity of the amount, wherever it is written: `mg/L NO3` is `mg NO3/L`.
    OfAmount(Commodity),
}

/// Reads the remark that is next, if it can follow the factors `before` it. It may stand in brackets.
#[inline(never)]
pub(crate) fn remark(at: &mut Cursor<'_>, joiner: Joiner, before: &Preceding) -> Result<Option<Effect>, Fault> {
    let (start, closer) = (*at, at.class().closer().filter(|closer| *closer != Class::CLOSE_BRACE));
    let first = if closer.is_some() { start.after() } else { start };
    if !substance::could_remark(first) || start.options().strict_si {
        return Ok(None);
    }
    let as_listed = remark::remark(first).and_then(|(found, after)| match found {
        // Square brackets hold constants, and `[Na]` is Avogadro's.
        Remark::Formula(_) | Remark::ReportedAs(_) if closer == Some(Class::CLOSE_SQUARE) => None,
        _ => Some((effect(found, after, joiner, before)?, after)),
    });
    let Some((effect, mut after)) =
        as_listed.or_else(|| cfg!(feature = "languages").then(|| any_words(start, joiner, before))?)
    else {
        return Ok(None);
    };
    // Only a unit takes a power: `W ac-1` is watts per acre.
    if closer.is_some_and(|closer| !after.eat(closer)) || peek_power(after).is_some() || has_negative_power(after) {
        return Ok(None);
    }
    *at = after;
    if !matches!(effect, Effect::Dropped | Effect::Density(_)) {
        after.require(Syntax::Commodities, start.start())?;
        if substance::is_equivalent(after) || NOT_BEFORE_SUBSTANCE.has(before.numerator()) {
            let name = before.last_name.map_or(start.token, |(name, _)| name);
            return Err(after.fault_since(name.span().start, ParseErrorKind::AmbiguousUnit));
        }
    }
    Ok(Some(effect))
}

/// What a remark does, if it fits the factors before it.
fn effect(remark: Remark<'_>, after: Cursor<'_>, joiner: Joiner, before: &Preceding) -> Option<Effect> {
    let last = before.last.without_flags();
    let is_share = || before.last == UnitData::ONE && before.product.is_share();
    let is_last = matches!(after.class(), Class::END | Class::CLOSE | Class::CLOSE_SQUARE);
    match remark {
        // Anywhere else `ac` is the acre.
        Remark::Supply => (POWERS.has(last) || !last.power(Base::Ampere).is_zero()).then_some(Effect::Dropped),
        Remark::Average => Some(Effect::Dropped),
        Remark::ShareOf => (is_last && is_share()).then_some(Effect::Dropped),
        Remark::MixingRatio(power) => {
            (before.last == UnitData::ONE && before.last_name.is_some()).then_some(Effect::Density(power))
        }
        // `KG DM` could hold decimeters.
        Remark::BasisOrUnit(basis) if before.last_power > 0 => {
            matches!(after.options().domain, Domain::Climate | Domain::All).then_some(Effect::Basis(basis))
        }
        Remark::Basis(basis) | Remark::BasisOrUnit(basis) => {
            could_be_amount(before.last).then_some(Effect::Basis(basis))
        }
        Remark::Carrier(carrier) => ENERGIES.has(last).then_some(Effect::Basis(carrier)),
        Remark::ReportedAs(commodity) => Some(owner(commodity, joiner, before)),
        Remark::Formula(found) => {
            is_substance(&found, before).then(|| Some(owner(found.commodity()?, joiner, before)))?
        }
    }
}

/// Whether a factor with these bases could say how much there is of a substance. A length could, once it is cubed.
fn could_be_amount(data: UnitData) -> bool {
    LENGTH.has(data) || AMOUNTS.has(data.without_flags())
}

/// Nobody multiplies a mass by petabits (`Pb`) or by square newtons (`N2`), but `kg N` and `kg K` are products.
fn is_substance(found: &Substance<'_>, before: &Preceding) -> bool {
    let has_amount = [before.numerator(), before.last].iter().any(|data| AMOUNTS.has(data.without_flags()));
    let is_share = || before.last == UnitData::ONE && before.product.is_share() && before.last_name.is_some();
    let is_unlikely_factor = || found.is_distinct && (has_amount || (is_share() && found.after.class() == Class::END));
    found.formula == Formula::Compound || !found.is_unit || found.is_fuel || is_unlikely_factor()
}

/// A substance after a divisor belongs to the amount (`mg/L NO3`), unless there is none or it has its own already:
/// `kWh/kg H2`, `kg H2O/kg H2`, `EUR/MWh H2`. The subscript of an energy is always its own: `kg/MWh_H2`.
fn owner(commodity: Commodity, joiner: Joiner, before: &Preceding) -> Effect {
    let has_mark = before.product.has_mark();
    let is_carried = joiner == Joiner::Underscore && ENERGIES.has(before.last);
    let is_taken = has_mark || is_carried || !AMOUNTS.has(before.numerator().without_flags());
    let could_own = could_be_amount(before.last) || has_mark || joiner == Joiner::Underscore;
    if before.last_power < 0 && is_taken && could_own { Effect::OfLast(commodity) } else { Effect::OfAmount(commodity) }
}

/// Any words that are no unit, and no slip away from one, say what is measured: `U/mg protein`, `t_clinker`,
/// `% recovery`. It takes the feature `languages` to know that a word is no unit. The rule holds only where they cannot change a size:
///
/// - They follow a measure of something. `mm mercury` is no length, and `5 USD Mio` is not five dollars.
/// - None is part of a unit's name, as in `ton long`, unless it follows a share, which has no other size.
/// - A proper name or a word as short as a symbol follows only a metric unit: `gallon Irish` and `oz_tr` have sizes of
///   their own. The short one has to be a subscript: `t_hbi`.
/// - No factor follows them, so that `kg pre day` is an error.
#[inline(never)]
fn any_words<'a>(at: Cursor<'a>, joiner: Joiner, before: &Preceding) -> Option<(Effect, Cursor<'a>)> {
    let (name, word) = before.last_name.filter(|_| joiner != Joiner::Nothing && !at.options().is_definition)?;
    let last = if before.last_power.abs() == 1 { before.last } else { before.last.pow(before.last_power.abs()) };
    // A `half` is a share too, but what follows it is a unit or a slip.
    let is_share = last == UnitData::ONE && before.product.is_share() && !at.on(name).is(PART);
    let is_of_quotient = || [last, before.numerator()].into_iter().any(|data| is_measure(data) || MEASURES.has(data));
    let is_measured = is_share || is_measure(last) || (before.last_power < 0 && is_of_quotient());
    let has_one_size = is_share || word.is_some_and(is_metric);
    // In `LB_FT`, where the first word has lost its case, the second is a unit too.
    let is_subscript = joiner == Joiner::Underscore && !word.is_some_and(|word| word.has(Word::GUESSED));
    let accepts = |stray| match stray {
        Stray::Sure => true,
        Stray::Proper => has_one_size,
        Stray::Short => has_one_size && is_subscript,
        Stray::Qualifier => is_share,
    };
    let after = (is_measured && name.class() == Class::WORD).then(|| remark::stray_words(at, accepts))??;
    let next = after.past_joiners();
    let is_divisor = || {
        matches!(next.keyword(), Some((Keyword::Per, _)))
            || is_article(next)
            || has_negative_power(next.on(next.name().after))
    };
    if after.touches(Class::OPEN_SQUARE) || (next.is_word() && !is_divisor()) {
        return None;
    }
    let commodity = substance::commodity_between(at, after);
    let is_dissolved = VOLUME.has(last) && joiner != Joiner::Underscore;
    Some((if is_dissolved { owner(commodity, joiner, before) } else { Effect::OfLast(commodity) }, after))
}

fn is_metric(word: Word) -> bool {
    word.has(Word::SMALL_PREFIXES) || word.unit().is_some_and(|unit| unit.factor.is_power_of_ten())
}

fn is_measure(data: UnitData) -> bool {
    let is_arbitrary = data.custom_number().or(data.custom_count_number()).is_some();
    is_arbitrary || AMOUNTS.has(data) || ENERGIES.has(data)
}
