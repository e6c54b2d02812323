//! Each module of the runtime uses only the floors below it, and there is no cycle.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// From the bottom up. The modules of one floor do not use one another.
const FLOORS: &[&[&str]] = &[
    &["engine::llvm"],
    &["engine::basics"],
    &["engine::kernels"],
    &["engine::consumers"],
    &["engine"],
    &["tree"],
    &["chance"],
    &["order", "lanes", "in_place"],
    &["family"],
    &["sequence"],
    &["search"],
    &["merge"],
    &["arrangements"],
    &["expansion", "iterators", "macros", "solving"],
];

/// The floor of a module, and the folder on that floor that holds it.
fn floor(module: &str) -> (usize, &'static str) {
    let holds = |folder: &&&str| format!("{module}::").starts_with(&format!("{folder}::"));
    let mut found =
        FLOORS.iter().zip(0..).filter_map(|(all, i)| Some((i, *all.iter().find(holds)?)));
    found.next().unwrap_or_else(|| panic!("`{module}` is on no floor"))
}

/// Each module's name and code.
fn modules(folder: &Path, parent: &str, all: &mut BTreeMap<String, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = format!("{parent}{}", path.file_stem().unwrap().to_str().unwrap());
        if path.is_dir() {
            modules(&path, &format!("{name}::"), all);
        } else if name != "lib" {
            all.insert(name, fs::read_to_string(path).unwrap());
        }
    }
}

/// Every path in some code, in an import or not. Those in a list get the stem before its brace.
fn paths(code: &str) -> Vec<String> {
    let is_code = |line: &&str| !line.trim().starts_with("//") && !line.contains("$crate");
    let (mut all, mut stems, mut path) = (Vec::new(), vec![String::new()], String::new());
    for c in code.lines().filter(is_code).flat_map(|line| line.chars().chain(['\n'])) {
        if c.is_alphanumeric() || c == '_' || c == ':' {
            path.push(c);
            continue;
        }
        let whole = format!("{}{path}", stems[stems.len() - 1]);
        if c == '{' && path.ends_with("::") {
            stems.push(whole);
        } else if !path.is_empty() {
            all.push(whole);
        }
        if c == '}' && stems.len() > 1 {
            stems.pop();
        }
        path.clear();
    }
    all
}

#[test]
fn imports_only_go_down() {
    let mut code = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../permgen/src"), "", &mut code);
    let mut uses: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (name, text) in &code {
        let top = name.split("::").next().unwrap();
        let parent = name.rsplit_once("::").map_or(top, |(parent, _)| parent);
        let used = uses.entry(name).or_default();
        used.extend(
            code.keys().filter(|child| child.starts_with(&format!("{name}::"))).map(String::as_str),
        );
        // A module's own tests may use the whole crate.
        for path in paths(text.split("\nmod tests {").next().unwrap()) {
            let path = path.replace("super::", &format!("crate::{parent}::"));
            let Some(path) = path.strip_prefix("crate::") else { continue };
            // A macro is exported at the root, and `super::*` is a module inside the file.
            if path == "permutation_table" || path == format!("{parent}::") {
                continue;
            }
            let module =
                code.keys().rfind(|module| format!("{path}::").starts_with(&format!("{module}::")));
            let module = module.unwrap_or_else(|| panic!("{name} takes {path} from the root"));
            let (theirs, ours) = (floor(module), floor(name));
            assert!(theirs == ours || theirs.0 < ours.0, "{name} uses {module}");
            used.push(module);
        }
    }
    while let Some(leaf) = uses.iter().find(|(_, used)| used.is_empty()).map(|(&name, _)| name) {
        uses.remove(leaf);
        uses.values_mut().for_each(|used| used.retain(|&module| module != leaf));
    }
    assert!(code.len() > 30 && uses.is_empty(), "a cycle among {uses:?}");
}
