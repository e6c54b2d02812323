//! A merge that runs out of address space gives an error, and does not abort.

use permgen::*;
use std::{env, process::Command};

/// Set in the process that has the limit.
const LIMITED: &str = "PERMGEN_TEST_LIMITED";

/// Runs the test `name` again with this much address space, where `merge` must be refused.
fn is_refused_under_a_limit(name: &str, kibibytes: u32, merge: fn() -> Option<Error>) {
    if env::var_os(LIMITED).is_some() {
        return assert_eq!(merge(), Some(Error::TooManyStates));
    }
    let output = Command::new("sh")
        .args(["-c", r#"ulimit -v "$2" && exec "$0" --ignored --exact "$1""#])
        .arg(env::current_exe().unwrap())
        .args([name, &kibibytes.to_string()])
        .env(LIMITED, "1")
        .output()
        .unwrap();
    let has_run = String::from_utf8_lossy(&output.stdout).contains(" 1 passed");
    assert!(output.status.success() && has_run, "{output:?}");
}

#[test]
#[ignore = "needs a release build"]
fn distribution() {
    is_refused_under_a_limit("memory::distribution", 1_000_000, || {
        [0u64, 1].arrangements(Words(24)).distribution(0, |&s, _, &x| Some(2 * s + x)).err()
    });
}

#[test]
#[ignore = "needs a release build"]
fn probabilities() {
    // Shares are half the size of counts, so these fit from about 800,000 KiB on.
    is_refused_under_a_limit("memory::probabilities", 700_000, || {
        [0u64, 1].arrangements(Words(24)).probabilities(0, |&s, _, &x| Some(2 * s + x)).err()
    });
}
