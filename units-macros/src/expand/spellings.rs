//! `spellings!`: the few units that a program takes, read here so that it needs no grammar.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::Parse;
use syn::{Error, Result};
use units_data::model::Domain;

use crate::input;
use crate::input::options::{Options, list};
use crate::input::text::Text;
use crate::read::reader;
use crate::read::typed_unit::TypedUnit;

pub fn spellings(tokens: TokenStream) -> Result<TokenStream> {
    const USAGE: &str = r#"expected units in string literals, as in `spellings!["V", "mV"]`"#;
    let (units, (list, options)) = input::parse(tokens, |input| {
        let list = list(input, Text::parse).map_err(|error| Error::new(error.span(), USAGE))?;
        Ok((list, Options::parse(input)?))
    })?;
    options.refuse_others("expected `domain = name`")?;
    let mut texts = Vec::new();
    let mut entries = Vec::new();
    for text in list {
        let spelling = text.as_str().trim().to_owned();
        if texts.contains(&spelling) {
            return Err(text.error(format_args!("`{spelling}` is listed twice")));
        }
        let unit = TypedUnit::read(&text, options.domain)?;
        let (stated, dimension) = (unit.stated(&units), unit.stated_dimension(&units));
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
