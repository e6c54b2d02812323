//! Each order and family written naively, sharing no code with the library. An order follows its
//! paper.

use crate::common::{Perms, identity, items::lists};
use itertools::Itertools;
use permgen::Algo;
use std::iter::{empty, once};
use std::ops::Bound;

pub fn reference(algo: Algo, n: usize) -> Perms {
    let mut all = Vec::new();
    let p = &mut identity(n);
    // As in the paper, `k` and `c` count from 1.
    match algo {
        Algo::Heap => {
            recursive(p, n, &mut all, &|p, k, c| p.swap(if k % 2 == 1 { 0 } else { c - 1 }, k - 1))
        }
        Algo::Wells => recursive(p, n, &mut all, &|p, k, c| {
            let b = if k % 2 == 0 && c > 2 { k - c } else { k - 1 };
            p.swap(b - 1, k - 1);
        }),
        Algo::PseudoLexicographic => recursive(p, n, &mut all, &|p, k, _| p[..k].reverse()),
        Algo::IndexTable => index_table(p, n, &mut all),
        Algo::TompkinsPaige => tompkins_paige(p, n, &mut all),
        Algo::Fike => fike(p, n, &mut all),
        Algo::Ives => ives(p, &mut all),
        Algo::Langdon => langdon(p, &mut all),
        Algo::ShiftCursor => shift_cursor(p, identity(n), &mut all),
        Algo::JohnsonTrotter | Algo::Dershowitz => return plain_changes(n),
        Algo::Lexicographic => return (0..n).permutations(n).collect(),
        Algo::ReverseLexicographic => {
            let mirror = |p: Vec<usize>| p.iter().rev().map(|x| n - 1 - x).collect();
            return (0..n).permutations(n).map(mirror).collect();
        }
        Algo::Level => {
            let inverse = |p: Vec<usize>| (0..n).sorted_by_key(|&i| p[i]).collect();
            return (0..n).permutations(n).map(inverse).collect();
        }
        _ => panic!("{algo} needs a reference"),
    }
    all
}

fn recursive(
    p: &mut [usize],
    k: usize,
    all: &mut Perms,
    between: &dyn Fn(&mut [usize], usize, usize),
) {
    if k < 2 {
        return all.push(p.to_vec());
    }
    for c in 1..=k {
        recursive(p, k - 1, all, between);
        if c < k {
            between(p, k, c);
        }
    }
}

fn index_table(p: &mut [usize], k: usize, all: &mut Perms) {
    if k < 2 {
        return all.push(p.to_vec());
    }
    let items = p[..k].to_vec();
    for item in items.into_iter().rev() {
        p.swap(p.iter().position(|&x| x == item).unwrap(), k - 1);
        index_table(p, k - 1, all);
    }
}

fn tompkins_paige(p: &mut [usize], k: usize, all: &mut Perms) {
    if k < 2 {
        return all.push(p.to_vec());
    }
    for _ in 0..k {
        tompkins_paige(p, k - 1, all);
        p[..k].rotate_left(1);
    }
}

fn fike(p: &mut [usize], k: usize, all: &mut Perms) {
    if k < 2 {
        return all.push(p.to_vec());
    }
    for c in (0..k).rev() {
        p.swap(c, k - 1);
        fike(p, k - 1, all);
        p.swap(c, k - 1);
    }
}

/// Sedgewick's Algorithm 4, which compares items.
fn ives(p: &mut [usize], all: &mut Perms) {
    let (n, mut c, mut i) = (p.len(), identity(p.len()), 0);
    all.push(p.to_vec());
    while 2 * i + 1 < n {
        let last = n - 1 - i;
        if c[i] < last {
            p.swap(c[i], c[i] + 1);
            c[i] += 1;
        } else {
            p.swap(i, last);
            c[i] = i;
            if p[last] == last {
                i += 1;
                continue;
            }
        }
        i = 0;
        all.push(p.to_vec());
    }
}

