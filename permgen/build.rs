//! Tells the library about the compiler: whether it has `hint::select_unpredictable`, new in Rust
//! 1.88, and whether it is older than 1.95, on which the lints are checked.

use std::{env, process::Command};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(has_select, has_older_lints)");
    let minor: u32 = minor_version().unwrap_or(0);
    if minor >= 88 {
        println!("cargo::rustc-cfg=has_select");
    }
    if minor < 95 {
        println!("cargo::rustc-cfg=has_older_lints");
    }
}

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    String::from_utf8(output.stdout).ok()?.split('.').nth(1)?.parse().ok()
}
