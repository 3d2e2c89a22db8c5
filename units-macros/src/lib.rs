//! The procedural macros of the `units` crate, which documents them.
//!
//! Use them through `units`, under any name. Used from here, they assume that it is called `::units`.
//!
//! Every macro goes through three stages: `input` parses its tokens with `syn`, `read` gives its strings to the grammar, and
//! `expand` writes the code. `csv_file` is a second source of input, for `table!`.

#[cfg(feature = "csv")]
mod csv_file;
mod expand;
mod guide;
mod input;
mod read;

use proc_macro::TokenStream;

/// A unit read from a string at compile time: `unit!("kg/m^3")`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    or_error(expand::unit(input.into()))
}

/// A measurement whose unit is read at compile time: `measure!(10 "ft")`.
#[proc_macro]
pub fn measure(input: TokenStream) -> TokenStream {
    or_error(expand::measure(input.into()))
}

/// The type of a quantity, `quantity!("m/s")`, or a value of it, `quantity!(10 "m/s")`.
#[proc_macro]
pub fn quantity(input: TokenStream) -> TokenStream {
    or_error(expand::quantity(input.into()))
}

/// The type of a point on a scale, `point!("degC")`, or a value of it, `point!(20 "degC")`.
#[proc_macro]
pub fn point(input: TokenStream) -> TokenStream {
    or_error(expand::point(input.into()))
}

/// A const array with each column's unit named once: `table!["V", "degC"; 0.1, -40; 3.3, 125]`.
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    or_error(expand::table(input.into()))
}

/// A const table over several keys: `grid!["rpm", "%", "bar"; 0, 100; 1000, 0, 0.4; 3000, 0, 1.2]`.
#[proc_macro]
pub fn grid(input: TokenStream) -> TokenStream {
    or_error(expand::grid(input.into()))
}

/// The type of a raw number with a scale and an offset: `signal!("A", u16, scale = 0.05, offset = -1600)`.
#[proc_macro]
pub fn signal(input: TokenStream) -> TokenStream {
    or_error(expand::signal(input.into()))
}

/// A typed value to be printed in a unit as it is spelled: `show!(reading, "V")`.
#[proc_macro]
pub fn show(input: TokenStream) -> TokenStream {
    or_error(expand::show(input.into()))
}

/// The units in which a typed value may be typed: `spellings!["V", "mV"]`.
#[proc_macro]
pub fn spellings(input: TokenStream) -> TokenStream {
    or_error(expand::spellings(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __dimension_key(input: TokenStream) -> TokenStream {
    or_error(expand::dimension_key(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __datum(input: TokenStream) -> TokenStream {
    or_error(expand::datum(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __origin(input: TokenStream) -> TokenStream {
    or_error(expand::origin(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn __power_tables(_: TokenStream) -> TokenStream {
    expand::power_tables().parse().expect("the tables are made of valid tokens")
}

#[doc(hidden)]
#[proc_macro]
pub fn __kind_tables(_: TokenStream) -> TokenStream {
    expand::kind_tables().parse().expect("the tables are made of valid tokens")
}

#[doc(hidden)]
#[proc_macro]
pub fn __guide(_: TokenStream) -> TokenStream {
    guide::modules().expect("the package holds the manual").parse().expect("the pages are quoted")
}

fn or_error(expansion: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}
