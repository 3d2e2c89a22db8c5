//! Words after a unit that are not further units: `Mt CO2/yr`, `mg/L as N`, `kJ/kg dry air`, `230 V ac`.
//!
//! A substance becomes the unit's commodity, so that two of them do not convert. Any other remark is dropped.

use crate::model::commodity::Commodity;
use crate::model::dimension::{Base, UnitData};
use crate::model::{Domain, ExactUnit};
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::options::Syntax;
use crate::read::parser::{Parser, Step};
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::text::short_text::ShortText;
use crate::read::unit::expression::Expression;
use crate::read::unit::formula::{ChemicalFormula, formula, from_subscript, is_element};
use crate::read::value::exponent::{self, Exponent};
use crate::read::word::lookup;
use crate::tables::vocabulary::Keyword;

const LENGTH: UnitData = UnitData::from_base(Base::Meter);
const MASS: UnitData = UnitData::from_base(Base::Kilogram);
const VOLUME: UnitData = UnitData::from_powers(&[(Base::Meter, 3)]);

/// What a listed remark says, which decides the units that it can follow.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Topic {
    /// The kind of supply, after volts, amperes or watts. Anywhere else `ac` is the acre.
    Supply,
    /// How a signal was averaged, after any unit.
    Average,
    /// What a share is taken of, after a pure number.
    Share,
    /// What a mass or a volume is of. It is the commodity of the factor that it follows.
    Basis,
}

/// A longer remark comes before one that it starts with. Letter case makes no difference, unless it has capitals.
const REMARKS: [(&str, Topic); 23] = [
    ("ac", Topic::Supply),
    ("dc", Topic::Supply),
    ("rms", Topic::Average),
    ("volume", Topic::Share),
    ("vol", Topic::Share),
    ("weight", Topic::Share),
    ("wt", Topic::Share),
    ("mass", Topic::Share),
    ("area", Topic::Share),
    ("molar", Topic::Share),
    ("mol", Topic::Share),
    ("dry air", Topic::Basis),
    ("dry matter", Topic::Basis),
    ("dry weight", Topic::Basis),
    ("body weight", Topic::Basis),
    ("creatinine", Topic::Basis),
    ("DM", Topic::Basis),
    ("TS", Topic::Basis),
    ("dw", Topic::Basis),
    ("fw", Topic::Basis),
    ("ww", Topic::Basis),
    ("bw", Topic::Basis),
    ("water", Topic::Basis),
];

/// Whether `spelling`, which is a unit, could also start a remark on something other than a pure number.
///
/// Few can, and asking this first keeps products such as `kg m-2` quick.
#[inline]
pub(crate) fn could_start_remark(spelling: &[u8]) -> bool {
    match spelling {
        [b'a' | b'A', b's'] | [b'a' | b'A' | b'd' | b'D', b'c' | b'C'] | [b'r' | b'R', _, b's' | b'S'] => true,
        [b'A'..=b'Z', b'a'..=b'z'] => is_element(spelling),
        [b'A'..=b'Z', rest @ ..] => !rest.iter().all(u8::is_ascii_lowercase),
        _ => false,
    }
}

/// What a remark adds to the unit.
enum Remark {
    Dropped,
    /// A commodity of the last factor.
    Basis(Commodity),
    /// A commodity of the amount that is measured, wherever it is written: `mg/L NO3` is `mg NO3/L`.
    Substance(Commodity),
}

