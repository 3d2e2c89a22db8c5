//! Typed code costs nothing: optimized, `typed.rs` and `bare.rs` are the same instructions and constants.

use std::fs;
use std::path::Path;
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The assembly of `name`.rs, built as a user's library that knows `units` by another name.
fn assembly_of(name: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("assembly");
    let (root, output) = (Path::new(ROOT), folder.join(format!("{name}.s")));
    let (source, units) = (root.join(format!("tests/typed/assembly/{name}.rs")), root.join("units"));
    let manifest = format!(
        "[package]\nname = 'sample'\nedition = '2024'\n[lib]\npath = {source:?}\n[workspace]\n\
         [dependencies]\nrenamed = {{ package = 'units', path = {units:?}, default-features = false, features = ['std'] }}\n"
    );
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let build = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--release", "--offline", "--target-dir=target", "--", "-Ccodegen-units=1"])
        .arg(format!("--emit=asm={}", output.display()))
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    fs::read_to_string(output).unwrap()
}

/// The instructions and constants, without labels and the directives that hold names.
fn code_of(assembly: &str) -> Vec<&str> {
    let is_constant = |line: &str| [".quad", ".long", ".xword", ".word"].iter().any(|data| line.starts_with(data));
    let indented = assembly.lines().filter_map(|line| line.strip_prefix('\t'));
    indented.filter(|line| !line.starts_with('.') || is_constant(line)).collect()
}

#[test]
fn typed_functions_compile_to_the_code_of_bare_ones() {
    let (typed, bare) = (assembly_of("typed"), assembly_of("bare"));
    let functions = include_str!("bare.rs").matches("pub fn").count();
    assert!(code_of(&bare).len() >= 2 * functions, "the functions are missing from:\n{bare}");
    let (typed, bare) = (code_of(&typed).join("\n"), code_of(&bare).join("\n"));
    assert!(typed == bare, "typed:\n{typed}\n\nbare:\n{bare}");
}
