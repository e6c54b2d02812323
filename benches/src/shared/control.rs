//! The control for rows on threads.
//!
//! A shared machine's second core comes and goes. So a parallel job, run [`twice`], races the serial
//! job on [`both_threads`] at once. The ratio is our share of what two plain threads gain just then.

use std::thread;

/// Runs a parallel job twice, which is as much work as the control does.
pub fn twice(job: impl Fn() -> u64) -> u64 {
    job().wrapping_add(job())
}

/// Runs a serial job on two threads at once.
pub fn both_threads(job: impl Fn() -> u64 + Sync) -> u64 {
    thread::scope(|scope| {
        let other = scope.spawn(&job);
        job().wrapping_add(other.join().expect("the job does not panic"))
    })
}
