//! The three codes.

use crate::common::*;
use itertools::Itertools;
use permgen::*;

const CODES: [Code; 3] = [Code::Hall, Code::Lehmer, Code::Durstenfeld];

fn encoded(code: Code, p: &[usize]) -> Vec<usize> {
    let mut digits = vec![0; p.len().saturating_sub(1)];
    code.encode(p, &mut digits).unwrap();
    digits
}

fn decoded(code: Code, digits: &[usize], n: usize) -> Vec<usize> {
    let mut items = identity(n);
    code.decode(digits, &mut items).unwrap();
    items
}

#[test]
fn sedgewicks_examples() {
    let digits = [1, 2, 1, 2, 2, 0];
    for (code, p) in CODES.into_iter().zip(parse("2756143 2436715 5146732", '1')) {
        assert_eq!(decoded(code, &digits, 7), p);
        assert_eq!(encoded(code, &p), digits);
    }
    assert_eq!(Lexicographic.rank(&decoded(Code::Lehmer, &digits, 7)), Ok(1000));
}

#[test]
fn decode_undoes_encode() {
    let long = (0..200).map(|i| i * 77 % 200).collect();
    for p in (0..=6).flat_map(|n| (0..n).permutations(n)).chain([long]) {
        for code in CODES {
            assert_eq!(decoded(code, &encoded(code, &p), p.len()), p);
        }
    }
}

#[test]
fn bad_codes_are_named_and_change_nothing() {
    for code in CODES {
        let mut items = [7, 8, 9];
        let mut message =
            |digits: &[usize]| code.decode(digits, &mut items).unwrap_err().to_string();
        assert_eq!(message(&[1]), "a code for 3 items has 2 digits, not 1");
        assert_eq!(message(&[1, 2]), "digit 1 of the code is 2, but must be less than 2");
        assert_eq!(items, [7, 8, 9]);
        assert_eq!(
            code.encode(&[0, 0], &mut [0]),
            Err(Error::NotAPermutation { value: 0, len: 2 })
        );
        assert_eq!(code.encode(&[0, 1], &mut []), Err(Error::CodeLength { digits: 0, items: 2 }));
    }
}
