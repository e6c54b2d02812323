//! The other crates and the macro, each around any closure.

use super::inlined::{Closure, Item, data, items};
use crate::race::Run;
use itertools::Itertools;

/// A [`Run`] that gives `$closure`, a closure of `&[T]`, to `$drive`.
macro_rules! peer {
    (|$closure:ident| $drive:expr) => {
        || {
            let (data, mut answer) = (data::<N>(), u32::MAX);
            let mut $closure = std::convert::identity(
                #[inline(always)]
                |p: &[T]| C::call(data, &mut answer, p.try_into().unwrap()),
            );
            $drive;
            answer.into()
        }
    };
}

/// The other crates' ways through all the permutations of `N` items.
pub fn peers<C: Closure, T: Item, const N: usize>() -> Vec<(&'static str, Run)> {
    let mut peers: Vec<(_, Run)> = vec![
        (
            "permutohedron, recursive",
            peer!(|closure| permutohedron::heap_recursive(
                &mut items::<T, N>(),
                #[inline(always)]
                |p| closure(p)
            )),
        ),
        (
            "permutohedron, stepping",
            peer!(|closure| {
                let mut items = items::<T, N>();
                let mut heap = permutohedron::Heap::new(&mut items);
                while let Some(p) = heap.next_permutation() {
                    closure(p);
                }
            }),
        ),
        (
            "superslice",
            peer!(|closure| {
                let mut items = items::<T, N>();
                loop {
                    closure(&items);
                    if !superslice::Ext::next_permutation(&mut items[..]) {
                        break;
                    }
                }
            }),
        ),
        (
            "permutator",
            peer!(|closure| permutator::heap_permutation(
                &mut items::<T, N>(),
                #[inline(always)]
                |p| closure(p)
            )),
        ),
        (
            "itertools",
            peer!(|closure| items::<T, N>().into_iter().permutations(N).for_each(|p| closure(&p))),
        ),
    ];
    // Past ten items itertools would take minutes, and it is never the fastest.
    peers.retain(|&(name, _)| N <= 10 || name != "itertools");
    peers
}

/// A [`Run`] of `permutations!` with these keys.
macro_rules! unrolled {
    ($C:ty, $T:ty, $N:expr $(, $key:ident = $value:expr)*) => {
        || {
            let (data, mut answer) = ($crate::shared::inlined::data::<{ $N }>(), u32::MAX);
            permgen::permutations!(N = $N, items = $crate::shared::inlined::items::<$T, { $N }>(), $($key = $value,)* |p| {
                <$C as $crate::shared::inlined::Closure>::call(data, &mut answer, p)
            });
            u64::from(answer)
        }
    };
}

/// permutohedron's fold over the permutations of some items.
macro_rules! heap_fold {
    ($items:expr, $start:expr, |$so_far:ident, $p:ident| $next:expr) => {{
        let mut $so_far = $start;
        permutohedron::heap_recursive(
            &mut $items,
            #[inline(always)]
            |&mut ref $p| $so_far = $next,
        );
        $so_far
    }};
}

pub(crate) use {heap_fold, unrolled};