impl Parser<'_> {
    /// Whether the word that is next is a unit or `per`, and can be no remark, after a factor of `last`.
    #[inline]
    pub(crate) fn at_known_word(&mut self, last: UnitData) -> bool {
        let token = self.token_at(self.cursor.at);
        let has_count = matches!(self.cursor.rest(), [b'A'..=b'Z', b'0'..=b'9' | 0x80.., ..]);
        let is_known = token.data().is_some() || token.keyword() == Some(Keyword::Per);
        is_known && last != UnitData::ONE && !has_count && !could_start_remark(self.cursor.ascii_word())
    }

    /// Reads a remark on `expression`, whose last factor is of `last`, if one is next. It may be in brackets.
    #[inline(never)]
    pub(crate) fn remark(&mut self, expression: &mut Expression, last: UnitData) -> Result<Step, Fault> {
        let start = self.cursor.at;
        let mut next = self.cursor;
        let closer = [*b"()", *b"[]"].into_iter().find_map(|[opener, closer]| next.eat(opener).then_some(closer));
        if !next.peek().is_ascii_alphabetic() || self.reader.options.strict_si || self.at_user_unit(next.at) {
            return Ok(Step::Absent);
        }
        let remark = match listed_remark(&mut next, expression, last, self.reader.options.domain) {
            // Square brackets hold constants, and `[Na]` is Avogadro's.
            None if closer != Some(b']') => self.substance(&mut next, expression, last).map(Remark::Substance),
            listed => listed,
        };
        let is_whole = closer.is_none_or(|closer| next.eat(closer)) && !at_power(next);
        let Some(remark) = remark.filter(|_| is_whole) else { return Ok(Step::Absent) };
        self.cursor = next;
        let (mark, is_below) = match remark {
            Remark::Dropped => return Ok(Step::Read),
            // There is room for one commodity, and in `g H2O/kg dry air` that is the water.
            Remark::Basis(_) if expression.product.has_mark() => return Ok(Step::Read),
            Remark::Basis(mark) => (mark, expression.last_is_below),
            Remark::Substance(mark) => {
                // `kWh/kg H2` is per kilogram of hydrogen, and so is `kg H2O/kg H2`.
                let is_taken = !is_amount(expression.numerator()) || expression.product.has_mark();
                (mark, expression.last_is_below && is_taken && (last == LENGTH || is_amount(last)))
            }
        };
        self.require(Syntax::Commodities, start)?;
        if at_equivalent(next) || is_misread_before_substance(expression.numerator()) {
            return Err(self.cursor.fault_since(expression.last_name.unwrap_or(start), ParseErrorKind::AmbiguousUnit));
        }
        self.mark(expression, mark, Exponent::whole(if is_below { -1 } else { 1 }), start).and(Ok(Step::Read))
    }

    /// Reads `CO2`, `as N` or `NO3 as N`, if that is next. In the last it is the nitrogen that is weighed.
    fn substance(&mut self, cursor: &mut Cursor<'_>, expression: &Expression, last: UnitData) -> Option<Commodity> {
        let start = *cursor;
        let found = formula(cursor);
        let mut reported = cursor.past_spaces();
        if reported.eat_text("as") && !reported.peek().is_ascii_lowercase() {
            let name = reported.past_spaces();
            let mut end = name;
            if formula(&mut end).is_none() && !self.is_english_word(name.ascii_word()) {
                end.at += name.ascii_word().len();
            }
            if end.at > name.at && !is_letter(end.peek()) {
                *cursor = end;
                return self.substance_named(end.since(name.at));
            }
        }
        let name = cursor.since(start.at);
        let is_substance = found? == ChemicalFormula::Compound || {
            // Nobody multiplies a mass by petabits (`Pb`) or square henries (`H2`), but `kg N` and `kg K` are products.
            let is_unlikely_factor = matches!(name, "H2" | "N2") || start.ascii_word().len() > 1;
            let is_share = last == UnitData::ONE && expression.product.is_share() && expression.last_name.is_some();
            let has_amount = is_amount(expression.numerator()) || is_amount(last) || name == "H2";
            let is_last = cursor.past_spaces().peek() == class::END;
            !self.is_english_word(start.ascii_word()) || is_unlikely_factor && (has_amount || is_share && is_last)
        };
        if is_substance { self.substance_named(name) } else { None }
    }

    /// Other languages are left out, so that the feature that adds them changes no meaning.
    fn is_english_word(&self, spelling: &[u8]) -> bool {
        lookup::built_in(spelling, &self.reader.options).is_some()
    }

    /// The commodity that a formula names, whether its digits are subscripts or not.
    #[inline(never)]
    fn substance_named(&self, formula: &str) -> Option<Commodity> {
        let mut name = ShortText::<24>::EMPTY;
        for character in formula.chars() {
            name.push_char(from_subscript(character).unwrap_or(character))?;
        }
        Some(self.commodity_named(name.as_str()))
    }

    /// Reads the word at `start` into `unit`, if it is a mass with a compound run on to it, as `tCO2` is.
    #[inline(never)]
    pub(crate) fn mass_with_formula(&mut self, start: usize, unit: &mut ExactUnit) -> Option<()> {
        let mut name = self.cursor.moved_to(start + 1);
        name.at += usize::from(name.peek().is_ascii_lowercase());
        let symbol = self.look_up(name.since(start))?;
        let mut end = name;
        // Letters alone, as in `kgCO`, are too like a slip.
        let is_compound = formula(&mut end)? == ChemicalFormula::Compound
            && end.at > name.at + name.ascii_word().len()
            && !at_equivalent(end);
        if !(is_compound && self.reader.options.allows(Syntax::Commodities) && symbol.write_unit(unit)) {
            return None;
        }
        unit.mark = self.substance_named(end.since(name.at))?;
        self.cursor = end;
        (unit.data == MASS).then_some(())
    }
}

