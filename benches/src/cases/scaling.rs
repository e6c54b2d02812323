//! Vector lanes, bulk output and threads.

use super::factorial;
use crate::bodies::*;
use crate::drivers::{peers, unrolled};
use crate::{Race, Run};
use par_itertools::ParItertools;
use permgen::*;
use rayon::prelude::*;
use std::hint::black_box;
use std::sync::Mutex;

/// A weighted sum in floats. The scalar macro takes the order in which it shares most of the sum.
macro_rules! floats {
    ($T:ident, $target:literal) => {{
        fn rows() -> [[$T; 12]; 2] {
            [0, 1].map(|row| data::<12>().a[row].map(|x| x as $T / 7.0))
        }
        const LIMIT: $T = 4000.0;
        let in_lanes = || {
            let ([weights, items], mut count) = (rows(), 0);
            lanes!(items = items, state = &mut count, |p, count| {
                let mut sum = p.splat(0.0);
                for (&weight, &item) in weights.iter().zip(p.iter()) {
                    sum += item * weight;
                }
                *count += p.count(sum.ge(LIMIT));
            });
            count
        };
        let scalar = || {
            let ([weights, items], mut count) = (rows(), 0);
            permutations!(items = items, algo = lexicographic, |p| {
                let mut sum = 0.0;
                for (&weight, &item) in weights.iter().zip(p) {
                    sum += item * weight;
                }
                count += u64::from(sum >= LIMIT);
            });
            count
        };
        Race {
            name: concat!("dot product in ", stringify!($T), ", 12").into(),
            results: factorial(12),
            ours: vec![("lanes!", in_lanes, Some($target))],
            rivals: vec![("permutations!", scalar)],
        }
    }};
}

pub fn races() -> Vec<Race> {
    let sum = |name: &str, target, rivals| Race {
        name: name.into(),
        results: factorial(13),
        ours: vec![("lanes!, 16 bits", sum_in_lanes, Some(target))],
        rivals,
    };
    // Each peer takes over half a minute, so only the fastest runs.
    let mut peer = peers::<Sum, usize, 13>();
    peer.retain(|&(name, _)| name == "superslice");
    vec![
        sum("dot product, 13", 5.0, vec![("permutations!", unrolled!(Sum, usize, 13))]),
        sum("dot product against the peers, 13", 100.0, peer),
        floats!(f32, 4.0),
        floats!(f64, 2.0),
        assignment::<12>(),
        fill::<16>(),
        fill::<11>(),
        threads(),
        parallel_iterators(),
    ]
}

/// The sum in the `correlation` example.
struct Sum;

const THRESHOLD: u32 = 11_500;

impl Body for Sum {
    const NAME: &str = "dot product";

    #[inline(always)]
    fn visit<T: Item, const N: usize>(data: &Data<N>, count: &mut u32, p: &[T; N]) {
        let mut sum = 0;
        for (&weight, &item) in data.a[0].iter().zip(p) {
            sum += weight * item.into() as u32;
        }
        *count -= u32::from(sum >= THRESHOLD);
    }
}

fn sum_in_lanes() -> u64 {
    let (weights, mut count) = (data::<13>().a[0].map(|weight| weight as i16), u64::from(u32::MAX));
    lanes!(items = items::<u8, 13>().map(i16::from), state = &mut count, |p, count| {
        let mut sum = p.splat(0);
        for (&weight, &item) in weights.iter().zip(p.iter()) {
            sum += item * weight;
        }
        *count -= p.count(sum.ge(THRESHOLD as i16));
    });
    count
}

pub fn assignment<const N: usize>() -> Race {
    Race {
        name: format!("assignment, {N}"),
        results: factorial(N),
        ours: vec![("lanes!, 16 bits", assignment_in_lanes::<N>, Some(3.0))],
        rivals: vec![("permutations!", unrolled!(Assignment, usize, N))],
    }
}

fn assignment_in_lanes<const N: usize>() -> u64 {
    let (rows, mut least) =
        (data::<N>().a.map(|row| Table::new(row.map(|cost| cost as i16))), i16::MAX);
    lanes!(items = items::<u8, N>().map(i16::from), state = &mut least, |p, least| {
        let mut cost = p.splat(0);
        for (row, &item) in rows.iter().zip(p.iter()) {
            cost += row.get(item);
        }
        if cost.lt(*least).any() {
            *least = cost.reduce_min();
        }
    });
    least as u64
}

/// A source and a destination, which fit the second-level cache together.
const BYTES: usize = 128 << 10;
static BUFFERS: Mutex<[[u8; BYTES]; 2]> = Mutex::new([[0; BYTES]; 2]);

/// The rows differ from order to order, so `tests/` checks them and no answer is returned.
fn fill<const N: usize>() -> Race {
    fn run<const N: usize>(order: impl Order) -> u64 {
        let buffer = &mut BUFFERS.lock().unwrap()[0];
        order
            .fill(black_box(12_345_678), black_box(buffer.as_chunks_mut::<N>().0))
            .map(|()| 0)
            .unwrap()
    }
    let memcpy: Run = || {
        let [to, from] = &mut *BUFFERS.lock().unwrap();
        black_box(to).copy_from_slice(black_box(from));
        0
    };
    Race {
        name: format!("128 KiB, rows of {N}"),
        results: (BYTES / N) as u64,
        ours: vec![
            ("Lexicographic.fill", || run::<N>(Lexicographic), Some(0.5)),
            ("Heap.fill", || run::<N>(Heap), Some(0.5)),
        ],
        rivals: vec![("memcpy", memcpy)],
    }
}

fn par_fold<const N: usize>() -> u64 {
    let data = data::<N>();
    Heap.par_fold(
        items::<usize, N>(),
        || u32::MAX,
        |least, p| Tour::visit(data, least, p),
        u32::min,
    )
    .into()
}

fn threads() -> Race {
    Race {
        name: "tour, 12, all cores".into(),
        results: factorial(12),
        ours: vec![("par_fold", par_fold::<12>, Some(1.5))],
        rivals: vec![("permutations!, one thread", unrolled!(Tour, usize, 12))],
    }
}

fn parallel_iterators() -> Race {
    fn shortest(all: impl ParallelIterator<Item = [usize; 10]>) -> u64 {
        let data = data::<10>();
        all.map(|p| tour(data, &p)).min().unwrap().into()
    }
    Race {
        name: "tour, 10, all cores".into(),
        results: factorial(10),
        ours: vec![
            ("par_iter", || shortest(Heap.par_iter(items())), Some(1.0)),
            ("par_fold", par_fold::<10>, None),
        ],
        rivals: vec![("par_itertools", || {
            shortest(ParItertools::permutations::<10>(&items::<usize, 10>()[..]))
        })],
    }
}
