//! Data as a program has it after reading a file: on the heap, and unknown to the compiler.

use super::inlined::data;
use std::{collections::HashMap, hint::black_box, sync::LazyLock};

pub struct City {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy)]
pub struct Job {
    pub time: u32,
    pub due: u32,
    pub weight: u32,
}

/// One table of 16 by 16 in several forms, and items made from its rows. `table` goes on to 24.
pub struct World {
    pub array: [[u32; 16]; 16],
    pub float_array: [[f64; 16]; 16],
    pub table: Vec<Vec<u32>>,
    pub symmetric: Vec<Vec<u32>>,
    pub wide: Vec<Vec<u64>>,
    pub floats: Vec<Vec<f64>>,
    pub flat: Vec<u32>,
    pub width: usize,
    pub map: HashMap<(usize, usize), u32>,
    pub cities: Vec<City>,
    pub jobs: Vec<Job>,
}

pub fn world() -> &'static World {
    static WORLD: LazyLock<World> = LazyLock::new(|| {
        let array = data::<16>().a;
        let float_array = array.map(|row| row.map(|x| f64::from(x) / 4.0));
        let job = |i: usize| Job { time: array[0][i], due: 4 * array[1][i], weight: array[2][i] };
        World {
            array,
            float_array,
            table: square(24, |i, j| array[i % 16][j % 16] + (i / 16 + j / 16) as u32),
            symmetric: square(16, |i, j| array[i.min(j)][i.max(j)]),
            wide: array.map(|row| row.map(u64::from).into()).into(),
            floats: float_array.map(Vec::from).into(),
            flat: array.concat(),
            width: 16,
            map: (0..256).map(|i| ((i / 16, i % 16), array[i / 16][i % 16])).collect(),
            cities: (0..16)
                .map(|i| City { x: array[0][i].into(), y: array[1][i].into() })
                .collect(),
            jobs: (0..16).map(job).collect(),
        }
    });
    black_box(&WORLD)
}

fn square(n: usize, entry: impl Fn(usize, usize) -> u32) -> Vec<Vec<u32>> {
    (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
}

/// `0..n`, with its length hidden.
pub fn indices(n: usize) -> Vec<usize> {
    (0..black_box(n)).collect()
}
