//! The methods of `Arrangements`, as traits whose objects hide the type of the sequence.
//!
//! The library compiles a loop for each sequence, type of item, method and type of closure. Here
//! each method takes one `dyn` closure, so its loop is compiled once for each sequence, however
//! many tests call it. Each new method here adds to the build of every sequence.

use crate::common::Perms;
use crate::common::items::{Cheap, Heavy, Item, values};
use permgen::solving::{Progress, Rest, Solution};
use permgen::{Arrangements, Error, Prunable, Searchable, Sequence};
use rand::rngs::StdRng;
use std::collections::BTreeMap;
use std::ops::{Bound, ControlFlow, RangeBounds};
use std::rc::Rc;

pub type Ranks = (Bound<u128>, Bound<u128>);

pub fn bounds(ranks: impl RangeBounds<u128>) -> Ranks {
    (ranks.start_bound().cloned(), ranks.end_bound().cloned())
}

pub fn between(start: usize, end: usize) -> Ranks {
    bounds(start as u128..end as u128)
}

/// An iterator that has only its own `next`, `nth`, `size_hint` and `clone`. The table of a
/// `dyn Iterator` has one more method, which would hold another copy of `next`.
pub struct Lazy<'a, A>(Box<dyn Advance<'a, A> + 'a>);

trait Advance<'a, A> {
    fn advance(&mut self, skip: Option<usize>) -> Option<A>;
    fn hint(&self) -> (usize, Option<usize>);
    fn twin(&self) -> Lazy<'a, A>;
}

/// An iterator, and its `nth` if it has one of its own.
#[derive(Clone)]
struct WithNth<I: Iterator>(I, Option<Nth<I>>);

type Nth<I> = fn(&mut I, usize) -> Option<<I as Iterator>::Item>;

impl<'a, I: Iterator<Item: Clone> + Clone + 'a> Advance<'a, I::Item> for WithNth<I> {
    fn advance(&mut self, skip: Option<usize>) -> Option<I::Item> {
        if let (Some(n), Some(nth)) = (skip, self.1) {
            return nth(&mut self.0, n);
        }
        let mut found = None;
        for _ in 0..=skip.unwrap_or(0) {
            found = Some(self.0.next()?);
        }
        found
    }

    fn hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn twin(&self) -> Lazy<'a, I::Item> {
        Lazy(Box::new(self.clone()))
    }
}

impl<'a, A: Clone> Lazy<'a, A> {
    pub fn stepping(iter: impl Iterator<Item = A> + Clone + 'a) -> Self {
        Self(Box::new(WithNth(iter, None)))
    }

    pub fn jumping(iter: impl Iterator<Item = A> + Clone + 'a) -> Self {
        Self(Box::new(WithNth(iter, Some(Iterator::nth))))
    }
}

impl<A> Clone for Lazy<'_, A> {
    fn clone(&self) -> Self {
        self.0.twin()
    }
}

impl<A> Iterator for Lazy<'_, A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        self.0.advance(None)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.0.advance(Some(n))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.hint()
    }
}

/// The values in each arrangement of an iterator.
pub fn listed<P>(all: impl IntoIterator<Item = Vec<Item<P>>>) -> Perms {
    all.into_iter().map(|p| values(&p)).collect()
}

pub type Predicate<'a, T> = &'a dyn Fn(&[T]) -> bool;

/// The methods whose code differs between cheap items and others: the steps, a loop that stops and
/// resumes (`filter`), and a loop that keeps what the closure writes (`for_each`).
pub trait Steps<T>: Send {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Steps<T>>;
    fn shard(&self, index: usize, shards: usize) -> Result<Box<dyn Steps<T>>, Error>;
    fn count(&self) -> Result<u128, Error>;
    fn get(&self, rank: u128) -> Result<Vec<T>, Error>;
    fn rank(&self, p: &[T]) -> Result<u128, Error>;
    /// `into_iter`.
    fn owned(&self) -> Lazy<'static, Vec<T>>;
    fn iter(&self) -> Lazy<'static, Rc<Vec<T>>>;
    fn map<'a>(&self, f: &'a dyn Fn(&[T]) -> Vec<usize>) -> Lazy<'a, Vec<usize>>;
    fn filter<'a>(&self, f: Predicate<'a, T>) -> Lazy<'a, Vec<T>>;
    fn for_each(&self, f: &mut dyn FnMut(&[T]) -> ControlFlow<()>) -> ControlFlow<()>;
}

