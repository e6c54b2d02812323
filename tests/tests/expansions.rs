//! Checks that each expansion shown in the manual is what the generator emits.
//!
//! A page marks one with the fence `rs expansion`, and its first line is the call, as a comment.
//! It is compared with that call's snapshot, which the tests of `permgen-macros` compare with the
//! generator. Spacing and comments are ignored, a line `// ...` stands for any code, and
//! `closure(p);` stands for a call of the closure with its test for an early exit.

use std::{fs, path::Path};

/// Each must show at least one expansion.
const PAGES: &[&str] = &["README.md", "permgen/README.md", "docs/macro.md"];

/// The arguments of `permutations!` that a page may show, and the name of their snapshot.
const SNAPSHOTS: &[(&str, &str)] = &[
    ("N = 10, unroll = 3, |p| process(p)", "program_3"),
    ("N = 4, algo = ives, |p| process(p)", "program_5"),
];

fn read(path: &str) -> String {
    let root: &Path = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    fs::read_to_string(root.join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn without_spaces_and_comments(code: &str) -> String {
    code.lines().flat_map(|line| line.split("//").next().unwrap().split_whitespace()).collect()
}

/// The snapshot of `call`, with each call of the closure shortened as the pages show it.
fn emitted(call: &str) -> String {
    let (arguments, name) = SNAPSHOTS
        .iter()
        .find(|(arguments, _)| call == format!("// permutations!({arguments})"))
        .unwrap_or_else(|| panic!("the first line, `{call}`, is not a call that has a snapshot"));
    assert!(
        read("permgen-macros/src/tests.rs").contains(&format!("quote!({arguments})")),
        "the generator's tests no longer expand `{arguments}`"
    );
    let path = format!("permgen-macros/src/snapshots/permgen_macros__tests__{name}.snap");
    let mut code: String = without_spaces_and_comments(&read(&path));
    // Calls are shortened in sequence, so one with the wrong number is left and cannot match.
    for step in 0.. {
        let full = format!("ifclosure(p,{step}){{rarely();returntrue;}}");
        if !code.contains(&full) {
            break;
        }
        code = code.replacen(&full, "closure(p);", 1);
    }
    code
}

/// The first part of `shown`, between cuts, that `emitted` does not have after the parts before it.
fn first_mismatch<'a>(shown: &'a str, mut emitted: &str) -> Option<&'a str> {
    for part in shown.split("// ...") {
        match emitted.split_once(&without_spaces_and_comments(part)) {
            Some((_, rest)) => emitted = rest,
            None => return Some(part),
        }
    }
    None
}

#[test]
fn the_pages_show_what_is_emitted() {
    for page in PAGES {
        let text: String = read(page);
        let blocks: Vec<&str> = text.split("```rs expansion").skip(1).collect();
        assert!(!blocks.is_empty(), "{page} shows no expansion");
        for block in blocks {
            let (shown, _) = block.trim_start().split_once("```").expect("a closing fence");
            let call: &str = shown.lines().next().unwrap_or_default();
            if let Some(part) = first_mismatch(shown, &emitted(call)) {
                panic!("{page}: the expansion under `{call}` does not have\n{part}");
            }
        }
    }
}

#[test]
fn only_a_marked_cut_may_leave_code_out() {
    let emitted = "a();b();c();";
    assert_eq!(first_mismatch("a(); // first\nb();", emitted), None);
    assert_eq!(first_mismatch("a();\n// ...\nc();", emitted), None);
    assert!(first_mismatch("a();\nc();", emitted).is_some());
    assert!(first_mismatch("c();\n// ...\na();", emitted).is_some());
}
