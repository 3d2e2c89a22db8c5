//! The table of the units that people choose in each system of measurement, and of the names that systems share.

use crate::committed::{File, HEADER};
use crate::input::lexicon::evaluate;
use crate::input::source::{self, SourceLine};

const SYSTEMS: [&str; 3] = ["metric", "us", "imperial"];

/// A unit in a line, such as `0.5 mi`.
#[derive(Clone)]
struct Choice {
    spelling: String,
    least: f64,
    multiplier: f64,
    data: u32,
}

/// The lines after one `@kind` or `@for`.
#[derive(Default)]
struct Block {
    /// The units after `@for`.
    given: Vec<Choice>,
    systems: [Vec<Choice>; 3],
    also: Vec<Choice>,
}

pub fn file() -> File {
    let (mut for_units, mut for_kinds) = (Vec::new(), Vec::new());
    for blocks in kinds() {
        let (whole_kind, exceptions) = blocks.split_first().expect("a kind starts with a block");
        for block in exceptions {
            let given = block.given.iter().map(|unit| format!("({:#x}, Some({:?}))", unit.data, unit.multiplier));
            for_units.push(row(given.collect(), block, whole_kind));
        }
        // The first unit of each line shows which bases the kind has. °C and °F differ in theirs.
        let firsts = whole_kind.systems.iter().filter_map(|units| units.first());
        let mut given: Vec<_> = firsts.map(|unit| unit.data).collect();
        given.extend(whole_kind.also.first().filter(|_| given.is_empty()).map(|unit| unit.data));
        given.dedup();
        if !given.is_empty() {
            let given = given.iter().map(|data| format!("({data:#x}, None)"));
            for_kinds.push(row(given.collect(), whole_kind, whole_kind));
        }
    }
    let rows = [for_units, for_kinds].concat();
    let namesakes: Vec<_> = source::file("namesakes").iter().map(namesakes_row).collect();
    let text = format!(
        "{HEADER}
use crate::tables::systems::{{Choice, Choices, Namesakes}};

const fn choice(spelling: &'static str, least: f64, multiplier: f64, data: u32) -> Choice {{
    Choice {{ spelling, least, multiplier, data }}
}}

/// The choices for certain units, and then those for whole kinds.
pub static CHOICES: [Choices; {}] = [\n{}];

/// The units whose names mean another size to many people.
pub static NAMESAKES: [Namesakes; {}] = [\n{}];\n",
        rows.len(),
        rows.concat(),
        namesakes.len(),
        namesakes.concat(),
    );
    File { path: "units-data/src/tables/generated/systems.rs", text }
}

fn row(given: Vec<String>, block: &Block, whole_kind: &Block) -> String {
    let choice = |unit: &Choice| {
        format!("choice({:?}, {:?}, {:?}, {:#x})", unit.spelling, unit.least, unit.multiplier, unit.data)
    };
    let system = |units: &Vec<Choice>| format!("&[{}]", units.iter().map(choice).collect::<Vec<_>>().join(", "));
    let mut usual = Vec::new();
    for Block { systems: [metric, us, _], also, .. } in [whole_kind, block] {
        for unit in metric.iter().chain(us).chain(also) {
            if !usual.contains(&&unit.spelling) {
                usual.push(&unit.spelling);
            }
        }
    }
    let (given, systems) = (given.join(", "), block.systems.each_ref().map(system).join(",\n            "));
    format!(
        "    Choices {{
        given: &[{given}],
        systems: [
            {systems},
        ],
        usual: &{usual:?},
    }},\n"
    )
}

fn namesakes_row(line: &SourceLine) -> String {
    let (unit, others, name) = line.columns();
    let Choice { multiplier, data, .. } = choices(unit, line)[0];
    let others: Vec<_> = others.split(", ").collect();
    format!("    Namesakes {{ name: {name:?}, others: &{others:?}, multiplier: {multiplier:?}, data: {data:#x} }},\n")
}

/// The blocks of each kind.
fn kinds() -> Vec<Vec<Block>> {
    let mut kinds: Vec<Vec<Block>> = Vec::new();
    for line in &source::file("systems") {
        if line.directive("kind").is_some() {
            kinds.push(vec![Block::default()]);
            continue;
        }
        let blocks = kinds.last_mut().unwrap_or_else(|| line.refuse("expected `@kind`"));
        if let Some(list) = line.directive("for") {
            blocks.push(Block { given: choices(list, line), ..Block::default() });
            continue;
        }
        let block = blocks.last_mut().expect("a kind starts with a block");
        let (names, list, _) = line.columns();
        let units = choices(list, line);
        for name in names.split(' ') {
            match SYSTEMS.iter().position(|system| *system == name) {
                Some(system) if is_rising(&units) => block.systems[system] = units.clone(),
                Some(_) => line.refuse("the units must be of one kind, smallest first"),
                None if name == "also" => block.also = units.clone(),
                None => line.refuse(format!("unknown system `{name}`")),
            }
        }
    }
    kinds
}

fn is_rising(units: &[Choice]) -> bool {
    units.is_sorted_by(|a, b| a.data == b.data && a.least * a.multiplier < b.least * b.multiplier)
}

fn choices(list: &str, line: &SourceLine) -> Vec<Choice> {
    let choice = |text: &str| {
        let with_least = text.split_once(' ').and_then(|(least, spelling)| Some((least.parse().ok()?, spelling)));
        let (least, spelling) = with_least.unwrap_or((1.0, text));
        // Mixed units, such as `ft,in`, are of the kind of their first.
        let first = spelling.split(',').next().unwrap_or(spelling);
        let value = evaluate(first).unwrap_or_else(|fault| line.refuse(fault));
        Choice { spelling: spelling.into(), least, multiplier: value.to_f64(), data: value.data.to_bits() }
    };
    list.split(", ").map(choice).collect()
}
