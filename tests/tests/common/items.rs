//! The two kinds of item that the general tests arrange. The library is compiled again for each
//! type of item, so these two serve as many tests as they can.

use permgen::{Arrange, Arrangements, OneOfEach};
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// An item that is equal by `value` alone, so that `index` still tells where it was given. Its
/// `clone` panics if a test has set [`FUSE`].
#[derive(Debug)]
pub struct Item<P> {
    pub value: usize,
    pub index: usize,
    pub payload: P,
}

/// An item that needs dropping, and so takes the general loops. The library compiles no inner loop
/// for it, so tests that use it build quickly.
pub type Heavy = Item<NeedsDrop>;

#[derive(Clone, Debug, Default)]
pub struct NeedsDrop;

impl Drop for NeedsDrop {
    fn drop(&mut self) {}
}

/// An item that is cheap to clone, and so takes the inner loops.
pub type Cheap = Item<Hits>;

/// A counter that a closure can change through a shared reference.
#[derive(Debug, Default)]
pub struct Hits(pub AtomicUsize);

impl Clone for Hits {
    fn clone(&self) -> Self {
        Self(AtomicUsize::new(self.0.load(Relaxed)))
    }
}

impl<P: Clone> Clone for Item<P> {
    fn clone(&self) -> Self {
        tick();
        Self { value: self.value, index: self.index, payload: self.payload.clone() }
    }
}

impl<P> PartialEq for Item<P> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

thread_local! {
    /// How many calls of [`tick`] on this thread come before the one that panics.
    pub static FUSE: Cell<Option<usize>> = const { Cell::new(None) };
}

/// The payload of the panic in [`tick`].
pub struct Blown;

pub fn tick() {
    let Some(calls) = FUSE.get() else { return };
    FUSE.set(calls.checked_sub(1));
    if calls == 0 {
        // Unlike `panic!`, this prints nothing.
        std::panic::resume_unwind(Box::new(Blown));
    }
}

fn items<P: Default>(values: &[usize]) -> Vec<Item<P>> {
    let item = |index| Item { value: values[index], index, payload: P::default() };
    (0..values.len()).map(item).collect()
}

pub fn heavy(values: &[usize]) -> Vec<Heavy> {
    items(values)
}

pub fn cheap(values: &[usize]) -> Vec<Cheap> {
    items(values)
}

pub fn values<P>(p: &[Item<P>]) -> Vec<usize> {
    numbers(p, |item| item.value)
}

pub fn indices<P>(p: &[Item<P>]) -> Vec<usize> {
    numbers(p, |item| item.index)
}

/// The tests call this for every arrangement. In an unoptimised build, a `while` loop is several
/// times as fast as `map` and `collect`.
fn numbers<P>(p: &[Item<P>], number: fn(&Item<P>) -> usize) -> Vec<usize> {
    let (mut numbers, mut i) = (vec![0; p.len()], 0);
    let slots = numbers.as_mut_slice();
    while i < p.len() {
        slots[i] = number(&p[i]);
        i += 1;
    }
    numbers
}

/// A number that depends on the positions of the items, from which tests make keys.
pub fn weighted_sum(p: &[usize]) -> usize {
    p.iter().zip(1..).map(|(item, weight)| item * weight).sum()
}

/// Lists of these lengths, whose items count up from 0 through all of them.
pub fn lists(lengths: &[usize]) -> Vec<Vec<usize>> {
    let mut numbers = 0..;
    lengths.iter().map(|&len| numbers.by_ref().take(len).collect()).collect()
}

/// One of each, from lists of these lengths that hold the `items` in turn.
pub fn product<T: Clone>(items: Vec<T>, lengths: &[usize]) -> Arrangements<T, OneOfEach> {
    let mut items = items.into_iter();
    lengths.iter().map(|&len| Vec::from_iter(items.by_ref().take(len))).one_of_each()
}

pub fn heavy_product(lists: &[Vec<usize>]) -> Arrangements<Heavy, OneOfEach> {
    product(heavy(&lists.concat()), &Vec::from_iter(lists.iter().map(Vec::len)))
}
