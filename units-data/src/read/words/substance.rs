//! The names of what is measured: chemical formulas, analysts' abbreviations, bases, and words that are no unit.

use super::given::Sense;
use super::source::Cursor;
use super::{lookup, slip};
use crate::model::commodity::Commodity;
use crate::read::lex::character::{starts_with_letter, usual};
use crate::read::lex::{Class, Source};
use crate::read::short_text::ShortText;
use crate::tables::grammar::{self, ROLES, ROLES_WITH_LANGUAGES};
use crate::tables::vocabulary::{Role, Roles, Word};

/// What a formula is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Formula {
    /// One element, with or without a count: `Fe`, `N2`. Many of these are units too.
    Element,
    /// `CO2`, `NaCl`, `NO3-N`, `VOC`.
    Compound,
}

/// The formula that `text` starts with, if no letter follows it.
#[inline(never)]
pub(super) fn formula(text: &str) -> Option<(Formula, &str)> {
    let (found, mut rest) = part(text)?;
    // `NO3-N` is the nitrogen in nitrate.
    if found == Formula::Compound
        && let Some((_, after)) = rest.strip_prefix(['-', '‐', '‑', '–', '−']).and_then(part)
    {
        rest = after;
    }
    Some((found, text.get(..text.len() - rest.len())?))
}

/// What elements or an abbreviation at the start of `text` are, and the text after them.
fn part(text: &str) -> Option<(Formula, &str)> {
    text.as_bytes().first().filter(|first| first.is_ascii_uppercase())?;
    let abbreviation = || {
        let (letters, rest) = split_letters(text);
        ROLES.get(letters.as_bytes()).has(grammar::ABBREVIATION).then(|| (Formula::Compound, after_type_number(rest)))
    };
    let is_whole = |(_, rest): &(Formula, &str)| !starts_with_letter(rest);
    elements(text).filter(is_whole).or_else(|| abbreviation().filter(is_whole))
}

fn split_letters(text: &str) -> (&str, &str) {
    text.split_at_checked(text.bytes().take_while(u8::is_ascii_alphabetic).count()).unwrap_or_default()
}

/// Reads elements with their counts, unless they are several with only capitals to show for it, as `UK` is.
fn elements(text: &str) -> Option<(Formula, &str)> {
    let (mut rest, mut count) = (text, 0);
    while let [b'A'..=b'Z', more @ ..] = rest.as_bytes() {
        let (symbol, after) =
            rest.split_at_checked(1 + usize::from(more.first().is_some_and(u8::is_ascii_lowercase)))?;
        ROLES.get(symbol.as_bytes()).has(grammar::ELEMENT).then_some(())?;
        (rest, count) = (after.trim_start_matches(|character| usual(character).is_ascii_digit()), count + 1);
    }
    let found = if count == 1 { Formula::Element } else { Formula::Compound };
    (count == 1 || text.len() - rest.len() > count).then_some((found, rest))
}

/// What follows the end of `HFC-134a` or `PM2.5`. A hyphen with one digit is a power, and stays.
fn after_type_number(text: &str) -> &str {
    let mut rest = match text.as_bytes() {
        [b'-', number @ ..] if matches!(number, [b'0'..=b'9', b'0'..=b'9', ..]) => number,
        number @ [b'0'..=b'9', ..] => number,
        _ => return text,
    };
    while let [b'a'..=b'z' | b'0'..=b'9', later @ ..] | [b'.', b'0'..=b'9', later @ ..] = rest {
        rest = later;
    }
    text.get(text.len() - rest.len()..).unwrap_or_default()
}

/// A formula in the text, with what a rule needs to tell it from a unit.
pub(crate) struct Substance<'a> {
    pub formula: Formula,
    /// Whether its letters are an English unit too, as `Pb` is the petabit.
    pub is_unit: bool,
    /// Whether it is more than one letter, or a gas such as `N2`.
    pub is_distinct: bool,
    /// Whether it is meant after any unit, as `H2` is.
    pub is_fuel: bool,
    name: &'a str,
    pub after: Cursor<'a>,
}

impl Substance<'_> {
    pub fn commodity(&self) -> Option<Commodity> {
        named(self.after, self.name)
    }
}

