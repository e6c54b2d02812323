//! The benchmark: one list of programs, and the tools that measure them.
//!
//! | in `benches` | holds |
//! |---|---|
//! | `src/programs/` | the rows, by subject. Each file or folder is a section, and a Cargo feature. |
//! | `src/shared/` | the data, closures and rivals that several sections use |
//! | `src/list.rs` | the list, and the macros that add to it |
//! | `src/race.rs`, `src/case.rs`, `src/call_site.rs` | the kinds of row |
//! | `benches/ratios.rs`, `benches/detail.rs` | the timers |
//! | `benches/anytime.rs` | what the solver does within a limit of time or memory |
//! | `src/bin/counts/` | instructions and code size, against `limits.txt` and `ceilings.txt`; run by `counts.sh` |
//! | `src/bin/build-time.rs` | the time to compile each call site; run by `build-time.sh` |
//!
//! Each tool's arguments pick rows by part of `section/name`, and `--list` prints those rows.
//!
//! # Adding a row
//!
//! Write one definition in the file of its subject. Most rows race permgen against one rival:
//!
//! ```ignore
//! counted! {
//!     name: even_triples,
//!     results: 1_313_400,                              // at the full size, to divide the time by
//!     target: 10.0,                                    // the ratio to aim for; optional
//!     setup: { let items = 0..size(50, 200); },        // 50 when counted, 200 when timed
//!     ours: items.arrangements(Subsets(3)).filter(|c| c[1] % 2 == 0).count(),
//!     "itertools": items.combinations(3).filter(|c| c[1] % 2 == 0).count(),
//! }
//! ```
//!
//! Then time it, and record its limits:
//!
//! ```sh
//! cargo bench -p permgen-benches --bench ratios --no-default-features --features families -- even_triples
//! SECTIONS=families bash benches/counts.sh --record even_triples
//! ```
//!
//! Any other row is a function under `#[apply(listed)]`, which returns a [`Race`], a [`Case`], a
//! [`CallSite`], or an array or `Vec` of them. Such a race may have any number of runners, and is only
//! timed:
//!
//! ```ignore
//! #[apply(listed)]
//! fn pairs() -> Race {
//!     Race::new("pairs of 2,000", 1_999_000)
//!         .ours("iter", || (0..2000usize).arrangements(Subsets(2)).iter().map(|c| c[1] as u64).sum(), 2.0)
//!         .rival("itertools", || (0..2000usize).combinations(2).map(|c| c[1] as u64).sum())
//! }
//! ```
//!
//! A shape to sweep is one line in `src/programs/sweep/shapes.rs`, and a call site is one line in
//! `src/programs/build_time.rs`.

mod arguments;
mod call_site;
mod case;
mod list;
mod programs;
mod race;
mod shared;

pub use arguments::Arguments;
pub use call_site::CallSite;
pub use case::{Case, Counter};
pub use list::{Program, Row, rows};
pub use programs::solver::anytime::{FIGURES, Figure};
pub use race::{Race, Run, Runner, use_small_sizes};

/// Builds the data that the programs share, so that the first to run does not pay for it.
pub fn prepare() {
    shared::world::world();
}
