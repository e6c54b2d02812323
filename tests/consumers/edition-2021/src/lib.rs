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

    const WORDS: [[&str; 2]; 2] = reexporter::permutation_table!(items = ["a", "b"]);
    assert_eq!(WORDS, [["a", "b"], ["b", "a"]]);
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

    macro_rules! table {
        ($pair:meta) => {
            reexporter::permutation_table!($pair)
        };
    }
    assert_eq!(table!(N = 2), [[0, 1], [1, 0]]);
}