impl<T: Clone + PartialEq + Send + 'static, S: Sequence<T> + 'static> Steps<T>
    for Arrangements<T, S>
{
    fn ranks(&self, ranks: Ranks) -> Box<dyn Steps<T>> {
        Box::new(self.clone().ranks(ranks))
    }

    fn shard(&self, index: usize, shards: usize) -> Result<Box<dyn Steps<T>>, Error> {
        Ok(Box::new(self.clone().shard(index, shards)?))
    }

    fn count(&self) -> Result<u128, Error> {
        self.count()
    }

    fn get(&self, rank: u128) -> Result<Vec<T>, Error> {
        self.get(rank)
    }

    fn rank(&self, p: &[T]) -> Result<u128, Error> {
        self.rank(p)
    }

    fn owned(&self) -> Lazy<'static, Vec<T>> {
        Lazy::jumping(self.clone().into_iter())
    }

    fn iter(&self) -> Lazy<'static, Rc<Vec<T>>> {
        Lazy::jumping(self.iter())
    }

    fn map<'a>(&self, f: &'a dyn Fn(&[T]) -> Vec<usize>) -> Lazy<'a, Vec<usize>> {
        Lazy::jumping(self.clone().map(f))
    }

    fn filter<'a>(&self, f: Predicate<'a, T>) -> Lazy<'a, Vec<T>> {
        Lazy::stepping(self.clone().filter(f))
    }

    fn for_each(&self, f: &mut dyn FnMut(&[T]) -> ControlFlow<()>) -> ControlFlow<()> {
        self.clone().for_each(f)
    }
}

pub type Key<'a> = &'a (dyn Fn(&[Heavy]) -> f64 + Sync);
pub type Visitor<'a> = &'a mut dyn FnMut(&[Heavy]);
pub type Best = Option<(f64, Vec<usize>)>;

fn best(found: Option<(f64, Vec<Heavy>)>) -> Best {
    found.map(|(key, p)| (key, values(&p)))
}

/// A method for each way in which a consumer drives a walk, on one thread and on many. The other
/// methods are built on these, in code that is the same for every sequence.
pub trait Visits {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Visits>;
    /// `count` of `iter` and of `into_iter`, after `nth` has taken `used` arrangements.
    fn count_rest(&self, used: usize) -> [usize; 2];
    /// The same for `last`.
    fn last(&self, used: usize) -> [Option<Vec<usize>>; 2];
    /// What `map` gives by `used` calls of `next`, and then by `fold`.
    fn next_then_fold(&self, used: usize) -> Perms;
    fn find(&self, f: Predicate<Heavy>) -> Option<Vec<usize>>;
    fn min_with_key(&self, key: Key) -> Best;
    fn max_with_key(&self, key: Key) -> Best;
    fn min_set_by_key(&self, key: Key) -> Perms;
    fn par_fold(&self) -> Perms;
    fn par_find(&self, f: &(dyn Fn(&[Heavy]) -> bool + Sync)) -> Option<Vec<usize>>;
    fn par_min_with_key(&self, key: Key) -> Best;
    fn par_k_smallest_by_key(&self, k: usize, key: Key) -> Perms;
    fn sample(&self, m: usize, rng: &mut StdRng) -> Result<Lazy<'static, Vec<Heavy>>, Error>;
    /// `for_each` of these ranks of `draws`.
    fn draws(&self, m: usize, seed: u64, ranks: Ranks, f: Visitor) -> Result<(), Error>;
}

fn used_up<I: Iterator>(mut iter: I, used: usize) -> I {
    if let Some(n) = used.checked_sub(1) {
        iter.nth(n);
    }
    iter
}

