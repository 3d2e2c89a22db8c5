//! Options that are chosen by name.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use units::{Style, System};

/// The choice called `name`, or an error that lists the names.
pub fn choose<T: Copy>(what: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let folded = |name: &str| name.to_ascii_lowercase().replace('_', "-");
    let chosen = choices.iter().find(|(known, _)| folded(known) == folded(name));
    chosen.map(|(_, choice)| *choice).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(known, _)| *known).collect();
        PyValueError::new_err(format!("unknown {what} {name:?}; choose from {}", names.join(", ")))
    })
}

pub fn style_named(name: &str) -> PyResult<Style> {
    const STYLES: [(&str, Style); 6] = [
        ("ascii", Style::Ascii),
        ("unicode", Style::Unicode),
        ("words", Style::Words),
        ("ucum", Style::Ucum),
        ("udunits", Style::Udunits),
        ("latex", Style::Latex),
    ];
    choose("style", name, &STYLES)
}

/// Whether the argument `errors` asks for a missing value in place of an exception.
pub fn coerces(errors: &str) -> PyResult<bool> {
    choose("way with errors", errors, &[("raise", false), ("coerce", true)])
}

pub fn system_named(name: &str) -> PyResult<System> {
    let systems: Vec<_> = System::LIST.iter().map(|system| (system.name(), *system)).collect();
    System::from_name(name).map_or_else(|| choose("system", name, &systems), Ok)
}
