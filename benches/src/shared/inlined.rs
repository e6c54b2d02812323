//! Closures for the races between generators. Every runner gets the same one, always inlined, with
//! the length as a constant and the data behind a pointer that the compiler cannot see through.

use std::hint::black_box;

pub trait Item: Copy + Ord + Into<usize> + From<u8> + Send + Sync {}
impl Item for u8 {}
impl Item for usize {}

pub fn items<T: Item, const N: usize>() -> [T; N] {
    std::array::from_fn(|i| T::from(i as u8))
}

pub struct Data<const N: usize> {
    pub a: [[u32; N]; N],
    pub b: [[u32; N]; N],
}

/// Two matrices of scattered numbers below 256.
pub fn data<const N: usize>() -> &'static Data<N> {
    black_box(
        &const {
            let mut data = Data { a: [[0; N]; N], b: [[0; N]; N] };
            let (mut i, mut seed) = (0, 1u32);
            while i < N * N {
                seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                data.a[i / N][i % N] = seed >> 24;
                data.b[i / N][i % N] = (seed >> 16) % 256;
                i += 1;
            }
            data
        },
    )
}

/// Each closure folds into a `u32` that starts at `u32::MAX`, in a way that no order can change.
pub trait Closure {
    const NAME: &str;
    fn call<T: Item, const N: usize>(data: &Data<N>, answer: &mut u32, p: &[T; N]);
}

macro_rules! closures {
    ($($Name:ident $name:literal |$data:pat_param, $answer:pat_param, $p:ident| $code:block)*) => {$(
        pub struct $Name;

        impl Closure for $Name {
            const NAME: &str = $name;

            #[inline(always)]
            fn call<T: Item, const N: usize>($data: &Data<N>, $answer: &mut u32, $p: &[T; N]) $code
        }
    )*};
}

closures! {
    BlackBox "black_box" |_, _, p| {
        black_box(p);
    }
    Assignment "assignment" |data, least, p| {
        let mut cost = 0;
        for (row, &item) in data.a.iter().zip(p) {
            cost += row[item.into()];
        }
        *least = cost.min(*least);
    }
    Tour "tour" |data, least, p| {
        *least = tour(data, p).min(*least);
    }
    Count "count" |_, count, p| {
        *count -= u32::from(is_deranged(p));
    }
    Carried "carried state" |data, least, p| {
        let (mut time, mut lateness) = (0, 0);
        for &job in p {
            time += data.a[0][job.into()];
            lateness += data.a[1][job.into()] * time.saturating_sub(data.a[2][job.into()]);
        }
        *least = lateness.min(*least);
    }
    Call "call" |_, sum, p| {
        *sum = sum.wrapping_add(not_inlined(p));
    }
    Quadratic "quadratic" |data, least, p| {
        let mut cost = 0;
        for i in 0..N {
            for j in 0..N {
                cost += data.a[i][j] * data.b[p[i].into()][p[j].into()];
            }
        }
        *least = cost.min(*least);
    }
}

#[inline(always)]
pub fn tour<T: Item, const N: usize>(data: &Data<N>, p: &[T]) -> u32 {
    let mut length = data.a[p[p.len() - 1].into()][p[0].into()];
    for i in 1..p.len() {
        length += data.a[p[i - 1].into()][p[i].into()];
    }
    length
}

#[inline(always)]
pub fn is_deranged<T: Item>(p: &[T]) -> bool {
    p.iter().enumerate().all(|(position, &item)| item.into() != position)
}

#[inline(never)]
pub fn not_inlined<T: Item>(p: &[T]) -> u32 {
    (3 * p[0].into() + p[p.len() - 1].into()) as u32
}

/// The diagonals under attack in the next row, unless this queen is on one.
#[inline(always)]
pub fn place_queen(column: usize, (left, right): (u32, u32)) -> Option<(u32, u32)> {
    let queen = 1 << column;
    ((left | right) & queen == 0).then_some(((left | queen) << 1, (right | queen) >> 1))
}
