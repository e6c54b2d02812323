//! The one list of the families. Every general test goes through it.
//!
//! Only the binary `sequences` declares this module, since the list compiles every family.

use crate::common::items::{Cheap, Heavy, cheap, heavy, product};
use crate::common::reference::{self, Argument, Indices, Shape};
use crate::common::{Perms, algos, identity};
use crate::erased::{Arrays, InPlace, Prunes, Ranks, Searches, Steps, Visits};
use itertools::Itertools;
use permgen::*;
use std::ops::Bound::{Excluded, Included};
use std::ops::RangeBounds;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// Each entry has the type's name, what it [`Takes`], its function in `reference.rs`, and a word for
/// each of these that holds:
///
/// - `by_value`: it counts equal items as one;
/// - `uses_every_item`: it takes a size, but that is not the length of its arrangements;
/// - `prunes`, `searches`: it is `Prunable`, or `Searchable`;
/// - `in_place`: it implements `Family`.
pub fn families() -> &'static [Entry] {
    static LIST: std::sync::LazyLock<Vec<Entry>> = std::sync::LazyLock::new(|| {
        entries! {
            Algo: Order, order;
            Lexicographic: Nothing, partial, prunes, searches;
            Derangements: Nothing, derangements, prunes, searches, in_place;
            Circular: Nothing, circular, prunes, searches, in_place;
            Reversible: Nothing, reversible, in_place;
            CircularReversible: Nothing, circular_reversible, in_place;
            Distinct: Nothing, distinct, by_value, prunes, searches, in_place;
            Partial: Size, partial, prunes, searches, in_place;
            Subsets: Size, subsets, prunes, searches, in_place;
            Words: Size, words, prunes, searches;
            Multisets: Size, multisets, prunes, searches;
            DistinctPartial: Size, distinct, by_value, prunes, searches, in_place;
            DistinctSubsets: Size, distinct_subsets, by_value, prunes, searches;
            Groupings: Size, groupings, uses_every_item, prunes, searches;
            SetPartitions: Size, set_partitions, prunes, searches;
            OneOfEach: Lists, one_of_each, prunes, searches;
            // One adapter makes every range of sizes, so plain `cargo test` compiles only two.
            #[cfg(feature = "full")]
            Partial: Sizes, partial, prunes;
            Subsets: Sizes, subsets, prunes;
            Words: Sizes, words, prunes;
            #[cfg(feature = "full")]
            Multisets: Sizes, multisets, prunes;
            DistinctPartial: Sizes, distinct, by_value, prunes;
            #[cfg(feature = "full")]
            DistinctSubsets: Sizes, distinct_subsets, by_value, prunes;
        }
    });
    &LIST
}

/// What a sequence is made from, besides the items.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Takes {
    /// `Derangements`.
    Nothing,
    /// `Subsets(3)`.
    Size,
    /// `Subsets::of_sizes(1..4)`.
    Sizes,
    /// The lengths of the lists of `one_of_each`.
    Lists,
    /// One of the values of `Algo`.
    Order,
}

type New<T> = fn(&Shape) -> Box<T>;
type NewArrays = fn(&Shape, Ranks) -> Box<dyn Arrays>;

/// A family, and a constructor for each of the traits in `erased.rs` that it has.
pub struct Entry {
    pub name: &'static str,
    pub takes: Takes,
    pub by_value: bool,
    pub uses_every_item: bool,
    reference: fn(&Shape) -> Indices,
    heavy: New<dyn Steps<Heavy>>,
    cheap: New<dyn Steps<Cheap>>,
    visits: New<dyn Visits>,
    /// By the length of the arrays.
    arrays: Vec<(usize, NewArrays)>,
    prunes: Option<New<dyn Prunes>>,
    searches: Option<New<dyn Searches>>,
    in_place: Option<New<dyn InPlace>>,
}

