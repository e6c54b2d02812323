//! Checks speed and build time without a clock. `counts.sh` runs it.
//!
//! Speed is instructions, as callgrind counts them: a race has a least ratio to its rival,
//! and a case has a ceiling. The machine code that a race's call adds stands in for its build time.

mod ceilings;
mod limits;
mod measure;
mod ratios;

use measure::{Result, WITHOUT_ALLOCATOR, count};
use permgen_benches::{Arguments, Case, Program, Race};
use ratios::Figures;
use std::process::ExitCode;

/// The flags with which this program runs itself under callgrind.
const RUN_RACES: &str = "--run-races";
const RUN_CASES: &str = "--run-cases";

fn main() -> Result<ExitCode> {
    let arguments: Arguments = Arguments::read(&["--record", RUN_RACES, RUN_CASES]);
    let (mut races, mut cases): (Vec<Race>, Vec<Case>) = (Vec::new(), Vec::new());
    for row in arguments.rows() {
        match row.program {
            Program::Race(race) if race.is_counted => races.push(race),
            Program::Case(case) => cases.push(case),
            Program::Race(_) | Program::CallSite(_) => {}
        }
    }
    // A thread that waits for work spins, for a number of instructions that varies.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    if arguments.has(RUN_RACES) {
        run_races(&races);
        return Ok(ExitCode::SUCCESS);
    }
    if arguments.has(RUN_CASES) {
        cases.iter().for_each(|case| _ = (case.run)(count));
        return Ok(ExitCode::SUCCESS);
    }

    let of_races: Vec<f64> = measure::instructions(RUN_RACES, &[], 2 * races.len())?;
    let figures: Vec<Figures> = ratios::figures(&races, &of_races)?;
    ceilings::check_answers(&cases)?;
    // The allocator's work depends on the cases that ran before, by more than a ceiling's margin.
    let of_cases: Vec<f64> = measure::instructions(RUN_CASES, WITHOUT_ALLOCATOR, cases.len())?;
    if arguments.has("--record") {
        ratios::record(&figures, arguments.picks_all() && cfg!(feature = "counted"))?;
        ceilings::record(&cases, &of_cases, arguments.picks_all() && cfg!(feature = "sweep"))?;
        return Ok(ExitCode::SUCCESS);
    }
    let failed: usize =
        ratios::check(&figures)? + ceilings::check(&cases, &of_cases, !arguments.picks_all())?;
    println!("{} passed, {failed} failed", races.len() + cases.len() - failed);
    Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Counts ours and then the rival, for each race.
fn run_races(races: &[Race]) {
    permgen_benches::use_small_sizes();
    permgen_benches::prepare();
    for race in races {
        let ours: u64 = count(&race.ours[0].run);
        let theirs: u64 = count(&race.rivals[0].run);
        assert_eq!(ours, theirs, "{} is wrong", race.name);
    }
}
