//! `unit_convert`: converts measurements on the command line, or line by line from standard input.

mod arguments;
mod batch;
mod look_up;
#[path = "../shared/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it serves only the other program")]
mod shared;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use unicode_width::UnicodeWidthStr;

use crate::arguments::{Task, values};
use crate::shared::Charset::Ascii;
use crate::shared::{Calculator, Failure, after_a_value, calculator_from};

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
        let Some(excerpt) = failure.excerpt() else { return Self::Message(failure.to_string()) };
        let [before, fault, after] = excerpt.map(|part| part.replace(char::is_control, " "));
        let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
        Self::Message(format!("{failure}\n  {before}{fault}{after}\n  {indent}{carets}"))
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
    let calculator = calculator_from(matches, io::stderr()).map_err(Stop::Message)?;
    let calculator =
        calculator.with_bases(&values(matches, "base"), &values(matches, "to-base")).map_err(Stop::Message)?;
    let mut output = io::stdout().lock();
    match task {
        Task::Convert { measurement, target } => {
            writeln!(output, "{}", convert(&calculator, &measurement, &target, matches)?)?;
        }
        Task::Batch => batch::answer_lines(&calculator, io::stdin().lock(), output, io::stderr())?,
        Task::Explain(unit) => write_table(&calculator.explain(&unit)?, output)?,
        Task::List(kind) => write_table(&calculator.list(&kind).map_err(Stop::Message)?, output)?,
    }
    Ok(())
}

fn convert(calculator: &Calculator, measurement: &str, target: &str, matches: &ArgMatches) -> Result<String, Stop> {
    let answer = calculator.convert(measurement, target)?;
    if let Some(assumption) = answer.assumptions_text() {
        writeln!(io::stderr(), "note: assuming that {assumption}").ok();
    }
    let result = answer.result_text(Ascii);
    Ok(if matches.get_flag("simplified") {
        format!("{} = {result}{}", answer.simplified_measurement(Ascii), after_a_value(answer.simplified_target(Ascii)))
    } else if matches.get_flag("full") {
        format!("{measurement} = {result}{}", after_a_value(answer.target_as_asked(Ascii)))
    } else {
        result
    })
}

/// Writes two columns, the first as wide as its longest entry.
fn write_table(rows: &[(String, String)], mut output: impl Write) -> io::Result<()> {
    let width = rows.iter().map(|(head, _)| head.width()).max().unwrap_or(0);
    for (head, text) in rows {
        writeln!(output, "{head}{}  {text}", " ".repeat(width - head.width()))?;
    }
    Ok(())
}
