//! Runs the real `unit_convert`.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};
use std::{fs, thread};

mod memory;

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_unit_convert"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn start(arguments: &[&str]) -> Child {
    command(arguments).spawn().unwrap()
}

/// The exit code, standard output and standard error.
fn outcome(output: Output) -> (i32, String, String) {
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// Runs a command line that is split at spaces, except within backticks.
fn run(line: &str) -> (i32, String, String) {
    let pieces = line.split('`').enumerate();
    let arguments: Vec<_> =
        pieces.flat_map(|(n, text)| if n % 2 == 1 { vec![text] } else { text.split_whitespace().collect() }).collect();
    outcome(command(&arguments).output().unwrap())
}

#[track_caller]
fn prints(line: &str, expected: &str) {
    assert_eq!(run(line), (0, format!("{expected}\n"), String::new()), "unit_convert {line}");
}

#[track_caller]
fn fails(line: &str, code: i32, cause: &str) -> String {
    let (status, output, errors) = run(line);
    assert_eq!((status, output.as_str()), (code, ""), "unit_convert {line}");
    assert!(errors.contains(cause), "unit_convert {line} said {errors}");
    errors
}

fn batch(options: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut child = start(&[&["--batch"], options].concat());
    let mut stdin = child.stdin.take().unwrap();
    thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input).unwrap());
        outcome(child.wait_with_output().unwrap())
    })
}

fn scratch_file(name: &str, content: &[u8]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, content).unwrap();
    path
}

#[test]
fn the_examples_of_the_llnl_converter() {
    prints("10 m ft", "32.8084");
    prints("ten meters per second mph", "22.3694");
    prints("--full ten meters per second mph", "ten meters per second = 22.3694 mph");
    prints("--simplified ten meters per second miles/hour", "10 m/s = 22.3694 mph");
    prints("-s four hundred seventy-three kilograms per hour pounds/min", "473 kg/h = 17.3798 lb/min");
    // 22 × 6 ft × 0.3048 m/ft. Its manual prints the answer for ten fathoms.
    let (_, fathoms, _) = run("-s 22 british fathoms *");
    assert!(fathoms.starts_with("22 ") && fathoms.ends_with(" = 40.2336 m\n"), "{fathoms}");
}

#[test]
fn arguments_come_in_any_arrangement() {
    for line in ["`10 m` ft", "10m ft", "--measurement 10 m --convert ft", "--convert ft 10 m", "--measurement 10 m ft"]
    {
        prints(line, "32.8084");
    }
    prints("10 m ft -f", "10 m = 32.8084 ft");
    prints("-f -s ten meters feet", "10 m = 32.8084 ft");
    prints("-f 36 km/h <base>", "36 km/h = 10 m/s");
    prints("-f 50 % *", "50 % = 0.5");
    prints("-f 300 km `100 km`", "300 km = 3 (100 km)");
    prints("25 degC *", "298.15");
}

#[test]
fn a_negative_number_is_not_an_option() {
    for line in ["-40 degF degC", "-40degF degC", "`-40 degF` degC", "-- -40 degF degC", "-.4e2 degF degC"] {
        prints(line, "-40");
    }
    prints("-f --measurement -40 degF --convert degC", "-40 degF = -40 degC");
}

#[test]
fn digits() {
    prints("1 mi mm", "1.60934e6");
    prints("1 in km", "2.54e-5");
    prints("--digits 3 1 mi m", "1610");
    prints("--digits 12 10 m ft", "32.8083989501");
    prints("--digits 7 1 mi mm", "1609344");
    prints("32 degF degC", "0");
    fails("--digits 0 1 m ft", 2, "1..=17");
}

#[test]
fn uncertainty_is_kept() {
    prints("10 +/- 0.4 m cm", "1000+/-40");
    prints("-f 20 ± 0.5 degC degF", "20 ± 0.5 degC = 68+/-0.9 degF");
    prints("1.00000012(3) km m", "1000.00012+/-3e-5");
    prints("--digits 4 10 +/- 0.4 m ft", "32.81+/-1.312");
}

