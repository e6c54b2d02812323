//! The macros leave the user's names, control flow and ownership as they would be in plain code.
//! `tests/consumers` has more cases.

use crate::common::panic_message;
use std::cell::Cell;
use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

#[test]
fn keys_come_in_any_order_with_a_trailing_comma() {
    let mut last = [0; 3];
    permgen::permutations!(unroll = 2, items = [7, 8, 9], algo = lexicographic, N = (3), |&[
        a,
        b,
        c,
    ]| {
        last = [a, b, c]
    },);
    assert_eq!(last, [9, 8, 7]);
}

#[test]
fn fragments_from_macro_rules() {
    macro_rules! run {
        ($n:expr, $algo:ident, $unroll:literal, $closure:expr) => {
            permgen::permutations!(N = $n, algo = $algo, unroll = $unroll, $closure)
        };
    }
    fn generic<const N: usize>() -> u128 {
        let mut last = 0;
        run!(N, ives, 2, |_, step| last = step.rank());
        last
    }
    let mut count = 0;
    run!(3, heap, 2, |_| count += 1);
    run!(2 + 2, heap, 3, |p: &[usize; 4]| count += p.len());
    assert_eq!((count, generic::<4>()), (6 + 4 * 24, 23));
}

#[test]
fn nested_in_itself() {
    let mut pairs = HashSet::new();
    permgen::permutations!(N = 3, |p| {
        permgen::permutations!(items = *p, algo = ives, |q| {
            pairs.insert((*p, *q));
        });
    });
    assert_eq!(pairs.len(), 36);
}

#[test]
#[expect(non_upper_case_globals, non_camel_case_types, dead_code)]
fn beside_the_names_it_uses() {
    const N: usize = 4;
    static i: usize = 1;
    const p: usize = 2;
    const t0: usize = 3;
    struct visit;
    struct Code;
    struct usize_;
    mod core {}
    mod std {}
    mod permgen {}
    mod unrolled {
        pub const SIZE: usize = 5;
    }
    trait Copy {}
    #[expect(unused_macros)]
    macro_rules! assert {
        () => {};
    }

    let mut sum = 0;
    ::permgen::permutations!(N = N, |_| sum += i + p + t0 + N + unrolled::SIZE);
    ::permgen::permutations!(N = unrolled::SIZE, algo = ives, unroll = 1, |_| sum += i);
    ::permgen::search!(N = N, |_, ()| {
        sum += i;
        None
    });
    assert_eq!(sum, 24 * 15 + 120 + 4);
}

#[test]
fn return_and_question_mark_leave_only_the_closure() {
    let mut count = 0;
    permgen::permutations!(N = 4, |p| {
        if p[0] != 0 {
            return;
        }
        count += 1;
    });
    let parsed =
        permgen::permutations!(items = ["1", "x"], |p| -> Result<(), std::num::ParseIntError> {
            count += p[0].parse::<i32>()?;
            Ok(())
        });
    assert_eq!((count, parsed.is_err()), (7, true));
}

#[test]
fn a_static_in_the_closure_is_one_static() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    let mut last = 0;
    permgen::permutations!(N = 5, |_| {
        static CALLS: AtomicUsize = AtomicUsize::new(0);
        last = CALLS.fetch_add(1, Relaxed);
    });
    assert_eq!(last, 119);
}

#[test]
fn functions_and_stored_closures() {
    fn of_array(p: &[usize; 3]) -> Result<(), usize> {
        if p[2] == 0 { Err(p[0]) } else { Ok(()) }
    }
    fn of_slice<T: Copy>(p: &[T]) -> std::ops::ControlFlow<T> {
        Break(p[1])
    }
    assert_eq!(permgen::permutations!(N = 3, of_array), Err(1));
    assert_eq!(permgen::permutations!(items = ['a', 'b'], of_slice), Break('b'));

    let mut count = 0;
    let mut add = |_: &[usize; 3]| count += 1;
    permgen::permutations!(N = 3, &mut add);
    permgen::permutations!(N = 3, add);
    let owned = String::from("moved");
    let flow = permgen::permutations!(
        N = 1,
        #[inline(never)]
        move |_| Break(owned.len())
    );
    assert_eq!((count, flow), (12, Break(5)));
}

struct Counted<'a>(&'a Cell<u32>);

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() + 1);
    }
}

#[test]
fn items_are_evaluated_once_and_dropped_once() {
    for stop_at in [0, 7, 24, 119, 120] {
        let drops = [(); 5].map(|()| Cell::new(0));
        let items = || drops.each_ref().map(Counted);
        let flow = permgen::permutations!(items = items(), |_, step| if step.rank() == stop_at {
            Break(())
        } else {
            Continue(())
        });
        assert_eq!(flow.is_break(), stop_at < 120);
        assert_eq!(drops.each_ref().map(Cell::take), [1; 5]);

        let panics = || {
            permgen::permutations!(items = items(), algo = ives, |_, step| assert!(
                step.rank() < stop_at % 120,
                "stop"
            ))
        };
        assert_eq!(panic_message(panics), "stop");
        assert_eq!(drops.each_ref().map(Cell::take), [1; 5]);
    }
}

#[test]
fn generic_items_need_no_bounds_and_equal_items_count_as_different() {
    fn count<T, const N: usize>(items: [T; N]) -> usize {
        let mut count = 0;
        permgen::permutations!(items = items, algo = ives, |_| count += 1);
        count
    }
    assert_eq!(
        [count([7; 4]), count([(); 3]), count([f64::NAN; 2]), count::<String, 0>([])],
        [24, 6, 2, 1]
    );
}
