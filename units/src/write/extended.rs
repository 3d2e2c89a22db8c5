//! The form of a typed value's unit, which may hold more than a run-time unit can.

use core::fmt;

use units_data::convert::is_arbitrary_decibel;
use units_data::model::commodity::{self, Commodity};
use units_data::model::dimension::{Base, UnitData, is_unflagged};
use units_data::tables::conventional::{Row, Stem};

use super::form::{Form, Name, Part, is_unshadowed};
use super::rotary::as_rotary;
use super::subject::Sealed;
use crate::typed::OwnPower;
use crate::unit::{PreciseUnit, multiplier};

/// A run-time unit, and what a type holds beside it.
#[derive(Clone, Copy)]
pub(crate) struct ExtendedUnit {
    /// All that a run-time unit has room for.
    pub unit: PreciseUnit,
    /// The kinds of the type, and then its bases made by `dimension!`.
    pub own: Option<OwnPower>,
    /// A bit for each kind that `unit` lacks, by its place in the list.
    pub left_out: u64,
}

/// A typed unit as the factors that are written by themselves, times a rest that the search finds a form for.
pub(super) struct Factored {
    pub rest: PreciseUnit,
    beside: Form<'static>,
    whole: ExtendedUnit,
}

impl ExtendedUnit {
    /// Whether a name for [`unit`](Self::unit) is sure to show every kind, so that it can be the type's label.
    pub const fn is_shown_by_name(&self) -> bool {
        let data = self.unit.data();
        let shows_kinds = match self.own {
            // The decibel, alone or as `dBi` and its like.
            Some(OwnPower { kind: Some(kind), .. }) if kind.data.is_equation() => true,
            Some(OwnPower { next: Some(OwnPower { kind: Some(_), .. }), .. }) => false,
            Some(OwnPower { kind: Some(kind), power, .. }) => {
                power == 1 && !is_unflagged(data) && (kind.data.is_number() || !data.is_number())
            }
            _ => true,
        };
        shows_kinds && self.left_out == 0 && self.unit.commodity().is_none()
    }

    /// The unit and power of each kind that [`unit`](Self::unit) lacks, or of each that it holds.
    fn kinds(self, is_left_out: bool) -> impl Iterator<Item = (PreciseUnit, i32)> + Clone {
        let kinds = OwnPower::all(self.own).filter_map(|base| Some((PreciseUnit::from_raw(base.kind?), base.power)));
        kinds.zip(0..).filter(move |(_, place)| (self.left_out >> place & 1 != 0) == is_left_out).map(|(kind, _)| kind)
    }

    /// The unit with each kind that its run-time form would hide as a factor of its own.
    ///
    /// A flag has no power, so `Gy/Bq` would come out as `Sv*s/count`, and `var^2` as `W^2`. An arbitrary unit below
    /// the line would have only its number, as in `EUR/CXCUN[2]`.
    pub(super) fn factored(self) -> Factored {
        let mut factored = self.undivided();
        let tagged = self.kinds(false).filter(|(kind, _)| is_tagged(kind.data()));
        let is_hidden = tagged.clone().next().is_some() && !shows(self.unit, tagged.clone());
        let hidden = tagged.filter(|_| is_hidden);
        for (kind, power) in hidden.clone() {
            // The per-unit flag does not cancel by itself.
            let rest = factored.rest.per(kind.pow(power));
            let data = if rest.is_equation() { rest.data() } else { rest.data().without_flags() };
            factored.rest = PreciseUnit::from_parts(rest.multiplier(), data, rest.commodity());
        }
        for (kind, power) in hidden.chain(self.kinds(true)).filter(|(kind, _)| !is_commodity(*kind)) {
            factored.put_beside(kind, power);
        }
        factored
    }

    /// The unit with all its kinds in the rest.
    pub(super) fn undivided(self) -> Factored {
        Factored { rest: self.unit, beside: Form::ONE, whole: self }
    }
}

impl Factored {
    /// Whether the rest is the whole unit.
    pub fn is_whole(&self) -> bool {
        self.beside.is_one() && !self.has_declared_base() && self.whole.left_out == 0
    }

    /// Whether the type has a base made by `dimension!`.
    pub fn has_declared_base(&self) -> bool {
        OwnPower::after_kinds(self.whole.own).is_some()
    }

    /// Writes `kind` as a factor of its own, in the unit that leaves the simplest rest: `MBq` in `MBq*h`.
    fn put_beside(&mut self, kind: PreciseUnit, power: i32) {
        let rows = Row::all().filter(|row| row.terms().len() == 1 && may_replace(row.data(), kind));
        let others = rows.map(|row| PreciseUnit::from_parts(row.size(), row.data(), Commodity::NONE));
        let candidates = others.map(|other| (other, self.rest.times(kind.per(other).pow(power))));
        let candidates = [(kind, self.rest)].into_iter().chain(candidates);
        let (kind, rest) = candidates.min_by_key(|(_, rest)| cost_as_factor(*rest)).unwrap_or((kind, self.rest));
        self.rest = rest;
        let form = kind.subject().form();
        self.beside.number *= multiplier::power(form.number, power);
        form.parts().iter().for_each(|part| self.beside.push(Part { halves: part.halves * power as i16, ..*part }));
    }

