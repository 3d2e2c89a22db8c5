//! Examples for methods that are written once for a family of types.

/// The opening lines of an example, which read each string as a `$Type`, so that every type's page shows that type.
macro_rules! given {
    ($Type:ident: $($name:ident = $text:literal),*) => {
        concat!(
            "# use units::{measure, unit};",
            $("\nlet ", stringify!($name), ": units::", stringify!($Type), " = \"", $text, "\".parse()?;",)*
        )
    };
}

pub(crate) use given;
