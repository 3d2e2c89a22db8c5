//! Every unit and every spelling in the definitions.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use units_data::tables::vocabulary::hash::prefix_step;
use units_data::tables::vocabulary::{Keyword, Meaning, Prefix, Word};

use crate::input::expression::evaluate_with;
use crate::input::source::{self, SourceLine};
use crate::input::spelling::{self, ANY_PREFIX, Spelling, accent_forms, head_of, regular_plural};
use crate::input::value::Value;

/// The definitions, read once.
pub static LEXICON: LazyLock<Lexicon> =
    LazyLock::new(|| Lexicon::new(&[source::folder("units"), source::file("words")].concat()));

/// The exact value of an expression in the defined units, such as `1/12 US_survey_foot`.
pub fn evaluate(expression: &str) -> Result<Value, String> {
    LEXICON.evaluate(expression, 0)
}

/// A line that gives spellings to a unit, a keyword or a word of phrases.
pub struct Entry {
    pub line: SourceLine,
    pub meaning: Meaning,
    pub names: Vec<Spelling>,
    pub symbols: Vec<Spelling>,
    /// The last `@source` before it.
    pub source: String,
    /// No `@rare` comes before it.
    pub common: bool,
    value: OnceLock<Value>,
}

#[derive(Default)]
pub struct Lexicon {
    pub entries: Vec<Entry>,
    pub unit_count: usize,
    /// The first meaning that no word has.
    pub free_meaning: u16,
    /// Spellings whose letter case matters.
    pub symbols: BTreeMap<String, Word>,
    /// Single words, in lower case.
    pub names: BTreeMap<String, Word>,
    /// The meanings of the words of each phrase, and the entry that it belongs to.
    pub phrases: BTreeMap<Vec<Meaning>, usize>,
    /// The plural of each name that lists its own.
    pub plurals: BTreeMap<String, String>,
    /// A word of phrases, and a unit whose symbol is also a way to write that word.
    stand_ins: Vec<(Meaning, Meaning)>,
}

impl Lexicon {
    pub fn new(lines: &[SourceLine]) -> Self {
        let mut lexicon = Self::default();
        let entries = lexicon.number_entries(lines);
        for entry in &entries {
            lexicon.add_words(entry);
        }
        for line in lines.iter().filter(|line| line.directive("also").is_some()) {
            let meaning = |text| lexicon.word(text).unwrap_or_else(|| line.refuse("no such word")).meaning();
            let (symbol, word, _) = line.columns();
            let pair = (meaning(word), meaning(symbol.trim_start_matches("@also ")));
            lexicon.stand_ins.push(pair);
        }
        for (index, entry) in entries.iter().enumerate() {
            let phrases = entry.names.iter().chain(&entry.symbols).filter(|name| name.is_phrase() && !name.label_only);
            for path in phrases.flat_map(|phrase| lexicon.paths(phrase, &entry.line)).collect::<Vec<_>>() {
                if let Some(other) = lexicon.phrases.insert(path, index).filter(|other| *other != index) {
                    entry.line.refuse(format!("a phrase is also that of `{}`", entries[other].line.text));
                }
            }
        }
        Self { entries, ..lexicon }
    }

    /// The entries of `lines`, with the units first so that their meanings follow those of the keywords.
    fn number_entries(&mut self, lines: &[SourceLine]) -> Vec<Entry> {
        let mut units = Vec::new();
        let mut words = Vec::new();
        let mut source = None;
        let mut common = true;
        for line in lines {
            if let Some(text) = line.directive("source") {
                source = Some((&line.file, text));
                common = true;
            } else if line.directive("rare").is_some() {
                common = false;
            } else if line.directive("title").or(line.directive("also")).is_none() {
                let Some((_, source)) = source.filter(|(file, _)| **file == line.file) else {
                    line.refuse("no `@source` comes before this line")
                };
                let (names, expression, symbols) = line.columns();
                let list = if expression.starts_with(':') { &mut words } else { &mut units };
                list.push(Entry {
                    line: line.clone(),
                    meaning: Meaning(0),
                    names: spelling::names(names),
                    symbols: spelling::symbols(symbols),
                    source: source.into(),
                    common,
                    value: OnceLock::new(),
                });
            }
        }
        self.unit_count = units.len();
        self.free_meaning = Meaning::FIRST_UNIT;
        units.append(&mut words);
        for entry in &mut units {
            entry.meaning = match entry.line.columns().1.strip_prefix(':') {
                None | Some("word") => self.new_meaning(),
                Some(name) => {
                    let keyword = Keyword::LIST.iter().find(|keyword| format!("{keyword:?}") == name);
                    keyword.unwrap_or_else(|| entry.line.refuse("no such keyword")).meaning()
                }
            };
        }
        units
    }

