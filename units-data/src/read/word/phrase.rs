//! Joining words into names of several words: `light year`, `pint (US dry)`, `mega Btu`.

use crate::read::options::{Options, Syntax};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::word::lookup;
use crate::read::word::token::{Token, has_negative_power};
use crate::tables::vocabulary::{GRAM, Keyword, Meaning, ONE, PHRASES, Prefix, Word};

impl Parser<'_> {
    /// The longest phrase that begins with `first`, or `first` alone.
    #[inline(never)]
    pub(crate) fn phrase(&mut self, first: Token, word: Word) -> Token {
        let (mut longest, word) = if word.meaning() == Keyword::Prefix.meaning() {
            self.after_prefix_word(first, word.prefix())
        } else {
            (first, word)
        };
        let shortest_end = longest.end;
        let mut cursor = self.cursor.moved_to(shortest_end);
        let mut meaning = word.meaning();
        let mut prefix = word.prefix();
        // The bracket that a qualifier has opened and not yet closed.
        let mut closer = class::END;
        let mut has_per = false;
        while PHRASES.continues(meaning) && word.power() == 1 && skip_joiners(&mut cursor, &mut closer) {
            let next = self.next_word_of_phrase(meaning, cursor);
            let Some(next_word) = next.word.filter(|next| next.power() == 1) else { break };
            let Some(longer) = PHRASES.step(meaning, next_word.meaning()) else { break };
            match (prefix, next_word.prefix()) {
                (_, Prefix::NONE) => {}
                (Prefix::NONE, own) => prefix = own,
                _ => break,
            }
            let could_be_product =
                meaning.entry().is_some() && next_word.meaning().entry().is_some() && cursor.previous_byte() == b' ';
            cursor.at = next.end;
            if could_be_product && has_negative_power(cursor) {
                // `W h-1` and `K deg-1` are quotients, and `deg C-1` is none.
                if longer.entry().is_none() || (meaning.is_temperature() && longer == meaning) {
                    break;
                }
                if !longer.is_temperature() {
                    // `lb mol-1` is per pound-mole or pounds per mole.
                    return Token { end: cursor.at, word: Some(Word::plain(Keyword::Ambiguous.meaning())), ..first };
                }
            }
            meaning = longer;
            skip_closer(&mut cursor, &mut closer);
            has_per |= next_word.meaning() == Keyword::Per.meaning();
            if closer == class::END
                && let word @ Some(_) = meaning.ending_phrase(prefix)
                && !(has_per && self.divisor_goes_on(cursor))
            {
                longest = Token { start: first.start, end: cursor.at, word };
            }
        }
        if longest.end != shortest_end {
            longest.word = self.whole_phrase(longest);
        }
        longest
    }

    #[inline]
    fn next_word_of_phrase(&mut self, meaning: Meaning, cursor: Cursor<'_>) -> Token {
        let mut next = self.word_at(cursor.at);
        if !self.has_standard_words {
            // The `C` of `deg C` is no cup, even in a kitchen.
            let standard = lookup::word(cursor.moved_to(next.end).since(next.start), &Options::STANDARD);
            let goes_on = |word: &Word| PHRASES.step(meaning, word.meaning()).is_some();
            next.word = next.word.filter(goes_on).or(standard);
        }
        next
    }

    /// What a phrase that has been found means, if the options allow it.
    #[inline(never)]
    fn whole_phrase(&self, phrase: Token) -> Option<Word> {
        // `g-force` is a symbol of its own, although its words make a gram-force.
        let spelling = self.cursor.moved_to(phrase.end).since(phrase.start);
        let word = lookup::symbol(spelling.as_bytes()).or(phrase.word)?;
        // Cutting a phrase short could give a product with another meaning, so it is refused whole.
        let options = &self.reader.options;
        (options.allows(Syntax::Phrases) && (!options.strict_si || word.meaning().has_si_symbol())).then_some(word)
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

    /// `mega Btu`, `kilo-watt` or `kilo light year`: the prefix with its next word, and what a phrase would go on from.
    /// Alone, `kilo` is the kilogram.
    fn after_prefix_word(&mut self, first: Token, prefix: Prefix) -> (Token, Word) {
        let no_phrase = Word::plain(Keyword::Prefix.meaning());
        let mut cursor = self.cursor.moved_to(first.end);
        if matches!(cursor.peek(), b' ' | b'-' | b'_') {
            cursor.bump();
        }
        if is_letter(cursor.peek()) {
            let next = self.word_at(cursor.at);
            match next.keyword() {
                // The prefix of `kilo cubic feet` is outside the power, so it is a number of its own.
                Some(Keyword::Square | Keyword::Cubic) => {
                    return (Token { word: Word::plain(ONE).with_any_prefix(prefix), ..first }, no_phrase);
                }
                Some(_) => {}
                None => {
                    let spelled = next.word.and_then(|word| word.with_spelled_prefix(prefix));
                    // `per kilo day` may be per kilogram and day.
                    let usual = next.word.and_then(|word| word.with_prefix(prefix));
                    let word = if prefix == Prefix::KILO { usual } else { usual.or(spelled) };
                    return (Token { start: first.start, end: next.end, word }, spelled.unwrap_or(no_phrase));
                }
            }
        }
        (
            Token { word: Word::plain(GRAM).with_any_prefix(prefix).filter(|_| prefix == Prefix::KILO), ..first },
            no_phrase,
        )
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

/// Steps over the bracket that `closer` waits for, if it is next.
fn skip_closer(cursor: &mut Cursor<'_>, closer: &mut u8) {
    if *closer == class::END {
        return;
    }
    let mut after = *cursor;
    after.eat(b'.');
    after.skip_spaces();
    if after.eat(*closer) {
        *cursor = after;
        *closer = class::END;
    }
}
