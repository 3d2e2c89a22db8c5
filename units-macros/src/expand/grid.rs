//! `grid!`: a constant whose axes and values are each converted as a column of `table!` is.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Result;
use syn::parse::Parse;

use super::table::{converted, rounding};
use crate::input;
use crate::input::grid::{Grid, Numbers};

pub fn grid(tokens: TokenStream) -> Result<TokenStream> {
    let (units, mut grid) = input::parse(tokens, Grid::parse)?;
    let rounding = rounding(&units, grid.options.take("rounding"));
    grid.options.refuse_others("expected `rounding = name` or `domain = name`")?;

    let slice = |Numbers { name, unit, cells }: &Numbers| {
        let cells = cells.iter().map(|(number, line)| (number, *line));
        let array = converted(&units, unit, cells, [&grid.location, name], &rounding)?;
        Ok(quote!(const { #[allow(long_running_const_eval)] let numbers = #array; numbers }.as_slice()))
    };
    let axes = grid.axes.iter().map(slice).collect::<Result<Vec<_>>>()?;
    let values = slice(&grid.values)?;
    // Including the file has cargo rebuild when it changes. Nothing uses the bytes, so they are not linked.
    let file = grid.file.iter();
    Ok(quote!(const {
        #(const _: &[u8] = ::core::include_bytes!(#file);)*
        #units::typed::Grid::new((#(#axes),*), #values)
    }))
}
