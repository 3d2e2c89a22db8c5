//! The forms in `definitions/writing/conventions.txt`, and the named units that it leaves out.

use std::collections::BTreeSet;

use units_data::model::dimension::{Special, UnitData, Unpacked};
use units_data::tables::conventional::{Shape, Standing, Stem, Term};
use units_data::tables::vocabulary::{Meaning, Prefix, Word};

use crate::input::lexicon::{Entry, LEXICON};
use crate::input::source::{self, SourceLine};
use crate::input::spelling::Spelling;
use crate::input::value::Value;
use crate::output::commodities::CURRENCIES;

/// A form that people write, and the unit that it stands for.
#[derive(Clone)]
pub struct Convention {
    pub terms: Vec<Term>,
    pub size: f64,
    pub data: UnitData,
    pub standing: Standing,
}

impl Convention {
    pub fn shape(&self) -> Shape {
        Shape::of(self.terms.iter().map(|term| (LEXICON.value_of(entry(term.stem)).data.without_origin(), term.halves)))
    }
}

#[derive(Default)]
pub struct Conventions {
    /// The most usual first.
    pub forms: Vec<Convention>,
    /// Each with the number of its line, from zero.
    pub companions: Vec<(Convention, u32)>,
    /// For each common kind, the units that results are written in.
    pub results: Vec<Vec<Convention>>,
    named: BTreeSet<Stem>,
    numerals: BTreeSet<Stem>,
    fixed: BTreeSet<Stem>,
    unwritten: BTreeSet<Stem>,
}

impl Conventions {
    pub fn read() -> Self {
        let mut this = Self::default();
        let mut tier = 0;
        for line in source::file("writing/conventions") {
            let stems = |words: &str| words.split(' ').map(|word| term(word, &line).stem).collect::<Vec<_>>();
            if let Some(words) = line.directive("named") {
                this.named.extend(stems(words));
            } else if let Some(words) = line.directive("numeral") {
                this.numerals.extend(stems(words));
            } else if let Some(words) = line.directive("fixed") {
                this.fixed.extend(stems(words));
            } else if let Some(words) = line.directive("unwritten") {
                this.unwritten.extend(stems(words));
            } else if let Some(words) = line.directive("companions") {
                this.companions.extend(words.split(' ').map(|word| (form(&format!("1{word}"), &line), tier)));
                tier += 1;
            } else if let Some(words) = line.directive("results") {
                let units: Vec<_> = forms(words, &line).collect();
                if units.iter().any(|unit| unit.data != units[0].data) {
                    line.refuse("the units of one line must be of one kind");
                }
                this.results.push(units);
            } else {
                this.forms.extend(forms(&line.text, &line));
            }
        }
        this.add_rare_units();
        this
    }

    /// Adds each unit that no form lists alone, unless it is a round number of SI units or abbreviates a compound.
    fn add_rare_units(&mut self) {
        for stem in (0..LEXICON.unit_count as u16).map(Stem) {
            let (value, name) = (LEXICON.value_of(entry(stem)), entry(stem).names[0].text());
            let (size, data) = (value.to_f64(), value.data);
            let is_round = format!("{size:.1e}").parse() == Ok(size) && Unpacked::of(data).is_some_and(has_only_bases);
            let abbreviates = ["square ", "cubic "].iter().any(|word| name.starts_with(word))
                || (name.contains(" per ") && !data.is_number());
            let known = self.forms.iter().any(|form| form.terms.len() == 1 && (form.size, form.data) == (size, data));
            let usable = size.is_normal() && size > 0.0 && value.mark.is_none() && self.symbol(stem).is_ascii();
            if usable && !(is_round || abbreviates || known || self.unwritten.contains(&stem)) {
                let terms = vec![Term { stem, prefix: Prefix::NONE, halves: 2 }];
                self.forms.push(Convention { terms, size, data, standing: Standing::Rare });
            }
        }
    }

