//! Writing many permutations into a buffer, against `memcpy`.

use crate::list::{apply, listed, section};
use crate::race::{Race, Run};
use permgen::*;
use std::hint::black_box;
use std::sync::Mutex;

section!("fill");

/// A source and a destination, which fit the second-level cache together.
const BYTES: usize = 128 << 10;
static BUFFERS: Mutex<[[u8; BYTES]; 2]> = Mutex::new([[0; BYTES]; 2]);

#[apply(listed)]
fn both_lengths() -> Vec<Race> {
    vec![fill::<16>(), fill::<11>()]
}

/// The output differs from order to order, so `tests/` checks it and no answer is returned.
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
    Race::new(format!("128 KiB, rows of {N}"), (BYTES / N) as u64)
        .ours("Lexicographic.fill", || run::<N>(Lexicographic), 0.5)
        .ours("Heap.fill", || run::<N>(Heap), 0.5)
        .rival("memcpy", memcpy)
}
