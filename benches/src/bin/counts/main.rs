//! Checks speed and build time without a clock. `counts.sh` runs it.
//!
//! Speed is the rival's instructions over ours, as callgrind counts them. The machine code that a
//! call site adds stands in for its build time.

mod limits;
mod measure;

use limits::Limits;
use measure::{Result, Symbol, UNDER_CALLGRIND, count};
use permgen_benches::{Arguments, Program, Race};
use std::process::ExitCode;

/// How far a figure may stray from the one that was recorded.
const MARGIN: f64 = 0.1;

/// What was measured of one race.
struct Figures {
    name: String,
    ratio: f64,
    kib: f64,
}

fn main() -> Result<ExitCode> {
    let arguments: Arguments = Arguments::read(&["--record", UNDER_CALLGRIND]);
    let mut races: Vec<Race> = Vec::new();
    for row in arguments.rows() {
        match row.program {
            Program::Race(race) if race.is_counted => races.push(race),
            Program::Race(_) | Program::CallSite(_) => {}
        }
    }
    if arguments.has(UNDER_CALLGRIND) {
        run(&races)?;
        return Ok(ExitCode::SUCCESS);
    }

    let all: Vec<Figures> = figures(&races)?;
    let mut limits: Limits<2> = Limits::read("limits.txt")?;
    if arguments.has("--record") {
        if arguments.picks_all() && cfg!(feature = "counted") {
            limits.retain(|name| all.iter().any(|figures| figures.name == name));
        }
        record(&all, &mut limits)?;
        return Ok(ExitCode::SUCCESS);
    }
    let failed: usize = all.iter().filter(|figures| !check(figures, &limits)).count();
    println!("{} passed, {failed} failed", all.len() - failed);
    Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Counts ours and then the rival, for each race.
fn run(races: &[Race]) -> Result<()> {
    // A thread that waits for work spins, for a number of instructions that varies.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    permgen_benches::use_small_sizes();
    permgen_benches::prepare();
    for race in races {
        let ours: u64 = count(&race.ours[0].run);
        let theirs: u64 = count(&race.rivals[0].run);
        assert_eq!(ours, theirs, "{} is wrong", race.name);
    }
    Ok(())
}

fn figures(races: &[Race]) -> Result<Vec<Figures>> {
    let counts: Vec<f64> = measure::instructions(2 * races.len())?;
    let symbols: Vec<Symbol> = measure::symbols()?;
    let mut all: Vec<Figures> = Vec::new();
    for (Race { name, .. }, counts) in races.iter().zip(counts.chunks(2)) {
        if all.iter().any(|figures| figures.name == *name) {
            Err(format!("two counted rows are named {name}"))?;
        }
        // This is how `name::ours` is mangled.
        let site: String = format!("{}{name}4ours", name.len());
        let own = symbols.iter().filter(|symbol| symbol.name.contains(&site));
        let kib: u64 = own.map(|symbol| symbol.bytes).sum::<u64>().div_ceil(1024);
        if kib == 0 {
            Err(format!("no symbol names {name}; run this through counts.sh"))?;
        }
        all.push(Figures { name: name.clone(), ratio: counts[1] / counts[0], kib: kib as f64 });
    }
    Ok(all)
}

fn record(all: &[Figures], limits: &mut Limits<2>) -> Result<()> {
    for Figures { name, ratio, kib } in all {
        let (least, most): (f64, f64) = (ratio * (1.0 - MARGIN), (kib * (1.0 + MARGIN)).ceil());
        limits.set(name, format!("{name:<40} {least:>11.2} {most:>9}"));
    }
    Ok(limits.write()?)
}

/// Prints a race's figures beside its limits, and says whether it keeps to them.
fn check(Figures { name, ratio, kib }: &Figures, limits: &Limits<2>) -> bool {
    let Some([least, most]) = limits.get(name) else {
        println!("{name:<40} {ratio:>7.2} {kib:>14} KiB has NO LIMITS; use --record");
        return false;
    };
    let verdict: &str = match (*ratio < least, *kib > most) {
        (true, _) => "TOO SLOW",
        (_, true) => "TOO LARGE",
        _ => "ok",
    };
    println!("{name:<40} {ratio:>7.2} ≥ {least:<7.2} {kib:>4} KiB ≤ {most:<4} {verdict}");
    verdict == "ok"
}
