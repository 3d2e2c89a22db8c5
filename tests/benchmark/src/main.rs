//! Measures `units` beside UDUNITS-2 and hand-written loops, in one run. `docs/performance.md` has the method.
//!
//! An argument keeps only the rows whose names hold it. With the variable `CASES` set to the path of a file like those
//! of `tests/cases`, the rows of real strings read the units of that file. Several paths
//! are parted as in `PATH`.

mod converting;
mod definitions;
mod inference;
mod inputs;
mod limits;
mod n_body;
mod sheets;
mod timing;
mod udunits;
mod writing;

use std::ffi::CString;
use std::hint::black_box;

use units::{PreciseMeasurement, PreciseUnit};

/// Our time and the other's, in nanoseconds an item.
type Times = (f64, f64);

enum Target {
    TimesAsFast(f64),
    AtMostTimes(f64),
}

struct Row {
    work: &'static str,
    against: &'static str,
    target: Target,
    measure: fn() -> Times,
}

const fn row(work: &'static str, against: &'static str, target: Target, measure: fn() -> Times) -> Row {
    Row { work, against, target, measure }
}

const ROWS: &[Row] = &[
    row("Reading real strings", "`ut_parse`", Target::TimesAsFast(12.0), real_strings),
    row(
        "Reading real strings, with those that only we read",
        "`ut_parse`",
        Target::TimesAsFast(12.0),
        all_that_we_read,
    ),
    row("Reading symbols", "`ut_parse`", Target::TimesAsFast(35.0), || reading(inputs::SYMBOLS, true)),
    row("Reading compounds", "`ut_parse`", Target::TimesAsFast(25.0), || reading(inputs::COMPOUNDS, true)),
    row("Reading words", "`ut_parse`", Target::TimesAsFast(12.0), || reading(inputs::WORDS, true)),
    row("Reading rarer forms", "`ut_parse`", Target::TimesAsFast(8.0), || reading(inputs::RARER_FORMS, true)),
    row("Refusing a word", "`ut_parse`", Target::TimesAsFast(8.0), || reading(inputs::NOT_UNITS, false)),
    row("Reading a measurement", "its unit and `f64::from_str`", Target::AtMostTimes(1.3), measurements),
    row("Writing a compound", "reading it", Target::AtMostTimes(4.0), writing::listed),
    row("Writing an unlisted compound", "`ut_parse` reading it", Target::TimesAsFast(2.0), writing::unlisted),
    row("Inference that needs a guess", "reading it spelled out", Target::AtMostTimes(10.0), inference::guessing),
    row("Loading one of 100,000 definitions", "one of 10,000", Target::AtMostTimes(1.5), definitions::loading),
    row("One-off `value_as`", "`x * a / b`", Target::AtMostTimes(3.0), || converting::one_off(inputs::CONVERSIONS)),
    row("The same for temperatures", "`x * a / b`", Target::AtMostTimes(8.0), || {
        converting::one_off(inputs::TEMPERATURES)
    }),
    row("`apply_slice`, 1,000 values", "a multiply loop", Target::AtMostTimes(1.25), || {
        converting::slices(inputs::CONVERSIONS, 1_000)
    }),
    row("`apply_slice`, 100,000 values", "a multiply loop", Target::AtMostTimes(1.25), || {
        converting::slices(inputs::CONVERSIONS, 100_000)
    }),
    row("`apply_slice`, 1,000 temperatures", "a multiply loop", Target::AtMostTimes(1.25), || {
        converting::slices(inputs::TEMPERATURES, 1_000)
    }),
    row("A sheet's row, of a million", "a copy through `csv`", Target::AtMostTimes(1.5), sheets::converting),
    row("An n-body step, a pair of bodies", "bare nalgebra", Target::AtMostTimes(1.03), n_body::step),
    row("A byte of 1,024, slowest to scale", "a byte of 128", Target::AtMostTimes(1.5), limits::growth),
    row("Refusing 16 MB", "refusing 1,025 bytes", Target::AtMostTimes(1.5), limits::refusal),
];

