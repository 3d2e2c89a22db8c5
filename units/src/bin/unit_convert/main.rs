//! `unit_convert`: converts measurements on the command line, line by line from standard input, or in a sheet.

mod arguments;
mod bases;
mod batch;
mod notes;
mod row;
#[path = "../shared/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it serves only the other program")]
mod shared;
mod sheet;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use unicode_width::UnicodeWidthStr;

use crate::arguments::Task;
use crate::shared::Charset::Ascii;
use crate::shared::{Answer, Fact, Failure, Question, Reply, calculator_from, values};

/// Why the program stops short.
enum Stop {
    Message(String),
    Io(io::Error),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Failure<'_>> for Stop {
    /// The message, and under it the input with its fault underlined.
    fn from(failure: Failure<'_>) -> Self {
        if let Some((fact, example)) = failure.missing_fact() {
            return Self::Message(format!("{failure}\nnote: give the {fact} with --via, as in --via '{example}'"));
        }
        let Some(excerpt) = failure.excerpt() else { return Self::Message(failure.to_string()) };
        let [before, fault, after] = excerpt.map(|part| part.replace(char::is_control, " "));
        let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
        Self::Message(format!("{failure}\n  {before}{fault}{after}\n  {indent}{carets}"))
    }
}

impl From<units::sheet::Error> for Stop {
    fn from(error: units::sheet::Error) -> Self {
        match std::error::Error::source(&error).and_then(|source| source.downcast_ref::<io::Error>()) {
            Some(source) => Self::Io(io::Error::new(source.kind(), error.cause())),
            None => Self::Message(sheet::message(&error)),
        }
    }
}

fn main() -> ExitCode {
    let (task, matches) = arguments::parse();
    let message = match run(task, &matches) {
        Ok(()) => return ExitCode::SUCCESS,
        // Whoever was reading has seen enough, as `head` does.
        Err(Stop::Io(error)) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Stop::Io(error)) => error.to_string(),
        Err(Stop::Message(_)) if arguments::end_in_expanded_star(&matches) => {
            "the shell has replaced * with the names of the files here; write '*' in quotes".to_owned()
        }
        Err(Stop::Message(message)) => message,
    };
    writeln!(io::stderr(), "error: {message}").ok();
    ExitCode::FAILURE
}

fn run(task: Task, matches: &ArgMatches) -> Result<(), Stop> {
    let mut calculator = calculator_from(matches, io::stderr()).map_err(Stop::Message)?;
    let base =
        |name| bases::base(&calculator.registry, &format!("--{name}"), &values(matches, name)).map_err(Stop::Message);
    calculator.bases = base("base")?.zip(Some(base("to-base")?));
    for text in values(matches, "via") {
        let fact =
            Fact::read(&calculator.registry, text).map_err(|error| Stop::Message(format!("in --via: {error}")))?;
        calculator.facts.push(fact);
    }
    let mut output = io::stdout().lock();
    match task {
        Task::Convert(sentence) => match sentence.reply(&calculator)? {
            Reply::InTarget(answer) => {
                write_notes(&answer);
                writeln!(output, "{}", report(&answer, matches))?;
            }
            Reply::WithoutTarget(in_base_units) => {
                write_notes(&in_base_units);
                let usual = in_base_units.in_usual_units();
                for answer in usual.iter().chain(usual.is_empty().then_some(&in_base_units)) {
                    writeln!(output, "{}", answer.result_with_unit(Ascii))?;
                }
            }
        },
        Task::Batch => batch::answer_lines(&calculator, io::stdin().lock(), output, io::stderr())?,
        Task::Sheet(path) => sheet::convert(&path, &calculator, matches)?,
        Task::Explain(unit) => write_table(&calculator.explain(&unit)?, output)?,
        Task::List(kind) => write_table(&calculator.list(&kind).map_err(Stop::Message)?, output)?,
    }
    Ok(())
}

/// Tells standard error what was guessed, assumed or perhaps not meant.
fn write_notes(answer: &Answer<'_>) {
    let assumption = answer.assumptions_text().map(|text| format!("assuming that {text}"));
    let facts = answer.note_on_facts(answer.question.measurement);
    for note in assumption.into_iter().chain(facts).chain(answer.remark()).chain(remark_on_bare_number(answer)) {
        writeln!(io::stderr(), "note: {note}").ok();
    }
}

/// A bare number converts to angles and to bytes, so `unit_convert 90 deg` has a target, as `unit_convert 90 m` has not.
fn remark_on_bare_number(answer: &Answer<'_>) -> Option<String> {
    let Question { measurement, target, .. } = answer.question;
    answer.is_of_bare_number().then(|| {
        format!("this converts the bare number {measurement}; for other units write '{measurement} {target}' in quotes")
    })
}

/// The line that answers a conversion.
fn report(answer: &Answer<'_>, matches: &ArgMatches) -> String {
    let result = answer.result_text(Ascii);
    if matches.get_flag("simplified") {
        let unit = answer.after_the_value(&answer.simplified_target(Ascii));
        format!("{} = {result}{unit}", answer.simplified_measurement(Ascii))
    } else if matches.get_flag("full") {
        format!("{} = {}", answer.question.measurement, answer.result_with_unit(Ascii))
    } else if answer.question.system.is_some() {
        answer.result_with_unit(Ascii)
    } else {
        result
    }
}

/// Writes two columns, the first as wide as its longest entry.
fn write_table(rows: &[(String, String)], mut output: impl Write) -> io::Result<()> {
    let width = rows.iter().map(|(head, _)| head.width()).max().unwrap_or(0);
    for (head, text) in rows {
        writeln!(output, "{head}{}  {text}", " ".repeat(width - head.width()))?;
    }
    Ok(())
}
