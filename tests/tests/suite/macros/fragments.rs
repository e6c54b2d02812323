//! The user's tokens mean inside a macro what they mean outside it, and draw no warning.

#![deny(warnings, unused)]
#![expect(clippy::unit_arg, reason = "`pick` puts an effect in an expression without a block")]

#[cfg(feature = "simd")]
use permgen::lanes;
use permgen::{permutations, search};
use std::cell::RefCell;
use std::ops::ControlFlow::{Break, Continue};

/// Checks that an expression has the same value outside the macros as in each key and each closure.
/// It must be a `usize` below 24.
macro_rules! everywhere {
    ($($t:tt)*) => {{
        let outside: usize = $($t)*;
        let mut inside = Vec::new();
        let mut x;
        macro_rules! note {
            ($run:expr) => {
                x = usize::MAX;
                $run;
                inside.push(x);
            };
        }
        note!(permutations!(N = 1, unroll = 1, |_| x = $($t)*));
        note!(permutations!(N = 1, K = 1, |_| x = $($t)*));
        note!(permutations!(items = [$($t)*], unroll = 1, |p| x = p[0]));
        note!(permutations!(N = 4, unroll = 1, ranks = ..=$($t)*, |_, s| x = s.rank() as usize));
        note!(search!(N = 1, state = $($t)*, |_, &s| { x = s; None }));
        note!(search!(N = 1, |_, ()| { x = $($t)*; None }));
        #[cfg(feature = "simd")]
        note!(lanes!(items = [0u8], state = &mut x, |_, x| *x = $($t)*));
        assert_eq!(inside, [outside; if cfg!(feature = "simd") { 7 } else { 6 }], "{}", stringify!($($t)*));
    }};
}

/// Like `everywhere!`, for any `usize`, but only in the key and the closure that compile fastest.
macro_rules! cheaply {
    ($($t:tt)*) => {{
        let outside: usize = $($t)*;
        let mut inside = [usize::MAX; 2];
        search!(N = 1, state = $($t)*, |_, &s| { inside[0] = s; None });
        permutations!(N = 1, K = 1, |_| inside[1] = $($t)*);
        assert_eq!(inside, [outside; 2], "{}", stringify!($($t)*));
    }};
}

fn pick<A, B>(_: A, b: B) -> B {
    b
}

#[test]
fn an_expression_keeps_its_grouping_in_every_key() {
    macro_rules! check {
        ($e:expr) => {{
            let mut seen = [0; 6];
            permutations!(N = 3, unroll = 1, |_| seen[0] += $e * 2);
            permutations!(N = $e * 2, unroll = 1, |_| seen[1] += 1);
            permutations!(N = 4, unroll = 1, ranks = 0..$e * 2, |_| seen[2] += 1);
            permutations!(N = 5, K = $e * 2, |_| seen[3] += 1);
            permutations!(items = [$e * 2], unroll = 1, |p| seen[4] = p[0]);
            permutations!(items = [0; $e * 2], unroll = 1, |_| seen[5] += 1);
            assert_eq!(seen, [24, 24, 4, 120, 4, 24]);

            let mut seen = Vec::new();
            search!(N = $e * 2, items = [$e * 2; 4], state = $e * 2, |p, &s| pick(
                seen.push((p[0], s, $e * 2)),
                None
            ));
            assert_eq!(seen, [(4, 4, 4); 4]);

            #[cfg(feature = "simd")]
            {
                let mut seen = [0; 5];
                lanes!(
                    N = $e * 2,
                    items = [$e * 2u8; 4],
                    ranks = 0..$e * 2,
                    state = &mut seen[$e * 2],
                    |p, s| *s += $e * 2 * p.count(p[0].eq(4))
                );
                assert_eq!(seen, [0, 0, 0, 0, 16]);
            }
        }};
    }
    check!(1 + 1);
}

