//! Each iterator can be named, and is `Debug` even if its items and its closure are not.

use permgen::iterators::{Arrays, Filter, FilterMap, Map, Prune, RcIter, Sample};
use permgen::*;

#[derive(Clone)]
struct Opaque(Box<u8>);

type Closure<B> = Box<dyn FnMut(&[Opaque]) -> B>;

#[derive(Debug)]
struct Iterators<S: Sequence<Opaque> + Prunable> {
    arrays: Arrays<Opaque, S, 1>,
    map: Map<Opaque, S, Closure<u8>>,
    filter: Filter<Opaque, S, Closure<bool>>,
    filter_map: FilterMap<Opaque, S, Closure<Option<u8>>>,
    prune: Prune<Opaque, S, Closure<bool>>,
    sample: Sample<Opaque, S>,
    shared: RcIter<Opaque, S>,
    owned: ArrangementsIter<Opaque, S>,
}

#[test]
fn a_struct_of_iterators_derives_debug() {
    let all = || (0..3).map(|i| Opaque(Box::new(i))).arrangements(Words(1));
    let mut each = Iterators {
        arrays: all().arrays(),
        map: all().map(Box::new(|p| *p[0].0 + 10)),
        filter: all().filter(Box::new(|p| *p[0].0 == 1)),
        filter_map: all().filter_map(Box::new(|p| p[0].0.checked_sub(2))),
        prune: all().prune(Box::new(|p| *p[0].0 == 2)),
        sample: all().sample(2, &mut rand::rng()).unwrap(),
        shared: all().iter(),
        owned: all().into_iter(),
    };
    let text = format!("{each:?}");
    for name in "Arrays Map Filter FilterMap Prune Sample RcIter ArrangementsIter".split(' ') {
        assert!(text.contains(&format!(": {name} {{")), "{text}");
    }

    assert_eq!(each.arrays.next().map(|[item]| *item.0), Some(0));
    assert_eq!([each.map.next(), each.filter_map.next()], [Some(10), Some(0)]);
    assert_eq!([each.filter.next(), each.prune.next()].map(|p| *p.unwrap()[0].0), [1, 2]);
    assert_eq!([each.sample.len(), each.shared.count(), each.owned.count()], [2, 3, 3]);
}

#[test]
fn the_sequences_of_sizes_and_of_products_can_be_named() {
    let mut subsets: RcIter<u8, OfSizes<Subsets>> = [7].arrangements(Subsets::of_sizes(1..)).iter();
    let mut pairs: Arrays<u8, OneOfEach, 2> = [[7], [8]].one_of_each().arrays();
    assert_eq!((subsets.next().unwrap()[0], pairs.next()), (7, Some([7, 8])));
}
