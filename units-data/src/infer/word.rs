//! The words of a text, and where each stands. This is a rough cut: only the grammar says what a text means.

use core::iter;
use core::ops::Range;

use crate::tables::second_meanings::Setting;

/// A run of letters, or a sign that stands for a unit, in its text.
#[derive(Clone, Copy)]
pub struct TypedWord<'a> {
    /// All of the text before it.
    pub before: &'a str,
    /// The word itself.
    pub letters: &'a str,
    /// All of the text after it.
    pub after: &'a str,
    /// Whether no word comes before it.
    pub is_first: bool,
}

/// The words of `text`, but for those in braces or square brackets and the `e` of an exponent.
pub fn words(text: &str) -> impl Iterator<Item = TypedWord<'_>> + Clone {
    let mut position = 0;
    let mut is_first = true;
    iter::from_fn(move || {
        loop {
            let (start, rest) = (position, &text[position..]);
            let first = rest.chars().next()?;
            position += match first {
                '{' | '[' => rest.find(['}', ']']).unwrap_or(rest.len()),
                _ if is_letter(first) => run_of(rest, is_letter),
                _ if is_sign(first) => run_of(rest, |next| next == first),
                _ => first.len_utf8(),
            };
            if is_letter(first) || is_sign(first) {
                let word = TypedWord::new(text, start..position, is_first);
                if !word.is_exponent() {
                    is_first = false;
                    return Some(word);
                }
            }
        }
    })
}

/// Whether `text` has no small letter, but for the `e` of an exponent.
pub(super) fn is_in_capitals(text: &str) -> bool {
    let is_exponent = |index: usize| text.as_bytes()[index] == b'e' && text[..index].ends_with(is_digit);
    !text.bytes().enumerate().any(|(index, byte)| byte.is_ascii_lowercase() && !is_exponent(index))
}

/// Whether `symbol` is one of the SI's base units.
pub(super) fn is_base_unit(symbol: &str) -> bool {
    matches!(symbol, "m" | "kg" | "s" | "A" | "K" | "mol" | "cd")
}

/// Whether `text` joins several base units and nothing else. Whoever writes `m^2*s^-2` does not mean minutes.
pub(super) fn is_compound_of_base_units(text: &str) -> bool {
    const OPERATORS: [char; 5] = ['*', '/', '.', '·', '⋅'];
    let is_joined = |word: TypedWord<'_>| word.is_first || word.before.trim_end_matches('(').ends_with(OPERATORS);
    let mut count = 0;
    text.contains(OPERATORS)
        && words(text).inspect(|_| count += 1).all(|word| is_base_unit(word.letters) && is_joined(word))
        && count > 1
}

fn is_letter(character: char) -> bool {
    character.is_alphabetic() || character == '°'
}

/// Whether `character` is a prime, a quote or a hash, each of which is a word by itself.
fn is_sign(character: char) -> bool {
    matches!(character, '\'' | '"' | '#' | '´' | '′' | '″' | '‘' | '’' | '“' | '”' | '＃')
}

/// How many bytes at the start of `text` are characters that `belong`.
pub(super) fn run_of(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|character| !belongs(character)).unwrap_or(text.len())
}

pub(super) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

impl<'a> TypedWord<'a> {
    pub(super) fn new(text: &'a str, span: Range<usize>, is_first: bool) -> Self {
        Self { before: &text[..span.start], letters: &text[span.clone()], after: &text[span.end..], is_first }
    }

    /// Its bytes in the text.
    pub fn span(&self) -> Range<usize> {
        self.before.len()..self.before.len() + self.letters.len()
    }

    /// The word that is left after its first `length` bytes.
    pub(super) fn without_first(&self, text: &'a str, length: usize) -> Self {
        Self {
            before: &text[..self.before.len() + length],
            letters: &self.letters[length..],
            after: self.after,
            is_first: false,
        }
    }

    fn is_exponent(&self) -> bool {
        matches!(self.letters, "e" | "E")
            && self.touches_number()
            && self.after.trim_start_matches(['+', '-']).starts_with(is_digit)
    }

    pub(super) fn is_sign(&self) -> bool {
        self.letters.starts_with(is_sign)
    }

