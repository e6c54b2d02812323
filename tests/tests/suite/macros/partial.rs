//! `permutations!` with the key `K`.

use crate::common::*;
use itertools::Itertools;
use permgen::*;

#[test]
fn k_in_the_macro() {
    for_const!(K in [0, 1, 3, 5, 6] {
        let mut seen = Vec::new();
        permutations!(N = 5, K = K, |p: &[usize; K]| seen.push(p.to_vec()));
        assert_eq!(seen, (0..5).permutations(K).collect_vec());
    });
    let words = ["a", "b", "c"].map(String::from);
    assert_eq!(
        permutations!(items = words, K = 2, |[a, b]| if a > b {
            Err(format!("{a}{b}"))
        } else {
            Ok(())
        }),
        Err("ba".into())
    );
}
