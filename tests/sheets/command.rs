//! `unit_convert --csv`. Beside each file in `files/` lies one with the options, and the table or the error that is due.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

fn command(options: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_unit_convert"));
    command.args(options.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn outcome(output: Output) -> (i32, String, String) {
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// The exit status, the output and the notes for a short sheet on standard input.
fn convert(sheet: &str, options: &str) -> (i32, String, String) {
    let mut child = command(options).args(["--csv", "-"]).spawn().unwrap();
    child.stdin.take().unwrap().write_all(sheet.as_bytes()).ok();
    outcome(child.wait_with_output().unwrap())
}

fn is_same_cell(got: &str, due: &str) -> bool {
    let number = |cell: &str| cell.trim_start_matches(['<', '>']).parse::<f64>().ok();
    let is_near = number(got).zip(number(due)).is_some_and(|(got, due)| (got / due - 1.0).abs() < 1e-14);
    // Only a long number may differ, so that `007` and `12.0` have to keep their text.
    got == due || is_near && due.len() > 15 && got[..1] == due[..1]
}

#[test]
fn each_file_gives_its_table_or_its_error() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/sheets/files")).unwrap();
    let files: Vec<PathBuf> =
        folder.map(|it| it.unwrap().path()).filter(|it| it.extension().is_some_and(|it| it == "csv")).collect();
    assert!(files.len() > 20);
    for file in files {
        let expected = fs::read_to_string(file.with_extension("out")).unwrap();
        let (options, due) = expected.split_once('\n').unwrap();
        let (status, output, notes) = outcome(command(options).arg("--csv").arg(&file).output().unwrap());
        let holds = match due.strip_prefix("error:") {
            Some(words) => status == 1 && words.split_whitespace().all(|word| notes.contains(word)),
            None => {
                let [got, due] = [&output, due].map(|table| table.split([',', '\n']).collect::<Vec<_>>());
                status == 0 && got.len() == due.len() && got.iter().zip(due).all(|(got, due)| is_same_cell(got, due))
            }
        };
        assert!(holds, "{}:\n{output}{notes}", file.display());
    }
}

#[test]
fn the_notes_name_conversions_guesses_and_skipped_rows() {
    let (status, output, notes) =
        convert("Run 4\nTemp (C),Gap (km),flow_in\n20,0.07,1\n# paused\n-9999,1,2\n", "--to si");
    assert_eq!((status, output.as_str()), (0, "Temp (K),Gap (m),flow_in\n293.15,70,1\n-9725.85,1000,2\n"));
    let expected = "\
note: `Temp`: C to K, assuming that `C` means `degC`
note: `Temp` has -9999, which may stand for no value; if so, add --missing=-9999
note: `Gap`: km to m
note: assuming no unit in `flow_in`; name the unit with --unit 'NAME=UNIT'
note: skipped line 1 (title)
note: skipped line 4 (comment)
";
    assert_eq!(notes, expected);
}

#[test]
fn each_error_names_an_option_that_settles_it() {
    let cases = [
        ("x (m);y\n1.250;3\n", "--decimal comma", "x (km),y\n1.25,3\n"),
        ("Part,x (m)\nRod,500\nSubtotal,500\nBar,250\n", "--totals skip", "Part,x (km)\nRod,0.5\nBar,0.25\n"),
        ("x (m)\n500\n\nx (cm),y\n500,1\n", "--header 4", "x (km),y\n0.005,1\n"),
        ("x (m)\n500\n\nx (cm),y\n500,1\n", "--header 1", "x (km)\n0.5\n"),
        ("x\n500\n", "--unit x=m", "x (km)\n0.5\n"),
    ];
    for (sheet, option, expected) in cases {
        let (status, _, error) = convert(sheet, "--to x=km");
        assert!(status == 1 && error.contains(option.split(' ').next().unwrap()), "{error}");
        assert_eq!(convert(sheet, &format!("--to x=km {option}")).1, expected);
    }
}

#[test]
fn a_named_target_settles_a_doubt() {
    assert_eq!(convert("Water (F)\n212\n", "--to Water=C").1, "Water (degC)\n100\n");
    assert_eq!(convert("Cell (F)\n0.5\n", "--to Cell=mF").1, "Cell (mF)\n500\n");
    assert_eq!(convert("gap_m\n2\n", "--to gap=cm").1, "gap (cm)\n200\n");
    assert_eq!(convert("Temp (deg)\n20\n", "--to Temp=K").0, 1);
    assert_eq!(convert("Mass (kg)\n1\n", "--to Mass=N --strict").0, 1);
}

#[test]
fn a_system_has_one_unit_for_a_whole_column() {
    assert_eq!(convert("Walk (mi)\n0.1\n1\n10\n", "--to metric --digits 3").1, "Walk (km)\n0.161\n1.61\n16.1\n");
}

#[test]
fn a_file_is_replaced_only_on_success() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("sheet-output");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    let file = folder.join("log.csv");
    let in_place = |sheet: &str| {
        fs::write(&file, sheet).unwrap();
        let output = command("--to si").arg("--csv").arg(&file).arg("--output").arg(&file).output().unwrap();
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        (outcome(output).0, fs::read_to_string(&file).unwrap())
    };
    assert_eq!(in_place("x (km)\n1\n2\n3-4\n"), (1, "x (km)\n1\n2\n3-4\n".into()));
    assert_eq!(in_place("x (km)\n1\n"), (0, "x (m)\n1000\n".into()));
}