fn main() {
    let filter = std::env::args().nth(1).unwrap_or_default();
    println!("| Work | Ours | Against | Theirs | Ratio | Target |\n|---|--:|---|--:|--:|---|");
    for row in ROWS.iter().filter(|row| row.work.contains(&filter)) {
        let (ours, theirs) = (row.measure)();
        let (ratio, target, met) = match row.target {
            Target::TimesAsFast(least) => {
                (format!("{:.1}× as fast", theirs / ours), format!("{least}×"), theirs / ours >= least)
            }
            Target::AtMostTimes(most) => {
                (format!("{:.2}× the time", ours / theirs), format!("at most {most}×"), ours / theirs <= most)
            }
        };
        let verdict = if met { "" } else { ", **missed**" };
        println!("| {} | {ours:.2} ns | {} | {theirs:.2} ns | {ratio} | {target}{verdict} |", row.work, row.against);
    }
}

fn each(times: Times, items: usize) -> Times {
    (times.0 / items as f64, times.1 / items as f64)
}

fn parse_all(texts: &[&str]) {
    for text in texts {
        black_box(&black_box(*text).parse::<PreciseUnit>());
    }
}

/// The units in the files that `CASES` names, or else our own list.
fn real_units() -> Vec<String> {
    let Some(paths) = std::env::var_os("CASES") else { return inputs::real_strings().map(String::from).collect() };
    let read = |path| std::fs::read_to_string(path).expect("CASES names text files");
    let cases: String = std::env::split_paths(&paths).map(read).collect();
    inputs::units_of_cases(&cases).filter(|text| text.parse::<PreciseUnit>().is_ok()).map(String::from).collect()
}

fn real_strings() -> Times {
    let (system, units) = (udunits::System::load(), real_units());
    let texts: Vec<&str> =
        units.iter().map(String::as_str).filter(|text| system.parse(&CString::new(*text).unwrap())).collect();
    read_by_both(&texts, &system, true)
}

/// UDUNITS-2 is timed on these whether it reads them or not.
fn all_that_we_read() -> Times {
    let units = real_units();
    time_both(&units.iter().map(String::as_str).collect::<Vec<_>>(), &udunits::System::load())
}

fn reading(strings: &'static str, are_units: bool) -> Times {
    read_by_both(&inputs::list(strings), &udunits::System::load(), are_units)
}

fn read_by_both(texts: &[&str], system: &udunits::System, are_units: bool) -> Times {
    for text in texts {
        let verdicts = (text.parse::<PreciseUnit>().is_ok(), system.parse(&CString::new(*text).unwrap()));
        assert_eq!(verdicts, (are_units, are_units), "{text}");
    }
    time_both(texts, system)
}

fn time_both(texts: &[&str], system: &udunits::System) -> Times {
    let c_texts: Vec<CString> = texts.iter().map(|text| CString::new(*text).unwrap()).collect();
    let theirs = || {
        for text in &c_texts {
            black_box(system.parse(black_box(text)));
        }
    };
    each(timing::compare(|| parse_all(texts), theirs), texts.len())
}

fn measurements() -> Times {
    let parts = inputs::values_and_units();
    let texts: Vec<String> = parts.iter().map(|(value, unit)| format!("{value} {unit}")).collect();
    assert!(texts.iter().all(|text| { text.parse::<PreciseMeasurement>().is_ok() }));
    let whole = || {
        for text in &texts {
            black_box(&black_box(text.as_str()).parse::<PreciseMeasurement>());
        }
    };
    let in_parts = || {
        for (value, unit) in &parts {
            black_box(&black_box(*value).parse::<f64>());
            black_box(&black_box(*unit).parse::<PreciseUnit>());
        }
    };
    each(timing::compare(whole, in_parts), texts.len())
}
