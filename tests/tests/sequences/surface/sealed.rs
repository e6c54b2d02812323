//! The sealed traits bring no name into generic code that could clash with one of the user's.
//!
//! A clash would be an error at compile time: E0221 for a type, and E0034 for a function.

use permgen::*;

/// A user's trait, with names that the library's internal traits also have.
trait Mine: Sized {
    type Ranking: Default;
    type Walk: Default;
    type Tree: Default;
    type Steps: Default;

    const KEEPS_FIRST: u8 = 1;

    fn block(&self) -> u8 {
        2
    }

    fn inner_loop(&self) -> u8 {
        3
    }

    fn ranking(&self) -> u8 {
        4
    }

    fn tree(&self) -> u8 {
        5
    }

    fn stops(&self) -> u8 {
        6
    }

    fn go(&self) -> u8 {
        7
    }

    fn step(&self) -> u8 {
        8
    }

    fn finished() -> u8 {
        9
    }
}

impl<T> Mine for T {
    type Ranking = u8;
    type Walk = u16;
    type Tree = u32;
    type Steps = u64;
}

/// Uses each name of `Mine` on `$value`, in a function that also has the bound.
macro_rules! check {
    ($value:expr, $($bound:tt)*) => {{
        fn uses_each_name<X: $($bound)* + Mine>(x: X) {
            let types = (X::Ranking::default(), X::Walk::default(), X::Tree::default(), X::Steps::default());
            assert_eq!(size_of_val(&types), size_of::<(u8, u16, u32, u64)>());

            let methods = [x.block(), x.inner_loop(), x.ranking(), x.tree(), x.stops(), x.go(), x.step()];
            let paths = [
                X::block(&x), X::inner_loop(&x), X::ranking(&x), X::tree(&x), X::stops(&x), X::go(&x), X::step(&x),
            ];
            assert_eq!([methods, paths], [[2, 3, 4, 5, 6, 7, 8]; 2]);
            assert_eq!([X::KEEPS_FIRST, X::finished()], [1, 9]);
        }
        uses_each_name($value);
    }};
}

#[test]
fn beside_sequence_and_searchable() {
    check!(Subsets(2), Sequence<u8>);
    check!(Subsets(2), Searchable);
    check!(Lexicographic, Sequence<u8> + Searchable);
}

#[test]
fn beside_order_and_family() {
    check!(Heap, Order);
    check!(Derangements, Family<u8>);
}

#[test]
fn beside_flow_and_verdict() {
    check!((), Flow);
    check!(Some(0), Verdict<u8>);
}

#[test]
fn searchable_is_bound_enough_for_every_search() {
    /// How many arrangements are sorted, by each kind of search, and the least sum of any.
    fn sorted<S: Sequence<u8> + Searchable>(sequence: S) -> ([usize; 2], Option<u8>) {
        let all = || (1..5).arrangements(sequence);
        let mut searched = 0;
        all().search((), |p, ()| {
            searched += usize::from(p.len() == 2 && p.is_sorted());
            Some(())
        });
        let add = |p: &[u8], sum: &u8| Some(sum + p[p.len() - 1]);
        let least = all().minimize(0, add, |&sum| sum);
        assert_eq!(all().par().minimize(0, add, |&sum| sum), least);
        assert_eq!(all().par().search((), |_, ()| Err("stopped")), Err("stopped"));
        ([all().prune(|p| p.is_sorted()).count(), searched], least.map(|(sum, _)| sum))
    }
    assert_eq!(sorted(Partial(2)), ([6, 6], Some(3)));
    #[cfg(feature = "full")]
    assert_eq!(sorted(Words(2)), ([10, 10], Some(2)));
}
