//! Writing for a [`Registry`]: its users' units come first, and no symbol is used that it would misread.

use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;
use units_data::model::{Domain, RawUnit, commodity};
use units_data::read::Reader;
use units_data::tables::conventional::{Row, Signature, Term};

use super::buffer::Buffer;
use super::candidate::{Candidate, UnitToWrite, cost};
use super::form::{Form, Name, Part, is_unshadowed};
use super::named::{Setting, shift};
use super::style::Style;
use super::subject::{Subject, Writable};
use super::term_list::TermList;
use super::words::label;
use super::written::Written;
use crate::registry::Registry;
use crate::unit::PreciseUnit;
use crate::unit::multiplier::{agree, power};

/// The powers to which a user's unit is tried.
const POWERS: [i16; 6] = [1, -1, 2, -2, 3, -3];
/// How many of the latest users' units are also tried in pairs and in long compounds, which takes far more time.
const THOROUGH: usize = 64;
/// The cost of a user's unit. It is less than a built-in term costs, so it wins unless it makes the form longer.
const USER_TERM: u32 = cost::TERM - 2;

impl Registry {
    /// Prepares a unit or measurement to be written so that this registry reads it back.
    ///
    /// Users' units and commodity names come first, a symbol that has another meaning here gives way to the unit's
    /// name, and the decimal mark is this registry's. In the UCUM domain the style is UCUM wherever that can write
    /// the unit; otherwise it is ASCII until [`Written::style`] changes it.
    ///
    /// ```
    /// use units::{Domain, Registry, measure, unit};
    ///
    /// let mut kitchen = Registry::new().with_domain(Domain::Cooking);
    /// kitchen.define("scoop", unit!("70 mL"))?;
    /// assert_eq!(kitchen.display(unit!("70 mL/min")).to_string(), "scoop/min");
    /// assert_eq!(kitchen.display(measure!(3 "tesla")).to_string(), "3 tesla");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn display(&self, subject: impl Writable) -> Written<'_> {
        let ascii = Written::ascii(subject.subject(), Some(self));
        if self.reader().options.domain == Domain::Ucum { ascii.style(Style::Ucum).unwrap_or(ascii) } else { ascii }
    }

    pub(super) fn form(&self, subject: &Subject) -> Form<'_> {
        if !subject.unit.is_valid() {
            return subject.form();
        }
        let reader = self.reader();
        let accepts = |term| spelling(&reader, term).is_some();
        let to_write = UnitToWrite { accepts: Some(&accepts), ..subject.unit_to_write() };
        let built_in = UserCandidate { users: [None; 2], rest: self.choose(&to_write), mark: subject.unit.commodity() };
        let best = self.with_users_units(&to_write, built_in);

        let mut form = Form::ONE;
        best.users.into_iter().flatten().for_each(|part| form.push(part));
        form.extend(&best.rest);
        form.attach(best.mark, &|code| is_unshadowed(code) && means_the_usual(&reader, code));
        subject.shorten_number(&mut form);
        let named = best.mark.price_parts().map_or(best.mark, |(_, other)| other).upright();
        form.mark_name = self.user_commodity_name(named).map(|name| (named, name));
        for part in form.parts_mut() {
            if let Name::Listed(stem) = part.name {
                part.name = spelling(&reader, Term { stem, prefix: part.prefix, halves: 2 }).unwrap_or(part.name);
            }
        }
        form
    }

    /// Whether this registry writes `subject` in grays, which leaves no factor over.
    pub(super) fn is_dose(&self, subject: &Subject) -> bool {
        self.as_dose(&subject.unit_to_write()).is_some()
    }

    fn as_dose(&self, to_write: &UnitToWrite<'_>) -> Option<Candidate> {
        if self.domain() == Domain::Nuclear { in_grays(to_write) } else { None }
    }

    /// The form in built-in units. In the nuclear domain an energy per mass is a dose.
    fn choose(&self, to_write: &UnitToWrite<'_>) -> Candidate {
        self.as_dose(to_write).filter(|dose| to_write.can_spell(&dose.terms)).unwrap_or_else(|| to_write.choose())
    }

    /// The cheapest of `built_in` and the forms with one or two users' units.
    fn with_users_units<'a>(&'a self, to_write: &UnitToWrite<'_>, built_in: UserCandidate<'a>) -> UserCandidate<'a> {
        let whole = RawUnit { multiplier: to_write.size, data: to_write.data, mark: built_in.mark };
        let signature = to_write.signature();
        let listed = signature.and_then(|signature| to_write.listed(signature));
        let mut best = built_in;
        // A user's unit may replace one factor of a conventional form, but the others must stay. If a user calls the
        // kilometer `klick`, `km/h` becomes `klick/h`, but `kg/m^3` does not become `Mt/klick^3`.
        let keeps_convention = |rest: &Candidate| {
            listed.is_none_or(|row| rest.terms.iter().all(|term| row.terms().any(|own| own == *term)))
        };
        let mut offer = |users: [Option<Part<'a>>; 2], rest: Option<RawUnit>, may_be_long: bool| {
            let Some(unit) = rest else { return };
            let Some(rest) =
                simple_form(&UnitToWrite { size: unit.multiplier, data: unit.data, ..*to_write }, may_be_long)
            else {
                return;
            };
            let candidate = UserCandidate { users, rest, mark: unit.mark };
            if candidate.cost() < best.cost() && keeps_convention(&rest) {
                best = candidate;
            }
        };
        let is_simple = |(name, _): &(&str, PreciseUnit)| !is_compound(name);
        for (index, (name, unit)) in self.output_units().enumerate() {
            // A name such as `J/kg` is written only alone, since `m/J/kg` and `J/kg^2` would mean something else.
            if is_compound(name) {
                let rest = without(whole, unit, 1).filter(|rest| rest.data == UnitData::ONE);
                offer([Some(Part::new(Name::User(name), 2)), None], rest, false);
                continue;
            }
            let own = UnitToWrite { size: unit.multiplier(), data: unit.data(), ..*to_write }.signature();
            for exponent in POWERS {
                if index >= THOROUGH && !may_leave_a_row(signature, own, exponent) {
                    continue;
                }
                let first = Some(Part::new(Name::User(name), 2 * exponent));
                let rest = without(whole, unit, exponent);
                offer([first, None], rest, index < THOROUGH && exponent.abs() == 1);
                let Some(rest) = rest.filter(|_| index < THOROUGH && exponent.abs() == 1) else {
                    continue;
                };
                for (other_name, other) in self.output_units().take(index).filter(is_simple) {
                    for exponent in [1, -1] {
                        let second = Some(Part::new(Name::User(other_name), 2 * exponent));
                        offer([first, second], without(rest, other, exponent), false);
                    }
                }
            }
        }
        best
    }
}

