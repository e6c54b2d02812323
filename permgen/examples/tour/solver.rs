//! The shortest tour among a range of ranks.

use crate::common::{DISTANCES, Format, padded};
use permgen::permutations;
use std::{ops::Range, path::Path};

/// The most cities.
const N: usize = 14;

pub struct Map {
    cities: usize,
    distance: [[i64; N]; N],
}

/// Tours compare by length first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Tour {
    pub length: i64,
    pub cities: Vec<usize>,
}

impl Map {
    pub fn read(file: Option<&Path>) -> Result<Self, String> {
        let rows = Format { max_size: N, ..DISTANCES }.read(file)?;
        let mut distance = padded(&rows);
        distance[0][0] = 0;
        Ok(Self { cities: rows.len(), distance })
    }

    /// How many cities are permuted. Every tour starts and ends at city 0.
    pub fn stops(&self) -> usize {
        self.cities - 1
    }

    /// `None` if the range is empty.
    pub fn shortest(&self, ranks: Range<u128>) -> Option<Tour> {
        // Heap's first k! ranks move only the first k items. The rest can all be city 0, which is
        // no distance from itself, so one N serves every map.
        let items: [usize; N] = std::array::from_fn(|i| if i < self.stops() { i + 1 } else { 0 });
        let (mut least, mut best) = (i64::MAX, None);
        permutations!(items = items, ranks = ranks, |p| {
            let mut length = self.distance[p[N - 1]][p[0]];
            for i in 1..N {
                length += self.distance[p[i - 1]][p[i]];
            }
            if length < least {
                (least, best) = (length, Some(*p));
            }
        });
        best.map(|p| Tour { length: least, cities: [&[0], &p[..self.stops()]].concat() })
    }
}
