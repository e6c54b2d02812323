//! Threads give the answers of one thread.

use crate::common::reference::reference;
use crate::common::*;
use permgen::*;
use rayon::prelude::*;

#[test]
fn parts_are_joined_in_rank_order() {
    for algo in algos() {
        for_const!(N in [7] full [0, 3] {
            let fold = || algo.par_fold(array::<N>(), Vec::new, |all, p| all.push(p.to_vec()), |a, b| [a, b].concat());
            assert!(on_threads(3, fold) == reference(algo, N), "{algo}");
        });
    }
}

#[test]
fn even_a_float_sum_is_the_same_on_any_number_of_threads() {
    let sum = || {
        Heap.par_fold(
            [0.1, 0.7, 1e9, 3.3, 1e-5, 2.0, 9.1],
            || 0.0,
            |sum, p| *sum += p[0] / p[6],
            |a, b| a + b,
        )
    };
    assert_eq!([on_threads(2, sum), on_threads(5, sum)], [on_threads(1, sum); 2]);
}

#[test]
fn find_gives_the_first_match() {
    for algo in algos() {
        let all = reference(algo, 7);
        for x in 0..7 {
            let matches = |p: &[usize]| p[0] == x && p[6] == 3;
            let found = on_threads(4, || algo.par_find(array::<7>(), |p| matches(p)));
            assert_eq!(found.map(Vec::from).as_ref(), all.iter().find(|p| matches(p)));
        }
        assert_eq!(algo.par_find(array::<7>(), |p| p[..] == all[5039]).unwrap()[..], all[5039]);
    }
    assert_eq!(Heap.par_find([0u8; 0], |_| true), Some([]));
}

#[test]
fn par_iter_is_indexed() {
    for algo in algos() {
        let (all, iter) = (reference(algo, 6), || algo.par_iter(array::<6>()).map(Vec::from));
        assert_eq!(iter().len(), 720);
        assert_eq!(iter().with_max_len(7).collect::<Perms>(), all);
        assert_eq!(iter().skip(100).take(300).collect::<Perms>(), all[100..400]);
        assert_eq!(iter().skip(720).count() + iter().take(0).count(), 0);
        assert!(iter().rev().zip(all.par_iter().rev()).all(|(p, q)| p == *q));
    }
    assert!(panic_message(|| Heap.par_iter([0; 21]).len()).contains("use `par_fold`"));
    if usize::BITS == 32 {
        assert_eq!(Heap.par_iter([0; 12]).len(), 479_001_600);
        assert!(panic_message(|| Heap.par_iter([0; 13]).len()).contains("use `par_fold`"));
    }
}