#[test]
fn an_assumption_is_named_or_refused() {
    let (status, output, notes) = run("1 kg N");
    assert_eq!((status, output.as_str()), (0, "9.80665\n"));
    assert!(notes.starts_with("note: ") && notes.contains("gravity"), "{notes}");
    fails("--strict 1 kg N", 1, "without --strict");
}

#[test]
fn an_error_underlines_its_fault_and_suggests() {
    let errors = fails("10 metrs per second mph", 1, "did you mean `met");
    assert!(errors.ends_with("\n  10 metrs per second\n     ^^^^^\n"), "{errors}");
    let errors = fails("1 m 千米/blorp", 1, "blorp");
    assert!(errors.ends_with("\n  千米/blorp\n       ^^^^^\n"), "{errors}");
    fails("10 ft kg", 1, "ft is a length, kg is a mass");
    fails("1e308 km mm", 1, "no finite value");
    fails("--domain baking 1 m ft", 2, "cooking");
    fails("--batch 1 m ft", 2, "cannot be used with");
}

#[test]
fn a_star_that_the_shell_expanded_is_explained() {
    let folder = scratch_file("star/notes.txt", b"").parent().unwrap().to_owned();
    let (status, _, errors) = outcome(command(&["1", "kWh", "notes.txt"]).current_dir(folder).output().unwrap());
    assert_eq!(status, 1);
    assert!(errors.contains("'*' in quotes"), "{errors}");
}

#[test]
fn the_options_of_the_registry() {
    prints("--domain cooking 1 T tsp", "3");
    prints("--domain ucum --case-insensitive 1 MG/DL G/L", "0.01");
    prints("--single-slash 1 W/m*K W/(m*K)", "1");
    prints("--decimal comma 4,500 km m", "4500");
    prints("--decimal point 4,500 m km", "4.5");
    fails("4,500 m km", 1, "4,500");
    fails("--strict-si 1 Km m", 1, "Km");
    fails("--without of,per 1 m per s m/s", 1, "per");
}

#[test]
fn definitions_files() {
    let good = scratch_file("pallets.txt", b"pallet = 48 dozen\r\n");
    let flawed = scratch_file("trucks.txt", b"skid\ntruck = 26 pallets\n");
    let files = format!("--definitions `{}` --definitions `{}`", good.display(), flawed.display());
    let (status, output, warnings) = run(&format!("{files} 1 truck dozen"));
    assert_eq!((status, output.as_str()), (0, "1248\n"));
    assert!(warnings.contains("trucks.txt, line 1: ") && warnings.lines().count() == 1, "{warnings}");
    fails(&format!("--definitions `{}` 1 palet dozen", good.display()), 1, "pallet");
    fails("--definitions no-such-file 1 m ft", 1, "cannot load no-such-file");
}

#[test]
fn per_unit_bases() {
    prints("--base `100 MW` 0.5 puMW MW", "50");
    prints("--base 100MVA --base 80kV 24 ohm puOhm", "0.375");
    prints("--base 80kV --base 100MVA 0.22 puA A", "275");
    prints("--base 100MW --to-base 50MW 0.5 puMW puMW", "1");
    prints("--base 100MVA --base 80kV --to-base 200MVA --to-base 80kV 0.1 puOhm puOhm", "0.2");
    prints("--base 100MW 1 ft in", "12");
    fails("--base 100MVA --base 80kg 24 ohm puOhm", 1, "--base");
}

#[test]
fn explain_and_list() {
    let (status, text, _) = run("--explain psi");
    assert_eq!(status, 0);
    // 0.45359237 kg × 9.80665 m/s² / (0.0254 m)², and its code in Recommendation 20.
    for fact in ["pressure", "6894.75729316836", "r20:PS", "[psi]"] {
        assert!(text.contains(fact), "no {fact} in {text}");
    }
    assert!(run("--explain ft").1.contains("feet"));
    assert!(run("--explain degC").1.contains("273.15 K"));
    fails("--explain blorp", 1, "^^^^^");

    let (_, lengths, _) = run("--list length");
    assert!(lengths.lines().any(|line| line.contains("foot") && line.contains("0.3048 m")), "{lengths}");
    assert!(!lengths.contains("pascal"));
    assert!(run("--list").1.lines().any(|line| line.starts_with("density ")));
    fails("--list lenght", 1, "length");
}

