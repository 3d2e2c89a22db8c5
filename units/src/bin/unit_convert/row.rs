//! The fields of one line of a batch, as a script writes them or a spreadsheet saves them.

use units::__private::sheet::{Cell, Splitter};

/// Splits lines at tabs, or else at semicolons, or else at commas.
pub struct RowSplitter([Splitter; 3]);

impl RowSplitter {
    pub fn new() -> Self {
        Self([b'\t', b';', b','].map(Splitter::new))
    }

    /// The fields of `line` that are not empty.
    pub fn fields(&mut self, line: &str) -> Vec<String> {
        // Excel reads such a first line as the name of the separator.
        if line.trim().strip_prefix("sep=").is_some_and(|separator| separator.len() <= 1) {
            return Vec::new();
        }
        let parted = self.0.iter_mut().map(|splitter| cells(splitter, line)).find(|cells| cells.len() > 1);
        let cells = parted.unwrap_or_else(|| cells(&mut self.0[0], line));
        cells.iter().map(|cell| cell.content(line)).filter(|field| !field.is_empty()).map(String::from).collect()
    }
}

fn cells(splitter: &mut Splitter, line: &str) -> Vec<Cell> {
    let has_commas = splitter.separator() == b',';
    let mut cells: Vec<Cell> = splitter.split(line).collect();
    cells.dedup_by(|next, cell| {
        let (before, after) = (&line[cell.span.clone()], &line[next.span.start..]);
        let is_one = has_commas && cell.unquoted.is_none() && is_within_measurement(before, after);
        if is_one {
            cell.span.end = next.span.end;
        }
        is_one
    });
    cells
}

/// Whether a comma belongs to the measurement, as in `1,5 m` and `5 ft, 3 in`. Parting those would give a wrong number.
fn is_within_measurement(before: &str, after: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let is_in_number =
        before.ends_with(is_digit) && !before.contains(char::is_alphabetic) && after.starts_with(is_digit);
    is_in_number || after.strip_prefix(' ').is_some_and(|next| next.starts_with(is_digit) && !next.starts_with("1/"))
}