    fn new_meaning(&mut self) -> Meaning {
        self.free_meaning += 1;
        Meaning(self.free_meaning - 1)
    }

    fn add_words(&mut self, entry: &Entry) {
        let rarity = if entry.common { 0 } else { Word::RARE };
        let is_word = |spelling: &&Spelling| !spelling.is_phrase() && !spelling.label_only;
        for symbol in entry.symbols.iter().filter(is_word) {
            let bare = entry.symbols.iter().find(|bare| bare.stem == symbol.stem && bare.prefix == Prefix::NONE);
            let word = Word::new(
                entry.meaning,
                symbol.prefix,
                1,
                symbol.flags | rarity | bare.map_or(0, |bare| bare.flags & !Word::RARE),
            );
            let micro = (symbol.prefix == Prefix::MICRO).then_some("µ");
            for prefix in [symbol.prefix.symbol()].into_iter().chain(micro) {
                for text in accent_forms(&format!("{prefix}{}", symbol.stem)) {
                    match text {
                        long if long.len() > 8 => insert(&mut self.names, long.to_ascii_lowercase(), word, &entry.line),
                        short => insert(&mut self.symbols, short, word, &entry.line),
                    }
                }
            }
        }
        let inherited = entry.symbols.iter().fold(0, |flags, symbol| flags | symbol.flags & ANY_PREFIX);
        for name in entry.names.iter().filter(is_word) {
            let takes_plural = name.plural.is_none() && entry.meaning.keyword().is_none();
            let flags = name.flags | inherited | rarity | if takes_plural { Word::PLURAL } else { 0 };
            for text in [&name.stem].into_iter().chain(&name.plural).flat_map(|text| accent_forms(text)) {
                let text = format!("{}{}", name.prefix.name(), text.to_ascii_lowercase());
                insert(&mut self.names, text, Word::new(entry.meaning, name.prefix, 1, flags), &entry.line);
            }
            self.plurals.extend(name.plural.clone().map(|plural| (name.stem.clone(), plural)));
        }
    }

    /// The meanings of the words of `phrase`, in each order that its qualifiers allow.
    fn paths(&mut self, phrase: &Spelling, line: &SourceLine) -> Vec<Vec<Meaning>> {
        let words: Vec<&str> = phrase.stem.split([' ', '_', '.']).collect();
        let head = phrase.plural.is_none().then(|| head_of(&words));
        let stem =
            words.iter().enumerate().flat_map(|(position, word)| self.phrase_steps(word, Some(position) == head, line));
        let mut orders = vec![vec![stem.collect::<Vec<_>>()]];
        for qualifier in &phrase.qualifiers {
            let part = [qualifier.split('_').map(|word| self.phrase_word(word, false, line)).collect()];
            let insertions = |order: &Vec<Vec<Meaning>>| -> Vec<_> {
                (0..=order.len()).map(|position| [&order[..position], &part, &order[position..]].concat()).collect()
            };
            orders = orders.iter().flat_map(insertions).collect();
        }
        let mut paths: Vec<Vec<Meaning>> = orders.iter().map(|order| order.concat()).collect();
        for (word, stand_in) in &self.stand_ins {
            let replace = |meaning: &Meaning| if meaning == word { *stand_in } else { *meaning };
            let with_word = paths.iter().filter(|path| path.contains(word));
            paths.extend(with_word.map(|path| path.iter().map(replace).collect()).collect::<Vec<_>>());
        }
        paths
    }

    /// The steps for one word of a phrase: two where it has a prefix, as `centimeter` has, and otherwise one.
    fn phrase_steps(&mut self, text: &str, takes_plural: bool, line: &SourceLine) -> Vec<Meaning> {
        let is_prefixed = |word: &Word| word.prefix() != Prefix::NONE && text.starts_with(word.prefix().name());
        match self.resolve(text).filter(|_| self.word(text).is_none()).filter(is_prefixed) {
            Some(word) => vec![prefix_step(word.prefix()), word.meaning()],
            None => vec![self.phrase_word(text, takes_plural, line)],
        }
    }