fn pushed(mut all: Perms, p: Vec<usize>) -> Perms {
    all.push(p);
    all
}

impl<S: Sequence<Heavy> + 'static> Visits for Arrangements<Heavy, S> {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Visits> {
        Box::new(self.clone().ranks(ranks))
    }

    fn count_rest(&self, used: usize) -> [usize; 2] {
        [used_up(self.iter(), used).count(), used_up(self.clone().into_iter(), used).count()]
    }

    fn last(&self, used: usize) -> [Option<Vec<usize>>; 2] {
        let shared = used_up(self.iter(), used).last().map(Rc::unwrap_or_clone);
        let owned = used_up(self.clone().into_iter(), used).last();
        [shared.as_deref().map(values), owned.as_deref().map(values)]
    }

    fn next_then_fold(&self, used: usize) -> Perms {
        let (mut mapped, mut begun) = (self.clone().map(values), Vec::new());
        while begun.len() < used {
            begun.push(mapped.next().unwrap());
        }
        mapped.fold(begun, pushed)
    }

    fn find(&self, f: Predicate<Heavy>) -> Option<Vec<usize>> {
        self.clone().find(f).as_deref().map(values)
    }

    fn min_with_key(&self, key: Key) -> Best {
        best(self.clone().min_with_key(key))
    }

    fn max_with_key(&self, key: Key) -> Best {
        best(self.clone().max_with_key(key))
    }

    fn min_set_by_key(&self, key: Key) -> Perms {
        listed(self.clone().min_set_by_key(key))
    }

    fn par_fold(&self) -> Perms {
        fn push(all: &mut Perms, p: &[Heavy]) {
            all.push(values(p));
        }
        fn join(a: Perms, b: Perms) -> Perms {
            [a, b].concat()
        }
        self.clone().par().fold(Vec::new, push, join)
    }

    fn par_find(&self, f: &(dyn Fn(&[Heavy]) -> bool + Sync)) -> Option<Vec<usize>> {
        self.clone().par().find(f).as_deref().map(values)
    }

    fn par_min_with_key(&self, key: Key) -> Best {
        best(self.clone().par().min_with_key(key))
    }

    fn par_k_smallest_by_key(&self, k: usize, key: Key) -> Perms {
        listed(self.clone().par().k_smallest_by_key(k, key))
    }

    fn sample(&self, m: usize, rng: &mut StdRng) -> Result<Lazy<'static, Vec<Heavy>>, Error> {
        Ok(Lazy::stepping(self.sample(m, rng)?))
    }

    fn draws(&self, m: usize, seed: u64, ranks: Ranks, f: Visitor) -> Result<(), Error> {
        self.draws(m, seed)?.ranks(ranks).for_each(f);
        Ok(())
    }
}

/// The cost of a prefix, from the cost of its parent. `None` rules the prefix out.
pub type Extend<'a> = &'a (dyn Fn(&[Heavy], f64) -> Option<f64> + Sync);

/// From a state, a position and an item's value: the next state and the cost.
pub type Transition<'a> = &'a dyn Fn(usize, usize, usize) -> Option<(usize, f64)>;

/// A state that is not `Clone`, so the root's must serve every size of a range of sizes.
struct Cost(Box<f64>);

/// The methods of a `Prunable` sequence.
pub trait Prunes {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Prunes>;
    fn shard(&self, index: usize, shards: usize) -> Box<dyn Prunes>;
    fn count(&self) -> Result<u128, Error>;
    fn iter(&self) -> Lazy<'static, Rc<Vec<Heavy>>>;
    fn prune<'a>(&self, f: Predicate<'a, Heavy>) -> Lazy<'a, Vec<Heavy>>;
    /// The answers of one thread and of many.
    fn minimize(&self, root: f64, extend: Extend) -> [Best; 2];
    fn distribution(&self, root: usize, step: Transition) -> Result<BTreeMap<usize, u128>, Error>;
    fn probabilities(&self, root: usize, step: Transition) -> Result<BTreeMap<usize, f64>, Error>;
    /// `min_total` and `max_total`.
    fn totals(&self, root: usize, step: Transition) -> [Result<Best, Error>; 2];
}

