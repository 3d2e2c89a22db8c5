//! Runs the examples in the README and in `docs/` as doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    commodities: "docs/commodities.md",
    standards: "docs/standards.md",
}
