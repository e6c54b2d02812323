//! Prints a table of build times as Markdown. `build-time.sh` runs it.
//!
//! Each call site is written out as a program around each of three closures. That program is rebuilt
//! in release mode, in turns with one that gives the same closure to itertools.

use permgen_benches::{Arguments, Program};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// The call that every call site is compared with.
const RIVAL: &str = "items.into_iter().permutations(n).min_by_key(|p| COST)";

/// The source of a closure, and of what it needs.
struct Closure {
    name: &'static str,
    /// Statements that define `items`, and any data.
    setup: &'static str,
    /// What replaces `COST` in a call site.
    cost: &'static str,
}

const CITIES: &str = "let items = Vec::from_iter(0..std::env::args().count());
    let d = std::hint::black_box(vec![vec![1usize; 16]; 16]);";

const CLOSURES: [Closure; 3] = [
    Closure {
        name: "light closure",
        setup: CITIES,
        cost: "p.windows(2).map(|w| d[w[0]][w[1]]).sum::<usize>()",
    },
    Closure {
        name: "slowest spelling",
        setup: CITIES,
        cost: "(0..n).map(|i| d[p[i]][p[(i + 1) % n]]).sum::<usize>()",
    },
    Closure {
        name: "long closure",
        setup: "let events = Vec::from_iter(std::env::args());
            let items = Vec::from_iter(events.iter());",
        cost: r#"{
            let (mut state, mut log) = (std::collections::BTreeMap::new(), Vec::new());
            for event in p.iter() {
                let (k, v) = event.split_once("=").expect("k=v");
                let v: i64 = v.parse().unwrap();
                let s = state.entry(k.to_string()).or_insert(i64::MIN);
                if v > *s { *s = v; log.push(format!("{k} now {v}")); }
            }
            log.sort();
            let text = state.iter().map(|(k, v)| format!("{k}:{v}")).collect::<Vec<_>>().join(",");
            assert!(text.len() < 99, "order {p:?} gave {log:?}");
            text.len()
        }"#,
    },
];

fn main() -> Result<()> {
    let arguments: Arguments = Arguments::read(&[]);
    let rounds: u32 = match env::var("ROUNDS") {
        Ok(text) => text.parse().ok().filter(|&n| n > 0).ok_or("ROUNDS must be 1 or more")?,
        Err(_) => 5,
    };
    let package: PathBuf = create_package()?;

    let headings: String =
        CLOSURES.map(|closure| format!(" {}, ms | times |", closure.name)).concat();
    println!("| call site |{headings}\n|---|{}", "--:|--:|".repeat(CLOSURES.len()));
    for row in arguments.rows() {
        let Program::CallSite(site) = row.program else { continue };
        let mut cells: String = String::new();
        for closure in &CLOSURES {
            let (mut ours, mut theirs): (Duration, Duration) = (Duration::MAX, Duration::MAX);
            for _ in 0..rounds {
                ours = ours.min(build(&package, "ours", &program(site.source, closure))?);
                theirs = theirs.min(build(&package, "rival", &program(RIVAL, closure))?);
            }
            cells += &format!(" {} | {:.1} |", ours.as_millis(), ours.div_duration_f64(theirs));
        }
        println!("| `{}` |{cells}", site.name);
    }
    Ok(())
}

/// Makes a package outside the workspace, and builds its dependencies so that no time includes them.
fn create_package() -> Result<PathBuf> {
    let package: PathBuf = Path::new(ROOT).join("target/build-time");
    fs::create_dir_all(package.join("src/bin"))?;
    let manifest: String = format!(
        r#"[package]
name = "site"
edition = "2024"
[workspace]
[dependencies]
itertools = "0.16"
permgen = {{ path = '{ROOT}/permgen', features = ["rand", "rayon"] }}
"#
    );
    fs::write(package.join("Cargo.toml"), manifest)?;
    build(&package, "ours", "fn main() {}")?;
    Ok(package)
}

/// The source of a whole program that makes this call with this closure.
fn program(call: &str, closure: &Closure) -> String {
    let (setup, call): (&str, String) = (closure.setup, call.replace("COST", closure.cost));
    format!(
        r#"#![allow(unused)]
use {{itertools::Itertools, permgen::*}};
fn main() {{
    {setup}
    let (n, mut items, mut sum) = (items.len(), items, 0);
    let array = || -> [_; 10] {{ items.clone().try_into().unwrap() }};
    let answer = {call};
    println!("{{answer:?}} {{sum}}");
}}
"#
    )
}

/// Writes a program into the package, which makes it out of date, and times its build.
fn build(package: &Path, name: &str, source: &str) -> Result<Duration> {
    fs::write(package.join(format!("src/bin/{name}.rs")), source)?;
    let mut cargo: Command = Command::new("cargo");
    cargo.args(["build", "-q", "--release", "--bin", name]).current_dir(package);
    let start: Instant = Instant::now();
    if !cargo.status()?.success() {
        Err(format!("{cargo:?} failed"))?;
    }
    Ok(start.elapsed())
}