impl<S: Sequence<Heavy> + Prunable + 'static> Prunes for Arrangements<Heavy, S> {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Prunes> {
        Box::new(self.clone().ranks(ranks))
    }

    fn shard(&self, index: usize, shards: usize) -> Box<dyn Prunes> {
        Box::new(self.clone().shard(index, shards).unwrap())
    }

    fn count(&self) -> Result<u128, Error> {
        self.count()
    }

    fn iter(&self) -> Lazy<'static, Rc<Vec<Heavy>>> {
        Steps::iter(self)
    }

    fn prune<'a>(&self, f: Predicate<'a, Heavy>) -> Lazy<'a, Vec<Heavy>> {
        Lazy::stepping(self.clone().prune(f))
    }

    fn minimize(&self, root: f64, extend: Extend) -> [Best; 2] {
        fn cost(state: &Cost) -> f64 {
            *state.0
        }
        let step: &(dyn Fn(&[Heavy], &Cost) -> _ + Sync) =
            &|p, so_far| Some(Cost(Box::new(extend(p, *so_far.0)?)));
        [
            best(self.clone().minimize(Cost(Box::new(root)), step, cost)),
            best(self.clone().par().minimize(Cost(Box::new(root)), step, cost)),
        ]
    }

    fn distribution(&self, root: usize, step: Transition) -> Result<BTreeMap<usize, u128>, Error> {
        let step: &dyn Fn(&usize, usize, &Heavy) -> _ =
            &|&state, position, item| Some(step(state, position, item.value)?.0);
        self.distribution(root, step)
    }

    fn probabilities(&self, root: usize, step: Transition) -> Result<BTreeMap<usize, f64>, Error> {
        let step: &dyn Fn(&usize, usize, &Heavy) -> _ =
            &|&state, position, item| Some(step(state, position, item.value)?.0);
        self.probabilities(root, step)
    }

    fn totals(&self, root: usize, step: Transition) -> [Result<Best, Error>; 2] {
        let step: &dyn Fn(&usize, usize, &Heavy) -> _ =
            &|&state, position, item| step(state, position, item.value);
        [self.min_total(root, step).map(best), self.max_total(root, step).map(best)]
    }
}

/// A search's closure, whose state is an `A`. It may stop the search with some numbers.
pub type Judge<'a, A> = &'a (dyn Fn(&[Cheap], &A) -> ControlFlow<Vec<usize>, Option<A>> + Sync);

pub type SolverStep<'a> = &'a dyn Fn(&usize, usize, &Cheap, Rest<Cheap>) -> Option<(usize, f64)>;
pub type Lookahead<'a> = &'a dyn Fn(&usize, usize, Rest<Cheap>) -> f64;
pub type StopWhen<'a> = &'a dyn Fn(&Progress<f64>) -> bool;
pub type Dominance<'a> = (&'a dyn Fn(&usize) -> usize, &'a dyn Fn(&usize, &usize) -> bool);

/// The options of `solver`.
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub bound: Option<Lookahead<'a>>,
    pub estimate: Option<Lookahead<'a>>,
    pub better_than: Option<f64>,
    pub stop_when: Option<StopWhen<'a>>,
    pub memory_limit: Option<usize>,
    /// With this the solver runs `max`, and otherwise `min`. The direction and the way to compare
    /// states each compile the merge again, so only two of the four pairs go through every family.
    pub max_with_dominance: Option<Dominance<'a>>,
}

/// The methods of a `Searchable` sequence, on cheap items.
pub trait Searches {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Searches>;
    fn prune<'a>(&self, f: Predicate<'a, Cheap>) -> Lazy<'a, Vec<Cheap>>;
    /// The root's state is empty.
    fn search(&self, f: Judge<Vec<usize>>) -> ControlFlow<Vec<usize>>;
    fn par_search(&self, f: Judge<Vec<usize>>) -> ControlFlow<Vec<usize>>;
    /// Threads divide the children of one prefix only if the state is `()`, a `bool` or a number.
    fn par_search_with_no_state(&self, f: Judge<()>) -> ControlFlow<Vec<usize>>;
    /// The root's state is 0.
    fn solve(&self, step: SolverStep, options: Options) -> Solution<Cheap, f64>;
}