#[test]
fn expression_forms() {
    macro_rules! check {
        ($sum:expr, $minus:expr, $range:expr, $closure:expr, $or:expr, $cast:expr, $at:expr) => {
            cheaply!($sum * 2);
            cheaply!(9 - $sum);
            cheaply!($sum.pow(2));
            cheaply!(!$sum & 7);
            cheaply!($sum as u8 as usize * $sum);
            cheaply!($minus.unsigned_abs() as usize);
            cheaply!($range.len());
            cheaply!($closure(3));
            cheaply!(usize::from($or && pick(0, false)));
            cheaply!(usize::from($cast < 9));
            cheaply!($at.count_ones() as usize);
            cheaply!(pick::<u8, usize>(0, [[$sum * 2]][0][0]));
            cheaply!(if $sum * 2 == 6 { [1, $sum * 3][1] } else { 0 });
            cheaply!(match $sum * 2 {
                n if n == $sum * 2 => n,
                _ => 0,
            });
            cheaply!(const { $sum * 2 });
            cheaply!(format!("{}", $sum * 4).len());
        };
    }
    check!(
        1usize + 2,
        -3i32,
        1..4,
        |n: usize| n + 1,
        pick(0, true) || pick(1, false),
        300u32 as u8,
        *pick(0, &7u8)
    );
}

#[test]
fn fragments_within_fragments() {
    macro_rules! inner {
        ($e:expr) => {
            everywhere!($e * 2);
        };
    }
    macro_rules! outer {
        ($e:expr) => {
            inner!($e * 2 + 1)
        };
    }
    outer!(1 + 1);
}

#[test]
fn every_kind_of_fragment() {
    struct Wrapper(usize);
    macro_rules! check {
        (
            $ty:ty, $dyn:ty, $pat:pat, $param:pat_param, $stmt:stmt, $block:block, $item:item,
            $literal:literal, $path:path, $life:lifetime, $meta:meta, $vis:vis, $name:ident, $op:tt
        ) => {
            cheaply!(<$ty>::MAX as usize);
            cheaply!(300u32 as $ty as usize);
            cheaply!(size_of::<&$dyn>());
            cheaply!(if let n @ $pat = 2 { n } else { 0 });
            cheaply!(if let &$pat = pick(0, &2) { 1 } else { 0 });
            cheaply!([(1, 2)].map(|$param| $name)[0]);
            cheaply!({
                $stmt
                $name * 2
            });
            cheaply!(if pick(0, true) $block else { 0 });
            cheaply!({
                $item
                $name() + 1
            });
            cheaply!($literal.pow(2) as usize);
            cheaply!($path(3).0);
            cheaply!($life: { if pick(0, true) { break $life 1; } 2 });
            cheaply!({
                #[$meta]
                $vis const UNUSED: usize = 1;
                5 $op 2 * 2
            });
        };
    }
    check!(
        u8, dyn Send + Sync, 1 | 2, (_, n), let n: usize = 1 + 1, { 1 + 1 }, fn n() -> usize { 4 },
        -3i32, Wrapper, 'a, expect(dead_code), , n, -
    );
}

