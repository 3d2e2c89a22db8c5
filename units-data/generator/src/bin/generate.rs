//! The first step: writes the files that the definitions decide, and starts the second.

use std::env;
use std::process::{Command, ExitCode};

use units_generator::{Mode, committed, output, refuse};

fn main() -> ExitCode {
    let mode = Mode::from_arguments();
    committed::bring_up_to_date(&output::files(), mode == Mode::Check);

    let second_step = Command::new(env!("CARGO"))
        .current_dir(committed::in_workspace(""))
        .args(["run", "--quiet", "-p", "units-generator", "--features", "grammar", "--bin", "check_grammar", "--"])
        .args(env::args().skip(1))
        .status()
        .unwrap_or_else(|error| refuse(format!("cannot run Cargo: {error}")));
    if second_step.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
