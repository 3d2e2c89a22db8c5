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
    assert!(run("--explain mips").1.contains("in words     million instructions per second\n"));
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
    for line in [
        "`5 kg + 10%` lb",
        "5kg+10% lb",
        "5 kg + 10% lb",
        "5 kg + 10 % lb",
        "`5 kg + 10%` in lb",
        "`5 kg` + `10 %` lb",
        "`10 fl` oz",
    ] {
        fails(line, 1, "error: ");
    }
    prints("`1 kJ` N m", "1000");
    assert!(run("`5 ft` + `3 in`").1.contains("160.02 cm\n"));
    prints("`5 ft` 11 in cm", "180.34");
    // A number in quotes is no measurement yet.
    assert!(run("`2 1/2` in").1.contains("6.35 cm\n"));
}

#[test]
fn a_list_of_targets_gives_mixed_units() {
    // 180 cm is 70.8661 in.
    prints("180 cm ft,in", "5 ft 10.8661 in");
    prints("-f --digits 3 180 cm in `ft, in`", "180 cm = 5 ft 10.9 in");
    prints("5000 s h,min,s", "1 h 23 min 20 s");
    prints("180 cm in feet and inches", "5 ft 10.8661 in");
    prints("5000 s to hours, minutes, and seconds", "1 h 23 min 20 s");
    prints("--digits 2 71.9 in ft,in", "6 ft 0 in");
    prints("8 pt `gallon, US`", "1");
    fails("180 cm in,ft", 1, "smaller");
    assert!(fails("180 cm ft,blorp", 1, "blorp").ends_with("\n  ft,blorp\n     ^^^^^\n"));
    assert_eq!(batch(&[], b"66 in\tft,in\n").1, "5 ft 6 in\n");

    let (_, output, note) = run("26 in ft+in");
    assert_eq!(output, "2\n");
    assert_eq!(note, "note: `ft+in` is one unit of 13 in; for mixed units write `ft,in`\n");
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
    let kinds = units_data::tables::systems::all().iter().map(|choices| choices.usual);
    let pairs = kinds.flat_map(|units| units.iter().map(|unit| (units[0], unit)));
    let lines: String = pairs.map(|(first, unit)| format!("1 ({first})\t{unit}\n")).collect();
    let (_, output, _) = batch(&[], lines.as_bytes());
    assert!(output.lines().count() > 100 && !output.contains("error"), "{output}");
}

#[test]
fn a_question_may_be_asked_in_words() {
    for line in ["`Convert 2 YD TO FT`", "`what is 2 yd in ft?`", "how many feet are in 2 yd", "`How many ft is 2 yd?`"]
    {
        prints(line, "6");
    }
    prints("2 kg to 100g", "20");
}

#[test]
fn a_slip_in_a_name_of_several_words_is_underlined() {
    let errors = fails("`1 nautical mle` km", 1, "did you mean `mile`?");
    assert!(errors.ends_with("\n  1 nautical mle\n             ^^^\n"), "{errors}");
    fails("1 g to troy ounse", 1, "`ounse`; did you mean `ounce`?");
}

