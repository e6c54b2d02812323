//! A search's last depths, and the merges.

use crate::Hash;
use crate::common::items::weighted_sum;
use crate::common::*;
use itertools::Itertools;
use permgen::*;

fn keeps(prefix: &[usize]) -> bool {
    weighted_sum(prefix) % 7 != 3
}

fn passes(p: &[usize]) -> bool {
    (1..=p.len()).all(|len| keeps(&p[..len]))
}

fn check_search(sequence: impl Sequence<usize> + Searchable, n: usize, members: Perms) {
    let prefixes = members.iter().flat_map(|p| (1..=p.len()).map(|len| p[..len].to_vec()));
    let right = prefixes.unique().filter(|p| passes(&p[..p.len() - 1])).collect_vec();
    let mut hash = Hash::default();
    (0..n).arrangements(sequence).search(0, |prefix, sum| {
        hash.add(prefix.iter().copied());
        Some(sum + prefix.len() * prefix[prefix.len() - 1]).filter(|sum| sum % 7 != 3)
    });
    assert_eq!(hash, Hash::of(&right), "n = {n}");

    // `prune` stops at each arrangement, and resumes from there.
    let mut pruned = (0..n).arrangements(sequence).prune(keeps);
    for right in members.iter().filter(|p| passes(p)).map(Some).chain([None]) {
        assert_eq!(pruned.next().as_ref(), right);
    }
}

#[test]
fn unrolled_last_depths() {
    (1..=8).for_each(|n| check_search(Lexicographic, n, (0..n).permutations(n).collect()));
}

#[test]
fn last_depths_that_are_loops() {
    (1..=6).for_each(|k| check_search(Subsets(k), 11, (0..11).combinations(k).collect()));
}

#[test]
fn branch_and_bound_on_threads() {
    let leg = |p: &[usize]| (p[p.len() - 1] * 7 + p.len() * p[0]) % 11;
    let cost = |p: &[usize]| (1..=p.len()).map(|len| leg(&p[..len])).sum::<usize>();
    let all = (0..8).arrangements(Partial(6)).par();
    let best = on_threads(3, || all.minimize(0, |p, sum| Some(sum + leg(p)), |&sum| sum));
    assert_eq!(best, (0..8).permutations(6).map(|p| (cost(&p), p)).min());
}

#[test]
fn merges() {
    let (all, members) = ((0..7).arrangements(Partial(5)), || (0..7).permutations(5));
    let sums = all.distribution(0, |sum, position, item| Some(sum + item * (position + 1)));
    let right = members().map(|p| weighted_sum(&p)).counts();
    assert_eq!(sums, Ok(right.into_iter().map(|(sum, count)| (sum, count as u128)).collect()));

    let least = all.min_total((), |(), position, item| Some(((), item * (position + 1))));
    assert_eq!(least, Ok(members().map(|p| (weighted_sum(&p), p)).min()));
}
