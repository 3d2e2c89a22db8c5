//! Files that are generated and committed.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The first line of every generated Rust file.
pub const HEADER: &str = "// @generated from units-data/definitions by units-data/tests/generate. Do not edit.\n";

/// The place of `path`, which is relative to the root of the workspace.
pub fn in_workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Fails unless the file at `path` in the workspace holds `text`. With `UNITS_REGENERATE` set, writes it instead.
pub fn assert_current(path: &str, text: &str) {
    let file = in_workspace(path);
    if fs::read_to_string(&file).is_ok_and(|committed| committed.replace("\r\n", "\n") == text) {
        return;
    }
    assert!(
        env::var_os("UNITS_REGENERATE").is_some(),
        "{path} is stale: run `UNITS_REGENERATE=1 cargo test -p units-data --test generate`"
    );
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, text).unwrap();
}

/// An array expression of `items`, in lines of at most 120 columns.
pub fn array(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = format!(" {item},");
        match lines.last_mut() {
            Some(line) if line.len() + item.len() <= 120 => line.push_str(&item),
            _ => lines.push(format!("\n   {item}")),
        }
    }
    format!("[{}\n]", lines.concat())
}
