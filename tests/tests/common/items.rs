//! Kinds of item that many tests arrange.

/// Not `Copy`, so that no loop is compiled for each length. `inner_loops.rs` tests those.
pub type Item = Box<usize>;

pub fn plain(p: &[Item]) -> Vec<usize> {
    p.iter().map(|item| **item).collect()
}

pub fn boxed(p: &[usize]) -> Vec<Item> {
    p.iter().copied().map(Box::new).collect()
}

pub fn sum(p: &[usize]) -> usize {
    p.iter().zip(1..).map(|(item, weight)| item * weight).sum()
}

/// Equal by kind, but told apart by where it was given.
#[derive(Clone, Copy, Debug)]
pub struct Job {
    pub kind: usize,
    pub place: usize,
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

pub fn jobs(kinds: &[usize]) -> Vec<Job> {
    kinds.iter().zip(0..).map(|(&kind, place)| Job { kind, place }).collect()
}

pub fn places(p: &[Job]) -> Vec<usize> {
    p.iter().map(|job| job.place).collect()
}
