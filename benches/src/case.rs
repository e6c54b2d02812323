//! A row with no rival, whose own instructions are held against a ceiling.

/// Runs a job and returns its answer. Under callgrind, the job's instructions are counted.
pub type Counter = fn(&dyn Fn() -> u64) -> u64;

/// One job, and another way to find its answer.
pub struct Case {
    pub name: String,
    /// Sets up, calls the counter once, and returns the answer.
    pub run: Box<dyn Fn(Counter) -> u64>,
    /// The right answer. Finding it is not counted.
    pub expected: Box<dyn Fn() -> u64>,
}

impl Case {
    /// A case whose job is counted whole.
    pub(crate) fn new(
        name: impl Into<String>,
        job: impl Fn() -> u64 + 'static,
        expected: impl Fn() -> u64 + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            run: Box::new(move |count| count(&job)),
            expected: Box::new(expected),
        }
    }
}