#[test]
fn a_list_is_in_order_of_size_and_gives_the_standard_symbols() {
    let (_, lengths, _) = run("--list length");
    let places =
        ["inch (in)", "foot (ft)", "meter (m)", "mile (mi)", "parsec (pc)"].map(|row| lengths.find(row).unwrap());
    assert!(places.is_sorted(), "{lengths}");
    assert!(run("--list speed").1.contains("kilometer per hour (km/h)"));
    assert!(run("--list energy").1.contains("megawatt hour (MWh)"));
}

#[test]
fn the_word_to_may_stand_before_the_unit() {
    prints("6 ft to m", "1.8288");
    prints("-f 1852 m to nautical miles", "1852 m = 1 nautical miles");
    fails("6 ft to", 2, "the unit to convert it to");
    fails("5 ft to 6 ft", 1, "error");
    prints("2 meters to the third power L", "2000");
    prints("2000 L to meters to the third power", "2");
}

#[test]
fn a_conversion_may_be_a_sentence() {
    for line in
        ["`10 m to ft`", "10 m in ft", "`10 m in ft`", "`10 m ft`", "10 m into ft", "10 m as feet", "10 m -> ft"]
    {
        prints(line, "32.8084");
    }
    for line in ["10 in cm", "10 in in cm", "`10 in cm`", "`10 in to cm`", "--infer 10 in in cm"] {
        prints(line, "25.4");
    }
    prints("5 ft 11 in cm", "180.34");
    prints("1 acre in square feet", "43560");
    fails("10 m in kg", 1, "cannot convert m to kg");
    fails("`10 blorp in ft`", 1, "\n  10 blorp\n");
    fails("`10 blorp`", 1, "\n  10 blorp\n");
}

#[test]
fn a_unit_after_a_quoted_measurement_is_its_target() {
    for line in ["`5 kg + 10%` lb", "5kg+10% lb", "`5 kg + 10%` in lb", "`5 kg` + `10 %` lb", "`10 fl` oz"] {
        fails(line, 1, "error: ");
    }
    prints("`1 kJ` N m", "1000");
    prints("`5 ft` 11 in cm", "180.34");
    // A number in quotes is no measurement yet.
    assert!(run("`2 1/2` in").1.contains("6.35 cm\n"));
}

#[test]
fn a_list_of_targets_gives_falling_units() {
    // 180 cm is 70.8661 in.
    prints("180 cm ft,in", "5 ft 10.8661 in");
    prints("-f --digits 3 180 cm in `ft, in`", "180 cm = 5 ft 10.9 in");
    prints("5000 s h,min,s", "1 h 23 min 20 s");
    prints("--digits 2 71.9 in ft,in", "6 ft 0 in");
    prints("8 pt `gallon, US`", "1");
    fails("180 cm in,ft", 1, "smaller");
    assert!(fails("180 cm ft,blorp", 1, "blorp").ends_with("\n  ft,blorp\n     ^^^^^\n"));
    assert_eq!(batch(&[], b"66 in\tft,in\n").1, "5 ft 6 in\n");

    let (_, output, note) = run("26 in ft+in");
    assert_eq!(output, "2\n");
    assert_eq!(note, "note: `ft+in` is one unit of 13 in; for falling units write `ft,in`\n");
}

#[test]
fn a_measurement_with_no_target_is_shown_in_the_usual_units() {
    prints("100 degC", "212 degF\n373.15 K");
    prints("5 EUR", "5 EUR");
    for line in ["5 ft 11 in", "`5 ft 11 in`", "--infer 5 ft 11 in", "71 in"] {
        let (status, output, notes) = run(line);
        assert!(status == 0 && notes.is_empty() && output.contains("180.34 cm\n"), "{line}: {output}{notes}");
    }
    assert!(run("10 in Hg").1.contains("254 mmHg\n"));
    assert!(run("`90 deg`").1.contains("1.5708 rad\n"));
    assert!(run("90 deg").2.contains("'90 deg' in quotes"));
    assert!(run("20 C").2.contains("`20 degC`"));
}

