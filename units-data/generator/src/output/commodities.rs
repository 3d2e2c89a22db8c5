//! The lists of goods and of currencies.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use units_data::model::commodity::{self, Commodity, spelling_code};

use crate::committed::{File, HEADER, array};
use crate::input::lexicon::LEXICON;
use crate::input::source;
use crate::output::readings;

/// `definitions/goods.txt`.
pub static GOODS: LazyLock<Goods> = LazyLock::new(Goods::read);

/// The codes in `definitions/currencies.txt`.
pub static CURRENCIES: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
    let mut codes = BTreeSet::new();
    for line in source::file("currencies") {
        for code in line.text.split_whitespace() {
            if code.len() != 3 || !code.bytes().all(|byte| byte.is_ascii_uppercase()) || !codes.insert(code.into()) {
                line.refuse(format!("`{code}` is not three capitals, or is listed twice"));
            }
        }
    }
    codes
});

/// The commodities that are known by name.
#[derive(Default)]
pub struct Goods {
    /// The names with a number in the Harmonized System.
    traded: Vec<String>,
    /// For each of those, the code of its spelling and the code that it stands for.
    codes: Vec<(u32, u32)>,
    /// The names that keep the code of their spelling.
    others: Vec<String>,
}

impl Goods {
    fn read() -> Self {
        let mut goods = Self::default();
        let mut spellings = BTreeSet::new();
        for line in source::file("goods") {
            let (names, number) = line.text.split_once(" = ").unwrap_or((&line.text, ""));
            for name in names.split(", ") {
                let spelling = spelling_code(name.as_bytes());
                if !spellings.insert(spelling) {
                    line.refuse(format!("`{name}` is listed twice, or has the code of another name"));
                }
                if number.is_empty() {
                    goods.others.push(name.into());
                } else {
                    let good = number.replace('.', "").parse().ok().and_then(Commodity::harmonized);
                    let good = good.unwrap_or_else(|| line.refuse("expected six digits, such as `2709.00`"));
                    goods.traded.push(name.into());
                    goods.codes.push((spelling, good.code()));
                }
            }
        }
        goods
    }

    /// What `name` stands for between braces.
    pub fn mark(&self, name: &str) -> Commodity {
        commodity::named(name, &self.codes)
    }

    /// Whether the library can write a name for `mark`, which it cannot for the hash of an unlisted one.
    pub fn can_name(&self, mark: Commodity) -> bool {
        !commodity::is_hashed(mark) || self.others.iter().any(|name| self.mark(name) == mark.upright())
    }
}

/// The codes of ISO 4217 that are read as some other unit, as `CUP` is.
pub fn shadowed_currencies() -> Vec<&'static str> {
    let folded = readings::folded();
    let is_shadowed = |code: &&str| {
        let word = LEXICON.word(code).or_else(|| LEXICON.word(folded.get(&code.to_ascii_lowercase())?));
        let own_mark = commodity::currency_mark(code.as_bytes().try_into().unwrap());
        word.and_then(|word| LEXICON.value_of_word(word)).is_some_and(|value| value.mark != own_mark)
    };
    CURRENCIES.iter().map(String::as_str).filter(is_shadowed).collect()
}

pub fn file() -> File {
    let quoted =
        |names: &[String]| format!("[&str; {}] = {}", names.len(), array(names.iter().map(|name| format!("{name:?}"))));
    let codes: Vec<&str> = CURRENCIES.iter().map(String::as_str).collect();
    let text = format!(
        "{HEADER}
/// The codes of ISO 4217 in alphabetical order, each followed by a space.
pub const CURRENCIES: &str = \"\\\n    {} \";

/// The names of the goods that have a number in the Harmonized System.
pub static TRADED_NAMES: {};

/// For each of those, the code of its spelling and the code that it stands for. Reading needs only these, and no text.
pub static TRADED_CODES: [(u32, u32); {}] = {};

/// The names that keep the code of their spelling.
pub static OTHER_NAMES: {};\n",
        codes.chunks(28).map(|line| line.join(" ")).collect::<Vec<_>>().join(" \\\n    "),
        quoted(&GOODS.traded),
        GOODS.codes.len(),
        array(GOODS.codes.iter().map(|(spelling, good)| format!("({spelling:#x}, {good:#x})"))),
        quoted(&GOODS.others),
    );
    File { path: "units-data/src/tables/generated/commodities.rs", text }
}

/// The code of a price holds places in these lists, so they follow the order of the definitions, which only grow at the end.
pub fn lists_for_prices() -> File {
    let lines = source::file("currencies");
    let codes = lines.iter().flat_map(|line| line.text.split_whitespace());
    let currencies: Vec<_> = codes.map(|code| commodity::currency_mark(code.as_bytes().try_into().unwrap())).collect();
    let mut seen = BTreeSet::new();
    let names = GOODS.traded.iter().chain(&GOODS.others);
    let goods: Vec<_> = names.map(|name| GOODS.mark(name)).filter(|&mark| seen.insert(mark)).collect();
    let list = |marks: &[Commodity]| {
        format!("[u32; {}] = {}", marks.len(), array(marks.iter().map(|mark| format!("{:#x}", mark.code()))))
    };
    let text = format!(
        "{HEADER}
/// The mark of each currency, in the order of `currencies.txt`.
pub static CURRENCIES: {};

/// The mark of each listed commodity, in the order of `goods.txt`.
pub static GOODS: {};\n",
        list(&currencies),
        list(&goods),
    );
    File { path: "units-data/src/model/commodity/generated/mod.rs", text }
}
