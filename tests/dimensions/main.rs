//! `UnitData` against a plain array of powers, and its bits against the layout in `docs/formats.md`.

mod layout;
mod model;
