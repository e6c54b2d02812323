//! Closures that keep their own results, through the macro and through `for_each` on a slice.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::costs::{flight, lateness, length};
use crate::shared::factorial;
use crate::shared::world::{City, Job, world};
use permgen::*;
use std::array::from_fn;
use std::hint::black_box;

section!("closures");

/// Does `$run` a number of times, with `$a` as its result so far and `$v` as a `Vec` of the items.
macro_rules! runner {
    ($w:ident, $a:ident = $start:expr, $answer:expr, $items:ident, $times:ident, |$v:pat_param| $run:expr) => {
        || {
            let ($w, mut $a, $v) = (world(), $start, &mut $items().to_vec());
            _ = $w;
            for _ in 0..$times {
                $run;
            }
            $answer as u64
        }
    };
}

/// A race for each form. The items are known only at run time, and so is the slice's length.
macro_rules! races {
    ($w:ident, $p:ident, $a:ident; $($name:literal: [$T:ty; $n:literal] = $item:expr, from $start:expr, $closure:expr, $answer:expr;)*) => {
        vec![$({
            fn items() -> [$T; $n] {
                let $w = world();
                _ = $w;
                black_box(from_fn($item))
            }
            // A short run is repeated, as a program that calls it again and again would.
            const TIMES: u64 = if $n < 8 { 100_000 / factorial($n) } else { 1 };
            let race = |form: &str| Race::new(format!("{}, {form}", $name), factorial($n) * TIMES);
            [
                race("array")
                    .ours("permutations!", runner!($w, $a = $start, $answer, items, TIMES, |_| permutations!(items = items(), |$p| $closure)), None)
                    .rival("permutohedron, recursive", runner!($w, $a = $start, $answer, items, TIMES, |_| permutohedron::heap_recursive(&mut items(), #[inline(always)] |p| {
                        let $p: &[$T; $n] = (&*p).try_into().unwrap();
                        $closure
                    })))
                    .rival("permutohedron, stepping", runner!($w, $a = $start, $answer, items, TIMES, |_| {
                        let mut items = items();
                        let mut heap = permutohedron::Heap::new(&mut items);
                        while let Some(&mut ref $p) = heap.next_permutation() {
                            $closure;
                        }
                    })),
                race("slice")
                    .ours("Heap.for_each", runner!($w, $a = $start, $answer, items, TIMES, |v| Heap.for_each(black_box(&mut v[..]), |$p| $closure)), 1.0)
                    .rival("permutohedron, recursive", runner!($w, $a = $start, $answer, items, TIMES, |v| {
                        // It leaves the items as its last permutation had them, which no closure minds.
                        permutohedron::heap_recursive(black_box(&mut v[..]), #[inline(always)] |&mut ref $p| $closure)
                    })),
            ]
        }),*]
    };
}

#[apply(listed)]
#[allow(
    clippy::unnecessary_cast,
    clippy::needless_borrowed_reference,
    reason = "one macro serves every closure"
)]
fn every_closure() -> Vec<[Race; 2]> {
    races! { w, p, a;
        "array path, for": [usize; 10] = |i| i, from u32::MAX, {
            let mut sum = 0;
            for i in 1..p.len() {
                sum += w.array[p[i - 1]][p[i]];
            }
            a = a.min(sum);
        }, a;
        "array path, windows": [usize; 10] = |i| i, from u32::MAX, a = a.min(length!(w.array, p, u32)), a;
        "table path": [usize; 10] = |i| i, from u32::MAX, a = a.min(length!(w.table, p, u32)), a;
        "table assignment": [usize; 10] = |i| i, from u32::MAX, a = a.min(p.iter().enumerate().map(|(i, &j)| w.table[i][j]).sum()), a;
        "flat path": [usize; 10] = |i| i, from u32::MAX, a = a.min(p.windows(2).map(|e| w.flat[e[0] * w.width + e[1]]).sum()), a;
        "f64 array path": [usize; 10] = |i| i, from f64::MAX, a = a.min(length!(w.float_array, p, f64)), a;
        "f64 table path": [usize; 10] = |i| i, from f64::MAX, a = a.min(length!(w.floats, p, f64)), a;
        "keep the best by to_vec": [usize; 10] = |i| i, from (u32::MAX, Vec::new()), {
            let length = length!(w.table, p, u32);
            if length < a.0 {
                a = (length, p.to_vec());
            }
        }, length!(w.table, a.1, u32);
        "keep the best in an array": [usize; 10] = |i| i, from (u32::MAX, [0; 10]), {
            let length = length!(w.table, p, u32);
            if length < a.0 {
                a = (length, p[..].try_into().unwrap());
            }
        }, length!(w.table, a.1, u32);
        "histogram": [usize; 10] = |i| i, from vec![0u64; 4096],
            a[p.iter().enumerate().map(|(i, &j)| w.array[i][j] as usize).sum::<usize>()] += 1, a[1200];
        "points": [&'static City; 9] = |i| &w.cities[i], from f64::MAX, a = a.min(flight!(p)), a;
        "jobs": [Job; 10] = |i| w.jobs[i], from u32::MAX, a = a.min(lateness!(p)), a;
        "f64 dot product": [f64; 10] = |i| w.float_array[0][i], from 0u64,
            a += u64::from(p.iter().zip(&w.float_array[1]).map(|(x, y)| x * y).sum::<f64>() >= 11000.0), a;
        "digits to a number": [u64; 10] = |i| i as u64, from 0u64, {
            let number = p.iter().fold(0, |number, digit| 10 * number + digit);
            if number % 1001 == 0 {
                a += number;
            }
        }, a;
        "test that fails early": [usize; 10] = |i| i, from 0u64, if p.windows(2).all(|w| w[0].abs_diff(w[1]) > 2) { a += 1 }, a;
        "queens": [usize; 10] = |i| i, from 0u64, if (0..p.len()).all(|i| (0..i).all(|j| p[i].abs_diff(p[j]) != i - j)) { a += 1 }, a;
        "HashMap path": [usize; 8] = |i| i, from u32::MAX, a = a.min(p.windows(2).map(|e| w.map[&(e[0], e[1])]).sum()), a;
        "strings": [String; 9] = |i| "x".repeat(i + 1), from 0u64, a += u64::from(p[0].len() + p[3].len() > p[8].len()), a;
        "pancake flips": [u8; 10] = |i| i as u8, from 0u64, {
            let (mut stack, mut flips) = ([0u8; 10], 0);
            stack.copy_from_slice(p);
            while stack[0] != 0 {
                let top = usize::from(stack[0]);
                stack[..=top].reverse();
                flips += 1;
            }
            a = a.max(flips);
        }, a;
        "8 items": [usize; 8] = |i| i, from 0u32, a ^= length!(w.table, p, u32), a;
        "6 items": [usize; 6] = |i| i, from 0u32, a ^= length!(w.table, p, u32), a;
        "5 items": [usize; 5] = |i| i, from 0u32, a ^= length!(w.table, p, u32), a;
        "4 items": [usize; 4] = |i| i, from 0u32, a ^= length!(w.table, p, u32), a;
        "3 items": [usize; 3] = |i| i, from 0u32, a ^= length!(w.table, p, u32), a;
    }
}
