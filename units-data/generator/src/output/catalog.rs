//! The constants of `units::precise`, `units::common`, `units::constants` and `units::typed::constants`.

use std::fmt::Write;

use units_data::model::dimension::{Base, UnitData};

use crate::committed::{File, HEADER};
use crate::input::lexicon::{LEXICON, evaluate};
use crate::input::source::{self, SourceLine};
use crate::input::value::Value;

/// The lines under one `@module`, or before the first.
#[derive(Default)]
struct Module {
    path: Vec<String>,
    summary: String,
    lines: Vec<SourceLine>,
}

fn modules(file: &str) -> Vec<Module> {
    let mut modules = vec![Module::default()];
    for line in source::file(file) {
        match line.directive("module").and_then(|rest| rest.split_once(' ')) {
            Some((path, summary)) => {
                let path = path.split("::").map(String::from).collect();
                modules.push(Module { path, summary: summary.into(), lines: Vec::new() });
            }
            None => modules.last_mut().unwrap().lines.push(line),
        }
    }
    modules
}

/// The source of `modules`, each inside the one that its path names, with the lines that `item` gives for a constant.
fn nest(modules: &[Module], item: fn(&SourceLine) -> Vec<String>) -> String {
    let mut text = String::new();
    let mut depth = 0;
    let indent = |depth: usize| "    ".repeat(depth);
    for module in modules.iter().chain([&Module::default()]) {
        while depth > 0 && depth >= module.path.len() {
            depth -= 1;
            writeln!(text, "{}}}", indent(depth)).unwrap();
        }
        if let Some(name) = module.path.last() {
            let outer = indent(depth);
            writeln!(text, "\n{outer}/// {}\n{outer}pub mod {name} {{\n{outer}    use super::*;\n", module.summary)
                .unwrap();
            depth += 1;
        }
        for line in module.lines.iter().flat_map(item) {
            writeln!(text, "{}{line}", indent(depth)).unwrap();
        }
    }
    text
}

fn value(expression: &str, line: &SourceLine) -> Value {
    evaluate(expression).unwrap_or_else(|fault| line.refuse(fault))
}

/// The arguments of the function `unit` that the generated files call.
fn arguments(value: &Value) -> String {
    format!("{:?}, {:#x}", value.to_f64(), value.data.to_bits())
}

/// A size in base units, as in `0.3048 m`.
pub fn in_base_units(value: &Value) -> String {
    let size = format!("{:?}", value.to_f64());
    let (size, bases) = (size.trim_end_matches(".0"), value.data.to_string());
    if bases == "1" { size.into() } else { format!("{size} {bases}") }
}

/// The name of what `expression` stands for, or the words of the constant's own name.
fn description(line: &SourceLine, expression: &str) -> String {
    let word = LEXICON.resolve(expression);
    let unit = word.and_then(|word| LEXICON.unit_of(word));
    match word
        .zip(unit)
        .filter(|(_, unit)| unit.names[0].text() != expression || !expression.contains(char::is_uppercase))
    {
        Some((word, unit)) => format!("{}{}", word.prefix().name(), unit.names[0].text()),
        None => line.columns().0.to_lowercase().replace('_', " "),
    }
}

fn summary(line: &SourceLine, expression: &str) -> String {
    let (name, size) = (description(line, expression), in_base_units(&value(expression, line)));
    format!("/// The {name}, written `{expression}`: `{size}`.")
}

fn precise_unit(line: &SourceLine) -> Vec<String> {
    let (name, expression, alias) = line.columns();
    let mut lines = vec![summary(line, expression)];
    lines.extend((!alias.is_empty() && alias != name).then(|| format!("#[doc(alias = {alias:?})]")));
    lines.push(format!("pub const {name}: PreciseUnit = unit({});", arguments(&value(expression, line))));
    lines
}

