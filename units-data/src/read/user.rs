//! Finding users' own units in the text.

use super::cursor::is_letter;
use super::{Parser, UserNames, UserUnit, lookup};
use crate::ExactUnit;
use crate::vocabulary::Prefix;

/// The longest prefix name and plural ending.
const AFFIXES: usize = "quecto".len() + "es".len();

impl Parser<'_> {
    /// The longest user's unit that starts at `start`, with the place after it.
    #[inline]
    pub(super) fn user_unit_at(&self, start: usize) -> Option<(ExactUnit, usize)> {
        self.longest_user_unit(self.reader.user?, start)
    }

    #[inline(never)]
    fn longest_user_unit(&self, user: &dyn UserNames, start: usize) -> Option<(ExactUnit, usize)> {
        let (mut cursor, mut longest) = (self.cursor.moved_to(start), None);
        let limit = (start + user.longest_name() + AFFIXES).min(cursor.text.len());
        while cursor.at < limit {
            let last = cursor.peek();
            cursor.bump();
            let next = cursor.peek();
            let inside_word = (is_letter(last) && is_letter(next)) || (last.is_ascii_digit() && next.is_ascii_digit());
            if !inside_word && let Some(unit) = user_unit(user, cursor.since(start)) {
                longest = Some((unit, cursor.at));
            }
        }
        longest
    }
}

fn user_unit(user: &dyn UserNames, spelling: &str) -> Option<ExactUnit> {
    if let Some(exact) = user.unit(spelling) {
        return Some(ExactUnit::from_raw(exact.unit));
    }
    // A user's `m` must not turn `ms` into its plural.
    if lookup::is_listed(spelling.as_bytes()) {
        return None;
    }
    let mut named = |name: &[u8]| -> Option<UserUnit> { user.unit(core::str::from_utf8(name).ok()?) };
    let bytes = spelling.as_bytes();
    let prefixes = [
        Prefix::of_name(bytes).map(|prefix: Prefix| -> (Prefix, usize) { (prefix, prefix.name().len()) }),
        Prefix::of_two_bytes(bytes).zip(Some(2)),
        bytes.first().copied().and_then(Prefix::of_letter).zip(Some(1)),
    ];
    for (prefix, len) in prefixes.into_iter().flatten() {
        let stem = bytes.get(len..)?;
        if let Some(UserUnit { unit, takes_prefixes: true }) =
            named(stem).or_else(|| -> Option<UserUnit> { lookup::singulars(stem, &mut named) })
        {
            let unit = ExactUnit::from_raw(unit);
            return Some(ExactUnit { factor: prefix.apply(&unit.factor), ..unit });
        }
    }
    Some(ExactUnit::from_raw(lookup::singulars(bytes, &mut named)?.unit))
}
