//! `--csv`: converts the columns of a sheet, in constant memory.

mod output;
mod report;

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;
use clap::{Arg, ArgAction, ArgMatches, value_parser};
use units::__private::sheet::{Column, Every, Options, Plan, Record, Sheet, Wishes, grammar, split_bound};
use units::System;
use units::sheet::{Error, Totals};

use self::output::{Output, Progress};
pub use self::report::message;
use crate::notes::Notes;
use crate::shared::{Calculator, number, option, values};

/// The options that go with `--csv`.
pub fn args() -> impl Iterator<Item = Arg> {
    let repeated = |arg: Arg| arg.action(ArgAction::Append);
    let args = [
        repeated(option("to", "TARGET", "si, metric, us or imperial for every column, or NAME=UNIT for one"))
            .value_parser(target),
        repeated(option("unit", "NAME=UNIT", "Say what a column is in")).value_parser(name_and_unit),
        repeated(option("missing", "TEXT", "A stand-in for no value, such as -9999, which is left as it is")),
        option("header", "LINE", "The line of the header, where a file has several tables")
            .value_parser(RangedU64ValueParser::<u64>::new().range(1..)),
        option("totals", "CHOICE", "What to do with a row called Total or the like").value_parser(["skip", "keep"]),
        option("encoding", "LABEL", "The encoding of a file that is not in Unicode, such as windows-1251"),
        option("output", "FILE", "Write to this file, which is replaced only on success")
            .value_parser(value_parser!(PathBuf)),
    ];
    args.into_iter().map(|arg| arg.requires("csv").help_heading("Sheets"))
}

#[derive(Clone)]
enum Target {
    Every(Every),
    One((String, String)),
}

fn target(text: &str) -> Result<Target, String> {
    let every =
        if text.eq_ignore_ascii_case("si") { Some(Every::Si) } else { System::from_name(text).map(Every::System) };
    let expected = |_| "expected si, metric, us, imperial, or NAME=UNIT as in Depth=ft".to_owned();
    every.map_or_else(|| name_and_unit(text).map(Target::One).map_err(expected), |every| Ok(Target::Every(every)))
}

fn name_and_unit(text: &str) -> Result<(String, String), String> {
    let pair = text.rsplit_once('=').map(|(name, unit)| (name.trim().to_owned(), unit.trim().to_owned()));
    pair.filter(|(_, unit)| !unit.is_empty()).ok_or_else(|| "expected NAME=UNIT, as in Depth=ft".to_owned())
}

/// Converts the sheet at `path`, or on standard input for `-`.
pub fn convert(path: &Path, calculator: &Calculator, matches: &ArgMatches) -> Result<(), Error> {
    let (source, size): (Box<dyn Read>, _) = if path == Path::new("-") {
        (Box::new(io::stdin().lock()), None)
    } else {
        let file =
            File::open(path).map_err(|error| Error::new(format_args!("cannot read {}: {error}", path.display())))?;
        let size = file.metadata()?.len();
        (Box::new(file), Some(size))
    };
    let output_path = matches.get_one::<PathBuf>("output");
    let source = Progress::new(source, size, output_path.is_none() && io::stdout().is_terminal());
    let sheet = Sheet::open(&grammar(&calculator.registry), source, options(matches))?;
    let converter = |from, to| calculator.converter(from, to);
    let mut wishes = Wishes { registry: &calculator.registry, converter: &converter, all: None, to: Vec::new() };
    for target in matches.get_many("to").unwrap_or_default().cloned() {
        match target {
            Target::Every(every) => wishes.all = Some(every),
            Target::One(pair) => wishes.to.push(pair),
        }
    }
    let mut job = Job::new(sheet, wishes, calculator.digits)?;
    let mut output = Output::create(output_path)?;
    let written = job.write(&mut output);
    report::skipped_rows(&job.sheet.skipped, &mut job.notes);
    written?;
    Ok(output.finish()?)
}

fn options(matches: &ArgMatches) -> Options {
    let text = |name| matches.get_one::<String>(name).cloned();
    Options {
        encoding: text("encoding"),
        header_line: matches.get_one("header").copied(),
        totals: text("totals").map(|choice| if choice == "skip" { Totals::Skip } else { Totals::Keep }),
        units: matches.get_many("unit").unwrap_or_default().cloned().collect(),
        missing: values(matches, "missing").into_iter().map(String::from).collect(),
        looks_at_all: false,
    }
}

