//! The lines of the files in `definitions/`.

use std::fmt::Display;
use std::fs;

use crate::committed::in_workspace;
use crate::refuse;

/// A line that is neither blank nor a comment.
#[derive(Clone)]
pub struct SourceLine {
    pub text: String,
    /// The name of its file, without the extension.
    pub file: String,
    number: usize,
}

impl SourceLine {
    /// Stops the generator with `fault`, and says where it is.
    pub fn refuse(&self, fault: impl Display) -> ! {
        refuse(format!("{}.txt:{}: {fault}\n    {}", self.file, self.number, self.text))
    }

    /// What follows `@name`, if this line is that directive.
    pub fn directive(&self, name: &str) -> Option<&str> {
        let (first, rest) = self.text.split_once(' ').unwrap_or((&self.text, ""));
        (first.strip_prefix('@') == Some(name)).then_some(rest.trim())
    }

    /// The three columns of `names = expression | symbols`.
    pub fn columns(&self) -> (&str, &str, &str) {
        let Some((names, rest)) = self.text.split_once('=') else { self.refuse("expected `=`") };
        let (expression, symbols) = rest.split_once('|').unwrap_or((rest, ""));
        (names.trim(), expression.trim(), symbols.trim())
    }
}

/// The lines of `definitions/{name}.txt`.
pub fn file(name: &str) -> Vec<SourceLine> {
    let text = fs::read_to_string(in_workspace(&format!("units-data/definitions/{name}.txt"))).unwrap();
    let file = name.rsplit('/').next().unwrap();
    let lines = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty() && !line.starts_with('#'));
    lines.map(|(index, line)| SourceLine { text: line.trim().into(), file: file.into(), number: index + 1 }).collect()
}

/// The lines of every file in `definitions/{name}/`: the SI first, and then by name.
pub fn folder(name: &str) -> Vec<SourceLine> {
    let entries = fs::read_dir(in_workspace(&format!("units-data/definitions/{name}"))).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut stems: Vec<String> = names.filter_map(|name| Some(name.strip_suffix(".txt")?.into())).collect();
    stems.sort_by_key(|stem| (stem != "si", stem.clone()));
    stems.iter().flat_map(|stem| file(&format!("{name}/{stem}"))).collect()
}
