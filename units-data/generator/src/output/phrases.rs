//! Phrases as steps from one meaning to the next.

use std::collections::BTreeMap;

use units_data::tables::vocabulary::Meaning;

use crate::input::lexicon::Lexicon;

/// Where each word leads from each meaning.
pub type Steps = BTreeMap<(Meaning, Meaning), Meaning>;

/// The steps that read every phrase. Refuses two phrases that need one step to lead to different meanings.
pub fn steps(lexicon: &Lexicon) -> Steps {
    let mut steps = Steps::new();
    let mut free = lexicon.free_meaning;
    // Short phrases first, so that a longer one goes on from the unit that it starts with.
    let mut phrases: Vec<_> = lexicon.phrases.iter().collect();
    phrases.sort_by_key(|(path, _)| path.len());
    for (path, &index) in phrases {
        let (entry, [first, middle @ .., last]) = (&lexicon.entries[index], &path[..]) else { unreachable!() };
        let before_last = middle.iter().fold(*first, |from, &word| {
            *steps.entry((from, word)).or_insert_with(|| {
                free += 1;
                Meaning(free - 1)
            })
        });
        let reached = *steps.entry((before_last, *last)).or_insert(entry.meaning);
        if reached != entry.meaning {
            let other = lexicon.entries.iter().find(|other| other.meaning == reached);
            let other = other.map_or("the start of another phrase", |other| &other.line.text);
            entry.line.refuse(format!("the words of a phrase already lead to `{other}`"));
        }
    }
    while let Some(merged) = merge_like_beginnings(&steps, Meaning(lexicon.free_meaning)) {
        steps = merged;
    }
    steps
}

/// Makes one of the unfinished phrases that go on alike, as `US dry` and `dry US` do; `None` if there are none.
fn merge_like_beginnings(steps: &Steps, first_beginning: Meaning) -> Option<Steps> {
    let mut onward: BTreeMap<Meaning, Vec<(Meaning, Meaning)>> = BTreeMap::new();
    for (&(from, word), &to) in steps.range((first_beginning, Meaning(0))..) {
        onward.entry(from).or_default().push((word, to));
    }
    let mut first_with = BTreeMap::new();
    let kept: BTreeMap<Meaning, Meaning> =
        onward.iter().map(|(&from, ways)| (from, *first_with.entry(ways).or_insert(from))).collect();
    let keep = |meaning: Meaning| kept.get(&meaning).copied().unwrap_or(meaning);
    (first_with.len() < onward.len())
        .then(|| steps.iter().map(|(&(from, word), &to)| ((keep(from), word), keep(to))).collect())
}