/// Whether `eq` or `equivalent` is next. A `lb CO2 eq` is no pound of the gas itself.
fn at_equivalent(cursor: Cursor<'_>) -> bool {
    matches!(past_joiners(cursor).ascii_word(), [b'e'] | [b'e' | b'E', b'q' | b'Q', ..])
}

/// Reads one of the [`REMARKS`], if it is next and can follow what has been read.
fn listed_remark(cursor: &mut Cursor<'_>, expression: &Expression, last: UnitData, domain: Domain) -> Option<Remark> {
    const POWER: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, 2), (Base::Second, -3)]);
    let mut start = *cursor;
    if start.eat_text("by ") {
        start.skip_spaces();
    }
    let initial = start.peek().to_ascii_lowercase();
    let mut remarks = REMARKS.iter().filter(|remark| remark.0.as_bytes()[0].to_ascii_lowercase() == initial);
    let (name, topic, end) = remarks.find_map(|&(name, topic)| Some((name, topic, after_words(start, name)?)))?;
    let fits = match topic {
        Topic::Supply => last.without_flags() == POWER || !last.power(Base::Ampere).is_zero(),
        Topic::Average => true,
        Topic::Share => {
            let is_last = matches!(end.past_spaces().peek(), class::END | b')' | b']');
            last == UnitData::ONE && expression.product.is_share() && is_last
        }
        // `KG DM` could hold decimeters.
        Topic::Basis if name == "DM" && !expression.last_is_below => matches!(domain, Domain::Climate | Domain::All),
        Topic::Basis => last == LENGTH || is_amount(last),
    };
    if !fits {
        return None;
    }
    *cursor = end;
    Some(if topic == Topic::Basis { Remark::Basis(Commodity::from_name(name)) } else { Remark::Dropped })
}

/// The position after `words`, if they are next. Between them may stand spaces, hyphens, underscores or nothing.
fn after_words<'a>(mut cursor: Cursor<'a>, words: &str) -> Option<Cursor<'a>> {
    for letter in words.bytes() {
        if letter == b' ' {
            cursor = past_joiners(cursor);
        } else if !(cursor.eat(letter) || cursor.eat(letter.to_ascii_uppercase())) {
            return None;
        }
    }
    (!is_letter(cursor.peek())).then_some(cursor)
}

pub(crate) fn past_joiners(mut cursor: Cursor<'_>) -> Cursor<'_> {
    while matches!(cursor.peek(), b' ' | b'_' | b'-') {
        cursor.bump();
    }
    cursor
}

/// Whether a power is next, which only a unit takes: `W ac-1` is watts per acre.
fn at_power(mut cursor: Cursor<'_>) -> bool {
    exponent::bare(&mut cursor).is_some() || !matches!(exponent::explicit(&mut cursor), Ok(None))
}

/// Whether a substance shows that the unit before it, which has these bases, was meant as another: `mil H2O` is a
/// pressure, and `kt CO2`, `MT CO2` and `N HCl` have no knots, megateslas or newtons.
fn is_misread_before_substance(data: UnitData) -> bool {
    const FORCE: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, 1), (Base::Second, -2)]);
    const SPEED: UnitData = UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]);
    const FLUX_DENSITY: UnitData =
        UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Second, -2), (Base::Ampere, -1)]);
    [LENGTH, SPEED, FLUX_DENSITY, FORCE].contains(&data)
}

/// Whether a unit with these bases says how much there is of a substance.
fn is_amount(data: UnitData) -> bool {
    [MASS, VOLUME, const { UnitData::from_base(Base::Mole) }].contains(&data.without_flags())
}
