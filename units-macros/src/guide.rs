//! The pages of the manual as documented modules, so that the repository and rustdoc share one copy.

use std::path::Path;
use std::{env, fs, io};

/// The source of one empty module for each page.
pub fn modules() -> io::Result<String> {
    let package = env::var_os("CARGO_MANIFEST_DIR").ok_or(io::ErrorKind::NotFound)?;
    let list = |folder| fs::read_dir(Path::new(&package).join(folder));
    let mut modules = String::new();
    // `units/docs` is a symbolic link, which Cargo follows when it packages the crate and Windows may not check out.
    for file in list("docs").or_else(|_| list("../docs"))? {
        let file = file?;
        if let Some(name) = file.file_name().to_string_lossy().strip_suffix(".md") {
            let page = with_rustdoc_links(&fs::read_to_string(file.path())?);
            modules += &format!("#[doc = {page:?}] pub mod {} {{}}", module_name(name));
        }
    }
    Ok(modules)
}

fn module_name(page: &str) -> String {
    page.replace('-', "_")
}

/// A link to another page goes to its module. One to any other file of the repository keeps only its text.
fn with_rustdoc_links(mut page: &str) -> String {
    let mut written = String::new();
    while let Some((before, text, target, after)) = first_link(page) {
        written += before.strip_suffix('!').unwrap_or(before);
        written += &match target.split_once(".md") {
            _ if target.starts_with('#') || target.contains("://") => format!("[{text}]({target})"),
            Some((name, heading)) if !name.contains('/') => {
                format!("[{text}](crate::guide::{}{heading})", module_name(name))
            }
            _ => text.to_owned(),
        };
        page = after;
    }
    written + page
}

/// What comes before the first `[text](target)`, its text, its target, and what comes after it.
fn first_link(page: &str) -> Option<(&str, &str, &str, &str)> {
    let is_target = |target: &str| target.starts_with('#') || target.contains('.') && !target.contains(' ');
    page.match_indices("](").find_map(|(middle, _)| {
        let (before, text) = page[..middle].rsplit_once('[')?;
        let (target, after) = page[middle + 2..].split_once(')')?;
        is_target(target).then_some((before, text, target, after))
    })
}

#[test]
fn links_lead_to_modules() {
    let page =
        "See [input](user-input.md#errors), [above](#types), `[pH](2)`, ![a page](images/a.png) and [this](../a.md).";
    let expected = "See [input](crate::guide::user_input#errors), [above](#types), `[pH](2)`, a page and this.";
    assert_eq!(with_rustdoc_links(page), expected);
}
