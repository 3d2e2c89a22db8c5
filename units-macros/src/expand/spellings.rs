//! `spellings!`: the few units that a program takes, read here so that it needs no grammar.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use units_data::model::Domain;

use crate::error::{Error, Result};
use crate::input::options::Options;
use crate::input::text::Text;
use crate::input::tokens::{is_punct, open};
use crate::read::reader;
use crate::read::typed_unit::TypedUnit;

pub fn spellings(tokens: TokenStream) -> Result<TokenStream> {
    let (units, tokens) = open(tokens)?;
    let (list, options) = Options::split_off(&tokens)?;
    options.refuse_others("expected `domain = name`")?;
    let usage = |span| Error::new(span, r#"expected units in string literals, as in `spellings!["V", "mV"]`"#);
    if list.is_empty() {
        return Err(usage(Span::call_site()));
    }
    let mut texts = Vec::new();
    let mut entries = Vec::new();
    for item in list.split(|token| is_punct(token, ',')) {
        let [token] = item else { return Err(usage(item.get(1).map_or_else(Span::call_site, |stray| stray.span()))) };
        let text = Text::of_string(token).ok_or_else(|| usage(token.span()))?;
        let spelling = text.as_str().trim().to_owned();
        if texts.contains(&spelling) {
            return Err(text.error(format_args!("`{spelling}` is listed twice")));
        }
        let unit = TypedUnit::read(&text, options.domain)?;
        let (stated, dimension) = (unit.stated(&units), unit.dimension(&units));
        if !follows_number(&spelling, " ", options.domain) {
            return Err(text.error(format_args!("after a number, `{spelling}` would be read as a part of that number")));
        }
        let may_touch = follows_number(&spelling, "", options.domain);
        entries.push(quote!(#stated::spelling::<#dimension>(#spelling, #may_touch)));
        texts.push(spelling);
    }
    let list = texts.join(", ");
    Ok(quote!(#units::__private::typed::spellings(const { &[#(#entries),*] }, #list)))
}

/// Whether the grammar reads a number, `gap` and `spelling` as just that number of that unit.
fn follows_number(spelling: &str, gap: &str, domain: Domain) -> bool {
    let reader = reader(domain);
    let Ok(unit) = reader.unit(spelling) else { return false };
    // Each shape of number can run into what follows in its own way: `7 1/2`, `1.234 567`.
    ["7", "-1.234", "7e2"].into_iter().all(|number| {
        reader.measurement(&format!("{number}{gap}{spelling}")).is_ok_and(|(value, read)| {
            number.parse() == Ok(value) && (read.multiplier, read.data) == (unit.multiplier, unit.data)
        })
    })
}
