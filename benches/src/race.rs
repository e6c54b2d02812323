//! A row that compares permgen with its rivals on one job.

use std::fmt;
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Does the whole job once, and returns its answer.
pub type Run = fn() -> u64;

/// Several ways to do one job. All must give the same answer.
pub struct Race {
    pub name: String,
    /// How many results the job has, to divide its time by.
    pub results: u64,
    pub ours: Vec<Runner>,
    pub rivals: Vec<Runner>,
    /// Whether `counts.sh` measures it too. Only `counted!` makes such a race.
    pub is_counted: bool,
}

/// One way to do a race's job.
#[derive(Clone, Copy)]
pub struct Runner {
    pub name: &'static str,
    pub run: Run,
    /// For one of ours, how many times as fast as the fastest rival it aims to be.
    pub target: Option<f64>,
}

impl Race {
    pub(crate) fn new(name: impl Into<String>, results: u64) -> Self {
        Self { name: name.into(), results, ours: Vec::new(), rivals: Vec::new(), is_counted: false }
    }

    /// Adds one of our runners. The target is a ratio, or `None`.
    pub(crate) fn ours(
        mut self,
        name: &'static str,
        run: Run,
        target: impl Into<Option<f64>>,
    ) -> Self {
        self.ours.push(Runner { name, run, target: target.into() });
        self
    }

    pub(crate) fn rival(mut self, name: &'static str, run: Run) -> Self {
        self.rivals.push(Runner { name, run, target: None });
        self
    }

    pub(crate) fn rivals(self, rivals: Vec<(&'static str, Run)>) -> Self {
        rivals.into_iter().fold(self, |race, (name, run)| race.rival(name, run))
    }

    /// Ours, then the rivals.
    pub fn runners(&self) -> impl Iterator<Item = &Runner> {
        self.ours.iter().chain(&self.rivals)
    }
}

impl fmt::Display for Race {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = |runners: &[Runner]| -> String {
            runners.iter().map(Runner::to_string).collect::<Vec<String>>().join("; ")
        };
        let measures: &str = if self.is_counted { "timed, counted" } else { "timed" };
        write!(
            f,
            "{measures}\t{} results\t{}\tagainst {}",
            self.results,
            names(&self.ours),
            names(&self.rivals)
        )
    }
}

impl fmt::Display for Runner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.target {
            Some(target) => write!(f, "{} (target {target})", self.name),
            None => f.write_str(self.name),
        }
    }
}

static IS_SMALL: AtomicBool = AtomicBool::new(false);

/// Makes every counted race short enough for callgrind.
pub fn use_small_sizes() {
    IS_SMALL.store(true, Relaxed);
}

/// The size to count at, or the size to time at, hidden from the compiler.
pub fn size(small: usize, full: usize) -> usize {
    black_box(if IS_SMALL.load(Relaxed) { small } else { full })
}
