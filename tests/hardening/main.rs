//! No allocation, and the inputs that fuzzing has found.

mod allocation;
#[path = "../fuzz/checks.rs"]
mod checks;
mod found;
