//! Bad input to `Arrangements` gives an error or a panic that names its cause.

use crate::common::*;
use itertools::Itertools;
use permgen::*;

#[test]
fn errors_name_their_cause() {
    fn message(items: &str, sequence: impl Sequence<char>, word: &str) -> String {
        items
            .chars()
            .arrangements(sequence)
            .rank(&word.chars().collect_vec())
            .unwrap_err()
            .to_string()
    }
    assert_eq!(
        message("abc", Partial(2), "abc"),
        "the arrangement has 3 items, but those of the sequence have 2"
    );
    assert!(message("abc", Heap, "abz").starts_with("item 2 of the arrangement is not among"));
    assert!(message("abb", Distinct, "aab").starts_with("item 1 of the arrangement is not among"));
    assert!(message("aba", Partial(1), "b").starts_with("items 0 and 2 are equal"));
    assert!(message("abc", Derangements, "cba").ends_with("in place 1"));
    assert!(message("abc", Subsets(2), "ba").ends_with("in place 1"));
    assert!(message("abc", Multisets(3), "bba").ends_with("in place 2"));
    assert!(message("aba", DistinctSubsets(2), "ba").ends_with("in place 0"));
    assert!(message("abcd", Groupings(2), "abdc").ends_with("in place 2"));
    assert!(message("abc", Groupings(2), "abc").ends_with("in place 0"));
    assert!(message("aba", Words(2), "aa").starts_with("items 0 and 2 are equal"));
    assert!(message("abc", Circular, "bac").ends_with("in place 0"));
    assert!(message("abcd", Reversible, "cbda").ends_with("in place 3"));
    assert!(message("abcd", CircularReversible, "acdb").ends_with("in place 3"));

    let five = || (0..5).arrangements(Derangements);
    assert_eq!(five().shard(2, 2).err(), Some(Error::NoSuchShard { index: 2, shards: 2 }));
    assert_eq!(
        panic_message(|| five().ranks(..45)),
        "range end 45 is past the end: there are 44 permutations"
    );
    assert_eq!(five().ranks(3..9).ranks(7..20).count(), Ok(2));

    let many = || (0..40).arrangements(Heap);
    assert_eq!(
        [many().count(), many().ranks(5..).count(), many().ranks(..=u128::MAX).count()],
        [Err(Error::Overflow); 3]
    );
    assert_eq!(many().shard(0, 2).err(), Some(Error::Overflow));
    assert_eq!(many().ranks(u128::MAX - 9..=u128::MAX).shard(1, 2).unwrap().count(), Ok(5));
    assert!(panic_message(|| many().into_iter().last()).contains("does not fit in a u128"));
}

#[test]
fn a_k_that_no_memory_could_hold_panics() {
    macro_rules! check {
        ($Family:ident) => {
            for k in [usize::MAX, usize::MAX >> 18] {
                let all = || [1u64 << 40; 64].map(|x| [x; 8]).arrangements($Family(k));
                let messages = [
                    panic_message(|| all().get(0)),
                    panic_message(|| all().iter()),
                    panic_message(|| all().into_iter()),
                    panic_message(|| all().prune(|_| true)),
                    panic_message(|| all().sample(1, &mut rand::rng()).unwrap().next()),
                    panic_message(|| all().map(|_| ())),
                ];
                let right = format!("an arrangement of {k} items does not fit in memory");
                assert!(messages.iter().all(|message| *message == right), "{messages:?}");
                assert_eq!(all().count(), Err(Error::Overflow));
                assert_eq!((0..0).arrangements($Family(k)).iter().count(), 0);
            }
        };
    }
    // With 32 bits, the smaller k would fit.
    if usize::BITS == 64 {
        check!(Words);
        check!(Multisets);
    }
    assert_eq!((0..2).arrangements(Multisets(usize::MAX)).count(), Ok(usize::MAX as u128 + 1));
}
