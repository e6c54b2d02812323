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

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! sum {
        ($pair:meta, $e:expr) => {{
            let mut sum = 0;
            reexporter::permutations!($pair, N = $e * 2, |_| sum += $e * 2);
            sum
        }};
    }
    assert_eq!(sum!(unroll = 1, 1 + 1), 24 * 4);
}
