//! Runs an order's rule on a few symbols, and records what happens as a plain value.

use permgen_orders::{Algo, Direction, End, Rule, Shape, Swap, factorial};
use std::iter;

/// The block's size when the caller does not choose. `docs/performance.md` has the measurements.
pub(crate) fn default_unroll(algo: Algo) -> usize {
    // Copies of a closure share nothing when the positions roam, and more of them run slower.
    if algo.shape() == Shape::Roaming { 3 } else { 4 }
}

/// The straight-line code for an order's fastest digits.
#[derive(Debug, PartialEq)]
pub(crate) enum Plan {
    Block(Block),
    /// One lap, or the two that alternate.
    Sweep(Vec<Lap>),
}

/// All permutations of `size` positions. Positions count from the fast end, and an item is named by
/// the position it was loaded from.
#[derive(Debug, PartialEq)]
pub(crate) struct Block {
    /// Where the positions are, unless they are known only at run time.
    pub end: Option<End>,
    pub size: usize,
    /// The stores that lead to each permutation after the first.
    pub steps: Vec<Vec<Store>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Store {
    pub position: usize,
    pub item: usize,
}

/// One sweep across any number of positions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lap {
    /// The item at this end moves one position a step, to the other end.
    Carry(End),
    /// Every item moves one position to the left a step, and the first to the back.
    Rotate,
}

/// The plan for `algo`, with `size` positions if it is a block.
pub(crate) fn plan(algo: Algo, size: usize) -> Plan {
    match algo.shape() {
        Shape::Fixed(end) => Plan::Block(block(algo, Some(end), size)),
        Shape::Roaming => Plan::Block(block(algo, None, size)),
        Shape::Sweep => Plan::Sweep(laps(algo)),
    }
}

fn block(algo: Algo, end: Option<End>, size: usize) -> Block {
    let positions = algo.site(size, &algo.start(size, 0)).positions;
    let steps = steps(algo, size).map(|(before, after)| {
        let changed =
            (0..size).filter(|&position| before[positions[position]] != after[positions[position]]);
        // Counting from either end is its own inverse, so `positions` also renames the items.
        changed
            .map(|position| Store { position, item: positions[after[positions[position]]] })
            .collect()
    });
    Block { end, size, steps: steps.collect() }
}

/// Tells the laps by the first step of the first two sweeps.
fn laps(algo: Algo) -> Vec<Lap> {
    const N: usize = 3;
    let first_steps = steps(algo, N).step_by(N);
    let mut laps: Vec<Lap> = first_steps
        .map(|(before, after)| match (before[0] != after[0], before[N - 1] != after[N - 1]) {
            (true, true) => Lap::Rotate,
            (true, false) => Lap::Carry(End::Front),
            (false, _) => Lap::Carry(End::Back),
        })
        .collect();
    laps.dedup();
    laps
}

/// Every permutation of the symbols `0..n`, in order.
pub(crate) fn rows(algo: Algo, n: usize) -> Vec<Vec<usize>> {
    iter::once((0..n).collect()).chain(steps(algo, n).map(|(_, after)| after)).collect()
}

/// The move to each permutation of `n` symbols: for each position, the position that its symbol
/// comes from. Both count from the fast end. The first move changes nothing.
pub(crate) fn moves(algo: Algo, n: usize) -> Vec<Vec<usize>> {
    let end = if let Shape::Fixed(end) = algo.shape() { end } else { End::Front };
    let later = steps(algo, n).map(|(before, after)| {
        let origin = |to| {
            (0..n).position(|from| before[end.position(n, from)] == after[end.position(n, to)])
        };
        (0..n).filter_map(origin).collect()
    });
    iter::once((0..n).collect()).chain(later).collect()
}

/// The symbols `0..n` before and after each step of the order.
fn steps(algo: Algo, n: usize) -> impl Iterator<Item = (Vec<usize>, Vec<usize>)> {
    let mut symbols: Vec<usize> = (0..n).collect();
    let mut counter = algo.start(n, 0);
    (1..factorial(n).unwrap_or(0)).map(move |_| {
        let before = symbols.clone();
        algo.step(n, &mut counter, 0, |i, j| symbols.swap(i, j));
        (before, symbols.clone())
    })
}

/// The fewest exchanges that take `n` items from the order's last permutation to its first.
pub(crate) fn reset(algo: Algo, n: usize) -> Vec<(usize, usize)> {
    let (mut homes, mut swaps): (Vec<usize>, _) = ((0..n).collect(), Vec::new());
    algo.unrank(n, factorial(n).map_or(0, |count| count - 1), Direction::Forward, |i, j| {
        homes.swap(i, j)
    });
    (|i, j| swaps.push((i, j))).scatter(&mut homes);
    swaps
}

impl Block {
    /// Each step as the fewest exchanges, for items that cannot be copied.
    pub(crate) fn swaps(&self) -> impl Iterator<Item = Vec<(usize, usize)>> {
        let mut position_of: Vec<usize> = (0..self.size).collect();
        self.steps.iter().map(move |stores| {
            let mut homes: Vec<usize> = (0..self.size).collect();
            for store in stores {
                homes[position_of[store.item]] = store.position;
                position_of[store.item] = store.position;
            }
            let mut swaps = Vec::new();
            (|i, j| swaps.push((i, j))).scatter(&mut homes);
            swaps
        })
    }
}
