//! An older edition, which reaches the macros only through another crate.

#[test]
fn reexported_macros_work() {
    let mut words = Vec::new();
    reexporter::permutations!(algo = ives, items = ["a", "b"].map(String::from), |p| words
        .push(p.concat()));
    assert_eq!(words, ["ab", "ba"]);

    let mut prefixes = 0;
    reexporter::search!(N = 3, |_, ()| {
        prefixes += 1;
        Some(())
    });
    assert_eq!(prefixes, 3 + 6 + 6);
}
