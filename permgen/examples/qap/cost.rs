//! The cost of an assignment, from scratch and after one exchange.

use std::ops::Index;

/// Two square matrices, as `Vec`s or arrays of rows.
pub(crate) struct Problem<M> {
    a: M,
    b: M,
    symmetric: bool,
}

impl<M: Index<usize, Output: Index<usize, Output = i64>>> Problem<M> {
    pub(crate) fn new(n: usize, a: M, b: M) -> Self {
        let symmetric = (0..n).all(|i| (0..i).all(|j| a[i][j] == a[j][i] && b[i][j] == b[j][i]));
        Self { a, b, symmetric }
    }

    /// O(n²).
    #[inline(always)]
    pub(crate) fn cost(&self, p: &[usize]) -> i64 {
        (0..p.len())
            .map(|i| (0..p.len()).map(|j| self.a[i][j] * self.b[p[i]][p[j]]).sum::<i64>())
            .sum()
    }

    /// What the exchange of positions `i` and `j` that led to `p` added to the cost. O(n).
    #[inline(always)]
    pub(crate) fn change(&self, p: &[usize], i: usize, j: usize) -> i64 {
        let (Self { a, b, .. }, x, y) = (self, p[i], p[j]);
        let (ai, aj, bx, by) = (&a[i], &a[j], &b[x], &b[y]);
        let (mut rows, mut columns) = (0, 0);
        for (k, &z) in p.iter().enumerate() {
            if k != i && k != j {
                rows += (ai[k] - aj[k]) * (bx[z] - by[z]);
            }
        }
        if self.symmetric {
            columns = rows;
        } else {
            for (k, &z) in p.iter().enumerate() {
                if k != i && k != j {
                    columns += (a[k][i] - a[k][j]) * (b[z][x] - b[z][y]);
                }
            }
        }
        rows + columns + (ai[i] - aj[j]) * (bx[x] - by[y]) + (ai[j] - aj[i]) * (bx[y] - by[x])
    }
}
