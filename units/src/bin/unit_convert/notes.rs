//! Notes on standard error that are each written once, however many lines call for them.

use std::collections::HashSet;
use std::io::Write;

/// After this many different notes there are no more, so that memory stays constant.
const MOST_NOTES: usize = 100;

pub struct Notes<W> {
    output: W,
    named: HashSet<String>,
}

impl<W: Write> Notes<W> {
    pub fn new(output: W) -> Self {
        Self { output, named: HashSet::new() }
    }

    /// Writes `note` with the `line` that calls for it, unless it has been written.
    pub fn add(&mut self, note: String, line: Option<u64>) {
        if self.named.len() < MOST_NOTES && !self.named.contains(&note) {
            self.add_always(&line.map_or_else(|| note.clone(), |line| format!("{note} (first on line {line})")));
            self.named.insert(note);
            if self.named.len() == MOST_NOTES {
                self.add_always("further guesses and assumptions are not named");
            }
        }
    }

    /// Writes a note that cannot recur.
    pub fn add_always(&mut self, note: &str) {
        // The answers matter more than a note that nobody is there to read. A file's text must not steer a terminal.
        writeln!(self.output, "note: {}", note.replace(char::is_control, " ")).ok();
    }
}
