//! What only a product has: lists of its own for each position.

use crate::common::items::{heavy, heavy_product, values};
use crate::common::*;
use permgen::*;

#[test]
fn no_lists_give_one_arrangement_and_an_empty_list_gives_none() {
    assert_eq!(Vec::from_iter(heavy_product(&[])), [[]]);
    // The other lists' product does not fit.
    for position in [0, 100, 200] {
        let mut lists = vec![identity(3); 201];
        lists[position].clear();
        let all = heavy_product(&lists);
        assert_eq!((all.count(), all.iter().next()), (Ok(0), None));
        assert_eq!(all.get(0), Err(Error::RankPastEnd { rank: 0, count: 0 }));
        assert_eq!(all.rank(&heavy(&[0; 201])), Err(Error::NoSuchItem { index: position }));
    }
}

#[test]
fn rank_looks_for_each_item_in_its_own_list() {
    let rank = |lists, p: &[usize]| heavy_product(&parse(lists, '0')).rank(&heavy(p));
    assert_eq!(rank("012 21", &[1, 1]), Ok(3));
    assert_eq!(rank("012 21", &[1, 0]), Err(Error::NoSuchItem { index: 1 }));
    assert_eq!(rank("01 23", &[2, 0]), Err(Error::NoSuchItem { index: 0 }));
    assert_eq!(rank("012 21", &[1]), Err(Error::WrongLength { len: 1, expected: 2 }));
    assert!(matches!(rank("012 343", &[1, 3]), Err(Error::EqualItems { .. })));
}

#[test]
fn equal_items_in_one_list_are_told_apart() {
    let all = heavy_product(&parse("00 11", '0'));
    assert_eq!(Vec::from_iter(all.map(values)), [[0, 1]; 4]);
}

#[test]
fn counts_on_both_sides_of_128_bits() {
    let bits = |lists| heavy_product(&vec![identity(2); lists]);
    assert_eq!([bits(127).count(), bits(128).count()], [Ok(1 << 127), Err(Error::Overflow)]);
    assert_eq!(bits(128).rank(&heavy(&[1; 128])), Ok(u128::MAX));

    let last = heavy(&[vec![0; 72], vec![1; 128]].concat());
    assert_eq!(bits(200).rank(&last), Ok(u128::MAX));
    assert_eq!(Vec::from_iter(bits(200).ranks(u128::MAX..)), [last]);
    assert_eq!(bits(200).rank(&heavy(&[1; 200])), Err(Error::Overflow));
}
