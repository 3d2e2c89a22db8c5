//! Works `units-data/definitions/` out in exact fractions, and writes the committed tables, constants and lists.
//!
//! `cargo run -p units-generator` takes two steps. The program `generate` writes the files. It is built without the
//! tables of `units-data`, so it runs even when they do not compile. It then has Cargo build and run `check_grammar`,
//! which holds the grammar, compiled with the new tables, to every spelling.

pub mod committed;
pub mod input;
pub mod output;

use std::fmt::Display;
use std::{env, process};

const USAGE: &str = "\
usage: cargo run -p units-generator [-- OPTION]

  --check               write nothing, and fail if a generated file is stale
  --accept-corrections  let spellings change their meaning or lose a form, and list those that do";

/// What the command line asks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Write,
    Check,
    AcceptCorrections,
}

impl Mode {
    pub fn from_arguments() -> Self {
        match &env::args().skip(1).collect::<Vec<_>>()[..] {
            [] => Self::Write,
            [option] if option == "--check" => Self::Check,
            [option] if option == "--accept-corrections" => Self::AcceptCorrections,
            _ => refuse(format!("unknown options\n{USAGE}")),
        }
    }
}

/// Stops the program because of `fault`.
pub fn refuse(fault: impl Display) -> ! {
    eprintln!("error: {fault}");
    process::exit(1)
}
