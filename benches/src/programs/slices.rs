//! Permuting a slice in place, when the compiler cannot know its length.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::inlined::{BlackBox, Closure, Data, Tour, data, tour};
use crate::shared::templates::least_in_place;
use permgen::*;
use std::hint::black_box;

section!("slices");

const N: usize = 10;

/// A race of `for_each` on a `Vec`.
macro_rules! on_a_slice {
    ($name:literal, |$data:pat_param, $answer:pat_param, $p:ident| $closure:expr) => {{
        #[inline(always)]
        fn closure($data: &Data<N>, $answer: &mut u32, $p: &[usize]) {
            $closure;
        }
        fn run(drive: impl FnOnce(&mut [usize], &Data<N>, &mut u32)) -> u64 {
            let mut answer = u32::MAX;
            drive(&mut Vec::from_iter(0..black_box(N)), data(), &mut answer);
            answer.into()
        }
        Race::new($name, factorial(N))
            .ours(
                "Heap.for_each",
                || run(|items, data, answer| Heap.for_each(items, |p| closure(data, answer, p))),
                2.0,
            )
            .rival("permutohedron, recursive", || {
                run(|items, data, answer| {
                    permutohedron::heap_recursive(
                        items,
                        #[inline(always)]
                        |p| closure(data, answer, p),
                    )
                })
            })
            .rival("permutohedron, stepping", || {
                run(|items, data, answer| {
                    let mut heap = permutohedron::Heap::new(items);
                    while let Some(p) = heap.next_permutation() {
                        closure(data, answer, p);
                    }
                })
            })
            .rival("superslice", || {
                run(|items, data, answer| {
                    loop {
                        closure(data, answer, items);
                        if !superslice::Ext::next_permutation(items) {
                            break;
                        }
                    }
                })
            })
    }};
}

#[apply(listed)]
pub fn for_each() -> [Race; 2] {
    [
        on_a_slice!("black_box, slice", |_, _, p| black_box(p)),
        on_a_slice!("tour, slice", |data, least, p| *least = tour(data, p).min(*least)),
    ]
}

least_in_place!(slice_path: u32, |w, p| length!(w.array, p, u32), |array, slice, least| {
    Heap.for_each(&mut slice, |p| keep_least!(p))
});

#[apply(listed)]
fn cursors() -> Vec<Race> {
    vec![cursor::<BlackBox>(), cursor::<Tour>()]
}

fn cursor<C: Closure>() -> Race {
    macro_rules! stepping {
        (|$items:ident| $cursor:expr, $next:ident) => {
            || {
                let (data, mut answer) = (data::<N>(), u32::MAX);
                let $items = &mut Vec::from_iter(0..black_box(N));
                let mut cursor = $cursor;
                while let Some(p) = cursor.$next() {
                    C::call(data, &mut answer, p[..].try_into().unwrap());
                }
                answer.into()
            }
        };
    }
    Race::new(format!("{}, cursor", C::NAME), factorial(N))
        .ours("Heap.cursor", stepping!(|items| Heap.cursor(items), next), 1.0)
        .ours("Lexicographic.cursor", stepping!(|items| Lexicographic.cursor(items), next), 1.0)
        .ours("Ives.cursor", stepping!(|items| Ives.cursor(items), next), 1.0)
        .rival(
            "permutohedron's Heap",
            stepping!(|items| permutohedron::Heap::new(items), next_permutation),
        )
}

least_in_place!(slice_cursor: u32, |w, p| length!(w.table, p, u32), |array, slice, least| {
    let mut cursor = Heap.cursor(&mut slice);
    while let Some(p) = cursor.next() {
        keep_least!(p);
    }
});