/// Whether a remark could start at `at`. Most words after a unit are units themselves, and asking this first keeps
/// products such as `kg m-2` quick.
#[inline]
pub(crate) fn could_remark(at: Cursor<'_>) -> bool {
    let is_common_unit = || {
        let is_triple = || matches!(at.rest().as_bytes(), [_, b'/', ..]);
        at.name().word.is_some_and(|word| word.is_common() && word.meaning().entry().is_some())
            && !(at.is_capitalized() || at.roles() != Roles::NONE || is_triple())
    };
    at.class() == Class::WORD && at.given().is_none() && !at.is_user_unit() && !is_common_unit()
}

/// The formula at `at`.
#[inline(never)]
pub(crate) fn formula_at(at: Cursor<'_>) -> Option<Substance<'_>> {
    let (formula, name) = formula(at.rest()).filter(|_| at.given().is_none())?;
    let (letters, roles) = (split_letters(name).0, ROLES.get(with_ascii_digits(name)?.as_bytes()));
    let is_fuel = roles.has(grammar::FUEL_GAS);
    let is_distinct = letters.len() > 1 || is_fuel || roles.has(grammar::GAS);
    let after = at.after_byte(at.start() + name.len());
    Some(Substance { formula, is_unit: is_english_word(at, letters), is_distinct, is_fuel, name, after })
}

/// The substance after the `as` at `at`, and the cursor after it: `as N`, `asN`, `as nitrogen`.
#[inline(never)]
pub(crate) fn reported_as(at: Cursor<'_>) -> Option<(Commodity, Cursor<'_>)> {
    let (word, rest) = at.spelling().split_at_checked(2)?;
    if !ROLES.get(word.as_bytes()).has(grammar::AS) || rest.starts_with(|next: char| next.is_ascii_lowercase()) {
        return None;
    }
    let start = if rest.is_empty() { at.after().start() } else { at.start() + word.len() };
    let text = at.source.text().get(start..)?;
    let as_word =
        || Some(split_letters(text)).filter(|(name, rest)| !is_english_word(at, name) && !starts_with_letter(rest));
    let name = formula(text).map(|found| found.1).or_else(|| Some(as_word()?.0)).filter(|name| !name.is_empty())?;
    Some((named(at, name)?, at.after_byte(start + name.len())))
}

/// Other languages are left out, so that the feature that adds them changes no meaning.
fn is_english_word(at: Cursor<'_>, spelling: &str) -> bool {
    lookup::built_in(spelling.as_bytes(), at.options()).is_some()
}

/// Whether `eq` or `equivalent` is next.
pub(crate) fn is_equivalent(at: Cursor<'_>) -> bool {
    at.past_joiners().is(grammar::EQUIVALENT)
}

fn with_ascii_digits(formula: &str) -> Option<ShortText<24>> {
    let mut name = ShortText::EMPTY;
    formula.chars().try_for_each(|character| name.push_char(usual(character))).and(Some(name))
}

/// The commodity that a formula names, whether its digits are subscripts or not.
#[inline(never)]
pub(super) fn named(at: Cursor<'_>, formula: &str) -> Option<Commodity> {
    Some(commodity(at, with_ascii_digits(formula)?.as_str()))
}

/// The commodity with this name, which may be a user's own.
#[inline(never)]
fn commodity(at: Cursor<'_>, name: &str) -> Commodity {
    at.source.user.and_then(|user| user.commodity(name)).unwrap_or_else(|| Commodity::from_name(name))
}

/// The commodity that the words from `first` up to `end` name.
pub(crate) fn commodity_between(first: Cursor<'_>, end: Cursor<'_>) -> Commodity {
    commodity(first, end.since(first.start()))
}

/// Reads the braces that are next, and gives the commodity in them. `None` if they are not closed.
#[inline(never)]
pub(crate) fn in_braces(at: &mut Cursor<'_>) -> Option<Commodity> {
    let (open, name) = (*at, at.after());
    if let Some(Sense::Commodity(given)) = open.given() {
        *at = name;
        return Some(*given);
    }
    let close = name.iter().find(|at| matches!(at.class(), Class::OPEN_BRACE | Class::CLOSE_BRACE))?;
    *at = close.after();
    let name = open.source.text().get(open.token.span().end..close.start())?.trim_ascii();
    (close.class() == Class::CLOSE_BRACE).then(|| if name.is_empty() { Commodity::NONE } else { commodity(open, name) })
}

/// The commodity that one or two words at `at` name in `role`, and the cursor after them: `dry air` for `DryAir`.
#[inline(never)]
pub(crate) fn listed(at: Cursor<'_>, role: Role) -> Option<(Commodity, Cursor<'_>)> {
    let second = at.after().past_joiners();
    let mut letters = ShortText::<24>::whole(at.spelling())?;
    let (after, roles) = match at.roles() {
        roles if roles.has(role) => (at.after(), roles),
        _ if second.class() == Class::WORD => {
            (second.after(), letters.push(second.spelling()).map(|()| ROLES.get(letters.as_bytes()))?)
        }
        _ => return None,
    };
    // The table has a pair run together, with the length of its first word.
    let (first, rest) = letters.as_str().split_at_checked(roles.number(role)? as usize)?;
    let mut name = ShortText::<25>::EMPTY;
    [first, " ", rest].into_iter().try_for_each(|piece| name.push(piece))?;
    Some((Commodity::from_name(name.as_str()), after))
}

/// The cursor after the three tokens at `at`, if they play `role` together, as `w/v` does.
pub(crate) fn triple(at: Cursor<'_>, role: Role) -> Option<Cursor<'_>> {
    let after = at.after().touches(Class::SLASH).then(|| at.after().after().after())?;
    ROLES.get(after.since(at.start()).as_bytes()).has(role).then_some(after)
}

/// A word that could name what is measured, by how sure that is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stray {
    /// It is listed as one that does, or is in no table and no slip away from one: `protein`, `BCE`.
    Sure,
    /// It starts with a capital, as the name of a country or a person would: `gallon Irish`.
    Proper,
    /// It is too short to be told from a misspelt symbol, or is a symbol in the wrong case: `hbi`, `FT`.
    Short,
    /// It is part of some unit's name, and so could change a size: `long`, `positive`.
    Qualifier,
}

/// What the word at `at` is if it is no unit, and the cursor after it. A word with a capital may hold digits: `HbA1c`.
#[inline(never)]
pub(crate) fn stray(at: Cursor<'_>) -> Option<(Stray, Cursor<'_>)> {
    if at.class() != Class::WORD || at.is_user_unit() || at.given().is_some() {
        return None;
    }
    let letters = at.spelling();
    let (roles, has_capital) =
        (ROLES_WITH_LANGUAGES.get(letters.as_bytes()), letters.bytes().any(|byte| byte.is_ascii_uppercase()));
    let is_excluded = || roles.has(grammar::RESIZING) || at.roles() != Roles::NONE || at.is_currency();
    let found = match at.name() {
        _ if roles.has(grammar::MEASURED) => Stray::Sure,
        name if name.after != at.after().token || name.keyword().is_some() => return None,
        name if name.data().is_some() => {
            name.word.filter(|word| word.has(Word::GUESSED) && at.is_short()).map(|_| Stray::Short)?
        }
        _ if is_excluded() || !letters.is_ascii() || letters.contains(['$', '%']) => return None,
        name if name.word.is_some() => Stray::Qualifier,
        _ if letters.len() <= 3 && !has_capital || letters.len() == 1 => Stray::Short,
        _ if slip::is_near_miss(letters.as_bytes()) => return None,
        _ if matches!(letters.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..]) => Stray::Proper,
        _ => Stray::Sure,
    };
    Some((found, if has_capital && at.name().word.is_none() { at.after_alphanumeric() } else { at.after() }))
}

/// Whether the word at `at` names a thing that is counted, in the singular or the plural: `ion`, `lines`.
#[inline]
pub(crate) fn is_counted(at: Cursor<'_>) -> bool {
    let mut listed = |word: &[u8]| ROLES_WITH_LANGUAGES.get(word).has(grammar::COUNTED).then_some(());
    let word = at.spelling().as_bytes();
    cfg!(feature = "languages") && listed(word).or_else(|| lookup::singulars(word, &mut listed)).is_some()
}