    /// The meaning of a word in a phrase. A word that no line defines gets a new one.
    fn phrase_word(&mut self, text: &str, takes_plural: bool, line: &SourceLine) -> Meaning {
        if self.word(text).is_none() {
            let word = Word::new(self.new_meaning(), Prefix::NONE, 1, 0);
            self.names.extend(accent_forms(&text.to_ascii_lowercase()).into_iter().map(|form| (form, word)));
        }
        let word = self.word(text).filter(|word| word.prefix() == Prefix::NONE);
        let meaning = word.unwrap_or_else(|| line.refuse(format!("`{text}` has a prefix"))).meaning();
        if let Some(name) = self.names.get_mut(&text.to_ascii_lowercase())
            && takes_plural
            && meaning.0 >= Meaning::FIRST_UNIT + self.unit_count as u16
        {
            name.0 |= Word::PLURAL;
        }
        meaning
    }

    /// The entries that define units, in the order of their meanings.
    pub fn units(&self) -> &[Entry] {
        &self.entries[..self.unit_count]
    }

    /// The entry of the unit that `word` stands for.
    pub fn unit_of(&self, word: Word) -> Option<&Entry> {
        self.units().get(usize::from(word.meaning().0.checked_sub(Meaning::FIRST_UNIT)?))
    }

    /// The size and bases of `word`, with its prefix and power, if it is a unit.
    pub fn value_of_word(&self, word: Word) -> Option<Value> {
        let value = self.value_of(self.unit_of(word)?).with_prefix(word.prefix());
        Some(if word.power() == 1 { value } else { value.pow(word.power()) })
    }

    /// The symbol or name spelt `text`.
    pub fn word(&self, text: &str) -> Option<Word> {
        self.symbols.get(text).or_else(|| self.names.get(&text.to_ascii_lowercase())).copied()
    }

    /// A word, a word with a prefix, a phrase with underscores between its words, or `:Ambiguous`.
    pub fn resolve(&self, text: &str) -> Option<Word> {
        if text == ":Ambiguous" {
            return Some(Word::bare(Keyword::Ambiguous.meaning()));
        }
        let by_symbol = |prefix: Prefix| self.symbols.get(text.strip_prefix(prefix.symbol())?)?.with_prefix(prefix);
        let by_name = |prefix: Prefix| self.word(text.strip_prefix(prefix.name())?)?.with_prefix(prefix);
        self.word(text).or_else(|| Prefix::all().find_map(|prefix| by_symbol(prefix).or(by_name(prefix)))).or_else(
            || {
                let path: Option<Vec<Meaning>> = text.split('_').map(|word| Some(self.word(word)?.meaning())).collect();
                Some(Word::new(self.entries[*self.phrases.get(&path?)?].meaning, Prefix::NONE, 1, 0))
            },
        )
    }

    /// The plural of a name of one or more words.
    pub fn plural_of(&self, name: &Spelling) -> String {
        let stem = name.plural.clone().unwrap_or_else(|| {
            let mut words: Vec<&str> = name.stem.split(' ').collect();
            let head = head_of(&words);
            let plural = self.plurals.get(words[head]).cloned().unwrap_or_else(|| regular_plural(words[head]));
            words[head] = &plural;
            words.join(" ")
        });
        Spelling { stem, ..name.clone() }.text()
    }

    /// The size and bases of a unit.
    pub fn value_of(&self, unit: &Entry) -> Value {
        self.value_at_depth(unit, 0)
    }

    fn value_at_depth(&self, unit: &Entry, depth: usize) -> Value {
        if let Some(value) = unit.value.get() {
            return value.clone();
        }
        if depth > 32 {
            unit.line.refuse("the definition is circular");
        }
        let value = self.evaluate(unit.line.columns().1, depth + 1).unwrap_or_else(|fault| unit.line.refuse(fault));
        unit.value.get_or_init(|| value).clone()
    }

    fn evaluate(&self, expression: &str, depth: usize) -> Result<Value, String> {
        evaluate_with(expression, &|text| {
            let word = self.resolve(text);
            let unit = word.and_then(|word| self.unit_of(word));
            let (word, unit) = word.zip(unit).ok_or_else(|| format!("`{text}` is no unit"))?;
            Ok(self.value_at_depth(unit, depth).with_prefix(word.prefix()))
        })
    }
}

/// Adds a spelling, and refuses a second meaning for it.
pub fn insert(table: &mut BTreeMap<String, Word>, text: String, word: Word, line: &SourceLine) {
    let known = table.entry(text.clone()).or_insert(word);
    if (known.meaning(), known.prefix(), known.power()) != (word.meaning(), word.prefix(), word.power()) {
        line.refuse(format!("`{text}` already has another meaning"));
    }
    // A spelling is rare only if every line that gives it says so.
    known.0 = (known.0 | word.0) & !Word::RARE | (known.0 & word.0 & Word::RARE);
}
