//! Programs that must not compile, and the page that explains each.

use std::fs;
use std::path::Path;

#[test]
fn mistakes_are_refused_in_plain_words() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/typed/refusals/builds.rs");
    cases.compile_fail("tests/typed/refusals/cases/*.rs");
}

/// The page quotes the first line of each error with the code and the labels under it, and leaves out the notes.
#[test]
fn the_troubleshooting_page_quotes_every_error() {
    let page = include_str!("../../../docs/troubleshooting.md");
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/typed/refusals/cases");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let outputs: Vec<String> = paths
        .filter(|path| path.extension().unwrap() == "stderr")
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();

    for output in &outputs {
        let headline = output.lines().next().unwrap();
        assert!(page.contains(headline), "the page lacks: {headline}");
        assert!(!output.contains("$RUST"), "this depends on whether the standard library's source is here:\n{output}");
        for table in ["Exponent", "Sum<", "Multiple<", "Share<"] {
            assert!(!output.contains(table), "a table of powers shows in:\n{output}");
        }
    }
    for block in page.split("```text\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
        let is_quoted_from = |output: &String| {
            let mut lines = output.lines();
            block.lines().all(|quoted| lines.any(|line| line == quoted))
        };
        assert!(outputs.iter().any(is_quoted_from), "the compiler does not say:\n{block}");
    }
}