#[test]
fn every_usual_unit_converts_to_the_first_of_its_kind() {
    let kinds = include_str!("../../units/src/bin/shared/usual-units.txt").lines().skip(1);
    let pairs = kinds.flat_map(|kind| kind.split(' ').map(|unit| (kind.split(' ').next().unwrap(), unit)));
    let lines: String = pairs.map(|(first, unit)| format!("1 ({first})\t{unit}\n")).collect();
    let (_, output, _) = batch(&[], lines.as_bytes());
    assert!(output.lines().count() > 100 && !output.contains("error"), "{output}");
}

#[test]
fn with_infer_each_side_settles_the_other() {
    let guessed = "note: assuming that `C` means `degC`, and `F` means `degF`\n";
    assert_eq!(run("--infer --strict 20 C F"), (0, "68\n".into(), guessed.into()));
    assert_eq!(run("--infer 1 L oz").2, "note: assuming that `oz` means `floz`\n");
    assert_eq!(run("--infer 5000 s h,m,s").1, "1 h 23 min 20 s\n");
    prints("--infer 20 C mC", "20000");
    // Where either side could give way, the target stays as it was typed.
    assert_eq!(run("--infer 8 b B").1, "1\n");
    assert_eq!(run("--infer 4n7 H").1, "4.7e-9\n");
    fails("--infer `875/125 mg` mg", 1, "875/125");
    fails("--infer 5 s m", 1, "s is a time, m is a length");
    fails("--infer 5 mw W", 1, "`5 MW` or `5 mW`");
    fails("--infer --strict 1 kg N", 1, "without --strict");

    let (_, output, notes) = batch(&["--infer"], b"4k7\tohm\n0 C\tK\n1 C\tK\n");
    assert_eq!(output, "4700\n273.15\n274.15\n");
    assert!(notes.ends_with("`C` means `degC` (first on line 2)\n") && notes.lines().count() == 2, "{notes}");
}

#[test]
fn a_mismatch_is_told_in_the_words_that_were_typed() {
    let errors = fails("5 M/S km/h", 1, "cannot convert M/S to km/h");
    assert!(errors.ends_with("`S` is the siemens; did you mean `5 m/s`?\n"), "{errors}");
    fails("4k7 ohm", 1, "did you mean `4.7 kohm`?");
}

#[test]
fn farads_and_coulombs_that_were_meant_as_degrees_are_explained() {
    for line in ["100 F C", "72 F degC", "300 K C"] {
        fails(line, 1, "write degC or degF");
    }
    assert!(!run("1 C kg").2.contains("degC"));
}

#[test]
fn every_example_of_the_help_runs() {
    let (_, help, _) = run("--help");
    let examples: Vec<_> = help.split_once("Examples:\n").unwrap().1.lines().collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let (status, _, errors) = run(&example.replace("unit_convert", "").replace('\'', "`"));
        assert_eq!(status, 0, "{example}: {errors}");
    }
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let manual = include_str!("../../docs/command-line.md");
    let blocks = manual.split("```console\n").skip(1).map(|block| block.split_once("```").unwrap().0);
    let examples: Vec<_> = blocks.flat_map(|block| block.split("$ unit_convert ").skip(1)).collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let (_, output, errors) = run(&line.replace('\'', "`"));
        let printed = errors + &output;
        assert_eq!(printed.lines().count(), shown.lines().count(), "unit_convert {line}\n{printed}");
        for (printed, shown) in printed.lines().zip(shown.lines()) {
            // Lists that grow with the vocabulary are cut short.
            match shown.strip_suffix("...") {
                Some(start) => assert!(printed.starts_with(start), "unit_convert {line}\n{printed}"),
                None => assert_eq!(printed, shown, "unit_convert {line}"),
            }
        }
    }
}

