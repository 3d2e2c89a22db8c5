//! Joining words into names of several words: `light year`, `pint (US dry)`, `mega Btu`.

use crate::read::options::{Options, Syntax};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::value::exponent;
use crate::read::word::lookup;
use crate::read::word::token::Token;
use crate::tables::vocabulary::{GRAM, Keyword, PHRASES, Prefix, Word};

impl Parser<'_> {
    /// The longest phrase that begins with `first`, or `first` alone.
    #[inline(never)]
    pub(crate) fn phrase(&mut self, mut first: Token, mut word: Word) -> Token {
        if word.meaning() == Keyword::Prefix.meaning() {
            first = self.after_prefix_word(first, word.prefix());
            let Some(prefixed) = first.word else { return first };
            word = prefixed;
        }
        let (mut longest, mut cursor) = (first, self.cursor.moved_to(first.end));
        let (mut meaning, mut prefix, mut closer) = (word.meaning(), word.prefix(), class::END);
        let mut has_per = false;
        while PHRASES.continues(meaning) && word.power() == 1 && skip_joiners(&mut cursor, &mut closer) {
            let mut next = self.word_at(cursor.at);
            if !self.has_standard_words {
                // The `C` of `deg C` is no cup, even in a kitchen.
                let standard = lookup::word(cursor.moved_to(next.end).since(next.start), &Options::STANDARD);
                let goes_on = |word: &Word| PHRASES.step(meaning, word.meaning()).is_some();
                next.word = next.word.filter(goes_on).or(standard);
            }
            let Some(next_word) = next.word.filter(|next| next.power() == 1) else { break };
            let Some(longer) = PHRASES.step(meaning, next_word.meaning()) else { break };
            match (prefix, next_word.prefix()) {
                (_, Prefix::NONE) => {}
                (Prefix::NONE, own) => prefix = own,
                _ => break,
            }
            let could_be_product =
                meaning.entry().is_some() && next_word.meaning().entry().is_some() && cursor.previous_byte() == b' ';
            (meaning, cursor.at) = (longer, next.end);
            if could_be_product && at_negative_power(cursor) && !meaning.is_temperature() {
                // `lb mol-1` is per pound-mole or pounds per mole.
                return Token {
                    start: first.start,
                    end: cursor.at,
                    word: Some(Word::new(Keyword::Ambiguous.meaning(), Prefix::NONE, 1, 0)),
                };
            }
            if closer != class::END {
                let mut after = cursor;
                after.eat(b'.');
                after.skip_spaces();
                if after.eat(closer) {
                    (cursor, closer) = (after, class::END);
                }
            }
            has_per |= next_word.meaning() == Keyword::Per.meaning();
            if closer == class::END && meaning.can_end_phrase(prefix) && !(has_per && self.divisor_goes_on(cursor)) {
                longest = Token { start: first.start, end: cursor.at, word: Some(Word::new(meaning, prefix, 1, 0)) };
            }
        }
        if longest.end != first.end && !self.has_standard_words {
            // Cutting a phrase short could give a product with another meaning, so it is refused whole.
            let options = &self.reader.options;
            let is_si = |word: Word| word.meaning().has_si_symbol();
            if !options.allows(Syntax::Phrases) || (options.strict_si && !longest.word.is_some_and(is_si)) {
                longest.word = None;
            }
        }
        longest
    }

    /// Whether a power or a further factor is next, which would belong under the `per` of a phrase that ended here:
    /// `pounds per square inch second`.
    fn divisor_goes_on(&mut self, mut cursor: Cursor<'_>) -> bool {
        while matches!(cursor.peek(), b' ' | b'_' | b'-') {
            cursor.bump();
        }
        match cursor.peek() {
            class if is_letter(class) => !matches!(
                self.word_at(cursor.at).keyword(),
                Some(Keyword::Per | Keyword::Times | Keyword::Or | Keyword::Of)
            ),
            class => matches!(class, b'^' | class::SUPERSCRIPT | class::CENTER_DOT),
        }
    }

    /// `mega Btu` or `kilo-watt`. Alone, `kilo` is the kilogram.
    fn after_prefix_word(&mut self, first: Token, prefix: Prefix) -> Token {
        let mut cursor = self.cursor.moved_to(first.end);
        if matches!(cursor.peek(), b' ' | b'-' | b'_') {
            cursor.bump();
            if is_letter(cursor.peek()) {
                let next = self.word_at(cursor.at);
                if next.keyword().is_none() {
                    let word = next.word.and_then(|word| word.with_prefix(prefix));
                    return Token { start: first.start, end: next.end, word };
                }
            }
        }
        Token { word: (prefix == Prefix::KILO).then_some(Word::new(GRAM, prefix, 1, 0)), ..first }
    }
}

/// Steps over what may stand between two words of a phrase, and tells whether a word follows. An opening bracket sets
/// `closer`.
#[inline]
fn skip_joiners(cursor: &mut Cursor<'_>, closer: &mut u8) -> bool {
    let start = cursor.at;
    loop {
        match cursor.peek() {
            // A hyphen before a digit is a power.
            b'-' if cursor.next().peek().is_ascii_digit() => return false,
            b' ' | b'_' | b'-' | b'.' | b',' | b':' => {}
            b'(' if *closer == class::END => *closer = b')',
            b'[' if *closer == class::END => *closer = b']',
            class => return is_letter(class) || (class.is_ascii_digit() && cursor.at > start),
        }
        cursor.bump();
    }
}

fn at_negative_power(mut cursor: Cursor<'_>) -> bool {
    let power = exponent::bare(&mut cursor).or_else(|| exponent::explicit(&mut cursor).ok()?);
    power.is_some_and(|power| power.numerator < 0)
}