impl<S: Sequence<Cheap> + Searchable + 'static> Searches for Arrangements<Cheap, S> {
    fn ranks(&self, ranks: Ranks) -> Box<dyn Searches> {
        Box::new(self.clone().ranks(ranks))
    }

    fn prune<'a>(&self, f: Predicate<'a, Cheap>) -> Lazy<'a, Vec<Cheap>> {
        Lazy::stepping(self.clone().prune(f))
    }

    fn search(&self, f: Judge<Vec<usize>>) -> ControlFlow<Vec<usize>> {
        self.clone().search(Vec::new(), f)
    }

    fn par_search(&self, f: Judge<Vec<usize>>) -> ControlFlow<Vec<usize>> {
        self.clone().par().search(Vec::new(), f)
    }

    fn par_search_with_no_state(&self, f: Judge<()>) -> ControlFlow<Vec<usize>> {
        self.clone().par().search((), f)
    }

    fn solve(&self, step: SolverStep, options: Options) -> Solution<Cheap, f64> {
        let mut solver = self.solver(0, step);
        macro_rules! set {
            ($($option:ident)*) => {$(
                if let Some(value) = options.$option {
                    solver = solver.$option(value);
                }
            )*};
        }
        set!(bound estimate better_than stop_when memory_limit);
        match options.max_with_dominance {
            Some((key, dominates)) => solver.dominance(key, dominates).max(),
            None => solver.min(),
        }
    }
}

/// The iterator of `arrays`, with its length hidden too.
pub trait Arrays {
    /// `next` if `hop` is 0, and otherwise `nth`.
    fn hop(&mut self, hop: usize) -> Option<Vec<usize>>;
    /// The size hint, the count and the last of what remains.
    fn rest(&self) -> ((usize, Option<usize>), usize, Option<Vec<usize>>);
}

impl<S: Sequence<Heavy> + 'static, const K: usize> Arrays
    for permgen::iterators::Arrays<Heavy, S, K>
{
    fn hop(&mut self, hop: usize) -> Option<Vec<usize>> {
        Some(values(&if hop == 0 { self.next() } else { self.nth(hop) }?))
    }

    fn rest(&self) -> ((usize, Option<usize>), usize, Option<Vec<usize>>) {
        (self.size_hint(), self.clone().count(), self.clone().last().map(|p| values(&p)))
    }
}

/// The methods of `Family`, which need no allocator.
pub trait InPlace {
    fn count(&self, items: &[Cheap]) -> Result<u128, Error>;
    fn for_each(
        &self,
        items: &mut [Cheap],
        f: &mut dyn FnMut(&[Cheap]) -> ControlFlow<()>,
    ) -> ControlFlow<()>;
    /// There may be at most seven items.
    fn iter(&self, items: Vec<Cheap>) -> Box<dyn FnMut() -> Option<Vec<Cheap>>>;
}

impl<F: permgen::Family<Cheap> + 'static> InPlace for F {
    fn count(&self, items: &[Cheap]) -> Result<u128, Error> {
        F::count(*self, items)
    }

    fn for_each(
        &self,
        items: &mut [Cheap],
        f: &mut dyn FnMut(&[Cheap]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        F::for_each(*self, items, f)
    }

    fn iter(&self, items: Vec<Cheap>) -> Box<dyn FnMut() -> Option<Vec<Cheap>>> {
        crate::common::for_const!(N in [0, 1, 2, 3, 4, 5, 6, 7] {
            if items.len() == N {
                let mut iter = F::iter::<N>(*self, items.try_into().unwrap());
                return Box::new(move || Some(iter.next()?.as_ref().to_vec()));
            }
        });
        panic!("`iter` is not compiled for {} items", items.len())
    }
}