fn constant(line: &SourceLine) -> Vec<String> {
    let (name, quantity, unit) = line.columns();
    let (quantity, uncertainty) = quantity.split_once(" +/- ").unwrap_or((quantity, ""));
    let size = value(quantity, line);
    let unit = if unit.is_empty() { Value::of_data(size.data) } else { value(unit, line) };
    let (kind, uncertainty) = match uncertainty {
        "" => ("PreciseMeasurement", String::new()),
        _ => ("PreciseUncertainMeasurement", format!("{uncertainty}, ")),
    };
    let arguments = format!("{:?}, {uncertainty}unit({})", size.per(&unit).to_f64(), arguments(&unit));
    vec![summary(line, quantity), format!("pub const {name}: {kind} = {kind}::new({arguments});")]
}

fn typed_constant(line: &SourceLine) -> Vec<String> {
    let (name, quantity, _) = line.columns();
    let size = value(quantity, line);
    let powers: Vec<_> = Base::LIST.iter().map(|&base| (base, size.data.power(base))).collect();
    if UnitData::from_half_powers(&powers) != size.data {
        line.refuse("a type has no room for the flags of this constant");
    }
    let shown = powers.iter().rposition(|(_, power)| !power.is_zero()).unwrap_or(0);
    let powers: Vec<String> = powers[..=shown].iter().map(|(_, power)| power.to_string()).collect();
    let (powers, number) = (powers.join(", "), size.to_f64());
    vec![summary(line, quantity), format!("pub const {name}: Quantity<Powers<{powers}>> = Quantity::new({number:?});")]
}

/// `units::precise`.
pub fn precise_units() -> File {
    let imports = "use super::unit;\nuse crate::PreciseUnit;\n";
    let text = format!("{HEADER}\n{imports}\n{}", nest(&modules("catalog"), precise_unit));
    File { path: "units/src/catalog/generated/precise.rs", text }
}

/// `units::common`: the compact forms of the most usual of them.
pub fn common_units() -> File {
    let mut text = format!("{HEADER}\nuse crate::{{Unit, precise}};\n\n");
    let mut names = Vec::new();
    for module in modules("catalog").iter().filter(|module| module.path.is_empty() || module.path == ["electrical"]) {
        for line in &module.lines {
            let (name, expression, _) = line.columns();
            if !names.contains(&name.to_owned()) {
                let path = [&module.path[..], &[name.into()]].concat().join("::");
                writeln!(text, "{}\npub const {name}: Unit = precise::{path}.to_unit();", summary(line, expression))
                    .unwrap();
                names.push(name.to_owned());
            }
        }
    }
    File { path: "units/src/catalog/generated/common.rs", text }
}

/// `units::constants`.
pub fn constants() -> File {
    let imports = "use super::unit;\nuse crate::{PreciseMeasurement, PreciseUncertainMeasurement};\n";
    let text = format!("{HEADER}\n{imports}\n{}", nest(&modules("constants"), constant));
    File { path: "units/src/catalog/generated/constants.rs", text }
}

/// `units::typed::constants`. A type has no room for an uncertainty.
pub fn typed_constants() -> File {
    let mut modules = modules("constants");
    modules.retain(|module| module.path != ["uncertain"]);
    let imports = "use crate::typed::dimension::Powers;\nuse crate::typed::quantity::Quantity;\n";
    let text = format!("{HEADER}\n{imports}\n{}", nest(&modules, typed_constant));
    File { path: "units/src/typed/constants/generated.rs", text }
}

/// Rust cannot list a module, so the test that compares each constant with its string is handed a list.
pub fn list_for_tests() -> File {
    let mut text = format!("{HEADER}[\n");
    for module in modules("catalog") {
        for (name, expression, _) in module.lines.iter().map(SourceLine::columns) {
            let path = [&module.path[..], &[name.into()]].concat().join("::");
            writeln!(text, "    (precise::{path}, {expression:?}),").unwrap();
        }
    }
    File { path: "tests/vocabulary/catalog_list.rs", text: text + "]\n" }
}
