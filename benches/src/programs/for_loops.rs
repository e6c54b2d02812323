//! `for` loops with real work in their bodies, of the kinds that puzzle solvers write. The port
//! changes one line, and saves only a `Vec` for each arrangement. The README gives their median.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::factorial;
use crate::shared::world::{indices, world};
use itertools::Itertools;
use permgen::*;
use std::collections::{HashMap, HashSet};

section!("for_loops");

/// The same loop over all the orders of `$n` items, by each crate.
macro_rules! race {
    ($name:literal, $n:literal, { $($setup:tt)* } for $p:ident in $items:expr => $body:block $answer:expr) => {
        Race::new($name, factorial($n))
            .ours("iter", || {
                $($setup)*
                for $p in $items.arrangements(Partial($n)).iter() $body
                $answer as u64
            }, 1.0)
            .rival("itertools", || {
                $($setup)*
                for $p in $items.permutations($n) $body
                $answer as u64
            })
    };
}

const NAMES: [&str; 8] = ["Ayr", "Bath", "Cork", "Derry", "Ely", "Fife", "Goole", "Hull"];

fn miles() -> HashMap<(&'static str, &'static str), u32> {
    let legs = (0..8).cartesian_product(0..8);
    legs.map(|(i, j)| ((NAMES[i], NAMES[j]), world().table[i][j])).collect()
}

fn is_prime(n: usize) -> bool {
    (2..).take_while(|d| d * d <= n).all(|d| !n.is_multiple_of(d))
}

#[apply(listed)]
#[rustfmt::skip]
fn with_real_work() -> Vec<Race> {
    vec![
        race!("a route, from a HashMap of names", 8, { let (miles, mut least) = (miles(), u32::MAX); }
            for p in NAMES.into_iter() => {
                least = least.min(p.windows(2).map(|w| miles[&(w[0], w[1])]).sum());
            } least),
        race!("a round table, scored both ways", 8, { let (w, mut most) = (world(), 0); }
            for p in indices(8).into_iter() => {
                let seats = p.iter().circular_tuple_windows();
                most = most.max(seats.map(|(&a, &b)| w.table[a][b] + w.table[b][a]).sum());
            } most),
        race!("a chain of machines, each with fresh memory", 7, { let (w, mut most) = (world(), 0); }
            for p in indices(7).into_iter() => {
                let mut signal = 0;
                for &setting in p.iter() {
                    let mut memory = w.flat[..64].to_vec();
                    for step in 0..8 {
                        signal = (signal + memory[setting + step]) % 64;
                        memory[signal as usize] += 1;
                    }
                }
                most = most.max(signal);
            } most),
        race!("the anagrams that are words", 8, { let (words, mut found) = (HashSet::from(["integral", "triangle", "altering"]), 0); }
            for p in "relating".chars() => {
                found += u32::from(words.contains(p.iter().collect::<String>().as_str()));
            } found),
        race!("the primes that use each digit once", 7, { let mut count = 0; }
            for p in indices(7).into_iter() => {
                count += u32::from(is_prime(p.iter().fold(0, |n, digit| 10 * n + digit + 1)));
            } count),
        race!("a flow shop of five machines", 8, { let (w, mut least) = (world(), u32::MAX); }
            for p in indices(8).into_iter() => {
                let mut ends = [0; 6];
                for &job in p.iter() {
                    for machine in 1..6 {
                        ends[machine] = ends[machine].max(ends[machine - 1]) + w.table[job][machine];
                    }
                }
                least = least.min(ends[5]);
            } least),
        race!("the queens, by sets of diagonals", 8, { let mut count = 0; }
            for p in indices(8).into_iter() => {
                let rising: HashSet<usize> = p.iter().enumerate().map(|(i, j)| i + j).collect();
                let is_safe = rising.len() == 8 && p.iter().enumerate().map(|(i, j)| 8 + i - j).all_unique();
                count += u32::from(is_safe);
            } count),
    ]
}