/// Sedgewick's Program 6.
fn langdon(p: &mut [usize], all: &mut Perms) {
    loop {
        all.push(p.to_vec());
        let moved_on = (2..=p.len()).rev().any(|len| {
            p[..len].rotate_left(1);
            p[len - 1] != len - 1
        });
        if !moved_on {
            return;
        }
    }
}

fn shift_cursor(p: &mut [usize], free: Vec<usize>, all: &mut Perms) {
    if free.len() < 2 {
        return all.push(p.to_vec());
    }
    for i in 0..free.len() {
        p.swap(free[i.saturating_sub(1)], free[i]);
        shift_cursor(p, [&free[..i], &free[i + 1..]].concat(), all);
    }
}

fn plain_changes(n: usize) -> Perms {
    if n == 0 {
        return vec![vec![]];
    }
    let mut all = Vec::new();
    for (i, p) in plain_changes(n - 1).iter().enumerate() {
        for step in 0..n {
            let position = if i % 2 == 0 { n - 1 - step } else { step };
            all.push([&p[..position], &[n - 1], &p[position..]].concat());
        }
    }
    all
}

/// The items of a family, and what else it takes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    pub values: Vec<usize>,
    pub argument: Argument,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Argument {
    Nothing,
    Size(usize),
    Sizes((Bound<usize>, Bound<usize>)),
    /// The lengths of some lists, which hold the items in turn.
    Lists(Vec<usize>),
    Order(Algo),
}

impl Shape {
    pub fn n(&self) -> usize {
        self.values.len()
    }

    /// The size, or the number of items for a family that takes no size.
    pub fn k(&self) -> usize {
        if let Argument::Size(k) = self.argument { k } else { self.n() }
    }

    pub fn sizes(&self) -> (Bound<usize>, Bound<usize>) {
        if let Argument::Sizes(sizes) = self.argument { sizes } else { panic!("no sizes") }
    }

    pub fn lengths(&self) -> &[usize] {
        if let Argument::Lists(lengths) = &self.argument { lengths } else { panic!("no lists") }
    }

    pub fn algo(&self) -> Algo {
        if let Argument::Order(algo) = self.argument { algo } else { panic!("no order") }
    }
}

/// A family's arrangements in rank order, as the indices of their items. It is lazy, so that a test
/// can take the first few of very many.
pub type Indices = Box<dyn Iterator<Item = Vec<usize>>>;

/// Unlike the families, this lists all `n!` arrangements at once.
pub fn order(shape: &Shape) -> Indices {
    Box::new(reference(shape.algo(), shape.n()).into_iter())
}

pub fn partial(shape: &Shape) -> Indices {
    Box::new((0..shape.n()).permutations(shape.k().min(shape.n() + 1)))
}

pub fn subsets(shape: &Shape) -> Indices {
    Box::new((0..shape.n()).combinations(shape.k().min(shape.n() + 1)))
}

pub fn words(shape: &Shape) -> Indices {
    Box::new(itertools::repeat_n(0..shape.n(), shape.k()).multi_cartesian_product())
}

pub fn multisets(shape: &Shape) -> Indices {
    Box::new((0..shape.n()).combinations_with_replacement(shape.k()))
}

pub fn one_of_each(shape: &Shape) -> Indices {
    Box::new(lists(shape.lengths()).into_iter().multi_cartesian_product())
}

/// The words that begin with `prefix` and have `k` of `0..n`, in which each index `may_follow` the
/// ones before it.
fn words_where(
    prefix: Vec<usize>,
    (n, k): (usize, usize),
    may_follow: fn(&[usize], usize) -> bool,
) -> Indices {
    if prefix.len() == k {
        return Box::new(once(prefix));
    }
    Box::new((0..n).flat_map(move |next| match may_follow(&prefix, next) {
        true => words_where([&prefix[..], &[next]].concat(), (n, k), may_follow),
        false => Box::new(empty()),
    }))
}

pub fn derangements(shape: &Shape) -> Indices {
    words_where(vec![], (shape.n(), shape.n()), |p, next| next != p.len() && !p.contains(&next))
}

