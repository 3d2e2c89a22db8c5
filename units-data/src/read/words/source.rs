//! A text with all that decides what its words mean, and the questions that later stages ask of a token.

use core::cell::Cell;

use super::given::Given;
use super::{context, cut, lookup};
use crate::model::commodity::Commodity;
use crate::model::dimension::UnitData;
use crate::model::{ExactUnit, RawUnit};
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::{Class, Source, Token, Tokens};
use crate::read::options::{Options, Syntax};
use crate::tables::commodity::currency;
use crate::tables::grammar::{INFINITY, ROLES};
use crate::tables::vocabulary::{Keyword, Role, Roles, Word};

/// A unit that a user has named.
#[derive(Clone, Copy, Debug)]
pub struct UserUnit {
    /// What the name stands for.
    pub unit: RawUnit,
    /// Whether it takes prefixes.
    pub takes_prefixes: bool,
}

/// Users' own names. The grammar finds the longest match, and adds plurals and prefixes.
#[expect(private_bounds, reason = "the grammar implements it for every implementor of this")]
pub trait UserNames: FindUserUnit {
    /// The unit with exactly this name.
    fn unit(&self, name: &str) -> Option<UserUnit>;

    /// The length in bytes of the longest name of a unit.
    fn longest_name(&self) -> usize;

    /// The commodity with this name.
    fn commodity(&self, name: &str) -> Option<Commodity>;
}

/// The search for users' names. It is a method of each [`UserNames`], so that firmware with none does not link it.
pub(crate) trait FindUserUnit {
    /// The user's unit with the longest name that starts at `at`, and the token after it.
    fn longest_at(&self, at: Cursor<'_>) -> Option<(ExactUnit, Token)>;
}

/// What a word or a phrase means, and the token after it.
#[derive(Clone, Copy)]
pub(crate) struct Name {
    /// `None` if it is in no table.
    pub word: Option<Word>,
    pub after: Token,
}

impl Name {
    #[inline]
    pub fn keyword(self) -> Option<Keyword> {
        self.word?.meaning().keyword()
    }

    /// The bases and flags of the unit that this is.
    #[inline]
    pub fn data(self) -> Option<UnitData> {
        Some(self.word?.meaning().entry()?.data())
    }
}

/// The last answer to a question about a token. The grammar often looks one word ahead, and then asks again.
pub(super) struct Memo<T>(Cell<(Token, T)>);

impl<T: Copy> Memo<T> {
    #[inline(always)]
    pub fn get_or(&self, token: Token, find: impl FnOnce() -> T) -> T {
        match self.0.get() {
            (asked, answer) if asked == token => answer,
            _ => {
                let answer = find();
                self.0.set((token, answer));
                answer
            }
        }
    }
}

/// A text that is being read.
pub(crate) struct Words<'a> {
    text: &'a str,
    pub options: Options,
    pub(super) user: Option<&'a dyn UserNames>,
    pub(super) given: &'a [Given],
    pub(super) has_standard_words: bool,
    /// Case is to be ignored, but the text has both kinds of letter, so its words are first taken as typed.
    has_mixed_case: bool,
    /// Whether the text was put into capitals. `None` until a word needs to know.
    pub(super) has_lost_case: Cell<Option<bool>>,
    pub(super) last_word: Memo<Name>,
    pub(super) last_name: Memo<Name>,
    last_roles: Memo<Roles>,
}

impl<'a> Words<'a> {
    #[inline]
    pub fn new(text: &'a str, options: Options, user: Option<&'a dyn UserNames>, given: &'a [Given]) -> Self {
        let no_name = Name { word: None, after: Token::START };
        Self {
            text,
            options,
            user,
            given,
            has_standard_words: options.has_standard_words(),
            has_mixed_case: options.case_insensitive && context::has_mixed_case(text),
            has_lost_case: Cell::new(None),
            last_word: Memo(Cell::new((Token::START, no_name))),
            last_name: Memo(Cell::new((Token::START, no_name))),
            last_roles: Memo(Cell::new((Token::START, Roles::NONE))),
        }
    }

    /// The part of the text before the byte `end`, as a text of its own.
    pub fn up_to(&self, end: usize) -> Self {
        Self::new(self.text.get(..end).unwrap_or_default(), self.options, self.user, self.given)
    }

    #[inline(never)]
    fn any_token_after(&self, previous: Token) -> Token {
        let mut token = previous.next_in(self.text);
        if is_rest_of_word(previous, token) {
            token = token.with(Class::WORD, cut::piece(self.text, token.span()));
        }
        if self.given.is_empty() { token } else { self.with_given(previous, token) }
    }

    /// What `spelling` means by itself.
    #[inline(never)]
    pub(super) fn look_up(&self, spelling: &str) -> Option<Word> {
        if !self.has_standard_words {
            return self.look_up_by_options(spelling);
        }
        lookup::standard_word(spelling.as_bytes()).or_else(|| lookup::look_alike(spelling, &self.options))
    }

    #[inline(never)]
    fn look_up_by_options(&self, spelling: &str) -> Option<Word> {
        let as_typed = || lookup::word(spelling, &Options { case_insensitive: false, ..self.options });
        self.has_mixed_case.then(as_typed).flatten().or_else(|| lookup::word(spelling, &self.options))
    }
}

