//! Depends on permgen under another name, and passes its macros on.

pub use renamed::{permutation_table, permutations, search};

#[test]
fn a_renamed_dependency_works() {
    let mut last = [0; 3];
    renamed::permutations!(N = 3, |p| last = *p);
    assert_eq!(last, [2, 1, 0]);
    assert_eq!(renamed::permutation_table!(items = ['a', 'b']), [['a', 'b'], ['b', 'a']]);
}
