//! The families that count equal items as one.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::ops::ControlFlow::Continue;
use std::sync::Mutex;

#[test]
fn equal_items_keep_their_order_in_every_method() {
    // Each consumer compiles the inner loops again.
    #[cfg(feature = "full")]
    {
        let key = |p: &[Cheap]| p.iter().fold(0, |number, item| 10 * number + item.index + 1);
        let four = || cheap(&[0, 0, 1, 1]).arrangements(Distinct);
        assert_eq!(four().map(key).max(), Some(3412));
        assert_eq!(
            [four().max_by_key(key), four().par().max_by_key(key)].map(|p| key(&p.unwrap())),
            [3412; 2]
        );
    }

    for (values, k) in
        [("0011", 4), ("00011122", 8), ("0000000001", 10), ("0111111111", 10), ("0001122", 4)]
    {
        let values = parse(values, '0').remove(0);
        let case = case("DistinctPartial", &values, Argument::Size(k));
        let (all, right) =
            (cheap(&values).arrangements(DistinctPartial(k)), case.indices().collect_vec());
        let (mut in_place, searched) = (Vec::new(), Mutex::new(Vec::new()));
        _ = case.in_place().unwrap().for_each(&mut cheap(&values), &mut |p| {
            in_place.push(indices(p));
            Continue(())
        });
        let searches = case.searches().unwrap();
        _ = searches.search(&|p, _| {
            searched.lock().unwrap().extend((p.len() == k).then(|| indices(p)));
            Continue(Some(vec![]))
        });
        let seen = [
            in_place,
            searched.into_inner().unwrap(),
            case.cheap().iter().map(|p| indices(&p)).collect(),
            searches.prune(&|_| true).map(|p| indices(&p)).collect(),
            (0..right.len() as u128).map(|rank| indices(&all.get(rank).unwrap())).collect(),
        ];
        assert_eq!(seen.to_vec(), vec![right.clone(); 5]);
        for p in right.iter().step_by(1 + right.len() / 6) {
            assert_eq!(
                all.clone().par().find(|q| indices(q) == *p).map(|q| indices(&q)).as_ref(),
                Some(p)
            );
        }
    }
}

#[test]
fn equal_items_are_drawn_in_the_order_given() {
    let all = cheap(&[0, 1, 0, 1, 0, 1, 0, 1]).arrangements(Distinct);
    for p in all.sample(30, &mut rand::rng()).unwrap() {
        let indices = indices(&p);
        assert!(
            [0, 1]
                .iter()
                .all(|&value| indices.iter().filter(|&index| index % 2 == value).is_sorted())
        );
    }
}

#[test]
fn items_unequal_to_themselves_all_differ() {
    let items = [f64::NAN, 1.0, f64::NAN, 1.0];
    assert_eq!((Distinct.iter(items).count(), Distinct.count(&items)), (12, Ok(12)));
}

/// Past 64 items the small counts come from a table, whose entries saturate at 64 bits.
#[test]
fn distinct_subsets_of_many_values_have_the_ranks_of_subsets() {
    for (n, k) in [(65, 2), (1200, 8), (1200, 9)] {
        let by_value = (0..n).arrangements(DistinctSubsets(k));
        let by_index = (0..n).arrangements(Subsets(k));
        let count = by_index.count().unwrap();
        assert_eq!(by_value.count(), Ok(count));
        for rank in [1, count / 7, count / 2, count - 1] {
            let expected = by_index.get(rank).unwrap();
            assert_eq!(by_value.rank(&expected), Ok(rank));
            assert_eq!(by_value.get(rank), Ok(expected));
        }
    }
    let pairs = (0..80).map(|i| i / 2).arrangements(DistinctSubsets(3));
    let expected = (0..40).combinations_with_replacement(3).filter(|c| c[0] != c[2]);
    assert!(expected.zip(0..).all(|(c, rank)| pairs.get(rank) == Ok(c)));
}
