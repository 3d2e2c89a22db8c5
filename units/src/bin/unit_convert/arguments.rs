//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};

use crate::shared::{Sentence, calculator_args, flag, option, values};
use crate::sheet;

const USAGE: &str = "\
unit_convert [OPTIONS] <MEASUREMENT>... [UNIT]
       unit_convert [OPTIONS] --batch
       unit_convert [OPTIONS] --csv <FILE> --to <TARGET>
       unit_convert [OPTIONS] --explain <UNIT>
       unit_convert [OPTIONS] --list [KIND]";

const EXAMPLES: &str = "\
Examples:
  unit_convert 10 m ft
  unit_convert -40 degF degC
  unit_convert --full ten meters per second mph
  unit_convert 5 ft 11 in cm
  unit_convert 1 acre to square feet
  unit_convert 180 cm in ft,in
  unit_convert 70 kg
  unit_convert 60 mph metric
  unit_convert 10-20 m ft
  unit_convert --via '180 g/mol' 90 mg/dL mmol/L
  unit_convert --infer 20 C F
  unit_convert '9.81 +/- 0.02 m/s^2' ft/s^2
  unit_convert -s 1 kWh '*'
  unit_convert --domain cooking 3 T mL
  unit_convert --base '100 MVA' --base '80 kV' 24 ohm puOhm
  unit_convert --explain psi
  unit_convert --list pressure";

/// What the command line asks for.
pub enum Task {
    Convert(Sentence),
    Batch,
    Sheet(PathBuf),
    Explain(String),
    /// The units of a kind, or all the kinds if this is empty.
    List(String),
}

fn command() -> Command {
    let modes = ["batch", "csv", "explain", "list"];
    Command::new("unit_convert")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Converts a measurement to another unit")
        .override_usage(USAGE)
        .arg_required_else_help(true)
        .args_override_self(true)
        .arg(
            Arg::new("words")
                .value_name("MEASUREMENT... UNIT")
                .help("The measurement, then a unit, mixed units such as ft,in, metric, us, imperial, or '*' for SI")
                .action(ArgAction::Append),
        )
        .arg(flag("full", "Print the measurement and the unit too, as they were typed").short('f'))
        .arg(flag("simplified", "Like --full, but as the library writes them; wins over --full").short('s'))
        .arg(option("measurement", "TEXT", "The measurement, given by name").num_args(1..))
        .arg(option("convert", "UNIT", "The unit to convert to, given by name"))
        .arg(flag("batch", "Answer each line of standard input: a measurement, a tab, comma or semicolon, and a unit"))
        .arg(
            option("csv", "FILE", "Convert the columns of a sheet, or of standard input for -")
                .value_parser(value_parser!(PathBuf)),
        )
        .arg(
            option("explain", "UNIT", "Show a unit's kind, its size in SI, and its other names and codes")
                .num_args(1..),
        )
        .arg(option("list", "KIND", "List the units of a kind of quantity, or with no KIND the kinds").num_args(0..))
        .group(ArgGroup::new("mode").args(modes).conflicts_with_all([
            "words",
            "measurement",
            "convert",
            "full",
            "simplified",
        ]))
        .arg(
            option("via", "FACT", "Convert through a density, a molar mass, a rate or the like; may be repeated")
                .action(ArgAction::Append),
        )
        .args(calculator_args())
        .args(sheet::args())
        .next_help_heading("Per-unit values")
        .arg(
            option("base", "MEASUREMENT", "The base value; or twice, for a base power and a base voltage")
                .action(ArgAction::Append),
        )
        .arg(
            option("to-base", "MEASUREMENT", "The new base of a per-unit value, given like --base")
                .action(ArgAction::Append)
                .requires("base"),
        )
        .after_help(EXAMPLES)
}

/// Reads the command line, or exits with a usage error.
pub fn parse() -> (Task, ArgMatches) {
    let mut command = command();
    let matches = command.clone().get_matches_from(std::env::args_os().map(shield_negative));
    match task(&matches) {
        Ok(task) => (task, matches),
        Err(message) => command.error(ErrorKind::MissingRequiredArgument, message).exit(),
    }
}

/// Keeps `-40degF`, `-.5` and `-$3` from being taken for options, by a leading space that is trimmed again later.
fn shield_negative(argument: OsString) -> OsString {
    let is_negative = |text: &str| {
        let mut characters = text.chars();
        characters.next() == Some('-')
            && characters.next().is_some_and(|second| second != '-' && !second.is_ascii_alphabetic())
    };
    match argument.to_str() {
        Some(text) if is_negative(text) => format!(" {text}").into(),
        _ => argument,
    }
}

fn task(matches: &ArgMatches) -> Result<Task, &'static str> {
    if matches.get_flag("batch") {
        return Ok(Task::Batch);
    } else if let Some(path) = matches.get_one::<PathBuf>("csv") {
        return Ok(Task::Sheet(path.clone()));
    } else if matches.contains_id("explain") {
        return Ok(Task::Explain(values(matches, "explain").join(" ")));
    } else if matches.contains_id("list") {
        return Ok(Task::List(values(matches, "list").join(" ")));
    }
    let (named, positional) = (values(matches, "measurement"), values(matches, "words"));
    let sentence = match (values(matches, "convert").pop(), named.is_empty(), &positional[..]) {
        (_, true, []) => None,
        (Some(target), true, words) => Some(Sentence::with_target(words.join(" "), target.into())),
        (Some(target), false, []) => Some(Sentence::with_target(named.join(" "), target.into())),
        (None, true, words) => Sentence::new(words),
        (None, false, []) => Sentence::new(&named),
        (None, false, [target]) => Some(Sentence::with_target(named.join(" "), (*target).into())),
        (None, false, ["to", target @ ..]) => Some(Sentence::with_target(named.join(" "), target.join(" "))),
        _ => return Err("give the measurement either with --measurement or without, not in both ways"),
    };
    sentence
        .map(Task::Convert)
        .ok_or("give a measurement and then the unit to convert it to, as in `unit_convert 10 m ft`")
}

/// Whether the arguments end in the names of all the files here, as they do when the shell has expanded a bare `*`.
pub fn end_in_expanded_star(matches: &ArgMatches) -> bool {
    let words = values(matches, "words");
    let Ok(entries) = std::fs::read_dir(".") else { return false };
    let files: Vec<String> = entries
        .flatten()
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .filter(|name| !name.starts_with('.'))
        .take(words.len())
        .collect();
    let last_words = &words[words.len() - files.len()..];
    !files.is_empty() && files.iter().all(|file| last_words.contains(&file.as_str()))
}
