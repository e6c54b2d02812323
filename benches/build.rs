//! Copies the cookbook's recipes into `OUT_DIR`, so that the benchmark times the code on the page.

#[expect(dead_code, reason = "its `main` is for the tests")]
#[path = "../tests/build.rs"]
mod manual;

use std::{env, fs, path::PathBuf};

fn main() {
    let out: PathBuf = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR").into();
    let code: String = manual::recipes(&manual::read("../docs/cookbook.md"));
    fs::write(out.join("cookbook.rs"), code).expect("OUT_DIR is writable");
}
