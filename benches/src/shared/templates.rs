//! Forms of row that more than one section has.

/// A counted race for the least cost of ten items, by `min_with_key` against permutohedron.
macro_rules! least_by_key {
    ($name:ident: $T:ty, $sequence:expr, |$w:ident, $n:ident, $p:ident| $cost:expr) => {
        $crate::list::counted! {
            name: $name,
            results: $crate::shared::factorial(10),
            setup: {
                use $crate::{race::size, shared::runners::heap_fold, shared::world::{indices, world}};
                let ($w, $n) = (world(), size(9, 10));
            },
            ours: indices($n).arrangements($sequence).min_with_key(|$p| $cost).unwrap().0,
            "permutohedron": heap_fold!(indices($n), <$T>::MAX, |least, $p| least.min($cost)),
        }
    };
}

/// A counted race for the least cost of nine items, with no allocator, against permutohedron.
///
/// `$run` goes through the permutations of `$array` or of `$slice`. It gives each to `keep_least!`,
/// or sets `$least` itself.
macro_rules! least_in_place {
    ($name:ident: $T:ty, |$w:ident, $p:ident| $cost:expr, |$array:ident, $slice:ident, $least:ident| $run:expr) => {
        $crate::list::counted! {
            name: $name,
            results: $crate::shared::factorial(9),
            setup: {
                use $crate::shared::{inlined::items, runners::heap_fold, world::{indices, world}};
                let ($w, mut $array, mut $slice) = (world(), std::hint::black_box(items::<usize, 9>()), indices(9));
            },
            ours: {
                let mut $least = <$T>::MAX;
                macro_rules! keep_least { ($q:expr) => {{ let $p = $q; $least = $least.min($cost) }} }
                $run;
                $least
            },
            "permutohedron": heap_fold!($slice, <$T>::MAX, |least, $p| least.min($cost)),
        }
    };
}

/// Gives `$races` twice: for the length of a path, and for the cost of an assignment.
///
/// `$job` is "path" or "assignment", and `$cost` is the macro for it, which takes a table and `p`.
macro_rules! both_costs {
    (|$job:ident, $cost:ident| $races:expr) => {
        [
            {
                use $crate::shared::costs::path_length as $cost;
                let $job: &str = "path";
                $races
            },
            {
                use $crate::shared::costs::assignment as $cost;
                let $job: &str = "assignment";
                $races
            },
        ]
    };
}

/// Defines a function that gives the least `$cost` of the arrangements `$all`.
macro_rules! least_cost {
    ($cost:ident, fn $name:ident($($arg:ident: $T:ty),*) $all:expr) => {
        #[inline(never)]
        fn $name($($arg: $T),*) -> u64 {
            let w = $crate::shared::world::world();
            $all.min_with_key(|p| $cost!(w.table, p)).unwrap().0.into()
        }
    };
}

pub(crate) use {both_costs, least_by_key, least_cost, least_in_place};