/// Some users' units, times a built-in form, of a commodity.
#[derive(Clone, Copy)]
struct UserCandidate<'a> {
    users: [Option<Part<'a>>; 2],
    rest: Candidate,
    mark: Commodity,
}

impl UserCandidate<'_> {
    fn cost(&self) -> u32 {
        let users = self.users.iter().flatten().map(|part| USER_TERM + u32::from(part.halves != 2));
        users.sum::<u32>() + self.rest.cost + u32::from(!self.mark.is_none()) * cost::TERM
    }
}

/// Whether a row, or a pure number, might be left of `whole` without `unit` to the power `exponent`. This spares a
/// registry of many units nearly all the arithmetic.
fn may_leave_a_row(whole: Option<Signature>, unit: Option<Signature>, exponent: i16) -> bool {
    let (Some(whole), Some(unit)) = (whole, unit) else { return true };
    let rest = whole - Signature(unit.0.wrapping_mul(exponent as u32));
    rest.may_be_listed() || (-rest).may_be_listed()
}

/// The unit as a multiple of the gray, such as `mGy`, if it is one.
fn in_grays(to_write: &UnitToWrite<'_>) -> Option<Candidate> {
    let is_gray = |row: &Row| row.data() == to_write.data && row.terms().all(|term| term.stem.symbol() == "Gy");
    let gray = to_write.signature()?.rows().find(is_gray)?;
    let mut terms = TermList::of_row(gray);
    let penalty = shift(&mut terms, to_write.tens_above(gray.size())?, Setting::Unit)?;
    Some(Candidate::new(terms, penalty))
}

fn is_compound(name: &str) -> bool {
    name.contains(['/', '*', '^', '·'])
}

/// What is left of `whole` when `unit` to the power `exponent` is taken out, if putting it back gives `whole` again.
fn without(whole: RawUnit, unit: PreciseUnit, exponent: i16) -> Option<RawUnit> {
    let exponent = i32::from(exponent);
    let taken = unit.data().pow(exponent);
    let own_mark = commodity::power(unit.commodity(), exponent);
    let data = if taken == whole.data { UnitData::ONE } else { whole.data.per(taken) };
    let mark = match whole.mark {
        mark if own_mark.is_none() => mark,
        mark if mark == own_mark => Commodity::NONE,
        // A price per bag of cement leaves its currency.
        mark => {
            let (currency, other) = mark.price_parts()?;
            let left = PreciseUnit::from_raw(whole).mark_with(unit, -exponent, data).ok()?;
            [currency, other].into_iter().find(|&part| part == left)?
        }
    };
    let is_same = !data.is_error() && taken.times(data) == whole.data;
    is_same.then(|| RawUnit { multiplier: whole.multiplier / power(unit.multiplier(), exponent), data, mark })
}

/// The empty form, or one that may stand beside a user's unit.
fn simple_form(to_write: &UnitToWrite<'_>, may_be_long: bool) -> Option<Candidate> {
    if to_write.data == UnitData::ONE {
        return agree(to_write.size, 1.0, to_write.tolerance).then(|| Candidate::new(TermList::NONE, 0));
    }
    to_write.as_factor(may_be_long)
}

/// The symbol of `term` if `reader` gives that its usual meaning, or else its name if it does that.
fn spelling(reader: &Reader<'_>, term: Term) -> Option<Name<'static>> {
    [Name::Listed(term.stem), Name::Spelled(label(term.stem).name)].into_iter().find(|name| {
        let part = Part { prefix: term.prefix, ..Part::new(*name, 2) };
        [false, true].into_iter().all(|unicode| {
            Buffer::<96>::of(|out| part.write_symbol(out, unicode))
                .is_some_and(|text| means_the_usual(reader, text.as_str()))
        })
    })
}

fn means_the_usual(reader: &Reader<'_>, text: &str) -> bool {
    // A UCUM registry writes ASCII only for a unit that UCUM lacks, and could then read no spelling of it.
    reader.options.domain == Domain::Ucum
        || reader.unit(text).is_ok_and(|unit| Reader::STANDARD.unit(text).ok() == Some(unit))
}
