//! Finding the slip in a name of several words. The grammar stops at the `nautical` of `nautical mle`, which is right.

use std::ops::Range;

use units::NamedUnit;

use super::words::word_spans;

/// The bytes of the misspelt word in a name that starts at the byte `start` of `text`, and the word that was meant.
pub fn slip_in_name(text: &str, start: usize) -> Option<(Range<usize>, &'static str)> {
    let typed: Vec<_> = word_spans(text).into_iter().skip_while(|word| word.start != start).collect();
    let [first, _, ..] = &typed[..] else { return None };
    let opens =
        |name: &&str| name.split_once(' ').is_some_and(|(word, _)| word.eq_ignore_ascii_case(&text[first.clone()]));
    let names = NamedUnit::all().flat_map(|named| [named.name(), named.plural()].into_iter().chain(named.spellings()));
    let slips = names.filter(opens).filter_map(|name| {
        let words: Vec<_> = name.split(' ').collect();
        let pairs = typed.get(..words.len())?.iter().zip(words);
        let mut unlike = pairs.filter(|(span, word)| !text[(*span).clone()].eq_ignore_ascii_case(word));
        let (span, word) = unlike.next().filter(|(span, _)| span.start != start && unlike.next().is_none())?;
        let distance = strsim::damerau_levenshtein(&text[span.clone()].to_lowercase(), &word.to_lowercase());
        (3 * distance <= word.len()).then(|| (distance, span.clone(), word))
    });
    slips.min_by_key(|(distance, ..)| *distance).map(|(_, span, word)| (span, word))
}
