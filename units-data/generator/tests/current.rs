//! The committed tables, constants and lists are what the definitions give.

use std::process::Command;

#[test]
fn no_generated_file_is_stale() {
    let output = Command::new(env!("CARGO_BIN_EXE_generate")).arg("--check").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
