//! Finding users' own units in the text.

use crate::model::ExactUnit;
use crate::read::limits::LONGEST_USER_NAME;
use crate::read::options::{UserNames, UserUnit};
use crate::read::parser::Parser;
use crate::read::reader::Reader;
use crate::read::text::cursor::{Cursor, is_letter};
use crate::read::word::lookup;
use crate::tables::vocabulary::Prefix;

/// The longest prefix name and plural ending.
const AFFIXES: usize = "quecto".len() + "es".len();

/// Those that the names of built-in units have, with their singulars.
const IRREGULAR_PLURALS: [(&str, &str); 7] = [
    ("feet", "foot"),
    ("halves", "half"),
    ("millennia", "millennium"),
    ("pence", "penny"),
    ("people", "person"),
    ("quanta", "quantum"),
    ("radii", "radius"),
];

impl Parser<'_> {
    /// Whether a user's unit starts at `start`.
    #[inline]
    pub(crate) fn at_user_unit(&self, start: usize) -> bool {
        self.reader.user.is_some_and(|user| user.is_named_at(self.cursor.moved_to(start)))
    }

    /// Reads the longest user's unit that is next into `unit`, and tells whether there is one.
    #[inline]
    pub(crate) fn user_unit(&mut self, unit: &mut ExactUnit) -> bool {
        self.reader.user.is_some_and(|user| user.read_longest(&mut self.cursor, unit))
    }
}

/// The way to the rest of this file. It is a method of each [`UserNames`], so that firmware with none does not link it.
pub(crate) trait FindUserUnit {
    fn read_longest(&self, cursor: &mut Cursor<'_>, unit: &mut ExactUnit) -> bool;
}

impl<Names: UserNames> FindUserUnit for Names {
    fn read_longest(&self, cursor: &mut Cursor<'_>, unit: &mut ExactUnit) -> bool {
        <dyn UserNames>::search(self, cursor, unit)
    }
}

impl dyn UserNames + '_ {
    #[inline(never)]
    fn is_named_at(&self, mut cursor: Cursor<'_>) -> bool {
        self.read_longest(&mut cursor, &mut { ExactUnit::ONE })
    }

    #[inline(never)]
    fn search(&self, cursor: &mut Cursor<'_>, unit: &mut ExactUnit) -> bool {
        let (start, mut end) = (cursor.at, *cursor);
        let limit = (start + self.longest_name() + AFFIXES).min(end.text.len());
        while end.at < limit {
            let last = end.peek();
            end.bump();
            let next = end.peek();
            let inside_word = is_letter(next) || (last.is_ascii_digit() && next.is_ascii_digit());
            if !inside_word && let Some(named) = user_unit(self, end.since(start)) {
                *unit = named;
                *cursor = end;
            }
        }
        if cursor.at > start && opens_built_in_name(start, *cursor) {
            cursor.at = start;
        }
        cursor.at > start
    }
}

/// What `text` means where there are no users' names.
fn built_in(text: &str) -> Option<ExactUnit> {
    Reader::STANDARD.exact_unit(text).ok()
}

/// Whether the text from `start` to `end`, which is no built-in unit, makes one with the next word. A user's `light` or
/// `square` then leaves `light year` and `square meters` alone.
#[inline(never)]
fn opens_built_in_name(start: usize, mut end: Cursor<'_>) -> bool {
    let name = end.since(start);
    if !(end.eat(b' ') || end.eat(b'-')) || end.ascii_word().is_empty() {
        return false;
    }
    end.at += end.ascii_word().len();
    built_in(end.since(start)).is_some() && built_in(name).is_none()
}

/// The user's unit that `spelling` names: as it stands, in the plural, or with a prefix.
fn user_unit(user: &dyn UserNames, spelling: &str) -> Option<ExactUnit> {
    if let Some(exact) = user.unit(spelling) {
        return Some(ExactUnit::from_raw(exact.unit));
    }
    let bytes = spelling.as_bytes();
    let prefixes = [
        Prefix::of_name(bytes).map(|prefix| (prefix, prefix.name().len())),
        Prefix::of_two_bytes(bytes).zip(Some(2)),
        bytes.first().copied().and_then(Prefix::of_letter).zip(Some(1)),
        Some((Prefix::NONE, 0)),
    ];
    prefixes.into_iter().flatten().find_map(|(prefix, len)| {
        let stem = bytes.get(len..)?;
        let mut derived = |name: &[u8]| {
            let name = core::str::from_utf8(name).ok()?;
            let named = user.unit(name)?;
            is_form_of(spelling, prefix, name, &named).then(|| with_prefix(prefix, ExactUnit::from_raw(named.unit)))
        };
        derived(stem).or_else(|| singulars_of_phrase(stem, &mut derived))
    })
}

/// Whether `spelling`, which looks like `name` with `prefix` and perhaps a plural ending, is a form of the user's unit.
///
/// A user's name takes over the forms of the built-in one that it replaces, and no other word: `gal` takes `gals`, and
/// `cal` takes `kcal`, but `m` leaves `ms` alone.
#[inline(never)]
fn is_form_of(spelling: &str, prefix: Prefix, name: &str, named: &UserUnit) -> bool {
    let takes_prefix = prefix == Prefix::NONE || named.takes_prefixes;
    match (built_in(name), built_in(spelling)) {
        (Some(replaced), Some(form)) if with_prefix(prefix, replaced).round() == form.round() => {
            // `g` for gravity or `m` for the mile says nothing about `kg` and `km`.
            takes_prefix || (name.len() > 1 && replaced.data == named.unit.data)
        }
        // After one letter, an `s` is far likelier to be the second: a user's `k` leaves `ks` alone.
        (_, Some(_)) if name.len() == 1 && prefix == Prefix::NONE => false,
        _ => takes_prefix && !lookup::is_listed(spelling.as_bytes()),
    }
}

fn with_prefix(prefix: Prefix, unit: ExactUnit) -> ExactUnit {
    ExactUnit { factor: prefix.apply(&unit.factor), ..unit }
}

/// Tries `find` on `phrase` with each of its words in the singular: `board feet`, `pounds force`.
#[inline(never)]
fn singulars_of_phrase<T>(phrase: &[u8], find: &mut dyn FnMut(&[u8]) -> Option<T>) -> Option<T> {
    let mut start = 0;
    phrase.split(|byte| *byte == b' ').find_map(|word| {
        let (before, after) = (phrase.get(..start)?, phrase.get(start + word.len()..)?);
        start += word.len() + 1;
        let mut with_singular = |singular: &[u8]| {
            let mut buffer = [0; LONGEST_USER_NAME];
            let joined = buffer.get_mut(..before.len() + singular.len() + after.len())?;
            joined.iter_mut().zip(before.iter().chain(singular).chain(after)).for_each(|(slot, byte)| *slot = *byte);
            // `Gals` is the plural of `gal`, although `Gal` is another unit. In a short symbol the case is meant.
            find(joined).or_else(|| {
                joined.make_ascii_lowercase();
                if joined.len() >= 3 { find(joined) } else { None }
            })
        };
        match IRREGULAR_PLURALS.iter().find(|(plural, _)| word.eq_ignore_ascii_case(plural.as_bytes())) {
            Some((_, singular)) => with_singular(singular.as_bytes()),
            None => lookup::singulars(word, &mut with_singular),
        }
    })
}
