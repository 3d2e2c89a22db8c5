//! The procedural macros of the `units` crate, which documents them.
//!
//! Use them through `units`, under any name. Used from here, they assume that it is called `::units`.

mod literal;
mod typed;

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

/// The type of a quantity, `quantity!("m/s")`, or a value of it, `quantity!(10 "m/s")`.
#[proc_macro]
pub fn quantity(input: TokenStream) -> TokenStream {
    expand(typed::quantity(input.into()))
}

/// The type of a point on a scale, `point!("degC")`, or a value of it, `point!(20 "degC")`.
#[proc_macro]
pub fn point(input: TokenStream) -> TokenStream {
    expand(typed::point(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __dimension_key(input: TokenStream) -> TokenStream {
    expand(typed::dimension_key(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __datum(input: TokenStream) -> TokenStream {
    expand(typed::datum(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __origin(input: TokenStream) -> TokenStream {
    expand(typed::origin(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __power_tables(_: TokenStream) -> TokenStream {
    typed::power_tables().parse().expect("the tables are made of valid tokens")
}

fn expand(result: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    result.unwrap_or_else(syn::Error::into_compile_error).into()
}
