//! Methods of `arrangements` that filter, find and fold.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::length;
use crate::shared::factorial;
use crate::shared::world::{indices, world};
use permgen::*;
use permutohedron::{control::Control, heap_recursive};
use std::fmt::Write;
use std::hint::black_box;

section!("methods");

const N: usize = 10;

/// About one path of ten cities in 1,500 is shorter, and none is as short as the second.
const SHORT: u32 = 500;
const TOO_SHORT: u32 = 100;

#[apply(listed)]
fn print_the_few() -> Race {
    let filter = || {
        let (w, limit, mut out) = (world(), black_box(SHORT), String::new());
        for p in indices(N).arrangements(Heap).filter(|p| length!(w.table, p, u32) < limit) {
            writeln!(out, "{p:?}").unwrap();
        }
        out.len() as u64
    };
    let print = || {
        let (w, limit, mut out) = (world(), black_box(SHORT), String::new());
        heap_recursive(
            &mut indices(N),
            #[inline(always)]
            |p| {
                if length!(w.table, p, u32) < limit {
                    writeln!(out, "{p:?}").unwrap();
                }
            },
        );
        out.len() as u64
    };
    Race::new("print the few short paths", factorial(N))
        .ours("filter", filter, 4.0)
        .rival("permutohedron", print)
}

#[apply(listed)]
fn look_in_vain() -> Race {
    let find = || {
        let (w, limit) = (world(), black_box(TOO_SHORT));
        indices(N).arrangements(Heap).find(|p| length!(w.table, p, u32) < limit).is_some().into()
    };
    Race::new("look for a path in vain", factorial(N))
        .ours("find", find, 4.0)
        .rival("permutohedron", search_in_vain)
}

fn search_in_vain() -> u64 {
    let (w, limit) = (world(), black_box(TOO_SHORT));
    let found = heap_recursive(
        &mut indices(N),
        #[inline(always)]
        |p| match length!(w.table, p, u32) < limit {
            true => Control::Break(p.to_vec()),
            false => Control::Continue,
        },
    );
    found.break_value().is_some().into()
}

/// A fold that keeps the least, against the method that is made for that.
macro_rules! least_by_fold {
    ($name:ident: $T:ty, |$w:ident, $p:ident| $cost:expr) => {
        counted! {
            name: $name,
            results: factorial(10),
            setup: { let ($w, all) = (world(), indices(size(9, 10)).arrangements(Heap)); },
            ours: all.fold(<$T>::MAX, |least, $p| least.min($cost)),
            "our min_with_key": all.min_with_key(|$p| $cost).unwrap().0,
        }
    };
}

least_by_fold!(least_by_fold: u32, |w, p| length!(w.table, p, u32));
least_by_fold!(least_by_fold_in_f64: f64, |w, p| length!(w.floats, p, f64));
least_by_fold!(least_by_fold_in_u64: u64, |w, p| u64::from(length!(w.array, p, u32)));
