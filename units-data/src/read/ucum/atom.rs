//! The prefixes on the atoms of UCUM.

use crate::model::ExactUnit;
use crate::model::dimension::{Special, UnitData, Unpacked, equation};
use crate::read::fault::ParseErrorKind;
use crate::tables::ucum::{self, Algebra, Atom};
use crate::tables::vocabulary::Prefix;

/// The longest prefix and the longest atom together, with room to spare.
const LONGEST_SYMBOL: usize = 20;

/// The case-insensitive prefixes that are not a case-sensitive one of their own in capitals.
const CASELESS_PREFIXES: [(&str, &str); 13] = [
    ("MA", "M"),
    ("GA", "G"),
    ("TR", "T"),
    ("PT", "P"),
    ("EX", "E"),
    ("ZA", "Z"),
    ("YA", "Y"),
    ("ZO", "z"),
    ("YO", "y"),
    ("KIB", "Ki"),
    ("MIB", "Mi"),
    ("GIB", "Gi"),
    ("TIB", "Ti"),
];

/// The atom that `symbol` spells, and the prefix on it.
pub(super) fn split(symbol: &str, case_insensitive: bool) -> Option<(Prefix, &'static Atom)> {
    if !case_insensitive {
        return split_by(symbol, ucum::by_code, prefix);
    }
    let mut buffer = [0; LONGEST_SYMBOL];
    let capitals = buffer.get_mut(..symbol.len())?;
    capitals.copy_from_slice(symbol.as_bytes());
    capitals.make_ascii_uppercase();
    split_by(str::from_utf8(capitals).ok()?, ucum::by_caseless_code, caseless_prefix)
}

fn split_by(
    symbol: &str,
    find: fn(&str) -> Option<&'static Atom>,
    prefix: fn(&str) -> Option<Prefix>,
) -> Option<(Prefix, &'static Atom)> {
    if let Some(atom) = find(symbol) {
        return Some((Prefix::NONE, atom));
    }
    (1..=3).find_map(|length| {
        let (head, rest) = symbol.split_at_checked(length)?;
        let (prefix, atom) = (prefix(head)?, find(rest)?);
        atom.metric.then_some((prefix, atom))
    })
}

/// UCUM has the prefixes from yocto to yotta, and from kibi to tebi.
fn prefix(symbol: &str) -> Option<Prefix> {
    let prefix = match symbol.as_bytes() {
        [letter] => Prefix::of_letter(*letter)?,
        b"da" | [b'K' | b'M' | b'G' | b'T', b'i'] => return Prefix::of_two_bytes(symbol.as_bytes()),
        _ => return None,
    };
    (prefix.exponent().abs() <= 24).then_some(prefix)
}

fn caseless_prefix(capitals: &str) -> Option<Prefix> {
    match capitals.as_bytes() {
        [letter @ (b'A' | b'F' | b'P' | b'N' | b'U' | b'M' | b'C' | b'D' | b'H' | b'K')] => {
            Prefix::of_letter(letter.to_ascii_lowercase())
        }
        b"DA" => Some(Prefix::DECA),
        _ => prefix(CASELESS_PREFIXES.iter().find(|(code, _)| *code == capitals)?.1),
    }
}

impl Atom {
    /// The unit with `prefix` on it.
    pub(super) fn with_prefix(&self, prefix: Prefix) -> Result<ExactUnit, ParseErrorKind> {
        let unit = self.unit();
        if prefix == Prefix::NONE {
            return Ok(unit);
        }
        // The multiplier of a level with a reference is that reference, so a prefix has to go into the formula.
        if let (-1, Some(data)) = (prefix.exponent(), as_decibel(unit.data)) {
            return Ok(ExactUnit { data, ..unit });
        }
        if self.algebra == Algebra::None {
            return Err(ParseErrorKind::Unrepresentable);
        }
        Ok(ExactUnit { factor: prefix.apply(&unit.factor), ..unit })
    }
}

/// The decibel with the same reference, if `data` is a bel.
fn as_decibel(data: UnitData) -> Option<UnitData> {
    let decibel = match data.equation_number()? {
        equation::BEL => equation::DECIBEL,
        equation::BEL_POWER => equation::DECIBEL_POWER,
        equation::BEL_AMPLITUDE => equation::DECIBEL_AMPLITUDE,
        _ => return None,
    };
    Some(Unpacked { special: Special::Equation(decibel), ..Unpacked::of(data)? }.pack())
}
