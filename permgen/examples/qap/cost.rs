//! The cost of an assignment, from scratch and after one exchange.

type Matrix<const N: usize> = [[i64; N]; N];

pub struct Problem<const N: usize> {
    a: Matrix<N>,
    b: Matrix<N>,
    symmetric: bool,
}

impl<const N: usize> Problem<N> {
    pub fn new(a: Matrix<N>, b: Matrix<N>) -> Self {
        let symmetric = (0..N).all(|i| (0..i).all(|j| a[i][j] == a[j][i] && b[i][j] == b[j][i]));
        Self { a, b, symmetric }
    }

    /// O(N²).
    pub fn cost(&self, p: &[usize; N]) -> i64 {
        (0..N).map(|i| (0..N).map(|j| self.a[i][j] * self.b[p[i]][p[j]]).sum::<i64>()).sum()
    }

    /// What the exchange of places `i` and `j` that led to `p` added to the cost. O(N).
    #[inline(always)]
    pub fn change(&self, p: &[usize; N], i: usize, j: usize) -> i64 {
        let (Self { a, b, .. }, x, y) = (self, p[i], p[j]);
        let others = (0..N).filter(|&k| k != i && k != j);
        let rows: i64 =
            others.clone().map(|k| (a[i][k] - a[j][k]) * (b[x][p[k]] - b[y][p[k]])).sum();
        let columns = others.map(|k| (a[k][i] - a[k][j]) * (b[p[k]][x] - b[p[k]][y]));
        let corners =
            (a[i][i] - a[j][j]) * (b[x][x] - b[y][y]) + (a[i][j] - a[j][i]) * (b[x][y] - b[y][x]);
        rows + corners + if self.symmetric { rows } else { columns.sum() }
    }
}