#[test]
fn facts_convert_between_kinds_and_the_note_says_how() {
    let through = |line| {
        let (status, output, notes) = run(line);
        assert_eq!(status, 0, "{notes}");
        notes + &output
    };
    let glucose = "note: worked out as (90 mg/dL) / (180 g/mol)\n5\n";
    assert_eq!(through("--via `180 g/mol` 90 mg/dL mmol/L"), glucose);
    for options in ["", "--strict", "--infer"] {
        let photon = run(&format!("{options} --via [h] --via [c] 500 nm eV"));
        assert_eq!(photon, (0, "2.47968\n".into(), "note: worked out as ([h]) * ([c]) / (500 nm)\n".into()));
    }
    assert!(through("--via `1 EUR = 1.25 USD` 250 USD EUR").ends_with("\n200\n"));
    assert!(through("--via `2 +/- 0.08 kg/L` 100 +/- 3 L kg").ends_with("\n200+/-10\n"));
    assert!(through("--via `1.5 m/s^2` 2 kg N").ends_with("\n3\n"));
    assert_eq!(through("--via `1 kg/L` 1 ft in"), "note: the conversion needs no fact\n12\n");

    fails("--strict --via `1 kg/L` 2 ms Hz", 1, "without --strict");
    fails("--via `1 g/mL` --via `0.8 kg/L` 1 L kg", 1, "two ways");
    fails("--via `1 m/s` 1 L kg", 1, "the facts do not convert L to kg");
    fails("--via g/mol 1 g mol", 1, "in --via: expected a number");
    assert!(through("--via h --via c 500 nm eV").ends_with("\n2.47968\n"));
    fails("--via `1.25 USD/EUR` $250 EUR", 1, "as in USD");
    fails("--via 90% 1 kW hp", 1, "a fact needs a unit");
    fails("1 L kg", 1, "give the density with --via");
    fails("90 mg/dL mmol/L", 1, "give the molar mass with --via");
    fails("5 USD EUR", 1, "give the rate with --via");

    let (_, output, notes) = batch(&["--via", "180 g/mol"], b"90 mg/dL\tmmol/L\n1.8 g/L\tmmol/L\n");
    assert_eq!(output, "5\n10\n");
    assert_eq!(notes, "note: worked out as (value) / (180 g/mol) (first on line 1)\n");
}

#[test]
fn a_system_may_be_the_target() {
    prints("2 cups metric", "473.176 mL");
    prints("-f 8 km to US customary", "8 km = 4.97097 mi");
    prints("9.09218 L in imperial", "2 gal_UK");
    prints("100 ft*lbf metric", "135.582 N*m");
    prints("200 N*m metric", "200 N*m");
    prints("12 V metric", "12 V");
    prints("2 lb{flour} metric", "907.185 g{flour}");
    for line in ["254 mm us", "`254 mm us`", "--infer 0.254 m us"] {
        prints(line, "10 in");
    }
    prints("5 ms us", "5000");
    prints("5 ms in us", "5000");
    prints("5 ft 11 in metric", "1.8034 m");
    prints("10 in metric", "25.4 cm");
    assert!(run("`2 cups metric`").1.contains("500 mL\n"));
    assert!(run("350 F metric").2.contains("`350 degF`"));

    let (_, output, _) = batch(&[], b"10 in\tmetric\n254 mm\tUS\n254 mm\tus\n");
    assert!(output.starts_with("25.4 cm\n10 in\nerror: "), "{output}");
}

#[test]
fn a_range_or_a_bound_converts() {
    for line in
        ["1-2 ft in", "1 to 2 ft in", "`1 to 2` ft to in", "1 ft to 2 ft in", "1ft to 2ft to in", "`1 ft – 2 ft` in"]
    {
        prints(line, "12 to 24");
    }
    prints("-f -40 to +85 °C to degF", "-40 to +85 °C = -40 to 185 degF");
    prints("`<0.5 mg/L` ug/L", "<500");
    prints("`≥ 10 in` metric", ">=25.4 cm");
    prints("66-70 in ft,in", "5 ft 6 in to 5 ft 10 in");
    assert!(run("5 ft to 6 ft").1.contains("1.524 to 1.8288 m\n"));
    assert_eq!(run("--infer 20-30 C F").1, "68 to 86\n");
    assert_eq!(run("`<2 ms` Hz").1, ">500\n");
    assert_eq!(run("--via `180 g/mol` 72-108 mg/dL mmol/L").1, "4 to 6\n");
    fails("10-20 m kg", 1, "m is a length, kg is a mass");
    // A program that reads a batch expects one number.
    assert!(batch(&[], b"1-2 ft\tin\n").1.starts_with("error: "));
}

#[test]
fn caution_refuses_a_doubtful_text_and_a_bare_number() {
    fails("--cautious `20 C`", 1, "`C` may mean something else");
    fails("--cautious 90 to deg", 1, "90");
    prints("--cautious 90 deg rev", "0.25");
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
