//! Vector lanes against scalar code, at every level that this processor has.

use crate::common::*;
use itertools::Itertools;
use permgen::__private::{Items, Level, dispatch_lanes};
use permgen::*;
use rayon::prelude::*;
use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;

fn live<T: Lane, const N: usize>(level: Level, items: [T; N], ranks: Range<u128>) -> Vec<[T; N]> {
    let (mut seen, mut count) = (Vec::new(), 0);
    dispatch_lanes!(run_lanes, level, ranks, Items(items), &mut (), |p| {
        let zero = p.splat(T::default());
        seen.extend(p.matches(zero.eq(zero)));
        count += p.count(zero.eq(zero));
    });
    assert_eq!(count, seen.len() as u64);
    seen.into_iter().sorted().collect()
}

#[test]
fn every_permutation_is_in_one_live_lane() {
    fn check<T: Lane, const N: usize>(items: [T; N]) {
        let mut all = Vec::new();
        permutations!(items = items, algo = lexicographic, |p| all.push(*p));
        let len = all.len();
        for level in levels() {
            for (start, end) in [(0, len), (0, 0), (len / 7, len - len / 5), (len - 1, len)] {
                assert!(
                    live(level, items, start as u128..end as u128) == all[start..end],
                    "{level:?}, N = {N}"
                );
            }
        }
    }
    check::<u8, 0>([]);
    #[cfg(feature = "full")]
    check([7u8]);
    check([1u8, 2, 3, 4, 5]);
    #[cfg(feature = "full")]
    check([-3i16, 0, 300]);
    check([-9i16, -2, 0, 1, 5, 700, 800, 900]);
    check([1u32, 2, 3, 70_000, 80_000, 90_000]);
}

#[test]
fn the_last_ranks_of_many_items() {
    let seen = live(Level::new(), array::<40>().map(|i| i as u8), u128::MAX - 3..u128::MAX);
    let expected = (1..=3).rev().map(|back| unranked(Algo::Lexicographic, 40, u128::MAX - back));
    assert!(seen.iter().map(|p| p.map(usize::from).to_vec()).eq(expected));
}

macro_rules! operations {
    ($($T:ident)*) => {$(
        #[test]
        fn $T() {
            let values: [$T; 5] = [$T::MAX, 3, $T::MIN, $T::MAX / 3, 77];
            let table = Table::new(values);
            let items: [$T; 5] = [0, 1, 2, 3, 4];
            let (mut counts, mut least, mut most) = ([0; 9], $T::MAX, $T::MIN);
            permutations!(items = items, |p| {
                let [a, b, c] = [0, 1, 2].map(|i| values[p[i] as usize]);
                let x = (a.wrapping_mul(3).wrapping_add(b).wrapping_sub(p[3]) ^ c | 1) & a.max(b) ^ b.min(c);
                let y = if p[0] < p[4] { x } else { 77 };
                let tests = [y == 77, y != c, y < a, y <= 77, y > b, y >= 77, (a < b) & (b < c), (a < b) | (b < c), (a >= b) ^ (b < c)];
                counts.iter_mut().zip(tests).for_each(|(count, test)| *count += u64::from(test));
                (least, most) = (least.min(y), most.max(y));
            });
            for level in levels() {
                let mut seen = ([0; 9], $T::MAX, $T::MIN);
                dispatch_lanes!(run_lanes, level, .., Items(items), &mut (), |p| {
                    let [a, b, c] = [0, 1, 2].map(|i| table.get(p[i]));
                    let mut x = a * 3 + b;
                    x -= p[3];
                    let y = p[0].lt(p[4]).select((x ^ c | 1) & a.max(b) ^ b.min(c), 77);
                    let (ab, bc) = (a.lt(b), b.lt(c));
                    let tests = [y.eq(77), y.ne(c), y.lt(a), y.le(77), y.gt(b), y.ge(77), ab & bc, ab | bc, !ab ^ bc];
                    for (count, test) in seen.0.iter_mut().zip(tests) {
                        *count += p.count(test);
                        assert_eq!(test.any(), p.count(test) > 0);
                    }
                    (seen.1, seen.2) = (seen.1.min(y.reduce_min()), seen.2.max(y.reduce_max()));
                });
                assert_eq!(seen, (counts, least, most), "{level:?}");
            }
        }
    )*};
}