    /// The form of the whole unit.
    ///
    /// # Errors
    /// If there are more factors than a form holds.
    pub fn form(&self) -> Result<Form<'static>, fmt::Error> {
        if self.is_whole() {
            return Ok(as_rotary(self.rest.subject().form(), self.rest));
        }
        let declared = OwnPower::all(OwnPower::after_kinds(self.whole.own));
        let declared = declared.map(|base| Part::new(Name::User(base.symbol), 2 * base.power as i16));
        let rest = as_rotary(form_as_factor(self.rest), self.rest);
        // These come before the rest above the line, and after it below: `px*m/s` and `kg/(m^2*px)`.
        let own = self.beside.parts().iter().copied().chain(declared);
        let parts = own.clone().filter(|part| part.halves > 0).chain(rest.parts().iter().copied());
        let parts = parts.chain(own.filter(|part| part.halves < 0));
        let mut form = Form::ONE;
        form.number = self.beside.number * rest.number;
        parts.clone().for_each(|part| form.push(part));
        if form.parts().len() < parts.count() {
            return Err(fmt::Error);
        }
        if !self.rest.commodity().is_none() {
            form.attach(self.rest.commodity(), &is_unshadowed);
        }
        for (kind, power) in self.whole.kinds(true).filter(|(kind, _)| is_commodity(*kind)) {
            (0..power.abs()).for_each(|_| put_commodity(&mut form, commodity::power(kind.commodity(), power)));
        }
        if !form.bare_mark.is_none() && !form.parts().is_empty() {
            let mark = core::mem::take(&mut form.bare_mark);
            put_commodity(&mut form, mark);
        }
        Ok(form)
    }
}

/// Whether the form of `unit` has as many tagged units above and below the line as `kinds` do.
fn shows(unit: PreciseUnit, kinds: impl Iterator<Item = (PreciseUnit, i32)> + Clone) -> bool {
    let form = unit.subject().form();
    // A bare `eflag` or `iflag` shows no kind but itself.
    let has_bare_kind = kinds.clone().any(|(kind, _)| kind.data().is_number());
    let is_kind = |stem: Stem| is_tagged(stem.data()) && (has_bare_kind || !stem.data().is_number());
    let shown = form.parts().iter().filter(|part| matches!(part.name, Name::Listed(stem) if is_kind(stem)));
    [1, -1].into_iter().all(|side| {
        let halves = shown.clone().map(|part| (side * i32::from(part.halves)).max(0)).sum::<i32>();
        halves == kinds.clone().map(|(_, power)| (2 * side * power).max(0)).sum::<i32>()
    })
}

/// Whether `data` is tagged: it has a flag or an arbitrary unit. The arbitrary units of decibels are always written by name.
fn is_tagged(data: UnitData) -> bool {
    let is_arbitrary = data.custom_number().or(data.custom_count_number()).is_some() && !is_arbitrary_decibel(data);
    data.is_per_unit() || data.has_i_flag() || data.has_e_flag() || is_arbitrary
}

/// Whether a named unit with `data` is of the kind whose simplest unit is `kind`, as `kvarh` is of `var`.
fn may_replace(data: UnitData, kind: PreciseUnit) -> bool {
    let can_change = is_tagged(kind.data()) && !kind.is_per_unit() && data == data.without_origin();
    // Several kinds have the e flag, and only their bases tell them apart.
    let is_alike =
        if data.has_e_flag() { data == kind.data() } else { !data.is_number() && is_unflagged(data.per(kind.data())) };
    can_change && is_alike
}

/// Whether `kind` is a commodity, which has no unit of its own.
fn is_commodity(kind: PreciseUnit) -> bool {
    kind.data().is_number() && !kind.commodity().is_none()
}

/// Puts a commodity on a factor on its side of the line that has none, or else on the number one.
fn put_commodity(form: &mut Form<'_>, mark: Commodity) {
    let (mark, halves) = (mark.upright(), if mark.is_inverse() { -2 } else { 2 });
    let is_free = |part: &&mut Part<'_>| {
        let is_unit = matches!(part.name, Name::Listed(_)) && !part.is(Base::Currency);
        is_unit && part.mark.is_none() && (part.halves < 0) == (halves < 0)
    };
    match form.parts_mut().iter_mut().find(is_free) {
        Some(part) => part.mark = mark,
        None => form.push(Part { mark, ..Part::new(Name::Code("1"), halves) }),
    }
}

/// How odd `unit` looks beside other factors.
fn cost_as_factor(unit: PreciseUnit) -> u32 {
    let to_write = unit.subject().unit_to_write();
    if unit.data() == UnitData::ONE {
        return if to_write.tens_above(1.0) == Some(0) { 0 } else { u32::MAX };
    }
    let candidates = to_write.as_factor(true).into_iter().chain(to_write.named());
    candidates.map(|candidate| candidate.cost).min().unwrap_or(u32::MAX)
}

/// The form of `unit` beside other factors, without its mark. It is `px/s` and not `px*Hz`, and `0.01*px` and not `%*px`.
fn form_as_factor(unit: PreciseUnit) -> Form<'static> {
    let (mut form, to_write) = (Form::ONE, unit.subject().unit_to_write());
    if unit.data() == UnitData::ONE {
        form.number = if to_write.tens_above(1.0) == Some(0) { 1.0 } else { unit.multiplier() };
    } else {
        form.extend(&to_write.as_factor(false).filter(|one| one.terms.len() == 1).unwrap_or_else(|| to_write.choose()));
    }
    form
}