impl Source for Words<'_> {
    #[inline]
    fn text(&self) -> &str {
        self.text
    }

    #[inline(never)]
    fn token_after(&self, previous: Token) -> Token {
        // Firmware that is built for size goes the long way.
        match previous.next_if_usual(self.text) {
            Some(token) if !cfg!(target_os = "none") && self.given.is_empty() && !is_rest_of_word(previous, token) => {
                token
            }
            _ => self.any_token_after(previous),
        }
    }
}

/// Two words touch only where one was cut, as `squareMetersPerHour` is.
#[inline]
fn is_rest_of_word(previous: Token, token: Token) -> bool {
    token.gap() == 0 && token.class() == Class::WORD && previous.class() == Class::WORD
}

/// A token of a text that is being read.
pub(crate) type Cursor<'a> = Tokens<'a, Words<'a>>;

impl<'a> Cursor<'a> {
    #[inline]
    pub(crate) fn options(self) -> &'a Options {
        &self.source.options
    }

    /// Checks that `syntax`, which the text from the byte `start` up to here needs, is switched on.
    #[inline]
    pub(crate) fn require(self, syntax: Syntax, start: usize) -> Result<(), Fault> {
        if self.options().allows(syntax) { Ok(()) } else { Err(self.fault_since(start, ParseErrorKind::Disabled)) }
    }

    /// Whether a name could start here.
    #[inline]
    pub(crate) fn is_word(self) -> bool {
        matches!(self.class(), Class::WORD | Class::SIGN)
    }

    /// Whether this word stands after a space and starts with three small letters, as a name does and a symbol seldom.
    pub(crate) fn is_spelled_out(self) -> bool {
        self.is_spaced()
            && self.rest().as_bytes().get(..3).is_some_and(|start| start.iter().all(u8::is_ascii_lowercase))
    }

    /// Whether this word starts with a capital.
    #[inline]
    pub(crate) fn is_capitalized(self) -> bool {
        self.rest().as_bytes().first().is_some_and(u8::is_ascii_uppercase)
    }

    /// Whether this word starts with one or two ASCII letters and no more, as most symbols do.
    pub(crate) fn is_short(self) -> bool {
        matches!(self.spelling().bytes().take_while(u8::is_ascii_alphabetic).count(), 1 | 2)
    }

    /// Whether this word is the code of a currency.
    pub(crate) fn is_currency(self) -> bool {
        currency(self.spelling().as_bytes()).is_some()
    }

    /// Whether this is a foreign word that this build leaves out.
    pub(crate) fn is_left_out(self) -> bool {
        lookup::is_left_out(self.spelling())
    }

    /// The cursor after `inf`, if that is next. A sign may touch it, as in `inf%`.
    #[inline]
    pub(crate) fn after_infinity(self) -> Option<Self> {
        let (word, rest) = self.rest().as_bytes().split_first_chunk::<3>().filter(|_| self.class() == Class::WORD)?;
        let is_whole = word.iter().all(u8::is_ascii_alphabetic) && !rest.first().is_some_and(u8::is_ascii_alphabetic);
        (is_whole && ROLES.get(word).has(INFINITY)).then(|| self.after_byte(self.start() + word.len()))
    }

    /// Whether a user's unit starts here.
    #[inline]
    pub(crate) fn is_user_unit(self) -> bool {
        self.source.user.is_some_and(|user| user.longest_at(self).is_some())
    }

    /// The parts that this word can play in the grammar.
    #[inline(never)]
    pub(crate) fn roles(self) -> Roles {
        if self.class() != Class::WORD || self.given().is_some() {
            return Roles::NONE;
        }
        self.source.last_roles.get_or(self.token, || ROLES.get(self.spelling().as_bytes()))
    }

    /// Whether this word can play `role`.
    #[inline]
    pub(crate) fn is(self, role: Role) -> bool {
        self.roles().has(role)
    }

    /// Steps over this word if it can play `role`, and tells whether it can.
    #[inline(never)]
    pub(crate) fn eat_role(&mut self, role: Role) -> bool {
        self.is(role) && self.eat(Class::WORD)
    }

    /// The keyword that is next after any underscores, unless it starts a longer name, and the cursor after it.
    #[inline]
    pub(crate) fn keyword(mut self) -> Option<(Keyword, Self)> {
        while self.eat(Class::UNDERSCORE) {}
        let name = (self.class() == Class::WORD && !self.is_user_unit()).then(|| self.name())?;
        Some((name.keyword()?, self.on(name.after)))
    }

    /// Steps over this word if it is `keyword`, whatever follows it, and tells whether it is.
    #[inline(never)]
    pub(crate) fn eat_keyword(&mut self, keyword: Keyword) -> bool {
        self.class() == Class::WORD && self.word().keyword() == Some(keyword) && self.eat(Class::WORD)
    }

    /// The first token from here on that is neither an underscore nor a hyphen.
    #[inline(never)]
    pub(crate) fn past_joiners(mut self) -> Self {
        while self.eat(Class::UNDERSCORE) || self.eat(Class::MINUS) {}
        self
    }
}
