//! Other sizes of block against the default, to choose it by.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::factorial;
use crate::shared::inlined::{Assignment, BlackBox, Call, Carried, Closure, Count, Tour};
use crate::shared::runners::unrolled;

section!("unroll");

#[apply(listed)]
fn every_closure() -> Vec<[Race; 3]> {
    vec![
        sizes::<BlackBox>(),
        sizes::<Assignment>(),
        sizes::<Tour>(),
        sizes::<Count>(),
        sizes::<Carried>(),
        sizes::<Call>(),
    ]
}

fn sizes<C: Closure>() -> [Race; 3] {
    [race::<C, 6>(), race::<C, 9>(), race::<C, 13>()]
}

fn race<C: Closure, const N: usize>() -> Race {
    fn ranks(n: usize) -> std::ops::RangeTo<u128> {
        ..factorial(n.min(10)).into()
    }
    Race::new(format!("{}, {N}", C::NAME), ranks(N).end as u64)
        .ours("unroll 3", unrolled!(C, usize, N, ranks = ranks(N), unroll = 3), None)
        .ours("unroll 5", unrolled!(C, usize, N, ranks = ranks(N), unroll = 5), None)
        .rival("unroll 4", unrolled!(C, usize, N, ranks = ranks(N), unroll = 4))
}
