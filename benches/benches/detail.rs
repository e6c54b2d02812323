//! Every runner of every race, with divan's statistics. Name a race, or it takes hours.

use std::fmt;

struct Runner(String, permgen_benches::Run);

impl fmt::Display for Runner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

fn runners() -> Vec<Runner> {
    let mut runners = Vec::new();
    for (section, races) in permgen_benches::sections() {
        for race in races {
            runners.extend(
                race.runners()
                    .map(|(name, run)| Runner(format!("{section}/{}/{name}", race.name), run)),
            );
        }
    }
    runners
}

#[divan::bench(args = runners(), sample_count = 10, max_time = 2)]
fn run(runner: &Runner) -> u64 {
    runner.1()
}

fn main() {
    divan::main();
}