    fn spelling(&self, stem: Stem) -> Option<&'static Spelling> {
        let is_bare = |symbol: &&Spelling| symbol.prefix == Prefix::NONE && symbol.stem.is_ascii();
        entry(stem).symbols.iter().find(is_bare).filter(|_| !self.named.contains(&stem))
    }

    /// How the unit is written in ASCII.
    pub fn symbol(&self, stem: Stem) -> String {
        if self.numerals.contains(&stem) {
            return LEXICON.value_of(entry(stem)).to_f64().to_string();
        }
        self.spelling(stem).map_or_else(|| entry(stem).names[0].text(), |symbol| symbol.stem.clone())
    }

    /// Its usual symbol, if that is not ASCII.
    pub fn unicode(&self, stem: Stem) -> Option<&'static str> {
        let first = entry(stem).symbols.iter().find(|symbol| symbol.prefix == Prefix::NONE)?;
        (!first.stem.is_ascii()).then_some(&first.stem)
    }

    /// A bit for each of [`Prefix::all`] that the writer may put on the unit.
    pub fn prefixes(&self, stem: Stem) -> u32 {
        let Some(symbol) = self.spelling(stem).filter(|_| !self.fixed.contains(&stem)) else { return 0 };
        let value = LEXICON.value_of(entry(stem));
        let reads_back = |prefix: Prefix| {
            let text = format!("{}{}", prefix.symbol(), symbol.stem);
            let same = |word: Word| {
                (word.meaning(), word.prefix()) == (entry(stem).meaning, prefix)
                    || crate::input::lexicon::evaluate(&text).is_ok_and(|read| read == value.with_prefix(prefix))
            };
            !CURRENCIES.contains(&text) && LEXICON.resolve(&text).is_some_and(same)
        };
        let takes = |prefix: Prefix| Word(symbol.flags).with_prefix(prefix).is_some() && !value.data.is_equation();
        let indices = Prefix::all().enumerate().filter(|&(_, prefix)| takes(prefix) && reads_back(prefix));
        indices.fold(0, |bits, (index, _)| bits | 1 << index)
    }
}

fn has_only_bases(unit: Unpacked) -> bool {
    unit.flags.is_none() && unit.special == Special::None
}

fn entry(stem: Stem) -> &'static Entry {
    &LEXICON.units()[usize::from(stem.0)]
}

/// `km` or `s^2`.
pub fn term(text: &str, line: &SourceLine) -> Term {
    let (name, power) = text.split_once('^').unwrap_or((text, "1"));
    let word = LEXICON.resolve(name).unwrap_or_else(|| line.refuse(format!("`{name}` is no unit")));
    let index =
        word.meaning().0.checked_sub(Meaning::FIRST_UNIT).filter(|index| usize::from(*index) < LEXICON.unit_count);
    let stem = Stem(index.unwrap_or_else(|| line.refuse(format!("`{name}` is no unit"))));
    let power: f64 = power.parse().unwrap_or_else(|_| line.refuse(format!("`{power}` is no power")));
    Term { stem, prefix: word.prefix(), halves: (2.0 * power) as i16 }
}

fn forms(patterns: &str, line: &SourceLine) -> impl Iterator<Item = Convention> {
    patterns.split(' ').flat_map(choices).map(|text| form(&text, line))
}

/// `J/mol/K` or `1/s!`.
fn form(text: &str, line: &SourceLine) -> Convention {
    let standing = match text.matches('!').count() {
        0 => Standing::Usual,
        1 => Standing::OnePurpose,
        _ => Standing::AsListed,
    };
    let mut terms = Vec::new();
    for (index, group) in text.trim_end_matches('!').split('/').enumerate() {
        for factor in group.split('*').filter(|factor| *factor != "1") {
            let term = term(factor, line);
            terms.push(if index == 0 { term } else { Term { halves: -term.halves, ..term } });
        }
    }
    let value = match terms[..] {
        [lone @ Term { halves: 2, .. }] => LEXICON.value_of(entry(lone.stem)).with_prefix(lone.prefix),
        _ => terms.iter().map(step).reduce(|product, factor| product.times(&factor)).unwrap(),
    };
    if value.data.is_error() || !value.mark.is_none() {
        line.refuse(format!("`{text}` has a mark, or no encoding"));
    }
    Convention { terms, size: value.to_f64(), data: value.data, standing }
}

/// What `term` is worth in a compound, where a temperature has no origin.
fn step(term: &Term) -> Value {
    let unit = LEXICON.value_of(entry(term.stem)).with_prefix(term.prefix);
    let unit = Value { data: unit.data.without_origin(), ..unit };
    if term.halves % 2 == 0 { unit.pow((term.halves / 2).into()) } else { unit.sqrt().pow(term.halves.into()) }
}

/// Every way to take one choice from each pair of braces.
fn choices(pattern: &str) -> Vec<String> {
    let Some((before, rest)) = pattern.split_once('{') else { return vec![pattern.into()] };
    let (options, after) = rest.split_once('}').expect("a brace is not closed");
    options.split(',').flat_map(|option| choices(&format!("{before}{option}{after}"))).collect()
}

#[test]
fn braces_multiply_out_in_order() {
    assert_eq!(choices("{,k}W/{m,cm}^2"), ["W/m^2", "W/cm^2", "kW/m^2", "kW/cm^2"]);
}