/// Expands the list into a `Vec` of [`Entry`].
macro_rules! entries {
    ($($(#[$only:meta])? $Family:ident: $takes:ident, $reference:ident $(, $word:ident)*;)*) => {
        vec![$($(#[$only])? {
            #[allow(unused_mut, reason = "an entry may have no words")]
            let mut entry = Entry {
                name: stringify!($Family),
                takes: Takes::$takes,
                by_value: false,
                uses_every_item: false,
                reference: reference::$reference,
                heavy: |shape| Box::new(entries!(@all $Family $takes shape heavy)),
                cheap: |shape| Box::new(entries!(@all $Family $takes shape cheap)),
                visits: |shape| Box::new(entries!(@all $Family $takes shape heavy)),
                arrays: entries!(@arrays $Family $takes),
                prunes: None,
                searches: None,
                in_place: None,
            };
            entries!(@auto_traits $Family $takes);
            $(entries!(@$word entry $Family $takes);)*
            entry
        }),*]
    };

    (@new $Family:ident Nothing $shape:ident) => { ($shape, $Family).1 };
    (@new $Family:ident Size $shape:ident) => { $Family($shape.k()) };
    (@new $Family:ident Sizes $shape:ident) => { $Family::of_sizes($shape.sizes()) };
    (@new $Family:ident Order $shape:ident) => { $shape.algo() };
    (@new $Family:ident Lists $shape:ident) => { ($shape, None::<$Family>) };
    (@all $Family:ident Lists $shape:ident $items:ident) => {
        product($items(&$shape.values), $shape.lengths())
    };
    (@all $Family:ident $takes:ident $shape:ident $items:ident) => {
        $items(&$shape.values).arrangements(entries!(@new $Family $takes $shape))
    };

    (@by_value $entry:ident $Family:ident $takes:ident) => { $entry.by_value = true };
    (@uses_every_item $entry:ident $Family:ident $takes:ident) => { $entry.uses_every_item = true };
    (@prunes $entry:ident $Family:ident $takes:ident) => {
        $entry.prunes = Some(|shape| Box::new(entries!(@all $Family $takes shape heavy)));
        _ = |shape: &Shape| plain(entries!(@all $Family $takes shape heavy).prune(|_| true));
    };
    (@searches $entry:ident $Family:ident $takes:ident) => {
        $entry.searches = Some(|shape| Box::new(entries!(@all $Family $takes shape cheap)))
    };
    (@in_place $entry:ident $Family:ident $takes:ident) => {
        $entry.in_place = Some(|shape| Box::new(entries!(@new $Family $takes shape)));
        _ = |shape: &Shape| plain(permgen::Family::iter(entries!(@new $Family $takes shape), [0]));
    };

    // A range of one size has the arrays of that size, so one length is enough for it.
    (@arrays $Family:ident Sizes) => { entries!(@arrays $Family Sizes 4) };
    (@arrays $Family:ident $takes:ident) => { entries!(@arrays $Family $takes 0 1 4 6) };
    (@arrays $Family:ident $takes:ident $($K:literal)+) => {
        vec![$(($K, |shape, ranks| {
            let all = entries!(@all $Family $takes shape heavy);
            Box::new(Arrangements::ranks(all, ranks).arrays::<$K>())
        })),+]
    };

    // A released program may rely on these. The closure is never called: compiling it is the test.
    // `iter` is left out, since it holds an `Rc`.
    (@auto_traits $Family:ident $takes:ident) => {
        _ = |shape: &Shape| {
            let all = || entries!(@all $Family $takes shape heavy);
            plain(entries!(@new $Family $takes shape));
            plain((all(), all().par(), all().into_iter(), all().arrays::<1>()));
            plain((all().map(|_| ()), all().filter(|_| true), all().filter_map(|_| Some(()))));
            plain((all().k_smallest_by_key(1, |_| 0), all().sample(1, &mut rand::rng())));
        }
    };
}
use entries;

fn plain(_: impl Send + Sync + Unpin + UnwindSafe + RefUnwindSafe) {}

/// The entry with this name that takes this kind of argument, on these values.
pub fn case(name: &str, values: &[usize], argument: Argument) -> Case {
    let takes = match argument {
        Argument::Nothing => Takes::Nothing,
        Argument::Size(_) => Takes::Size,
        Argument::Sizes(_) => Takes::Sizes,
        Argument::Lists(_) => Takes::Lists,
        Argument::Order(_) => Takes::Order,
    };
    let entry = families().iter().find(|entry| entry.name == name && entry.takes == takes);
    entry.unwrap_or_else(|| panic!("no family {name} takes {argument:?}")).case(values, argument)
}

/// The product of lists of these lengths, whose items all differ.
pub fn of_lists(lengths: &[usize]) -> Case {
    case("OneOfEach", &identity(lengths.iter().sum()), Argument::Lists(lengths.to_vec()))
}

/// Every entry but the ranges of sizes, for each number of items `n` and size `k`. An entry that
/// takes no size comes once for each `n`. A product has `k` lists, and the first has `n` items.
pub fn of_shapes(shapes: impl IntoIterator<Item = (usize, usize)>) -> Vec<Case> {
    let shapes = shapes.into_iter().collect_vec();
    let each = families().iter().filter(|entry| entry.takes != Takes::Sizes);
    let cases = each.cartesian_product(shapes).flat_map(|(entry, (n, k))| entry.cases(n, k));
    cases.unique_by(|case| (case.entry.name, case.shape.clone())).collect()
}

/// Every range of sizes, for each number of items `n` and sizes `start..end`.
pub fn of_ranges(ranges: &[(usize, usize, usize)]) -> Vec<Case> {
    let each = families().iter().filter(|entry| entry.takes == Takes::Sizes);
    let case = |(entry, &(n, start, end)): (&'static Entry, _)| {
        entry.case(&entry.values(n), Argument::Sizes((Included(start), Excluded(end))))
    };
    each.cartesian_product(ranges).map(case).collect()
}

/// Every entry that counts equal items as one, but no range of sizes, on these values.
pub fn of_values(values: &[usize], sizes: impl IntoIterator<Item = usize> + Clone) -> Vec<Case> {
    let cases = |entry: &'static Entry| match entry.takes {
        Takes::Nothing => vec![entry.case(values, Argument::Nothing)],
        Takes::Size => {
            sizes.clone().into_iter().map(|k| entry.case(values, Argument::Size(k))).collect()
        }
        _ => vec![],
    };
    families().iter().filter(|entry| entry.by_value).flat_map(cases).collect()
}

/// [`Entry::not_empty`] of every entry.
pub fn not_empty(n: usize, k: usize) -> Vec<Case> {
    families().iter().flat_map(|entry| entry.not_empty(n, k)).collect()
}

/// The cases that have at most `most` arrangements, each with those that its reference gives.
pub fn up_to(most: usize, cases: impl IntoIterator<Item = Case>) -> Vec<(Case, Perms)> {
    let is_small = |case: &Case| case.indices().nth(most).is_none();
    let with_reference = |case: Case| (case.clone(), case.expected());
    let small = cases.into_iter().filter(is_small).map(with_reference).collect_vec();
    assert!(!small.is_empty(), "no case is small enough");
    small
}

impl Entry {
    pub fn case(&'static self, values: &[usize], argument: Argument) -> Case {
        Case { entry: self, shape: Shape { values: values.to_vec(), argument } }
    }

    /// `n` values. If the family compares its items, they repeat and are not sorted.
    pub fn values(&self, n: usize) -> Vec<usize> {
        let repeating = |i: usize| [2, 1, 2, 0, 1, 2, 3, 0][i % 8] + i / 8 * 4;
        if self.by_value { (0..n).map(repeating).collect() } else { identity(n) }
    }

    /// The family on `n` items, with the size `k` if it takes one. A range of sizes ends at `k`.
    pub fn cases(&'static self, n: usize, k: usize) -> Vec<Case> {
        let case = |argument| self.case(&self.values(n), argument);
        match self.takes {
            Takes::Nothing => vec![case(Argument::Nothing)],
            Takes::Size => vec![case(Argument::Size(k))],
            Takes::Sizes => vec![case(Argument::Sizes((Included(k / 2), Included(k))))],
            Takes::Lists => {
                vec![of_lists(&[n, 1, 3, 2].into_iter().cycle().take(k).collect_vec())]
            }
            Takes::Order => algos().map(|algo| case(Argument::Order(algo))).collect(),
        }
    }

    /// Like `cases`, but on a nearby shape if this one has no arrangements. `n` must be at least 2.
    pub fn not_empty(&'static self, n: usize, k: usize) -> Vec<Case> {
        if self.uses_every_item {
            let size = 2 + k % 4;
            return self.cases(n.next_multiple_of(size), size);
        }
        let cases = self.cases(n, k);
        if cases[0].heavy().count() == Ok(0) { self.cases(n, k % (n + 1)) } else { cases }
    }
}

/// One family on some items.
#[derive(Clone)]
pub struct Case {
    pub entry: &'static Entry,
    pub shape: Shape,
}

impl std::fmt::Debug for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}, {:?}, of {:?}", self.entry.name, self.shape.argument, self.shape.values)
    }
}

