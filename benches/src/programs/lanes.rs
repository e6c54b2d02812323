//! `lanes!`, which has a permutation in each lane of a vector.

use crate::list::{apply, counted, listed, section};
use crate::race::Race;
use crate::shared::factorial;
use crate::shared::inlined::{Assignment, Closure, Data, Item, data, items};
use crate::shared::runners::{heap_fold, peers, unrolled};
use permgen::*;

section!("lanes");

#[apply(listed)]
fn dot_product() -> Vec<Race> {
    let in_lanes = |name: &str, target: f64| -> Race {
        Race::new(name, factorial(13)).ours("lanes!, 16 bits", sum_in_lanes, target)
    };
    // Each peer takes over half a minute, so only the fastest runs.
    let mut peer = peers::<Sum, usize, 13>();
    peer.retain(|&(name, _)| name == "superslice");
    vec![
        in_lanes("dot product, 13", 5.0).rival("permutations!", unrolled!(Sum, usize, 13)),
        in_lanes("dot product against the peers, 13", 100.0).rivals(peer),
    ]
}

/// The sum in the `correlation` example.
struct Sum;

const THRESHOLD: u32 = 11_500;

impl Closure for Sum {
    const NAME: &str = "dot product";

    #[inline(always)]
    fn call<T: Item, const N: usize>(data: &Data<N>, count: &mut u32, p: &[T; N]) {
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

counted! {
    name: dot_product_in_lanes,
    results: factorial(9),
    setup: { let (weights, mut count) = (data::<9>().a[0].map(|x| x as i16), 0); },
    ours: {
        lanes!(items = items::<u8, 9>().map(i16::from), state = &mut count, |p, count| {
            let mut sum = p.splat(0);
            for (&weight, &item) in weights.iter().zip(p.iter()) {
                sum += item * weight;
            }
            *count += p.count(sum.ge(5000));
        });
        count
    },
    "permutohedron": heap_fold!(items::<u8, 9>(), 0, |count, p| {
        count + u64::from(weights.iter().zip(p).map(|(&weight, &item)| weight * i16::from(item)).sum::<i16>() >= 5000)
    }),
}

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
        Race::new(concat!("dot product in ", stringify!($T), ", 12"), factorial(12))
            .ours("lanes!", in_lanes, $target)
            .rival("permutations!", scalar)
    }};
}

#[apply(listed)]
fn dot_product_in_floats() -> Vec<Race> {
    vec![floats!(f32, 4.0), floats!(f64, 2.0)]
}

#[apply(listed)]
fn assignment_of_12() -> Race {
    assignment::<12>()
}

pub fn assignment<const N: usize>() -> Race {
    Race::new(format!("assignment, {N}"), factorial(N))
        .ours("lanes!, 16 bits", assignment_in_lanes::<N>, 3.0)
        .rival("permutations!", unrolled!(Assignment, usize, N))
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
