//! Costs of an arrangement. They are macros, so that each is written out in its closure as a user
//! would write it.

/// The length of the path `p` through a table.
macro_rules! length {
    ($table:expr, $p:expr, $T:ty) => {
        $p.windows(2).map(|w| $table[w[0]][w[1]]).sum::<$T>()
    };
}

/// [`length`] in a table of `u32`, with the same arguments as [`assignment`].
macro_rules! path_length {
    ($table:expr, $p:expr) => {
        $crate::shared::costs::length!($table, $p, u32)
    };
}

/// The cost of giving job `p[i]` to worker `i`.
macro_rules! assignment {
    ($table:expr, $p:expr) => {
        $p.iter().enumerate().map(|(i, &j)| $table[i][j]).sum::<u32>()
    };
}

/// The length of a path through points.
macro_rules! flight {
    ($p:expr) => {
        $p.windows(2)
            .map(|w| ((w[0].x - w[1].x).powi(2) + (w[0].y - w[1].y).powi(2)).sqrt())
            .sum::<f64>()
    };
}

/// The weighted lateness of jobs, each starting when the last ends.
macro_rules! lateness {
    ($p:expr) => {{
        let (mut time, mut cost) = (0u32, 0);
        for job in $p.iter() {
            time += job.time;
            cost += job.weight * time.saturating_sub(job.due);
        }
        cost
    }};
}

pub(crate) use {assignment, flight, lateness, length, path_length};
