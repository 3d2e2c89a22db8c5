//! One word of the text. Most are one token, but a few take in the tokens that touch them.

use super::given::Sense;
use super::source::{Cursor, Name};
use super::{cut, lookup};
use crate::read::lex::power::marked_power;
use crate::read::lex::{Class, Source};
use crate::read::short_text::ShortText;
use crate::tables::grammar::{INITIALS, ROLES};
use crate::tables::vocabulary::{Prefix, Word};

impl Cursor<'_> {
    /// The word that starts here.
    #[inline]
    pub(crate) fn word(self) -> Name {
        self.source.last_word.get_or(self.token, || find(self))
    }

    /// The `word` that starts here and ends at the byte `end`.
    pub(super) fn ending_at(self, end: usize, word: Option<Word>) -> Name {
        Name { word, after: self.after_byte(end).token }
    }
}

#[inline(never)]
fn find(at: Cursor<'_>) -> Name {
    let after = at.after();
    let alone = |word| Name { word, after: after.token };
    if let Some(sense) = at.given() {
        return alone(if let Sense::Word(word) = sense { Some(*word) } else { None });
    }
    let longer = match (at.class(), after.class()) {
        (Class::SIGN, _) => return alone(sign(at)),
        _ if after.is_spaced() || after.given().is_some() => None,
        (Class::DIGITS, _) | (_, Class::DIGITS) => with_digits(at),
        (_, Class::CARET | Class::SUPERSCRIPT) => with_power(at, after),
        (_, Class::DOT) => initials(at),
        (_, Class::OPEN_SQUARE) => prefix_on_brackets(at),
        (_, Class::OPEN) if cfg!(feature = "languages") => with_optional_plural(at, after),
        _ => None,
    };
    longer.unwrap_or_else(|| match at.source.look_up(at.spelling()) {
        None => cut::first_piece(at).unwrap_or(alone(None)),
        word => alone(word),
    })
}

/// `'`, `"`, `''` or `#`, or any look-alike.
fn sign(at: Cursor<'_>) -> Option<Word> {
    let character = if at.spelling().chars().nth(1).is_some() { '"' } else { at.character() };
    at.source.look_up(character.encode_utf8(&mut [0; 4]))
}

/// `H2O`, `60F` or `volt90`, as against the `m2` and `h30min` whose digits are a power or a value.
#[inline(never)]
fn with_digits(at: Cursor<'_>) -> Option<Name> {
    let letters = if at.class() == Class::WORD { at.spelling() } else { "" };
    let more = at.rest().bytes().skip(letters.len()).take(lookup::LONGEST_WORD).take_while(u8::is_ascii_alphanumeric);
    let spelling = at.rest().get(..letters.len() + more.count())?;
    let could_be_power = spelling.len() == letters.len() + 1 && lookup::is_listed(letters.as_bytes());
    let word = match could_be_power && listed_unit(at, letters).is_some() {
        true => listed_unit(at, spelling),
        false => at.source.look_up(spelling),
    };
    Some(at.ending_at(at.start() + spelling.len(), Some(word?)))
}

/// The unit that is listed under exactly this spelling.
fn listed_unit(at: Cursor<'_>, spelling: &str) -> Option<Word> {
    let word = lookup::is_listed(spelling.as_bytes()).then(|| at.source.look_up(spelling))??;
    word.meaning().entry().and(Some(word))
}

/// `Nm³` and `Nm^3` are the listed `Nm3`, a normal cubic meter, and not a newton meter cubed. So with `Nm²`.
#[inline(never)]
fn with_power(at: Cursor<'_>, mut after: Cursor<'_>) -> Option<Name> {
    // `M^3` and `M²` are written for powers of the molar, although `M3` is typed for cubic meters.
    let mut spelling = ShortText::<8>::whole(at.spelling()).filter(|_| at.spelling().len() > 1)?;
    let power = marked_power(&mut after).ok()??;
    matches!((power.numerator, power.denominator), (2 | 3, 1)).then_some(())?;
    spelling.push_char(char::from(b'0' + power.numerator as u8))?;
    lookup::symbol(spelling.as_bytes())?;
    Some(Name { word: Some(listed_unit(at, spelling.as_str())?), after: after.token })
}

/// `U.S.` or `m.p.h.`: letters that each have a dot are one abbreviation, never a product.
#[inline(never)]
fn initials(at: Cursor<'_>) -> Option<Name> {
    let (mut rest, mut letters) = (at.rest().as_bytes(), ShortText::<8>::EMPTY);
    while let [letter @ (b'a'..=b'z' | b'A'..=b'Z'), b'.', later @ ..] = rest {
        letters.push_char((*letter).into())?;
        rest = later;
    }
    let last_dot = (letters.as_bytes().len() > 1).then(|| at.after_byte(at.source.text().len() - rest.len() - 1))?;
    let next = last_dot.after();
    // `N.m.s` is a product, and `U.S.gal` is not.
    let is_product = match next.class() {
        Class::WORD | Class::SIGN => next.spelling().len() == 1 || !ROLES.get(letters.as_bytes()).has(INITIALS),
        class => matches!(class, Class::OPEN | Class::OPEN_SQUARE),
    };
    (!is_product || next.is_spaced()).then(|| Name { word: at.source.look_up(letters.as_str()), after: last_dot.token })
}

/// `m[IU]`, as UCUM writes it, is a thousandth of the unit and not a meter times it.
#[inline(never)]
fn prefix_on_brackets(at: Cursor<'_>) -> Option<Name> {
    let spelling = at.rest().get(..=at.rest().bytes().take(8).position(|byte| byte == b']')?)?;
    let word = at.source.look_up(spelling).filter(|word| word.prefix() != Prefix::NONE)?;
    Some(at.ending_at(at.start() + spelling.len(), Some(word)))
}

/// `Item(s)` and `inch(es)`, as forms write them. The plural must be the same unit, so `m(s)` is not the meter.
/// Like the other rarer spellings, it needs the feature `languages`, which firmware leaves off.
#[inline(never)]
fn with_optional_plural(at: Cursor<'_>, open: Cursor<'_>) -> Option<Name> {
    let (ending, mut plural) = (open.after(), ShortText::<32>::whole(at.spelling())?);
    plural.push(ending.spelling()).filter(|_| ending.touches(Class::WORD) && ending.after().touches(Class::CLOSE))?;
    let is_singular = |singular: &[u8]| (singular == at.spelling().as_bytes()).then_some(());
    lookup::singulars(plural.as_bytes(), &mut { is_singular })?;
    let (word, in_plural) = (at.source.look_up(at.spelling())?, at.source.look_up(plural.as_str())?);
    word.is_same(in_plural).then(|| Name { word: Some(word), after: ending.after().after().token })
}
