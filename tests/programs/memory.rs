//! The memory that a running program has used.

use std::process::Child;

/// The most that `child` has had resident so far. Only Linux tells.
pub fn peak_kibibytes(child: &Child) -> Option<u64> {
    cfg!(target_os = "linux").then(|| {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
    })
}