impl Case {
    /// The reference's arrangements, as the indices of their items.
    pub fn indices(&self) -> Indices {
        let (reference, values) = (self.entry.reference, self.shape.values.clone());
        let Argument::Sizes(sizes) = self.shape.argument else { return reference(&self.shape) };
        let is_before_the_end = move |k: &usize| (Included(0), sizes.1).contains(k);
        let each = (0..).take_while(is_before_the_end).filter(move |k| sizes.contains(k));
        Box::new(each.flat_map(move |k| {
            reference(&Shape { values: values.clone(), argument: Argument::Size(k) })
        }))
    }

    /// All the reference's arrangements, as the values of their items.
    pub fn expected(&self) -> Perms {
        self.indices().map(|p| p.iter().map(|&index| self.shape.values[index]).collect()).collect()
    }

    /// Names this case in the output of a test that fails while the result is alive.
    pub fn named_on_failure(&self) -> impl Drop {
        struct Note(Case);
        impl Drop for Note {
            fn drop(&mut self) {
                if std::thread::panicking() {
                    eprintln!("the case was {:?}", self.0);
                }
            }
        }
        Note(self.clone())
    }

    /// The length of its arrangements, even if there are none. A range of sizes has no one length.
    pub fn width(&self) -> usize {
        match &self.shape.argument {
            Argument::Lists(lengths) => lengths.len(),
            _ if self.entry.uses_every_item => self.shape.n(),
            _ => self.shape.k(),
        }
    }

    pub fn heavy(&self) -> Box<dyn Steps<Heavy>> {
        (self.entry.heavy)(&self.shape)
    }

    pub fn cheap(&self) -> Box<dyn Steps<Cheap>> {
        (self.entry.cheap)(&self.shape)
    }

    pub fn visits(&self) -> Box<dyn Visits> {
        (self.entry.visits)(&self.shape)
    }

    /// `None` if no arrays of this length are compiled.
    pub fn arrays(&self, len: usize) -> Option<impl Fn(Ranks) -> Box<dyn Arrays>> {
        let &(_, new) = self.entry.arrays.iter().find(|(compiled, _)| *compiled == len)?;
        Some(move |ranks| new(&self.shape, ranks))
    }

    pub fn prunes(&self) -> Option<Box<dyn Prunes>> {
        Some(self.entry.prunes?(&self.shape))
    }

    pub fn searches(&self) -> Option<Box<dyn Searches>> {
        Some(self.entry.searches?(&self.shape))
    }

    pub fn in_place(&self) -> Option<Box<dyn InPlace>> {
        Some(self.entry.in_place?(&self.shape))
    }
}
