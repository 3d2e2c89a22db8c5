//! The words of a text.

use std::ops::Range;

/// The bytes of each run of letters in `text`.
pub fn word_spans(text: &str) -> Vec<Range<usize>> {
    let mut spans: Vec<Range<usize>> = Vec::new();
    for (start, letter) in text.char_indices().filter(|(_, character)| character.is_alphabetic()) {
        let end = start + letter.len_utf8();
        match spans.last_mut() {
            Some(word) if word.end == start => word.end = end,
            _ => spans.push(start..end),
        }
    }
    spans
}

/// `text` with `new` in place of the bytes `span`.
pub fn replaced(text: &str, span: Range<usize>, new: &str) -> String {
    [&text[..span.start], new, &text[span.end..]].concat()
}
