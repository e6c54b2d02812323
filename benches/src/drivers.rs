//! The peers and the macro, each around any body.

use crate::Run;
use crate::bodies::{Body, Item, data, items};
use itertools::Itertools;

/// A [`Run`] that gives `$visit`, a closure of `&[T]`, to `$drive`.
macro_rules! peer {
    (|$visit:ident| $drive:expr) => {
        || {
            let (data, mut answer) = (data::<N>(), u32::MAX);
            let mut $visit = std::convert::identity(
                #[inline(always)]
                |p: &[T]| B::visit(data, &mut answer, p.try_into().unwrap()),
            );
            $drive;
            answer.into()
        }
    };
}

pub fn peers<B: Body, T: Item, const N: usize>() -> Vec<(&'static str, Run)> {
    let mut peers: Vec<(_, Run)> = vec![
        (
            "permutohedron, recursive",
            peer!(|visit| permutohedron::heap_recursive(
                &mut items::<T, N>(),
                #[inline(always)]
                |p| visit(p)
            )),
        ),
        (
            "permutohedron, stepping",
            peer!(|visit| {
                let mut items = items::<T, N>();
                let mut heap = permutohedron::Heap::new(&mut items);
                while let Some(p) = heap.next_permutation() {
                    visit(p);
                }
            }),
        ),
        (
            "superslice",
            peer!(|visit| {
                let mut items = items::<T, N>();
                loop {
                    visit(&items);
                    if !superslice::Ext::next_permutation(&mut items[..]) {
                        break;
                    }
                }
            }),
        ),
        (
            "permutator",
            peer!(|visit| permutator::heap_permutation(
                &mut items::<T, N>(),
                #[inline(always)]
                |p| visit(p)
            )),
        ),
        (
            "itertools",
            peer!(|visit| items::<T, N>().into_iter().permutations(N).for_each(|p| visit(&p))),
        ),
    ];
    // Past ten items itertools would take minutes, and it is never the fastest.
    peers.retain(|&(name, _)| N <= 10 || name != "itertools");
    peers
}

/// A [`Run`] of `permutations!` with these keys.
macro_rules! unrolled {
    ($B:ty, $T:ty, $N:expr $(, $key:ident = $value:expr)*) => {
        || {
            let (data, mut answer) = ($crate::bodies::data::<{ $N }>(), u32::MAX);
            permgen::permutations!(N = $N, items = $crate::bodies::items::<$T, { $N }>(), $($key = $value,)* |p| {
                <$B as $crate::bodies::Body>::visit(data, &mut answer, p)
            });
            u64::from(answer)
        }
    };
}
pub(crate) use unrolled;