operations!(u8 i16 u32);
#[cfg(feature = "full")]
operations!(i8 u16 i32);

macro_rules! floats {
    ($($T:ident)*) => {$(
        /// Each lane holds the very bits that scalar code gives, or NaN where that does.
        #[test]
        fn $T() {
            let items: [$T; 6] = [0.1, -1e7, $T::NAN, 0.0, 3.3, $T::INFINITY];
            let bits = |x: $T| (!x.is_nan()).then(|| x.to_bits());
            for level in levels() {
                let (mut seen, mut least) = (Vec::new(), $T::NAN);
                dispatch_lanes!(run_lanes, level, .., Items(items), &mut (), |p| {
                    let x = (-(p[0] * 0.7 + p[1]) / p[2] - p[3]).abs();
                    let y = p[4].max(p[5]).min(p[0]);
                    for q in p.matches(p.splat(0.0).eq(0.0)) {
                        let is_q = |position: usize| if q[position].is_nan() { p[position].ne(p[position]) } else { p[position].eq(q[position]) };
                        let lane = (1..6).fold(is_q(0), |mask, position| mask & is_q(position));
                        let [x, y] = [x, y].map(|lanes| lane.select(lanes, $T::NAN).reduce_max());
                        let right = (-(q[0] * 0.7 + q[1]) / q[2] - q[3]).abs();
                        assert_eq!(bits(x), bits(right), "{level:?} {q:?}");
                        assert_eq!(y, q[4].max(q[5]).min(q[0]), "{level:?} {q:?}");
                        let tests = [p[0].lt(p[1]), p[0].le(p[1]), p[0].gt(p[1]), p[0].ge(p[1])];
                        assert_eq!(tests.map(|test| (test & lane).any()), [q[0] < q[1], q[0] <= q[1], q[0] > q[1], q[0] >= q[1]]);
                        seen.push(q.map(bits));
                    }
                    least = least.min(p[0].reduce_min());
                });
                assert_eq!((seen.len(), seen.iter().unique().count(), least), (720, 720, -1e7));
            }
        }
    )*};
}

floats!(f32);
#[cfg(feature = "full")]
floats!(f64);

#[test]
fn signed_integers_negate_and_wrap() {
    #[inline(always)]
    fn both<S: Simd, T: Lane + std::ops::Neg>(p: Batch<S, T, 1>) -> [T; 2] {
        [(-p[0]).reduce_min(), p[0].abs().reduce_min()]
    }
    fn check<T: Lane + std::ops::Neg>(item: T, right: [T; 2]) {
        for level in levels() {
            assert_eq!(
                dispatch_lanes!(run_lanes, level, .., Items([item]), &mut (), |p| Break(both(p))),
                Break(right)
            );
        }
    }
    check(-5i8, [5, 5]);
    check(i8::MIN, [i8::MIN; 2]);
    check(300i16, [-300, 300]);
    check(-70_000i32, [70_000; 2]);
}

#[test]
fn an_index_outside_a_table_panics() {
    let table = Table::new([1i16, 2]);
    for bad in [2, -1, 256] {
        let run = || lanes!(items = [0, bad], |p| assert!(table.get(p[0]).gt(0).any()));
        assert!(panic_message(run).contains("`Table` of length 2"));
    }
}

#[test]
fn it_stops_early() {
    let found = lanes!(items = array::<20>().map(|i| i as u8), |p| p
        .matches(p[19].eq(15))
        .next()
        .map_or(Continue(()), Break));
    assert_eq!(found.break_value().unwrap()[19], 15);
}

#[test]
fn it_combines_with_threads() {
    let count = |index| {
        let mut count = 0;
        lanes!(
            items = [1u8, 2, 3, 4, 5, 6, 7, 8],
            ranks = shard(8, index, 11).unwrap(),
            state = &mut count,
            |p, count| { *count += p.count(p[0].lt(p[7])) }
        );
        count
    };
    assert_eq!((0..11).into_par_iter().map(count).sum::<u64>(), 20160);
}