/// The labels first appear as 0, 1, 2 and so on.
pub fn set_partitions(shape: &Shape) -> Indices {
    let may_follow = |p: &[usize], next| next == 0 || p.contains(&(next - 1));
    words_where(vec![], (shape.n().min(shape.k()), shape.k()), may_follow)
}

/// Item 0 comes first.
pub fn circular(shape: &Shape) -> Indices {
    let n = shape.n();
    let Some(others) = n.checked_sub(1) else { return Box::new(once(vec![])) };
    Box::new((1..n).permutations(others).map(|p| [vec![0], p].concat()))
}

/// The first item is less than the last, and that pair changes most slowly.
fn with_rising_ends(items: std::ops::Range<usize>) -> Indices {
    if items.len() < 2 {
        return Box::new(once(items.collect()));
    }
    Box::new(items.clone().array_combinations().flat_map(move |[first, last]| {
        let middle = items.clone().filter(move |&item| item != first && item != last);
        middle.permutations(items.len() - 2).map(move |p| [vec![first], p, vec![last]].concat())
    }))
}

pub fn reversible(shape: &Shape) -> Indices {
    with_rising_ends(0..shape.n())
}

pub fn circular_reversible(shape: &Shape) -> Indices {
    let (n, fixed) = (shape.n(), shape.n().min(1));
    Box::new(with_rising_ends(fixed..n).map(move |p| [identity(fixed), p].concat()))
}

/// The indices of each value, with the values in the order in which they first appear.
fn runs(values: &[usize]) -> Perms {
    let run = |value| values.iter().positions(|other| other == value).collect();
    values.iter().unique().map(run).collect()
}

/// Every different ordering of `k` of the values, in dictionary order. Values compare by where they
/// first appear, and equal items keep the order in which they were given.
pub fn distinct(shape: &Shape) -> Indices {
    let (runs, k) = (runs(&shape.values), shape.k());
    let sorted = (0..runs.len()).flat_map(|run| vec![run; runs[run].len()]).collect_vec();
    let mut next = (k <= shape.n()).then_some(sorted);
    Box::new(std::iter::from_fn(move || {
        let mut word = next.take()?;
        let mut unused = runs.iter().map(|run| run.iter()).collect_vec();
        let indices = word[..k].iter().map(|&run| *unused[run].next().unwrap()).collect();
        word[k..].reverse();
        next = permutohedron::LexicalPermutation::next_permutation(&mut word[..]).then_some(word);
        Some(indices)
    }))
}

/// Every different choice of `k` of the values. Of equal items it takes those given first.
pub fn distinct_subsets(shape: &Shape) -> Indices {
    fn choose(mut runs: Perms, k: usize) -> Indices {
        if k == 0 || k > runs.iter().map(Vec::len).sum() {
            return Box::new(once(vec![]).filter(move |_| k == 0));
        }
        let first = runs.remove(0);
        Box::new((0..=k.min(first.len())).rev().flat_map(move |taken| {
            let taken = first[..taken].to_vec();
            choose(runs.clone(), k - taken.len()).map(move |later| [&taken[..], &later].concat())
        }))
    }
    choose(runs(&shape.values), shape.k())
}

/// The permutations in which each group of `k` is sorted, and the groups are sorted by first item.
pub fn groupings(shape: &Shape) -> Indices {
    fn deal(items: Vec<usize>, k: usize) -> Indices {
        if items.len() <= k {
            return Box::new(once(items));
        }
        let partners = items.clone().into_iter().skip(1).combinations(k - 1);
        Box::new(partners.flat_map(move |partners| {
            let group = [&items[..1], &partners].concat();
            let rest = items.iter().copied().filter(|item| !group.contains(item)).collect();
            deal(rest, k).map(move |later| [&group[..], &later].concat())
        }))
    }
    let (n, k) = (shape.n(), shape.k());
    if n == 0 || n.checked_rem(k) == Some(0) { deal(identity(n), k) } else { Box::new(empty()) }
}
