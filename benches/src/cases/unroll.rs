//! Other blocks against the default, to choose it by.

use super::factorial;
use crate::Race;
use crate::bodies::*;
use crate::drivers::unrolled;

pub fn races() -> Vec<Race> {
    [
        sizes::<BlackBox>(),
        sizes::<Assignment>(),
        sizes::<Tour>(),
        sizes::<Count>(),
        sizes::<Carried>(),
        sizes::<Call>(),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn sizes<B: Body>() -> [Race; 3] {
    [race::<B, 6>(), race::<B, 9>(), race::<B, 13>()]
}

fn race<B: Body, const N: usize>() -> Race {
    fn ranks(n: usize) -> std::ops::RangeTo<u128> {
        ..factorial(n.min(10)).into()
    }
    Race {
        name: format!("{}, {N}", B::NAME),
        results: ranks(N).end as u64,
        ours: vec![
            ("unroll 3", unrolled!(B, usize, N, ranks = ranks(N), unroll = 3), None),
            ("unroll 5", unrolled!(B, usize, N, ranks = ranks(N), unroll = 5), None),
        ],
        rivals: vec![("unroll 4", unrolled!(B, usize, N, ranks = ranks(N), unroll = 4))],
    }
}