struct Job<'a, R> {
    sheet: Sheet<R>,
    wishes: Wishes<'a>,
    /// For each column.
    plans: Vec<Option<Plan>>,
    digits: Option<u8>,
    notes: Notes<io::Stderr>,
    /// The cells of the row that is being written.
    cells: Vec<String>,
}

impl<'a, R: Read> Job<'a, R> {
    fn new(sheet: Sheet<R>, wishes: Wishes<'a>, digits: Option<u8>) -> Result<Self, Error> {
        let sample = |index: usize| {
            let value = |row: &Record| {
                let number = sheet.columns[index].number(split_bound(row.cell(index)).1).ok()?;
                (!sheet.is_stand_in(row.cell(index), Some(number))).then(|| number.to_f64())
            };
            sheet.sample.iter().filter_map(value).collect()
        };
        sheet.header().cells().try_for_each(|cell| sheet.header().check_encoding(cell))?;
        let plans = wishes.plan(&sheet.columns, &sample)?;
        let mut notes = Notes::new(io::stderr());
        wishes.notes(&sheet.columns, &plans, &sample).iter().for_each(|note| notes.add_always(&message(note)));
        Ok(Self { cells: vec![String::new(); plans.len()], sheet, wishes, plans, digits, notes })
    }

    fn write(&mut self, output: impl Write) -> Result<(), Error> {
        let mut writer = csv::WriterBuilder::new().buffer_capacity(64 << 10).from_writer(output);
        let heading = |(column, plan): (&Column, &Option<Plan>)| {
            plan.as_ref().map_or(&column.heading.text, |it| &it.heading).clone()
        };
        let mut record: csv::ByteRecord = self.sheet.columns.iter().zip(&self.plans).map(heading).collect();
        let mut is_guess = self.sheet.is_header_a_guess();
        let reader = grammar(self.wishes.registry);
        loop {
            if is_guess {
                self.notes.add("assuming that the file is in Windows-1252, as it is not in Unicode".into(), None);
            }
            writer.write_byte_record(&record).map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                other => io::Error::other(format!("{other:?}")),
            })?;
            let Some(row) = self.sheet.next_row(&reader).transpose()? else { return Ok(writer.flush()?) };
            self.convert_row(&row).map_err(|error| error.on_line(row.line))?;
            record.clear();
            record.extend(&self.cells);
            is_guess = row.is_guess;
        }
    }

    fn convert_row(&mut self, row: &Record) -> Result<(), Error> {
        for (column, cell) in self.sheet.columns.iter().zip(&mut self.cells) {
            cell.clear();
            if row.is_guess {
                row.check_encoding(row.cell(column.index)).map_err(|error| column.locate(error))?;
            }
            if self.plans[column.index].is_none() {
                cell.push_str(&column.with_decimal_point(row.verbatim(column.index))?);
            }
        }
        for index in 0..self.plans.len() {
            self.convert_cell(row, index).map_err(|error| self.sheet.columns[index].locate(error))?;
        }
        Ok(())
    }

    #[inline]
    fn convert_cell(&mut self, row: &Record, index: usize) -> Result<(), Error> {
        let Some(plan) = &mut self.plans[index] else { return Ok(()) };
        let (column, text) = (&self.sheet.columns[index], row.cell(index));
        let (sign, size) = split_bound(text);
        let (number, own_unit) = match column.measurement(size) {
            Ok((number, own_unit)) if !self.sheet.is_stand_in(text, Some(number)) => (number, own_unit),
            Err(error) if text.contains(char::is_numeric) && !self.sheet.is_stand_in(text, None) => return Err(error),
            _ => {
                self.cells[index].push_str(&column.with_decimal_point(text)?);
                return Ok(());
            }
        };
        let unit_column = plan.unit_column;
        let row_unit = unit_column.map(|index| row.cell(index)).or(own_unit).unwrap_or_default();
        let Some(step) = plan.step(&self.wishes, row_unit, &|| row.texts(unit_column))? else {
            self.cells[index].push_str(&column.with_decimal_point(text)?);
            return Ok(());
        };
        let value = step.apply(number)?;
        step.write(sign, self.digits.map_or(value, |digits| number::round(value, digits)), &mut self.cells[index]);
        if let Some(unit_column) = unit_column {
            self.cells[unit_column].clone_from(&step.to);
        }
        if !row_unit.is_empty() {
            self.notes.add(step.describe(column.heading.name()), Some(row.line));
        }
        Ok(())
    }
}
