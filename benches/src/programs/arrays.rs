//! Iterators over the permutations of an array.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{BlackBox, Closure, Item, Tour, data, items};
use crate::shared::templates::least_in_place;
use crate::shared::world::world;
use permgen::*;
use permutohedron::heap_recursive;
use std::hint::black_box;

section!("arrays");

const N: usize = 10;

/// No path of ten cities is as short.
const TOO_SHORT: u32 = 100;

#[apply(listed)]
fn methods() -> Vec<Race> {
    /// A race with a runner for each method, and no rival yet.
    macro_rules! ours {
        ($job:literal, |$w:ident, $limit:pat_param, $iter:ident| $($name:literal $answer:expr;)*) => {
            Race::new(concat!("array iterator, ", $job), factorial(N))$(.ours($name, || {
                let ($w, $limit) = (world(), black_box(TOO_SHORT));
                #[allow(unused_mut, reason = "some methods take the iterator itself")]
                let mut $iter = Heap.iter(black_box(std::array::from_fn::<usize, N, _>(|i| i)));
                u64::from($answer)
            }, 3.0))*
        };
    }
    /// On an array, whose length is a constant for the peer too.
    macro_rules! theirs {
        ($start:expr, |$w:ident, $answer:ident, $p:ident| $closure:expr, $end:expr) => {
            || {
                let ($w, mut $answer) = (world(), $start);
                let mut items: [usize; N] = black_box(std::array::from_fn(|i| i));
                heap_recursive(
                    &mut items,
                    #[inline(always)]
                    |$p| {
                        let $p: &[usize; N] = (&*$p).try_into().unwrap();
                        $closure
                    },
                );
                u64::from($end)
            }
        };
    }
    vec![
        ours! { "shortest path", |w, _, iter|
            "min_by_key" length!(w.table, iter.min_by_key(|p| length!(w.table, p, u32)).unwrap(), u32);
            "map, min" iter.map(|p| length!(w.table, p, u32)).min().unwrap();
        }
        .rival("permutohedron", theirs!(u32::MAX, |w, least, p| least = least.min(length!(w.table, p, u32)), least)),
        ours! { "longest path", |w, _, iter|
            "max_by_key" length!(w.table, iter.max_by_key(|p| length!(w.table, p, u32)).unwrap(), u32);
        }
        .rival("permutohedron", theirs!(0, |w, most, p| most = length!(w.table, p, u32).max(most), most)),
        ours! { "looking in vain", |w, limit, iter|
            "find" iter.find(|p| length!(w.table, p, u32) < limit).is_some();
            "any" iter.any(|p| length!(w.table, p, u32) < limit);
            "all" !iter.all(|p| length!(w.table, p, u32) >= limit);
            "position" iter.position(|p| length!(w.table, p, u32) < limit).is_some();
        }
        .rival("permutohedron", theirs!(
                (false, black_box(TOO_SHORT)),
                |w, found, p| found.0 |= length!(w.table, p, u32) < found.1,
                found.0
        )),
    ]
}

least_in_place!(array_iterator: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
    least = Heap.iter(array).map(|p| length!(w.table, p, u32)).min().unwrap()
});

#[apply(listed)]
fn for_loops() -> Vec<Race> {
    vec![for_loop::<BlackBox, u8>(), for_loop::<BlackBox, usize>(), for_loop::<Tour, usize>()]
}

pub fn for_loop<C: Closure, T: Item>() -> Race {
    #[inline(always)]
    fn run<C: Closure, T: Item>(iter: impl Iterator<Item = [T; N]>) -> u64 {
        let (data, mut answer) = (data(), u32::MAX);
        for p in iter {
            C::call(data, &mut answer, &p);
        }
        answer.into()
    }
    Race::new(format!("{}, for loop, {}", C::NAME, std::any::type_name::<T>()), factorial(N))
        .ours("Heap.iter", || run::<C, T>(Heap.iter(items())), 1.0)
        .ours("Lexicographic.iter", || run::<C, T>(Lexicographic.iter(items())), None)
        .ours("Ives.iter", || run::<C, T>(Ives.iter(items())), None)
        .rival("permutohedron's Heap", || {
            run::<C, T>(permutohedron::Heap::new(&mut items::<T, N>()))
        })
}
