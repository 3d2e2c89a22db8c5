//! Runs the examples in the README and in `docs/` as doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    getting_started: "docs/getting-started.md",
    typed_quantities: "docs/typed-quantities.md",
    firmware: "docs/firmware.md",
    troubleshooting: "docs/troubleshooting.md",
    conversion: "docs/conversion.md",
    formats: "docs/formats.md",
    from_llnl_units: "docs/from-llnl-units.md",
    grammar: "docs/grammar.md",
    literals: "docs/literals.md",
    sheets: "docs/sheets.md",
    standards: "docs/standards.md",
    user_input: "docs/user-input.md",
    writing: "docs/writing.md",
}
