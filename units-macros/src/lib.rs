//! The procedural macros of the `units` crate, which documents them.
//!
//! Use them through `units`, under any name. Used from here, they assume that it is called `::units`.

mod literal;

use proc_macro::TokenStream;

/// A unit read from a string at compile time: `unit!("kg/m^3")`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    expand(literal::unit(input.into()))
}

/// A measurement whose unit is read at compile time: `measure!(10 "ft")`.
#[proc_macro]
pub fn measure(input: TokenStream) -> TokenStream {
    expand(literal::measure(input.into()))
}

fn expand(result: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    result.unwrap_or_else(syn::Error::into_compile_error).into()
}
