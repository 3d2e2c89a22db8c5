//! A feature may let a string be read, but never changes what one means: any crate in a build can switch it on.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use units_data::tables::labels;
use units_data::tables::vocabulary::FOREIGN;

/// Where a word that only a feature knows could be taken for something else without it.
const SETTINGS: [&str; 10] =
    ["{}", "k{}", "{}s", "{}2", "[{}]", "kg {}", "kg/{}", "KG/H {}", "mg/L as {}", "kg of {} per h"];

fn corpus() -> Vec<String> {
    let built_in = (0..labels::all().len()).flat_map(labels::spellings).step_by(10);
    let words = built_in.chain(FOREIGN.entries().map(|(name, _)| name)).chain(["in_i", "degR", "pH", "r20:KGM"]);
    let capitalized =
        |word: &str| word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect();
    let cases = words.flat_map(|word| [word.to_owned(), word.to_uppercase(), capitalized(word)]);
    cases.flat_map(|word| SETTINGS.map(|setting| setting.replace("{}", &word))).collect()
}

/// What a build with `features` makes of each line of the file.
fn meanings(features: &str, input: &Path) -> Vec<String> {
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "-p", "units-data", "--example", "meanings", "--no-default-features"])
        .args(["--features", features, "--target-dir"])
        .arg(input.with_file_name("features"))
        .stdin(File::open(input).unwrap())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

#[test]
fn a_feature_never_changes_what_a_string_means() {
    let texts = corpus();
    let input = Path::new(env!("CARGO_TARGET_TMPDIR")).join("strings.txt");
    fs::write(&input, texts.join("\n")).unwrap();
    let with_all = meanings("languages,trade-codes,ucum-atoms", &input);
    for features in ["tables", "languages", "trade-codes", "ucum-atoms"] {
        let with_fewer = meanings(features, &input);
        assert_eq!(with_fewer.len(), texts.len());
        assert!(with_fewer != with_all, "nothing in the corpus needs more than `{features}`");
        let is_changed = |line: &usize| with_fewer[*line] != "error" && with_fewer[*line] != with_all[*line];
        let changed: Vec<&String> = (0..texts.len()).filter(is_changed).map(|line| &texts[line]).collect();
        assert!(
            changed.is_empty(),
            "{} strings mean something else with only `{features}`: {changed:?}",
            changed.len()
        );
    }
}
