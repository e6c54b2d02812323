//! Each module of the runtime uses only the floors below it, and there is no cycle.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

fn floor(module: &str) -> usize {
    match module.split("::").next().unwrap() {
        "engine" => 0,
        "order" | "family" | "search" | "lanes" => 1,
        "arrangements" => 2,
        "expansion" | "macros" => 3,
        other => panic!("`{other}` is on no floor"),
    }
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
        for path in text.lines().filter_map(|line| line.strip_prefix("use ")) {
            let path = path.replace("super::", &format!("crate::{parent}::"));
            let Some(path) = path.trim_end_matches(';').strip_prefix("crate::") else { continue };
            let (stem, list) = path.split_once('{').unwrap_or(("", path));
            for path in list.split(", ").map(|item| format!("{stem}{item}::")) {
                let module = code.keys().rfind(|module| path.starts_with(&format!("{module}::")));
                let module = module.unwrap_or_else(|| panic!("{name} takes {path} from the root"));
                assert!(
                    module.starts_with(top) || floor(module) < floor(name),
                    "{name} uses {module}"
                );
                used.push(module);
            }
        }
    }
    while let Some(leaf) = uses.iter().find(|(_, used)| used.is_empty()).map(|(&name, _)| name) {
        uses.remove(leaf);
        uses.values_mut().for_each(|used| used.retain(|&module| module != leaf));
    }
    assert!(code.len() > 30 && uses.is_empty(), "a cycle among {uses:?}");
}
