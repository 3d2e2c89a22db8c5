//! Finding users' own units in the text. This lies above the stages, because it asks the grammar what a name replaces.

use super::lex::{Class, Token};
use super::limits::LONGEST_USER_NAME;
use super::reader::Reader;
use super::words::{Cursor, FindUserUnit, UserNames, UserUnit, lookup};
use crate::model::ExactUnit;
use crate::tables::grammar::IRREGULAR_PLURALS;
use crate::tables::vocabulary::Prefix;

/// The longest prefix name and plural ending.
const AFFIXES: usize = "quecto".len() + "es".len();

impl<Names: UserNames> FindUserUnit for Names {
    fn longest_at(&self, at: Cursor<'_>) -> Option<(ExactUnit, Token)> {
        search(self, at)
    }
}

#[inline(never)]
fn search(user: &dyn UserNames, at: Cursor<'_>) -> Option<(ExactUnit, Token)> {
    let limit = at.start() + user.longest_name() + AFFIXES;
    let ends = at.iter().take_while(|last| last.token.span().end <= limit).map(|last| last.after());
    let named = ends
        .filter(|end| !end.touches(Class::WORD))
        .filter_map(|end| Some((user_unit(user, end.since(at.start()))?, end)));
    let (unit, end) = named.last()?;
    (!opens_built_in_name(at.start(), end)).then_some((unit, end.token))
}

/// What `text` means where there are no users' names.
fn built_in(text: &str) -> Option<ExactUnit> {
    Reader::STANDARD.exact_unit(text).ok()
}

/// Whether the text from `start` up to `end`, which is no built-in unit, makes one with the next word. A user's `light`
/// or `square` then leaves `light year` and `square meters` alone.
#[inline(never)]
fn opens_built_in_name(start: usize, end: Cursor<'_>) -> bool {
    let next = if end.touches(Class::MINUS) { end.after() } else { end };
    next.class() == Class::WORD && built_in(next.after().since(start)).is_some() && built_in(end.since(start)).is_none()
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
