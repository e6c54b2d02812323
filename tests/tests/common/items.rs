//! Kinds of item that many tests arrange.

use permgen::{Arrange, Arrangements, OneOfEach};

/// An item that needs dropping. The library compiles no inner loop for each length for such an item,
/// so tests that use it build quickly.
pub type Boxed = Box<usize>;

pub fn unboxed(p: &[Boxed]) -> Vec<usize> {
    p.iter().map(|item| **item).collect()
}

pub fn boxed(p: &[usize]) -> Vec<Boxed> {
    p.iter().copied().map(Box::new).collect()
}

/// A number that depends on the positions of the items, from which tests make keys.
pub fn weighted_sum(p: &[usize]) -> usize {
    p.iter().zip(1..).map(|(item, weight)| item * weight).sum()
}

/// An item that is equal by `value` alone, so that `index` still tells where it was given. It is
/// cheap to clone, so it takes the inner loops.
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

/// Lists of these lengths, whose items count up from 0 through all of them.
pub fn lists(lengths: &[usize]) -> Vec<Vec<usize>> {
    let mut numbers = 0..;
    lengths.iter().map(|&len| numbers.by_ref().take(len).collect()).collect()
}

pub fn boxed_product(lists: &[Vec<usize>]) -> Arrangements<Boxed, OneOfEach> {
    lists.iter().map(|list| boxed(list)).one_of_each()
}
