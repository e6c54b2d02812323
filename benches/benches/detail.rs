//! Every runner of every race, with divan's statistics. Name a race, or it takes hours.

use permgen_benches::{Program, Run};
use std::fmt;

/// A runner, under its full path.
struct Named {
    path: String,
    run: Run,
}

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.path)
    }
}

fn runners() -> Vec<Named> {
    let mut runners: Vec<Named> = Vec::new();
    for row in permgen_benches::rows() {
        let Program::Race(race) = &row.program else { continue };
        for runner in race.runners() {
            runners
                .push(Named { path: format!("{}/{}", row.path(), runner.name), run: runner.run });
        }
    }
    runners
}

#[divan::bench(args = runners(), sample_count = 10, max_time = 2)]
fn run(runner: &Named) -> u64 {
    (runner.run)()
}

fn main() {
    divan::main();
}