#[test]
fn batch_answers_every_line_and_goes_on_after_a_bad_one() {
    let input = "12 in\tft\n1 blorp\tm\n\nno tab\n1 m\tft\tin\n1 m\0\tm\n1 Qm\tm\t\t\n\"5 ft 3 in\"\t\"in\"\n1 ft\t*";
    let (status, output, errors) = batch(&[], input.as_bytes());
    let answers: Vec<_> = output.lines().map(|line| if line.starts_with("error: ") { "!" } else { line }).collect();
    assert_eq!(answers, ["1", "!", "", "!", "!", "!", "1e30", "63", "0.3048"]);
    assert_eq!((status, errors.as_str()), (0, ""));
}

#[test]
fn batch_names_each_assumption_once() {
    let (_, output, notes) = batch(&[], b"1 m\tm\n1 kg\tN\n2 kg\tN\n");
    assert_eq!(output, "1\n9.80665\n19.6133\n");
    assert!(notes.contains("line 2") && notes.lines().count() == 1, "{notes}");
    assert!(batch(&["--strict"], b"1 kg\tN\n").1.starts_with("error: "));
}

#[test]
fn batch_reads_files_as_they_are_saved() {
    let clean = "100 °C\t°F\n1 mm\tµm\n";
    let windows = clean.replace('\n', "\r\n");
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    for input in [
        format!("\u{feff}{windows}").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
        b"100 \xb0C\t\xb0F\r\n1 mm\t\xb5m".to_vec(),
    ] {
        assert_eq!(batch(&[], &input).1, "212\n1000\n", "{input:?}");
    }
}

#[test]
fn batch_reads_columns_as_spreadsheets_save_them() {
    for input in [
        "1.5 ft,in\n,\n\"5 ft, 3 in\",in\n",
        "1.5 ft,in,,\r\n,,,\r\n5 ft, 3 in,in\r\n",
        "1,5 ft;in\n;\n5 ft, 3 in;in\n",
        "\"1,5 ft\",\"in\"\n\"\",\"\"\n 63 in , in\n",
        "1,5 ft,in\n \t \n\"5'3\"\"\",in",
    ] {
        assert_eq!(batch(&["--infer"], input.as_bytes()).1, "18\n\n63\n", "{input}");
    }
    assert_eq!(batch(&[], b"sep=;\n1 ft;in\n").1, "\n12\n");
    // Three columns, or a decimal comma between two: neither is guessed at.
    assert!(batch(&[], b"12,ft,in\n").1.starts_with("error: "));
}

#[test]
fn batch_answers_at_once_and_in_constant_memory() {
    let mut child = start(&["--batch"]);
    let (mut input, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    // Standard input stays open, so each answer proves that it was not held back.
    let mut ask = |lines: &[u8], count: usize| {
        input.write_all(lines).unwrap();
        answers.by_ref().nth(count - 1).unwrap().unwrap()
    };
    assert_eq!(ask(b"1 ft\tin\n", 1), "12");
    let before = memory::peak_kibibytes(&child);
    assert!(ask(&[&vec![b'm'; 16 << 20][..], b"\tft\n"].concat(), 1).starts_with("error: the line is longer"));
    for round in 0..100 {
        let lines: String = (0..500).map(|n| format!("1 ft{{lot {round} of {n}}}\tin\n")).collect();
        assert_eq!(ask(lines.as_bytes(), 500), "12");
    }
    if let (Some(before), Some(after)) = (before, memory::peak_kibibytes(&child)) {
        assert!(after < before + 1024, "grew from {before} KiB to {after} KiB");
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn batch_ends_quietly_when_its_reader_leaves() {
    let mut child = start(&["--batch"]);
    let mut input = child.stdin.take().unwrap();
    drop(child.stdout.take());
    assert!((0..1_000_000).any(|_| input.write_all(b"1 ft\tin\n").is_err()), "it kept reading");
    assert_eq!(outcome(child.wait_with_output().unwrap()), (0, String::new(), String::new()));
}
