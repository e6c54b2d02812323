//! The benchmark's cases. `benches/ratios.rs` and `benches/detail.rs` time them, and
//! `bin/counts.rs` counts the instructions of some.

mod bodies;
mod cases;
mod drivers;
mod programs;
mod world;

pub use cases::sections;
pub use programs::use_small_sizes;

/// Does the whole job once, and returns its answer.
pub type Run = fn() -> u64;

/// Several ways to do one job. All must give the same answer.
#[derive(Clone)]
pub struct Race {
    pub name: String,
    /// How many results the job has, to divide its time by.
    pub results: u64,
    /// Each with the ratio it aims for, against the fastest rival.
    pub ours: Vec<(&'static str, Run, Option<f64>)>,
    pub rivals: Vec<(&'static str, Run)>,
}

impl Race {
    /// With one more of ours.
    fn and(mut self, (name, run, target): (&'static str, Run, f64)) -> Self {
        self.ours.push((name, run, Some(target)));
        self
    }

    /// Ours, then the rivals.
    pub fn runners(&self) -> impl Iterator<Item = (&'static str, Run)> {
        let ours = self.ours.iter().map(|&(name, run, _)| (name, run));
        ours.chain(self.rivals.iter().copied())
    }
}