#[test]
fn whole_keys_and_closures_as_fragments() {
    macro_rules! run {
        ($($pair:meta),*; $closure:expr) => {
            permutations!($($pair,)* $closure)
        };
    }
    macro_rules! check {
        ($e:expr, $n:ty, $algo:path, $p:pat, $inline:meta, $block:block) => {{
            let mut seen = [0; 4];
            run!(N = $e * 2, unroll = 1; |_| seen[0] += $e * 2);
            permutations!(N = $n, algo = $algo, unroll = 1, #[$inline] |$p, _| seen[1] += 1);
            permutations!(N = $block, K = $block, |_| seen[2] += 1);
            permutations!(N = (SIZE), K = { SIZE }, |_| seen[3] += 1);
            assert_eq!(seen, [96, 6, 2, 6]);
        }};
    }
    const SIZE: usize = 3;
    check!(1 + 1, SIZE, ives, [0, ..] | [_, ..], inline(never), { 1 + 1 });
}

#[test]
fn a_reference_to_a_temporary_closure_may_hold_a_fragment_or_parentheses() {
    fn counter(count: &mut usize) -> impl FnMut(&[usize; 3]) {
        |_| *count += 1
    }
    macro_rules! by_reference {
        ($name:ident!($($keys:tt)*), $e:expr) => {
            $name!($($keys)*, &mut $e)
        };
    }
    let mut seen = [0; 7];
    by_reference!(permutations!(N = 3), |_: &[usize; 3]| seen[0] += 1);
    by_reference!(permutations!(N = 3, unroll = 1), counter(&mut seen[1]));
    by_reference!(permutations!(N = 3, K = 3), (counter(&mut seen[2])));
    permutations!(N = 3, unroll = 1, &mut (|_: &[usize; 3]| seen[3] += 1));
    permutations!(N = 3, unroll = 1, &mut (counter(&mut seen[4])));
    by_reference!(search!(N = 6), |_: &[usize], _: &()| pick(seen[5] += 1, None));

    // A stored function of slices still takes arrays.
    let mut stored = |_: &[usize]| seen[6] += 1;
    by_reference!(permutations!(N = 3, unroll = 1), stored);
    assert_eq!(seen, [6; 7]);

    #[cfg(feature = "simd")]
    {
        use permgen::{Batch, Simd};
        fn counter<S: Simd>(count: &mut u64) -> impl FnMut(Batch<S, u8, 3>) {
            |p| *count += p.count(p[0].lt(p[1]))
        }
        let mut count = 0;
        by_reference!(lanes!(items = [1u8, 2, 3]), counter(&mut count));
        assert_eq!(count, 3);
    }
}

#[test]
fn the_parameters_of_a_fragment_are_counted_after_an_attribute_or_a_keyword() {
    macro_rules! run {
        ($closure:expr, $block:block) => {[
            permutations!(N = 2, unroll = 1, ranks = 1.., #[inline(never)] $closure),
            permutations!(N = 2, unroll = 1, ranks = 1.., const $block),
        ]};
    }
    let ranks = run!(|_, step| Break(step.rank()), { |_, step| Break(2 + step.rank()) });
    assert_eq!(ranks, [Break(1), Break(3)]);
}

#[test]
fn a_literal_may_have_the_suffix_of_an_integer_type() {
    let mut seen = [0; 2];
    permutations!(N = 3usize, unroll = 1u8, |_| seen[0] += 1);
    permutations!(N = 0x3_i128, K = 1isize, |_| seen[1] += 1);
    assert_eq!(seen, [6, 3]);
}

#[test]
fn a_tables_keys_may_be_fragments() {
    macro_rules! check {
        ($n:expr, $algo:expr, $items:expr, $pair:meta) => {
            let numbers: [[u8; 2]; 2] = permgen::permutation_table!(N = ($n), algo = ($algo));
            assert_eq!(numbers, [[0, 1], [1, 0]]);
            assert_eq!(permgen::permutation_table!($pair, items = ($items)), [[2, 3], [3, 2]]);
        };
    }
    check!(2, ives, [1 + 1, 3], N = 2);
}

#[test]
fn cfg_removes_an_item_that_is_a_fragment() {
    macro_rules! first {
        ($($item:expr),*) => {
            permutations!(items = [$($item),*], unroll = 1, |p| Break(*p))
        };
    }
    let found = first!(
        1,
        #[cfg(any())]
        2,
        3
    );
    assert_eq!(found, Break([1, 3]));
}

#[test]
fn a_const_generic_in_braces() {
    fn count<const N: usize>() -> usize {
        let mut count = 0;
        permutations!(N = { N }, unroll = 1, |_| count += 1);
        count
    }
    assert_eq!(count::<3>(), 6);
}

#[test]
fn cfg_removes_an_item() {
    let found = permutations!(
        items = [
            1,
            #[cfg(any())]
            2,
            3
        ],
        unroll = 1,
        |p| Break(*p)
    );
    assert_eq!(found, Break([1, 3]));
}

#[test]
fn return_and_question_mark_in_a_key_leave_the_caller() {
    fn run(stop: usize) -> Result<(), usize> {
        let at = |site| if site == stop { Err(site) } else { Ok(()) };
        permutations!(ranks = pick(at(0)?, ..), items = [at(1)?], unroll = 1, {
            at(2)?;
            |_| ()
        });
        search!(items = [at(3)?], state = at(4)?, {
            at(5)?;
            |_, ()| None
        });
        #[cfg(feature = "simd")]
        lanes!(ranks = pick(at(6)?, ..), items = [pick(at(7)?, 1u8)], state = &mut at(8)?, {
            if stop == 9 {
                return Err(9);
            }
            |_, ()| ()
        });
        Ok(())
    }
    let stops = if cfg!(feature = "simd") { 10 } else { 6 };
    assert!((0..stops).all(|stop| run(stop) == Err(stop)));
    assert_eq!(run(stops), Ok(()));
}

#[test]
#[cfg(feature = "simd")]
fn lanes_evaluates_each_expression_once_and_reborrows_its_state() {
    let (mut log, total) = (String::new(), &mut 0);
    let mut note = |letter| log.push(letter);
    lanes!(ranks = pick(note('r'), ..), items = pick(note('i'), [1u8, 2, 3]), state = total, {
        note('b');
        |p, total| *total += p.count(p[0].lt(p[1]))
    });
    assert_eq!((log.as_str(), *total), ("rib", 3));
}

#[test]
#[cfg(feature = "simd")]
fn the_users_names_are_not_hidden() {
    const fn check_length() -> usize {
        2
    }
    fn launder(n: u64) -> u64 {
        n + 1
    }
    let mut sum = 0;
    lanes!(N = check_length(), items = [1u8, 2], ranks = ..1, |_| sum += launder(1));
    lanes!(items = [1u8], state = pick(launder(0), &mut sum), |_, sum| *sum += launder(2));
    assert_eq!(sum, 5);
}

#[test]
fn temporaries_live_for_the_run() {
    const SIZE: usize = 2;
    let mut words = Vec::new();
    permutations!(N = SIZE, items = [1.to_string().as_str(), "b"], |p| words.push(p.concat()));
    permutations!(N = SIZE, K = 1, items = [2.to_string().as_str(), "c"], |p| words
        .push(p.concat()));
    search!(
        N = SIZE,
        items = [3.to_string().as_str(), "d"],
        state = 4.to_string().as_str(),
        |p, s| {
            words.push(p.concat() + s);
            None
        }
    );
    assert_eq!(words, ["1b", "b1", "2", "c", "34", "d4"]);

    fn counter(count: &mut usize) -> impl FnMut(&[usize; 2]) {
        |_| *count += 1
    }
    let mut count = 0;
    permutations!(N = 2, unroll = 1, &mut counter(&mut count));
    assert_eq!(count, 2);

    #[cfg(feature = "simd")]
    {
        let cell = RefCell::new(0);
        lanes!(items = [1u8], state = &mut *cell.borrow_mut(), |_, n| *n += 1);
        assert_eq!(cell.into_inner(), 1);
    }
}

#[test]
fn temporaries_end_with_the_macro() {
    let cell = RefCell::new([1u8, 2]);
    match permutations!(items = *cell.borrow(), unroll = 1, |p| Break(p[1])) {
        Break(item) => cell.borrow_mut()[0] = item,
        Continue(()) => unreachable!(),
    }
    assert_eq!(cell.into_inner(), [2, 2]);
}

#[test]
#[rustfmt::skip]
fn a_closure_may_be_wrapped_and_have_attributes() {
    let mut ranks = Vec::new();
    permutations!(N = 2, unroll = 1, (|_, step| ranks.push(step.rank())));
    permutations!(N = 2, unroll = 1, { let k = 2; let ranks = &mut ranks; move |_, step| ranks.push(k + step.rank()) });
    permutations!(N = 2, unroll = 1, { fn four() -> u128 { 4 } |_, step| ranks.push(four() + step.rank()) });
    permutations!(N = 2, unroll = 1, |#[expect(unused_variables)] p, step| ranks.push(6 + step.rank()));
    assert_eq!(ranks, [0, 1, 2, 3, 4, 5, 6, 7]);

    let mut count = 0;
    search!(N = 2, (|#[expect(unused_variables)] p, ()| pick(count += 1, None)));
    #[cfg(feature = "simd")]
    lanes!(items = [1u8], state = &mut count, (|#[expect(unused_variables)] p, n| *n += 1));
    assert_eq!(count, if cfg!(feature = "simd") { 3 } else { 2 });
}

#[test]
fn the_closure_may_tell_the_type_of_the_items() {
    let mut words = Vec::new();
    permutations!(items = ["a".into(), "b".into()], |p: &[String; 2]| words.push(p.concat()));
    permutations!(items = ["c".into()], |p: &[String; 1], _| words.push(p.concat()));
    permutations!(items = ["d".into()], K = 1, |p: &[String; 1]| words.push(p.concat()));
    search!(items = ["e".into()], |p: &[String], ()| {
        words.push(p.concat());
        None
    });
    assert_eq!(words, ["ab", "ba", "c", "d", "e"]);
}

#[test]
fn a_key_may_await() {
    use std::task::{Context, Poll, Waker};
    let run = std::pin::pin!(async {
        let mut count = 0;
        permutations!(items = async { [1, 2] }.await, unroll = 1, |_| count += 1);
        #[cfg(feature = "simd")]
        lanes!(items = [1u8], state = async { &mut count }.await, |_, count| *count += 1);
        count
    });
    let count = if cfg!(feature = "simd") { 3 } else { 2 };
    assert_eq!(run.poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(count));
}
