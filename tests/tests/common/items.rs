//! Kinds of item that many tests arrange.

/// Not `Copy`, so that no loop is compiled for each length. `inner_loops.rs` tests those.
pub type Boxed = Box<usize>;

pub fn unboxed(p: &[Boxed]) -> Vec<usize> {
    p.iter().map(|item| **item).collect()
}

pub fn boxed(p: &[usize]) -> Vec<Boxed> {
    p.iter().copied().map(Box::new).collect()
}

pub fn weighted_sum(p: &[usize]) -> usize {
    p.iter().zip(1..).map(|(item, weight)| item * weight).sum()
}

/// Equal by kind, but told apart by where it was given.
#[derive(Clone, Copy, Debug)]
pub struct Tagged {
    pub value: usize,
    pub index: usize,
}

impl PartialEq for Tagged {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

pub fn tagged(values: &[usize]) -> Vec<Tagged> {
    values.iter().zip(0..).map(|(&value, index)| Tagged { value, index }).collect()
}

pub fn indices(p: &[Tagged]) -> Vec<usize> {
    p.iter().map(|item| item.index).collect()
}
