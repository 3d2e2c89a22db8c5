//! Words that are run together: `squareMetersPerHour`, `BtuIT`, `kg°K`, `meterpersecond`.
//!
//! A word that is in no table is cut only where the text shows a joint, and never into mere symbols: `MPixels` is not
//! a molar times pixels.

use crate::read::parser::Parser;
use crate::read::word::lookup;
use crate::read::word::token::Token;
use crate::tables::vocabulary::{Keyword, PHRASES, Prefix, Word};

impl Parser<'_> {
    /// Cuts the last word, which is unknown, down to its first piece if it has several.
    #[inline(never)]
    pub(crate) fn cut_last_word(&mut self) {
        let Token { start, end, .. } = self.last_word;
        if end - start > lookup::LONGEST_WORD {
            return;
        }
        match self.first_piece(start, end).or_else(|| self.prefix_before_power(start, end)) {
            Some(piece) => self.last_word = piece,
            None => self.cut_before_per(start, end),
        }
    }

    /// Where the piece that starts at `start` ends, in a word that ends at `end`. Only a piece after the first can be
    /// told from its start alone.
    #[inline]
    pub(crate) fn end_of_later_piece(&self, start: usize, end: usize) -> usize {
        if self.cursor.moved_to(start).previous_byte().is_ascii_alphabetic() && self.is_hump(start) {
            self.next_hump(start, end)
        } else {
            end
        }
    }

    /// Whether a capital or a degree sign starts a new piece at `at`, as the `G` does in `impGallon` and `USGallon`.
    fn is_hump(&self, at: usize) -> bool {
        matches!(
            self.cursor.text.as_bytes().get(at.wrapping_sub(1)..).unwrap_or_default(),
            [b'a'..=b'z', b'A'..=b'Z', ..]
                | [b'A'..=b'Z', b'A'..=b'Z', b'a'..=b'z', ..]
                // `°` and its look-alike `º`, in UTF-8.
                | [b'a'..=b'z' | b'A'..=b'Z', 0xc2, 0xb0 | 0xba, ..]
        )
    }

    #[inline(never)]
    fn next_hump(&self, start: usize, end: usize) -> usize {
        (start + 1..end).find(|at| self.is_hump(*at)).unwrap_or(end)
    }

    /// The shortest start of the word after which every piece fits. It may have humps of its own, as `kWh` has.
    fn first_piece(&self, start: usize, end: usize) -> Option<Token> {
        let mut cut = self.next_hump(start, end);
        while cut < end {
            if self.pieces_fit(start, cut, end).is_some() {
                return Some(Token { start, end: cut, word: self.word_between(start, cut) });
            }
            cut = self.next_hump(cut, end);
        }
        None
    }

    /// Checks that each piece from `cut` on goes on with a phrase, is a temperature, or is a name after a name.
    fn pieces_fit(&self, start: usize, mut cut: usize, end: usize) -> Option<()> {
        let is_name = |from, to| self.cursor.text.as_bytes().get(from..to).and_then(lookup::spelled_out).is_some();
        let mut before = self.word_between(start, cut)?.meaning();
        let mut is_after_name = is_name(start, cut);
        while cut < end {
            let next_cut = self.next_hump(cut, end);
            let meaning = self.word_between(cut, next_cut)?.meaning();
            let has_degree_sign = !self.cursor.moved_to(cut).peek().is_ascii_alphabetic();
            let may_follow = meaning == Keyword::Per.meaning()
                || (has_degree_sign && meaning.is_temperature())
                || (is_after_name && is_name(cut, next_cut));
            before = PHRASES.step(before, meaning).or(may_follow.then_some(meaning))?;
            is_after_name = true;
            cut = next_cut;
        }
        Some(())
    }

    /// The `kilo` of `kilocubic feet`.
    fn prefix_before_power(&self, start: usize, end: usize) -> Option<Token> {
        let cut = start + Prefix::of_name(self.cursor.moved_to(start).rest())?.name().len();
        let is_power = matches!(self.word_between(cut, end)?.meaning().keyword()?, Keyword::Square | Keyword::Cubic);
        (is_power && end < self.cursor.text.len()).then(|| Token {
            start,
            end: cut,
            word: self.word_between(start, cut),
        })
    }

    /// Cuts a word like `meterpersecond` before its `per`, which is then a word of its own.
    fn cut_before_per(&mut self, start: usize, end: usize) {
        let mut cut = start;
        while cut < end {
            cut = self.next_per(cut + 1, end);
            if let word @ Some(_) = self.whole_name(start, cut) {
                // The second name may hold a `per` of its own, as `ampere` does.
                let mut after = cut;
                while after < end {
                    after = self.next_per(after + 1, end);
                    if self.whole_name(cut + "per".len(), after).is_some() {
                        self.cut_at = cut;
                        self.last_word = Token { start, end: cut, word };
                        return;
                    }
                }
            }
        }
    }

    /// Where the first `per` between `from` and `end` starts, or else `end`.
    fn next_per(&self, from: usize, end: usize) -> usize {
        let bytes = self.cursor.text.as_bytes().get(from..end).unwrap_or_default();
        bytes.windows(3).position(|three| three.eq_ignore_ascii_case(b"per")).map_or(end, |at| from + at)
    }

    /// The unit spelt from `start` to `end`, unless that is as short as a symbol.
    fn whole_name(&self, start: usize, end: usize) -> Option<Word> {
        self.word_between(start, end).filter(|word| end - start >= 3 && word.meaning().entry().is_some())
    }

    fn word_between(&self, start: usize, end: usize) -> Option<Word> {
        self.look_up(self.cursor.text.get(start..end)?)
    }
}
