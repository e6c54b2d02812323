//! Each order and family written naively, sharing no code with the library. An order follows its
//! paper.

use crate::common::{Perms, identity};
use itertools::Itertools;
use permgen::Algo;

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

pub fn derangements(n: usize) -> Perms {
    (0..n)
        .permutations(n)
        .filter(|p| p.iter().zip(0..).all(|(&item, position)| item != position))
        .collect()
}

pub fn rings(n: usize, circular: bool, reversible: bool) -> Perms {
    let all =
        (0..n).permutations(n).filter(|p| !circular || p.first().is_none_or(|&first| first == 0));
    let ends = |p: &Vec<usize>| (p.get(usize::from(circular)).copied(), p.last().copied());
    match reversible {
        true => all.filter(|p| ends(p).0 <= ends(p).1).sorted_by_key(ends).collect(),
        false => all.collect(),
    }
}

/// Every different ordering of `k` of the values, in dictionary order. Values compare by where they
/// first appear.
pub fn distinct(values: &[usize], k: usize) -> Perms {
    let Some(k) = k.checked_sub(1) else { return vec![vec![]] };
    let words = values.iter().unique().flat_map(|&first| {
        let mut rest = values.to_vec();
        rest.remove(values.iter().position(|&value| value == first).unwrap());
        distinct(&rest, k).into_iter().map(move |word| [vec![first], word].concat())
    });
    let first_seen = |value: &usize| values.iter().position(|other| other == value);
    words.sorted_by_key(|word| word.iter().map(first_seen).collect_vec()).collect()
}

/// Every sequence of `k` of `0..n`, with repeats.
pub fn words(n: usize, k: usize) -> Perms {
    itertools::repeat_n(0..n, k).multi_cartesian_product().collect()
}

/// Every different choice of `k` of the values. Values compare by where they first appear.
pub fn distinct_subsets(values: &[usize], k: usize) -> Perms {
    let first_seen = |value: &&usize| values.iter().position(|other| other == *value);
    values.iter().sorted_by_key(first_seen).copied().combinations(k).unique().collect()
}

/// The permutations in which each group of `k` is sorted, and the groups are sorted by first item.
pub fn groupings(n: usize, k: usize) -> Perms {
    if k == 0 || n % k != 0 {
        return vec![vec![]; usize::from(n == 0)];
    }
    let is_tidy = |p: &Vec<usize>| p.chunks(k).all(<[_]>::is_sorted) && p.chunks(k).is_sorted();
    (0..n).permutations(n).filter(is_tidy).collect()
}

/// Like `distinct`, but lazy, and it gives the items' indices. Equal items keep the order in which
/// they were given. The values must be sorted.
pub fn distinct_indices(values: Vec<usize>, k: usize) -> impl Iterator<Item = Vec<usize>> {
    let mut next = Some(values.clone());
    std::iter::from_fn(move || {
        let mut word = next.take()?;
        let index = |i: usize| {
            values.partition_point(|&value| value < word[i])
                + word[..i].iter().filter(|&&value| value == word[i]).count()
        };
        let indices = (0..k).map(index).collect();
        word[k..].reverse();
        next = permutohedron::LexicalPermutation::next_permutation(&mut word[..]).then_some(word);
        Some(indices)
    })
}

/// Like `distinct_subsets`, but it gives only the first `count`, as the items' indices. Of equal
/// items it takes those given first.
pub fn distinct_subset_indices(values: &[usize], k: usize, count: usize) -> Perms {
    fn choose(runs: &[Vec<usize>], k: usize, count: usize) -> Perms {
        let mut all = Vec::new();
        if k == 0 {
            all.push(vec![]);
        } else if k <= runs.iter().map(Vec::len).sum() {
            for taken in (0..=k.min(runs[0].len())).rev() {
                if all.len() < count {
                    let later = choose(&runs[1..], k - taken, count - all.len());
                    all.extend(later.iter().map(|later| [&runs[0][..taken], later].concat()));
                }
            }
        }
        all
    }
    let run = |value| values.iter().positions(|other| other == value).collect();
    choose(&values.iter().unique().map(run).collect_vec(), k, count)
}

/// Like `groupings`, but lazy. `k` must divide the number of items, and must not be 0.
pub fn lazy_groupings(items: Vec<usize>, k: usize) -> Box<dyn Iterator<Item = Vec<usize>>> {
    if items.len() <= k {
        return Box::new(std::iter::once(items));
    }
    let partners = items.clone().into_iter().skip(1).combinations(k - 1);
    Box::new(partners.flat_map(move |partners| {
        let group = [&items[..1], &partners].concat();
        let rest = items.iter().copied().filter(|item| !group.contains(item)).collect();
        lazy_groupings(rest, k).map(move |later| [&group[..], &later].concat())
    }))
}

/// Every way to take one item from each list.
pub fn product(lists: &[Vec<usize>]) -> Perms {
    lists.iter().cloned().multi_cartesian_product().collect()
}

/// The words of `things` labels in which the labels first appear as 0, 1, 2 and so on.
pub fn set_partitions(labels: usize, things: usize) -> Perms {
    let is_tidy = |p: &Vec<usize>| p.iter().unique().zip(0..).all(|(&label, next)| label == next);
    words(labels, things).into_iter().filter(is_tidy).collect()
}

/// Like `set_partitions`, but lazy.
pub fn lazy_set_partitions(labels: usize, things: usize) -> Box<dyn Iterator<Item = Vec<usize>>> {
    let Some(fewer) = things.checked_sub(1) else { return Box::new(std::iter::once(vec![])) };
    Box::new(lazy_set_partitions(labels, fewer).flat_map(move |p| {
        let used = p.iter().max().map_or(0, |label| label + 1);
        (0..labels.min(used + 1)).map(move |label| [&p[..], &[label]].concat())
    }))
}
