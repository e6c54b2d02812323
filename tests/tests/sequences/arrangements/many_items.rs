//! Cost follows the job, however many items there are. Anything quadratic would take hours here.

use crate::common::*;
use permgen::*;

const N: usize = 1_000_000;
const PAIRS: u128 = N as u128 * (N as u128 - 1) / 2;

#[test]
fn get_on_a_few_of_many_touches_only_those() {
    fn check(all: Arrangements<usize, impl Sequence<usize>>, last: [usize; 2]) {
        let count = all.count().unwrap();
        let info = allocation_counter::measure(|| assert_eq!(all.get(count - 1).unwrap(), last));
        assert!(info.bytes_total < 200, "{info:?}");
        assert!((0..2000).map(|i| all.get(count / 2000 * i).unwrap()).is_sorted());
        assert_eq!(all.rank(&last), Ok(count - 1));
    }
    check((0..N).arrangements(Subsets(2)), [N - 2, N - 1]);
    check((0..N).arrangements(Partial(2)), [N - 1, N - 2]);
    check((0..N).arrangements(Words(2)), [N - 1, N - 1]);
    check((0..N).arrangements(Multisets(2)), [N - 1, N - 1]);
}

#[test]
fn rank_refuses_only_an_item_that_was_given_twice() {
    assert_eq!((0..100_000).arrangements(Subsets(2)).rank(&[99_998, 99_999]), Ok(4_999_949_999));
    let all = (0..N).map(|i| i.max(1)).arrangements(Subsets(2));
    assert_eq!(all.rank(&[N - 2, N - 1]), Ok(PAIRS - 1));
    assert_eq!(all.rank(&[1, 5]), Err(Error::EqualItems { first: 0, second: 1 }));
}

#[test]
fn prune_enters_no_prefix_that_leads_to_nothing() {
    let mut calls = 0;
    assert_eq!((0..N).arrangements(Subsets(N)).prune(|_| (calls += 1, true).1).count(), 1);
    assert_eq!(calls, N);

    const FEWER: usize = 100_000;
    macro_rules! ends {
        ($sequence:expr) => {{
            let found = (0..FEWER).arrangements($sequence).ranks(1..3).prune(|_| true);
            Vec::from_iter(found.map(|p| FEWER - p[p.len() - 1]))
        }};
    }
    assert_eq!(ends!(Lexicographic), [2, 1]);
    assert_eq!(ends!(Partial(FEWER)), [2, 1]);
    assert_eq!(ends!(Subsets(FEWER - 1)), [1, 1]);
    assert_eq!(ends!(Groupings(2)), [1, 2]);
    assert_eq!(ends!(Derangements).len(), 2);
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
