//! Finding users' own units in the text.

use crate::model::ExactUnit;
use crate::read::options::{UserNames, UserUnit};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, is_letter};
use crate::read::word::lookup;
use crate::tables::vocabulary::Prefix;

/// The longest prefix name and plural ending.
const AFFIXES: usize = "quecto".len() + "es".len();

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

impl dyn UserNames + '_ {
    #[inline(never)]
    fn is_named_at(&self, mut cursor: Cursor<'_>) -> bool {
        self.read_longest(&mut cursor, &mut { ExactUnit::ONE })
    }

    #[inline(never)]
    fn read_longest(&self, cursor: &mut Cursor<'_>, unit: &mut ExactUnit) -> bool {
        let (start, mut end) = (cursor.at, *cursor);
        let limit = (start + self.longest_name() + AFFIXES).min(end.text.len());
        while end.at < limit {
            let last = end.peek();
            end.bump();
            let next = end.peek();
            let inside_word = is_letter(next) || (last.is_ascii_digit() && next.is_ascii_digit());
            if !inside_word && let Some(named) = user_unit(self, end.since(start)) {
                (*unit, *cursor) = (named, end);
            }
        }
        cursor.at > start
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
    let mut named = |name: &[u8]| user.unit(core::str::from_utf8(name).ok()?);
    let bytes = spelling.as_bytes();
    let prefixes = [
        Prefix::of_name(bytes).map(|prefix| (prefix, prefix.name().len())),
        Prefix::of_two_bytes(bytes).zip(Some(2)),
        bytes.first().copied().and_then(Prefix::of_letter).zip(Some(1)),
    ];
    for (prefix, len) in prefixes.into_iter().flatten() {
        let stem = bytes.get(len..)?;
        if let Some(UserUnit { unit, takes_prefixes: true }) =
            named(stem).or_else(|| lookup::singulars(stem, &mut named))
        {
            let unit = ExactUnit::from_raw(unit);
            return Some(ExactUnit { factor: prefix.apply(&unit.factor), ..unit });
        }
    }
    Some(ExactUnit::from_raw(lookup::singulars(bytes, &mut named)?.unit))
}
