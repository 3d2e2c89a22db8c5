//! Files that are generated and committed.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::refuse;

/// The first line of every generated Rust file.
pub const HEADER: &str = "// @generated from units-data/definitions by units-data/generator. Do not edit.\n";

/// Where `path` is, which is relative to the root of the workspace.
pub fn in_workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// What the file at `path` holds now, whichever line ends Git gave it.
pub fn read(path: &str) -> io::Result<String> {
    Ok(fs::read_to_string(in_workspace(path))?.replace("\r\n", "\n"))
}

/// What a generated file should hold.
pub struct File {
    /// Relative to the root of the workspace.
    pub path: &'static str,
    pub text: String,
}

/// Rewrites those of `files` that are stale, or with `only_check` refuses them.
pub fn bring_up_to_date(files: &[File], only_check: bool) {
    let stale = files.iter().filter(|file| !read(file.path).is_ok_and(|committed| committed == file.text));
    if only_check {
        let paths: Vec<_> = stale.map(|file| file.path).collect();
        if !paths.is_empty() {
            refuse(format!("stale: {}\n    run `cargo run -p units-generator`", paths.join(", ")));
        }
        return;
    }
    for File { path, text } in stale {
        fs::write(in_workspace(path), text).unwrap_or_else(|error| refuse(format!("cannot write {path}: {error}")));
        println!("wrote {path}");
    }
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