    /// Whether a number ends directly before it.
    pub(super) fn touches_number(&self) -> bool {
        self.before.ends_with(char::is_numeric)
    }

    fn follows_number(&self) -> bool {
        self.is_first && self.before.trim_end().ends_with(char::is_numeric)
    }

    /// Whether its bases are those of the whole text: it is the only word, or each word is a term's, as in `6'2"`.
    pub(super) fn is_whole_unit(&self) -> bool {
        let is_of_terms = |byte: &u8| byte.is_ascii_digit() || b" .,'\"".contains(byte);
        let is_number = self.before.bytes().all(|byte| is_of_terms(&byte) || b"/+-".contains(&byte));
        (is_number && self.is_alone())
            || (self.is_sign() && [self.before, self.after].iter().all(|side| side.as_bytes().iter().all(is_of_terms)))
    }

    /// Whether it is the only word, after a number. A tolerance may follow, as in `10k ± 5%`.
    fn is_alone(&self) -> bool {
        let rest = self.after.trim();
        let is_tolerance = || {
            (rest.starts_with('±') || rest.starts_with("+/-") || rest.starts_with("+-")) && !rest.contains(is_letter)
        };
        self.follows_number() && (rest.is_empty() || is_tolerance())
    }

    /// Whether a power follows it directly.
    pub(super) fn has_power(&self) -> bool {
        self.has_negative_power() || self.after.starts_with(|next: char| next == '^' || next.is_numeric())
    }

    fn has_negative_power(&self) -> bool {
        let power = self.after.trim_start_matches(['^', '*', '(', '{']);
        power.strip_prefix(['-', '−', '⁻']).is_some_and(|digits| digits.starts_with(char::is_numeric))
    }

    /// The `11` of `5 ft 11`, with the spaces before it: all that is left, if that is a plain number.
    pub(super) fn last_number(&self) -> Option<&'a str> {
        let number = self.after.trim_end();
        let is_plain = |character: char| character.is_numeric() || matches!(character, ' ' | '.' | '/');
        // One digit directly after a letter is a power.
        let is_power = number.len() == 1 && !self.is_sign();
        (number.trim_start().starts_with(is_digit) && number.chars().all(is_plain) && !is_power).then_some(number)
    }

    /// Whether it stands where a meaning for `setting` holds.
    pub(super) fn stands_in(&self, setting: Setting) -> bool {
        let next = self.after.trim_start();
        match setting {
            Setting::Anywhere => true,
            Setting::Unraised => {
                !self.has_power()
                    || self.after.trim_start_matches(['^', '-', '−', '⁻']).starts_with(['1', '¹'])
                    || (self.after.starts_with(is_digit) && self.after[1..].starts_with(char::is_alphanumeric))
            }
            Setting::Uncompounded => !self.has_power() && !next.starts_with('/') && !next.starts_with("per "),
            Setting::Compound => !self.is_first || self.after.contains(is_letter) || self.has_power(),
            Setting::Numerator => self.is_first && (next.starts_with('/') || next.starts_with("per ")),
            Setting::Divisor => {
                let follows_per = || self.before.trim_end().ends_with("per");
                (!self.is_first && (self.before.contains('/') || follows_per())) || self.has_negative_power()
            }
            Setting::Inverted => self.is_first && self.has_negative_power(),
            Setting::AfterUnit => {
                let follows_unit = self.before.trim_end_matches([' ', '-']).ends_with(is_letter);
                follows_unit && !self.before.contains('/') && !self.has_power()
            }
            Setting::BeforeUnit => self.follows_number() && next.starts_with(is_letter),
            Setting::JoinedBeforeUnit => self.touches_number() && self.stands_in(Setting::BeforeUnit),
            Setting::Alone => self.is_alone() || (self.before.trim().is_empty() && next.is_empty()),
            Setting::Prefix | Setting::NearTarget => self.is_alone(),
            Setting::JoinedPrefix => self.is_alone() && self.touches_number(),
            // These are not meanings of the word where it stands.
            Setting::Symbols | Setting::InUse | Setting::OtherSize | Setting::LastPart | Setting::Falling => false,
        }
    }
}
