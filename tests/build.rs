//! Copies the manual's recipes into `OUT_DIR`, so that `tests/recipes` runs the code that people
//! paste.
//!
//! The line `mod NAME;` in `tests/recipes/main.rs` lists the page `docs/NAME.md`, if there is one.
//! Its recipes go to `NAME.rs`, which that module includes.

use std::{collections::BTreeSet, env, fs, path::Path, path::PathBuf};

fn main() {
    let out: PathBuf = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR").into();
    let list: String = read("tests/recipes/main.rs");
    for name in list.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')) {
        let page: String = format!("../docs/{name}.md");
        if Path::new(&page).exists() {
            let code: String = recipes(&read(&page));
            fs::write(out.join(format!("{name}.rs")), code).expect("OUT_DIR is writable");
        }
    }
}

/// Reads a file, and has cargo run this script again when the file changes.
pub(crate) fn read(path: &str) -> String {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The page's unindented `use` lines, once each, and its unindented `fn` items. An item ends at the
/// first unindented line that ends with a closing brace.
pub(crate) fn recipes(page: &str) -> String {
    let mut imports: BTreeSet<&str> = BTreeSet::new();
    let mut items: Vec<&str> = Vec::new();
    let (mut in_rust, mut in_item): (bool, bool) = (false, false);
    for line in page.lines() {
        if line.starts_with("```") {
            assert!(!in_item, "a recipe must end with an unindented closing brace");
            in_rust = line == "```rust";
        } else if in_item || (in_rust && line.starts_with("fn ")) {
            items.push(line);
            in_item = line.starts_with(' ') || !line.ends_with('}');
        } else if in_rust && line.starts_with("use ") {
            imports.insert(line);
        }
    }
    imports.into_iter().chain(items).flat_map(|line| [line, "\n"]).collect()
}
