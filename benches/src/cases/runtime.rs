//! Slices, iterators, ranges and steps.

#[path = "../../../permgen/examples/qap/cost.rs"]
mod qap;

use super::factorial;
use crate::bodies::*;
use crate::drivers::unrolled;
use crate::{Race, Run};
use permgen::*;
use std::hint::black_box;

const N: usize = 10;

/// A race on a `Vec` whose length the compiler cannot know.
macro_rules! on_a_slice {
    ($name:literal, |$data:pat_param, $answer:pat_param, $p:ident| $body:expr) => {{
        #[inline(always)]
        fn visit($data: &Data<N>, $answer: &mut u32, $p: &[usize]) {
            $body;
        }
        fn run(drive: impl FnOnce(&mut [usize], &Data<N>, &mut u32)) -> u64 {
            let mut answer = u32::MAX;
            drive(&mut Vec::from_iter(0..black_box(N)), data(), &mut answer);
            answer.into()
        }
        Race {
            name: $name.into(),
            results: factorial(N),
            ours: vec![(
                "Heap.for_each",
                || run(|items, data, answer| Heap.for_each(items, |p| visit(data, answer, p))),
                Some(2.0),
            )],
            rivals: vec![
                ("permutohedron, recursive", || {
                    run(|items, data, answer| {
                        permutohedron::heap_recursive(
                            items,
                            #[inline(always)]
                            |p| visit(data, answer, p),
                        )
                    })
                }),
                ("permutohedron, stepping", || {
                    run(|items, data, answer| {
                        let mut heap = permutohedron::Heap::new(items);
                        while let Some(p) = heap.next_permutation() {
                            visit(data, answer, p);
                        }
                    })
                }),
                ("superslice", || {
                    run(|items, data, answer| {
                        loop {
                            visit(data, answer, items);
                            if !superslice::Ext::next_permutation(items) {
                                break;
                            }
                        }
                    })
                }),
            ],
        }
    }};
}

pub fn races() -> Vec<Race> {
    let mut races = Vec::from(slices());
    races.extend([
        for_loop::<BlackBox, u8>(),
        for_loop::<BlackBox, usize>(),
        for_loop::<Tour, usize>(),
        cursor::<BlackBox>(),
        cursor::<Tour>(),
        range(),
        update(),
    ]);
    races
}

pub fn slices() -> [Race; 2] {
    [
        on_a_slice!("black_box, slice", |_, _, p| black_box(p)),
        on_a_slice!("tour, slice", |data, least, p| *least = tour(data, p).min(*least)),
    ]
}

pub fn for_loop<B: Body, T: Item>() -> Race {
    #[inline(always)]
    fn run<B: Body, T: Item>(iter: impl Iterator<Item = [T; N]>) -> u64 {
        let (data, mut answer) = (data(), u32::MAX);
        for p in iter {
            B::visit(data, &mut answer, &p);
        }
        answer.into()
    }
    Race {
        name: format!("{}, for loop, {}", B::NAME, std::any::type_name::<T>()),
        results: factorial(N),
        ours: vec![
            ("Heap.iter", || run::<B, T>(Heap.iter(items())), Some(1.0)),
            ("Lexicographic.iter", || run::<B, T>(Lexicographic.iter(items())), None),
            ("Ives.iter", || run::<B, T>(Ives.iter(items())), None),
        ],
        rivals: vec![("permutohedron's Heap", || {
            run::<B, T>(permutohedron::Heap::new(&mut items::<T, N>()))
        })],
    }
}

/// Single steps on a slice whose length the compiler cannot know.
fn cursor<B: Body>() -> Race {
    macro_rules! stepping {
        (|$items:ident| $cursor:expr, $next:ident) => {
            || {
                let (data, mut answer) = (data::<N>(), u32::MAX);
                let $items = &mut Vec::from_iter(0..black_box(N));
                let mut cursor = $cursor;
                while let Some(p) = cursor.$next() {
                    B::visit(data, &mut answer, p[..].try_into().unwrap());
                }
                answer.into()
            }
        };
    }
    Race {
        name: format!("{}, cursor", B::NAME),
        results: factorial(N),
        ours: vec![
            ("Heap.cursor", stepping!(|items| Heap.cursor(items), next), Some(1.0)),
            (
                "Lexicographic.cursor",
                stepping!(|items| Lexicographic.cursor(items), next),
                Some(1.0),
            ),
            ("Ives.cursor", stepping!(|items| Ives.cursor(items), next), Some(1.0)),
        ],
        rivals: vec![(
            "permutohedron's Heap",
            stepping!(|items| permutohedron::Heap::new(items), next_permutation),
        )],
    }
}

/// All but a few ranks at each end, which do not hold the answer.
fn range() -> Race {
    let ragged: Run = unrolled!(Tour, usize, N, ranks = black_box(7..u128::from(factorial(N)) - 5));
    Race {
        name: "tour, range".into(),
        results: factorial(N),
        ours: vec![("ranks =", ragged, Some(0.9))],
        rivals: vec![("the whole run", unrolled!(Tour, usize, N))],
    }
}

/// The `qap` example's two ways, on symmetric matrices of nug12's size.
fn update() -> Race {
    const RANKS: u128 = 3_628_800;
    fn problem() -> qap::Problem<[[i64; 12]; 12]> {
        let symmetric = |m: [[u32; 12]; 12]| {
            std::array::from_fn(|i| std::array::from_fn(|j| (m[i][j] + m[j][i]).into()))
        };
        qap::Problem::new(12, symmetric(data().a), symmetric(data().b))
    }
    let update = || {
        let (problem, mut cost, mut least) = (problem(), 0, i64::MAX);
        permutations!(N = 12, ranks = ..RANKS, |p, step| {
            cost = match step.swap() {
                Some((i, j)) => cost + problem.change(p, i, j),
                None => problem.cost(p),
            };
            least = least.min(cost);
        });
        least as u64
    };
    let recompute = || {
        let (problem, mut least) = (problem(), i64::MAX);
        permutations!(N = 12, ranks = ..RANKS, |p| least = least.min(problem.cost(p)));
        least as u64
    };
    Race {
        name: "quadratic, 12".into(),
        results: RANKS as u64,
        ours: vec![("updated by step", update, Some(3.0))],
        rivals: vec![("computed again", recompute)],
    }
}
