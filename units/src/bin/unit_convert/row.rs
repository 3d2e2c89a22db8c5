//! The fields of one line of a batch, as a script writes them or a spreadsheet saves them.

use std::borrow::Cow;

/// The fields of `line` that are not empty. They are parted by tabs, or else by semicolons, or else by commas.
pub fn fields(line: &str) -> Vec<Cow<'_, str>> {
    // Excel reads such a first line as the name of the separator.
    if line.trim().strip_prefix("sep=").is_some_and(|separator| separator.len() <= 1) {
        return Vec::new();
    }
    let mut tries = ['\t', ';', ','].into_iter().map(|separator| split(line, separator));
    let mut fields = tries.find(|fields| fields.len() > 1).unwrap_or_else(|| split(line, '\t'));
    fields.retain(|field| !field.is_empty());
    fields
}

fn split(line: &str, separator: char) -> Vec<Cow<'_, str>> {
    let mut fields = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let (field, after) = quoted(text, separator).unwrap_or_else(|| plain(text, separator));
        fields.push(field);
        rest = after.strip_prefix(separator);
    }
    fields
}

/// The field in double quotes that `text` starts with, and what follows it. A spreadsheet saves `5'3"` as `"5'3"""`.
fn quoted(text: &str, separator: char) -> Option<(Cow<'_, str>, &str)> {
    let inside = text.trim_start_matches(' ').strip_prefix('"')?;
    inside.match_indices('"').find_map(|(end, _)| {
        let (field, after) = (&inside[..end], inside[end + 1..].trim_start_matches(' '));
        let is_doubled = field.matches('"').count() % 2 == 1;
        let is_closed = !is_doubled && (after.is_empty() || after.starts_with(separator));
        is_closed.then(|| (Cow::Owned(field.trim().replace("\"\"", "\"")), after))
    })
}

fn plain(text: &str, separator: char) -> (Cow<'_, str>, &str) {
    let mut ends = text.match_indices(separator).map(|(end, _)| end);
    let end = ends.find(|&end| separator != ',' || !is_within_measurement(&text[..end], &text[end + 1..]));
    let (field, after) = text.split_at(end.unwrap_or(text.len()));
    (Cow::Borrowed(field.trim()), after)
}

/// Whether a comma belongs to the measurement, as in `1,5 m` and `5 ft, 3 in`. Parting those would give a wrong number.
fn is_within_measurement(before: &str, after: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let is_in_number =
        before.ends_with(is_digit) && !before.contains(char::is_alphabetic) && after.starts_with(is_digit);
    is_in_number || after.strip_prefix(' ').is_some_and(|next| next.starts_with(is_digit) && !next.starts_with("1/"))
}
