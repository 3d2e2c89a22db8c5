//! The command-line options that both programs take.

use std::{io::Write, path::PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches, value_parser};
use units::{DecimalMark, DefinitionsError, Domain, Registry, Syntax};

use super::calculator::Calculator;

/// The parts of the grammar that `--without` can switch off.
const SYNTAXES: [(&str, Syntax); 8] = [
    ("per", Syntax::Per),
    ("phrases", Syntax::Phrases),
    ("of", Syntax::Of),
    ("sums", Syntax::Sums),
    ("commodities", Syntax::Commodities),
    ("prefixes", Syntax::Prefixes),
    ("look-alikes", Syntax::LookAlikes),
    ("arithmetic", Syntax::Arithmetic),
];

/// An option that takes no value.
pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

/// An option that takes a value.
pub fn option(name: &'static str, value_name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value_name).help(help)
}

/// The values of an option, or the positional arguments.
pub fn values<'a>(matches: &'a ArgMatches, name: &str) -> Vec<&'a str> {
    matches.get_many::<String>(name).unwrap_or_default().map(String::as_str).map(str::trim).collect()
}

/// The options that [`calculator_from`] reads.
pub fn calculator_args() -> impl Iterator<Item = Arg> {
    let domains = Domain::LIST.iter().map(|domain| {
        PossibleValue::new(domain.name()).aliases((*domain == Domain::UsCustomary).then_some("us_customary"))
    });
    let converting = [
        flag("strict", "Refuse a conversion that needs an assumption, such as kg to N"),
        flag("infer", "Let each side settle what the other means, so that 20 C in F is 68"),
        option("digits", "N", "Significant digits of the result, from 1 to 17 [default: 6]")
            .value_parser(value_parser!(u8).range(1..=17)),
    ];
    let reading = [
        option("domain", "NAME", "The field that decides what an ambiguous symbol means\n")
            .value_parser(PossibleValuesParser::new(domains))
            .ignore_case(true),
        option("definitions", "FILE", "Load your own units from a file; may be repeated")
            .value_parser(value_parser!(PathBuf))
            .action(ArgAction::Append),
        option("decimal", "MARK", "Settle numbers such as 4,500").value_parser(["point", "comma"]),
        flag("cautious", "Refuse a text that has a second likely meaning, such as 20 C"),
        flag("case-insensitive", "Ignore letter case"),
        flag("single-slash", "Take all that follows a slash as the denominator"),
        flag("strict-si", "Hold input to the spellings of the SI"),
        option("without", "SYNTAX", "Switch off parts of the grammar\n")
            .value_parser(SYNTAXES.map(|(name, _)| name))
            .value_delimiter(',')
            .action(ArgAction::Append),
    ];
    converting.into_iter().chain(reading.map(|arg| arg.help_heading("Reading")))
}

/// Sets a calculator up. Bad lines of definitions files go to `warnings`, and a file that cannot be read is an error.
pub fn calculator_from(matches: &ArgMatches, mut warnings: impl Write) -> Result<Calculator, String> {
    let text = |name| matches.get_one::<String>(name).map(String::as_str);
    let mut registry = Registry::new()
        .with_domain(text("domain").and_then(Domain::from_name).unwrap_or_default())
        .with_caution(matches.get_flag("cautious"))
        .with_case_insensitive(matches.get_flag("case-insensitive"))
        .with_single_slash(matches.get_flag("single-slash"))
        .with_strict_si(matches.get_flag("strict-si"))
        .with_decimal_mark(match text("decimal") {
            Some("point") => DecimalMark::Point,
            Some(_) => DecimalMark::Comma,
            None => DecimalMark::Either,
        });
    let unwanted: Vec<&str> = matches.get_many::<String>("without").unwrap_or_default().map(String::as_str).collect();
    for (name, syntax) in SYNTAXES {
        if unwanted.contains(&name) {
            registry = registry.without(syntax);
        }
    }
    for path in matches.get_many::<PathBuf>("definitions").unwrap_or_default() {
        match registry.load_definitions_file(path) {
            Ok(()) => {}
            Err(DefinitionsError::BadLines(lines)) => {
                for line in lines {
                    writeln!(warnings, "warning: {}, {line}", path.display()).ok();
                }
            }
            Err(error) => return Err(format!("cannot load {}: {error}", path.display())),
        }
    }
    Ok(Calculator {
        registry,
        strict: matches.get_flag("strict"),
        infers: matches.get_flag("infer"),
        digits: matches.get_one("digits").copied(),
        bases: None,
        facts: Vec::new(),
    })
}
