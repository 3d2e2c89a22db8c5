//! Saying why a conversion fails, in the words that were typed.

use core::fmt::{self, Display};

use units_data::convert::ConvertErrorKind;
use units_data::infer::{Inference, write_in_one_line};
use units_data::read::lex::{Class, Tokens};
use units_data::read::{Factor, Goal, Reader, ShortText};
use units_data::tables::second_meanings::{SecondMeanings, Setting};

use crate::convert::ConvertError;
use crate::unit::PreciseUnit;
use crate::write::Style;

/// A copy of a text for an error to quote. It is empty if the text is longer.
pub(crate) type Quote = ShortText<47>;

/// Writes the message of `error`, whose two units `reader` found at the ends of `texts`. For a mismatch it names what each
/// symbol at fault was read as. Those are the ones that an `offered` reading would change, if there is one.
#[inline]
pub(super) fn write_refusal(
    f: &mut fmt::Formatter<'_>,
    reader: &Reader<'_>,
    error: &ConvertError,
    texts: [&str; 2],
    offered: Option<&[Inference; 2]>,
) -> fmt::Result {
    /// A longer word is its own name.
    const LONGEST_SYMBOL: usize = 4;
    let (from, to) = error.units();
    let typed = [UnitAsTyped::find(reader, texts[0], from), UnitAsTyped::find(reader, texts[1], to)];
    let mut result = error.with_names(&typed[0], &typed[1]).fmt(f);
    let mut joint = "; here ";
    for (index, side) in typed.iter().enumerate().filter(|_| error.kind() == ConvertErrorKind::Mismatch) {
        let name_symbol = &mut |Factor { span, unit, word, .. }| {
            let (before, symbol) = (&side.spelling[..span.start], &side.spelling[span.clone()]);
            let is_at_fault = match offered {
                Some(sides) => sides[index].guesses().any(|guess| guess.span().contains(&(side.start + span.start))),
                // Nobody doubts `kg`, and the kind of `C` has just been said.
                None if SecondMeanings::of(symbol).has(Setting::Symbols) => {
                    symbol != side.spelling && symbol.contains(char::is_uppercase)
                }
                None => true,
            };
            let is_new = Tokens::new(&before).iter().all(|earlier| earlier.spelling() != symbol);
            if is_at_fault && is_new && word.is_some() && symbol.chars().count() <= LONGEST_SYMBOL {
                let name = PreciseUnit::from_raw(unit.round()).display(Style::Words).map(Quote::abridged);
                if let Some(name) =
                    name.ok().filter(|name| !symbol.starts_with(name.as_str()) && !symbol.contains(char::is_whitespace))
                {
                    result = result.and_then(|()| write!(f, "{joint}`{symbol}` is the {}", name.as_str()));
                    joint = ", ";
                }
            }
        };
        // An empty spelling has no factors, and any other has been read before.
        reader.factors(side.spelling, Goal::Unit, &[], name_symbol).ok();
    }
    result
}

/// A unit, and the end of a text that spells it. It displays as it was typed.
struct UnitAsTyped<'a> {
    unit: PreciseUnit,
    /// Empty if no end of the text does, as with `$5`.
    spelling: &'a str,
    /// Where that is in the text.
    start: usize,
}

impl<'a> UnitAsTyped<'a> {
    #[inline]
    fn find(reader: &Reader<'_>, text: &'a str, unit: PreciseUnit) -> Self {
        /// A unit starts within so many words and slashes, even after `four hundred and seventy-three`.
        const MOST_TRIES: usize = 12;
        let tokens = Tokens::new(&text).iter();
        let starts =
            tokens.filter(|at| matches!(at.class(), Class::WORD | Class::SIGN | Class::SLASH)).map(Tokens::start);
        let means_unit =
            |start: &usize| reader.unit(&text[*start..]).is_ok_and(|read| PreciseUnit::from_raw(read) == unit);
        let found = starts.chain([0]).take(MOST_TRIES).find(means_unit);
        Self { unit, spelling: found.map_or("", |start| text[start..].trim_end()), start: found.unwrap_or(0) }
    }
}

impl Display for UnitAsTyped<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.spelling {
            "" => self.unit.fmt(f),
            text => write_in_one_line(text, f),
        }
    }
}
